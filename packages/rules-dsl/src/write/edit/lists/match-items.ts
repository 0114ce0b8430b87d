// Which old item each item of a list is.
import { longestRise } from '../../../mapping/longest-increasing-run.js';
import { differenceOf } from '../../values/compare.js';
import { isLeaf, Literal, markOfLeaf, membersOf } from '../../values/members.js';
import type { Draft } from '../draft.js';

/** For each new item, the index of the old one that it is. */
export type Matches = (number | undefined)[];

/**
 * Objects are the same by identity, and single values by being equal. Of an object and its copies, the object comes first.
 * `known` are the matches that there are already.
 */
export function matchItems(
  before: readonly unknown[],
  after: readonly unknown[],
  draft: Draft,
  known: Matches = [],
): Matches {
  const [present, used] = [new Set(after), new Set(known)];
  const markOf = (value: unknown): unknown => {
    if (isLeaf(value)) return value instanceof Literal ? value : markOfLeaf(value);
    const original = draft.originalOf(value);
    return original === value || !present.has(original) ? (draft.beforeOf(value) ?? value) : value;
  };
  return matchByMark(
    before.map((each, i) => (used.has(i) ? {} : markOf(each))),
    after.map((each, i) => (known[i] === undefined ? markOf(each) : {})),
  ).map((from, to) => known[to] ?? from);
}

/** Items are the same if their marks are. */
export function matchByMark(old: readonly unknown[], now: readonly unknown[]): Matches {
  const matches: Matches = now.map(() => undefined);
  const most = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  for (; head < most && old[head] === now[head]; head++) matches[head] = head;
  for (; head + tail < most && old.at(-1 - tail) === now.at(-1 - tail); tail++)
    matches[now.length - 1 - tail] = old.length - 1 - tail;
  const free = new Map<unknown, number[]>();
  for (let i = old.length - tail - 1; i >= head; i--) if (!free.get(old[i])?.push(i)) free.set(old[i], [i]);
  for (let i = head; i < now.length - tail; i++) matches[i] = free.get(now[i])?.pop();
  return matches;
}

/**
 * Gives new items the elements of those that are gone: that of an equal one, or else the one at their place. That keeps
 * comments and layout, and is only for elements that hold nothing else which could go to the wrong item.
 */
export function reuseElements(
  matches: Matches,
  before: readonly unknown[],
  after: readonly unknown[],
  mayReuse: (from: number, to: number) => boolean,
): void {
  const used = new Set(matches);
  const take = (from: number | undefined, to: number): void => {
    if (from === undefined || used.has(from) || matches[to] !== undefined || !mayReuse(from, to)) return;
    matches[to] = from;
    used.add(from);
  };
  const leavesOf = (item: unknown): string =>
    (isLeaf(item) ? [] : membersOf(item as object))
      .flatMap(([key, each]) => (isLeaf(each) && each !== undefined ? [`${key} ${markOfLeaf(each)}`] : []))
      .sort()
      .join();
  const equals = matchByMark(
    before.map((each, i) => (used.has(i) ? {} : leavesOf(each))),
    after.map((each, i) => (matches[i] === undefined ? leavesOf(each) : {})),
  );
  for (const [to, from] of equals.entries())
    if (differenceOf(before[from ?? -1], after[to]) === undefined) take(from, to);

  let [next, start] = [0, 0];
  for (const anchor of [...longestRise(matches), after.length]) {
    const limit = matches[anchor] ?? before.length;
    for (let to = start; to < anchor; to++) {
      while (next < limit && used.has(next)) next++;
      if (next < limit) take(next, to);
    }
    [next, start] = [limit + 1, anchor + 1];
  }
}
