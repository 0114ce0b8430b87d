import type { IssueParams } from 'ts-digester';
import type { z } from 'zod';

/** Where a value is, from the object that is being checked. */
export type Path = (string | number)[];

/** Adds an issue, with what ts-digester makes the rest of a diagnostic from. */
export function complain(context: z.RefinementCtx, path: Path, message: string, params: IssueParams = {}): void {
  context.addIssue({ code: 'custom', path, message, params });
}

/** Reports each name that an earlier one already has. */
export function complainOfTwins(
  context: z.RefinementCtx,
  what: string,
  named: readonly (readonly [name: string, path: Path])[],
  severity: 'error' | 'warning' = 'error',
): void {
  const seen = new Map<string, Path>();
  for (const [name, path] of named) {
    const first = seen.get(name);
    if (!first) seen.set(name, path);
    else {
      const related = { path: first, message: 'the first is here' };
      complain(context, path, `there is already ${what} "${name}"`, {
        help: 'rename or remove one of them',
        related,
        severity,
      });
    }
  }
}

/** Help that lists the names that there are. */
export function choices(names: readonly string[], otherwise: string): string {
  const quoted = [...new Set(names)].map((name) => `"${name}"`);
  if (quoted.length <= 1) return quoted.length === 0 ? otherwise : `write ${quoted[0]}`;
  return `write one of ${quoted.slice(0, 10).join(', ')}${quoted.length > 10 ? ', …' : ''}`;
}
