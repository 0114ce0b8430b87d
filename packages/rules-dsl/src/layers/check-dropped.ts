// Reports the unknown names in what later layers have replaced or removed, which the rules never see.
import type { Gone } from '../bind/references/references.js';
import { nearest, type Run, type Severity, suggest, tagOf } from '../core.js';
import { type Entry, entriesOf, fieldNamed, type Within } from '../mapping/content-entries.js';
import { fieldsAt, type Mapping, type Place } from '../mapping/mapping.js';
import { caseOf, either, type Peeked, REMOVE } from '../mapping/peeked-element.js';
import type { Dropped } from './dropped-targets.js';
import type { Around } from './merger.js';

const goneBy = ({ element }: Peeked): Gone => ({
  how: element.attributes.has(REMOVE) ? 'removed' : 'replaced',
  by: element,
});

export class DroppedCheck {
  /** The elements that `check` has come across. */
  readonly elements: Dropped[] = [];
  readonly #run: Run;
  readonly #checks: (() => void)[] = [];
  /** An object for each mapping, which shows what its class takes. */
  readonly #objects: Map<Mapping, object | undefined> = new Map();

  constructor(run: Run) {
    this.#run = run;
  }

  /** Takes note of an object that the load has made, so that none need be made only to be looked at. */
  meet(mapping: Mapping, object: object): void {
    this.#objects.set(mapping, object);
  }

  /** `by` is the element of a later layer that has replaced or removed it. */
  element(peeked: Peeked, mapping: Mapping, around: Around, by?: Peeked): void {
    this.#checks.push(() => this.#element(peeked, mapping, around, by && goneBy(by)));
  }

  /** `inner` is what is around the children of the entry's element. */
  entry(entry: Entry, mapping: Mapping, inner: Around, by: Peeked): void {
    this.#checks.push(() =>
      this.#entry(entry, { mapping, object: inner.object(), scope: inner.scope }, inner, goneBy(by)),
    );
  }

  /** To be called once the merged document has been read. */
  check(): void {
    for (const check of this.#checks) check();
  }

  #element(peeked: Peeked, given: Mapping, around: Around, gone: Gone | undefined): void {
    const settled = caseOf(given, [peeked]).mapping;
    // Without its case there is no telling what it takes.
    if (settled.choice || settled.anything.size > 0) return;
    if (settled.makes === 'object' && !this.#objects.has(settled))
      this.#objects.set(settled, settled.sample(around.object()));
    const object = settled.makes === 'object' ? this.#objects.get(settled) : around.object();
    const mapping = (object && settled.forObject?.(object)) ?? settled;
    const within = { mapping, object, scope: { children: mapping.children, outer: around.scope } };
    const inner = { scope: within.scope, unknown: mapping.unknown ?? around.unknown, object: () => object };
    const selectors = given.choice?.names?.attributes ?? [];
    for (const entry of entriesOf(within, peeked))
      if (entry.kind !== 'attribute' || !selectors.includes(peeked.attributeNames[entry.index] as string))
        this.#entry(entry, within, inner, gone);
  }

  #entry(entry: Entry, within: Within, inner: Around, gone: Gone | undefined): void {
    const { unknown: severity } = inner;
    const { mapping, object } = within;
    const { element } = entry.owner;
    const namesAt = (place: Place): string[] => fieldsAt(mapping, place, object).map(({ name }) => name);
    if (entry.kind === 'attribute') {
      const name = mapping.names.attributeAt(element.attributes, entry.index);
      const written = element.attributes.nameAt(entry.index);
      const isKnown =
        element.attributes.isForTools(entry.index) ||
        /^xml:/.test(written) ||
        mapping.ignored.has(name) ||
        mapping.childTexts.has(name) ||
        mapping.anything.has('attribute') ||
        mapping.choice ||
        fieldNamed(within, 'attribute', name);
      if (!isKnown && severity !== 'ignore')
        this.#report(entry.owner, written, severity, 'attribute', namesAt('attribute'));
    } else if (entry.kind === 'child') {
      const { peeked, own } = entry;
      const { name } = peeked.element;
      const isPair = own?.makes === 'part' && name === mapping.pairs?.element;
      const isStrange = !own || (own.makes === 'part' && entry.slot === undefined && !mapping.ignored.has(name));
      if (!isStrange) {
        this.#element(peeked, entry.mapping as Mapping, inner, gone);
        if (gone) this.elements.push({ entry, within, object: this.#objects.get(own), gone });
      } else if (severity === 'ignore' || mapping.anything.has('element')) return;
      else if (isPair) this.#reportPair(peeked, mapping.pairs?.name as string, severity, namesAt('pair'));
      else
        this.#report(
          peeked,
          undefined,
          severity,
          'element',
          [...mapping.children.keys(), ...namesAt('element')].filter((key) => key !== '?'),
        );
    }
  }

  #report(
    { element, held }: Peeked,
    attribute: string | undefined,
    severity: Severity,
    what: 'attribute' | 'element',
    known: readonly string[],
  ): void {
    const run = this.#run;
    const name = attribute ?? element.name;
    const help = suggest(name, [...new Set(known)]);
    run.secrecy.markLike(element, attribute, nearest(name, known));
    const message =
      attribute === undefined
        ? `${tagOf(element.parent?.name ?? '')} has no element ${tagOf(name)}`
        : `${tagOf(element.name)} has no attribute "${name}"`;
    // The merged element may have that attribute from another layer.
    const offset = (attribute !== undefined && held.source.attributeOffset(held.offset, attribute)) || held.offset;
    run.report.add({
      code: `unknown-${what}`,
      severity,
      message,
      help,
      at: { source: held.source, offset },
      path: element.path,
    });
  }

  #reportPair(peeked: Peeked, half: string, severity: Severity, known: readonly string[]): void {
    const { element } = peeked;
    const name = peeked.says(either(half));
    if (name === undefined) return;
    const attribute = element.attributes.has(half) ? half : undefined;
    const meant = nearest(name, known);
    for (const each of [undefined, ...element.attributes.names().filter((other) => other !== half)])
      this.#run.secrecy.markLike(element, each, meant);
    const message = `${tagOf(element.parent?.name ?? '')} has no property ${JSON.stringify(name)}`;
    this.#run.complain(element, {
      code: 'unknown-attribute',
      severity,
      attribute,
      message,
      help: suggest(name, known),
    });
  }
}
