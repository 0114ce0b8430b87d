// Refuses a result that has loaded as something else than the value, and says why as far as the two tell.

import type { Refusals } from '../refusals.js';
import { type Difference, type Excuse, firstDifference } from './compare.js';
import { entriesIn, isLeaf, isList, markOfLeaf } from './members.js';

const kindOf = (value: unknown): string =>
  value instanceof Date ? 'a Date' : isList(value) ? 'a list' : isLeaf(value) ? `a ${typeof value}` : 'an object';

/** It quotes no value, since that may be a secret. */
function helpFor({ expected, actual, isReferred }: Difference): string {
  if (isReferred)
    return 'the object that is referred to is not the one of that name in the graph: assign that to the reference';
  if (expected === undefined)
    return 'its element has a value for it, which the rules read in this place: give the object that value';
  if (
    expected instanceof Set &&
    [...expected].every(isLeaf) &&
    new Set([...expected].map(markOfLeaf)).size < expected.size
  )
    return 'two of its items have one text, and would load as one';
  if (expected === '' || (!isLeaf(expected) && (isList(expected) ? [...expected] : entriesIn(expected)).length === 0))
    return 'it is empty, and would count as not given';
  if (![expected, actual].some((each) => each === undefined || each === null) && kindOf(expected) !== kindOf(actual))
    return `it is ${kindOf(expected)}, and would load as ${kindOf(actual)}`;
  return 'its schema changes it, or it is worked out of other values, or it went only to a method';
}

/** Throws if they differ, or anything has been refused before. */
export function requireSame(value: unknown, loaded: unknown, excuse: Excuse, refusals: Refusals): void {
  const found = firstDifference(value, loaded, excuse);
  if (found) refusals.add(found.path, 'no text that the rules have a place for loads as it', helpFor(found));
  refusals.check();
}
