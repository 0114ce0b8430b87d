// The node of an object schema: where each of its fields stands.
import { isName } from '../core.js';
import type { Said } from '../mapping/property-fields.js';
import { type Node, nodeOf, type Step, withStep } from '../nodes/node.js';
import { type PairNames, TEXT_TAG, type XmlMeta } from '../schemas/meta.js';
import type { Schema } from '../schemas/schema.js';
import { IntoOther } from '../steps/links/into-catchall.js';
import { CreateInput } from '../steps/makers/create-input.js';
import { deprecated } from '../steps/options/deprecated.js';
import { NIL_FIELD } from '../steps/options/nil-field.js';
import { Body } from '../steps/properties/body.js';
import { Nested } from '../steps/properties/nested.js';
import { Pairs } from '../steps/properties/pairs.js';
import { Props } from '../steps/properties/props.js';
import { textItems } from '../steps/properties/text-items.js';
import { attributeWildcard } from '../steps/properties/wildcard.js';
import { childNode } from './children.js';
import { checkedMeta, type Derivation, type Path, refuse } from './derivation.js';
import { namelessNodes, textItemsOf } from './tag-and-wildcard-fields.js';

const NOTHING_SAID: Said = { schemas: new Map(), options: {} };

const elementPlace = (name: string): string => (name === '?' ? 'any other element' : `<${name}>`);

/** A field of the object, with what its metadata says. */
interface Member {
  readonly property: string;
  readonly schema: Schema;
  readonly meta: XmlMeta;
  /** Its name in the file, and then its aliases. */
  readonly names: readonly string[];
  readonly path: Path;
}

/** What one part of an object's schema takes up in the element, and what it adds to the node. */
interface Share {
  /** In the words of a message. No two shares may have the same. */
  readonly places: readonly string[];
  readonly steps?: readonly Step[];
  readonly children?: readonly (readonly [name: string, node: Node])[];
}

export function objectNode(core: Schema, { pairs, ignore = [] }: XmlMeta, path: Path, derivation: Derivation): Node {
  const { fields = new Map<string, Schema>(), catchall } = core;
  const pinned = new Set([...fields].flatMap(([property, { meta }]) => (meta.as ? [property] : [])));
  const said = { ...NOTHING_SAID, only: pairs && pinned, isEither: true };
  const steps: Step[] = [new Props(said), new Nested(said)];
  const children = new Map<string, Node>();
  const owners = new Map<string, string>();
  const add = (owner: string, at: Path, share: Share): void => {
    for (const place of share.places) {
      if (owners.has(place)) refuse(at, `${place} is already for ${owners.get(place)}`);
      owners.set(place, owner);
    }
    steps.push(...(share.steps ?? []));
    for (const [name, node] of share.children ?? []) children.set(name, node);
  };

  if (pairs) add('the "pairs"', path, shareOfPairs(pairs));
  add('"ignore"', path, shareOfIgnored(ignore));
  if (catchall) add('the catchall', path, shareOfCatchall(catchall, !!pairs, [...path, '*'], derivation));
  for (const [property, schema] of fields) {
    const member = memberOf(property, schema, [...path, property]);
    add(`"${property}"`, member.path, shareOfMember(member, !!pairs, derivation));
  }
  if ([...fields].some(([property, field]) => standsForNil(property, field))) steps.push(NIL_FIELD);
  return { ...nodeOf(new CreateInput(core), ...steps), children };
}

const standsForNil = (property: string, field: Schema): boolean =>
  (field.meta.name ?? property) === 'xsi:nil' || (field.meta.as === 'text' && field.isNullable);

function shareOfPairs(options: PairNames): Share {
  return { places: [elementPlace(options.element ?? 'property')], steps: [new Pairs({ ...NOTHING_SAID, options })] };
}

function shareOfIgnored(names: readonly string[]): Share {
  return {
    places: [...new Set(names)].flatMap((name) => [`the attribute ${name}`, elementPlace(name), `the pair ${name}`]),
  };
}

/** A catchall of single values needs no node. Any other takes one element of each name or, for a list, any number. */
function shareOfCatchall(catchall: Schema, hasPairs: boolean, path: Path, derivation: Derivation): Share {
  const { conversion, isComposite, collection } = catchall;
  const places = [elementPlace('?')];
  // A `preprocess` lets an object take a text too, but it still has its elements.
  if (conversion && (!isComposite || collection)) return { places: hasPairs ? [] : places };
  if (collection && collection.kind !== 'array') refuse(path, 'a catchall can be a list, but no record or set');
  const node = { ...derivation.nodeFor(collection?.item ?? catchall, path), links: [new IntoOther()] };
  return { places, children: [['?', node]] };
}

/** Throws if a field's metadata does not fit its schema. */
function memberOf(property: string, schema: Schema, path: Path): Member {
  const meta = checkedMeta(schema, path);
  const { as, name = property, aliases = [] } = meta;
  if (!schema.conversion && as !== undefined && as !== 'element')
    refuse(path, `only a single value can be ${as === 'text' ? 'the text' : 'an attribute'}`);
  if (!schema.collection && (meta.item ?? meta.key) !== undefined)
    refuse(path, '"item" and "key" are for lists and records');
  return { property, schema, meta, names: [name, ...aliases], path };
}

/** A field is the text, a pair, elements that are named by a tag, or else what has the field's own name. */
function shareOfMember(member: Member, hasPairs: boolean, derivation: Derivation): Share {
  const { property, schema, meta, names, path } = member;
  if (meta.as === 'text') return { places: ['the text'], steps: [new Body(property, undefined)] };
  if (hasPairs && schema.conversion && !schema.isComposite && meta.as === undefined)
    return { places: names.map((name) => `the pair ${name}`) };
  if ((schema.tag === undefined && !schema.wildcard) || meta.item !== undefined) return shareByName(member, derivation);
  if (schema.wildcard && schema.collection?.key)
    return { places: ['any other attribute'], steps: [attributeWildcard(property, schema.wildcard)] };
  if (meta.unique) refuse(path, '"unique" is for the element around a list, or for its wrapper');
  const nodes = namelessNodes(schema, property, path, derivation);
  const hasTexts = nodes.delete(TEXT_TAG);
  const share = shareOfElements([...nodes].map(([name, node]) => [name, withStep(node, warningFor(member))]));
  if (!hasTexts) return share;
  return { ...share, places: [...share.places, 'the text'], steps: [textItems(textItemsOf(schema, property, path))] };
}

function shareByName(member: Member, derivation: Derivation): Share {
  const { meta, names, path } = member;
  const inner = [meta.item, meta.key].flatMap((name) => (name === undefined || name === '*' ? [] : [name]));
  checkNames([...names, ...inner], path);
  const node = ownNode(member, derivation);
  // What has an element of its own leaves the attribute of its name to a field that wants it.
  if (node)
    return shareOfElements(
      names.map((name, i) => [name, { ...node, hasFieldName: i === 0 && meta.name === undefined }]),
    );
  const placesOf = (name: string): string[] => {
    const place = meta.as ?? derivation.placeOf(name);
    return [
      ...(place === 'element' ? [] : [`the attribute ${name}`]),
      ...(place === 'attribute' ? [] : [elementPlace(name)]),
    ];
  };
  return { places: names.flatMap(placesOf) };
}

function shareOfElements(children: NonNullable<Share['children']>): Share {
  return { places: children.map(([name]) => elementPlace(name)), children };
}

/** The node for a field's element. A single value needs none, and what takes a text too may have no other form. */
function ownNode(member: Member, derivation: Derivation): Node | undefined {
  const { property, schema, meta, path } = member;
  const make = (): Node => withStep(childNode(schema, property, path, derivation), warningFor(member));
  if (!schema.conversion) return make();
  return schema.isComposite && meta.as !== 'attribute' ? derivation.attempt(make) : undefined;
}

function warningFor({ schema, meta }: Member): Step {
  return deprecated(meta.deprecated ?? schema.collection?.item.meta.deprecated);
}

function checkNames(names: readonly string[], path: Path): void {
  for (const name of names) {
    if (!isName(name) || name === '__proto__')
      refuse(path, `"${name}" is no XML name; give it one with .meta({ xml: { name } })`);
  }
}
