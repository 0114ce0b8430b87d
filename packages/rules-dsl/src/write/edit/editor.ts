// Turns what has changed in a draft into changes of its document.
import { isName, type Origin, originOf } from '../../core.js';
import { type Element, isInFile, NotInFile, type Place } from '../../document/element.js';
import { newElement } from '../../document/new-element.js';
import type { Entry } from '../../mapping/content-entries.js';
import type { Field, Mapping } from '../../mapping/mapping.js';
import { mappingOf } from '../../mapping/names/spelling.js';
import { type Inverse, inputFor, objectInputFor } from '../../schemas/conversion/encode.js';
import { TEXT_TAG } from '../../schemas/meta.js';
import { isOnlyDefault } from '../anew/defaults.js';
import { type ChildWay, isChildWay, isFieldWay, type Ways } from '../anew/property-places.js';
import { isRepeated, type Wanted } from '../anew/writer.js';
import { differenceOf } from '../values/compare.js';
import { mayHideState } from '../values/hidden-state.js';
import { type At, into } from '../values/location.js';
import { entriesIn, isLeaf, isTakenWhole, keysOf, Literal, memberOf, REMOVED } from '../values/members.js';
import { Adder } from './adder.js';
import { Changes } from './changes.js';
import { isLikeNode, isNode, updateContent } from './content-editor.js';
import type { Change, Context, Found } from './context.js';
import { type Items, ListEditor } from './lists/list-editor.js';
import { editMixedList } from './lists/mixed-list.js';
import { Mapped } from './mapped-element.js';
import { changeCase } from './switch-variant.js';
import { labelsOf } from './unread.js';
import { halfOf, ValueEditor } from './value-editor.js';

/** Where an element stands in the document itself. An included one stands where it is included. */
function offsetOf({ source, offset }: Place): number {
  return source.includedAt ? offsetOf(source.includedAt) : offset;
}

export class Editor implements Items {
  readonly #context: Context;
  readonly #values: ValueEditor;
  readonly #adder: Adder;
  readonly #lists: ListEditor;
  /** The elements that have been given their objects' new values. */
  readonly #done: Set<Element> = new Set();
  readonly #changes: Changes;

  constructor(context: Context) {
    this.#context = context;
    this.#values = new ValueEditor(context);
    this.#adder = new Adder(context, this.#values);
    this.#lists = new ListEditor(context, this.#values, this.#adder, this);
    this.#changes = new Changes(context);
  }

  /** Each object that has changed is edited in its own element, so that one which went only to a method can be too. */
  run(): void {
    const { draft, refusals, top } = this.#context;
    const objects = this.#changes.objects().flatMap((object) => {
      const original = draft.originalOf(object) as object;
      const origin = originOf(original);
      if (!origin && object === draft.top) refusals.add('', 'it is no object that the document has an element for');
      return origin ? [{ object, original, origin }] : [];
    });
    // An element that a copy has taken over is done by the one around it, which so comes first.
    for (const { object, original, origin } of objects.sort((a, b) => offsetOf(a.origin) - offsetOf(b.origin))) {
      const path = draft.pathOf(original);
      refusals.at = origin;
      refusals.attempt(path, () => {
        if (!isInFile(origin)) throw new NotInFile(origin);
        const mapped = top.find(origin).for(original);
        if (!mappingOf(origin) && !isTakenWhole(original))
          refusals.add(path, 'the rule that made it does not say where its properties come from');
        else if (!this.#isDone(mapped.node, isTakenWhole(original)))
          this.#update(mapped, draft.beforeOf(original) as object, object, { path, scope: undefined, depth: 0 });
      });
    }
  }

  /** An element that was taken whole is done with all within it. */
  #isDone(node: Element, isWhole: boolean): boolean {
    return this.#done.has(node) || (isWhole && !!node.parent?.isTight && this.#isDone(node.parent, true));
  }

  /** A copy of the element that the document has for an object, made to be what is wanted in another place. */
  elementFor(value: unknown, wanted: Wanted | undefined, at: At): Element | undefined {
    const { draft, document, top } = this.#context;
    const original = draft.originalOf(value);
    const origin = originOf(original);
    if (!original || !origin || !isInFile(origin)) return undefined;
    const isWhole = isTakenWhole(original);
    const fits = isWhole
      ? (wanted?.mapping.makes ?? 'content') === 'content' && isLikeNode(original, value)
      : wanted?.mapping.makes === 'object' && mappingOf(origin);
    if (!fits) return undefined;
    const home = top.find(origin).for(original);
    const copy = home.on(document.copy(home.node));
    if (wanted && !(isWhole && 'name' in original)) document.rename(copy.node, wanted.name);
    copy.markTightElements();
    this.#changes.inCopy(() => this.#update(copy, draft.beforeOf(original) as object, value as object, at, wanted));
    return copy.node;
  }

  /** Makes an element that gave one object give another, or the same one as it is now. */
  #update(old: Mapped, recorded: object, object: object, outer: At, wanted?: Wanted): void {
    const { writer, refusals, draft } = this.#context;
    const { path } = outer;
    this.#done.add(old.node);
    if (old.mapping.makes === 'content') {
      if (isNode(object)) updateContent(this.#context, old.node, recorded, object, outer);
      else refusals.add(path, 'it is no element, or a name in it is none in XML');
      return;
    }
    const mapping = wanted
      ? (wanted.mapping.forObject?.(object) ?? wanted.mapping)
      : this.#mappingFor(old, recorded, object, path);
    const mapped =
      mapping === old.mapping
        ? old
        : new Mapped(old.peeked, wanted?.given ?? old.given, (wanted && outer.scope) ?? old.outer, mapping, object);
    const hidden =
      old.mapping.schema?.reshapes || old.mapping.schema?.discriminator ? draft.hiddenIn(recorded) : undefined;
    const was: Inverse = hidden ? { input: hidden } : objectInputFor(old.mapping.schema, old.mapping.input, recorded);
    const is = objectInputFor(mapping.schema, mapping.input, object);
    if (was.fault !== undefined || is.fault !== undefined) {
      refusals.add(path, (is.fault ?? was.fault) as string);
      return;
    }
    const [before, after] = [was.input as object, is.input as object];
    const at = { path, scope: mapped.within.scope, depth: outer.depth + 1 };
    const ways = writer.waysOf(mapping, after, mapped.outer);
    const staying = changeCase(this.#context, this.#values, [old, mapped], [before, after], path);
    if (wanted) this.#relabel(old, mapped, wanted, ways, at);
    for (const property of new Set([...keysOf(after), ...keysOf(before)])) {
      const [own, value] = [ways.of(property), memberOf(after, property)];
      const change = {
        mapped,
        property,
        ways: own,
        before: memberOf(before, property),
        after: value,
        at: into(at, object, property),
      };
      refusals.attempt(change.at.path, () => {
        // A setter may have worked out what has no place in the file. The load of the result tells.
        const hasNoPlace = own.length === 0 && !mapping.input && property !== ways.rest?.property;
        if (property === mapping.tag || (hasNoPlace && !(value instanceof Literal))) return;
        if (staying && !staying.has(property)) {
          if (!writer.isAsIfAbsent(mapping, own, property, value, change.at)) this.#adder.add(change);
        } else if (this.#changes.isSame(change)) return;
        else if (property === ways.rest?.property) this.#rest(change, ways);
        else this.#property(value === REMOVED || isOnlyDefault(own, value) ? { ...change, after: undefined } : change);
      });
    }
  }

  /** The rules of an element whose tag or discriminator may have changed. */
  #mappingFor(mapped: Mapped, before: object, after: object, path: string): Mapping {
    const { tag, input } = mapped.mapping;
    const { writer, document, refusals } = this.#context;
    let { given } = mapped;
    if (tag !== undefined && memberOf(before, tag) !== memberOf(after, tag)) {
      const value = memberOf(after, tag);
      const name = value instanceof Literal ? value.text : String(value);
      if (name === TEXT_TAG) refusals.add(path, 'an element cannot become a text', 'put a new item in its place');
      else if (!isName(name)) refusals.add(path, 'its tag is no name in XML');
      else {
        document.rename(mapped.node, name);
        given = mapped.renamed(name) ?? given;
      }
    }
    return (input && writer.cases.of(given, after, false)[0]?.mapping) || mapped.mapping;
  }

  /** Gives an element the key and the class that are wanted, as far as those are no properties. */
  #relabel(old: Mapped, mapped: Mapped, { labels }: Wanted, ways: Ways, at: At): void {
    const { document, writer } = this.#context;
    const isField = (name: string): boolean =>
      ways.properties.some((each) => ways.of(each).some((way) => isFieldWay(way) && way.field.name === name));
    for (const name of labelsOf(old)) {
      const spot = isField(name) || labels.some((each) => each.name === name) ? undefined : halfOf(old.peeked, name);
      if (spot?.attribute !== undefined) document.removeAttribute(old.node, spot.attribute);
      else if (spot) document.remove(spot.peeked.node);
    }
    const made = newElement('');
    for (const label of labels.filter(({ name }) => !isField(name))) {
      const spot = halfOf(old.peeked, label.name);
      if (!spot) writer.label(made, mapped.mapping, label, { ...at, near: old.node });
      else if (old.peeked.says({ attributes: [label.name], elements: [label.name] }) !== label.text)
        this.#values.write(spot, undefined, label.text, at.path);
    }
    this.#adder.graft(mapped, made);
  }

  #rest({ mapped, property, before, after, at }: Change, ways: Ways): void {
    const { writer, document } = this.#context;
    const [was, is] = [new Map(entriesIn(before)), new Map(entriesIn(after))];
    const { attributes } = mapped.peeked.element;
    for (const key of new Set([...was.keys(), ...is.keys()])) {
      if (!(is.get(key) instanceof Literal) && differenceOf(was.get(key), is.get(key)) === undefined) continue;
      const [entry] = mapped.entriesFor(`${property}/${String(key)}`);
      const name =
        entry?.kind === 'attribute'
          ? attributes.nameAt(entry.index)
          : (mapped.mapping.names.writtenAs(attributes, String(key)) ?? String(key));
      const made = newElement('');
      if (is.has(key)) writer.rest(made, ways, String(key), is.get(key), at);
      else document.removeAttribute(mapped.node, name);
      for (const [, text] of made.attributes) document.setAttribute(mapped.node, name, text);
    }
  }

  #property(change: Change): void {
    const { ways, before, after, at } = change;
    const children = ways.filter(isChildWay);
    const [[single], [first]] = [ways.filter(isFieldWay), children];
    const found = entriesFor(change);
    const elements = found.filter(
      (each): each is Found => each.entry.kind === 'child' && each.entry.own?.makes !== 'part',
    );
    if (change.mapped.mapping.textItems?.property === change.property) {
      editMixedList(this.#context, change, elements, (was, is) =>
        this.#lists.list(change, children, elements, was, is),
      );
      return;
    }
    if (
      first &&
      isRepeated(first, after ?? before) &&
      found.length === elements.length &&
      !isLeaf(after) &&
      !isLeaf(before)
    ) {
      this.#collection(change, children, elements);
      return;
    }
    const [only] = found.filter(({ entry }) => !entry.isAbsent).concat(found);
    const element = elements.find((each) => each === only);
    const { input } = change.mapped.mapping;
    if (input?.catchall && !input.fields?.has(change.property)) {
      if (only && after === undefined) this.#context.movedValues.goes(before, only.mapped, only.entry);
      if (before === undefined) this.#context.movedValues.comes(after, at.path);
    }
    if (after === undefined) this.#adder.renew(change, found);
    else if (element && !isRepeated(first as ChildWay, after)) this.item(element, children, before, after, at);
    else if (
      !only ||
      !single ||
      element ||
      (first && !isLeaf(after)) ||
      !this.#values.set(only.mapped, only.entry, single.field, after, at)
    )
      this.#adder.renew(change, found);
  }

  #collection(change: Change, ways: readonly ChildWay[], elements: readonly Found[]): void {
    const { within, link } = ways[0] as ChildWay;
    const field = within.input?.field(link.member);
    const [old, now] = [inputFor(field, change.before), inputFor(field, change.after)];
    const given = elements
      .filter(({ entry }) => !entry.isAbsent)
      .sort((a, b) => offsetOf(a.entry.peeked.held) - offsetOf(b.entry.peeked.held));
    if (given.length === 0) this.#context.movedValues.allCome(change.after, change.at.path);
    if (old.fault !== undefined || now.fault !== undefined)
      this.#context.refusals.add(change.at.path, (now.fault ?? old.fault) as string);
    else if (given.length === 0 && within.input) {
      if (differenceOf(change.before, change.after) !== undefined) this.#adder.add(change);
    } else if (link.key === undefined) this.#lists.list(change, ways, given, [...(old.input as unknown[])], now.input);
    else this.#lists.record(change, ways, given, old.input, now.input);
  }

  item(
    { mapped, entry }: Found,
    ways: readonly ChildWay[],
    before: unknown,
    after: unknown,
    outer: At,
    key?: string,
  ): Element {
    const { draft, document, writer } = this.#context;
    const { node } = entry.peeked;
    if (this.#changes.isUnchanged(before, after)) return node;
    const at = { ...outer, scope: mapped.within.scope, near: mapped.node };
    const original = draft.loadedAs(before);
    const own = mapped.of(entry);
    if (own.mapping.makes === 'text') {
      if (this.#values.set(mapped, entry, own.mapping.fields[0]?.find('', undefined) as Field, after, at)) return node;
    } else if (
      original &&
      (draft.originalOf(after) === original ? this.#canHold(original, after) : this.mayTakeOver(before, after))
    ) {
      const isOtherClass =
        !own.mapping.input &&
        !isTakenWhole(original) &&
        mayHideState(after) &&
        original.constructor !== Object(after).constructor;
      this.#update(
        own.for(original),
        before as object,
        after as object,
        at,
        isOtherClass ? writer.wanted(ways, after, at, key) : undefined,
      );
      return node;
    } else if (!draft.originalOf(after) && !originOf(original) && differenceOf(before, after) === undefined)
      return node;
    const made = writer.item(ways, after, at, key);
    if (!made) return node;
    const element = document.insert(mapped.node, made, { before: node });
    document.remove(node);
    return element;
  }

  mayTakeOver(before: unknown, after: unknown): boolean {
    const { draft } = this.#context;
    const original = draft.loadedAs(before);
    return (
      !!original &&
      !isLeaf(after) &&
      !draft.originalOf(after) &&
      !draft.successorOf(original) &&
      this.#canHold(original, after)
    );
  }

  /** Whether the element of a loaded object can be edited to give a value. */
  #canHold(original: object, after: unknown): boolean {
    if (isTakenWhole(original)) return isLikeNode(original, after);
    const origin: Origin | undefined = originOf(original);
    return origin !== undefined && mappingOf(origin) !== undefined;
  }
}

/** All that the document says of a property, each with the element that it stands in. */
function entriesFor({ mapped, property, ways }: Change): { readonly mapped: Mapped; readonly entry: Entry }[] {
  const [[single], [first]] = [ways.filter(isFieldWay), ways.filter(isChildWay)];
  const slot = first?.link.kind === 'method' ? `${first.link.member}()` : property;
  // Most changes are of an attribute, and the element may have very many children.
  const isAttribute = single?.via.length === 0 && single.place === 'attribute' && !first;
  const index = isAttribute ? mapped.mapping.names.indexOf(mapped.peeked.element.attributes, single.field.name) : -1;
  if (index >= 0) return [{ mapped, entry: { kind: 'attribute', owner: mapped.peeked, slot, index } }];
  // A wrapper is found under all its names at once.
  const routes = new Map(ways.map(({ via }) => [via.map(([key, { wraps }]) => wraps ?? key).join('/'), via]));
  return [...routes.values()]
    .flatMap((via) => mapped.along(via))
    .flatMap((each) => each.entriesFor(slot).map((entry) => ({ mapped: each, entry })))
    .filter(({ entry }) => entry.kind !== 'child' || entry.own?.makes !== 'nothing');
}
