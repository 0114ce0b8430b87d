import type { $ZodType } from 'zod/v4/core';
import { shapeOf } from '../schemas/inspect.js';
import type { Node } from './node.js';

/** A node, with its own key and that of the element around it. */
export interface Visit {
  readonly key: string;
  readonly node: Node;
  readonly parent: string | undefined;
}

/** A `lazy` that makes new nodes for ever is followed no further than this. */
const MOST_VISITS: number = 20_000;

/** The nodes that stand for the same element as this one: its cases, or with `lazies` its target. */
export function variantsOf({ maker }: Node, lazies: boolean): Node[] {
  if (maker.kind === 'lazy') return lazies ? [maker.get()] : [];
  if (maker.kind !== 'oneOf') return [];
  return [...new Set([...maker.cases.values(), maker.fallback, maker.otherwise])].filter((node) => node !== undefined);
}

/** Every node of a tree, once for each pair of keys that it stands under. */
export function visitsOf(tree: ReadonlyMap<string, Node>, lazies: boolean): Visit[] {
  const visits: Visit[] = [];
  const seen = new Map<Node, Set<string>>();
  const add = (key: string, node: Node, parent: string | undefined): void => {
    const keys = seen.get(node) ?? new Set();
    if (keys.size < keys.add(`${parent}/${key}`).size && visits.length < MOST_VISITS)
      visits.push({ key, node, parent });
    seen.set(node, keys);
  };
  for (const [key, node] of tree) add(key, node, undefined);
  for (const { key, node, parent } of visits) {
    for (const variant of variantsOf(node, lazies)) add(key, variant, parent);
    for (const [name, child] of node.children) add(name, child, key);
  }
  return visits;
}

/** The schemas that a node has for properties, each with its property. */
export function fieldsOf({ maker, rest, props, nested, pairs }: Node): [string, $ZodType][] {
  const shapes = [maker.kind === 'schema' ? maker.schema : undefined, rest?.schema].map(
    (schema) => schema && shapeOf(schema)?.shape,
  );
  return [...shapes, props?.schemas, nested?.schemas, pairs?.schemas].flatMap((fields) => Object.entries(fields ?? {}));
}
