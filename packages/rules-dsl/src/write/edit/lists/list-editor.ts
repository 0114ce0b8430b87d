// Turns the changes of a list or a record into those of its items' elements.
import type { Element } from '../../../document/element.js';
import { readKey } from '../../../mapping/keys.js';
import { either } from '../../../mapping/peeked-element.js';
import type { ChildWay } from '../../anew/property-places.js';
import { differenceOf } from '../../values/compare.js';
import { mayHideState } from '../../values/hidden-state.js';
import { type At, down } from '../../values/location.js';
import { entriesIn, isLeaf, isList, markOfLeaf } from '../../values/members.js';
import type { Adder } from '../adder.js';
import type { Change, Context, Found } from '../context.js';
import type { Mapped } from '../mapped-element.js';
import { hasUnread } from '../unread.js';
import type { ValueEditor } from '../value-editor.js';
import { type Matches, matchItems, reuseElements } from './match-items.js';
import { reorder } from './reorder.js';

/** What is done to one item. */
export interface Items {
  /** Makes an element that gave one value give another, and gives the element that now does. */
  item(found: Found, ways: readonly ChildWay[], before: unknown, after: unknown, at: At, key?: string): Element;
  /** Whether an object that the draft does not know can have the element of one that is gone. */
  mayTakeOver(before: unknown, after: unknown): boolean;
}

/** An item as it is now. `from` is the index of its element. */
interface Item {
  readonly value: unknown;
  readonly from: number | undefined;
  readonly at: At;
  readonly key?: string;
}

/** An element, and the one that it stands in. */
interface Standing {
  readonly mapped: Mapped;
  readonly node: Element;
}

const isSingle = ({ entry }: Found): boolean => entry.own?.makes === 'text';

export class ListEditor {
  readonly #context: Context;
  readonly #values: ValueEditor;
  readonly #adder: Adder;
  readonly #items: Items;

  constructor(context: Context, values: ValueEditor, adder: Adder, items: Items) {
    this.#context = context;
    this.#values = values;
    this.#adder = adder;
    this.#items = items;
  }

  list(
    change: Change,
    ways: readonly ChildWay[],
    elements: readonly Found[],
    all: readonly unknown[],
    given: unknown,
  ): void {
    const { refusals, draft } = this.#context;
    const { mapped, at } = change;
    if (!isList(given) || [...given].includes(undefined)) {
      refusals.add(at.path, isList(given) ? 'one of its items is undefined' : 'it must be a list');
      return;
    }
    if (elements.length > all.length && differenceOf(all, given) === undefined) return;
    const found = elements.length > all.length ? this.#withoutRepeats(elements) : elements;
    // A class may have items of its own before those of the file.
    const own = all.length - found.length;
    const [before, after] = [all.slice(own), [...given].slice(own)];
    if (own < 0 || (own > 0 && mapped.mapping.input)) this.#adder.renew(change, found);
    else if (found.length === 0) {
      if (after.length > 0) this.#adder.add({ ...change, after });
    } else {
      const isInPlace = draft.holdsStill(change.before, change.after);
      const positions = isInPlace && found.every(isSingle) ? draft.positionsIn(given)?.slice(own) : undefined;
      const matches = matchItems(
        before,
        after,
        draft,
        positions?.map((from) => (from === undefined || from < own ? undefined : from - own)),
      );
      if (!isInPlace && !this.#matchReplaced(matches, found, before, after, at)) return;
      const items = after.map((value, i) => ({ value, from: matches[i], at: down(at, own + i) }));
      this.#arrange(ways, found, before, items);
    }
  }

  /** For a list that stands in place of the loaded one. Gives false, having refused it, if it would take a guess to place unread content. */
  #matchReplaced(
    matches: Matches,
    found: readonly Found[],
    before: readonly unknown[],
    after: readonly unknown[],
    at: At,
  ): boolean {
    const { draft } = this.#context;
    const used = new Set(matches);
    const gone = [...before.keys()].filter((i) => !used.has(i));
    const isNew = (to: number): boolean => matches[to] === undefined && !draft.originalOf(after[to]);
    const hasNew = [...after.keys()].some(isNew);
    const areSingle = found.every(isSingle);
    if (gone.length === 0 || (!areSingle && (!hasNew || after.some((each) => draft.originalOf(each))))) return true;
    const isOfClass = (each: unknown, i: number): boolean =>
      !mayHideState(each) || Object.getPrototypeOf(each) === Object.getPrototypeOf(draft.loadedAs(before[i]) ?? {});
    if (!areSingle && after.every(isOfClass) && differenceOf(before, after) === undefined) {
      for (const i of matches.keys()) matches[i] = i;
      return true;
    }
    const staying = new Set(after.filter(isLeaf).map(markOfLeaf));
    const isUnclear = hasNew || gone.some((i) => isLeaf(before[i]) && staying.has(markOfLeaf(before[i])));
    const holdsUnread = ({ mapped, entry }: Found, i: number): boolean =>
      (areSingle || !used.has(i)) && hasUnread(mapped.of(entry), draft.loadedAs(before[i]));
    if (isUnclear && found.some(holdsUnread)) {
      this.#refuseReplaced('list', areSingle, at);
      return false;
    }
    reuseElements(
      matches,
      before,
      after,
      (from, to) => isNew(to) && (isSingle(found[from] as Found) || this.#items.mayTakeOver(before[from], after[to])),
    );
    return true;
  }

  #refuseReplaced(what: 'list' | 'record', areSingle: boolean, at: At): void {
    const keep = areSingle ? 'assign to an index' : 'change the items in place, or copy each with { ...item }';
    this.#context.refusals.add(
      at.path,
      `the ${what} was replaced, so there is no telling which item has what the rules do not read`,
      `to keep that, ${keep}; to drop it, take the old items out with ${what === 'list' ? 'splice()' : 'delete'}`,
    );
  }

  /** A Set has one item for those that are equal, before its schema runs or after. The elements that say one again are taken out. */
  #withoutRepeats(found: readonly Found[]): Found[] {
    const [inputs, outputs] = [new Set<unknown>(), new Set<unknown>()];
    return found.filter(({ mapped, entry }) => {
      const { own, peeked } = entry;
      if (own?.makes !== 'text' && !peeked.isNil) return true;
      const { schema } = own?.fields[0]?.find('', undefined) ?? {};
      const [before = '', after = ''] = mapped.of(entry).node.isTight ? peeked.spaceAround : [];
      const text = before + (peeked.element.text ?? peeked.text) + after;
      const input = peeked.isNil
        ? null
        : (schema?.conversion?.convert(text, undefined, { element: peeked.element, attribute: undefined }) ?? text);
      const output = schema?.parser.outputFor(input) ?? input;
      const isRepeat = inputs.has(input) || outputs.has(output);
      inputs.add(input);
      outputs.add(output);
      if (isRepeat) this.#context.document.remove(peeked.node);
      return !isRepeat;
    });
  }

  record(change: Change, ways: readonly ChildWay[], elements: readonly Found[], was: unknown, is: unknown): void {
    const { writer, texts, draft, movedValues } = this.#context;
    const { at } = change;
    const first = ways[0] as ChildWay;
    const keyName = first.link.key as string;
    const { key: schema, kind } = first.within.input?.field(first.link.member)?.collection ?? {};
    const byText = (keyed: unknown): Map<string, unknown> =>
      new Map(entriesIn(keyed).map(([key, each]) => [writer.keyText(first, key, at) ?? '', each]));
    const [before, after] = [byText(was), byText(is)];
    const byMark = new Map([...before.keys()].map((key) => [readKey(key, schema, kind).written, key]));
    const keyOf = ({ entry: { peeked } }: Found): string => {
      const text = (keyName === '*' ? peeked.name : peeked.says(either(keyName))) ?? '';
      const read = readKey(text, schema, kind);
      const known = byMark.get(read.written);
      // The schema of the keys may have made another of it.
      const key = known === undefined ? read.output() : undefined;
      return known ?? (key === undefined ? text : (writer.keyText(first, key, at) ?? text));
    };
    const found = elements.filter((each) => before.has(keyOf(each)) || after.has(keyOf(each)));
    const keys = found.map(keyOf);
    const matches = this.#matchEntries(found, keys, before, after);
    const written = new Set(keys);
    const isAllNew =
      matches.length === 0 && [...after.values()].every((each) => !isLeaf(each) && !draft.originalOf(each));
    const holdsUnread = ({ mapped, entry }: Found, i: number): boolean =>
      hasUnread(mapped.of(entry), draft.loadedAs(before.get(keys[i] as string)));
    if (isAllNew && after.size > 0 && !draft.holdsStill(change.before, change.after) && found.some(holdsUnread))
      this.#refuseReplaced('record', false, at);
    // An entry without an element is a default, or a class's own.
    const items = [...after]
      .map(([key, value], i) => ({ key, value, from: matches[i], at: down(at, key) }))
      .filter(
        ({ key, value, from }) =>
          from !== undefined ||
          written.has(key) ||
          !before.has(key) ||
          differenceOf(before.get(key), value) !== undefined,
      );
    if (found.length === 0) {
      if (items.length > 0) this.#adder.add({ ...change, after: new Map(items.map(({ key, value }) => [key, value])) });
      return;
    }
    for (const { key, value, from, at: inner } of items) {
      const old = found[from ?? -1];
      if (!old || keys[from as number] === key) continue;
      this.#values.setKey(old.entry.peeked, keyName, key, inner.path);
      texts.keys.set(value, key);
      movedValues.comes(value, inner.path);
    }
    // The keys of an object come in another order by the way, so that counts only if nothing else has changed.
    const isReordered = String([...before.keys()]) !== String([...after.keys()]) && differenceOf(was, is) === undefined;
    if (!(is instanceof Map) && !isReordered) items.sort((a, b) => (a.from ?? found.length) - (b.from ?? found.length));
    this.#arrange(
      ways,
      found,
      keys.map((key) => before.get(key)),
      items,
    );
  }

  /** For each entry, the index of its element: that of the same object, or else of the same key. */
  #matchEntries(
    found: readonly Found[],
    keys: readonly string[],
    before: ReadonlyMap<string, unknown>,
    after: ReadonlyMap<string, unknown>,
  ): Matches {
    const { draft } = this.#context;
    const [old, entries] = [keys.map((key) => before.get(key)), [...after]];
    const free = new Map(keys.map((key, i) => [key, i]));
    const matches: Matches = [];
    const claim = (to: number, from: number | undefined): void => {
      if (matches[to] === undefined && from !== undefined && free.delete(keys[from] as string)) matches[to] = from;
    };
    const indexes = new Map(old.flatMap((each, i) => (isLeaf(each) ? [] : [[each, i] as const])));
    const homeOf = (value: unknown): number | undefined => indexes.get(draft.beforeOf(value));
    for (const [to, [key, value]] of entries.entries()) if (keys[homeOf(value) ?? -1] === key) claim(to, homeOf(value));
    for (const [to, [, value]] of entries.entries()) claim(to, homeOf(value));
    for (const [to, [key]] of entries.entries()) claim(to, free.get(key));

    // A single value that has gone from one key and come to another keeps its element, if that holds nothing else.
    const gone = new Map<string, number[]>();
    for (const from of [...free.values()].reverse()) {
      const { mapped, entry } = found[from] as Found;
      const mark = isLeaf(old[from]) && !hasUnread(mapped.of(entry), undefined) && markOfLeaf(old[from]);
      if (mark && !gone.get(mark)?.push(from)) gone.set(mark, [from]);
    }
    for (const [to, [key, value]] of entries.entries())
      if (matches[to] === undefined && !before.has(key) && isLeaf(value)) claim(to, gone.get(markOfLeaf(value))?.pop());
    return matches;
  }

  /** Gives each item its element in its place, and removes those that no item has. */
  #arrange(
    ways: readonly ChildWay[],
    found: readonly Found[],
    before: readonly unknown[],
    given: readonly Item[],
  ): void {
    const { document, writer, refusals, movedValues } = this.#context;
    const items = given.map((item): Item & Partial<Standing> => {
      const { value, from = -1, at, key } = item;
      const old = found[from];
      let node = old?.entry.peeked.node;
      if (old)
        refusals.attempt(at.path, () => {
          node = this.#items.item(old, ways, before[from], value, at, key);
        });
      return { ...item, ...(old && node && { mapped: old.mapped, node }) };
    });
    const kept = items.filter((item): item is Item & Standing => item.node !== undefined);
    reorder(
      document,
      kept.map(({ node, from = -1, mapped }) => ({
        node,
        rank: from,
        beforeMove: () => mapped.of((found[from] as Found).entry).markTightElements(),
      })),
    );
    const [first = { mapped: (found[0] as Found).mapped, node: (found[0] as Found).entry.peeked.node }] = kept;
    let last: Standing | undefined;
    for (const { value, at, key, mapped: own, node } of items) {
      const { mapped } = last ?? first;
      if (own && node) last = { mapped: own, node };
      else
        refusals.attempt(at.path, () => {
          const made = writer.item(ways, value, { ...at, scope: mapped.within.scope, near: mapped.node }, key);
          if (made)
            last = {
              mapped,
              node: document.insert(mapped.node, made, last ? { after: last.node } : { before: first.node }),
            };
          movedValues.comes(value, at.path);
        });
    }
    const used = new Set(items.map(({ from }) => from));
    for (const [i, { mapped, entry }] of found.entries()) {
      if (used.has(i)) continue;
      document.remove(entry.peeked.node);
      movedValues.goes(before[i], mapped, entry);
    }
  }
}
