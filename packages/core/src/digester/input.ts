import type { Dispatcher } from '../dispatch/dispatcher.js';
import type { Run } from '../dispatch/run.js';
import { including } from '../includes/includer.js';
import {
  chunksOf,
  openContent,
  readAll,
  readFileSync,
  type XmlContent,
  type XmlLocation,
} from '../reading/input/input.js';
import { ChunkParser } from '../reading/parser/chunk-parser.js';
import { defaultReader } from '../reading/readers/default-reader.js';
import { BuiltInReader, streamTokenizer } from '../reading/readers/readers.js';
import type { ContentHandler, XmlReader } from '../reading/readers/xml-reader.js';
import type { Tokenizer } from '../reading/tokenizers/tokens.js';
import { readValidated, type Validator } from '../validation/validator.js';
import { readWith } from './custom-reader.js';
import { Layers } from './layers.js';

/** Hands events to the rules. It throws what ends the parse, so it is run by `Run.attempt`. */
type Read = () => void;

/** How much of a chunk is parsed at once. */
const PIECE: number = 64 * 1024;

const throwing =
  (thrown: unknown): Read =>
  () => {
    throw thrown;
  };

/** The ways in which the events of a document come to the rules of one parse. */
export class Input {
  readonly #run: Run;
  readonly #dispatcher: Dispatcher;
  readonly #reader: XmlReader | undefined;
  readonly #validators: readonly (Validator | undefined)[];

  constructor(
    run: Run,
    dispatcher: Dispatcher,
    reader: XmlReader | undefined,
    validators: readonly (Validator | undefined)[],
  ) {
    this.#run = run;
    this.#dispatcher = dispatcher;
    this.#reader = reader;
    this.#validators = validators;
  }

  /** Reads a document that is in memory. */
  content(content: XmlContent): void {
    openContent(content, this.#run.cursor);
    this.events((handler) => this.read(handler));
  }

  /** For a load that merges several documents before it hands their events on. */
  layers(): Layers {
    return new Layers(this.#run, (handler) => this.read(handler));
  }

  /** Hands on the events of the document that the cursor is at, with those of the files that it includes. */
  read(handler: ContentHandler): void {
    this.#tokenize(this.#including(handler));
  }

  #including(handler: ContentHandler): ContentHandler {
    const run = this.#run;
    return run.cursor.options.includes ? including(run, handler, (inner) => this.#tokenize(inner)) : handler;
  }

  #tokenize(handler: ContentHandler): void {
    const reader = this.#reader ?? defaultReader;
    if (reader instanceof BuiltInReader) {
      reader.read(this.#run.cursor, handler);
      return;
    }
    try {
      readWith(reader, this.#run, handler);
    } catch (thrown) {
      throw this.#dispatcher.readerFault(thrown);
    }
  }

  /** Takes a whole document from what gives its events. */
  events(read: (handler: ContentHandler) => void): void {
    readValidated(read, this.#run, this.#dispatcher, this.#validators);
    this.#dispatcher.endDocument();
  }

  /** Reads a file. */
  file(path: string | URL): void {
    this.content(readFileSync(path, this.#run.cursor));
  }

  /** Waits for all of a file or a stream, and gives what reads it. */
  fetch(location: XmlLocation, signal?: AbortSignal): Promise<Read> {
    return readAll(location, this.#run.cursor, signal).then((content) => () => this.content(content), throwing);
  }

  /** Reads the start of a document, and gives the parser that waits for the rest. */
  begin(start: string): ChunkParser {
    const parser = new ChunkParser(this.#run.cursor, this.#dispatcher, streamTokenizer());
    parser.write(start);
    return parser;
  }

  /** What reads each piece of a file or a stream, as it comes. `handler` stands before the rules. */
  pieces(location: XmlLocation, handler: ContentHandler, signal?: AbortSignal): AsyncGenerator<Read, void> {
    return this.#pieces(location, handler, streamTokenizer(this.#reader), signal);
  }

  async *#pieces(
    location: XmlLocation,
    handler: ContentHandler,
    tokenizer: Tokenizer,
    signal?: AbortSignal,
  ): AsyncGenerator<Read, void> {
    const { cursor } = this.#run;
    const behind = this.#including(this.#dispatcher.behind(handler));
    let made: ChunkParser | undefined;
    // Made once the file is open, when the cursor has its path.
    const parser = (): ChunkParser => (made ??= new ChunkParser(cursor, behind, tokenizer));
    try {
      for await (const chunk of chunksOf(location, cursor, signal)) {
        for (let at = 0; at < chunk.length; at += PIECE) {
          yield () =>
            parser().write(typeof chunk === 'string' ? chunk.slice(at, at + PIECE) : chunk.subarray(at, at + PIECE));
        }
      }
      yield () => {
        parser().end();
        this.#dispatcher.endDocument();
      };
    } catch (thrown) {
      yield throwing(thrown);
    }
  }
}
