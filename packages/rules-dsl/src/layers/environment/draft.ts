// An element that variables are making. Each of its values has the place of its variable.
import type { Parsed, Place } from '../../document/element.js';
import type { Mapping, Place as Spot } from '../../mapping/mapping.js';
import type { Documents } from '../../mapping/peeked-element.js';
import type { Variable } from './variable.js';

export class DraftElement {
  readonly parsed: Parsed;
  /** Set once a variable has given it a value. With only its key, it would make an object that nobody asked for. */
  isWanted: boolean = false;
  readonly #documents: Documents;
  readonly #pairs: string[] = [];
  readonly #places: Map<string, Place> = new Map();

  constructor(name: string, at: Place, documents: Documents) {
    this.parsed = { name, ...at, pairs: this.#pairs, content: [], end: at };
    this.#documents = documents;
    documents.setAttributes(at, this.#places);
  }

  setAttribute(name: string, text: string, at: Place): void {
    this.#pairs.push(name, text);
    this.#places.set(name, at);
  }

  set({ pairs }: Mapping, name: string, spot: Spot, { text, place, isImplied }: Variable): void {
    this.isWanted ||= !isImplied;
    if (spot === 'text') this.parsed.content.push({ text, ...place() });
    else if (spot === 'attribute' && !this.#places.has(name)) this.setAttribute(name, text, place());
    else {
      // A second variable for one attribute becomes an element, so that the rules report it.
      const child = new DraftElement(spot === 'pair' && pairs ? pairs.element : name, place(), this.#documents);
      if (spot === 'pair' && pairs) {
        child.setAttribute(pairs.name, name, place());
        child.setAttribute(pairs.value, text, place());
      } else child.parsed.content.push({ text, ...place() });
      this.parsed.content.push(child.parsed);
    }
  }

  add(child: DraftElement): void {
    if (!child.isWanted) return;
    this.isWanted = true;
    this.parsed.content.push(child.parsed);
  }
}
