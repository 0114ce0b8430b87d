// Where the parts of an element stand in the text of a well-formed document.
import type { Attribute, Parsed } from './element.js';

/** From one offset up to another. */
export type Span = readonly [from: number, to: number];

/** A `text` has no white space at its ends. An `include` is a tag that gave no element, which only those of XInclude do. */
export type Kind = 'newline' | 'space' | 'comment' | 'instruction' | 'cdata' | 'include' | 'entity' | 'text';

export interface Tags {
  readonly attributes: readonly Omit<Attribute, 'text'>[];
  /** The end of the last attribute, or of the name. */
  readonly attributesEnd: number;
  /** Between the two tags. There is none for `<a/>`. */
  readonly content: Span | undefined;
  readonly end: number;
}

/** A reference to an entity of the DTD. */
export const ENTITY: RegExp = /&(?!#|(?:amp|lt|gt|quot|apos);)[^;]*;/;

const ATTRIBUTE: RegExp = /([ \t\n]+)([^ \t\n=/>]+)([ \t\n]*=[ \t\n]*)("[^"]*"|'[^']*')/y;
const TOKEN: RegExp =
  /(\n)|([ \t]+)|(<!--[\s\S]*?-->)|(<\?[\s\S]*?\?>)|(<!\[CDATA\[[\s\S]*?\]\]>)|(<(?:[^"'>]+|"[^"]*"|'[^']*')*>)|[^<]*[^< \t\n]/g;
/** By the groups of `TOKEN`. */
const KINDS: readonly Kind[] = ['newline', 'space', 'comment', 'instruction', 'cdata', 'include'];

export function tagsOf({ source: { text }, offset, name, end }: Parsed): Tags {
  const attributes: Tags['attributes'][number][] = [];
  let attributesEnd = offset + 1 + name.length;
  ATTRIBUTE.lastIndex = attributesEnd;
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    const [, gap = '', attribute = '', equals = '', quoted = ''] = match;
    attributesEnd = ATTRIBUTE.lastIndex;
    const value = [attributesEnd - quoted.length + 1, attributesEnd - 1] as const;
    attributes.push({ name: attribute, gap, equals, quote: quoted[0] as string, head: [match.index, value[0]], value });
  }
  const opened = text.indexOf('>', attributesEnd) + 1;
  if (text[opened - 2] === '/') return { attributes, attributesEnd, content: undefined, end: opened };
  const closing = end?.offset as number;
  return { attributes, attributesEnd, content: [opened, closing], end: text.indexOf('>', closing) + 1 };
}

/** The offset after an element. */
export function endOf(element: Parsed): number {
  const { source, end, content } = element;
  return content.length > 0 ? source.text.indexOf('>', end?.offset) + 1 : tagsOf(element).end;
}

/** What stands between two elements. A text that refers to an entity is of the kind `entity`. */
export function tokensIn(text: string, [from, to]: Span): [Kind, Span][] {
  const between = text.slice(from, to);
  const tokens: [Kind, Span][] = [];
  // `matchAll` would copy the pattern at each call.
  for (let match = TOKEN.exec(between); match; match = TOKEN.exec(between)) {
    const kind = KINDS[match.indexOf(match[0], 1) - 1] ?? (ENTITY.test(match[0]) ? 'entity' : 'text');
    tokens.push([kind, [from + match.index, from + TOKEN.lastIndex]]);
  }
  return tokens;
}

/** The white space before an offset, if nothing else is before it on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  let at = offset;
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
  return at === 0 || text[at - 1] === '\n' ? text.slice(at, offset) : undefined;
}
