import type { Diagnostic } from './diagnostic.js';
import { formatDiagnostics } from './format.js';

const SHOWN: number = 10;

/** Thrown for a file with mistakes. Its message draws the first few; `diagnostics` has them all. */
export class DigesterError extends Error {
  override readonly name: string = 'DigesterError';
  /** Every error and warning, in document order. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[], options?: { readonly cause?: unknown }) {
    const errors = diagnostics.filter((diagnostic) => diagnostic.severity === 'error');
    const more = errors.length > SHOWN ? `\n\n… and ${errors.length - SHOWN} more in .diagnostics` : '';
    const count = errors.length === 1 ? '1 error' : `${errors.length} errors`;
    super(`${count}\n\n${formatDiagnostics(errors.slice(0, SHOWN))}${more}`, options);
    this.diagnostics = diagnostics;
  }
}
