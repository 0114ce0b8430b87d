// The node of a discriminated union.

import { defaultPlace, type Mapping, type Selector, selectorIn } from '../mapping/mapping.js';
import { type Node, nodeOf } from '../nodes/node.js';
import { choiceOf } from '../schemas/conversion/conversion.js';
import { TEXT_TAG } from '../schemas/meta.js';
import type { Schema } from '../schemas/schema.js';
import { OneOf } from '../steps/makers/one-of.js';
import { Caught } from '../steps/makers/union-catch.js';
import { type Derivation, type Path, refuse } from './derivation.js';

/** The object schemas that a schema is, or is a union of. */
export function objectsOf(schema: Schema): Schema[] {
  return schema.fields ? [schema] : schema.options.flatMap(objectsOf);
}

/** The options of a union by the values that select them. `undefined` is one if the discriminator may be left out. */
export function optionsByValue(union: Schema, path: Path): Map<unknown, Schema> {
  const field = union.discriminator as string;
  const cases = new Map<unknown, Schema>();
  const written = new Set<string>();
  for (const option of union.options) {
    for (const value of option.selectors(field)) {
      if (value === null) continue;
      if (value !== undefined && written.size === written.add(String(value)).size)
        refuse([...path, field], `two options are both written "${String(value)}"`);
      cases.set(value, option);
    }
  }
  return cases;
}

export function unionNode(core: Schema, path: Path, derivation: Derivation): Node {
  const { discriminator: field } = core;
  if (field === undefined) {
    if (core.kind === 'union') refuse(path, 'nothing tells the options of this union apart; use z.discriminatedUnion');
    const isList = core.collection !== undefined;
    refuse(path, isList ? 'a list or record must be the field of an object' : `XML has no form for ${core.kind}`);
  }
  const { options } = core;
  const nodes = new Map(options.map((option) => [option, derivation.nodeForOption(option, options.length, path)]));
  const all = new Map([...optionsByValue(core, path)].map(([value, option]) => [value, nodes.get(option) as Node]));
  const named = [...all].filter(([value]) => value !== undefined);
  const conversion = {
    ...choiceOf(named.map(([value]) => value)),
    message: (text: string) => core.messageForNoOption(text),
  };
  return nodeOf(
    new OneOf({
      selector: selectorOf(core, field, [...path, field]),
      cases: new Map(named.map(([value, node]) => [String(value), node])),
      fallback: all.get(undefined),
      union: { conversion, caught: nodeOf(new Caught(core)), field: core.optionFor({})?.field(field) },
    }),
  );
}

const ONE_PLACE: string = 'a discriminator is an attribute or a child element, and the same in all options';

function selectorOf(union: Schema, field: string, path: Path): (mapping: Mapping) => Selector {
  const objects = objectsOf(union);
  const metas = objects.map((object) => object.field(field)?.meta ?? {});
  const [name, other] = new Set(metas.flatMap((meta) => meta.name ?? []));
  if (other !== undefined) refuse(path, `its options call it both "${name}" and "${other}"`);
  const [as, otherPlace] = new Set(metas.flatMap((meta) => meta.as ?? []));
  if (as === 'text' || otherPlace !== undefined) refuse(path, ONE_PLACE);
  if (objects.some(({ meta }, i) => meta.pairs && metas[i]?.as === undefined))
    refuse(path, 'a discriminator cannot be one of the "pairs"; pin it with "as"');
  return (mapping) => {
    const proper = name ?? mapping.names.spell(field);
    if (as && metas.some((meta) => (meta.as ?? defaultPlace(mapping, proper) ?? as) !== as)) refuse(path, ONE_PLACE);
    const names = new Set([proper, ...metas.flatMap(({ aliases = [] }) => aliases)]);
    return { ...selectorIn(mapping, [...names], as), isQualified: metas.some(({ qname }) => qname) };
  };
}

const holdsText = ({ meta, tag, collection }: Schema): boolean =>
  meta.as === 'text' || (tag !== undefined && collection?.item.optionFor({ [tag]: TEXT_TAG }) !== undefined);

/** Whether an element's text has a place in the value. A `preprocess` around such a schema never gets the text alone. */
export function takesText(schema: Schema): boolean {
  return schema.isElement || objectsOf(schema).some(({ fields }) => [...(fields?.values() ?? [])].some(holdsText));
}
