import {
  type Digester,
  listOf,
  nearest,
  type OpenElement,
  type Severity,
  suggest,
  tagOf,
  trimSpace,
} from '../../core.js';
import { visitsOf } from '../../mapping/all-mappings.js';
import { fieldsAt, type Mapping, type Place } from '../../mapping/mapping.js';
import { type Names, nameIn } from '../../mapping/names/names.js';
import { hasFieldForNil, nilOf } from '../../mapping/nil.js';
import { occurrenceOf } from '../../mapping/occurrence.js';
import type { Frame } from '../frame.js';
import { Graph } from '../graph.js';
import { reportNotNullable } from '../mistakes/misplaced-nil.js';
import { KEEP_MARKUP, noteUnknown, type Watcher } from '../mistakes/skipped-markup.js';
import { meantBySlip } from './fixable-typos.js';
import { byNaming, hintForAttribute, hintForElement, hintForText } from './shape-hints.js';
import { maySearch } from './suggestion-limit.js';

/** Reports the elements, attributes and text that a tree has no rule for, and says what may have been meant. */
export class UnknownWatcher implements Watcher {
  readonly #digester: Digester;
  readonly #tops: ReadonlyMap<string, Mapping>;
  readonly #names: Names;
  /** By the name of an element, those that it may stand in. */
  #parents: Map<string, Set<string>> | undefined;
  #withText: OpenElement | undefined;

  constructor(digester: Digester, tops: ReadonlyMap<string, Mapping>, names: Names) {
    this.#digester = digester;
    this.#tops = tops;
    this.#names = names;
  }

  unmatched(element: OpenElement): void {
    const parent = element.parent as OpenElement;
    if (!parent.parent) {
      this.#wrongTop(element);
      return;
    }
    if (parent.rules.length === 0) return;
    const severity = this.#severity;
    if (parent.text !== undefined)
      noteUnknown(Graph.of(this.#digester).frameOf(parent), element, severity !== 'ignore');
    if (severity === 'ignore') return;
    const { run } = this.#digester;
    const frame = Graph.of(this.#digester).frameOf(parent);
    const { name } = element;
    const message = `${tagOf(parent.name)} has no element ${tagOf(name)}`;
    if (frame && !maySearch(frame)) {
      run.secrecy.mark(element, undefined, true);
      run.complain(element, { code: 'unknown-element', severity, message });
      return;
    }
    const names = elementNames(frame);
    const renamed = frame && byNaming(frame, parent, name, [...names, ...namesAt(frame, 'attribute')]);
    const near = renamed?.meant ?? nearest(name, names);
    const parents = this.#parentsOf(name).filter((each) => each !== parent.name);
    const isAttribute = namesAt(frame, 'attribute').map(nameIn).includes(name);
    run.secrecy.markLike(element, undefined, near);

    let help: string | undefined =
      (near && `did you mean "${near}"?`) ?? suggest(name, names) ?? `${tagOf(parent.name)} takes no elements`;
    if (names.includes(name))
      help = `it is in ${describe(element.namespace)}, and must be in ${this.#namespaceFor(frame?.mapping.children, name)}`;
    else if (isAttribute) help = `write it as an attribute: ${name}="…"`;
    else if (parents.length > 0 && near?.toLowerCase() !== name.toLowerCase())
      help = `it belongs in ${listOf(parents).replace(/"([^"]*)"/g, '<$1>')}`;
    // This warning stands for that of a text which is read without the element.
    const forText = severity === 'warning' && frame?.mapping.takesText ? KEEP_MARKUP : undefined;
    help = run.report.withHint(
      help,
      renamed?.hint ?? (frame && !near && !isAttribute ? (forText ?? hintForElement(frame, element)) : undefined),
    );
    const meant =
      isAttribute || (parents.length > 0 && near?.toLowerCase() !== name.toLowerCase())
        ? undefined
        : meantBySlip(name, names);
    const child = [...(frame?.mapping.children ?? [])].find(([key]) => nameIn(key) === meant)?.[1];
    const mayRepeat =
      !!frame && !!child && child.makes !== 'part' && occurrenceOf(frame.mapping, child, objectOf(frame)).isRepeated;
    run.complain(element, {
      code: 'unknown-element',
      severity,
      message,
      help,
      fix: meant === undefined ? undefined : { meant, mayRepeat },
    });
    if (severity === 'error' && frame) leaveGap(frame, isAttribute ? name : near, element);
  }

  begun(element: OpenElement): void {
    if (element.attributes.allRead) return;
    const { run } = this.#digester;
    const frame = Graph.of(this.#digester).frameOf(element);
    if (frame) refuseNil(frame);
    const severity = this.#severity;
    if (severity === 'ignore' || element.skipped) return;
    // One that its own layer has already may be what was meant, but is no suggestion.
    const places = element.source.layering?.attributes.get(element.offset);
    const absentByLayer = new Map<unknown, string[]>();
    let all: string[] | undefined;
    for (const attribute of element.attributes.unread()) {
      if (frame && !maySearch(frame)) {
        run.secrecy.mark(element, attribute, true);
        run.unknownAttribute(element, attribute, severity, undefined);
        continue;
      }
      all ??= namesAt(frame, 'attribute');
      const layer = places?.get(attribute)?.source;
      const names =
        absentByLayer.get(layer) ??
        all.filter((each) => !element.attributes.has(each) || places?.get(each)?.source !== layer);
      absentByLayer.set(layer, names);
      const name = this.#names.attributeAt(element.attributes, element.attributes.indexOf(attribute));
      const renamed = frame && byNaming(frame, element, name, names);
      const near =
        renamed?.meant ??
        nearest(name, names) ??
        names.find((each) => nameIn(each) === nameIn(name)) ??
        nearest(name, all);
      // Where only the namespace is wrong, the name is still meant for an attribute.
      const isElement =
        elementNames(frame).includes(nameIn(name)) &&
        !(this.#names.namespaces && near && nameIn(near) === nameIn(name));
      run.secrecy.markLike(element, attribute, near);
      const help = isElement
        ? `write it as an element: <${attribute}>…</${attribute}>`
        : ((near &&
            (names.includes(near) ? `did you mean "${near}"?` : `"${near}" is there already: remove this one`)) ??
          suggest(name, names) ??
          `${tagOf(element.name)} takes no ${all.length > 0 ? 'other ' : ''}attributes`);
      const hint = frame && isElement ? hintForAttribute(frame, name) : renamed?.hint;
      const meant = isElement ? undefined : meantBySlip(name, all);
      const hasPrefix = meant?.slice(0, -nameIn(meant).length) === name.slice(0, -nameIn(name).length);
      run.unknownAttribute(
        element,
        attribute,
        severity,
        run.report.withHint(help, hint),
        hasPrefix ? nameIn(meant as string) : undefined,
      );
      if (severity === 'error' && frame) leaveGap(frame, isElement ? nameIn(name) : near, element);
    }
  }

  text(element: OpenElement, text: string): void {
    const words = trimSpace(text);
    if (words === '' || element.rules.length === 0 || element === this.#withText) return;
    const severity = this.#severity;
    if (severity === 'ignore') return;
    const frame = Graph.of(this.#digester).frameOf(element);
    this.#withText = element;
    const { report, cursor } = this.#digester.run;
    const { source, offset } = cursor;
    const start = text.indexOf(words);
    report.add({
      code: 'unexpected-text',
      severity,
      message: `${tagOf(element.name)} takes no text`,
      at: { source, offset: source.text.startsWith(text.slice(0, start + 1), offset) ? offset + start : offset },
      length: /^[\p{L}\p{N}_.:-]{1,100}/u.exec(words)?.[0].length,
      path: element.path,
      help: 'remove it, or put it in a comment',
      hint: frame && hintForText(frame),
    });
  }

  get #severity(): Severity | 'ignore' {
    const graph = Graph.of(this.#digester);
    return (graph.frame ?? graph).unknown;
  }

  /** Nothing can be loaded from such a file, so this is an error whatever the policy. */
  #wrongTop(element: OpenElement): void {
    const names = [...this.#tops.keys()].filter((key) => !key.startsWith('*/')).map(nameIn);
    const message = names.includes(element.name)
      ? `${tagOf(element.name)} is in ${describe(element.namespace)}, and must be in ${this.#namespaceFor(this.#tops, element.name)}`
      : `the top element must be ${names.map(tagOf).join(' or ')}, not ${tagOf(element.name)}`;
    const near = nearest(element.name, names);
    const meant = meantBySlip(element.name, names);
    // Any other slip may be the top element of another kind of file.
    const fix = meant?.toLowerCase() === element.name.toLowerCase() ? { meant } : undefined;
    const help = near && `did you mean "${near}"?`;
    this.#digester.run.complain(element, { code: 'unknown-element', message, help, fix });
    element.skipped = true;
  }

  #namespaceFor(children: ReadonlyMap<string, Mapping> | undefined, name: string): string {
    const key = [...(children?.keys() ?? [])].find((each) => nameIn(each) === name) ?? name;
    return describe(this.#names.namespaceOf(key) ?? '');
  }

  #parentsOf(name: string): string[] {
    if (!this.#parents) {
      this.#parents = new Map();
      for (const { key, parent, mapping } of visitsOf(this.#tops, true)) {
        if (parent && parent !== '?' && mapping.makes !== 'part')
          this.#parents.set(nameIn(key), (this.#parents.get(nameIn(key)) ?? new Set<string>()).add(nameIn(parent)));
      }
    }
    return [...(this.#parents.get(name) ?? [])];
  }
}

/** A part, and an element that takes any attribute, see to `xsi:nil` themselves. */
function refuseNil(frame: Frame): void {
  const { mapping } = frame;
  const attribute = mapping.isNillable || mapping.makes === 'part' ? undefined : nilOf(frame);
  if (attribute === undefined || mapping.anything.has('attribute') || hasFieldForNil(mapping)) return;
  const isKnown = mapping.schema !== undefined || mapping.wraps !== undefined;
  reportNotNullable(frame, attribute, isKnown ? 'error' : 'warning');
  if (isKnown) frame.skip();
}

const objectOf = ({ target }: Frame): object | undefined => (target?.isMissing ? undefined : (target?.value as object));

/** What was probably meant is missing because of this mistake, and is not another one. */
function leaveGap(frame: Frame, meant: string | undefined, element: OpenElement): void {
  if (meant === undefined) return;
  const { graph, mapping } = frame;
  const object = objectOf(frame);
  const isMeant = (name: string): boolean => name === meant || nameIn(name) === meant;
  if (mapping.childTexts.has(meant)) graph.gaps.add(frame, meant);
  for (const [key, child] of mapping.children) if (isMeant(key)) graph.leaveGap(child, object);
  if (element !== frame.element) graph.gaps.addNames(element.attributes.pairs);
  for (const field of [...fieldsAt(mapping, 'attribute', object), ...fieldsAt(mapping, 'element', object)]) {
    if (!isMeant(field.name)) continue;
    graph.gaps.add(frame, field.name);
    graph.gaps.addField(object, field);
  }
}

function describe(namespace: string): string {
  return namespace === '' ? 'no namespace' : `the namespace "${namespace}"`;
}

function namesAt(frame: Frame | undefined, place: Place): string[] {
  return frame ? [...new Set(fieldsAt(frame.mapping, place, objectOf(frame)).map(({ name }) => name))] : [];
}

function elementNames(frame: Frame | undefined): string[] {
  const { children = [], ignored, tag, names } = frame?.mapping ?? {};
  const keys = [...children]
    .filter(([key]) => key !== '?' && !ignored?.has(key))
    // The field of a tag has no place of its own.
    .filter(([key, { makes }]) => makes !== 'part' || tag === undefined || key !== names?.spell(tag))
    .map(([key]) => nameIn(key));
  return [...new Set([...keys, ...namesAt(frame, 'element').map(nameIn)])];
}
