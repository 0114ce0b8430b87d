import type { Diagnostic } from '../core.js';

/** Tells where in a document's text each of its diagnostics points. */
export function offsetsIn(text: string): (diagnostic: Diagnostic) => number {
  const lines = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return ({ line, column }) => (lines[line - 1] ?? 0) + column - 1;
}
