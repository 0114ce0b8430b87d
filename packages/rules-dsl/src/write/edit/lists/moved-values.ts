// A single value has no identity. If one goes with unread content and an equal one comes elsewhere, it may have moved or not.
import type { Place } from '../../../document/element.js';
import type { Entry } from '../../../mapping/content-entries.js';
import type { Refusals } from '../../refusals.js';
import { isLeaf, markOfLeaf, membersOf } from '../../values/members.js';
import type { Mapped } from '../mapped-element.js';
import { hasUnread } from '../unread.js';

/** Hears of the items of lists and records, and of the keys of catchalls. */
export class MovedValues {
  readonly #gone: Map<string, Place> = new Map();
  readonly #come: Map<string, string> = new Map();

  goes(value: unknown, mapped: Mapped, entry: Entry): void {
    if (isLeaf(value) && entry.kind === 'child' && hasUnread(mapped.of(entry), undefined))
      this.#gone.set(markOfLeaf(value), entry.peeked.held);
  }

  comes(value: unknown, path: string): void {
    if (isLeaf(value)) this.#come.set(markOfLeaf(value), path);
  }

  /** For a list or a record that had no element. */
  allCome(values: unknown, path: string): void {
    for (const [, each] of isLeaf(values) ? [] : membersOf(values as object)) this.comes(each, path);
  }

  refuseTo(refusals: Refusals): void {
    for (const [mark, place] of this.#gone) {
      const path = this.#come.get(mark);
      if (path === undefined) continue;
      refusals.add(
        path,
        'an item of the same value is gone, so there is no telling whether it is that one, with what the rules do not read',
        'to keep that, make the items objects in the schema; to drop it, remove the old one in an edit of its own',
        place,
      );
    }
  }
}
