// Derives nodes from a schema: the same ones that the builders make.
import type { $ZodType } from 'zod/v4/core';
import { isName, suggest } from '../core.js';
import { type Node, nodeOf } from '../nodes/node.js';
import { conversionOf } from '../schemas/conversion.js';
import {
  collectionOf,
  coreOf,
  discriminatorOf,
  fieldOf,
  metaOf,
  optionsOf,
  selectorsOf,
  shapeOf,
  type XmlMeta,
} from '../schemas/inspect.js';

const META: readonly string[] = ['name', 'as', 'item', 'key', 'secret', 'deprecated', 'description'];
/** A recursive schema that makes new schemas as it goes is followed this deep and this far at once, and further as a file needs. */
const EAGER_DEPTH: number = 12;
const EAGER_OBJECTS: number = 2000;

/** The nodes of the object schemas met so far. One that is `undefined` is under way. */
type Known = Map<$ZodType, Node | undefined>;

function refuse(path: readonly string[], why: string): never {
  throw new Error(`fromSchema cannot map ${path.length > 0 ? `the field "${path.join('.')}"` : 'the schema'}: ${why}`);
}

/** The node for the element that holds a schema's value. */
export function nodeFor(schema: $ZodType, path: readonly string[] = [], known: Known = new Map()): Node {
  const conversion = conversionOf(schema);
  if (conversion?.reference) refuse(path, 'a ref() cannot be an item of a list; make it the field of an object');
  if (conversion) return nodeOf({ kind: 'text', schema });
  const core = coreOf(schema);
  const get = (): Node => known.get(core) ?? objectNode(core, path, known);
  const isLate = known.has(core)
    ? known.get(core) === undefined
    : path.length >= EAGER_DEPTH || known.size > EAGER_OBJECTS;
  return { ...(isLate ? nodeOf({ kind: 'lazy', get }) : get()), whole: schema };
}

function objectNode(core: $ZodType, path: readonly string[], known: Known): Node {
  known.set(core, undefined);
  const node = shapeOf(core) ? fieldsNode(core, path, known) : choiceNode(core, path, known);
  known.set(core, node);
  return node;
}

function choiceNode(core: $ZodType, path: readonly string[], known: Known): Node {
  const field = discriminatorOf(core);
  const options = optionsOf(core);
  if (field === undefined) {
    if (options.length > 0) refuse(path, 'nothing tells the options of this union apart; use z.discriminatedUnion');
    const isList = collectionOf(core) !== undefined;
    refuse(
      path,
      isList ? 'a list or record must be the field of an object' : `XML has no form for ${core._zod.def.type}`,
    );
  }
  const cases = new Map<string, Node>();
  let fallback: Node | undefined;
  let attribute = field;
  for (const option of options) {
    const node = nodeFor(option, path, known);
    const own = fieldOf(option, field);
    const { name = attribute, as = 'attribute' } = own ? metaOf(own) : {};
    if (as !== 'attribute')
      refuse([...path, field], 'a discriminator must be an attribute, since it is needed at the start tag');
    attribute = name;
    for (const value of selectorsOf(option, field)) {
      if (value === undefined) fallback = node;
      else cases.set(String(value), node);
    }
  }
  return nodeOf({ kind: 'oneOf', attribute, cases, fallback, code: 'invalid-value' });
}

function checkedMeta(field: $ZodType, property: string, path: readonly string[]): XmlMeta {
  const meta = metaOf(field);
  const unknown = Object.keys(meta).find((key) => !META.includes(key));
  if (unknown !== undefined) refuse(path, `its xml metadata has no "${unknown}"; ${suggest(unknown, META)}`);
  if (meta.as !== undefined && !['attribute', 'element', 'text'].includes(meta.as))
    refuse(path, '"as" is "attribute", "element" or "text"');
  for (const name of [meta.as === 'text' ? undefined : (meta.name ?? property), meta.item, meta.key]) {
    if (name !== undefined && (!isName(name) || name === '__proto__'))
      refuse(path, `"${name}" is no XML name; give it one with .meta({ xml: { name } })`);
  }
  return meta;
}

function fieldsNode(core: $ZodType, path: readonly string[], known: Known): Node {
  const { shape = {}, catchall } = shapeOf(core) ?? {};
  if (catchall && !conversionOf(catchall)) refuse(path, 'its catchall must be for single values');
  const children = new Map<string, Node>();
  const owners = new Map<string, string>();
  let body: Node['body'];
  for (const [property, field] of Object.entries(shape)) {
    const at = [...path, property];
    const meta = checkedMeta(field, property, at);
    const { name = property, as } = meta;
    const isSingle = conversionOf(field) !== undefined;
    const places =
      as === 'text'
        ? ['the text']
        : [isSingle && as !== 'element' && `the attribute ${name}`, as !== 'attribute' && `<${name}>`];
    for (const place of places) {
      if (place && owners.has(place)) refuse(at, `${place} is already for "${owners.get(place)}"`);
      if (place) owners.set(place, property);
    }
    if (!isSingle && as !== undefined && as !== 'element')
      refuse(at, `only a single value can be ${as === 'text' ? 'the text' : 'an attribute'}`);
    if (!collectionOf(field) && (meta.item ?? meta.key) !== undefined)
      refuse(at, '"item" and "key" are for lists and records');
    if (as === 'text') body = { property, schema: undefined };
    else if (!isSingle)
      children.set(name, { ...childNode(field, property, meta, at, known), deprecated: meta.deprecated });
  }
  const binding = { schemas: {}, options: {} };
  return { ...nodeOf({ kind: 'schema', schema: core }), props: binding, nested: binding, body, children };
}

function childNode(field: $ZodType, property: string, meta: XmlMeta, path: readonly string[], known: Known): Node {
  const collection = collectionOf(field);
  const key = collection?.kind === 'record' || collection?.kind === 'map' ? (meta.key ?? 'name') : undefined;
  const node = nodeFor(collection?.item ?? field, path, known);
  const maker =
    key !== undefined && key !== 'value' && node.maker.kind === 'text' ? { ...node.maker, or: 'value' } : node.maker;
  const item: Node = { ...node, maker, links: [{ kind: 'into', name: property, key }] };
  if (!collection || meta.item === undefined) return item;
  return {
    ...nodeOf({ kind: 'group', opens: { property, kind: collection.kind } }),
    children: new Map([[meta.item, item]]),
  };
}
