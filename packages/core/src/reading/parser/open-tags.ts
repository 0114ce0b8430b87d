import { Fatal } from '../../diagnostics/diagnostic.js';
import type { Secrets } from '../../secrets/secrets.js';
import { MASK } from '../../secrets/spans.js';
import { type Place, positionOf, type Source } from '../../source/source.js';
import { shorten } from '../../text/printable.js';
import type { ParsedText } from '../parsed-text.js';

/** The elements that are open, across a document and its entities, to explain an end tag that does not fit. */
export class OpenTags {
  depth: number = 0;
  /** Whether the top element has started. */
  sawRoot: boolean = false;
  readonly #names: string[] = [];
  readonly #sources: Source[] = [];
  readonly #offsets: number[] = [];
  readonly #secrets: Secrets;

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
  }

  get innermost(): string {
    return this.#names[this.depth - 1] as string;
  }

  /** The names from a depth on. */
  namesFrom(depth: number): string[] {
    return this.#names.slice(depth, this.depth);
  }

  push(name: string, source: Source, offset: number): void {
    this.#names[this.depth] = name;
    this.#sources[this.depth] = source;
    this.#offsets[this.depth++] = offset;
    this.sawRoot = true;
  }

  /** Whether text here is secret because of the elements around it. */
  get withinSecret(): boolean {
    const secrets = this.#secrets;
    return this.namesFrom(0).some((name) => secrets.isSecretGroup(name));
  }

  /** Whether the text of the innermost element is secret. */
  get holdsSecret(): boolean {
    return this.#secrets.hidesContentOf(this.namesFrom(0));
  }

  /** The exception for the end tag `name` at `offset`, where the innermost element has another name. */
  mismatch(parsedText: ParsedText, offset: number, name: string): Fatal {
    const { shown, line, at } = this.#describe();
    const found = `</${parsedText.quote(offset, name)}>`;
    const closesOuter = this.namesFrom(0).includes(name);
    const message = `${found} does not match <${shown}>, which was opened on line ${line}`;
    const help = closesOuter ? `add </${shown}> before it, or end that start tag with "/>"` : `write </${shown}>`;
    const related = { at, message: `<${shown}> is opened here` };
    return new Fatal({ code: 'malformed-xml', message, at: parsedText.place(offset), help, related }, at);
  }

  /** The exception for a text that ends while the innermost element is open. */
  unclosed(parsedText: ParsedText): Fatal {
    const { shown, line, at } = this.#describe();
    const whole = parsedText.anchor === undefined ? 'file' : 'entity';
    const message = `the ${whole} ends before <${shown}>, which was opened on line ${line}, is closed`;
    const related = { at, message: `<${shown}> is opened here` };
    const end = parsedText.place(parsedText.text.trimEnd().length);
    return new Fatal({ code: 'malformed-xml', message, at: end, help: `add </${shown}>`, related }, at);
  }

  #describe(): { shown: string; line: number; at: Place } {
    const at = { source: this.#sources[this.depth - 1] as Source, offset: this.#offsets[this.depth - 1] as number };
    return { shown: this.#secrets.hides(at) ? MASK : shorten(this.innermost), line: positionOf(at).line, at };
  }
}
