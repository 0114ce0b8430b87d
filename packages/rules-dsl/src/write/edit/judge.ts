// Judges a change by the errors that it brings in. Those that the file had before do not stand in its way.
import { type Diagnostic, DigesterError } from '../../core.js';

/** The text of a document as a reader sees it, and its mistakes. */
export interface Judged {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** An attribute with its value, or the name of an element with its text. */
const VALUE: RegExp = /<[^\s/>]+(?:[^<>]*>[^<]*(?=<\/))?|[^\s=<>]+\s*=\s*(?:"[^"]*"|'[^']*')/y;

/** One error is another if it says the same of the same value, wherever that stands by now. */
function marksOf({ text, diagnostics }: Judged): string[] {
  const lines = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return diagnostics.map(({ code, message, line, column }) => {
    VALUE.lastIndex = (lines[line - 1] ?? 0) + column - 1;
    const value = /^(?:invalid-value|validation)$/.test(code)
      ? VALUE.exec(text)?.[0].replace(/^(<[^\s>]+)[^>]*>\s*/, '$1>')
      : '';
    return `${code} ${message} ${value}`;
  });
}

/** Throws those errors. */
export function refuseNewErrors(before: Judged, after: Judged): void {
  const known = new Map<string, number>();
  for (const mark of marksOf(before)) known.set(mark, (known.get(mark) ?? 0) + 1);
  const isNew = marksOf(after).map((mark) => (known.set(mark, (known.get(mark) ?? 0) - 1).get(mark) as number) < 0);
  const errors = after.diagnostics.filter(({ severity }, i) => severity === 'error' && isNew[i]);
  if (errors.length > 0) throw new DigesterError(errors);
}
