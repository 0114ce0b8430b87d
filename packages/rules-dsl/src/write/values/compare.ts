// Finds where two graphs differ.
import { locate, originOf, stampOf } from '../../core.js';
import type { TextItems } from '../../mapping/mapping.js';
import { mappingOf } from '../../mapping/names/spelling.js';
import { pathTo } from '../../output/path.js';
import { hiddenStateOf, mayHideState, schemaAt } from './hidden-state.js';
import {
  entriesIn,
  isLeaf,
  isList,
  isSameLeaf,
  isTakenWhole,
  joinTexts,
  type Key,
  keysOf,
  Literal,
  memberOf,
} from './members.js';

/** Whether a property of `expected` may be something else in `actual`. */
export type Excuse = (expected: object, actual: object, property: string) => boolean;

interface Pair {
  readonly expected: unknown;
  readonly actual: unknown;
  readonly holder: Pair | undefined;
  readonly key: Key;
}

/** The pairs from the top down to one. */
function trailOf(pair: Pair): Pair[] {
  const trail: Pair[] = [];
  for (let at: Pair | undefined = pair; at; at = at.holder) trail.push(at);
  return trail.reverse();
}

const pathOf = (pair: Pair): string =>
  trailOf(pair)
    .slice(1)
    .reduce((path: string, { key }) => pathTo(path, key), '');

/** Whether two values that a codec gives have one text. There is no answer for other values. */
function haveSameText(pair: Pair): boolean | undefined {
  if (!mayHideState(pair.expected)) return undefined;
  const trail = originOf(pair.actual) ? [] : trailOf(pair);
  const owner = trail.findLastIndex(({ actual }) => originOf(actual));
  const schema = schemaAt(
    trail[owner]?.actual,
    trail.slice(owner + 1).map(({ key }) => key),
  );
  const [a, b] = [hiddenStateOf(pair.expected, schema, pair.actual), hiddenStateOf(pair.actual, schema)];
  return a === undefined || b === undefined ? undefined : differenceOf(a, b) === undefined;
}

export interface Difference extends Pick<Pair, 'expected' | 'actual'> {
  readonly path: string;
  /** Set if it lies within what a reference refers to. */
  readonly isReferred: boolean;
}

const differenceAt = (pair: Pair): Difference => ({
  ...pair,
  path: pathOf(pair),
  get isReferred() {
    return trailOf(pair).some(({ holder, key }) => schemaAt(holder?.actual, [key])?.conversion?.reference);
  },
});

/** The path of the first difference, if there is one. */
export const differenceOf = (expected: unknown, actual: unknown): string | undefined =>
  firstDifference(expected, actual, undefined)?.path;

/** Whether the document gives a value for a place, and does not leave it to a default. */
function isWritten(pair: Pair): boolean {
  const trail = trailOf(pair);
  const owner = trail.findLastIndex(({ actual }, i) => i < trail.length - 1 && originOf(actual));
  const { actual } = trail[owner] ?? {};
  const origin = originOf(actual);
  const keys = trail.slice(owner + 1).map(({ key }) => key);
  return !origin || locate(actual, origin, keys).kind !== 'property';
}

/**
 * The order of a record's keys is none. `excuse` is given where `actual` is what a written document has loaded as. There a
 * literal is any value that the document gives, and elsewhere it differs from all.
 */
export function firstDifference(
  expected: unknown,
  actual: unknown,
  excuse: Excuse | undefined,
): Difference | undefined {
  const seen = new Map<unknown, unknown>();
  const waiting: Pair[] = [{ expected, actual, holder: undefined, key: '' }];
  for (let pair = waiting.pop(); pair; pair = waiting.pop()) {
    const { expected: a, actual: b } = pair;
    if (a instanceof Literal) {
      if (!excuse || (a.text !== '' && !isWritten(pair))) return differenceAt(pair);
    } else if (isLeaf(a) || isLeaf(b)) {
      if (!isSameLeaf(a, b)) return differenceAt(pair);
    } else if (a !== b && seen.get(a) !== b) {
      // Every circle has something else in it than the list of an object.
      if (!isList(a) || isList(pair.holder?.expected)) seen.set(a, b);
      if (!(haveSameText(pair) ?? addMembers(pair, waiting, excuse))) return differenceAt(pair);
    }
  }
  return undefined;
}

/** A list with texts as a file has it, where no text is empty or follows another. */
function joinTextItems(list: readonly unknown[], { textOf, itemOf }: TextItems): unknown[] {
  const joined: unknown[] = [];
  for (const item of list.filter((each) => textOf(each) !== '')) {
    const texts = [textOf(joined.at(-1)), textOf(item)];
    if (texts.includes(undefined)) joined.push(item);
    else joined.splice(-1, 1, itemOf(texts.find((each) => each instanceof Literal) ?? texts.join('')));
  }
  return joined;
}

/** Gives false if the two are of different kinds or sizes. */
function addMembers(holder: Pair, waiting: Pair[], excuse: Excuse | undefined): boolean {
  const [a, b] = [holder.expected as object, holder.actual as object];
  const add = (key: Key, expected: unknown, actual: unknown): void => {
    if (expected !== actual) waiting.push({ expected, actual, holder, key });
  };
  if (isList(a) || isList(b)) {
    if (!isList(a) || !isList(b)) return false;
    const [expected, actual] = [Array.isArray(a) ? a : [...a], Array.isArray(b) ? b : [...b]];
    for (let i = expected.length - 1; i >= 0; i--) add(i, expected[i], actual[i]);
    return expected.length === actual.length;
  }
  if (a instanceof Map || b instanceof Map) {
    const byText = (keyed: object): Map<string, unknown> =>
      new Map(entriesIn(keyed).map(([key, each]) => [String(key), each]));
    const [expected, actual] = [byText(a), byText(b)];
    for (const [key, each] of expected) add(key, each, actual.get(key));
    return expected.size === actual.size;
  }
  const check = (key: string): void => {
    const [expected, actual] = [memberOf(a, key), memberOf(b, key)];
    if (expected === actual || typeof expected === 'function') return;
    const made = excuse && Array.isArray(expected) ? stampOf(b) : undefined;
    const items = made && mappingOf({ spelling: made.spelling, value: b })?.textItems;
    if (items?.property === key) add(key, joinTextItems(expected as unknown[], items), actual);
    else if (key === 'children' && Array.isArray(expected) && isTakenWhole(b)) add(key, joinTexts(expected), actual);
    else if (!(isLeaf(expected) && !isSameLeaf(expected, actual) && excuse?.(a, b, key))) add(key, expected, actual);
  };
  for (const key of keysOf(a)) check(key);
  for (const key of Object.keys(b)) if (!Object.hasOwn(a, key)) check(key);
  return true;
}
