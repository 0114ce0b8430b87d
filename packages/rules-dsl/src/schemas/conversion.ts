import type { $ZodType } from 'zod/v4/core';
import { type Attributes, convert, EXPECTED, kindOf, listOf, nearest, trimSpace, type ValueKind } from '../core.js';
import { Check } from './check.js';
import { coreOf, definitionOf, requireSchema } from './inspect.js';
import { type Reference, referenceOf } from './ref.js';

/** How text becomes the input of a schema, or the value of a property. */
export interface Conversion {
  /** `undefined` if the text is not such a value. */
  convert(text: string, beside?: Attributes): unknown;
  /** Set if it is no more than the core's conversion to this kind. */
  readonly kind?: ValueKind | undefined;
  /** Ends the sentence "… must be". */
  readonly must: string;
  help(text: string): string | undefined;
  /** What is accepted: kinds of value, and fixed words. */
  readonly kinds: readonly ValueKind[];
  readonly words: readonly string[];
  /** Set if the text names another element. */
  readonly reference?: Reference | undefined;
}

const byKind: Map<ValueKind, Conversion> = new Map();
const bySchema: WeakMap<$ZodType, Conversion | undefined> = new WeakMap();

/** The conversion to a kind of value. */
export function conversionTo(kind: ValueKind): Conversion {
  const [must, help] = EXPECTED[kind];
  if (!byKind.has(kind))
    byKind.set(kind, {
      kind,
      convert: (text) => convert(text, kind),
      must,
      help: () => help,
      kinds: [kind],
      words: [],
    });
  return byKind.get(kind) as Conversion;
}

/** The conversion that a schema declares, unless its input is no single value. */
export function conversionOf(schema: $ZodType): Conversion | undefined {
  if (!bySchema.has(schema)) {
    // Entered first, so that a union that contains itself ends here.
    bySchema.set(schema, undefined);
    bySchema.set(schema, derive(coreOf(schema)));
  }
  return bySchema.get(schema);
}

/** Like `conversionOf`, for a schema that a user gave for a single value. */
export function requireConversion(schema: unknown, of: string): Conversion {
  const checked = requireSchema(schema, of);
  const conversion = conversionOf(checked);
  if (conversion) return conversion;
  throw new Error(
    `The schema of ${of} is for ${coreOf(checked)._zod.def.type}, which text cannot become: use z.string().transform(…)`,
  );
}

function derive(schema: $ZodType): Conversion | undefined {
  const definition = definitionOf(schema);
  switch (definition.type) {
    case 'number': {
      const formats = [definition, ...(definition.checks ?? []).map((check) => check._zod.def)].map((each) =>
        String(Reflect.get(each, 'format')),
      );
      return conversionTo(formats.some((format) => format.includes('int')) ? 'integer' : 'number');
    }
    case 'boolean':
    case 'bigint':
    case 'date':
    case 'string':
      return conversionTo(definition.type);
    case 'template_literal':
    case 'transform':
    case 'any':
    case 'unknown':
      return conversionTo('string');
    case 'custom':
      if (Reflect.get(schema._zod.bag, 'Class')) return undefined;
      return { ...conversionTo('string'), kind: undefined, reference: referenceOf(schema) };
    case 'enum':
    case 'literal':
      return choiceOf([...(schema._zod.values ?? [])].filter((value) => value !== undefined && value !== null));
    case 'union':
      return unionOf(definition.options.filter((option) => !/^(?:null|undefined)$/.test(definitionOf(option).type)));
    default:
      return undefined;
  }
}

function suggestWord(text: string, words: readonly string[]): string | undefined {
  const near = nearest(text, words);
  return near && `did you mean "${near}"?`;
}

function choiceOf(values: readonly unknown[]): Conversion {
  const words = values.map(String);
  return {
    convert: (text) =>
      values.find((value) => value === text) ??
      values.find((value) => value === convert(trimSpace(text), kindOf(value) ?? 'string')),
    must: listOf(words),
    help: (text) => suggestWord(text, words),
    kinds: [],
    words,
  };
}

/** The options are tried in the order declared. */
function unionOf(options: readonly $ZodType[]): Conversion | undefined {
  const conversions = options.map(conversionOf);
  if (!conversions.every((each) => each !== undefined && !each.reference)) return undefined;
  const all = conversions as Conversion[];
  const words = all.flatMap((each) => each.words);
  return {
    convert(text) {
      const values = all.map((each) => each.convert(text));
      const fits = values.findIndex(
        (value, i) => value !== undefined && Check.of(options[i] as $ZodType).mayAccept(value),
      );
      return values[fits] ?? values.find((value) => value !== undefined);
    },
    must: [...new Set(all.map((each) => each.must))].join(', or '),
    help: (text) => suggestWord(text, words),
    kinds: all.flatMap((each) => each.kinds),
    words,
  };
}

/** The conversion of the keys of a record or a map. */
export function keyConversionOf(schema: $ZodType): Conversion | undefined {
  const definition = definitionOf(coreOf(schema));
  return definition.type === 'record' || definition.type === 'map' ? conversionOf(definition.keyType) : undefined;
}
