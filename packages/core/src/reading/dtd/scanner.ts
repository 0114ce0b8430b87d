import type { Fatal } from '../../diagnostics/diagnostic.js';
import { nameAt, skipSpace } from '../../text/characters.js';
import type { NameKind, ParsedText } from '../parsed-text.js';

/** Steps through declarations. Each `expect…` throws `malformed-xml` where it does not find its piece. */
export class Scanner {
  readonly parsedText: ParsedText;
  at: number;

  constructor(parsedText: ParsedText, at: number = 0) {
    this.parsedText = parsedText;
    this.at = at;
  }

  get done(): boolean {
    return this.at >= this.parsedText.text.length;
  }

  sees(literal: string): boolean {
    return this.parsedText.text.startsWith(literal, this.at);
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
    const found = pattern.exec(this.parsedText.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  takeSpace(): boolean {
    const from = this.at;
    this.at = skipSpace(this.parsedText.text, from);
    return this.at > from;
  }

  expect(literal: string): void {
    if (!this.take(literal)) throw this.expected(`"${literal}"`);
  }

  expectSpace(): void {
    if (!this.takeSpace()) throw this.expected('a space');
  }

  expectName(kind: NameKind): string {
    const name = nameAt(this.parsedText.text, this.at);
    if (name === '') throw this.expected('a name');
    this.parsedText.checkName(this.at, name, kind);
    this.at += name.length;
    return name;
  }

  /** Takes a quoted text, and gives the offsets of what is between the quotes. */
  expectQuoted(): [start: number, end: number] {
    if (!this.seesQuote()) throw this.expected('a value in straight quotes');
    const { text } = this.parsedText;
    const start = this.at + 1;
    const end = text.indexOf(text[this.at] as string, start);
    if (end < 0) throw this.parsedText.malformed(this.at, 'this quote is never closed');
    this.at = end + 1;
    return [start, end];
  }

  expectLiteral(): string {
    return this.parsedText.text.slice(...this.expectQuoted());
  }

  expected(what: string): Fatal {
    const help = this.sees('%') ? 'within the DOCTYPE itself, %name; may stand only between declarations' : undefined;
    return this.parsedText.malformed(
      this.at,
      this.done ? `the text ends where ${what} is expected` : `expected ${what} here`,
      help,
    );
  }
}
