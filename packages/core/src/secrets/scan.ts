// Finds secrets in text by their surroundings. It does not parse, because it must also work on
// malformed tags and inside comments. Where in doubt, it masks more. Each pass is linear.
import { couldBeName, holdsPairValue } from './names.js';

/** From `start` up to, but not including, `end`. */
export type Span = readonly [start: number, end: number];

/** Says which names are those of secrets. */
export interface SecretNames {
  isSecretName(name: string): boolean;
  isSecretGroup(name: string): boolean;
}

const QUOTES: string = '"\'“”„‘’';
const ASSIGNMENT: RegExp = /(?<![\p{L}\d_.-])([\p{L}\d_.-]+)(?:\s*([=:])\s*|\s*(?=["'“”„‘’][^\s/>]))/gu;
const AFTER_ATTRIBUTE: RegExp = /\s*(?:[/?]?>|$)|\s+[^\s=<>"']+\s*=/y;
const URL_PASSWORD: RegExp = /(?<=:\/\/[^\s:/"<>]{0,200}:(?!\d+\/)|:thin:[^\s/"]{1,200}\/)[^\s"]{1,2000}(?=@)/g;
const START_TAG: RegExp = /<([^\s<>/!?"']+)((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>?/g;
const ATTRIBUTE: RegExp = /(?<=\s)([^\s=<>"']+)\s*=\s*(?=\S)/g;
const NAME_ELEMENT: RegExp = />\s*([\w.:/-]{1,100})\s*<\/[\w.:-]*(?:name|key)>\s*(?=<)/gi;
const DECLARATION: RegExp = /<!ENTITY\s+(?:%\s+)?[^\s"']+\s+(?=["'])|<!ATTLIST[^<>"']*(?=["'])/g;
const TEXT: RegExp = /(?<=>)\s*(?:<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|[^<\s][^<]*)/g;

/** The secrets in a single value or message: passwords in URLs and in `name=value` lists. */
export function inlineSecrets(text: string, names: SecretNames): Span[] {
  return merge([...assignments(text, names, false), ...urlPasswords(text)]);
}

/** The secrets in a piece of XML, sorted and without overlaps. */
export function secretSpans(text: string, names: SecretNames): Span[] {
  return merge([...assignments(text, names, true), ...urlPasswords(text), ...elements(text, names), ...literals(text)]);
}

/** Sorts spans and joins those that touch. */
export function merge(spans: Span[]): Span[] {
  const merged: [number, number][] = [];
  for (const [start, end] of spans.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else if (start < end) merged.push([start, end]);
  }
  return merged;
}

function indexOrEnd(text: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

/** An attribute's value. If it does not end as one should, a stray quote may be part of it, so the line goes too. */
function valueAt(text: string, at: number): Span {
  const quote = text[at] ?? '';
  if (quote === '' || !QUOTES.includes(quote)) return [at, indexOrEnd(text, /\n/g, at)];
  const close = indexOrEnd(text, quote === '"' ? /"/g : quote === "'" ? /'/g : /["'“”‘’]/g, at + 1);
  AFTER_ATTRIBUTE.lastIndex = close + 1;
  return [at + 1, AFTER_ATTRIBUTE.test(text) ? close : indexOrEnd(text, /\n/g, close)];
}

function* assignments(text: string, names: SecretNames, xml: boolean): Generator<Span> {
  const pattern = new RegExp(ASSIGNMENT);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [, name = '', sign] = match;
    const previous = text[match.index - 1] ?? ' ';
    const standsAlone = /\s/.test(previous);
    if (xml ? previous === '<' || (!sign && !standsAlone) : !sign || (sign === ':' && standsAlone)) continue;
    if (!names.isSecretName(name)) continue;
    const at = pattern.lastIndex;
    const isAttribute = xml && (standsAlone || QUOTES.includes(text[at] ?? ' '));
    const span: Span = isAttribute ? valueAt(text, at) : [at, indexOrEnd(text, xml ? /["\n]|<\//g : /\n/g, at)];
    yield span;
    pattern.lastIndex = span[1];
  }
}

function* urlPasswords(text: string): Generator<Span> {
  if (!text.includes('@')) return;
  for (const match of text.matchAll(URL_PASSWORD)) yield [match.index, match.index + match[0].length];
}

/** Entity values and attribute defaults, since nothing near them says where they are used. */
function* literals(text: string): Generator<Span> {
  for (const match of text.matchAll(DECLARATION)) {
    const at = match.index + match[0].length;
    const isList = match[0].startsWith('<!A');
    yield isList ? [at, indexOrEnd(text, /["']\s*>|<!/g, at + 1) + 1] : valueAt(text, at);
  }
}

function* attributeValues(text: string, [start, end]: Span, wanted: (name: string) => boolean): Generator<Span> {
  let done = start;
  for (const match of text.slice(start, end).matchAll(ATTRIBUTE)) {
    if (start + match.index < done || !wanted(match[1] as string)) continue;
    const span = valueAt(text, start + match.index + match[0].length);
    done = span[1];
    yield span;
  }
}

/** `<password>`, `<credentials>…`, `<property name="password" value=…>` and `<name>password</name><value>`. */
function* elements(text: string, names: SecretNames): Generator<Span> {
  const named = new Set<number>();
  for (const match of text.matchAll(NAME_ELEMENT)) {
    if (names.isSecretName(match[1] as string)) named.add(match.index + match[0].length);
  }
  const closings = new Map<string, number>();
  let done = 0;
  for (const { 0: tag, 1: name = '', 2: attributes = '', index } of text.matchAll(START_TAG)) {
    if (index < done) continue;
    const isGroup = names.isSecretGroup(name) || named.has(index);
    if (!isGroup && !names.isSecretName(name) && !namesSecret(attributes, names)) continue;
    const end = index + tag.length;
    const wanted = (attribute: string): boolean => isGroup || holdsPairValue(attribute);
    yield* attributeValues(text, [index, tag.endsWith('>') ? end : indexOrEnd(text, /</g, end)], wanted);
    if (tag.endsWith('/>') || !tag.endsWith('>')) continue;

    let close = closings.get(name) ?? 0;
    if (close >= 0 && close < end) close = text.indexOf(`</${name}`, end);
    closings.set(name, close);
    const first = indexOrEnd(text, /\S/g, end);
    const child = /^<([\p{L}_][^\s<>/]*|!--)[\s/>]/u.exec(text.slice(first, first + 200))?.[1];
    if (
      child === undefined ||
      (close >= 0 &&
        !text
          .slice(Math.max(end, close - 200), close)
          .trimEnd()
          .endsWith('>'))
    ) {
      done = close < 0 ? indexOrEnd(text, /\n/g, first) : close;
      yield [first, done];
    } else if (isGroup || holdsPairValue(child) || child === '!--') {
      done = close < 0 ? text.length : close;
      yield* attributeValues(text, [end, done], wanted);
      for (const match of text.slice(end - 1, done).matchAll(TEXT)) {
        const stop = end - 1 + match.index + match[0].length;
        yield [stop - match[0].trimStart().length, stop];
      }
    }
  }
}

function namesSecret(attributes: string, names: SecretNames): boolean {
  return attributes.split(/["']/).some((part, i) => i % 2 === 1 && couldBeName(part) && names.isSecretName(part));
}
