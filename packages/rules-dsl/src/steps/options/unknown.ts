// .unknown(): what becomes of the names that no rule takes, in an element and all within it.
import type { Step } from '../../nodes/node.js';

export function unknown(policy: 'error' | 'warn' | 'ignore'): Step {
  if (!['error', 'warn', 'ignore'].includes(policy)) throw new Error('.unknown() takes "error", "warn" or "ignore"');
  return {
    compile(mapping) {
      mapping.unknown = policy === 'warn' ? 'warning' : policy;
      return {};
    },
  };
}
