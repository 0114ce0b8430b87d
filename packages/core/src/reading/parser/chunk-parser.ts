import { Fatal } from '../../diagnostics/diagnostic.js';
import { TextSource } from '../../source/text-source.js';
import { normaliseLineEnds } from '../../text/characters.js';
import { type DecodedText, Decoder } from '../decoding/decoder.js';
import type { XmlContent } from '../input/input.js';
import { exceeded } from '../limits.js';
import type { ContentHandler, Cursor } from '../readers/xml-reader.js';
import type { Tokenizer } from '../tokenizers/tokens.js';
import { DocumentParser } from './document-parser.js';

/** A window that repeats more than this waits until as much again has come, which keeps the copying linear. */
const LONG_TOKEN: number = 16 * 1024;
/** An ending whose meaning depends on what comes next. */
const UNDECIDED: RegExp = /(?:\r|[\ud800-\udbff])$/;

/** Reads a document chunk by chunk, and holds only the text from the last tag on. */
export class ChunkParser {
  readonly #cursor: Cursor;
  readonly #parser: DocumentParser;
  readonly #decoder: Decoder;
  #window: TextSource;
  #waiting: string = '';
  #started: boolean = false;

  constructor(cursor: Cursor, handler: ContentHandler, tokenizer: Tokenizer) {
    this.#cursor = cursor;
    this.#parser = new DocumentParser(cursor, handler, tokenizer, true);
    this.#decoder = new Decoder(cursor.options.encoding);
    this.#window = new TextSource(cursor.source.file, '', { path: cursor.source.pathAt?.(0) });
  }

  write(chunk: XmlContent): void {
    this.#take(typeof chunk === 'string' ? { text: chunk } : this.#decoder.decode(chunk, false), false);
  }

  end(): void {
    this.#take(this.#decoder.decode(new Uint8Array(0), true), true);
  }

  #take({ text, fault }: DecodedText, last: boolean): void {
    const { limits } = this.#cursor;
    this.#waiting += !this.#started && text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
    this.#started ||= text !== '';
    const { keepFrom } = this.#parser;
    const kept = this.#window.text.length - keepFrom;
    const final = last || fault !== undefined;
    if (kept > limits.inputSize) throw exceeded(limits, 'inputSize', { source: this.#window, offset: keepFrom });
    if (!final && kept > LONG_TOKEN && this.#waiting.length < Math.min(kept, limits.inputSize - kept + 1)) return;

    const held = final ? '' : (UNDECIDED.exec(this.#waiting.slice(-1))?.[0] ?? '');
    const more = normaliseLineEnds(this.#waiting.slice(0, this.#waiting.length - held.length));
    this.#waiting = held;
    this.#window = this.#window.advance(keepFrom, more, this.#parser.withinSecret);
    this.#parser.read(this.#window, last && !fault);
    if (fault)
      throw new Fatal({ code: 'encoding', ...fault, at: { source: this.#window, offset: this.#window.text.length } });
  }
}
