// The simple types that XML Schema has of itself.
import { NAME_PART, NAME_START } from './pattern.js';

export interface BuiltIn {
  readonly name: string;
  /** What its values are. A `time` is a string that stands for a point in time. */
  readonly kind: 'string' | 'time' | 'name' | 'boolean' | 'integer' | 'long' | 'decimal' | 'double';
  /** The texts that it takes, and the words for that. */
  readonly form?: readonly [source: string, must: string];
  readonly min?: bigint | undefined;
  readonly max?: bigint | undefined;
}

const { raw } = String;
const ZONE: string = raw`(?:Z|[+-](?:0\d|1[0-3]):[0-5]\d|[+-]14:00)?`;
const YEAR: string = raw`-?(?!0000)(?:[1-9]\d{4,}|\d{4})`;
const MONTH: string = '(?:0[1-9]|1[0-2])';
const DAY: string = raw`(?:0[1-9]|[12]\d|3[01])`;
const MONTH_DAY: string = `(?!02-3|(?:0[469]|11)-31)${MONTH}-${DAY}`;
const FOURTH: string = '(?:0[48]|[2468][048]|[13579][26])';
const DATE: string = raw`${YEAR}(?:(?!-02-29)|(?<=${FOURTH}|(?:00|${FOURTH})00))-${MONTH_DAY}`;
const TIME: string = raw`(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)`;
const DURATION: string = raw`-?P(?=.)(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:(?:\d+(?:\.\d*)?|\.\d+)S)?)?`;
const DECIMAL: string = raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)`;
const LOCAL_NAME: BuiltIn['form'] = [`[${NAME_START}][${NAME_PART}]*`, 'a name without a colon'];
const WHOLE: BuiltIn['form'] = [raw`[+-]?\d+`, 'a whole number'];
const DOUBLE: BuiltIn['form'] = [raw`${DECIMAL}(?:[eE][+-]?\d+)?|-?INF|NaN`, 'a number'];

type Entry = Omit<BuiltIn, 'name'>;

const text = (source: string, must: string): Entry => ({ kind: 'string', form: [source, must] });
const time = (source: string, must: string): Entry => ({ kind: 'time', form: [source + ZONE, must] });
const whole = (min?: bigint, max?: bigint): Entry => ({ kind: 'integer', form: WHOLE, min, max });
const signed = (bits: bigint): Entry => whole(-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n);
const unsigned = (bits: bigint): Entry => whole(0n, 2n ** bits - 1n);

const ENTRIES: Readonly<Record<string, Entry>> = {
  anySimpleType: { kind: 'string' },
  anyAtomicType: { kind: 'string' },
  string: { kind: 'string' },
  normalizedString: { kind: 'string' },
  token: { kind: 'string' },
  anyURI: { kind: 'string' },
  language: text(raw`[a-zA-Z]{1,8}(?:-[a-zA-Z\d]{1,8})*`, 'a language, such as en or pt-BR'),
  Name: text(`[${NAME_START}:][${NAME_PART}:]*`, 'a name'),
  NMTOKEN: text(`[${NAME_PART}:]+`, 'one word of letters, digits and . - _ :'),
  NCName: { kind: 'string', form: LOCAL_NAME },
  ID: { kind: 'string', form: LOCAL_NAME },
  IDREF: { kind: 'string', form: LOCAL_NAME },
  ENTITY: { kind: 'string', form: LOCAL_NAME },
  QName: { kind: 'name' },
  NOTATION: { kind: 'name' },
  hexBinary: text(raw`(?:[\da-fA-F]{2})*`, 'pairs of hexadecimal digits'),
  base64Binary: text(raw`(?=(?:(?:[^ ] ?){4})*$)[A-Za-z\d+\/ ]*(?:[AEIMQUYcgkosw048] ?=|[AQgw] ?= ?=)?`, 'Base64'),
  duration: text(DURATION, 'a duration, such as P1D or PT1H30M'),
  yearMonthDuration: text(`(?!.*[DT])${DURATION}`, 'a duration, such as P1Y6M'),
  dayTimeDuration: text(`(?![^T]*[YM])${DURATION}`, 'a duration, such as P1D or PT1H30M'),
  dateTime: time(`${DATE}T${TIME}`, 'a time, such as 2030-01-31T12:00:00Z'),
  dateTimeStamp: time(`${DATE}T${TIME}(?=[Z+-])`, 'a time with its zone, such as 2030-01-31T12:00:00Z'),
  date: time(DATE, 'a date, such as 2030-01-31'),
  time: time(TIME, 'a time of day, such as 12:00:00'),
  gYearMonth: time(`${YEAR}-${MONTH}`, 'a month, such as 2030-01'),
  gYear: time(YEAR, 'a year, such as 2030'),
  gMonthDay: text(`--${MONTH_DAY}${ZONE}`, 'a day of the year, such as --01-31'),
  gMonth: text(`--${MONTH}${ZONE}`, 'a month, such as --01'),
  gDay: text(`---${DAY}${ZONE}`, 'a day of the month, such as ---31'),
  boolean: { kind: 'boolean', form: ['true|false|1|0', 'true or false'] },
  decimal: { kind: 'decimal', form: [DECIMAL, 'a number'] },
  double: { kind: 'double', form: DOUBLE },
  float: { kind: 'double', form: DOUBLE },
  integer: whole(),
  nonNegativeInteger: whole(0n),
  positiveInteger: whole(1n),
  nonPositiveInteger: whole(undefined, 0n),
  negativeInteger: whole(undefined, -1n),
  long: { ...signed(64n), kind: 'long' },
  int: signed(32n),
  short: signed(16n),
  byte: signed(8n),
  unsignedLong: { ...unsigned(64n), kind: 'long' },
  unsignedInt: unsigned(32n),
  unsignedShort: unsigned(16n),
  unsignedByte: unsigned(8n),
};

export const BUILT_IN: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries(ENTRIES).map(([name, entry]) => [name, { name, ...entry }]),
);

/** The lists, each with the type of its items. */
export const BUILT_IN_LISTS: ReadonlyMap<string, string> = new Map([
  ['NMTOKENS', 'NMTOKEN'],
  ['IDREFS', 'IDREF'],
  ['ENTITIES', 'ENTITY'],
]);
