import { Fatal } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../source/source.js';
import { firstIllegal } from '../../text/characters.js';
import type { AttributeList } from '../attributes.js';
import { readDeclaration } from '../declaration.js';
import { DoctypeParser } from '../dtd/doctype-parser.js';
import { Entities } from '../entities.js';
import { illegalCharacter } from '../markup.js';
import { ParsedText } from '../parsed-text.js';
import type { ContentHandler, Cursor } from '../readers/xml-reader.js';
import type { Tokenizer } from '../tokenizers/tokens.js';
import { ContentParser, type Reading } from './content-parser.js';
import { OpenTags } from './open-tags.js';
import { surveyProlog } from './prolog.js';

/** Reads a document, whole or window by window: its declaration, its DOCTYPE, then its content. */
export class DocumentParser {
  readonly #reading: Reading;
  #content: ContentParser | undefined;
  /** How much of the current window has been read. */
  #length: number = 0;

  constructor(cursor: Cursor, handler: ContentHandler<AttributeList>, tokenizer: Tokenizer, copies: boolean) {
    this.#reading = {
      cursor,
      handler,
      tokenizer,
      copies,
      entities: new Entities(cursor),
      open: new OpenTags(cursor.secrets),
    };
  }

  /** The offset from which the next window must repeat this one. */
  get keepFrom(): number {
    return this.#content?.lastToken ?? 0;
  }

  get withinSecret(): boolean {
    return this.#reading.open.withinSecret;
  }

  /** Reads a window. It starts at `keepFrom` of the one before. */
  read(source: Source, last: boolean): void {
    const parsedText = new ParsedText(source, this.#reading.cursor);
    const dropped = this.keepFrom;
    const illegal = firstIllegal(source.text, this.#length - dropped);
    if (this.#content) this.#content.moveTo(parsedText, dropped);
    else {
      const { doctype, complete } = surveyProlog(source.text);
      if (!complete && !last && illegal < 0) return;
      this.#content = this.#readProlog(parsedText, doctype, illegal);
    }
    this.#length = source.text.length;
    try {
      if (illegal >= 0) this.#content.readTo(illegal, 'other');
      else this.#content.readTo(this.#length, last ? 'none' : 'window');
    } catch (thrown) {
      throw earlier(thrown, parsedText, illegal);
    }
    if (illegal >= 0) throw illegalCharacter(parsedText, illegal);
    if (last && !this.#reading.open.sawRoot) {
      throw parsedText.malformed(
        0,
        source.text.trim() === '' ? 'the document is empty' : 'the document has no element',
      );
    }
  }

  #readProlog(parsedText: ParsedText, doctype: number | undefined, illegal: number): ContentParser {
    const { entities, cursor } = this.#reading;
    try {
      const content = new ContentParser(this.#reading, parsedText, readDeclaration(parsedText, 'document'));
      if (doctype !== undefined && (illegal < 0 || illegal > doctype)) {
        content.readTo(doctype, 'other');
        const end = new DoctypeParser(entities, cursor.path).read(parsedText, doctype);
        if (illegal >= 0 && illegal < end) throw illegalCharacter(parsedText, illegal);
        content.skipTo(end);
      }
      return content;
    } catch (thrown) {
      throw earlier(thrown, parsedText, illegal);
    }
  }
}

/** The first of two faults: the one thrown, or the forbidden character at `illegal`. */
function earlier(thrown: unknown, parsedText: ParsedText, illegal: number): unknown {
  const at = thrown instanceof Fatal ? thrown.problem.at : undefined;
  return illegal >= 0 && at?.source === parsedText.source && at.offset >= illegal
    ? illegalCharacter(parsedText, illegal)
    : thrown;
}
