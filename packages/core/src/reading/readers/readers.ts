// The readers that come with the package. They differ only in their tokenizer.
import { Fatal } from '../../diagnostics/diagnostic.js';
import { Secrets } from '../../secrets/secrets.js';
import { TextSource } from '../../source/text-source.js';
import { limitsOf } from '../limits.js';
import { DocumentParser } from '../parser/document-parser.js';
import { scanTokenizer } from '../tokenizers/scan.js';
import type { Tokenizer } from '../tokenizers/tokens.js';
import { type ContentHandler, Cursor, type XmlDocument, type XmlReader } from './xml-reader.js';

/** Reads with our parser, which enforces all the options. */
export class BuiltInReader implements XmlReader {
  readonly tokenizer: Tokenizer;

  constructor(tokenizer: Tokenizer) {
    this.tokenizer = tokenizer;
  }

  read(document: XmlDocument, handler: ContentHandler): void {
    if (document instanceof Cursor)
      new DocumentParser(document, handler, this.tokenizer, false).read(document.source, true);
    else this.#readAlone(document, handler);
  }

  /** For a caller who has no digester. */
  #readAlone(document: XmlDocument, handler: ContentHandler): void {
    const cursor = new Cursor(new TextSource('<input>', document.text), {}, limitsOf(), new Secrets(), new Map());
    const placed = (): ContentHandler => {
      document.offset = cursor.offset;
      return handler;
    };
    try {
      this.read(cursor, {
        startElement: (name, attributes) => placed().startElement(name, attributes),
        characters: (text) => placed().characters(text),
        endElement: (name) => placed().endElement(name),
      });
    } catch (thrown) {
      if (thrown instanceof Fatal) document.offset = thrown.problem.at.offset;
      throw thrown;
    }
  }
}

/** For the `reader` option: the faster, direct scanner finds the tokens, whatever the size of the document. */
export const scanReader: XmlReader = new BuiltInReader(scanTokenizer);

/** The tokenizer of a stream. Throws for a user's reader. */
export function streamTokenizer(reader: XmlReader = scanReader): Tokenizer {
  if (reader instanceof BuiltInReader) return reader.tokenizer;
  throw new Error('A stream is read by scanReader or saxReader: any other reader needs the whole document');
}
