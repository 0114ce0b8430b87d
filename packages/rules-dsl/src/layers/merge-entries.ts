// Which attributes, children and texts go into the merged element, of all that the layers give it.

import { type Run, subjectOf, tagOf } from '../core.js';
import type { ChildEntry, Entry, Within } from '../mapping/content-entries.js';
import { groupBy } from '../mapping/group-by.js';
import type { Key } from '../mapping/keys.js';
import { type Peeked, REMOVE } from '../mapping/peeked-element.js';
import { keyOf } from './item-key.js';
import { isComposed, type Mode, modeOf } from './merge-mode.js';

/** Entries of different layers that become one: a single value, or the versions of one element. */
export interface Merged {
  readonly entries: Entry[];
  /** What it stands in place of. */
  overridden: Entry[];
  readonly key: Key | undefined;
}

/** An entry with what its rules say of it. Entries of one slot with one `mark` are the same thing. */
interface Move {
  readonly entry: Entry;
  readonly mode: Mode;
  readonly key: Key | undefined;
  mark: string | undefined;
}

const isKeyed = (mode: Mode): boolean => mode === 'by key' || typeof mode === 'object';
const last = ({ entries }: Merged): Entry => entries.at(-1) as Entry;

/** The schema of the keys may run the user's code, and so is asked only if a later layer has a key that is new as written. */
function markKeys(moves: readonly Move[]): void {
  if (!moves.some(({ mode }) => isKeyed(mode))) return;
  const byWritten = groupBy(moves, ({ key }) => key?.written);
  byWritten.delete(undefined);
  const isAnyNew = [...byWritten.values()].some(([first]) => first?.entry.owner !== moves[0]?.entry.owner);
  for (const [written, same] of byWritten) {
    const mark = isAnyNew ? same[0]?.key?.mark() : written;
    for (const move of same) move.mark = mark;
  }
}

/** The entries of one element, as the layers come one after the other. */
export class MergedEntries {
  /** In the order of the merged document. */
  readonly kept: Set<Merged> = new Set();
  /** Each with the entry that has replaced or removed it. */
  readonly dropped: [dropped: Entry, by: Entry][] = [];
  /** The elements that repeat another of their own layer, each with that other. */
  readonly twins: [second: Peeked, first: Peeked][] = [];
  readonly #within: Within;
  readonly #run: Run | undefined;
  /** By slot, and then by the mark of the key. */
  readonly #slots: Map<string, Map<string | undefined, Merged[]>> = new Map();
  readonly #byElement: Map<Peeked, Merged> = new Map();

  /** `object` gives an object like the element's. Without a `run`, nothing is reported. */
  constructor(within: Within, entries: readonly Entry[], object: () => object | undefined, run?: Run) {
    this.#within = within;
    this.#run = run;
    const bySlot = groupBy(entries, ({ slot }) => slot);
    const moves = entries.map((entry): Move => {
      if (entry.kind !== 'child' || entry.slot === undefined)
        return { entry, mode: 'replace', key: undefined, mark: undefined };
      // No instance is made where there is nothing to merge.
      const isContested = bySlot.get(entry.slot)?.[0] !== entry || entry.peeked.reading.isEnvironment;
      const mode = modeOf(entry, within, () => (isContested ? object() : undefined));
      return { entry, mode, key: keyOf(entry, mode, within), mark: undefined };
    });
    for (const ofSlot of groupBy(moves, ({ entry }) => entry.slot).values()) markKeys(ofSlot);
    for (const move of moves) this.#add(move);
  }

  #add({ entry, mode, key, mark }: Move): void {
    const { slot } = entry;
    const merged: Merged = { entries: [entry], overridden: [], key };
    const isRemoval = entry.kind === 'child' && this.#isRemoval(entry);
    if (slot === undefined) {
      this.kept.add(merged);
      return;
    }
    const byMark = this.#slots.get(slot) ?? new Map<string | undefined, Merged[]>();
    this.#slots.set(slot, byMark);
    if (isRemoval) {
      this.#checkRemoval(entry, mark, this.#drop(byMark, mark, entry));
      return;
    }
    let how = !isKeyed(mode) ? mode : mark === undefined ? 'append' : 'combine';
    const against = isKeyed(mode) ? mark : undefined;
    const [first, second] = (against === undefined ? byMark.values().next().value : byMark.get(against)) ?? [];
    if (entry.kind === 'child') {
      const { indexed } = entry.peeked.reading;
      if (indexed?.has(entry.peeked.held)) {
        const item = this.#byElement.get(indexed.get(entry.peeked.held) as Peeked);
        if (item && !entry.isAbsent) item.entries.push(entry);
        if (item) return;
        how = 'append';
      } else if (how !== 'combine' && !this.#admits(entry)) return;
      this.#byElement.set(entry.peeked, merged);
    }
    const twin = first && how === 'combine' ? last(first) : undefined;
    // A second one of the same layer is an item, or a mistake that the rules will report.
    if (twin?.kind === 'child' && entry.kind === 'child' && twin.owner === entry.owner)
      this.twins.push([entry.peeked, twin.peeked]);
    else if (first && last(first).owner !== entry.owner && how !== 'append') {
      if (entry.isAbsent) return;
      if (how === 'combine' && this.#isSame(last(first), entry)) {
        if (second && typeof mode === 'object') this.#refuseTwo(entry as ChildEntry, mode.by, second);
        first.entries.push(entry);
        return;
      }
      merged.overridden = this.#drop(byMark, against, entry);
    }
    if (!byMark.get(mark)?.push(merged)) byMark.set(mark, [merged]);
    this.kept.add(merged);
  }

  /** Drops what the layers before that of `by` gave under one key, or under all. Gives the entries that this stood for. */
  #drop(byMark: Map<string | undefined, Merged[]>, mark: string | undefined, by: Entry): Entry[] {
    const isEarlier = (merged: Merged): boolean => last(merged).owner !== by.owner;
    const dropped = (mark === undefined ? [...byMark.keys()] : [mark]).flatMap((each) => {
      const all = byMark.get(each) ?? [];
      const rest = all.filter((merged) => !isEarlier(merged));
      if (rest.length > 0) byMark.set(each, rest);
      else byMark.delete(each);
      return all.filter(isEarlier);
    });
    for (const merged of dropped) {
      this.kept.delete(merged);
      for (const entry of merged.entries) this.dropped.push([entry, by]);
    }
    return dropped.flatMap(({ entries, overridden }) => [...overridden, ...entries]);
  }

  #isSame(earlier: Entry, later: Entry): boolean {
    if (earlier.kind !== 'child' || later.kind !== 'child' || !earlier.own || !later.own) return false;
    if (!isComposed(earlier.own) || !isComposed(later.own)) return false;
    if (later.own.tag !== undefined) return earlier.peeked.element.name === later.peeked.element.name;
    // The aliases of a field have mappings of their own.
    return earlier.mapping === later.mapping || this.#within.mapping.input?.field(later.slot ?? '') !== undefined;
  }

  /** A variable gives one field, which is no whole object to append, or to put in the place of others. */
  #admits({ peeked: { reading, element, held }, own }: ChildEntry): boolean {
    if (!reading.isEnvironment || !own || !isComposed(own)) return true;
    this.#run?.complain(element, {
      code: 'unknown-attribute',
      severity: 'warning',
      message: `${held.source.file} is not used, since it does not say which ${tagOf(element.name)} it means`,
      help: 'put the index of an item after the name of its list, as in __0__, or give it in a file',
    });
    return false;
  }

  #refuseTwo({ peeked: { element } }: ChildEntry, by: string, second: Merged): void {
    this.#run?.complain(element, {
      code: 'duplicate-name',
      message: `this ${tagOf(element.name)} fits two earlier ones, which have the same ${by}`,
      help: `give each its own ${by}, or remove both with ${REMOVE}="true"`,
      related: { element: (last(second) as ChildEntry).peeked.element, message: 'the second is here' },
    });
  }

  #isRemoval({ peeked: { element } }: ChildEntry): boolean {
    if (!element.attributes.has(REMOVE)) return false;
    const text =
      element.attributes.get(REMOVE) ?? element.attributes.pairs[element.attributes.indexOf(REMOVE) * 2 + 1] ?? '';
    if (text !== 'true' && text !== 'false') this.#run?.invalid(element, REMOVE, text, '"true" or "false"');
    return text === 'true';
  }

  #checkRemoval({ peeked, own, link }: ChildEntry, mark: string | undefined, removed: readonly Entry[]): void {
    const { element } = peeked;
    const tag = tagOf(element.name);
    const isPair = own?.makes === 'part' && element.name === this.#within.mapping.pairs?.element;
    const allowed = isPair || (mark !== undefined && link?.key !== '*') ? 1 : 0;
    const others = element.attributes.names().filter((name, i) => name !== REMOVE && !element.attributes.isForTools(i));
    if (others.length + peeked.children.length > allowed || peeked.text !== '') {
      const message = `a ${tag} that removes can hold nothing but its key`;
      this.#run?.complain(element, {
        code: 'invalid-value',
        attribute: REMOVE,
        message,
        help: `to give it anew, write another ${tag} after it`,
      });
    } else if (removed.length === 0) {
      const message = `${subjectOf(element.name, REMOVE)} finds nothing to remove in an earlier layer`;
      this.#run?.complain(element, {
        code: 'unknown-element',
        severity: 'warning',
        attribute: REMOVE,
        message,
        help: 'correct it, or take it out',
      });
    }
  }
}
