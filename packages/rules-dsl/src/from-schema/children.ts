// The nodes for a field that has elements of its own: an object, a list or a record.
import { isName } from '../core.js';
import { type Node, nodeOf, withStep } from '../nodes/node.js';
import { conversionTo } from '../schemas/conversion.js';
import type { Collection, Schema } from '../schemas/schema.js';
import { Group } from '../steps/group.js';
import { Into } from '../steps/into.js';
import { IntoAsText } from '../steps/into-as-text.js';
import { IntoKeyed } from '../steps/into-keyed.js';
import { withLeniency } from '../steps/leniency.js';
import { Tag } from '../steps/tag.js';
import { Text } from '../steps/text.js';
import { TextOr } from '../steps/text-or.js';
import { Wrapper } from '../steps/wrapper.js';
import { type Derivation, type Path, refuse } from './derivation.js';
import { casesOf, objectsOf, takesText } from './unions.js';

/** The node for the element of a field's name. */
export function childNode(field: Schema, property: string, path: Path, derivation: Derivation): Node {
  const { collection, meta } = field;
  if (!collection) return { ...derivation.nodeFor(field, path), links: [new Into(property)] };
  if (meta.item === '*' && !collection.key && meta.tag === undefined)
    refuse(path, 'with item: "*" a list needs a "tag", which says where the names go');
  const isAsText =
    field.hasPreprocess &&
    !collection.key &&
    !collection.item.isComposite &&
    !collection.item.isElement &&
    meta.item === undefined;
  const items =
    meta.tag === undefined
      ? new Map([[meta.item === '*' ? '?' : (meta.item ?? ''), itemNode(field, property, isAsText, path, derivation)]])
      : taggedNodes(field, property, path, derivation);
  const wrapper = { ...nodeOf(new Group(), new Wrapper(property, collection.kind)), children: items };
  const structured = meta.item === undefined ? (items.get('') as Node) : withLeniency(wrapper, meta);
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

/** The nodes for the items of a list with a `tag`, by name, or under `?` if the tag is any text. */
export function taggedNodes(field: Schema, property: string, path: Path, derivation: Derivation): Map<string, Node> {
  const { item } = field.collection as Collection;
  const tag = field.meta.tag as string;
  const conversions = objectsOf(item).map((object) => object.fields?.get(tag)?.conversion);
  if (conversions.length === 0 || conversions.some((each) => !each || each.reference))
    refuse(path, `its "tag" is "${tag}", so each of its items needs a single value of that name`);
  const whole = derivation.nodeFor(item, path);
  const isOpen = conversions.some((each) => each?.kinds.length !== 0 || each.patterns?.length);
  const nodes: [string, Node][] =
    item.discriminator === tag
      ? [...casesOf(item.core, path, derivation)].flatMap(([value, node]) =>
          value === undefined ? [] : [[String(value), withLeniency(node, item.meta)]],
        )
      : (isOpen ? ['?'] : conversions.flatMap((each) => each?.words ?? [])).map((name) => [name, whole]);
  return new Map(
    nodes.map(([name, node]) => {
      if (!isName(name) && !(isOpen && name === '?')) refuse([...path, tag], `"${name}" is no XML name`);
      return [name, { ...withLeniency(withStep(node, new Tag(tag)), field.meta), links: [new Into(property)] }];
    }),
  );
}
