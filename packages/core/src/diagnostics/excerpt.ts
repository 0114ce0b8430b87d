import type { Secrets } from '../secrets/secrets.js';
import { MASK } from '../secrets/spans.js';
import type { Place } from '../source/source.js';
import { printable } from '../text/printable.js';

/** A line of source, safe to print, in three parts around what a diagnostic points at. */
export interface Excerpt {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

/** How much of a long line is shown on each side. */
const REACH: number = 100;

/** The length of the token that a text starts with. */
const tokenLength = (text: string): number =>
  /^(?:(?:<[/?!]?|[&%]#?)?[\p{L}\p{N}_.:-]+|.)/u.exec(text)?.[0].length ?? 0;

/** How much a diagnostic marks at a place, unless its text is not held. Within a secret that tells nothing. */
export function markedLength(place: Place, secrets: Secrets): number | undefined {
  const { source, offset } = place;
  if (source.text === '') return undefined;
  const length = tokenLength(source.text.slice(offset, offset + REACH));
  // A start tag or an attribute's name is never within one, which spares most mistakes the search for secrets.
  const isName = source.text[offset] === '<' || /^\s*=/.test(source.text.slice(offset + length, offset + length + 5));
  return isName || !secrets.hides(place) ? length : 1;
}

/** The line around a place with its secrets masked, unless its text is not held. */
export function excerptAt({ source, offset }: Place, secrets: Secrets): Excerpt | undefined {
  const { text } = source;
  if (text === '') return undefined;
  const behind = text.slice(Math.max(0, offset - REACH), offset);
  const ahead = text.slice(offset, offset + REACH).split('\n', 1)[0] as string;
  const start = offset - behind.length + behind.lastIndexOf('\n') + 1;
  const end = offset + ahead.length;
  const spans = secrets.spansIn(source, start, end);
  const hidden = spans.find(([from, to]) => from <= offset && offset < to);
  const markStart = hidden ? Math.max(start, hidden[0]) : offset;
  const markEnd = hidden ? Math.min(end, hidden[1]) : offset + tokenLength(ahead);

  const show = (from: number, to: number): string => {
    let shown = '';
    let at = from;
    for (const [spanStart, spanEnd] of spans) {
      if (spanEnd <= at || spanStart >= to || at >= to) continue;
      shown += text.slice(at, Math.max(at, spanStart)) + MASK;
      at = spanEnd;
    }
    return printable((shown + text.slice(at, to)).replaceAll('\t', '  '));
  };
  return {
    before: (start > 0 && text[start - 1] !== '\n' ? '…' : '') + show(start, markStart),
    marked: show(markStart, markEnd),
    after: show(markEnd, end) + (end < text.length && text[end] !== '\n' ? '…' : ''),
  };
}

/** How to get the excerpt of a diagnostic, or of its `related` part. Kept aside so that diagnostics stay plain data. */
export const excerpts: WeakMap<object, () => Excerpt | undefined> = new WeakMap();
