// Where a `${…}` ends, and what it holds.

/** A `${…}`: its name, its default, and the offset after it. */
export interface Reference {
  readonly name: string;
  readonly fallback: string | undefined;
  readonly end: number;
}

/** The references of one text. */
export class Placeholders {
  readonly #text: string;
  /** For each `{`, the `}` that balances it. Found in one pass, so that unbalanced ones are not each read to the end. */
  #partners: Map<number, number> | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** The reference whose `{` is at `open`, unless it is not closed or has no name. */
  at(open: number): Reference | undefined {
    const text = this.#text;
    const first = this.#firstClose(open);
    if (first === undefined) return undefined;
    const inside = text.slice(open + 1, first);
    const split = inside.indexOf(':-');
    if (inside === '' || split === 0) return undefined;
    if (split < 0) return { name: inside, fallback: undefined, end: first + 1 };
    const close = inside.includes('{', split) ? (this.#partnerOf(open) ?? first) : first;
    return { name: inside.slice(0, split), fallback: text.slice(open + split + 3, close), end: close + 1 };
  }

  /** The first `}` that does not close an inner reference. */
  #firstClose(open: number): number | undefined {
    const text = this.#text;
    for (let at = open + 1, depth = 1; at < text.length; at++) {
      if (text.startsWith('${', at)) depth++;
      else if (text[at] === '}' && --depth === 0) return at;
    }
    return undefined;
  }

  #partnerOf(open: number): number | undefined {
    if (!this.#partners) {
      this.#partners = new Map();
      const unclosed: number[] = [];
      for (const { 0: brace, index } of this.#text.matchAll(/[{}]/g)) {
        if (brace === '{') unclosed.push(index);
        else if (unclosed.length > 0) this.#partners.set(unclosed.pop() as number, index);
      }
    }
    return this.#partners.get(open);
  }
}
