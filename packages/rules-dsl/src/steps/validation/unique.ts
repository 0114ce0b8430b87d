// The `unique` of a schema's metadata: values within an element that must differ, and others that must be among them.
import type { Frame } from '../../bind/frame.js';
import type { Spot } from '../../bind/values/set-value.js';
import { subjectOf, tagOf } from '../../core.js';
import { fieldNamed } from '../../mapping/content-entries.js';
import { type KeyPath, parseKeyPath } from '../../mapping/key-paths.js';
import { type Draft, type Field, isAbsent, type Place } from '../../mapping/mapping.js';
import { nameIn } from '../../mapping/names/names.js';
import type { Actions, Step } from '../../nodes/node.js';
import type { Selection, Unique } from '../../schemas/meta.js';

interface Value extends Spot {
  /** As its schema gives it. */
  readonly text: string;
}

/** What one selected element has for each of the paths in `by`. */
type Key = readonly Value[];

interface Paths {
  readonly of: readonly KeyPath[];
  readonly by: readonly (readonly [written: string, paths: readonly KeyPath[]])[] | undefined;
}

const pathsOf = ({ of, by }: Selection): Paths => ({
  of: parseKeyPath(of),
  by: by?.map((each) => [each, parseKeyPath(each)]),
});
const markOf = (key: Key): string => JSON.stringify(key.map(({ text }) => text));

export class Uniqueness implements Step {
  readonly #constraints: readonly {
    readonly paths: Paths;
    readonly users: readonly Paths[];
    readonly required: boolean;
  }[];

  constructor(constraints: readonly Unique[]) {
    this.#constraints = constraints.map((each) => ({
      paths: pathsOf(each),
      users: (each.usedBy ?? []).map(pathsOf),
      required: each.required ?? false,
    }));
  }

  compile({ makes }: Draft): Actions {
    return makes === 'choice' ? {} : { remember: (frame) => this.#watch(frame) };
  }

  #watch(frame: Frame): void {
    for (const { paths, users, required } of this.#constraints) {
      const keys = new Map<string, Key>();
      const uses: Key[] = [];
      let isPartial = false;
      follow(frame, paths.of, (selected) =>
        selected.atEnd(() => {
          isPartial ||= selected.graph.gaps.isFlawed(selected.target?.value);
        }),
      );
      select(frame, paths, required, (key) => {
        const first = keys.get(markOf(key));
        if (first) reportDuplicate(frame, key, first);
        else keys.set(markOf(key), key);
      });
      for (const each of users) select(frame, each, false, (key) => uses.push(key));
      frame.atEnd(() => {
        // A mistake in one of the elements may have cost it its key.
        for (const use of isPartial ? [] : uses) if (!keys.has(markOf(use))) reportUnknown(frame, use, keys);
      });
    }
  }
}

/** Calls `found` for each element that one of some paths leads to. */
function follow(frame: Frame, paths: readonly KeyPath[], found: (frame: Frame, attribute?: string) => void): void {
  const ends = paths.filter(({ steps }) => steps.length === 0);
  for (const attribute of new Set(ends.map((each) => each.attribute))) found(frame, attribute);
  const onward = paths.filter(({ steps, isDeep }) => isDeep || steps.length > 0);
  if (onward.length === 0) return;
  const names = onward.flatMap(({ steps, attribute }) => (steps.length === 1 && attribute === undefined ? steps : []));
  for (const name of new Set(names))
    if (isInEitherPlace(frame, name) && frame.mapping.names.indexOf(frame.element.attributes, name) >= 0)
      found(frame, name);
  frame.onChild((child) => {
    const within = onward.flatMap((path): KeyPath[] => [
      ...(path.isDeep ? [path] : []),
      ...(isNamed(child, path.steps[0]) ? [{ ...path, isDeep: false, steps: path.steps.slice(1) }] : []),
    ]);
    if (!child.isLost) follow(child, within, found);
  });
}

function isNamed({ element, mapping: { names } }: Frame, step: string | undefined): boolean {
  if (step === undefined || step === '*') return step === '*';
  if (!names.namespaces) return step.endsWith('*') ? element.name.startsWith(step.slice(0, -1)) : step === element.name;
  return names.namespaceOf(step) === element.namespace && ['*', element.name].includes(nameIn(step));
}

function select(scope: Frame, { of, by }: Paths, isRequired: boolean, found: (key: Key) => void): void {
  follow(scope, of, (frame, attribute) => {
    if (!by) return read(frame, attribute, (values) => values.forEach((value) => void found([value])));
    const key: (Value | undefined)[] = by.map(() => undefined);
    const errors = frame.run.report.errors;
    for (const [i, [, paths]] of by.entries())
      follow(frame, paths, (holder, name) =>
        read(holder, name, (values) => {
          if (values[0]) key[i] ??= { ...values[0], text: values.map(({ text }) => text).join(' ') };
        }),
      );
    frame.atEnd(() => {
      const lacking = by[key.indexOf(undefined)]?.[0];
      if (lacking === undefined) found(key as Key);
      else if (isRequired && frame.run.report.errors === errors) reportLacking(frame, lacking);
    });
  });
}

function fieldAt(frame: Frame | undefined, place: Place, name: string): Field | undefined {
  const object = frame?.target?.value as object | undefined;
  return frame && fieldNamed({ mapping: frame.mapping, object }, place, name);
}

/** Whether one value may be the attribute or the child of a name. A path to either then means both. */
function isInEitherPlace(frame: Frame, name: string): boolean {
  const property = fieldAt(frame, 'attribute', name)?.property;
  return property !== undefined && property === fieldAt(frame, 'element', name)?.property;
}

/** Gives the value of an attribute or of the text, once it is known. A list has several. */
function read(frame: Frame, attribute: string | undefined, then: (values: Value[]) => void): void {
  const { element, mapping } = frame;
  const give = (field: Field | undefined, spot: Spot, text: string | undefined): void => {
    const isGiven = text !== undefined && !isAbsent(mapping, field, text);
    const input = isGiven ? field?.conversion.convert(text, element.attributes, spot) : undefined;
    const isKnown = isGiven ? input !== undefined : field?.schema?.hasDefault;
    const isParsed = isKnown && field?.schema && !field.conversion.reference;
    const value = (isParsed ? field.schema?.parser.outputFor(input) : undefined) ?? input;
    then([value ?? []].flat().map((each) => ({ ...spot, text: String(each) })));
  };
  if (attribute !== undefined) {
    const field = fieldAt(frame, 'attribute', mapping.names.canonical(attribute));
    const written = field && mapping.names.writtenAs(element.attributes, attribute);
    const giveOwn = (): void =>
      give(field, { element, attribute: written }, written && element.attributes.get(written));
    if (written || !isInEitherPlace(frame, attribute)) {
      giveOwn();
      return;
    }
    let isInChild = false;
    frame.onChild((child) => {
      if (child.isLost || isInChild || !isNamed(child, attribute)) return;
      isInChild = true;
      read(child, undefined, then);
    });
    frame.atEnd(() => isInChild || giveOwn());
    return;
  }
  const [name = ''] = mapping.names.namesOf(element);
  const field = mapping.makes === 'part' ? fieldAt(frame.parent, 'element', name) : fieldAt(frame, 'text', '');
  if (field) frame.atEnd(() => give(field, { element, attribute }, frame.text(field)));
}

const quoted = ({ run }: Frame, key: Key): string =>
  key.map(({ element, attribute, text }) => run.quote(element, attribute, text)).join(' with ');

function reportDuplicate(frame: Frame, key: Key, [first]: Key): void {
  const { element, attribute } = key[0] as Value;
  const hides = frame.run.isSecret((first as Value).element, first?.attribute);
  frame.run.complain(element, {
    code: 'duplicate-name',
    attribute,
    message: `${subjectOf(element.name, attribute)} repeats ${hides ? 'a value' : quoted(frame, key)}, which must be unique in ${tagOf(frame.element.name)}`,
    help: 'change or remove one of them',
    related: first && { element: first.element, attribute: first.attribute, message: 'the first is here' },
  });
}

function reportUnknown(frame: Frame, use: Key, keys: ReadonlyMap<string, Key>): void {
  const { run, graph } = frame;
  const { element, attribute, text } = use[0] as Value;
  // Its target may be an element that a mistake has kept out.
  if (graph.gaps.hasName(text) && run.report.errors > 0) return;
  const isOpen = (value: Value): boolean => run.quote(value.element, value.attribute, 'a') === '"a"';
  const known = [...keys.values()].flatMap(([first]) => (first && isOpen(first) ? [first.text] : []));
  run.complain(element, {
    code: 'unknown-reference',
    attribute,
    message: `${subjectOf(element.name, attribute)} refers to ${quoted(frame, use)}, which nothing in ${tagOf(frame.element.name)} has`,
    help: use.length === 1 && isOpen(use[0] as Value) ? run.suggester.suggest(text, known) : undefined,
  });
}

function reportLacking(frame: Frame, path: string): void {
  const { run, element, graph, value } = frame;
  const place = path.startsWith('@') ? 'attribute' : 'element';
  const name = path.replace(/^@/, '');
  graph.gaps.add(value, fieldAt(frame, place, name)?.property ?? frame.mapping.children.get(name)?.links[0]?.member);
  run.complain(element, {
    code: 'missing-value',
    message: `${tagOf(element.name)} needs ${place === 'attribute' ? `"${name}"` : tagOf(name)}, which is its key`,
    help: 'add it',
  });
}
