// When two keys are the same: in a record that is loaded, across layers, for a variable and in an edit.
import type { Spot } from '../bind/values/set-value.js';
import type { CollectionKind } from '../schemas/collections.js';
import type { Schema } from '../schemas/schema.js';

/** A key that is nested more deeply may contain itself. */
const DEEPEST: number = 4;
const identities: WeakMap<object, number> = new WeakMap();
let identified: number = 0;

function markOf(key: unknown, depth: number): string {
  if (typeof key !== 'object' && typeof key !== 'function') return `${typeof key} ${String(key)}`;
  if (key === null) return 'null';
  if (key instanceof Date) return `date ${key.getTime()}`;
  if (key instanceof URL) return `url ${key.href}`;
  const marksOf = (items: Iterable<unknown>): string[] => [...items].map((each) => markOf(each, depth + 1));
  if (depth < DEEPEST) {
    if (Array.isArray(key)) return `list ${JSON.stringify(marksOf(key))}`;
    if (key instanceof Set) return `set ${JSON.stringify(marksOf(key).sort())}`;
    if (Object.getPrototypeOf(key) === Object.prototype)
      return `object ${JSON.stringify(marksOf(Object.entries(key)).sort())}`;
  }
  // An instance may hide its state, and so equals only itself.
  if (!identities.has(key)) identities.set(key, ++identified);
  return `instance ${identities.get(key)}`;
}

/** A text that is equal for equal keys, and only for those. In a record, `1` and `"1"` name one property. */
export const markOfKey = (key: unknown, holder: CollectionKind | undefined): string =>
  markOf(holder === 'record' && /^(?:number|bigint|boolean)$/.test(typeof key) ? `${key}` : key, 0);

/** A key as a file has it. */
export interface Key {
  readonly text: string;
  /** Its mark before the schema runs: under `z.int()`, `1` and `+01` agree. Keys that agree in this are the same. */
  readonly written: string;
  /** What the schema makes of it, or `undefined` if that refuses it. This may run code of the user's. */
  output(): unknown;
  /** Its mark after the schema has run: under `.toLowerCase()`, `A` and `a` agree. */
  mark(): string;
}

/** Reads the key of a record or a map, or the field by which a list is merged. A relative path needs its `spot`. */
export function readKey(text: string, schema: Schema | undefined, holder?: CollectionKind, spot?: Spot): Key {
  const input = schema?.conversion?.convert(text, spot?.element.attributes, spot) ?? text;
  const mayChange = schema && (schema.reshapes || schema.hasCatch || schema.options.length > 0);
  // What a `catch` gives for a wrong key is not the key that was meant.
  const isCaught = schema?.hasCatch && !schema.hasPreprocess && schema.core.parser.outputFor(input) === undefined;
  const output = (): unknown => (mayChange && !isCaught ? schema.parser.outputFor(input) : input);
  return { text, written: markOfKey(input, holder), output, mark: () => markOfKey(output() ?? input, holder) };
}
