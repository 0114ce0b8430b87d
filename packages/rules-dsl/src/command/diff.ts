// The unified diff of a revision, with its secrets masked.
import { structuredPatch } from 'diff';
import { printable } from '../core.js';
import type { Revision, Version } from '../write/file/revision.js';
import { surplusOf } from '../write/values/multiset-difference.js';

interface Lines {
  /** As a reader sees them, and the same with their secrets masked. */
  readonly real: readonly string[];
  readonly shown: readonly string[];
  /** The bytes of each, with its line end. There are none in UTF-16, which `patch` cannot read. */
  readonly bytes: readonly string[];
}

interface Text {
  readonly text: string;
  readonly spans: readonly (readonly [number, number])[];
}

function textOf({ run: { secrets, cursor } }: Version): Text {
  let { source } = cursor;
  while (source.includedAt) source = source.includedAt.source;
  return { text: source.text, spans: secrets.spansIn(source, 0, source.text.length) };
}

/** The values that one text hides more often than another. A new name for a pair must not show its value. */
function hiddenOnlyIn(one: Text, other: Text): string[] {
  const hiddenIn = ({ text, spans }: Text): string[] => spans.map((span) => text.slice(...span).trim());
  const values = hiddenIn(one);
  const isSurplus = surplusOf(values, hiddenIn(other));
  return [...new Set(values.filter((value, i) => isSurplus[i] && value !== ''))];
}

const masked = (text: string): string => text.split('\n').fill('•••').join('\n');

function linesOf({ bytes, run: { cursor } }: Version, own: Text, other: Text): Lines {
  const { text, spans } = own;
  let [shown, at] = ['', 0];
  for (const [from, to] of spans) {
    shown += text.slice(at, from) + (to > from ? masked(text.slice(from, to)) : '');
    at = to;
  }
  shown += text.slice(at);
  for (const value of hiddenOnlyIn(other, own)) {
    const literal = value.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    shown = shown.replace(new RegExp(`(?<=["'>]\\s*)${literal}(?=\\s*["'<])`, 'g'), masked);
  }
  const split = (whole: string): string[] => whole.replace(/\n$/, '').split('\n');
  const isWide = cursor.encoding?.name.startsWith('utf-16');
  return {
    real: split(text),
    shown: split(shown),
    bytes: isWide
      ? []
      : Buffer.from(bytes)
          .toString('latin1')
          .split(/(?<=\n|\r(?!\n))/),
  };
}

/**
 * The real lines are compared, so that a changed secret shows as a change. For a terminal each line is printable. Else one
 * without a secret has the file's own bytes, so that `patch` takes it.
 */
export function diffOf(file: string, revision: Revision, isForTerminal: boolean): Buffer {
  const [old, now] = [textOf(revision.before), textOf(revision.after)];
  const [before, after] = [linesOf(revision.before, old, now), linesOf(revision.after, now, old)];
  const { hunks } = structuredPatch('', '', `${before.real.join('\n')}\n`, `${after.real.join('\n')}\n`);
  const asText = (line: string): Buffer => Buffer.from(`${line.split('\t').map(printable).join('\t')}\n`);
  const lineOf = (sign: string, { real, shown, bytes }: Lines, i: number): Buffer => {
    const own = bytes[i];
    if (isForTerminal || own === undefined || shown[i] !== real[i]) return asText(sign + shown[i]);
    return Buffer.from(sign + own + (own.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'), 'latin1');
  };
  const lines = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines: own }) => {
    let [old, now] = [oldStart - 1, newStart - 1];
    const shown = own.map(([sign = '']) => {
      if (sign === '+') return lineOf(sign, after, now++);
      if (sign === ' ') now++;
      return lineOf(sign, before, old++);
    });
    return [asText(`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`), ...shown];
  });
  // A tab tells `patch` where a name with spaces ends.
  const name = file.includes(' ') ? `${file}\t` : file;
  return Buffer.concat(lines.length === 0 ? [] : [asText(`--- ${name}`), asText(`+++ ${name}`), ...lines]);
}
