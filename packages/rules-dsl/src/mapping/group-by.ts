/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<K, T>(all: Iterable<T>, keyFor: (each: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const each of all) {
    const key = keyFor(each);
    if (!groups.get(key)?.push(each)) groups.set(key, [each]);
  }
  return groups;
}
