// How text becomes the input of a schema.
import type { $ZodRawIssue, $ZodType, ParsePayload } from 'zod/v4/core';
import type { Spot } from '../../bind/values/set-value.js';
import {
  type Attributes,
  converterTo,
  kindOf,
  listOf,
  nearest,
  RuleError,
  trimSpace,
  type ValueKind,
} from '../../core.js';
import { isAnyElement } from '../built-in/any-element.js';
import { faultOfPath, pathIn } from '../built-in/file-path.js';
import { quantityIn } from '../built-in/quantity.js';
import { hidesReference, namingOf, type Reference, referenceOf } from '../built-in/ref.js';
import { type Meta, metaOf } from '../meta.js';
import { survey } from '../purity.js';
import { coreOf, definitionOf, isLenient, isPreprocess, layersOf, valuesOf } from '../unwrap.js';
import { isInstanceCheck, messageOf, runAtOnce } from '../zod/internals.js';
import { flagOf, separatedOf } from './by-metadata.js';

/** How text becomes the input of a schema, or the value of a property. */
export interface Conversion {
  /** For a list with white space between its items, that of each. */
  readonly spaced?: Conversion | undefined;
  /** `undefined` if the text is not such a value. */
  convert(text: string, beside?: Attributes, spot?: Spot): unknown;
  /** Set if it is no more than the core's conversion, which runs no code of the user's. */
  readonly isPlain?: boolean;
  /** Ends the sentence "… must be". */
  readonly must: string;
  help(text: string, beside?: Attributes, spot?: Spot): string | undefined;
  /** The user's own message for a text that does not convert. */
  message?(text: string): string | undefined;
  /** What to hand to a `catch` or a `preprocess` in place of such a text, if not the text: something that the schema refuses. */
  readonly refused?: { readonly value: unknown };
  /** What is accepted: kinds of value, and fixed words. */
  readonly kinds: readonly ValueKind[];
  readonly words: readonly string[];
  /** And texts of these forms, as XML Schema writes them. */
  readonly patterns?: readonly string[];
  /** The least and the greatest number, as far as the schema's own checks say. */
  readonly bounds?: readonly Bound[];
  /** Set if the text names another element. */
  readonly reference?: Reference | undefined;
}

/** One end of a range of numbers. */
interface Bound {
  readonly side: 'min' | 'max';
  readonly value: unknown;
  readonly inclusive: boolean;
}

const byKind: Map<ValueKind, Conversion> = new Map();
const bySchema: WeakMap<$ZodType, Conversion | undefined> = new WeakMap();

/** The conversion to a kind of value. */
export function conversionTo(kind: ValueKind): Conversion {
  if (!byKind.has(kind)) {
    const { convert, must, help } = converterTo(kind);
    byKind.set(kind, { isPlain: true, convert, must, help: () => help, kinds: [kind], words: [] });
  }
  return byKind.get(kind) as Conversion;
}

/** The conversion that a schema declares, unless its input is no single value. */
export function conversionOf(zod: $ZodType): Conversion | undefined {
  if (!bySchema.has(zod)) {
    if (hidesReference(zod))
      throw new RuleError('A ref() takes a whole value of the file: it cannot follow a pipe, or be an item of a list');
    const fault = faultOfPath(zod, triesEachOption);
    if (fault) throw new RuleError(fault);
    // Entered first, so that a union that contains itself ends here.
    bySchema.set(zod, undefined);
    bySchema.set(zod, withWrappers(zod));
  }
  return bySchema.get(zod);
}

/** The value of a text or, for one that has none, what a schema is to refuse in its place. */
export function convertOrRefused(conversion: Conversion, text: string): unknown {
  return conversion.convert(text) ?? (conversion.refused ? conversion.refused.value : text);
}

/** Whether a union must try each option on its own reading of the text, since only the user's code can tell which fits. */
export function triesEachOption(zod: $ZodType): boolean {
  const definition = definitionOf(zod);
  // An exclusive union would count one text once for each reading.
  const isPlainUnion = definition.type === 'union' && Reflect.get(definition, 'inclusive') !== false;
  return isPlainUnion && definition.options.some((option) => !survey(option).isPure);
}

function withWrappers(zod: $ZodType): Conversion | undefined {
  if (isAnyElement(zod)) return undefined;
  const layers = layersOf(zod);
  const own = writtenForm(coreOf(zod), metaOf(layers));
  const anyText = { kinds: [...(own?.kinds ?? []), 'string'], words: own?.words ?? [] } as const;
  if (own?.reference) return withNaming(zod, own);
  // The function gets the text. What is still text after it is converted then.
  if (layers.some(isPreprocess)) return { ...conversionTo('string'), ...anyText };
  if (!own) return own;
  if (!layers.some(isLenient)) return { ...own, message: (text) => ownMessage(coreOf(zod), own, text) };
  return {
    ...own,
    ...anyText,
    isPlain: false,
    convert: (text, ...more) => own.convert(text, ...more) ?? convertOrRefused(own, text),
  };
}

/** What a reference's text converts to where a `preprocess` makes nothing of it. No XML can spell it. */
export const NO_NAME: string = '\0';

/** A reference's text becomes the name that is looked up. */
function withNaming(zod: $ZodType, own: Conversion): Conversion {
  const naming = namingOf(zod);
  const isCaught = layersOf(zod).some((layer) => definitionOf(layer).type === 'catch');
  return {
    ...own,
    ...(isCaught && { refused: { value: undefined } }),
    must: 'a name',
    help: () => undefined,
    convert(text) {
      let value: unknown = text;
      for (const each of naming) {
        const result = runAtOnce(each, value);
        if (result instanceof Promise) {
          result.catch(() => {});
          throw new RuleError('a preprocess before a ref() cannot be asynchronous');
        }
        if (result.issues.length > 0) return undefined;
        value = result.value;
      }
      if (value === undefined || value === null) return NO_NAME;
      return /^(?:string|number|bigint)$/.test(typeof value) ? String(value) : undefined;
    },
  };
}

function writtenForm(core: $ZodType, { flag, separator }: Meta): Conversion | undefined {
  const definition = definitionOf(core);
  if (separator && (definition.type === 'array' || definition.type === 'set')) {
    const item = conversionOf(definition.type === 'set' ? definition.valueType : definition.element);
    return item && separatedOf(item, separator, definition.type);
  }
  const own = derive(core);
  return own && flag && definition.type === 'boolean' ? flagOf(own) : own;
}

function derive(zod: $ZodType): Conversion | undefined {
  const definition = definitionOf(zod);
  const coerces = Reflect.get(definition, 'coerce') === true;
  switch (definition.type) {
    case 'number':
    case 'bigint': {
      const isWhole = [definition, ...checksOf(zod)].some(isIntegerFormat);
      const kind = definition.type === 'bigint' ? 'bigint' : isWhole ? 'integer' : 'number';
      return { ...conversionTo(kind), bounds: boundsOf(zod), ...(coerces && { refused: { value: Number.NaN } }) };
    }
    case 'boolean':
      // Coercion makes a boolean of anything, so there is nothing for it to refuse.
      return { ...conversionTo('boolean'), ...(coerces && { refused: { value: undefined } }) };
    case 'date':
      return coerces ? COERCED_DATE : conversionTo('date');
    case 'string':
      return quantityIn(zod) ?? pathIn(zod) ?? conversionTo('string');
    case 'template_literal':
    case 'transform':
    case 'any':
    case 'unknown':
      return conversionTo('string');
    case 'custom':
      if (isInstanceCheck(zod)) return undefined;
      return { ...conversionTo('string'), isPlain: false, reference: referenceOf(zod) };
    case 'enum':
    case 'literal':
      return choiceOf((valuesOf(zod) ?? []).filter((value) => value !== undefined && value !== null));
    case 'union':
      return unionOf(zod, definition.options);
    default:
      return undefined;
  }
}

/** Whatever `Date` reads, as in zod. A time without a zone is local. */
const COERCED_DATE: Conversion = {
  ...conversionTo('date'),
  convert(text) {
    const date = new Date(trimSpace(text));
    return Number.isNaN(date.getTime()) ? undefined : date;
  },
  kinds: ['date', 'string'],
};

const checksOf = (zod: $ZodType): object[] => (zod._zod.def.checks ?? []).map((check) => check._zod.def);
const isIntegerFormat = (definition: object): boolean => String(Reflect.get(definition, 'format')).includes('int');

function boundsOf(zod: $ZodType): Bound[] {
  return checksOf(zod).flatMap((definition): Bound[] => {
    const { check, value, inclusive = false } = definition as { check: string; value?: unknown; inclusive?: boolean };
    const side = check === 'greater_than' ? 'min' : check === 'less_than' ? 'max' : undefined;
    return side ? [{ side, value, inclusive }] : [];
  });
}

/** What the user's error maps say of the issue that zod would raise for a text. */
export function ownMessage(zod: $ZodType, { kinds }: Pick<Conversion, 'kinds'>, text: string): string | undefined {
  const { type } = definitionOf(zod);
  const number = kinds[0] === 'integer' ? conversionTo('number').convert(text) : undefined;
  const format = zod._zod.def.checks?.find((check) => isIntegerFormat(check._zod.def));
  const values = valuesOf(zod);
  const details =
    type === 'union'
      ? { code: 'invalid_union', errors: [] }
      : values
        ? { code: 'invalid_value', values }
        : { code: 'invalid_type', expected: number === undefined ? type : 'int' };
  const inst = (number !== undefined && format) || zod;
  const issue = { ...details, input: number ?? text, inst, schema: zod } as unknown as $ZodRawIssue;
  return messageOf(issue, '') || undefined;
}

function suggestWord(text: string, words: readonly string[]): string | undefined {
  const near = nearest(text, words);
  return near && `did you mean "${near}"?`;
}

/** The conversion to one of some fixed values. */
export function choiceOf(values: readonly unknown[]): Conversion {
  const words = values.map(String);
  return {
    convert: (text) =>
      values.find((value) => value === text) ??
      values.find((value) => value === conversionTo(kindOf(value) ?? 'string').convert(trimSpace(text))),
    must: listOf(words),
    help: (text) => suggestWord(text, words),
    kinds: [],
    words,
  };
}

/** The options are tried in the order declared. */
function unionOf(union: $ZodType, declared: readonly $ZodType[]): Conversion | undefined {
  const options = declared.filter(
    (option) => !/^(?:null|undefined|void|never)$/.test(definitionOf(coreOf(option)).type),
  );
  const conversions = options.map(conversionOf);
  if (!conversions.every((each) => each !== undefined && !each.reference)) return undefined;
  const all = conversions as Conversion[];
  const words = all.flatMap((each) => each.words);
  const isLate = triesEachOption(union);
  const pure = options.map((option) => (!isLate && survey(option).isPure ? option : undefined));
  const mayAccept = (value: unknown, i: number): boolean => {
    const option = pure[i];
    return value !== undefined && (!option || (runAtOnce(option, value) as ParsePayload).issues.length === 0);
  };
  return {
    convert(text, ...more) {
      const values = all.map((each) => each.convert(text, ...more));
      const first = values.find((value) => value !== undefined);
      return isLate && first !== undefined ? text : (values.find(mayAccept) ?? first);
    },
    must: [...new Set(all.map((each) => each.must))].join(', or '),
    help: (text) => suggestWord(text, words) ?? all.find((each) => each.patterns?.length)?.help(text),
    kinds: all.flatMap((each) => each.kinds),
    patterns: all.flatMap((each) => each.patterns ?? []),
    words,
  };
}
