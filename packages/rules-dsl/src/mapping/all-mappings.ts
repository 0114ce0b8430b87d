import type { Mapping } from './mapping.js';

/** A mapping, with its own key and that of the element around it. */
export interface Visit {
  readonly key: string;
  readonly mapping: Mapping;
  readonly parent: string | undefined;
  /** All the children of the element around it. */
  readonly siblings: ReadonlyMap<string, Mapping>;
}

/** A `lazy` that makes new nodes for ever is followed no further than this. */
const MOST_VISITS: number = 20_000;

/** Every mapping of a tree, once for each pair of keys that it stands under. Lazy ones are followed only if asked. */
export function visitsOf(tree: ReadonlyMap<string, Mapping>, lazies: boolean): Visit[] {
  const visits: Visit[] = [];
  const seen = new Map<Mapping, Set<string>>();
  const followed = new Set<object>();
  const add = (key: string, mapping: Mapping, parent: string | undefined, siblings: Visit['siblings']): void => {
    const keys = seen.get(mapping) ?? new Set();
    if (keys.size < keys.add(`${parent}/${key}`).size && visits.length < MOST_VISITS)
      visits.push({ key, mapping, parent, siblings });
    seen.set(mapping, keys);
  };
  for (const [key, mapping] of tree) add(key, mapping, undefined, tree);
  for (const { key, mapping, parent, siblings } of visits) {
    const { choice, children } = mapping;
    const isNew = !choice?.likeness || followed.size < followed.add(choice.likeness).size;
    if (choice && isNew && (lazies || !choice.isLazy))
      for (const each of choice.cases()) add(key, each, parent, siblings);
    for (const [name, child] of children) add(name, child, key, children);
  }
  return visits;
}
