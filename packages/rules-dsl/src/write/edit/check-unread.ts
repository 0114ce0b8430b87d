// The last check of an edit, made on the two documents: unread content is in the element that it belonged to, or went with a
// removed one. It finds the elements through the objects that each load made of them, and knows nothing of what the editor did.
import { originOf } from '../../core.js';
import { type Element, isInFile } from '../../document/element.js';
import type { ChildEntry } from '../../mapping/content-entries.js';
import { pathTo } from '../../output/path.js';
import type { Refusals } from '../refusals.js';
import { differenceOf } from '../values/compare.js';
import { schemaAt } from '../values/hidden-state.js';
import { isLeaf, isList, isTakenWhole, memberOf, membersOf } from '../values/members.js';
import { surplusOf } from '../values/multiset-difference.js';
import type { Draft } from './draft.js';
import type { Mapped } from './mapped-element.js';
import { markOf, nameOf, unreadIn, valueElementsIn } from './unread.js';

/** One place in the graph: what stood there, what the callback left there, and what the result has loaded as. */
interface Place {
  readonly stood: unknown;
  readonly value: unknown;
  readonly loaded: unknown;
  readonly path: string;
}

/** Whether each of some marks is among others, as often. */
const areAmong = (marks: readonly string[], others: readonly string[]): boolean =>
  !surplusOf(marks, others).includes(true);

function marksWithin(mapped: Mapped): string[] {
  return [
    ...unreadIn(mapped).map(markOf),
    ...valueElementsIn(mapped).flatMap((entry) => marksWithin(mapped.of(entry))),
  ];
}

function markupAt(element: Element, offset: number): string {
  const child = element.parsed?.offset === offset ? undefined : element.childAt(offset);
  return child ? markupAt(child, offset) : element.markup;
}

/** How the object of an element has changed. */
interface Changes {
  /** Set if it is of another case, which may refuse what the old one ignored. */
  readonly isOtherCase: boolean;
  /** Whether the single values of a list may have been assigned to, so that an element may stay with another value. */
  isInPlace(property: string): boolean;
}

function isKept(old: Mapped | undefined, now: Mapped, changes: Changes): boolean {
  if (!old) return marksWithin(now).length === 0;
  const [unread, stillUnread] = [unreadIn(old), unreadIn(now)];
  // In another place, the rules may read what they did not. That has been compared as a value.
  const read = new Set(
    old.mapping === now.mapping ? [] : now.entries.filter((each) => !stillUnread.includes(each)).map(nameOf),
  );
  const [had, has] = [unread.filter((each) => !read.has(nameOf(each))).map(markOf), stillUnread.map(markOf)];
  if (!areAmong(has, has.length > 0 ? old.entries.map(markOf) : [])) return false;
  if (!changes.isOtherCase && !areAmong(had, had.length > 0 ? now.entries.map(markOf) : [])) return false;
  const bySlot = (mapped: Mapped): Map<string | undefined, ChildEntry[]> => {
    const groups = new Map<string | undefined, ChildEntry[]>();
    for (const each of valueElementsIn(mapped)) if (!groups.get(each.slot)?.push(each)) groups.set(each.slot, [each]);
    return groups;
  };
  const olds = bySlot(old);
  return [...bySlot(now)].every(([slot, entries]) => {
    const [was = [], [first]] = [olds.get(slot), entries];
    if (was.length === 1 && entries.length === 1 && first && first.own?.makes !== 'text')
      return isKept(old.of(was[0] as ChildEntry), now.of(first), changes);
    const marksOf = (mapped: Mapped, all: readonly ChildEntry[]): string[] =>
      all.flatMap((entry) => {
        const { peeked, link } = entry;
        const key =
          link?.key === '*' ? peeked.name : link?.key && peeked.says({ attributes: [link.key], elements: [link.key] });
        const marks = marksWithin(mapped.of(entry));
        return marks.length === 0
          ? []
          : [JSON.stringify([key ?? (changes.isInPlace(slot as string) || peeked.text), marks])];
      });
    const marks = marksOf(now, entries);
    return marks.length === 0 || areAmong(marks, marksOf(old, was));
  });
}

/** `old` and `now` are the top elements of the two documents, and `result` is what the second has loaded as. */
export function checkUnread(draft: Draft, old: Mapped, now: Mapped, result: unknown, refusals: Refusals): void {
  const touched = draft.withHolders(draft.changed);
  const seen = new Set<unknown>();
  const elementOf = (top: Mapped, object: object | undefined): Mapped | undefined => {
    const origin = originOf(object);
    return origin && isInFile(origin) ? top.find(origin).for(object as object) : undefined;
  };
  /** The loaded object that stood in a place, if it has left the graph. */
  const departed = (stood: unknown): object | undefined => {
    const occupant = draft.loadedAs(stood);
    return occupant && !draft.successorOf(occupant) ? occupant : undefined;
  };
  const places: Place[] = [{ stood: undefined, value: draft.top, loaded: result, path: '' }];
  for (const { stood, value, loaded, path } of places) {
    if (isLeaf(value) || isLeaf(loaded) || isTakenWhole(loaded) || seen.size === seen.add(loaded).size) continue;
    const original = draft.originalOf(value) ?? departed(stood);
    const before = draft.beforeOf(original);
    const [from, to] = [originOf(original), originOf(loaded)];
    const markup = from && isInFile(from) ? markupAt(old.node, from.offset) : undefined;
    const isAsItWas = markup !== undefined && to?.source.text.slice(to.offset, to.offset + markup.length) === markup;
    if (isAsItWas && original === value && !touched.has(value as object)) continue;
    const is = isAsItWas ? undefined : elementOf(now, loaded as object);
    if (is) {
      const was = elementOf(old, original);
      const { tag, schema } = is.mapping;
      const differs = (key: string | undefined): boolean =>
        key !== undefined && memberOf(before ?? {}, key) !== memberOf(value as object, key);
      const changes: Changes = {
        isOtherCase:
          differs(tag) || differs(schema?.discriminator) || original?.constructor !== (loaded as object).constructor,
        isInPlace: (property) => {
          const list = memberOf(value as object, property);
          return !isList(list) || draft.holdsStill(memberOf(before ?? {}, property), list);
        },
      };
      if (!isKept(was, is, changes))
        refusals.add(
          path,
          'what the rules do not read would be lost, or come to another element',
          'describe that content in the rules, or make the change in smaller steps',
          was?.peeked.held,
        );
    }
    // The items of a list are known by their places only if it is replaced by an equal one.
    const goesByPlace =
      !isList(value) ||
      (![value, ...value].some((each) => draft.originalOf(each)) && differenceOf(before, value) === undefined);
    const [olds, loadeds] = [
      new Map(before && goesByPlace ? membersOf(before) : []),
      new Map(membersOf(loaded as object)),
    ];
    for (const [key, member] of membersOf(value as object)) {
      if (isLeaf(member) || (originOf(loadeds.get(key)) && schemaAt(loaded, [key])?.conversion?.reference)) continue;
      places.push({ stood: olds.get(key), value: member, loaded: loadeds.get(key), path: pathTo(path, key) });
    }
  }
  refusals.check();
}
