// The nodes for a field whose elements do not have its name: they are named by a `tag`, or taken by a `wildcard`.
import { isName } from '../core.js';
import type { TextItems } from '../mapping/mapping.js';
import { type Node, nodeOf, withStep } from '../nodes/node.js';
import { ANY_TAG, TEXT_TAG } from '../schemas/meta.js';
import type { Schema } from '../schemas/schema.js';
import { Into } from '../steps/links/into.js';
import { Group } from '../steps/makers/group.js';
import { Raw } from '../steps/makers/raw.js';
import { withLeniency } from '../steps/options/from-metadata.js';
import { Tag } from '../steps/properties/tag.js';
import { elementWildcard } from '../steps/properties/wildcard.js';
import { type Derivation, type Path, refuse } from './derivation.js';
import { objectsOf, optionsByValue } from './unions.js';

/** By name, or under `?` for any. The key `#text` only says that the list has texts. */
export function namelessNodes(field: Schema, property: string, path: Path, derivation: Derivation): Map<string, Node> {
  const item = field.collection?.item ?? field;
  const nodes: [string, Node][] = field.wildcard
    ? [['?', withStep(nodeOf(new Raw('element', item)), elementWildcard(field.wildcard))]]
    : taggedNodes(item, field.tag as string, path, derivation);
  return new Map(
    nodes.map(([name, node]) => [name, { ...withLeniency(node, field.meta), links: [new Into(property)] }]),
  );
}

function taggedNodes(item: Schema, tag: string, path: Path, derivation: Derivation): [string, Node][] {
  const conversions = objectsOf(item).map((object) => object.fields?.get(tag)?.conversion);
  if (conversions.length === 0 || conversions.some((each) => !each || each.reference))
    refuse(path, `its "tag" is "${tag}", so each of its items needs a single value of that name`);
  const named = (name: string): string => (isName(name) ? name : refuse([...path, tag], `"${name}" is no XML name`));
  if (item.discriminator !== tag) {
    const node = withStep(derivation.nodeFor(item, path), new Tag(tag));
    const isOpen = conversions.some((each) => each?.kinds.length !== 0 || each.patterns?.length);
    return isOpen ? [['?', node]] : conversions.flatMap((each) => each?.words ?? []).map((name) => [named(name), node]);
  }
  const options = optionsByValue(item.core, path);
  return [...options].flatMap(([value, option]): [string, Node][] => {
    const name = String(value);
    if (value === undefined) return [];
    if (name === TEXT_TAG) return [[name, nodeOf(new Group())]];
    if (!option.isElement)
      return [
        [
          named(name),
          withStep(withLeniency(derivation.nodeForOption(option, options.size, path), item.meta), new Tag(tag)),
        ],
      ];
    const node = nodeOf(new Raw('element', option, { [tag]: name }));
    return [
      name === ANY_TAG ? ['?', withStep(node, elementWildcard(option.meta.wildcard ?? true))] : [named(name), node],
    ];
  });
}

/** How a list with the tag `#text` has its texts. */
export function textItemsOf({ collection, tag = '', meta }: Schema, property: string, path: Path): TextItems {
  const option = collection?.item.optionFor({ [tag]: TEXT_TAG });
  const [[key, value] = [], other] = [...(option?.fields ?? [])].filter(([name]) => name !== tag);
  if (collection?.kind !== 'array' || key === undefined || other || value?.kind !== 'string' || value.reshapes)
    refuse(path, `"${TEXT_TAG}" is for a plain string in a list`);
  if ((meta.merge ?? 'replace') !== 'replace') refuse(path, 'a later layer can only replace a list with texts');
  return {
    property,
    isSecret: value.meta.secret ?? meta.secret,
    itemOf: (text) => ({ [tag]: TEXT_TAG, [key]: text }),
    textOf: (item) => (Object(item)[tag] === TEXT_TAG ? (Object(item)[key] ?? '') : undefined),
  };
}
