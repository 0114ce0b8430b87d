// An element of the document that is being edited, with its rules.
import { originOf } from '../../core.js';
import { Element, type Place } from '../../document/element.js';
import { type ChildEntry, childEntry, type Entry, entriesOf, type Within } from '../../mapping/content-entries.js';
import { lookUp, type Scope } from '../../mapping/lookup.js';
import type { Mapping } from '../../mapping/mapping.js';
import { mappingOf } from '../../mapping/names/spelling.js';
import { caseOf, Peeked } from '../../mapping/peeked-element.js';
import { type Child, instanceFor } from '../anew/property-places.js';

export class Mapped {
  readonly peeked: Peeked;
  /** The mapping of its key, and the one that it has come to. */
  readonly given: Mapping;
  readonly within: Within;
  #entries: Entry[] | undefined;
  #bySlot: Map<string | undefined, Entry[]> | undefined;
  #children: Map<Element, Mapped> | undefined;

  constructor(
    peeked: Peeked,
    given: Mapping,
    outer: Scope,
    own: Mapping = caseOf(given, [peeked]).mapping,
    object?: object,
  ) {
    this.peeked = peeked;
    this.given = given;
    this.within = {
      mapping: own,
      object: own.input ? undefined : object && instanceFor(own, object),
      scope: { children: own.children, outer },
    };
    const body = own.takesText
      ? own.fields.find(({ place }) => place === 'text')?.find('', this.within.object)
      : undefined;
    const isMixed = own.textItems !== undefined || (!own.takesText && peeked.node.hasText);
    if (
      own.makes === 'content' ||
      isMixed ||
      body?.schema?.meta.trim === false ||
      (own.takesText && peeked.element.preservesSpace)
    )
      peeked.node.isTight = true;
  }

  get node(): Element {
    return this.peeked.node;
  }

  get mapping(): Mapping {
    return this.within.mapping;
  }

  get outer(): Scope {
    return this.within.scope.outer as Scope;
  }

  /** The same element, with the rules that a loaded object was really made by. */
  for(object: object): Mapped {
    const origin = originOf(object);
    return new Mapped(this.peeked, this.given, this.outer, (origin && mappingOf(origin)) ?? this.mapping, object);
  }

  /** The same rules for a copy of the element. */
  on(copy: Element): Mapped {
    const { element, reading } = this.peeked;
    const peeked = new Peeked(copy, element.parent as Peeked['element'], reading);
    return new Mapped(peeked, this.given, this.outer, this.mapping, this.within.object);
  }

  /** That of a child element. One that has no rule of its own is taken to have its parent's. */
  of({ peeked, mapping, own }: Pick<ChildEntry, 'peeked' | 'mapping' | 'own'>): Mapped {
    const isGroup = own?.makes === 'nothing';
    return new Mapped(
      peeked,
      mapping ?? this.mapping,
      this.within.scope,
      own ?? this.mapping,
      isGroup ? this.within.object : undefined,
    );
  }

  /** Finds out where within it white space is read, as has to be known before it is indented anew. */
  markTightElements(): void {
    for (const entry of this.entries) if (entry.kind === 'child' && entry.own) this.of(entry).markTightElements();
  }

  /** All that it says. */
  get entries(): Entry[] {
    this.#entries ??= entriesOf(this.within, this.peeked);
    return this.#entries;
  }

  /** What it says of a property. */
  entriesFor(property: string): readonly Entry[] {
    if (!this.#bySlot) {
      this.#bySlot = new Map();
      for (const entry of this.entries)
        if (!this.#bySlot.get(entry.slot)?.push(entry)) this.#bySlot.set(entry.slot, [entry]);
    }
    const { input, names } = this.mapping;
    return this.#bySlot.get(input || /^[@<]|[/(]/.test(property) ? property : names.spell(property)) ?? [];
  }

  /** The wrappers and groups at the end of a route. */
  along(via: readonly Child[]): Mapped[] {
    return via.reduce<Mapped[]>(
      (sites, [key, { wraps }]) =>
        sites.flatMap((mapped) =>
          mapped
            .entriesFor(wraps ?? `<${key}>`)
            .flatMap((entry) => (entry.kind === 'child' && entry.own?.makes === 'nothing' ? [mapped.of(entry)] : [])),
        ),
      [this],
    );
  }

  /** The element within it that starts at a place of the file, or the innermost around that. */
  find({ offset }: Pick<Place, 'offset'>): Mapped {
    const child = this.node.childAt(offset);
    if (!child) return this;
    const { element, reading } = this.peeked;
    this.#children ??= new Map();
    const mapped =
      this.#children.get(child) ?? this.of(childEntry(this.within, this.peeked, new Peeked(child, element, reading)));
    this.#children.set(child, mapped);
    return mapped.find({ offset });
  }

  /** The mapping that the element would have under another name. */
  renamed(name: string): Mapping | undefined {
    const { held, element, reading } = this.peeked;
    const prefix = held.name.slice(0, reading.names.namespaces ? held.name.indexOf(':') + 1 : 0);
    const other = new Peeked(
      new Element({ ...held, name: prefix + name }),
      element.parent as Peeked['element'],
      reading,
    );
    return lookUp(this.outer, other.element, reading.names)?.[1];
  }
}
