// Finds the secrets in the text of a file, for frames. It does not parse, because it must also work on
// malformed tags and inside comments. Where in doubt, it masks more. Each pass is linear.
import { embeddedCredentials } from './embedded.js';
import type { SecrecyJudge } from './judge.js';
import { hasValueSibling, isValueHalf, siblingName } from './pairs.js';
import { indexOrEnd, merge, type Span } from './spans.js';

const QUOTES: string = '"\'“”„‘’';
const assignment = (): RegExp =>
  /(?<![\p{L}\d_.:<-])([\p{L}\d_.:-]+)(?:\s*(=)\s*|\s*(?=["'\u2018\u2019\u201c-\u201e][^\s/>]))/gu;
/** `password: …`, as people write it in a comment. */
const COMMENT: RegExp = /<!--[\s\S]*?(?:-->|$)/g;
const LABEL: RegExp = /(?<![\w.:<-])([\w.-]+):[ \t]+/g;
const AFTER_ATTRIBUTE: RegExp = /\s*(?:[/?]?>|$)|\s+[^\s=<>"']+\s*=/y;
const START_TAG: RegExp = /<([^\s<>/!?"']+)((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>?/g;
const ATTRIBUTE: RegExp = /(?<=\s)([^\s=<>"']+)\s*=\s*(?=\S)/g;
const DECLARATION: RegExp = /<!ENTITY\s+(?:%\s+)?[^\s"']+\s+(?=["'])|<!ATTLIST[^<>"']*(?=["'])/g;
const TEXT: RegExp = /(?<=>)\s*(?:<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|[^<\s][^<]*)/g;
const firstChild = (): RegExp => /(?:\s|<!--(?:(?!-->)[\s\S]){0,2000}-->){0,2000}<([\p{L}_][^\s<>/]{0,200})[\s/>]/uy;

/** One attribute: the offset of its name, and the span of its value. */
interface Attribute {
  readonly name: string;
  readonly offset: number;
  readonly value: Span;
}

/** The secrets in a piece of XML, sorted and without overlaps. `verdicts` is what rules have said, by offset. */
export function secretSpans(
  text: string,
  judge: SecrecyJudge,
  verdicts: ReadonlyMap<number, boolean> = new Map(),
): Span[] {
  return new Scan(text, judge, verdicts).all();
}

/** An attribute's value. If it does not end as one should, a stray quote may be part of it, so the line goes too. */
function valueAt(text: string, at: number): Span {
  const quote = text[at] ?? '';
  if (quote === '' || !QUOTES.includes(quote)) return [at, indexOrEnd(text, /\n/g, at)];
  const close = indexOrEnd(text, quote === '"' ? /"/g : quote === "'" ? /'/g : /["'\u2018\u2019\u201c\u201d]/g, at + 1);
  AFTER_ATTRIBUTE.lastIndex = close + 1;
  return [at + 1, AFTER_ATTRIBUTE.test(text) ? close : indexOrEnd(text, /\n/g, close)];
}

class Scan {
  readonly #text: string;
  readonly #judge: SecrecyJudge;
  /** For the names within a value, of which rules say nothing. */
  readonly #isSecretName: (name: string) => boolean;
  readonly #verdicts: ReadonlyMap<number, boolean>;
  readonly #spans: Span[] = [];
  /** The attributes of whole tags, which have been judged with their siblings, and the values that are to be shown. */
  readonly #judged: Span[] = [];
  /** By name, the next end tag, or -1 if there is none. */
  readonly #closings: Map<string, number> = new Map();

  constructor(text: string, judge: SecrecyJudge, verdicts: ReadonlyMap<number, boolean>) {
    this.#text = text;
    this.#judge = judge.withHints();
    this.#isSecretName = judge.isSecretName;
    this.#verdicts = verdicts;
  }

  all(): Span[] {
    this.#elements();
    this.#strays();
    this.#literals();
    return merge(this.#spans);
  }

  #attributesIn(start: number, end: number): Attribute[] {
    const attributes: Attribute[] = [];
    for (const match of this.#text.slice(start, end).matchAll(ATTRIBUTE)) {
      const offset = start + match.index;
      if (offset >= (attributes.at(-1)?.value[1] ?? 0))
        attributes.push({ name: match[1] as string, offset, value: valueAt(this.#text, offset + match[0].length) });
    }
    return attributes;
  }

  #credentials([start, end]: Span): void {
    for (const [from, to] of embeddedCredentials(this.#text.slice(start, end), this.#isSecretName, true))
      this.#spans.push([start + from, start + to]);
  }

  #elements(): void {
    const text = this.#text;
    /** Where the groups end that the scan is within, each with whether it is a secret one. */
    const groups: { readonly end: number; readonly isSecret: boolean }[] = [];
    for (const { 0: tag, 1: element = '', index } of text.matchAll(START_TAG)) {
      while ((groups.at(-1)?.end ?? Number.POSITIVE_INFINITY) <= index) groups.pop();
      const end = index + tag.length;
      const isWhole = tag.endsWith('>');
      const attributes = this.#attributesIn(index, isWhole ? end : indexOrEnd(text, /</g, end));
      const siblings = attributes.map(({ name, value }) => [name, text.slice(...value)] as const);
      const isOpen = isWhole && !tag.endsWith('/>');
      const verdict = this.#verdicts.get(index);
      const named = siblingName(text, index, isValueHalf(element));
      const isGroup = verdict ?? this.#judge.isSecretGroup(element);
      const inherits = verdict ?? (isGroup || (groups.at(-1)?.isSecret ?? false));
      const hides = (attribute: string | undefined, offset: number): boolean =>
        this.#judge.verdictOn({
          attribute,
          element,
          mark: this.#verdicts.get(offset),
          inherits,
          siblings: () => siblings,
          hasText: () => (attribute === undefined ? hasValueSibling(text, index) : isOpen),
          namedBy: () => named,
        }) ?? false;
      for (const { name, offset, value } of attributes) {
        if (hides(name, offset)) this.#spans.push(value);
        else this.#credentials(value);
        if (isWhole && value[1] < end) this.#judged.push([offset, value[1]]);
      }
      if (!isOpen) continue;

      const isSecret = hides(undefined, index);
      if (!isSecret && verdict === undefined) continue;
      const close = this.#closing(element, end);
      const child = Object.assign(firstChild(), { lastIndex: end }).exec(text)?.[1];
      const endsInText =
        close >= 0 &&
        !text
          .slice(Math.max(end, close - 200), close)
          .trimEnd()
          .endsWith('>');
      if (child !== undefined && !endsInText) {
        if (isGroup || verdict === false || isValueHalf(child))
          groups.push({ end: close < 0 ? text.length : close, isSecret });
      } else if (isSecret) {
        const first = indexOrEnd(text, /\S/g, end);
        this.#spans.push([first, close < 0 ? indexOrEnd(text, /\n/g, first) : close]);
      }
      if (isSecret && child !== undefined && !endsInText && isGroup)
        this.#looseTexts(end, close < 0 ? text.length : close, groups.length);
    }
    for (const match of text.matchAll(TEXT)) this.#credentials([match.index, match.index + match[0].length]);
  }

  /** The texts of a group that stand after a child, which no start tag leads to. Only the outermost group looks. */
  #looseTexts(start: number, end: number, depth: number): void {
    if (depth > 1) return;
    for (const match of this.#text.slice(start, end).matchAll(/(?:<\/[^<>]*|\/)>\s*([^<\s][^<]*)/g)) {
      const stop = start + match.index + match[0].length;
      this.#spans.push([stop - (match[1] as string).length, stop]);
    }
  }

  #closing(element: string, from: number): number {
    let close = this.#closings.get(element) ?? 0;
    if (close >= 0 && close < from) {
      const pattern = new RegExp(
        `</${element.replace(/[^\w]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`)}(?![\\w.:-])`,
        'g',
      );
      pattern.lastIndex = from;
      close = pattern.exec(this.#text)?.index ?? -1;
    }
    this.#closings.set(element, close);
    return close;
  }

  /** What looks like a secret attribute outside of any whole tag: in a malformed one, or in a comment. */
  #strays(): void {
    const text = this.#text;
    const judged = merge(this.#judged);
    const pattern = assignment();
    let next = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      while ((judged[next]?.[1] ?? Number.POSITIVE_INFINITY) <= match.index) next++;
      const [, name = '', sign] = match;
      const standsAlone = /\s/.test(text[match.index - 1] ?? ' ');
      const isQuoted = QUOTES.includes(text[pattern.lastIndex] ?? ' ');
      if ((judged[next]?.[0] ?? text.length) <= match.index || !(sign ? isQuoted || standsAlone : standsAlone))
        continue;
      if (!this.#judge.isSecretName(name)) continue;
      const span = valueAt(text, pattern.lastIndex);
      this.#spans.push(span);
      pattern.lastIndex = span[1];
    }
    for (const { 0: comment, index } of text.matchAll(COMMENT)) {
      this.#credentials([index, index + comment.length]);
      for (const label of comment.matchAll(LABEL)) {
        const start = label.index + label[0].length;
        if (this.#judge.isSecretName(label[1] as string))
          this.#spans.push([index + start, index + indexOrEnd(comment, /\n| ?-->/g, start)]);
      }
    }
  }

  /** Entity values and attribute defaults, since nothing near them says where they are used. */
  #literals(): void {
    const text = this.#text;
    for (const match of text.matchAll(DECLARATION)) {
      const at = match.index + match[0].length;
      const isList = match[0].startsWith('<!A');
      this.#spans.push(isList ? [at, indexOrEnd(text, /["']\s*>|<!/g, at + 1) + 1] : valueAt(text, at));
    }
  }
}
