// Checks of the markup that may stand both in content and in a DOCTYPE.
import type { Fatal } from '../diagnostics/diagnostic.js';
import { characterOf, isSpace, nameAt } from '../text/characters.js';
import type { ParsedText } from './parsed-text.js';
import { readName } from './tokenizers/names.js';

const NUMERIC: RegExp = /#[0-9]+|#x[0-9a-fA-F]+/y;

/** What opens a section that may hold a `<`, what closes it, and how many characters tell whether it does so rightly. */
const SECTIONS: readonly (readonly [opener: string, closer: string, length: number])[] = [
  ['<!--', '--', 3],
  ['<![CDATA[', ']]>', 3],
  ['<?', '?>', 2],
];

/** Whether the markup at `start`, of which no token could be made, may go on beyond `end`. */
export function isUnfinished(text: string, start: number, end: number): boolean {
  const section = SECTIONS.find(([opener]) => text.startsWith(opener, start));
  if (!section) return isWithinTag(text, start, end);
  const [opener, closer, length] = section;
  const at = text.indexOf(closer, start + opener.length);
  return at < 0 || at + length > end;
}

/** No tag holds a `<`, and none a `>` outside its quotes. */
function isWithinTag(text: string, start: number, end: number): boolean {
  let quote: string | undefined;
  for (let at = start + 1; at < end; at++) {
    const character = text[at];
    if (character === '<' || (character === '>' && !quote)) return false;
    if (character === quote) quote = undefined;
    else if (character === '"' || character === "'") quote ??= character;
  }
  return true;
}

/** Checks the comment at `start`, and gives the offset after it. */
export function commentEnd(parsedText: ParsedText, start: number): number {
  const { text } = parsedText;
  const dashes = text.indexOf('--', start + 4);
  if (dashes < 0 || dashes + 2 >= text.length)
    throw parsedText.malformed(start, 'this comment is never closed', 'end it with -->');
  if (text[dashes + 2] === '>') return dashes + 3;
  if (text.startsWith('<!', dashes - 2)) {
    const help = 'comments do not nest: end the outer comment with --> before this one, or remove the inner one';
    throw parsedText.malformed(dashes - 2, 'a comment starts inside a comment', help);
  }
  throw parsedText.malformed(dashes, 'a comment cannot hold "--"', 'write "- -", or end the comment here with -->');
}

/** Checks the processing instruction at `start`, and gives the offset after it. */
export function instructionEnd(parsedText: ParsedText, start: number): number {
  const { text } = parsedText;
  const target = nameAt(text, start + 2);
  const after = start + 2 + target.length;
  if (target === '') throw parsedText.malformed(start + 2, 'a name must follow "<?"');
  if (target.toLowerCase() === 'xml') {
    if (start === 0)
      throw parsedText.malformed(start, 'this XML declaration is not valid', 'write <?xml version="1.0"?>');
    const help = 'remove whatever stands before it, blank lines and spaces too, or remove the declaration';
    throw parsedText.malformed(start, 'the XML declaration must be at the very start of the file', help);
  }
  const end = text.indexOf('?>', after);
  if (end < 0) throw parsedText.malformed(start, 'this processing instruction is never closed', 'end it with ?>');
  if (end > after && !isSpace(text.charCodeAt(after)))
    throw parsedText.malformed(after, 'expected a space or "?>" here');
  parsedText.checkName(start + 2, target, 'processing instruction');
  return end + 2;
}

/** Checks the reference at `start`, and gives what stands between its `&` and `;`. */
export function referenceAt(parsedText: ParsedText, start: number): string {
  const { text } = parsedText;
  const word = readName(text, start + 1);
  NUMERIC.lastIndex = start + 1;
  const name = word === '' ? NUMERIC.exec(text)?.[0] : word;
  if (name === undefined || text[start + 1 + name.length] !== ';')
    throw parsedText.malformed(start, 'a bare "&" is not allowed', 'write &amp; for an ampersand, also in a URL');
  return name;
}

/** The character of the reference `&#…;` at `start`. */
export function characterAt(parsedText: ParsedText, start: number, reference: string): string {
  const character = characterOf(reference);
  if (character !== undefined) return character;
  throw parsedText.malformed(
    start,
    `${parsedText.quote(start, `&${reference};`)} stands for a character that XML does not allow`,
  );
}

/** The exception for a character that XML forbids. */
export function illegalCharacter(parsedText: ParsedText, offset: number): Fatal {
  const code = parsedText.text.charCodeAt(offset);
  const name = parsedText.quote(offset, `U+${code.toString(16).toUpperCase().padStart(4, '0')}`);
  const help = code === 0 ? 'remove it; if the file is UTF-16, pass its bytes and not a string' : 'remove it';
  return parsedText.malformed(offset, `the character ${name} is not allowed in XML`, help);
}
