import type { Span } from './spans.js';

/** A part of a secret counts from this many characters. */
const PIECE: number = 6;
const isWordy = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** The forms in which code tends to write a text. A short word is not taken to be the same in another case. */
function formsOf(secret: string): string[] {
  const cases = /^\p{L}{0,8}$/u.test(secret) ? [] : [secret.toLowerCase(), secret.toUpperCase()];
  const encoded = secret.replace(/[^\w.~-]/g, (each) => (each < '\ud800' ? encodeURIComponent(each) : each));
  return [secret, JSON.stringify(secret).slice(1, -1), encoded, ...cases];
}

/** Finds where a text that we did not write quotes some secrets, whole or in part. */
export class Quotes {
  readonly #pieces: Set<string> = new Set();
  readonly #lengths: Set<number> = new Set();

  constructor(secrets: Iterable<string>) {
    for (const secret of secrets) {
      // A flag such as secretRequired="false" is no secret, and masking the word would garble messages.
      if (secret === '' || /^(?:true|false)$/i.test(secret)) continue;
      for (const form of formsOf(secret)) {
        const length = Math.min(form.length, PIECE);
        this.#lengths.add(length);
        for (let at = 0; at + length <= form.length; at++) this.#pieces.add(form.slice(at, at + length));
      }
    }
  }

  get isEmpty(): boolean {
    return this.#pieces.size === 0;
  }

  /** A very short secret counts only as a word of its own. */
  find(text: string): Span[] {
    const spans: Span[] = [];
    for (const length of this.#lengths) {
      for (let at = 0; at + length <= text.length; at++) {
        if (!this.#pieces.has(text.slice(at, at + length))) continue;
        if (length >= 4 || !isWordy((text[at - 1] ?? '') + (text[at + length] ?? ''))) spans.push([at, at + length]);
      }
    }
    return spans;
  }

  /** Whether a value was made of one of the secrets, as it is or in Base64. */
  areIn(text: string): boolean {
    const decoded = (text.match(/[\w+/]{8,}/g) ?? []).map((run) =>
      atob(run.replace(/_/g, '/').slice(0, run.length - (run.length % 4 === 1 ? 1 : 0))),
    );
    return !this.isEmpty && [text, ...decoded].some((each) => this.find(each).length > 0);
  }
}
