// An environment variable, the parts of its name, and what is said of one that cannot be used.

import { listOf } from '../../core.js';
import type { Place } from '../../document/element.js';
import { groupBy } from '../../mapping/group-by.js';
import { NAMINGS } from '../../mapping/names/naming.js';

/** Why a variable cannot be used. */
export interface Complaint {
  readonly severity: 'error' | 'warning';
  readonly why: string;
  readonly help: string;
  /** Set if its name fits nothing: the names that would get past that place, the likeliest first. */
  readonly guesses?: () => readonly string[];
}

/** A variable on its way down to its field. */
export interface Variable {
  readonly name: string;
  /** The parts of its name that are left. */
  readonly rest: readonly string[];
  readonly text: string;
  /** Set if it stands for the key in another variable's name. */
  readonly isImplied?: boolean;
  /** Set if its name is only tried, to see whether it can be suggested. */
  readonly isTrial: boolean;
  place(): Place;
  complain(complaint: Complaint): void;
}

/** The levels of a variable's name, after its prefix. */
export const partsOf = (name: string, prefix: string): string[] => name.slice(prefix.length).toUpperCase().split('__');

/** A name or a key as a part of a variable's name: `poolSize`, `pool-size` and `Pool:Size` are all `POOL_SIZE`. */
export const partFor = (name: string): string =>
  NAMINGS.snake(name)
    .replace(/[^\p{L}\d]+/gu, '_')
    .toUpperCase();

/** A part without the breaks between its words. One between digits stays, since `1.5` is not `15`. */
export const runTogether = (part: string): string => part.replace(/_+/g, '_').replace(/(?<=\p{L})_|_(?=\p{L})/gu, '');

/** Finds the things whose name a part spells, or else spells without breaks at its capitals, as `NUGET_ORG` does `NuGet.org`. */
export function finderOf<T>(all: readonly T[], nameOf: (each: T) => string): (part: string) => T[] | undefined {
  const exact = groupBy(all, (each) => partFor(nameOf(each)));
  const unbroken = groupBy(all, (each) => partFor(nameOf(each).toLowerCase()));
  return (part) => exact.get(part) ?? unbroken.get(part);
}

/** Each way to cut a text in two at its underscores, from the left. */
export const cutsOf = (text: string): [left: string, right: string][] =>
  [...text.matchAll(/_+/g)].map(({ 0: gap, index }) => [text.slice(0, index), text.slice(index + gap.length)]);

export const below = (variable: Variable): Variable => ({ ...variable, rest: variable.rest.slice(1) });

export const byNextPart = (variables: readonly Variable[]): Map<string, Variable[]> =>
  groupBy(variables, ({ rest }) => rest[0] ?? '');

/** What comes before the parts that are left. */
export const headOf = ({ name, rest }: Variable): string => name.slice(0, name.length - rest.join('__').length);

export function refuse(variables: readonly Variable[], why: string, help: string): void {
  for (const variable of variables) variable.complain({ severity: 'error', why, help });
}

export function refuseRivals(variables: readonly Variable[], rivals: readonly string[]): void {
  refuse(variables, `could mean ${listOf(rivals)}`, 'set it in a file, or rename one of them');
}

export function warnUnused(
  variable: Variable,
  help: string = 'a name goes down to a single value, with "__" between its parts',
  guesses: () => readonly string[] = () => [],
): void {
  variable.complain({ severity: 'warning', why: 'fits no field', help, guesses });
}
