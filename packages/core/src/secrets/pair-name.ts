import { trimSpace } from '../text/characters.js';
import type { Traits } from './name-traits.js';
import { LONGEST_NAME, MOST_BETWEEN } from './pairs.js';

/** A `<name>` or a `<key>` that may name a later sibling. It goes by the events, since a stream or a compiled module lacks the text. */
export class Namer {
  readonly #isKey: boolean;
  #text: string = '';
  #between: number = 0;

  constructor(element: string) {
    this.#isKey = element === 'key';
  }

  /** Takes a piece of its own text. */
  hear(text: string): void {
    if (this.#text.length + text.length <= LONGEST_NAME) this.#text += text;
  }

  /** Is told of each later sibling, and gives the name if that is its value. */
  nameFor({ isValueHalf }: Traits): string | undefined {
    const between = this.#between++;
    return (isValueHalf ? between <= MOST_BETWEEN : this.#isKey && between === 0) ? trimSpace(this.#text) : undefined;
  }
}
