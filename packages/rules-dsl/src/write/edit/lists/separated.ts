// Changes a list that is one text, and keeps the items that stay as they are written.
import { trimSpace } from '../../../core.js';
import { Element } from '../../../document/element.js';
import { Peeked } from '../../../mapping/peeked-element.js';
import type { Schema } from '../../../schemas/schema.js';
import { isLeaf, isSameLeaf, markOfLeaf } from '../../values/members.js';

/** The attribute of an element, or else its text. */
export interface Spot {
  readonly peeked: Peeked;
  readonly attribute: string | undefined;
}

/** What stands between two separators. A variable may give several items. */
interface Token {
  readonly text: string;
  readonly items: readonly unknown[];
}

/** Each text between separators and each separator with its white space, in turn. A default of a variable is not cut. */
function split(whole: string, separator: string): string[] {
  const gap = separator === ' ' ? '[ \\t\\n]+' : `[ \\t\\n]*${separator.replace(/\W/g, '\\$&')}[ \\t\\n]*`;
  const parts: string[] = [];
  let start = 0;
  for (const { 1: found, index } of whole.matchAll(new RegExp(`\\$\\$\\{|\\$\\{[^}]*\\}|(${gap})`, 'g'))) {
    if (found === undefined) continue;
    parts.push(whole.slice(start, index), found);
    start = index + found.length;
  }
  return [...parts, whole.slice(start)];
}

function tokenOf(text: string, { peeked, attribute }: Spot, { meta, collection }: Schema): Token {
  const { held, element, reading } = peeked;
  const alone = { ...held, content: [{ source: held.source, offset: held.offset, text }] };
  const resolved = text.includes('${')
    ? new Peeked(new Element(alone), element.parent as Peeked['element'], reading).element.text
    : text;
  const item = collection?.item as Schema;
  const texts = trimSpace(resolved ?? '').split(meta.separator === ' ' ? /[ \t\r\n]+/ : (meta.separator as string));
  const inputOf = (each: string): unknown =>
    item.conversion?.convert(trimSpace(each), undefined, { element, attribute });
  return { text, items: texts.map((each) => item.parser.outputFor(inputOf(each))) };
}

/** The text for `items`, in place of that at a spot. `textOf` writes an item that is new, and gives nothing once it has refused it. */
export function rejoined(
  spot: Spot,
  schema: Schema,
  items: readonly unknown[],
  textOf: (index: number) => string | undefined,
): string | undefined {
  const { peeked, attribute } = spot;
  const separator = schema.meta.separator as string;
  const old = attribute === undefined ? peeked.text : peeked.written(attribute);
  const parts = split(trimSpace(old ?? ''), separator);
  const gaps = parts.filter((_, i) => i % 2 === 1);
  // By the mark of their first item, the last token first.
  const free = new Map<string, Token[]>();
  for (const text of parts.filter((_, i) => i % 2 === 0).reverse()) {
    const token = tokenOf(text, spot, schema);
    if (!token.items.every((each) => each !== undefined && isLeaf(each))) continue;
    const mark = markOfLeaf(token.items[0]);
    if (!free.get(mark)?.push(token)) free.set(mark, [token]);
  }
  const texts: (string | undefined)[] = [];
  for (let at = 0; at < items.length; ) {
    const tokens = (isLeaf(items[at]) && free.get(markOfLeaf(items[at]))) || [];
    const index = tokens.findLastIndex((token) => token.items.every((each, i) => isSameLeaf(each, items[at + i])));
    const [kept] = index < 0 ? [] : tokens.splice(index, 1);
    texts.push(kept ? kept.text : textOf(at));
    at += kept?.items.length ?? 1;
  }
  if (texts.includes(undefined)) return undefined;
  return texts.map((text, i) => (i === 0 ? '' : (gaps[i - 1] ?? gaps.at(-1) ?? separator)) + text).join('');
}
