// Judges a change by the errors that it brings in. Those that the file had before do not stand in its way.

import { type Diagnostic, DigesterError } from '../../core.js';
import { offsetsIn } from '../diagnostic-offsets.js';
import { surplusOf } from '../values/multiset-difference.js';

/** The text of a document as a reader sees it, and its mistakes. */
export interface Judged {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** An attribute with its value, or the name of an element with its text. */
const VALUE: RegExp = /<[^\s/>]+(?:[^<>]*>[^<]*(?=<\/))?|[^\s=<>]+\s*=\s*(?:"[^"]*"|'[^']*')/y;

/** One error is another if it says the same of the same value, wherever that stands by now. */
function marksOf({ text, diagnostics }: Judged): string[] {
  const offsetOf = offsetsIn(text);
  return diagnostics.map((diagnostic) => {
    const { code, message } = diagnostic;
    VALUE.lastIndex = offsetOf(diagnostic);
    const value = /^(?:invalid-value|validation)$/.test(code)
      ? VALUE.exec(text)?.[0].replace(/^(<[^\s>]+)[^>]*>\s*/, '$1>')
      : '';
    return `${code} ${message} ${value}`;
  });
}

/** Throws the mistakes of one severity that only `after` has. */
export function refuseNewErrors(before: Judged, after: Judged, refused: Diagnostic['severity'] = 'error'): void {
  const isNew = surplusOf(marksOf(after), marksOf(before));
  const errors = after.diagnostics.filter(({ severity }, i) => severity === refused && isNew[i]);
  if (errors.length > 0) throw new DigesterError(errors);
}
