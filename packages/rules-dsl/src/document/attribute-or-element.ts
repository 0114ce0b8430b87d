// Whether a document has its values in attributes or in elements, so that new ones can follow.
import { trimSpace } from '../core.js';
import { type Element, isForTools, type Parsed } from './element.js';

export type Form = 'attribute' | 'element';

/** Above 0 for elements and below for attributes: by `owner name`, by `owner`, and under `''` for all. `owner #` counts texts. */
type Tally = Map<string, number>;

const localOf = (name: string): string => name.slice(name.lastIndexOf(':') + 1);
const formOf = (count: number): Form | undefined => (count === 0 ? undefined : count > 0 ? 'element' : 'attribute');
const hasText = ({ content }: Parsed): boolean => content.some((each) => 'text' in each && trimSpace(each.text) !== '');

export class Habits {
  readonly #top: Element;
  readonly #isItem: (name: string) => boolean;
  readonly #tallies: Map<Parsed, Tally> = new Map();

  /** `isItem` tells the names of list items, which have to be elements and so show no habit. Nor does a name that repeats. */
  constructor(top: Element, isItem: (name: string) => boolean = () => false) {
    this.#top = top;
    this.#isItem = isItem;
  }

  /** How elements of some names have a value of a name. Those that are closest to `near` count. */
  ofName(near: Element, owners: readonly string[], name: string): Form | undefined {
    return formOf(
      this.#count(
        near,
        owners.map((owner) => `${localOf(owner)} ${localOf(name)}`),
      ),
    );
  }

  /** Whether elements of some names have a text. */
  hasText(near: Element, owners: readonly string[]): boolean {
    return this.ofName(near, owners, '#') !== undefined;
  }

  /** How the values are written that a new one would stand beside: in `near` if it `isOwner`, in its like, or else around it. */
  ofNeighbours(near: Element, owners: readonly string[], isOwner: boolean): Form | undefined {
    const own: Tally = new Map();
    if (isOwner && near.parsed) this.#add(own, near.parsed);
    return formOf(own.get('') || this.#count(near, owners.map(localOf)) || this.#count(near, ['']));
  }

  #count(near: Element, keys: readonly string[]): number {
    for (let at = near; ; at = at.parent ?? this.#top) {
      const tally = at.parsed && this.#tallyWithin(at.parsed);
      const count = keys.reduce((sum, key) => sum + (tally?.get(key) ?? 0), 0);
      if (count !== 0 || at === this.#top) return count;
    }
  }

  #tallyWithin(top: Parsed): Tally {
    let tally = this.#tallies.get(top);
    if (!tally) {
      tally = new Map();
      const elements = [top];
      for (const element of elements) for (const child of this.#add(tally, element)) elements.push(child);
      this.#tallies.set(top, tally);
    }
    return tally;
  }

  /** Counts the values of one element, and gives its children. */
  #add(tally: Tally, element: Parsed): Parsed[] {
    const owner = localOf(element.name);
    const count = (by: number, ...keys: string[]): void => {
      for (const key of keys) tally.set(key, (tally.get(key) ?? 0) + by);
    };
    const namesIn = ({ pairs }: Parsed): string[] => pairs.filter((name, i) => i % 2 === 0 && !isForTools(name));
    for (const name of namesIn(element)) count(-1, `${owner} ${localOf(name)}`, owner, '');
    if (hasText(element)) count(1, `${owner} #`);
    const children = element.content.filter((each) => 'name' in each);
    const repeats = new Map<string, boolean>();
    for (const { name } of children) repeats.set(name, repeats.has(name));
    for (const child of children) {
      const name = localOf(child.name);
      if (!hasText(child)) continue;
      const isPlain = !repeats.get(child.name) && !this.#isItem(name) && namesIn(child).length === 0;
      count(1, `${owner} ${name}`, ...(isPlain ? [owner, ''] : []));
    }
    return children;
  }
}
