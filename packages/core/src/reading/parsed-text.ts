import { Fatal } from '../diagnostics/diagnostic.js';
import { MASK } from '../secrets/spans.js';
import type { Place, Source } from '../source/source.js';
import { isLocalName, isQualifiedName } from '../text/characters.js';
import { shorten } from '../text/printable.js';
import type { Cursor } from './readers/xml-reader.js';

/** Under namespaces, the name of an element or an attribute may have a prefix, and that of anything else may not. */
export type NameKind = 'element' | 'attribute' | 'entity' | 'notation' | 'processing instruction';

/** Text being parsed: that of a file, or an entity's, for which every place is that of the reference. */
export class ParsedText {
  readonly text: string;
  readonly source: Source;
  /** The offset of the reference, for an entity's text. */
  readonly anchor: number | undefined;
  readonly #cursor: Cursor;

  constructor(source: Source, cursor: Cursor, text: string = source.text, anchor?: number) {
    this.source = source;
    this.text = text;
    this.anchor = anchor;
    this.#cursor = cursor;
  }

  place(offset: number): Place {
    return { source: this.source, offset: this.anchor ?? offset };
  }

  /** The text of an entity whose reference stands at `offset`. */
  enter(text: string, offset: number): ParsedText {
    return new ParsedText(this.source, this.#cursor, text, this.anchor ?? offset);
  }

  /** A piece that starts at `offset`, for a message. What looks like a name may be the tail of a password. */
  quote(offset: number, piece: string): string {
    return this.#cursor.secrets.hides(this.place(offset)) ? MASK : shorten(piece);
  }

  /** Throws for a name at `offset` that namespaces forbid, if they are on. Those in tags are checked as they are resolved. */
  checkName(offset: number, name: string, kind: NameKind): void {
    if (!this.#cursor.namespaceAware) return;
    const mayHavePrefix = kind === 'element' || kind === 'attribute';
    if (mayHavePrefix ? isQualifiedName(name) : isLocalName(name)) return;
    const fault = mayHavePrefix ? 'is not of the form prefix:name' : 'has a colon, which namespaces forbid';
    throw this.malformed(offset, `the name of the ${kind} "${this.quote(offset, name)}" ${fault}`, 'rename it');
  }

  malformed(offset: number, message: string, help?: string): Fatal {
    return new Fatal({ code: 'malformed-xml', message, at: this.place(offset), help });
  }
}
