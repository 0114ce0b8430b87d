// The nodes for a field that has elements of its own: an object, a list or a record.
import { type Node, nodeOf } from '../nodes/node.js';
import { conversionTo } from '../schemas/conversion/conversion.js';
import { TEXT_TAG } from '../schemas/meta.js';
import type { Collection, Schema } from '../schemas/schema.js';
import { Into } from '../steps/links/into.js';
import { IntoAsText } from '../steps/links/into-as-text.js';
import { IntoKeyed } from '../steps/links/into-keyed.js';
import { Group } from '../steps/makers/group.js';
import { Text } from '../steps/makers/text.js';
import { TextOr } from '../steps/makers/text-or-object.js';
import { Wrapper } from '../steps/makers/wrapper.js';
import { withLeniency } from '../steps/options/from-metadata.js';
import { withConstraints } from './constraints.js';
import { type Derivation, type Path, refuse } from './derivation.js';
import { namelessNodes } from './tag-and-wildcard-fields.js';
import { takesText } from './unions.js';

/** The node for the element of a field's name. */
export function childNode(field: Schema, property: string, path: Path, derivation: Derivation): Node {
  const { collection, meta } = field;
  if (!collection && field.tag !== undefined)
    refuse(path, 'one element out of several has no wrapper, and so no "item"');
  if (!collection) return { ...derivation.nodeFor(field, path), links: [new Into(property)] };
  if (meta.item === '*' && !collection.key && field.tag === undefined && !field.wildcard)
    refuse(path, 'with item: "*" a list needs a "tag", which says where the names go');
  const isAsText =
    field.hasPreprocess &&
    !collection.key &&
    !collection.item.isComposite &&
    !collection.item.isElement &&
    meta.item === undefined;
  const items =
    field.tag === undefined && !field.wildcard
      ? new Map([[meta.item === '*' ? '?' : (meta.item ?? ''), itemNode(field, property, isAsText, path, derivation)]])
      : namelessNodes(field, property, path, derivation);
  if (items.has(TEXT_TAG)) refuse(path, 'a list with texts has no wrapper: make that an object');
  if (field.wildcard && meta.item !== '*')
    refuse(path, 'the elements of a "wildcard" have names of their own, so "item" can only be "*"');
  if (field.tag !== undefined && meta.item !== '*')
    refuse(path, 'the items of a "tag" have names of their own, so "item" can only be "*"');
  if (meta.unique && meta.item === undefined)
    refuse(path, '"unique" is for the element around a list, or for its wrapper');
  const wrapper = { ...nodeOf(new Group(), new Wrapper(property, collection.kind)), children: items };
  const structured =
    meta.item === undefined ? (items.get('') as Node) : withConstraints(withLeniency(wrapper, meta), meta, path);
  if (!field.hasPreprocess || isAsText || (meta.item === undefined && !collection.key && takesText(collection.item)))
    return structured;
  // The function may make the whole list or record of one text.
  return nodeOf(new TextOr({ ...nodeOf(new Text(undefined)), links: [new Into(property)] }, structured));
}

function itemNode(field: Schema, property: string, isAsText: boolean, path: Path, derivation: Derivation): Node {
  const { meta } = field;
  const { item, key: keys, isLoose } = field.collection as Collection;
  if (item.meta.flag && !keys) refuse(path, 'a "flag" is there or not, and so makes no list');
  const node = withLeniency(derivation.nodeFor(item, path), meta);
  if (!keys) return { ...node, links: [new (isAsText ? IntoAsText : Into)(property)] };
  if (!keys.conversion || keys.conversion.reference)
    refuse(path, `its keys are of ${keys.kind}, which text cannot become`);
  if (meta.item === '*' && meta.key !== undefined)
    refuse(path, 'with item: "*" the names are the keys, so it has no "key"');
  const key = meta.item === '*' ? '*' : (meta.key ?? 'name');
  const isSingle = item.conversion !== undefined && !item.isComposite;
  const or = key !== 'value' && key !== '*' ? 'value' : undefined;
  const keyPlace = keys.meta.as === 'text' ? undefined : keys.meta.as;
  // A loose record converts a text itself, once it knows that the key fits.
  const asText = isLoose && { conversion: conversionTo('string') };
  return {
    ...node,
    ...(isSingle && (or || asText) && { maker: new Text(item, { or, ...asText }) }),
    links: [new IntoKeyed(property, key, { keyPlace })],
  };
}
