// Hands on the events of the merged document. Each element is merged when its parent has begun, since only the instance of a
// class tells its lists from its single values.
import type { Graph } from '../bind/graph.js';
import type { ContentHandler, Severity } from '../core.js';
import type { Place } from '../document/element.js';
import type { AttributeEntry, ChildEntry, Entry, Within } from '../mapping/entries.js';
import { lookUp, type Scope } from '../mapping/lookup.js';
import type { Mapping } from '../mapping/mapping.js';
import { caseOf, type Documents, type Peeked, REMOVE } from '../mapping/peeked-element.js';
import { Contest, type Winner } from './contest.js';
import type { LeftOut } from './left-out.js';
import { startTagOf, withOwnSpace } from './start-tag.js';

/** What is around an element. */
export interface Around {
  readonly scope: Scope;
  readonly unknown: Severity | 'ignore';
  object(): object | undefined;
}

function once<T>(make: () => T): () => T {
  let made: { readonly value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

export class Merger {
  readonly #graph: Graph;
  readonly #documents: Documents;
  readonly #handler: ContentHandler;
  readonly #leftOut: LeftOut;

  constructor(graph: Graph, documents: Documents, handler: ContentHandler, leftOut: LeftOut) {
    this.#graph = graph;
    this.#documents = documents;
    this.#handler = handler;
    this.#leftOut = leftOut;
  }

  /** Top elements of one name are one, whatever the node says. */
  tops(versions: readonly Peeked[], around: Around): void {
    const byMapping = new Map<Mapping | Peeked, Peeked[]>();
    for (const peeked of versions) {
      const key = lookUp(around.scope, peeked.element, peeked.reading.names)?.[1] ?? peeked;
      if (!byMapping.get(key)?.push(peeked)) byMapping.set(key, [peeked]);
    }
    for (const [key, own] of byMapping) {
      if ('makes' in key) this.#element(own, key, around, []);
      else this.#whole(key);
    }
  }

  #element(all: readonly Peeked[], given: Mapping, around: Around, overridden: readonly Entry[]): void {
    const { mapping, from } = caseOf(given, all);
    const versions = all.slice(from);
    // Its text is known by the element's place, so that is the place of the layer that gives it.
    const first = (mapping.takesText && versions.findLast(({ text }) => text !== '')) || (versions[0] as Peeked);
    const replaced = all.slice(0, from);
    const isWhole = mapping.makes === 'text' || mapping.makes === 'content' || mapping.makes === 'part';
    if (isWhole) replaced.push(...versions.splice(0, versions.length - 1));
    for (const peeked of replaced) this.#leftOut.element(peeked, given, around);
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
    this.#start(first, new Contest(withinOf(mapping), versions).winners, mapping.takesText);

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
    if (made) this.#leftOut.meet(mapping, made);
    const within = withinOf(own, made ?? derived);
    const inner = { scope: within.scope, unknown: own.unknown ?? around.unknown, object };
    const { winners, losers } = new Contest(within, versions, object);
    for (const entry of losers) this.#leftOut.entry(entry, own, inner);
    this.#content(winners, inner);
    this.#documents.moveTo(first.held.end ?? first.held);
    this.#handler.endElement(first.held.name);
  }

  #start(peeked: Peeked, winners: ReadonlySet<Winner>, takesText: boolean): void {
    const documents = this.#documents;
    const attributes = [...winners].filter(({ entries }) => entries[0]?.kind === 'attribute');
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
    this.#startTag(peeked, pairs, takesText);
  }

  /** The text stands among the children of its own layer as it does there. */
  #content(winners: ReadonlySet<Winner>, around: Around): void {
    const lasts = [...winners].map(({ entries }) => entries.at(-1) as Entry);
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
    for (const { entries, overridden } of winners) {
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
    const halves = [...mapping.heard].map((name) => this.#documents.placeOf(peeked.held, name));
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
