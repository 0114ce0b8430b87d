// Which of the mappings that an element may come to is the one for a value.
import { originOf } from '../../core.js';
import type { Field, Mapping, Place } from '../../mapping/mapping.js';
import { mappingOf } from '../../mapping/names/spelling.js';
import { objectInputFor } from '../../schemas/conversion/encode.js';
import type { Schema } from '../../schemas/schema.js';
import { isLeaf, memberOf } from '../values/members.js';
import { isDefault } from './defaults.js';

/** A mapping, and what the file has to say to come to it. */
export interface Case {
  readonly mapping: Mapping;
  readonly says: readonly { readonly field: Field; readonly place: Place; readonly text: string }[];
}

export class Cases {
  readonly #samples: Map<Mapping, object | undefined> = new Map();
  readonly #all: Map<Mapping, Case[]> = new Map();

  /** A new instance of a mapping's class. */
  sampleOf(mapping: Mapping): object | undefined {
    if (!this.#samples.has(mapping)) this.#samples.set(mapping, mapping.sample(undefined));
    return this.#samples.get(mapping);
  }

  /** Those that fit a value, the best first. With `isExact`, a plain object does not stand in for an instance. */
  of(given: Mapping, value: unknown, isExact: boolean): Case[] {
    if (!this.#all.has(given)) this.#all.set(given, casesOf(given, [], new Set()));
    const all = this.#all.get(given) as Case[];
    if (all.length === 1 && !isExact) return all;
    const made = originOf(value) && mappingOf(originOf(value) as NonNullable<ReturnType<typeof originOf>>);
    const rank = ({ mapping, says }: Case): number =>
      (says.every(({ field, text }) => (memberOf(Object(value), field.name) ?? text) === text) ? 0 : 2) +
      (mapping === made ? 0 : 1);
    return all.filter(({ mapping }) => this.#fits(mapping, value)).sort((a, b) => rank(a) - rank(b));
  }

  #fits(mapping: Mapping, value: unknown): boolean {
    const { makes, input, schema } = mapping;
    if (makes === 'text') return isLeaf(value) || schema?.isComposite === false;
    if (isLeaf(value) && !schema?.reshapes) return false;
    if (makes !== 'object') return true;
    if (!input) {
      const sample = this.sampleOf(mapping);
      return sample
        ? Object.getPrototypeOf(sample) === Object.getPrototypeOf(value)
        : mappingOf(originOf(value) ?? ({} as never)) === mapping;
    }
    const inverse = objectInputFor(schema, input, value);
    // The writer will say why there is no input.
    if (inverse.fault !== undefined) return true;
    if (!input.fields) return false;
    return schema?.discriminator === undefined
      ? hasFixedValues(input, inverse.input)
      : optionsFor(schema, inverse.input).some((option) => option.core === input);
  }
}

function optionsFor(union: Schema, value: unknown): Schema[] {
  const option = union.optionFor(value);
  return option ? [option, ...optionsFor(option, value)] : [];
}

/** Whether a value has no field that a schema lacks, and the value of each of its literals. */
function hasFixedValues(object: Schema, value: unknown): boolean {
  const fields = [...(object.fields ?? [])];
  return (
    Object.entries(Object(value)).every(([key, each]) => each === undefined || object.field(key)) &&
    fields.every(
      ([key, field]) =>
        field.kind !== 'literal' ||
        memberOf(Object(value), key) === undefined ||
        (memberOf(Object(value), key) === null && field.isNullable) ||
        field.conversion?.words.includes(String(memberOf(Object(value), key))) ||
        isDefault(field, memberOf(Object(value), key)),
    )
  );
}

function casesOf(mapping: Mapping, says: Case['says'], seen: Set<Mapping>): Case[] {
  const { choice } = mapping;
  if (!choice) return [{ mapping, says }];
  if (seen.has(mapping)) return [];
  const within = new Set(seen).add(mapping);
  const field = choice.selector ?? choice.selectorElement;
  const place = choice.selector ? 'attribute' : 'element';
  return choice.cases().flatMap((each) => {
    const words = field?.conversion.words.filter((word) => choice.caseFor?.(word) === each) ?? [];
    const ways = [
      ...(words.length === 0 || choice.caseFor?.(undefined) === each ? [says] : []),
      ...words.map((text): Case['says'] => [...says, { field: field as Field, place, text }]),
    ];
    return ways.flatMap((own) => casesOf(each, own, within));
  });
}
