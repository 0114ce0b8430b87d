// The members of any value, for walking a graph.

/** A key of an object, a list or a Map, with what it holds. */
export type Entry = readonly [key: string | number, value: unknown];

/** Whether a value is shown as it is, without members. */
export function isLeaf(value: unknown): boolean {
  return (
    typeof value !== 'object' ||
    value === null ||
    value instanceof Date ||
    value instanceof URL ||
    value instanceof RegExp ||
    ArrayBuffer.isView(value)
  );
}

export function entriesOf(object: object): Entry[] {
  if (Array.isArray(object) || object instanceof Set) return [...object].map((each, i) => [i, each]);
  return object instanceof Map ? [...object].map(([key, each]) => [String(key), each]) : Object.entries(object);
}

/** A single value as a message would quote it. */
export function textOf(leaf: unknown): string {
  return leaf instanceof Date ? (leaf.toJSON() ?? '') : String(leaf);
}
