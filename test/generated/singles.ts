// The kinds of single value: a schema's code, samples as `[input, ...spellings]`, and a text that is wrong, if there is one.
import { takesInheritedKeys } from './old-zod.js';

const INHERITED_KEY = takesInheritedKeys ? 'constructor' : 'valueOf';
const words = (...all) => all.map((word) => [word, word]);
const TEXTS = words('a', '', 'two  words', '<&>"\'', 'é😀', 'x\n\ty', ']]>', '${not}', '%d{HH}', '12', 'true');
const TRUE = [true, 'true', 'yes', 'On', '1'];
const FALSE = [false, 'false', 'NO', 'off', ' 0 '];
const HUGE = 10n ** 40n;
const NOON = new Date('2030-01-31T12:00:00Z');

export const SINGLES = [
  { code: 'z.string()', samples: TEXTS },
  { code: 'z.string().toUpperCase().min(1)', samples: words('a', 'Bc'), wrong: '' },
  { code: 'z.string().refine((v) => v !== "bad")', samples: TEXTS, wrong: 'bad' },
  { code: 'z.unknown()', samples: TEXTS },
  { code: 'z.email()', samples: words('a@b.example'), wrong: 'a' },
  { code: 'z.templateLiteral([z.int(), "px"])', samples: words('12px'), wrong: 'px' },
  { code: 'z.stringbool()', samples: words('enabled', 'n'), wrong: 'perhaps' },
  { code: 'z.string().transform(Number).pipe(z.int())', samples: words('0x10', '3'), wrong: '1.5' },
  { code: 'z.codec(z.string(), z.int(), { decode: Number, encode: String })', samples: words('7'), wrong: '1.5' },
  {
    code: 'z.int()',
    samples: [
      [0, '0'],
      [-7, '-7', ' -007 '],
      [2 ** 53 - 1, '+9007199254740991'],
    ],
    wrong: '1.5',
  },
  {
    code: 'z.int().min(1).lt(100)',
    samples: [
      [1, '1', '+1'],
      [99, '99'],
    ],
    wrong: '100',
  },
  {
    code: 'z.number()',
    samples: [
      [0.5, '0.5', '.5', '5E-1'],
      [80, '80', '80.', '+8e1'],
    ],
    wrong: '8O',
  },
  { code: 'z.coerce.number().positive()', samples: [[1e-7, '1e-7', '0.0000001']], wrong: '0' },
  {
    code: 'z.bigint()',
    samples: [
      [1n, '1', '+01'],
      [HUGE, `${HUGE}`],
      [-HUGE, `-${HUGE}`],
    ],
    wrong: '1n',
  },
  {
    code: `z.bigint().min(0n).max(${HUGE}n)`,
    samples: [
      [0n, '0'],
      [HUGE, `${HUGE}`],
    ],
    wrong: '-1',
  },
  { code: 'duration()', samples: words('1h30m', '0'), wrong: '30' },
  { code: 'byteSize()', samples: words('10MB', '1KiB'), wrong: '10' },
  { code: 'z.boolean()', samples: [TRUE, FALSE], wrong: 'ture' },
  {
    code: 'z.date()',
    samples: [
      [new Date('2030-01-31'), '2030-01-31', ' 2030-01-31 '],
      [NOON, '2030-01-31T12:00:00.000Z', '2030-01-31T12:00Z', '2030-01-31T13:30+01:30', '2030-02-01T03:00:00+15:00'],
    ],
    wrong: '2030-02-30',
  },
  {
    code: 'z.coerce.date()',
    samples: [
      [NOON, '2030-01-31T12:00Z'],
      [new Date('2030-01-31T12:00:00'), '2030-01-31T12:00:00'],
    ],
    wrong: 'soon',
  },
  { code: 'z.enum(["low", "very  high", "<"])', samples: words('low', 'very  high', '<'), wrong: 'mid' },
  {
    code: 'z.enum({ One: 1, Half: 0.5 })',
    samples: [
      [1, '1', '+1', '1.0'],
      [0.5, '.50'],
    ],
    wrong: '2',
  },
  { code: 'z.literal(true)', samples: [TRUE], wrong: 'no' },
  { code: 'z.literal([false, -3n, "off?"])', samples: [FALSE, [-3n, '-3', '-03'], ...words('off?')], wrong: '3' },
  { code: 'z.union([z.int(), z.literal("auto")])', samples: [[4, '4', '+4'], ...words('auto')], wrong: 'aut0' },
  { code: 'z.union([z.int().max(9), z.string()])', samples: [[4, '4'], ...words('10', 'a')] },
  { code: 'z.union([z.int().refine((v) => v < 9), z.string()])', samples: [[4, '4'], ...words('10', 'a')] },
  { code: 'z.union([z.date(), z.boolean(), z.null()])', samples: [TRUE, [NOON, '2030-01-31T12:00Z']], wrong: '2' },
];

/** The kinds of key, with as many samples as a record may have entries. */
export const KEYS = [
  { code: 'z.string()', samples: words('k', INHERITED_KEY, 'a b', 'toString') },
  { code: 'z.string().toUpperCase()', samples: words('k', 'l', 'm', 'n') },
  {
    code: 'z.int()',
    samples: [
      [1, '1', '+1'],
      [2, '02'],
      [3, '3'],
      [40, '40'],
    ],
  },
];

/** Keys that can be the names of elements. */
export const NAME_KEYS = { code: 'z.string()', samples: words('k', INHERITED_KEY, 'a.B-c', 'toString') };

/** The code for a sample's input. */
export function codeOf(input) {
  if (Array.isArray(input)) return `[${input.map(codeOf)}]`;
  if (input instanceof Date) return `new Date(${input.getTime()})`;
  return typeof input === 'bigint' ? `${input}n` : JSON.stringify(input);
}
