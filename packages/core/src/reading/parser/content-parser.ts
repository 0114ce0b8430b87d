import { detach } from '../../source/source.js';
import { Code } from '../../text/char-codes.js';
import { PREDEFINED } from '../../text/characters.js';
import { AttributeList } from '../attributes.js';
import { applyAttributeList } from '../dtd/dtd.js';
import type { Entities, Expansion } from '../entities.js';
import { exceeded } from '../limits.js';
import { characterAt, commentEnd, instructionEnd, isUnfinished, referenceAt } from '../markup.js';
import type { ParsedText } from '../parsed-text.js';
import type { ContentHandler, Cursor } from '../readers/xml-reader.js';
import type { Tokenizer, Tokens } from '../tokenizers/tokens.js';
import { explainMarkup, textOutside } from './explain.js';
import type { OpenTags } from './open-tags.js';

/** What the parsers of a document and of its entities share. */
export interface Reading {
  readonly cursor: Cursor;
  readonly handler: ContentHandler<AttributeList>;
  readonly tokenizer: Tokenizer;
  readonly entities: Entities;
  readonly open: OpenTags;
  /** Values are copied, so that they do not keep a stream's chunks alive. */
  readonly copies: boolean;
}

/** What comes after the stretch that is to be read: nothing, a stream's next window, or something that is no content. */
export type Sequel = 'none' | 'window' | 'other';

/** Up to this many attributes, looking through them for a duplicate is faster than a set. */
const FEW: number = 12;

/** Turns the tokens of one document or entity into content, and makes all checks of well-formedness beyond their syntax. */
export class ContentParser implements Tokens {
  readonly #reading: Reading;
  /** How many elements were open when this text started. */
  readonly #floor: number;
  #parsedText: ParsedText;
  /** The offset up to which everything has been handed over. */
  #done: number;
  /** The end of the stretch that is being read, and of the text in it that is known to be whole. */
  #end: number = 0;
  #textEnd: number = 0;
  #isOpenEnded: boolean = false;
  /** The offset of the last token. */
  lastToken: number = 0;
  #name: string = '';
  /** The names and values of the start tag so far, of which `#count` are its own. */
  readonly #pairs: string[] = [];
  #count: number = 0;
  #names: Set<string> | undefined;
  /** The index, start and end of each value that is not plain. They wait for the tag's end, so that no entity counts twice. */
  #raw: number[] | undefined;

  constructor(reading: Reading, parsedText: ParsedText, start: number) {
    this.#reading = reading;
    this.#floor = reading.open.depth;
    this.#parsedText = parsedText;
    this.#done = start;
  }

  /** Goes on in a new window, which starts `dropped` characters into the old one. */
  moveTo(parsedText: ParsedText, dropped: number): void {
    this.#parsedText = parsedText;
    this.#done -= dropped;
    this.lastToken -= dropped;
  }

  /** Goes on after the DOCTYPE. */
  skipTo(offset: number): void {
    this.#done = offset;
  }

  /** Reads on, up to an offset. Unless nothing follows, markup that is unfinished there is left. */
  readTo(end: number, sequel: Sequel): void {
    const { tokenizer, open } = this.#reading;
    const { text } = this.#parsedText;
    this.#end = end;
    this.#textEnd = sequel === 'window' ? text.lastIndexOf('<') : end;
    this.#isOpenEnded = sequel !== 'none';
    if (this.nextMarkup() >= 0) tokenizer(text, this.#done, end, this);
    if (this.nextMarkup() >= 0 && !this.#mayGoOn(this.#done)) this.#fault();
    if (sequel === 'none' && open.depth > this.#floor) throw open.unclosed(this.#parsedText);
  }

  nextMarkup(): number {
    const { text } = this.#parsedText;
    const end = this.#textEnd;
    let at = this.#done;
    for (;;) {
      let code = 0;
      for (; at < end; at++) {
        code = text.charCodeAt(at);
        if (code > Code.Space) break;
      }
      if (at < end && code !== Code.Less) at = this.#words(at);
      else if (at > this.#done && this.#reading.handler.skipsSpace !== true) this.#textTo(at);
      this.#done = at;
      if (at >= this.#end || text.charCodeAt(at) !== Code.Less) return -1;
      const isComment =
        at + 3 < this.#end && text.charCodeAt(at + 1) === Code.Exclamation && text.startsWith('--', at + 2);
      if (!isComment || this.#mayGoOn(at)) return at;
      at = this.#done = commentEnd(this.#parsedText, at);
    }
  }

  openNames(): string[] {
    return this.#reading.open.namesFrom(this.#floor);
  }

  tagName(name: string): void {
    const { open, cursor } = this.#reading;
    if (name.length > cursor.limits.nameLength)
      throw exceeded(cursor.limits, 'nameLength', this.#parsedText.place(this.#done));
    if (open.depth === 0 && open.sawRoot) {
      throw this.#parsedText.malformed(
        this.#done,
        'a document can have only one top element',
        'move this one inside it, or look for an end tag that comes too early',
      );
    }
    this.#name = name;
    this.#count = 0;
    this.#names = this.#raw = undefined;
  }

  attribute(name: string, start: number, valueStart: number, valueEnd: number, isPlain: boolean): boolean {
    const { limits } = this.#reading.cursor;
    const count = this.#count;
    if (this.#isDuplicate(name)) return false;
    if (name.length > limits.nameLength) throw exceeded(limits, 'nameLength', this.#parsedText.place(start));
    if (count >= limits.attributes * 2) throw exceeded(limits, 'attributes', this.#parsedText.place(start));
    this.#pairs[count] = name;
    this.#pairs[count + 1] = isPlain ? this.#cut(valueStart, valueEnd) : '';
    this.#count = count + 2;
    if (isPlain) return true;
    if (this.#raw) this.#raw.push(count + 1, valueStart, valueEnd);
    else this.#raw = [count + 1, valueStart, valueEnd];
    return !this.#parsedText.text.slice(valueStart, valueEnd).includes('<');
  }

  startTag(end: number, isEmpty: boolean): void {
    const { cursor, entities, handler, open } = this.#reading;
    const name = this.#name;
    const start = this.#done;
    const pairs = this.#pairs.slice(0, this.#count);
    if (this.#raw) this.#finishValues(pairs, this.#raw);
    const declared = entities.dtd.attributes.size > 0 ? entities.dtd.attributes.get(name) : undefined;
    this.#point(start);
    if (declared) entities.grow(applyAttributeList(declared, pairs), this.#parsedText.place(start));
    open.push(name, cursor.source, cursor.offset);
    this.#passTo(end);
    handler.startElement(name, new AttributeList(pairs));
    if (isEmpty) {
      open.depth--;
      handler.endElement(name);
    }
  }

  endTag(name: string, end: number): void {
    const { handler, open } = this.#reading;
    if (open.depth === this.#floor || name !== open.innermost) this.#fault();
    this.#point(this.#done);
    this.#passTo(end);
    open.depth--;
    handler.endElement(name);
  }

  cdata(end: number): void {
    const start = this.#done;
    if (this.#reading.open.depth === 0) throw textOutside(this.#parsedText, start, this.#reading.open);
    this.#characters(this.#cut(start + '<![CDATA['.length, end - ']]>'.length), start);
    this.#passTo(end);
  }

  instruction(end: number): void {
    instructionEnd(this.#parsedText, this.#done);
    this.#passTo(end);
  }

  #passTo(end: number): void {
    this.lastToken = this.#done;
    this.#done = end;
  }

  #mayGoOn(markup: number): boolean {
    return this.#isOpenEnded && isUnfinished(this.#parsedText.text, markup, this.#end);
  }

  #fault(): never {
    const { entities, open } = this.#reading;
    explainMarkup(this.#parsedText, this.#done, entities, open, this.#floor);
  }

  #finishValues(pairs: string[], raw: readonly number[]): void {
    const { entities, copies } = this.#reading;
    for (let i = 0; i < raw.length; i += 3) {
      const value = entities.attributeValue(this.#parsedText, raw[i + 1] as number, raw[i + 2] as number);
      pairs[raw[i] as number] = copies ? detach(value) : value;
    }
  }

  /** Hands over a text that has more than white space at `first`. Gives the offset of its end. */
  #words(first: number): number {
    const parsedText = this.#parsedText;
    const { text } = parsedText;
    const end = this.#textEnd;
    if (this.#reading.open.depth === 0) throw textOutside(parsedText, first, this.#reading.open);
    let at = first;
    while (at < end) {
      const code = text.charCodeAt(at);
      if (code === Code.Less) break;
      if (code === Code.Ampersand) {
        this.#textTo(at);
        at = this.#done = this.#reference(at);
      } else if (code === Code.CloseBracket && text.startsWith(']]>', at))
        throw parsedText.malformed(at, 'text cannot hold "]]>"', 'write ]]&gt;');
      else at++;
    }
    this.#textTo(at);
    return at;
  }

  #reference(at: number): number {
    const { entities, open } = this.#reading;
    const parsedText = this.#parsedText;
    const name = referenceAt(parsedText, at);
    const character = name[0] === '#' ? characterAt(parsedText, at, name) : PREDEFINED.get(name);
    if (character !== undefined) this.#characters(character, at);
    else {
      const entity = entities.find(name, parsedText, at);
      entities.expand(entity, parsedText, at, (text) => this.#readEntity(text), entity.external && open.holdsSecret);
    }
    return at + name.length + 2;
  }

  #readEntity({ parsedText, start }: Expansion): void {
    new ContentParser(this.#reading, parsedText, start).readTo(parsedText.text.length, 'none');
  }

  #textTo(end: number): void {
    this.#characters(this.#cut(this.#done, end), this.#done);
  }

  #characters(text: string, offset: number): void {
    if (text === '' || this.#reading.open.depth === 0) return;
    this.#point(offset);
    this.#reading.handler.characters(text);
  }

  #point(offset: number): void {
    const { cursor } = this.#reading;
    cursor.source = this.#parsedText.source;
    cursor.offset = this.#parsedText.anchor ?? offset;
  }

  #cut(start: number, end: number): string {
    const piece = this.#parsedText.text.slice(start, end);
    return this.#reading.copies ? detach(piece) : piece;
  }

  #isDuplicate(name: string): boolean {
    const pairs = this.#pairs;
    const count = this.#count;
    if (count < FEW * 2) {
      for (let i = 0; i < count; i += 2) if (pairs[i] === name) return true;
      return false;
    }
    this.#names ??= new Set(pairs.filter((_, i) => i < count && i % 2 === 0));
    return this.#names.size === this.#names.add(name).size;
  }
}
