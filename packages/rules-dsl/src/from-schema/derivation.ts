// What the parts of deriving nodes from a schema share.
import { suggest } from '../core.js';
import type { ValuePlace } from '../mapping/mapping.js';
import type { Node } from '../nodes/node.js';
import type { XmlMeta } from '../schemas/meta.js';
import { faultOfMeta, META_KEYS } from '../schemas/meta-faults.js';
import type { Schema } from '../schemas/schema.js';

/** The names of the fields that lead to a schema. */
export type Path = readonly string[];

/** Derives the nodes for the schemas within one. */
export interface Derivation {
  /** The place that the tree gives a value of some name. A node that is yet to be mounted knows of none. */
  placeOf(name: string): ValuePlace | undefined;
  /** The node for the element that holds a schema's value. */
  nodeFor(schema: Schema, path: Path): Node;
  /** The same, for an option of a union. */
  nodeForOption(option: Schema, count: number, path: Path): Node;
  /** What a function gives, unless it refuses. A `preprocess` may make of one text what XML has no form for. */
  attempt<T>(make: () => T): T | undefined;
}

export class Refusal extends Error {}

export function refuse(path: Path, why: string): never {
  throw new Refusal(
    `fromSchema cannot map ${path.length > 0 ? `the field "${path.join('.')}"` : 'the schema'}: ${why}`,
  );
}

/** A field's metadata. Throws if it makes no sense. */
export function checkedMeta(field: Schema, path: Path): XmlMeta {
  const { meta } = field;
  const strange = Object.keys(meta).find((key) => !META_KEYS.includes(key));
  if (strange !== undefined) refuse(path, `its xml metadata has no "${strange}"; ${suggest(strange, META_KEYS)}`);
  if (meta.as !== undefined && !['attribute', 'element', 'text'].includes(meta.as))
    refuse(path, '"as" is "attribute", "element" or "text"');
  const fault = faultOfMeta(field);
  return fault ? refuse(path, fault) : meta;
}
