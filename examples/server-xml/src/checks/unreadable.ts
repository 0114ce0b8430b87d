import type { Diagnostic } from 'ts-digester';

/** The error for a file that cannot be read at all. */
export function unreadable(file: string, thrown: unknown): Diagnostic {
  const message = `cannot read ${file}: ${Object(thrown).code ?? Object(thrown).message}`;
  return { code: 'unreadable', severity: 'error', message, file, line: 1, column: 1, path: '' };
}
