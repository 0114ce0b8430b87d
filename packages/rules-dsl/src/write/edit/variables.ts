// Finds the `${…}` that gave a value, so that an edit which writes the value at another place does not spell it out.
import { originOf } from '../../core.js';
import { mappingOf } from '../../mapping/spelling.js';
import type { Slot } from '../values/location.js';
import { entriesIn, isLeaf, isList, markOfLeaf, memberOf } from '../values/members.js';
import type { Draft } from './draft.js';
import type { Mapped } from './mapped-element.js';
import { type Use, usesIn } from './uses.js';

/** The uses of one value, by the slots that may take them over. */
interface Offers {
  /** By a name, or under `undefined` for any. */
  readonly byName: Map<string | undefined, Use>;
  /** For the object that had it, by one slot, one property or the catchall. */
  readonly byOwner: Map<object, Map<string, Use>>;
}

const CATCHALL: string = '*';

const markOfItem = (value: unknown): string => (isLeaf(value) ? markOfLeaf(value) : '');
/** What is the same for equal single values, and for equal lists of them. */
const markOf = (value: unknown): string =>
  isList(value) ? JSON.stringify([...value].map(markOfItem)) : markOfItem(value);
const nameOf = ({ property, key }: Slot): string => (typeof key === 'string' ? key : property);
const slotName = ({ property, key }: Slot): string => `${property}\n${key}`;

/** The record, list or catchall of `owner` that a property is in. */
function collectionOf(owner: object, property: string): string {
  const origin = originOf(owner);
  const input = origin && mappingOf(origin)?.input;
  return input?.catchall && !input.fields?.has(property) ? CATCHALL : property;
}

export class Variables {
  readonly #top: Mapped;
  readonly #draft: Draft;
  /** These two go by the marks of the values. */
  readonly #offers: Map<string, Offers> = new Map();
  #uses: Map<string, Use[]> | undefined;
  /** For a list, the marks of its items. For a record, those by key. */
  readonly #marks: Map<unknown, Map<string, string>> = new Map();

  constructor(top: Mapped, draft: Draft) {
    this.#top = top;
    this.#draft = draft;
  }

  /** The text, as the document has it, of a value that has come from there to a slot. */
  textOf(value: unknown, slot: Slot): string | undefined {
    const { byName, byOwner } = this.#offersOf(markOf(value));
    const owner = this.#draft.originalOf(slot.owner) ?? slot.owner;
    const own = byOwner.get(owner);
    const use =
      own?.get(slotName(slot)) ??
      own?.get(collectionOf(owner, slot.property)) ??
      byName.get(nameOf(slot)) ??
      byName.get(undefined);
    return use && this.#written(use);
  }

  /** Equal values are common, so it takes more to tell that two are one. Less for a secret, which costs more if it is missed. */
  #offersOf(mark: string): Offers {
    const known = this.#offers.get(mark);
    if (known) return known;
    const { byName, byOwner }: Offers = { byName: new Map(), byOwner: new Map() };
    for (const use of this.#usesOf(mark).toReversed()) {
      const own = byOwner.get(use.owner) ?? new Map<string, Use>();
      const now = this.#markAt(use, mark);
      byOwner.set(use.owner, own.set(slotName(use), use));
      if (now === undefined) own.set(collectionOf(use.owner, use.property), use);
      if (now === undefined || use.isSecret) byName.set(nameOf(use), use);
      if (now !== mark && use.isSecret) byName.set(undefined, use);
    }
    if (byOwner.size > 0) this.#offers.set(mark, { byName, byOwner });
    return { byName, byOwner };
  }

  #usesOf(mark: string): Use[] {
    if (!this.#uses) {
      this.#uses = new Map();
      for (const use of usesIn(this.#draft))
        if (!this.#uses.get(markOf(use.value))?.push(use)) this.#uses.set(markOf(use.value), [use]);
    }
    return this.#uses.get(mark) ?? [];
  }

  /** The mark of what a slot has now, unless it is gone. An item of a list may stand anywhere in it. */
  #markAt({ owner, property, key }: Slot, mark: string): string | undefined {
    const now = this.#draft.successorOf(owner);
    const held = now && memberOf(now, property);
    if (key === undefined) return held === undefined ? undefined : markOf(held);
    if (!this.#marks.has(held)) {
      const entries = isList(held) ? [...held].map((each) => [markOf(each), each]) : entriesIn(held);
      this.#marks.set(held, new Map(entries.map(([name, each]) => [String(name), markOf(each)])));
    }
    return this.#marks.get(held)?.get(typeof key === 'number' ? mark : key);
  }

  #written({ element, attribute, value }: Use): string | undefined {
    const { peeked } = this.#top.find(element);
    if (peeked.held.source !== element.source || peeked.held.offset !== element.offset) return undefined;
    if (attribute !== undefined) return peeked.written(attribute);
    const [before, after] = peeked.spaceAround;
    const isExact = typeof value === 'string' && value.startsWith(before) && value.endsWith(after);
    return isExact ? before + peeked.text + after : peeked.text;
  }
}
