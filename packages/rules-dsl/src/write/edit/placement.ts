// Whether a new value is an attribute or an element, where the rules allow both.

import { type Form, Habits } from '../../document/attribute-or-element.js';
import type { Element } from '../../document/element.js';
import { type Visit, visitsOf } from '../../mapping/all-mappings.js';
import type { Mapping } from '../../mapping/mapping.js';
import { nameIn } from '../../mapping/names/names.js';
import type { At } from '../values/location.js';

export class Placement {
  readonly #top: Element;
  readonly #tops: ReadonlyMap<string, Mapping>;
  readonly #habits: Habits;
  readonly #namesByKind: Map<unknown, string[]> = new Map();
  #visits: readonly Visit[] | undefined;
  #items: ReadonlySet<string> | undefined;

  constructor(top: Element, tops: ReadonlyMap<string, Mapping>) {
    this.#top = top;
    this.#tops = tops;
    this.#habits = new Habits(top, (name) => {
      this.#items ??= new Set(this.#namesOf(({ makes }) => makes === 'text'));
      return this.#items.has(name);
    });
  }

  /** By the same field elsewhere in the file, or else by its neighbours. */
  formOf({ near = this.#top }: At, element: string, mapping: Mapping, name: string): Form | undefined {
    const owners = this.#ownersOf(element || near.name, mapping);
    return this.#habits.ofName(near, owners, name) ?? this.#habits.ofNeighbours(near, owners, element === '');
  }

  formOfHalf(at: At, element: string, mapping: Mapping, name: string): Form | 'text' | undefined {
    const { near = this.#top } = at;
    const known = this.#habits.ofName(near, [element], name);
    if (known || this.#habits.hasText(near, [element])) return known ?? 'text';
    return this.formOf(at, element, mapping, name) === 'element' ? 'element' : undefined;
  }

  /** The names of the elements that have the same fields. */
  #ownersOf(element: string, { input, makes }: Mapping): string[] {
    if (!input || makes !== 'object') return [element];
    const names =
      this.#namesByKind.get(input) ?? this.#namesOf((each) => each.input === input && each.makes === 'object');
    this.#namesByKind.set(input, names);
    return [...new Set([nameIn(element), ...names])];
  }

  #namesOf(test: (mapping: Mapping) => boolean): string[] {
    this.#visits ??= visitsOf(this.#tops, false);
    return this.#visits.flatMap(({ key, mapping }) => (test(mapping) ? [nameIn(key)] : []));
  }
}
