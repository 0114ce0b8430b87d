// The XML Schema types of single values.
import { escapeXml, type ValueKind } from '../core.js';
import type { Conversion } from '../schemas/conversion/conversion.js';

const anyCase = (word: string): string => word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const restriction = (base: string, facets: readonly (readonly [string, unknown])[]): string =>
  `<xs:simpleType><xs:restriction base="xs:${base}">${facets.map(([name, value]) => `<xs:${name} value="${escapeXml(String(value))}"/>`).join('')}</xs:restriction></xs:simpleType>`;
const words = (all: readonly string[]): string =>
  restriction(
    'token',
    all.map((word) => ['enumeration', word]),
  );

const pattern = (source: string): string => restriction('token', [['pattern', source]]);

const VARIABLE: string = restriction('string', [['pattern', '[\\s\\S]*[$][{][\\s\\S]*']]);
const BLANK: string = restriction('token', [['length', 0]]);
const TRUTHS: ReadonlyMap<unknown, string> = new Map([
  [true, 'true|yes|on|1'],
  [false, 'false|no|off|0'],
]);
const DAY: string = '-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])';
const TIME: string = 'T([01][0-9]|2[0-4]):[0-5][0-9](:[0-5][0-9]([.][0-9]+)?)?(Z|[+\\-][0-2][0-9]:[0-5][0-9])';
/** Validators may refuse an `xs:integer` with more digits: the standard asks for 18, and libxml2 long had 24. */
const MOST_DIGITS: number = 24;

function membersFor(kind: ValueKind, { bounds = [] }: Conversion): string[] {
  if (kind === 'string') return [restriction('string', [])];
  // xs:dateTime needs seconds and a zone within 14 hours, and has no year 0.
  if (kind === 'date') return [restriction('date', []), pattern(`[0-9]{4}${DAY}${TIME}|0000${DAY}`)];
  // The two words are listed, so that editors offer them.
  if (kind === 'boolean') return [words(['true', 'false']), pattern(anyCase([...TRUTHS.values()].join('|')))];
  const isWhole = kind !== 'number';
  const usable = bounds.filter(({ value }) =>
    typeof value === 'bigint'
      ? String(value).length <= MOST_DIGITS
      : (isWhole ? Number.isSafeInteger : Number.isFinite)(value),
  );
  const [min, max] = ['min', 'max'].map((side) => usable.findLast((bound) => bound.side === side));
  // Bounds that cross would make the schema itself invalid.
  const ends = min && max && Number(min.value) > Number(max.value) ? [] : [min, max].filter((end) => end !== undefined);
  const isPoint = min?.value === max?.value;
  const facets = ends.map(
    ({ side, value, inclusive }) => [`${side}${inclusive || isPoint ? 'Inclusive' : 'Exclusive'}`, value] as const,
  );
  const signs = kind === 'bigint' ? [...(max ? [] : ['[+]?']), ...(min ? [] : ['-'])] : [];
  return [
    restriction(isWhole ? 'integer' : 'double', facets),
    ...signs.map((sign) => pattern(`${sign}[0-9]{${MOST_DIGITS},}`)),
  ];
}

/** The other spellings of the words that stand for a boolean or a number, which is seen from one such spelling. */
function spellingsOf({ words, convert }: Conversion): string[] {
  return words.flatMap((word) => {
    if (word === 'true' || word === 'false') {
      const truths = TRUTHS.get(convert(word.toUpperCase()));
      return truths ? [pattern(anyCase(truths))] : [];
    }
    const isNumeric = /^-?\d/.test(word) && /number|bigint/.test(typeof convert(word.replace(/\d/, '0$&')));
    return isNumeric ? [restriction('double', [['enumeration', word]])] : [];
  });
}

const takesAnyText = ({ kinds, spaced }: Conversion): boolean =>
  spaced ? takesAnyText(spaced) : kinds.includes('string');

const KIND_NAMES: Partial<Record<ValueKind, string>> = { string: 'text', bigint: 'integer' };
const MOST_NAMED_WORDS: number = 6;

/** What a value takes, in words. A validator's message has only the name of a union to say that with. */
function phrasesFor({ spaced, kinds, words, patterns = [], bounds = [], must }: Conversion): string[] {
  if (spaced) return [`list of ${phrasesFor(spaced).join(' or ')}`];
  const range = ['min', 'max'].flatMap((side) => {
    const end = bounds.findLast((bound) => bound.side === side && /^(?:number|bigint)$/.test(typeof bound.value));
    if (!end || Math.abs(Number(end.value)) >= Number.MAX_SAFE_INTEGER) return [];
    const [inclusive, exclusive] = side === 'min' ? ['from', 'above'] : ['up to', 'below'];
    return `${end.inclusive ? inclusive : exclusive} ${String(end.value).replace('-', 'minus ')}`;
  });
  return [
    ...words.map((word) => word || 'empty'),
    ...(patterns.length > 0 ? [must.replace(/^an? |,? (?:such as|like|as in) .*/g, '')] : []),
    ...kinds.map((kind) => [KIND_NAMES[kind] ?? kind, ...(/string|boolean|date/.test(kind) ? [] : range)].join(' ')),
  ];
}

/** A name in XML, as in `integer-from-1-up-to-65535`. */
function nameOf(values: readonly Conversion[], blank: boolean): string {
  if (values.some(takesAnyText)) return 'text';
  const phrases = [...new Set([...values.flatMap(phrasesFor), ...(blank || values.length === 0 ? ['empty'] : [])])];
  const some = phrases.length > MOST_NAMED_WORDS ? [...phrases.slice(0, MOST_NAMED_WORDS - 1), 'another'] : phrases;
  return some
    .join(' or ')
    .replace(/[^\w.]+/g, '-')
    .replace(/^(?![a-z_])/i, 'value-')
    .replace(/-+$/, '');
}

/** Names each simple type once. */
export class SimpleTypes {
  readonly #names: Map<string, string> = new Map();
  readonly #counts: Map<string, number> = new Map();

  /** The name of the type that takes any of the values, a `${…}`, and with `blank` only space too. */
  nameFor(values: readonly Conversion[], blank: boolean = false): string {
    const listed = [...new Set(values.flatMap(({ words }) => words))];
    if (listed.length === 0 && values.some(takesAnyText)) return 'xs:string';
    const members = new Set([
      ...(listed.length > 0 ? [words(listed)] : []),
      ...values.flatMap(spellingsOf),
      ...values.flatMap(({ patterns = [] }) => patterns.map(pattern)),
      ...values.flatMap((value) =>
        value.spaced && !takesAnyText(value)
          ? [`<xs:simpleType><xs:list itemType="${this.nameFor([value.spaced])}"/></xs:simpleType>`]
          : value.kinds.flatMap((kind) => membersFor(kind, value)),
      ),
      ...(values.length > 0 ? [VARIABLE] : []),
      ...(blank || values.length === 0 ? [BLANK] : []),
    ]);
    const union = [...members].map((member) => `      ${member}`).join('\n');
    if (!this.#names.has(union)) {
      // Those of complex types end in a dot and a number.
      const name = nameOf(values, blank).replace(/\.(?=\d+$)/, '_');
      const count = (this.#counts.get(name) ?? 0) + 1;
      this.#counts.set(name, count);
      this.#names.set(union, count > 1 ? `${name}--${count}` : name);
    }
    return this.#names.get(union) as string;
  }

  declarations(): string[] {
    return [...this.#names].map(
      ([union, name]) =>
        `  <xs:simpleType name="${name}">\n    <xs:union>\n${union}\n    </xs:union>\n  </xs:simpleType>`,
    );
  }
}
