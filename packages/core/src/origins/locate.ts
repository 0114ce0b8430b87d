// Follows a path through a loaded graph, to the place in the file that produced the value.
import { lastNameOf } from '../text/names.js';
import { notesOf } from './note-index.js';
import { hasOwnAttribute, noteOf, type Origin, type ValueOrigin } from './origin.js';
import { originOf } from './stamp.js';

/** What a path leads to. */
export interface Location {
  /** The element, and in it the attribute if the value came from one. */
  readonly element: Origin;
  readonly name: string;
  readonly attribute: string | undefined;
  /** `text` and `attribute` are in the file; `element` is an object; `property` is something that the file does not set. */
  readonly kind: 'attribute' | 'text' | 'element' | 'property';
  readonly variables: readonly string[] | undefined;
  /** The last object on the path that has an element, and the property that the path takes from it. */
  readonly owner: unknown;
  readonly property: string | undefined;
  /** Whether the path goes on below that property. */
  readonly isDeep: boolean;
  readonly value: unknown;
}

/** Kept, since a Set may have an issue for every item. */
const listsOfSets: WeakMap<Set<unknown>, unknown[]> = new WeakMap();

/** The member of an object, a list or a Map. Those of a Set go by their index. */
function memberOf(value: unknown, key: PropertyKey): unknown {
  if (value instanceof Map) return value.get(key);
  if (value instanceof Set && typeof key === 'number') {
    if (listsOfSets.get(value)?.length !== value.size) listsOfSets.set(value, [...value]);
    return listsOfSets.get(value)?.[key];
  }
  return typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
}

/** The notes of a list's or a record's items by key. Kept, since a list may have an issue for every item. */
const itemNotes: WeakMap<object, { readonly origin: Origin; readonly notes: Map<unknown, ValueOrigin | undefined> }> =
  new WeakMap();

/** Pairs items with notes of equal value. Equal items are told apart by their order. */
function notesOfItems(origin: Origin, property: string, container: object): Map<unknown, ValueOrigin | undefined> {
  const byValue = new Map<unknown, ValueOrigin[]>();
  for (const noted of notesOf(origin, property, undefined).reverse())
    if (!byValue.get(noted.value)?.push(noted)) byValue.set(noted.value, [noted]);
  const isList = Array.isArray(container) || container instanceof Set;
  const items: [unknown, unknown][] = isList
    ? [...[...container].entries()]
    : container instanceof Map
      ? [...container]
      : Object.entries(container);
  const inOrder = notesOf(origin, property);
  const noteFor = ([key, value]: [unknown, unknown], i: number): ValueOrigin | undefined => {
    const named = typeof key === 'string' && key !== property ? notesOf(origin, key)[0] : undefined;
    // An item that a schema has transformed equals no note, but has kept its place.
    return (
      byValue.get(value)?.pop() ??
      (named?.value === value ? named : inOrder.length === items.length && isList ? inOrder[i] : undefined)
    );
  };
  return new Map(items.map((item, i) => [String(item[0]), noteFor(item, i)]));
}

/** The note for an item of the list or record that a property holds. */
export function noteOfItem(
  origin: Origin,
  property: string,
  container: unknown,
  key: PropertyKey,
): ValueOrigin | undefined {
  if (typeof container !== 'object' || container === null) return undefined;
  let known = itemNotes.get(container);
  // Only an item that has come since is a reason to look again, not a key that the container lacks.
  const isNew = (): boolean =>
    container instanceof Set || (container instanceof Map ? container.has(key) : Object.hasOwn(container, key));
  if (known?.origin !== origin || (!known.notes.has(String(key)) && isNew())) {
    known = { origin, notes: notesOfItems(origin, property, container) };
    itemNotes.set(container, known);
  }
  return known.notes.get(String(key));
}

/** Where the value at a path from `start` came from. `origin` is that of `start`. */
export function locate(start: unknown, origin: Origin, path: readonly PropertyKey[]): Location {
  const found = follow(start, origin, path);
  return { ...found, name: lastNameOf(found.element.path) };
}

function follow(start: unknown, startOrigin: Origin, path: readonly PropertyKey[]): Omit<Location, 'name'> {
  const madeHere = (value: unknown): Origin | undefined =>
    originOf(value)?.secrets === startOrigin.secrets ? originOf(value) : undefined;
  let [owner, origin, from] = [start, startOrigin, 0];
  let container: unknown;
  let value = start;
  for (const [i, key] of path.entries()) {
    const own = madeHere(value);
    if (own) [owner, origin, from] = [value, own, i];
    container = value;
    value = memberOf(value, key);
  }
  const property = from < path.length ? String(path[from]) : undefined;
  const isDeep = path.length - from > 1;
  const base = { owner, property, isDeep, value, attribute: undefined, variables: undefined };
  if (property === undefined) return { ...base, element: origin, kind: 'element' };

  const held = memberOf(owner, property);
  const made = madeHere(value);
  const last = path.at(-1) as PropertyKey;
  // One text may have given a whole item, which the path goes into.
  let noted =
    path.length - from > 2 && !made ? noteOfItem(origin, property, held, path[from + 1] as PropertyKey) : undefined;
  if (isDeep && !made) noted ??= noteOfItem(origin, property, container, last);
  if (!isDeep || (!made && value !== undefined)) noted ??= noteOf(origin, property, held);
  // The note of one item says nothing of the list as a whole.
  if (
    noted &&
    !isDeep &&
    !made &&
    typeof held === 'object' &&
    held !== null &&
    noted.value !== held &&
    !(held instanceof Date)
  )
    noted = undefined;
  if (noted) {
    const { element, attribute, variables } = noted;
    return { ...base, element, attribute, variables, kind: attribute === undefined ? 'text' : 'attribute' };
  }
  if (made) return { ...base, element: made, kind: 'element' };
  const attribute = [property, ...(isDeep ? [String(last)] : [])].find((name) => hasOwnAttribute(origin, name));
  return { ...base, element: origin, attribute, kind: attribute === undefined ? 'property' : 'attribute' };
}
