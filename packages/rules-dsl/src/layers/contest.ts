// Which of the entries of an element's versions go into the merged document.
import { type Run, subjectOf, tagOf } from '../core.js';
import { type ChildEntry, type Entry, entriesOf, type Within } from '../mapping/entries.js';
import { markOfKey, markOfKeyText } from '../mapping/keys.js';
import type { Mapping } from '../mapping/mapping.js';
import { occurrenceOf } from '../mapping/occurrence.js';
import { either, type Peeked, REMOVE } from '../mapping/peeked-element.js';
import type { Merge } from '../schemas/meta.js';

/** Entries of different layers that become one: a single value, or the versions of one element. */
export interface Winner {
  readonly entries: Entry[];
  /** What it stands in place of. */
  overridden: Entry[];
}

/** What a layer does with an entry. Entries with one `key` are the same thing; without one, each is new. */
interface Move {
  readonly how: 'append' | 'replace' | 'combine';
  readonly key?: string | undefined;
}

const last = ({ entries }: Winner): Entry => entries.at(-1) as Entry;
const isComposed = ({ makes }: Mapping): boolean => makes === 'object' || makes === 'choice' || makes === 'nothing';

/** The entries of one element, as the layers come one after the other. */
export class Contest {
  /** In the order of the merged document. */
  readonly winners: Set<Winner> = new Set();
  readonly losers: Entry[] = [];
  readonly #within: Within;
  /** Gives an object like the element's. Without it, only the attributes count, and nothing is reported. */
  readonly #object: (() => object | undefined) | undefined;
  readonly #run: Run;
  /** By slot, and then by key. */
  readonly #slots: Map<string, Map<string | undefined, Winner[]>> = new Map();

  constructor(within: Within, versions: readonly Peeked[], object?: () => object | undefined) {
    this.#within = within;
    this.#object = object;
    this.#run = (versions[0] as Peeked).reading.digester.run;
    for (const peeked of versions) for (const entry of entriesOf(within, peeked)) this.#add(entry);
  }

  #add(entry: Entry): void {
    const { slot } = entry;
    const winner: Winner = { entries: [entry], overridden: [] };
    const isRemoval = entry.kind === 'child' && this.#isRemoval(entry);
    if (slot === undefined) {
      this.winners.add(winner);
      return;
    }
    const byKey = this.#slots.get(slot) ?? new Map<string | undefined, Winner[]>();
    this.#slots.set(slot, byKey);
    const { how, key } = entry.kind === 'child' ? this.#moveOf(entry, byKey.size > 0) : ({ how: 'replace' } as Move);
    const isOfEarlierLayer = (each: Winner): boolean => last(each).owner !== entry.owner;
    if (isRemoval) {
      this.#remove(entry as ChildEntry, key, this.#drop(byKey, key, isOfEarlierLayer));
      return;
    }
    if (entry.kind === 'child' && !this.#admits(entry, how, key)) return;
    const [first] = (key === undefined ? byKey.values().next().value : byKey.get(key)) ?? [];
    // A second one of the same layer is an item, or a mistake that the rules will report.
    if (first && isOfEarlierLayer(first) && how !== 'append') {
      if (entry.isAbsent) return;
      if (how === 'combine' && this.#isSame(last(first), entry)) {
        first.entries.push(entry);
        return;
      }
      winner.overridden = this.#drop(byKey, key, isOfEarlierLayer);
    }
    if (!byKey.get(key)?.push(winner)) byKey.set(key, [winner]);
    this.winners.add(winner);
  }

  /** Drops those of one key, or of all. Gives what they stood for. */
  #drop(
    byKey: Map<string | undefined, Winner[]>,
    key: string | undefined,
    isDropped: (winner: Winner) => boolean,
  ): Entry[] {
    const dropped = (key === undefined ? [...byKey.keys()] : [key]).flatMap((each) => {
      const all = byKey.get(each) ?? [];
      const kept = all.filter((winner) => !isDropped(winner));
      if (kept.length > 0) byKey.set(each, kept);
      else byKey.delete(each);
      return all.filter(isDropped);
    });
    for (const winner of dropped) {
      this.winners.delete(winner);
      for (const entry of winner.entries) this.losers.push(entry);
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

  #moveOf(entry: ChildEntry, isContested: boolean): Move {
    const { own, link, peeked } = entry;
    const { mapping: parent } = this.#within;
    if (!own || own.makes === 'part' || (own.choice?.isOpen && !link)) return { how: 'replace' };
    const field = parent.input?.field(own.wraps ?? (link?.kind === 'property' ? link.member : ''));
    const merge: Merge | undefined = own.merge ?? (own.wraps === undefined ? field?.meta.merge : undefined);
    if (typeof merge === 'object') {
      const key = keyBy(entry, merge.by, this.#within);
      return { how: key === undefined ? 'append' : 'combine', key };
    }
    if (link?.key !== undefined && (merge !== 'replace' || peeked.element.attributes.has(REMOVE))) {
      const text = link.key === '*' ? peeked.name : peeked.says(either(link.key));
      const key = text === undefined ? undefined : markOfKeyText(text, field?.collection?.key);
      return { how: key === undefined ? 'append' : 'combine', key };
    }
    if (merge) return { how: merge };
    if (
      link?.kind === 'method' ||
      (!link && (own.links.length > 0 || (own.makes === 'nothing' && own.calls.length > 0)))
    )
      return { how: 'append' };
    if (!link) return { how: 'combine' };
    // Only an instance tells a class's list from its single value, and that matters only where there is something to merge.
    const object = isContested || peeked.reading.isEnvironment ? this.#object?.() : undefined;
    const isRepeated = field
      ? field.isComposite && field.collection !== undefined
      : occurrenceOf(parent, { wraps: undefined, links: [link] }, object).isRepeated;
    return { how: isRepeated ? 'replace' : 'combine' };
  }

  /** A variable gives one field, which makes no item of a list. */
  #admits({ peeked, own }: ChildEntry, how: Move['how'], key: string | undefined): boolean {
    if (
      !peeked.reading.isEnvironment ||
      !own ||
      !isComposed(own) ||
      how === 'combine' ||
      key !== undefined ||
      !this.#object
    )
      return true;
    this.#run.complain(peeked.element, {
      code: 'unknown-attribute',
      severity: 'warning',
      message: `${peeked.held.source.file} is not used, since it does not say which ${tagOf(peeked.element.name)} it means`,
      help: 'give it in a file, or have the rules merge these elements by a field',
    });
    return false;
  }

  #isRemoval({ peeked: { element } }: ChildEntry): boolean {
    if (!element.attributes.has(REMOVE)) return false;
    const text =
      element.attributes.get(REMOVE) ?? element.attributes.pairs[element.attributes.indexOf(REMOVE) * 2 + 1] ?? '';
    if (text !== 'true' && text !== 'false' && this.#object)
      this.#run.invalid(element, REMOVE, text, '"true" or "false"');
    return text === 'true';
  }

  #remove({ peeked, own, link }: ChildEntry, key: string | undefined, removed: readonly Entry[]): void {
    if (!this.#object) return;
    const { element } = peeked;
    const tag = tagOf(element.name);
    const isPair = own?.makes === 'part' && element.name === this.#within.mapping.pairs?.element;
    const allowed = isPair || (key !== undefined && link?.key !== '*') ? 1 : 0;
    const others = element.attributes.names().filter((name, i) => name !== REMOVE && !element.attributes.isForTools(i));
    if (others.length + peeked.children.length > allowed || peeked.text !== '') {
      const message = `a ${tag} that removes can hold nothing but its key`;
      this.#run.complain(element, {
        code: 'invalid-value',
        attribute: REMOVE,
        message,
        help: `to give it anew, write another ${tag} after it`,
      });
    } else if (removed.length === 0) {
      const message = `${subjectOf(element.name, REMOVE)} finds nothing to remove in an earlier layer`;
      this.#run.complain(element, {
        code: 'unknown-element',
        severity: 'warning',
        attribute: REMOVE,
        message,
        help: 'correct it, or take it out',
      });
    }
  }
}

/** What an item says for one of its fields. */
function keyBy({ peeked, own }: ChildEntry, property: string, { scope }: Within): string | undefined {
  if (own?.tag === property) return peeked.element.name;
  for (const mapping of own ? [own, ...(own.choice?.cases() ?? [])] : []) {
    const inner = { mapping, object: undefined, scope: { children: mapping.children, outer: scope } };
    const slots = [property, mapping.names.spell(property), `@${property}`];
    const entry = entriesOf(inner, peeked).find(({ slot }) => slots.includes(slot as string));
    if (!entry) continue;
    const { pairs } = mapping;
    const text =
      entry.kind === 'attribute'
        ? peeked.element.attributes.valueAt(entry.index)
        : entry.kind === 'text'
          ? peeked.element.text
          : ((pairs && entry.peeked.says(either(pairs.value))) ?? entry.peeked.element.text);
    return text && markOfKeyText(text, mapping.input?.field(property));
  }
  // Without a key, a removal is of the whole list, and a variable does not say which item it means.
  const field =
    peeked.element.attributes.has(REMOVE) || peeked.reading.isEnvironment ? undefined : own?.input?.field(property);
  const usual = field?.hasDefault && field.parser.isPure ? field.parser.outputFor(undefined) : undefined;
  return usual === undefined ? undefined : markOfKey(usual);
}
