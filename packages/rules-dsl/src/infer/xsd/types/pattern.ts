// Translates a regular expression of XML Schema into one of JavaScript, for the flag `u`.

import { type Piece, sourceOf } from './pattern-source.js';

const ANY: string = String.raw`[^\r\n]`;

/** Some characters: what stands between brackets for them, or with `isNegated` for all others. */
interface CharacterSet {
  readonly inner: string;
  readonly isNegated: boolean;
}

export const NAME_START: string = String.raw`\p{L}\p{Nl}_`;
export const NAME_PART: string = String.raw`\p{L}\p{Nl}\p{Nd}\p{M}_.\u{b7}\-`;

/** A capital stands for all other characters. */
const SHORTHANDS: Readonly<Record<string, CharacterSet>> = {
  s: { inner: String.raw` \t\r\n`, isNegated: false },
  d: { inner: String.raw`\p{Nd}`, isNegated: false },
  w: { inner: String.raw`\p{P}\p{Z}\p{C}`, isNegated: true },
  i: { inner: `${NAME_START}:`, isNegated: false },
  c: { inner: `${NAME_PART}:`, isNegated: false },
};
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** JavaScript knows Unicode's categories, but not its blocks. Each of these runs up to the next. */
const BLOCKS: readonly string[] =
  `0 BasicLatin 80 Latin-1Supplement 100 LatinExtended-A 180 LatinExtended-B 250 IPAExtensions
  2b0 SpacingModifierLetters 300 CombiningDiacriticalMarks 370 Greek 400 Cyrillic 500 CyrillicSupplement 530 Armenian 590 Hebrew
  600 Arabic 700 - 900 Devanagari 980 - e00 Thai e80 - 1e00 LatinExtendedAdditional 1f00 GreekExtended 2000 GeneralPunctuation
  2070 SuperscriptsandSubscripts 20a0 CurrencySymbols 20d0 - 2100 LetterlikeSymbols 2150 NumberForms 2190 Arrows
  2200 MathematicalOperators 2300 - 3000 CJKSymbolsandPunctuation 3040 Hiragana 30a0 Katakana 3100 - 4e00 CJKUnifiedIdeographs
  a000 - ac00 HangulSyllables d7a4 - ff00 HalfwidthandFullwidthForms fff0 -`.split(/\s+/);

function propertyOf(name: string): string {
  if (/^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/.test(name)) return `\\p{${name}}`;
  const at = /^Is[A-Z]/.test(name) ? BLOCKS.indexOf(name.slice(2)) : -1;
  if (at < 0) throw new SyntaxError(`\\p{${name}} is not known`);
  return `\\u{${BLOCKS[at - 1]}}-\\u{${(Number.parseInt(BLOCKS[at + 1] as string, 16) - 1).toString(16)}}`;
}

function escaped(character: string, special: RegExp): string {
  if (special.test(character)) return `\\${character}`;
  return /[ -~\p{L}\p{N}]/u.test(character) ? character : `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

const outside = (character: string): string => escaped(character, /[$^\\.*+?()[\]{}|/]/);
const inside = (character: string): string => escaped(character, /[\\\][^/-]/);
const bracketed = ({ inner, isNegated }: CharacterSet): string => `[${isNegated ? '^' : ''}${inner}]`;

/** The source for what matches a pattern, without anchors. Throws a `SyntaxError` for one that is wrong. */
export function translatePattern(pattern: string): string {
  const rest = [...pattern].reverse();
  const next = (): string => {
    if (rest.length === 0) throw new SyntaxError('it ends too early');
    return rest.pop() as string;
  };
  const take = (character: string): boolean => rest.at(-1) === character && rest.pop() !== undefined;
  const upTo = (end: string): string => (take(end) ? '' : next() + upTo(end));

  const afterBackslash = (): string | CharacterSet => {
    const letter = next();
    const [lower, isCapital] = [letter.toLowerCase(), /[A-Z]/.test(letter)];
    const set = lower === 'p' && take('{') ? { inner: propertyOf(upTo('}')), isNegated: false } : SHORTHANDS[lower];
    if (set) return { ...set, isNegated: set.isNegated !== isCapital };
    if (/[\p{L}\d]/u.test(letter) && !CONTROLS[letter]) throw new SyntaxError(`\\${letter} is not known`);
    return CONTROLS[letter] ?? letter;
  };
  const member = (): string | CharacterSet => (take('\\') ? afterBackslash() : next());

  const characterClass = (): string => {
    const isNegated = take('^');
    const negated: string[] = [];
    let [inner, minus] = ['', ''];
    while (!take(']')) {
      if (rest.at(-2) === '[' && take('-') && take('[')) {
        minus = `(?!${characterClass()})`;
        continue;
      }
      const first = member();
      if (typeof first !== 'string' && first.isNegated) negated.push(bracketed(first));
      else if (typeof first !== 'string') inner += first.inner;
      else if (/^[^[\]]$/u.test(rest.at(-2) ?? '') && take('-')) {
        const last = member();
        if (typeof last !== 'string') throw new SyntaxError('a range must end in one character');
        inner += `${inside(first)}-${inside(last)}`;
      } else inner += inside(first);
    }
    if (negated.length === 0)
      return minus ? `(?:${minus}${bracketed({ inner, isNegated })})` : bracketed({ inner, isNegated });
    // Unlike a group, a lookahead is not tried again for each set that has the character.
    return `(?:${minus}(?${isNegated ? '!' : '='}${[...(inner ? [`[${inner}]`] : []), ...negated].join('|')})[\\s\\S])`;
  };

  const atom = (): Piece => {
    const character = next();
    if (character === '(') {
      const group = branches();
      if (!take(')')) throw new SyntaxError('a parenthesis is not closed');
      return { body: group, count: '' };
    }
    if ('?*+'.includes(character)) throw new SyntaxError(`there is nothing before ${character} to repeat`);
    const each = character === '\\' ? afterBackslash() : character;
    const body =
      typeof each !== 'string'
        ? bracketed(each)
        : character === '['
          ? characterClass()
          : character === '.'
            ? ANY
            : outside(each);
    return { body, count: '' };
  };
  const count = (): string => {
    if (/\d/.test(rest.at(-2) ?? '') && take('{')) return `{${upTo('}')}}`;
    return /^[?*+]$/.test(rest.at(-1) ?? '') ? next() : '';
  };
  const branches = (): Piece[][] => {
    const all: Piece[][] = [[]];
    while (rest.length > 0 && rest.at(-1) !== ')') {
      if (take('|')) all.push([]);
      else all.at(-1)?.push({ ...atom(), count: count() });
    }
    return all;
  };

  const source = sourceOf(branches());
  try {
    new RegExp(source + rest.join(''), 'u');
  } catch {
    throw new SyntaxError('it is no regular expression');
  }
  return source;
}
