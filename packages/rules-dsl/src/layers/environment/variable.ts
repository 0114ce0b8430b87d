// An environment variable, the parts of its name, and what is said of one that cannot be used.

import { listOf, type Run } from '../../core.js';
import type { Place } from '../../document/element.js';
import { groupBy } from '../../mapping/group-by.js';
import { NAMINGS } from '../../mapping/names/naming.js';

/** A variable on its way down to its field. */
export interface Variable {
  readonly name: string;
  /** The parts of its name that are left. */
  readonly rest: readonly string[];
  readonly text: string;
  /** Set if it stands for the key in another variable's name. */
  readonly isImplied?: boolean;
  place(): Place;
}

/** A name or a key as a part of a variable's name: `poolSize`, `pool-size` and `Pool:Size` are all `POOL_SIZE`. */
export const partFor = (name: string): string =>
  NAMINGS.snake(name)
    .replace(/[^\p{L}\d]+/gu, '_')
    .toUpperCase();

export const below = (variable: Variable): Variable => ({ ...variable, rest: variable.rest.slice(1) });

export const byNextPart = (variables: readonly Variable[]): Map<string, Variable[]> =>
  groupBy(variables, ({ rest }) => rest[0] ?? '');

/** What comes before the parts that are left. */
export const headOf = ({ name, rest }: Variable): string => name.slice(0, name.length - rest.join('__').length);

export function refuse(run: Run, variables: readonly Variable[], why: string, help: string): void {
  for (const { name, place } of variables)
    run.report.add({ code: 'duplicate-name', message: `the environment variable ${name} ${why}`, help, at: place() });
}

export function refuseRivals(run: Run, variables: readonly Variable[], rivals: readonly string[]): void {
  refuse(run, variables, `could mean ${listOf(rivals)}`, 'set it in a file, or rename one of them');
}

export function warnUnused(
  run: Run,
  { name, place }: Variable,
  help: string = 'a name goes down to a single value, with "__" between its parts',
  why: string = 'fits no field',
): void {
  const message = `the environment variable ${name} ${why}`;
  run.report.add({ code: 'unknown-attribute', severity: 'warning', message, help, at: place() });
}
