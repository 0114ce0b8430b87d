// What durations and sizes share: a text of numbers with units, which stands for a whole number.
import type { ZodCodec, ZodInt, ZodString } from 'zod';
import type { $ZodType } from 'zod/v4/core';
import { trimSpace } from '../../core.js';
import type { Conversion } from '../conversion/conversion.js';
import { codec, int, string } from '../zod/classic.js';

/** How one kind of quantity is written. */
export interface Notation {
  /** Ends the sentence "… must be". */
  readonly must: string;
  /** What the result counts, in the plural. */
  readonly counts: string;
  readonly units: ReadonlyMap<string, number>;
  /** The forms but for `0`, with no more than one space in a row. It must mean the same to JavaScript and XML Schema. */
  readonly pattern: string;
  /** The units that a bare number most likely lacks. */
  readonly usual: readonly string[];
  /** The units that may be meant by a word. */
  meantBy(word: string): readonly string[];
  write(value: number): string;
}

export type Quantity = ZodCodec<ZodString, ZodInt>;

const DECIMALS: number = 50;
const SCALE: bigint = 10n ** BigInt(DECIMALS);
const TERM: RegExp = /(\d+)(?:\.(\d+))? ?([a-z]+)/gi;
/** No longer text gets a suggestion. */
const LONGEST: number = 60;

/** A number and the space that may follow it, for a `pattern`. */
export const NUMBER: string = `[0-9]{1,${DECIMALS}}([.][0-9]{1,${DECIMALS}})? ?`;

/** By the codec's input, which zod keeps when it copies a schema for `.meta()` or `.refine()`. */
const conversions: WeakMap<$ZodType, Conversion> = new WeakMap();

/** The conversion for the input of a quantity. It only checks the text, which the codec then reads. */
export const quantityIn = (input: $ZodType): Conversion | undefined => conversions.get(input);

const tidy = (text: string): string => trimSpace(text).replace(/[ \t\r\n]+/g, ' ');

/** The schema for a notation. */
export function quantity(notation: Notation): Quantity {
  const { must, counts, units, pattern, write } = notation;
  const form = new RegExp(`^(?:0|${pattern})$`);

  /** The value; or why a text of the right form has none; or `undefined` for another form. */
  const read = (written: string): number | string | undefined => {
    const text = tidy(written);
    if (text === '' || !form.test(text)) return undefined;
    let sum = 0n;
    for (const [, whole, decimals = '', unit = ''] of text.matchAll(TERM))
      sum += BigInt(whole + decimals.padEnd(DECIMALS, '0')) * BigInt(units.get(unit) as number);
    if (sum / SCALE > Number.MAX_SAFE_INTEGER) return `the most is ${Number.MAX_SAFE_INTEGER} ${counts}`;
    return sum % SCALE === 0n ? Number(sum / SCALE) : `it must come to a whole number of ${counts}`;
  };
  const isValid = (text: string): boolean => typeof read(text) === 'number';
  const help = (text: string): string => String(read(text) ?? adviceFor(tidy(text), notation, isValid));

  const input = string();
  const convert = (text: string): string | undefined => (isValid(text) ? text : undefined);
  conversions.set(input, { convert, must, help, kinds: [], words: [], patterns: [`0|${pattern}`] });
  return codec(input, int().nonnegative(), {
    decode(text, { issues }) {
      const value = read(text);
      if (typeof value === 'number') return value;
      const params = { code: 'invalid-value', help: help(text) };
      issues.push({ code: 'custom', input: text, message: `must be ${must}`, params });
      return 0;
    },
    encode: (value) => (value === 0 ? '0' : write(value)),
  });
}

function adviceFor(text: string, { units, usual, meantBy }: Notation, isValid: (text: string) => boolean): string {
  const general = `the units are ${[...units.keys()].join(', ')}`;
  if (text.length > LONGEST) return general;
  if (/^-\d/.test(text)) return 'it cannot be negative';
  // A comma before three digits may be a decimal one, or set off thousands.
  const pointed = text.replace(/(?<=\d),(?=\d{1,2}(?!\d))/g, '.').replace(/^\./, '0.');
  const either = (texts: readonly string[]): string =>
    [...new Set(texts)]
      .filter(isValid)
      .map((each) => `"${each}"`)
      .join(' or ');
  if (/^[\d.]+$/.test(pointed)) {
    const examples = either(usual.map((unit) => pointed + unit));
    return examples ? `add a unit, as in ${examples}` : general;
  }
  const meant = either([0, -1].map((i) => pointed.replace(/[a-z]+/gi, (word) => meantBy(word).at(i) ?? word)));
  return meant ? `did you mean ${meant}?` : general;
}
