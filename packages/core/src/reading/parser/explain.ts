// A tokenizer only stops at wrong markup. This looks again, to say exactly where it is wrong and how to mend it.
import type { Fatal } from '../../diagnostics/diagnostic.js';
import { nameAt, skipSpace } from '../../text/characters.js';
import type { Entities } from '../entities.js';
import { instructionEnd } from '../markup.js';
import type { ParsedText } from '../parsed-text.js';
import type { OpenTags } from './open-tags.js';

const CURLY: RegExp = /[\u2018\u2019\u201c-\u201e\u2033\xab\xbb]/;
const CONFLICT: RegExp = /(?<=^|\n)(?:<{7}|={7}|>{7}|\|{7})(?![^ \n])/y;

/** The exception for a merge conflict's marker, if one starts at `offset`. */
function conflictAt(parsedText: ParsedText, offset: number): Fatal | undefined {
  CONFLICT.lastIndex = offset;
  if (!CONFLICT.test(parsedText.text)) return undefined;
  return parsedText.malformed(
    offset,
    'the file holds a merge conflict marker',
    'resolve the conflict, and remove the <<<<<<<, ======= and >>>>>>> lines',
  );
}

/** The exception for text at `offset`, which is not within the top element. */
export function textOutside(parsedText: ParsedText, offset: number, { sawRoot }: OpenTags): Fatal {
  const isPath = !sawRoot && /^[^<\n]*\.xml$/i.test(parsedText.text);
  const help = isPath ? 'this looks like a path: pass it to load, not to parse' : 'remove it, or put it in a comment';
  return (
    conflictAt(parsedText, offset) ??
    parsedText.malformed(offset, `text cannot stand ${sawRoot ? 'after' : 'before'} the top element`, help)
  );
}

/** Throws the first fault of the markup at `start`. Elements from depth `floor` on were opened in this text. */
export function explainMarkup(
  parsedText: ParsedText,
  start: number,
  entities: Entities,
  open: OpenTags,
  floor: number,
): never {
  const { text } = parsedText;
  const sees = (literal: string): boolean => text.startsWith(literal, start);
  if (sees('<?')) instructionEnd(parsedText, start);
  else if (sees('</')) explainEndTag(parsedText, start, open, floor);
  else if (sees('<![CDATA['))
    throw parsedText.malformed(start, 'this CDATA section is never closed', 'end it with ]]>');
  else if (sees('<!DOCTYPE'))
    throw parsedText.malformed(start, 'a DOCTYPE must stand before the top element, and only once');
  else if (sees('<!')) {
    throw parsedText.malformed(
      start,
      '"<!" starts nothing that may stand here',
      'a comment starts with <!--; <![CDATA[ and <!DOCTYPE are in capitals',
    );
  } else if (nameAt(text, start + 1) !== '') explainStartTag(parsedText, start, entities);
  throw (
    conflictAt(parsedText, start) ??
    parsedText.malformed(start, 'a name must follow "<" directly', 'write &lt; for a less-than sign')
  );
}

function explainEndTag(parsedText: ParsedText, start: number, open: OpenTags, floor: number): void {
  const name = nameAt(parsedText.text, start + 2);
  if (name === '') throw parsedText.malformed(start, 'a name must follow "</" directly');
  const shown = `</${parsedText.quote(start, name)}>`;
  if (open.depth === floor)
    throw parsedText.malformed(
      start,
      `${shown} has no start tag`,
      'remove it, or look for a start tag that ends with "/>"',
    );
  if (name !== open.innermost) throw open.mismatch(parsedText, start, name);
  throw parsedText.malformed(skipSpace(parsedText.text, start + 2 + name.length), `expected the ">" of ${shown} here`);
}

function explainStartTag(parsedText: ParsedText, start: number, entities: Entities): void {
  const { text } = parsedText;
  const element = nameAt(text, start + 1);
  const tag = `<${parsedText.quote(start, element)}>`;
  const seen = new Set<string>();
  for (let end = start + 1 + element.length; ; ) {
    const at = skipSpace(text, end);
    const name = nameAt(text, at);
    if (name === '') {
      if (text[at] === '>' || text.startsWith('/>', at)) return;
      throw conflictAt(parsedText, at) ?? strayCharacter(parsedText, at, tag);
    }
    const shown = `"${parsedText.quote(at, name)}"`;
    if (at === end)
      throw parsedText.malformed(
        at,
        `a space is missing before ${shown}`,
        'add one; within a value, write &quot; for a quote',
      );
    const equals = skipSpace(text, at + name.length);
    if (text[equals] !== '=')
      throw parsedText.malformed(at, `the attribute ${shown} has no value`, 'write name="value"');
    const open = skipSpace(text, equals + 1);
    const quote = text[open] ?? '';
    if (CURLY.test(quote)) throw curlyQuote(parsedText, open);
    if (quote !== '"' && quote !== "'")
      throw parsedText.malformed(open, `the value of ${shown} is not in quotes`, 'write name="value"');
    const close = text.indexOf(quote, open + 1);
    const value = text.slice(open + 1, close < 0 ? undefined : close);
    // A value that runs into the next tag or the next attribute has lost its closing quote.
    if (close < 0 || />\s*</.test(value) || (/\s[\w.:-]+=$/.test(value) && !/[\s/>]/.test(text[close + 1] ?? ''))) {
      const curly = (value.split('\n', 1)[0] as string).search(CURLY);
      if (curly >= 0) throw curlyQuote(parsedText, open + 1 + curly);
      if (close < 0 || !value.startsWith('<')) {
        throw parsedText.malformed(
          open,
          `the value of ${shown} lacks its closing quote`,
          `add ${quote} where the value ends`,
        );
      }
    }
    entities.attributeValue(parsedText, open + 1, close);
    if (seen.has(name)) throw parsedText.malformed(at, `the attribute ${shown} is given twice`, 'remove one of them');
    seen.add(name);
    end = close + 1;
  }
}

function strayCharacter(parsedText: ParsedText, at: number, tag: string): Fatal {
  const character = parsedText.text[at];
  if (character === undefined)
    return parsedText.malformed(at, `the text ends within the tag ${tag}`, 'end it with ">" or "/>"');
  if (parsedText.text.startsWith('<!--', at))
    return parsedText.malformed(at, `a comment cannot stand within the tag ${tag}`, 'move it before the tag');
  if (character === '<')
    return parsedText.malformed(at, `the tag ${tag} has not ended before this one starts`, 'end it with ">" or "/>"');
  if (CURLY.test(character)) return curlyQuote(parsedText, at);
  if (/\s/.test(character))
    return parsedText.malformed(at, `the tag ${tag} holds a no-break space or the like`, 'type an ordinary space');
  return parsedText.malformed(
    at,
    `the tag ${tag} cannot hold "${parsedText.quote(at, character)}" here`,
    'expected an attribute, ">" or "/>"',
  );
}

function curlyQuote(parsedText: ParsedText, at: number): Fatal {
  return parsedText.malformed(at, 'a curly quote cannot enclose a value', 'use straight quotes: "value"');
}
