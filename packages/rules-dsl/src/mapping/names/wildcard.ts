// Which namespaces a wildcard takes.
import type { Wildcard } from '../../schemas/meta.js';

/** `''` is no namespace. */
export function admits(wildcard: Wildcard, namespace: string): boolean {
  if (wildcard === true) return true;
  return 'not' in wildcard ? !wildcard.not.includes(namespace) : wildcard.includes(namespace);
}
