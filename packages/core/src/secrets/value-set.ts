import { detach } from '../source/source.js';
import type { Span } from './scan.js';

const WORD: RegExp = /[\p{L}\p{N}]/u;

/** Secret values, indexed so that finding all of them in a text takes one pass. */
export class ValueSet {
  readonly #values: Set<string> = new Set();
  /** By first character, the lengths of the values that start with it. */
  readonly #lengths: Map<string, Set<number>> = new Map();

  add(value: string): void {
    // A flag such as secretRequired="false" is no secret, and masking the word would garble messages.
    if (value === '' || this.#values.has(value) || /^(?:true|false)$/i.test(value)) return;
    // Messages often quote with JSON.stringify.
    for (const form of [value, JSON.stringify(value).slice(1, -1)]) {
      const first = form[0] as string;
      this.#values.add(detach(form));
      this.#lengths.set(first, (this.#lengths.get(first) ?? new Set<number>()).add(form.length));
    }
  }

  /** Where the values stand in a text. A very short one counts only as a word of its own. */
  *find(text: string): Generator<Span> {
    if (this.#values.size === 0) return;
    for (let at = 0; at < text.length; at++) {
      for (const length of this.#lengths.get(text[at] as string) ?? []) {
        if (at + length > text.length || !this.#values.has(text.slice(at, at + length))) continue;
        if (length >= 4 || !WORD.test((text[at - 1] ?? '') + (text[at + length] ?? ''))) yield [at, at + length];
      }
    }
  }
}
