// The unified diff of a revision, with its secrets masked.
import { structuredPatch } from 'diff';
import { printable } from '../core.js';
import type { Revision, Version } from '../write/file/revision.js';

interface Lines {
  /** As a reader sees them, and the same with their secrets masked. */
  readonly real: readonly string[];
  readonly shown: readonly string[];
  /** The bytes of each, with its line end. There are none in UTF-16, which `patch` cannot read. */
  readonly bytes: readonly string[];
}

function linesOf({ bytes, run: { secrets, cursor } }: Version): Lines {
  let { source } = cursor;
  while (source.includedAt) source = source.includedAt.source;
  const { text } = source;
  let [shown, at] = ['', 0];
  for (const [from, to] of secrets.spansIn(source, 0, text.length)) {
    shown += text.slice(at, from) + (to > from ? text.slice(from, to).split('\n').fill('•••').join('\n') : '');
    at = to;
  }
  const split = (whole: string): string[] => whole.replace(/\n$/, '').split('\n');
  const isWide = cursor.encoding?.name.startsWith('utf-16');
  return {
    real: split(text),
    shown: split(shown + text.slice(at)),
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
  const [before, after] = [linesOf(revision.before), linesOf(revision.after)];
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
