import type { Fatal } from '../../diagnostics/diagnostic.js';
import { nameAt, skipSpace } from '../../text/characters.js';
import type { NameKind, Passage } from '../passage.js';

/** Steps through declarations. Each `expect…` throws `malformed-xml` where it does not find its piece. */
export class Scanner {
  readonly passage: Passage;
  at: number;

  constructor(passage: Passage, at: number = 0) {
    this.passage = passage;
    this.at = at;
  }

  get done(): boolean {
    return this.at >= this.passage.text.length;
  }

  sees(literal: string): boolean {
    return this.passage.text.startsWith(literal, this.at);
  }

  seesQuote(): boolean {
    return this.sees('"') || this.sees("'");
  }

  take(literal: string): boolean {
    const found = this.sees(literal);
    if (found) this.at += literal.length;
    return found;
  }

  /** Takes what a sticky pattern matches here. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.passage.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  takeSpace(): boolean {
    const from = this.at;
    this.at = skipSpace(this.passage.text, from);
    return this.at > from;
  }

  expect(literal: string): void {
    if (!this.take(literal)) throw this.expected(`"${literal}"`);
  }

  expectSpace(): void {
    if (!this.takeSpace()) throw this.expected('a space');
  }

  expectName(kind: NameKind): string {
    const name = nameAt(this.passage.text, this.at);
    if (name === '') throw this.expected('a name');
    this.passage.checkName(this.at, name, kind);
    this.at += name.length;
    return name;
  }

  /** Takes a quoted text, and gives the offsets of what is between the quotes. */
  expectQuoted(): [start: number, end: number] {
    if (!this.seesQuote()) throw this.expected('a value in straight quotes');
    const { text } = this.passage;
    const start = this.at + 1;
    const end = text.indexOf(text[this.at] as string, start);
    if (end < 0) throw this.passage.malformed(this.at, 'this quote is never closed');
    this.at = end + 1;
    return [start, end];
  }

  expectLiteral(): string {
    return this.passage.text.slice(...this.expectQuoted());
  }

  expected(what: string): Fatal {
    const help = this.sees('%') ? 'within the DOCTYPE itself, %name; may stand only between declarations' : undefined;
    return this.passage.malformed(
      this.at,
      this.done ? `the text ends where ${what} is expected` : `expected ${what} here`,
      help,
    );
  }
}
