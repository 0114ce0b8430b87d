import type { Frame } from '../frame.js';

/** An element that takes no more names than this is searched for every mistake. */
const WIDE: number = 256;
/** A wider one is searched for this many. */
const MOST_SEARCHES: number = 20;

const SEARCHES: unique symbol = Symbol('searches');
const IS_WIDE: unique symbol = Symbol('wide');

/**
 * Whether to search an element's names for the one that an unknown name is meant to be. Searching thousands of them for
 * each of thousands of mistakes would take quadratic time. Without a search, the name may be a slip for a secret's.
 */
export function maySearch(frame: Frame): boolean {
  const searches = ((frame.kept(SEARCHES) as number | undefined) ?? 0) + 1;
  frame.keep(SEARCHES, searches);
  if (searches <= MOST_SEARCHES) return true;
  if (frame.kept(IS_WIDE) === undefined) frame.keep(IS_WIDE, namesIn(frame).size > WIDE);
  return !frame.kept(IS_WIDE);
}

function namesIn({ mapping, target }: Frame): Set<string> {
  const object = target?.isMissing ? undefined : (target?.value as object | undefined);
  const fields = mapping.fields.flatMap((each) => each.list(object));
  return new Set([...fields.map(({ name }) => name), ...mapping.children.keys()]);
}
