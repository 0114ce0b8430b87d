// Reads the members of any object of a graph, as its user sees them.
import { originOf, propertiesSetBy } from '../../core.js';

export type Key = string | number;

/** A text that is to be written as it is, whatever the field's schema makes of it. */
export class Literal {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** In place of a value that the load could not read, to have it taken out of the file. */
export const REMOVED: Literal = new Literal('');

export function isLeaf(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === Array.prototype) return false;
  return (
    value instanceof Date ||
    value instanceof URL ||
    value instanceof RegExp ||
    value instanceof Literal ||
    ArrayBuffer.isView(value)
  );
}

/** Whether it is an object, and no instance of a class. */
export const isPlain = (value: unknown): boolean =>
  Object.getPrototypeOf(Object.getPrototypeOf(value ?? 0) ?? Object.prototype) === null;

/** What is the same for equal single values. */
export function markOfLeaf(leaf: unknown): string {
  const bytes = ArrayBuffer.isView(leaf) && new Uint8Array(leaf.buffer, leaf.byteOffset, leaf.byteLength);
  return `${typeof leaf} ${leaf instanceof Date ? leaf.getTime() : String(bytes || leaf)}`;
}

export function isSameLeaf(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a.constructor !== b.constructor) return false;
  return isLeaf(a) && markOfLeaf(a) === markOfLeaf(b);
}

export const isList = (value: unknown): value is unknown[] | Set<unknown> =>
  Array.isArray(value) || value instanceof Set;

type Reader = (object: object) => unknown;

const readers: WeakMap<object, ReadonlyMap<string, Reader>> = new WeakMap();
const NO_READERS: ReadonlyMap<string, Reader> = new Map();

/** The properties of a class that have a setter and a getter, as accessors or as methods. */
function readersOf(prototype: object | null): ReadonlyMap<string, Reader> {
  // Under Jest, `structuredClone` gives objects with another realm's `Object.prototype`.
  if (prototype === null || Object.hasOwn(prototype, '__proto__')) return NO_READERS;
  const known = readers.get(prototype);
  if (known) return known;
  const own = new Map(readersOf(Object.getPrototypeOf(prototype)));
  for (const [name, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (get && (set || `set${name.replace(/^./, (first) => first.toUpperCase())}` in prototype))
      own.set(name, (object) => Reflect.get(object, name));
    const [property] = propertiesSetBy(name);
    const getter = [`get${name.slice(3)}`, `is${name.slice(3)}`].find((each) => each in prototype);
    if (property !== undefined && getter !== undefined && !own.has(property))
      own.set(property, (object) => Reflect.get(object, getter).call(object));
  }
  readers.set(prototype, own);
  return own;
}

function attempt(read: Reader, object: object): unknown {
  try {
    return read(object);
  } catch {
    // A getter may throw until its property is set.
    return undefined;
  }
}

/** The names of an object's properties. */
export function keysOf(object: object): string[] {
  const keys = Object.keys(object);
  for (const key of readersOf(Object.getPrototypeOf(object)).keys()) if (!Object.hasOwn(object, key)) keys.push(key);
  return keys;
}

export function memberOf(object: object, key: string): unknown {
  if (Object.hasOwn(object, key)) return (object as Record<string, unknown>)[key];
  const read = readersOf(Object.getPrototypeOf(object)).get(key);
  return read && attempt(read, object);
}

/** The entries of a Map or a record. */
export function entriesIn(keyed: unknown): [unknown, unknown][] {
  if (keyed instanceof Map) return [...keyed];
  return isLeaf(keyed) ? [] : Object.entries(keyed as object).filter(([, each]) => each !== undefined);
}

/** The members of an object, a list or a Map, each with its key. */
export function membersOf(object: object): [Key, unknown][] {
  if (isList(object)) return [...[...object].entries()];
  if (object instanceof Map) return [...object].map(([key, each]) => [String(key), each]);
  return keysOf(object).map((key) => [key, memberOf(object, key)]);
}

/** Whether it is a node that anyElement() or raw() gave. No mapping describes those. */
export function isTakenWhole(value: unknown): boolean {
  const origin = originOf(value);
  return origin !== undefined && !origin.spelling && isPlain(value) && Array.isArray(Object(value).children);
}

/** The children of an element as a load gives them: with no empty text, and no two texts in a row. */
export function joinTexts(children: readonly unknown[]): unknown[] {
  const joined: unknown[] = [];
  for (const each of children) {
    if (typeof each === 'string' && typeof joined.at(-1) === 'string') joined.push(joined.pop() + each);
    else if (each !== '') joined.push(each);
  }
  return joined;
}
