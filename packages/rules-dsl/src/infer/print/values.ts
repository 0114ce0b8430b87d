// The code for single values that need more than a schema of zod's, and for checks.
import type { Bound, Check, LexicalKind } from '../description.js';
import { literalOf, quoted } from './code.js';

const DECIMAL: string = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)`;

/** `typed` gives its text only in TypeScript. */
export const LEXICAL: Readonly<Record<LexicalKind, (typed: (text: string) => string) => string>> = {
  strictBoolean: () => `z.codec(z.string().trim().regex(/^(?:true|false|1|0)$/, 'must be true or false'), z.boolean(), {
  decode: (text) => text === 'true' || text === '1',
  encode: String,
})`,
  decimal: () => `z.codec(z.string().trim().regex(/^${DECIMAL}$/, 'must be a number'), z.number(), {
  decode: Number,
  encode: (value) => value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 }),
})`,
  double: (typed) => `z.codec(
  z.string().trim().regex(/^(?:${DECIMAL}(?:[eE][+-]?\\d+)?|-?INF|NaN)$/, 'must be a number'),
  z.custom${typed('<number>')}((value) => typeof value === 'number'),
  {
    decode: (text) => Number(text.replace('INF', 'Infinity')),
    encode: (value) => String(value).replace('Infinity', 'INF'),
  },
)`,
};

const BOUNDS: Readonly<Record<Bound, readonly [sign: string, ofNumber: string, ofTime: string]>> = {
  gt: ['>', 'more than', 'after'],
  gte: ['>=', 'at least', 'no earlier than'],
  lt: ['<', 'less than', 'before'],
  lte: ['<=', 'at most', 'no later than'],
};

const refine = (name: string, test: string, message: string): string =>
  `.refine((${name}) => ${test}, ${quoted(message)})`;

/** A time in milliseconds. One without a zone counts as UTC, on every machine. */
export const instantFunction = (
  typed: (text: string) => string,
): string => String.raw`function instantOf(text${typed(': string')})${typed(': number')} {
  const [, day = '2000-01-01', time = '00:00:00', zone = 'Z'] =
    /^(\d{4}(?:-\d\d(?!:)){0,2})?T?(\d\d:\d\d:[\d.]+)?(.+)?$/.exec(text) ?? [];
  return Date.parse([day, 'T', time, zone].join(''));
}`;

/** The call that adds a check. A codec has no methods for bounds. */
export function checkCall(check: Check, isCodec: boolean): string {
  switch (check.kind) {
    case 'regex':
      return `.regex(/${check.source}/u, ${quoted(check.message)})`;
    case 'replace':
      return String.raw`.overwrite((text) => text.replace(/[\t\r\n]/g, ' '))`;
    case 'collapse':
      return String.raw`.overwrite((text) => text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, ''))`;
    case 'numeric': {
      const [sign, words] = BOUNDS[check.bound];
      return refine('text', `Number(text) ${sign} ${Number(check.value)}`, `must be ${words} ${check.value}`);
    }
    case 'temporal': {
      const [sign, , words] = BOUNDS[check.bound];
      return refine(
        'text',
        `instantOf(text) ${sign} instantOf(${quoted(check.value)})`,
        `must be ${words} ${check.value}`,
      );
    }
    case 'totalDigits':
      return refine(
        'value',
        `Number(value.toPrecision(${check.value})) === value && Math.abs(value) < 1e${check.value}`,
        `must have at most ${check.value} digits`,
      );
    case 'fractionDigits':
      return refine(
        'value',
        `Number(value.toFixed(${Math.min(check.value, 100)})) === value`,
        `must have at most ${check.value} digits after the point`,
      );
    default: {
      const call = `${check.kind}(${literalOf(check.value)})`;
      return isCodec ? `.check(z.${call})` : `.${call}`;
    }
  }
}
