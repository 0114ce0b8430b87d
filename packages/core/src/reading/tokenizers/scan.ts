// The fast tokenizer: loops over character codes, with no state between tokens.
import { Code } from '../../text/char-codes.js';
import { readName } from './names.js';
import type { Tokens } from './tokens.js';

/** Finds the tokens directly. Control characters lie at `end` or beyond, so all that is up to U+0020 is white space. */
export function scanTokenizer(text: string, _from: number, end: number, tokens: Tokens): void {
  for (let start = tokens.nextMarkup(); start >= 0 && start + 1 < end; start = tokens.nextMarkup()) {
    const code = text.charCodeAt(start + 1);
    const isWhole =
      code === Code.Slash
        ? endTag(text, start, end, tokens)
        : code === Code.Question || code === Code.Exclamation
          ? section(text, start, end, tokens)
          : startTag(text, start, end, tokens);
    if (!isWhole) return;
  }
}

function spaceEnd(text: string, start: number, end: number): number {
  let at = start;
  while (at < end && text.charCodeAt(at) <= Code.Space) at++;
  return at;
}

function startTag(text: string, start: number, end: number, tokens: Tokens): boolean {
  const name = readName(text, start + 1);
  let done = start + 1 + name.length;
  if (name === '' || done === end) return false;
  tokens.tagName(name);
  for (let at = spaceEnd(text, done, end); at < end; at = spaceEnd(text, done, end)) {
    const code = text.charCodeAt(at);
    if (code === Code.Greater || code === Code.Slash) {
      const last = code === Code.Slash ? at + 1 : at;
      if (last === end || text.charCodeAt(last) !== Code.Greater) return false;
      tokens.startTag(last + 1, code === Code.Slash);
      return true;
    }
    done = at === done ? -1 : attribute(text, at, end, tokens);
    if (done < 0) return false;
  }
  return false;
}

/** Gives the offset after the attribute at `start`, or -1. */
function attribute(text: string, start: number, end: number, tokens: Tokens): number {
  const name = readName(text, start);
  const equals = spaceEnd(text, start + name.length, end);
  if (name === '' || equals === end || text.charCodeAt(equals) !== Code.Equals) return -1;
  const open = spaceEnd(text, equals + 1, end);
  const quote = open < end ? text.charCodeAt(open) : 0;
  if (quote !== Code.Quote && quote !== Code.Apostrophe) return -1;
  let isPlain = true;
  for (let at = open + 1; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code > Code.Less) continue;
    if (code === quote) return tokens.attribute(name, start, open + 1, at, isPlain) ? at + 1 : -1;
    if (code < Code.Space || code === Code.Ampersand || code === Code.Less) isPlain = false;
  }
  return -1;
}

function endTag(text: string, start: number, end: number, tokens: Tokens): boolean {
  const name = readName(text, start + 2);
  const last = spaceEnd(text, start + 2 + name.length, end);
  if (last === end || text.charCodeAt(last) !== Code.Greater) return false;
  tokens.endTag(name, last + 1);
  return true;
}

/** A processing instruction or a CDATA section. */
function section(text: string, start: number, end: number, tokens: Tokens): boolean {
  const isCdata = text.startsWith('<![CDATA[', start);
  if (!isCdata && text.charCodeAt(start + 1) !== Code.Question) return false;
  const closer = isCdata ? ']]>' : '?>';
  const at = text.indexOf(closer, start + 2);
  if (at < 0 || at + closer.length > end) return false;
  if (isCdata) tokens.cdata(at + closer.length);
  else tokens.instruction(at + closer.length);
  return true;
}
