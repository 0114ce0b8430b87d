import type { OpenElement } from '../dispatch/open-element.js';
import type { Run } from '../dispatch/run.js';
import { Code } from '../text/char-codes.js';
import { trimSpace } from '../text/characters.js';

/** What text can be converted to. */
export type ValueKind = 'string' | 'number' | 'integer' | 'boolean' | 'bigint' | 'date';

const INTEGER: RegExp = /^[+-]?\d+$/;
const NUMBER: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
const DATE: RegExp = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d))?$/;
const BOOLEANS: ReadonlyMap<string, boolean> = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

/** For each kind, what a message says that the value must be, and how to write one. */
const EXPECTED: Readonly<Record<ValueKind, readonly [must: string, help: string]>> = {
  string: ['text', 'write any text'],
  number: ['a number', 'write digits, as in 80 or 0.5, without a unit or separators, and below 2^53'],
  integer: ['a whole number', 'write digits, as in 80, without a unit or separators, and below 2^53'],
  boolean: ['true or false', 'write true or false; yes/no, on/off and 1/0 also work'],
  bigint: ['a whole number', 'write digits, without a unit or separators'],
  date: ['a date', 'write 2030-01-31, or a time with its zone: 2030-01-31T12:00:00Z'],
};

/** The kind that a field's initial value declares. A field that holds an object or a function has none. */
export function kindOf(initial: unknown): ValueKind | undefined {
  const type = typeof initial;
  if (type === 'number' || type === 'boolean' || type === 'bigint' || type === 'string') return type;
  if (initial === undefined || initial === null) return 'string';
  return initial instanceof Date ? 'date' : undefined;
}

/** The value of a text, or `undefined` if it is not exactly one of that kind. */
export function convert(text: string, kind: ValueKind): unknown {
  if (kind === 'string') return text;
  if (kind === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  const digits = kind === 'number' || kind === 'integer' ? fromDigits(text) : undefined;
  if (digits !== undefined) return digits;
  const trimmed = trimSpace(text);
  switch (kind) {
    case 'boolean':
      return BOOLEANS.get(trimmed.toLowerCase());
    case 'bigint':
      return INTEGER.test(trimmed) ? BigInt(trimmed) : undefined;
    case 'date':
      return toDate(trimmed);
    default:
      return toNumber(trimmed, kind === 'integer');
  }
}

/** How text becomes one kind of value. `must` ends the sentence "… must be". */
export function converterTo(kind: ValueKind): { convert(text: string): unknown; must: string; help: string } {
  const [must, help] = EXPECTED[kind];
  return { convert: (text) => convert(text, kind), must, help };
}

/** Converts an attribute's value or, without `attribute`, an element's text. Gives `undefined` once it has reported why not. */
export function convertAt(
  run: Run,
  element: OpenElement,
  attribute: string | undefined,
  text: string,
  kind: ValueKind,
): unknown {
  const value = convert(text, kind);
  if (value === undefined) run.invalid(element, attribute, text, ...EXPECTED[kind]);
  return value;
}

/** Most numbers are a few digits and nothing else. */
function fromDigits(text: string): number | undefined {
  if (text === '' || text.length > 9) return undefined;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - Code.Zero;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

function toNumber(text: string, whole: boolean): number | undefined {
  const value = Number(text);
  if (INTEGER.test(text)) return Number.isSafeInteger(value) ? value : undefined;
  const match = whole ? null : NUMBER.exec(text);
  return match && Math.abs(value) <= (match[1] ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER) ? value : undefined;
}

function toDate(text: string): Date | undefined {
  const day = DATE.exec(text)?.[1];
  const date = new Date(text);
  // Date turns 30 February into March.
  return day && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day) ? date : undefined;
}
