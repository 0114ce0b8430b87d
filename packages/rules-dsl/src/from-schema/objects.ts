// The node of an object schema: where each of its fields stands.
import { isName } from '../core.js';
import type { Said } from '../mapping/property-fields.js';
import { type Node, nodeOf, type Step, withStep } from '../nodes/node.js';
import type { XmlMeta } from '../schemas/meta.js';
import type { Schema } from '../schemas/schema.js';
import { Body } from '../steps/body.js';
import { CreateInput } from '../steps/create-input.js';
import { deprecated } from '../steps/deprecated.js';
import { IntoOther } from '../steps/into-other.js';
import { Nested } from '../steps/nested.js';
import { Pairs } from '../steps/pairs.js';
import { Props } from '../steps/props.js';
import { childNode, taggedNodes } from './children.js';
import { checkedMeta, type Derivation, type Path, refuse } from './derivation.js';

const NOTHING_SAID: Said = { schemas: new Map(), options: {} };

/** Which field each place in an element is for. */
class Places {
  readonly #owners: Map<string, string> = new Map();

  claim(place: string, owner: string, path: Path): void {
    const other = this.#owners.get(place);
    if (other !== undefined) refuse(path, `${place} is already for ${other}`);
    this.#owners.set(place, owner);
  }
}

const elementPlace = (name: string): string => (name === '?' ? 'any other element' : `<${name}>`);

export function objectNode(core: Schema, { pairs, ignore = [] }: XmlMeta, path: Path, derivation: Derivation): Node {
  const { fields = new Map<string, Schema>(), catchall } = core;
  const children = new Map<string, Node>();
  const places = new Places();
  const pinned = new Set([...fields].flatMap(([property, { meta }]) => (meta.as ? [property] : [])));
  const said = { ...NOTHING_SAID, only: pairs && pinned, isEither: true };
  const steps: Step[] = [new Props(said), new Nested(said)];
  if (pairs) {
    steps.push(new Pairs({ ...NOTHING_SAID, options: pairs }));
    places.claim(elementPlace(pairs.element ?? 'property'), 'the "pairs"', path);
  }
  for (const name of new Set(ignore)) {
    for (const place of [`the attribute ${name}`, elementPlace(name), `the pair ${name}`])
      places.claim(place, '"ignore"', path);
  }
  // A `preprocess` lets an object take a text too, but it still has its elements.
  const hasOtherNodes = catchall && (!catchall.conversion || (catchall.isComposite && !catchall.collection));
  if (catchall && (!pairs || hasOtherNodes)) places.claim(elementPlace('?'), 'the catchall', path);
  if (hasOtherNodes) children.set('?', otherNode(catchall, [...path, '*'], derivation));

  for (const [property, field] of fields) {
    const at = [...path, property];
    const meta = checkedMeta(field, at);
    const { as, aliases = [] } = meta;
    const names = [meta.name ?? property, ...aliases];
    const claim = (place: string): void => places.claim(place, `"${property}"`, at);
    const warning = deprecated(meta.deprecated ?? field.collection?.item.meta.deprecated);
    const isSingle = field.conversion !== undefined;
    if (!isSingle && as !== undefined && as !== 'element')
      refuse(at, `only a single value can be ${as === 'text' ? 'the text' : 'an attribute'}`);
    if (!field.collection && (meta.item ?? meta.key) !== undefined)
      refuse(at, '"item" and "key" are for lists and records');

    if (as === 'text') {
      claim('the text');
      steps.push(new Body(property, undefined));
    } else if (pairs && isSingle && !field.isComposite && as === undefined)
      for (const name of names) claim(`the pair ${name}`);
    else if (meta.tag !== undefined && meta.item === undefined) {
      for (const [name, node] of taggedNodes(field, property, at, derivation)) {
        claim(elementPlace(name));
        children.set(name, withStep(node, warning));
      }
    } else {
      checkNames(
        [...names, ...[meta.item, meta.key].flatMap((name) => (name === undefined || name === '*' ? [] : [name]))],
        at,
      );
      const child = (): Node => withStep(childNode(field, property, at, derivation), warning);
      const isEither = isSingle && field.isComposite && as !== 'attribute';
      const node = isEither ? derivation.attempt(child) : isSingle ? undefined : child();
      for (const [i, name] of names.entries()) {
        const place = as ?? derivation.placeOf(name);
        // What has an element of its own leaves the attribute of its name to a field that wants it.
        if (!node && place !== 'element') claim(`the attribute ${name}`);
        if (node || place !== 'attribute') claim(elementPlace(name));
        if (node) children.set(name, { ...node, hasFieldName: i === 0 && meta.name === undefined });
      }
    }
  }
  return { ...nodeOf(new CreateInput(core), ...steps), children };
}

function checkNames(names: readonly string[], path: Path): void {
  for (const name of names) {
    if (!isName(name) || name === '__proto__')
      refuse(path, `"${name}" is no XML name; give it one with .meta({ xml: { name } })`);
  }
}

/** The node for the elements that a catchall takes: one of each name or, for a list, any number. */
function otherNode(catchall: Schema, path: Path, derivation: Derivation): Node {
  const { collection } = catchall;
  if (collection && collection.kind !== 'array') refuse(path, 'a catchall can be a list, but no record or set');
  return { ...derivation.nodeFor(collection?.item ?? catchall, path), links: [new IntoOther()] };
}
