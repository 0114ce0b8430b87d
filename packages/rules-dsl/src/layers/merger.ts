// Hands on the events of the merged document. Each element is merged when its parent has begun, since only the instance of a
// class tells its lists from its single values.

import type { Graph } from '../bind/graph.js';
import type { ContentHandler, Severity } from '../core.js';
import type { Place } from '../document/element.js';
import {
  type AttributeEntry,
  type ChildEntry,
  type Entry,
  entriesOf,
  hasText,
  slotOf,
  type Within,
} from '../mapping/content-entries.js';
import { groupBy } from '../mapping/group-by.js';
import { lookUp, type Scope } from '../mapping/lookup.js';
import type { Mapping } from '../mapping/mapping.js';
import { isNilAttribute, nullableTextOf } from '../mapping/nil.js';
import { caseOf, type Documents, type Peeked, REMOVE } from '../mapping/peeked-element.js';
import type { DroppedCheck } from './check-dropped.js';
import { type Merged, MergedEntries } from './merge-entries.js';
import { startTagOf, withOwnSpace } from './start-tag.js';

/** What is around an element. */
export interface Around {
  readonly scope: Scope;
  readonly unknown: Severity | 'ignore';
  object(): object | undefined;
}

export function once<T>(make: () => T): () => T {
  let made: { readonly value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** What a later layer adds has to stand where the order puts it. What is out of order in its own file stays so, and is reported. */
function inFieldOrder(all: readonly Merged[], { input }: Mapping): Merged[] {
  const properties = [...(input?.fields?.keys() ?? [])];
  const highest = new Map<Peeked, number>();
  const ranked = all.map((merged) => {
    const { kind, owner, slot } = merged.entries[0] as Entry;
    const rank = Math.max(properties.indexOf(slot ?? ''), highest.get(owner) ?? -1);
    if (kind === 'child' && !owner.reading.isEnvironment) highest.set(owner, rank);
    return { merged, rank };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ merged }) => merged);
}

/** What the versions of an element say. An `xsi:nil` that stands for the text competes with that. */
function entriesOfAll(within: Within, versions: readonly Peeked[]): Entry[] {
  const entries = versions.flatMap((version) => entriesOf(within, version));
  const { textItems } = within.mapping;
  // White space alone replaces no list with texts, but is its one item if no layer gives more.
  if (textItems && !entries.some(({ kind }) => kind === 'text')) {
    const owner = versions.findLast(({ node }) => node.parsedText !== '');
    if (owner) entries.push({ kind: 'text', owner, slot: textItems.property });
  }
  const text = versions.length > 1 ? nullableTextOf(within.mapping) : undefined;
  if (!text) return entries;
  return entries.map((entry) =>
    entry.kind === 'attribute' && isNilAttribute(entry.owner.element, entry.index)
      ? { ...entry, slot: slotOf(within, text) }
      : entry,
  );
}

export class Merger {
  readonly #graph: Graph;
  readonly #documents: Documents;
  readonly #handler: ContentHandler;
  readonly #dropped: DroppedCheck;

  constructor(graph: Graph, documents: Documents, handler: ContentHandler, dropped: DroppedCheck) {
    this.#graph = graph;
    this.#documents = documents;
    this.#handler = handler;
    this.#dropped = dropped;
  }

  /** Top elements of one name are one, whatever the node says. */
  tops(versions: readonly Peeked[], around: Around): void {
    const byMapping = groupBy(versions, (top) => lookUp(around.scope, top.element, top.reading.names)?.[1] ?? top);
    for (const [key, own] of byMapping) {
      if ('makes' in key) this.#element(own, key, around, []);
      else this.#whole(key);
    }
  }

  /** `all` are the versions of one element, as each layer has it. */
  #element(all: readonly Peeked[], given: Mapping, around: Around, overridden: readonly Entry[]): void {
    const { mapping, from } = caseOf(given, all);
    const versions = all.slice(from);
    // A text is known by the place of its element, so the merged element stands where the version with the text does.
    const first = (mapping.takesText && versions.findLast((each) => hasText(mapping, each))) || (versions[0] as Peeked);
    const replaced = all.slice(0, from);
    const isWhole = mapping.makes === 'text' || mapping.makes === 'content' || mapping.makes === 'part';
    if (isWhole) replaced.push(...versions.splice(0, versions.length - 1));
    for (const peeked of replaced) this.#dropped.element(peeked, given, around, versions[0]);
    const earlier = [
      ...overridden.map((entry) => this.#overridden(entry)),
      ...replaced.map(({ held: { source, offset } }) => ({ source, offset })),
    ];
    if (isWhole) {
      this.#setOverridden(versions[0] as Peeked, mapping, earlier);
      this.#whole(versions[0] as Peeked, mapping.makes !== 'content');
      return;
    }
    const texts = mapping.takesText ? versions.filter((owner) => owner !== first && owner.text !== '') : [];
    this.#documents.setOverridden(first.held, [
      ...earlier,
      ...texts.map((owner) => this.#overridden({ kind: 'text', owner, slot: undefined })),
    ]);
    const withinOf = (own: Mapping, object?: object): Within => ({
      mapping: own,
      object,
      scope: { children: own.children, outer: around.scope },
    });
    this.#start(first, versions, withinOf(mapping));

    const { run } = this.#graph;
    // An element that waits for its end tag has no object yet.
    const frame = run.release ? undefined : this.#graph.frameOf(run.element);
    const made = frame?.target && !frame.target.isMissing ? (frame.target.value as object) : undefined;
    const object = once(
      () =>
        made ??
        (run.element.skipped ? undefined : mapping.sample(mapping.makes === 'nothing' ? around.object() : undefined)),
    );
    const derived = !frame && mapping.forObject ? object() : undefined;
    const own = frame?.mapping ?? (derived && mapping.forObject?.(derived)) ?? mapping;
    if (made) this.#dropped.meet(mapping, made);
    const within = withinOf(own, made ?? derived);
    const inner = { scope: within.scope, unknown: own.unknown ?? around.unknown, object };
    const entries = entriesOfAll(within, versions);
    const { kept, dropped, twins } = new MergedEntries(within, entries, object, run);
    for (const [entry, by] of dropped)
      this.#dropped.entry(entry, own, inner, by.kind === 'child' ? by.peeked : by.owner);
    for (const [second, twin] of twins) this.#documents.setTwin(second.held, twin.held);
    const isMerged = versions.length > 1 || first.reading.isEnvironment;
    this.#content(own.isOrdered && isMerged ? inFieldOrder([...kept], own) : [...kept], inner);
    this.#documents.moveTo(first.held.end ?? first.held);
    this.#handler.endElement(first.held.name);
  }

  /** Hands on the start tag, at the place of `peeked`, with the attributes that no later layer gives in any form. */
  #start(peeked: Peeked, versions: readonly Peeked[], within: Within): void {
    const documents = this.#documents;
    const all = entriesOfAll(within, versions);
    const slots = new Set(all.flatMap(({ kind, slot }) => (kind === 'attribute' ? [slot] : [])));
    const rivals = all.filter(({ slot }) => slots.has(slot));
    const { kept } = new MergedEntries(within, rivals, () => undefined);
    const attributes = [...kept].filter(({ entries }) => entries[0]?.kind === 'attribute');
    const { pairs, places } = startTagOf(
      peeked,
      attributes.map(({ entries }) => entries[0] as AttributeEntry),
      documents,
    );
    for (const { entries, overridden } of attributes) {
      const own = this.#overridden(entries[0] as Entry);
      // A key or a class that each layer repeats overrides nothing.
      documents.setOverridden(
        own,
        overridden.map((entry) => this.#overridden(entry)).filter(({ text }) => text !== own.text),
      );
    }
    documents.setAttributes(peeked.held, places);
    this.#startTag(peeked, pairs, within.mapping.takesText);
  }

  /** The text stands among the children of its own layer as it does there. */
  #content(kept: readonly Merged[], around: Around): void {
    const lasts = kept.map(({ entries }) => entries.at(-1) as Entry);
    const owners = new Set(lasts.flatMap(({ kind, owner }) => (kind === 'text' ? [owner] : [])));
    const contents = new Map([...owners].map((owner) => [owner, owner.held.content.values()]));
    const handTextsOf = (owner: Peeked, until?: Peeked): void => {
      for (const each of contents.get(owner) ?? []) {
        if (each === until?.held) return;
        if (!('text' in each)) continue;
        this.#documents.moveTo(each);
        this.#handler.characters(each.text);
      }
    };
    for (const { entries, overridden } of kept) {
      const entry = entries.at(-1) as Entry;
      if (entry.kind !== 'child') continue;
      handTextsOf(entry.owner, entry.peeked);
      const versions = (entries as ChildEntry[]).map(({ peeked }) => peeked);
      if (entry.mapping) this.#element(versions, entry.mapping, around, overridden);
      else this.#whole(entry.peeked);
    }
    for (const owner of owners) handTextsOf(owner);
  }

  #startTag(peeked: Peeked, pairs: string[], takesText: boolean): void {
    const own = takesText ? withOwnSpace(pairs, peeked, this.#graph.run.element) : pairs;
    this.#documents.start(this.#handler, peeked.held, peeked.held.name, own);
  }

  /** Hands on an element as one layer has it. */
  #whole(peeked: Peeked, takesText: boolean = false): void {
    const { held } = peeked;
    const attributes = peeked.element.attributes
      .names()
      .flatMap((name, index) =>
        name === REMOVE && peeked.element.attributes.get(REMOVE) !== 'true'
          ? []
          : [{ kind: 'attribute', owner: peeked, slot: undefined, index } as const],
      );
    const { pairs } = startTagOf(peeked, attributes, this.#documents);
    this.#startTag(peeked, pairs, takesText);
    this.#documents.rest(this.#handler, held);
  }

  /** A single value is noted where it stands, which may be in an attribute or a child of its element. */
  #setOverridden(peeked: Peeked, mapping: Mapping, earlier: (Place & { readonly text?: string | undefined })[]): void {
    if (earlier.length === 0) return;
    const halves = [...mapping.childTexts].map((name) => this.#documents.placeOf(peeked.held, name));
    for (const place of [peeked.held, ...halves, ...peeked.children.map(({ held }) => held)])
      this.#documents.setOverridden(place, earlier);
  }

  #overridden(entry: Entry): Place & { readonly text?: string | undefined } {
    const { owner } = entry;
    if (entry.kind === 'text') return { ...this.#documents.placeOf(owner.held, undefined), text: owner.text };
    if (entry.kind === 'attribute') {
      const { attributes } = owner.element;
      return {
        ...this.#documents.placeOf(owner.held, attributes.nameAt(entry.index)),
        text: attributes.pairs[entry.index * 2 + 1],
      };
    }
    const { peeked, own } = entry;
    const isPlain = (own?.makes === 'part' || own?.makes === 'text') && peeked.text !== '';
    return { ...this.#documents.placeOf(peeked.held, undefined), text: isPlain ? peeked.text : undefined };
  }
}
