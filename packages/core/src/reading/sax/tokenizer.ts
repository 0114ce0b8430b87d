// The one file that knows sax's insides, which is why package.json pins its version.
import sax from 'sax';

/** What sax finds. `start` is the offset of a token's `<` and `end` the one after it, both in the text fed so far. */
export interface Tokens {
  tagName(start: number, length: number): void;
  attribute(nameLength: number, end: number): void;
  startTag(end: number, selfClosing: boolean): void;
  endTag(start: number, end: number): void;
  cdata(start: number, end: number): void;
  instruction(start: number, end: number): void;
  /** sax cannot go on. */
  fault(): never;
}

interface Internals extends sax.SAXParser {
  bufferCheckPosition: number;
  state: number;
  tagName: string;
  attribName: string;
  attribValue: string;
  textNode: string;
  comment: string;
  cdata: string;
  entity: string;
  procInstName: string;
  procInstBody: string;
  sgmlDecl: string;
  doctype: string | true;
}

/** sax is fed this much at a time, so that what it builds character by character stays small. */
const SLICE: number = 16 * 1024;
/** Text is always fed within an element of our own, which lets one tokenizer serve documents and entities. */
const WRAPPER: string = '<_>';
/** We replace references ourselves, so sax is to accept them all. */
const ANY_ENTITY: Record<string, string> = new Proxy({}, { get: () => ' ' });

/** Runs a sax parser for the boundaries of tokens. Values are cut from the source, where nothing is lost. */
export class Tokenizer {
  readonly #sax: Internals = sax.parser(true) as Internals;
  readonly #tokens: Tokens;
  readonly #textState: number;

  constructor(tokens: Tokens, offset: number) {
    // Handlers are assigned one by one: Object.assign would put the parser in V8's slow dictionary mode.
    const parser = this.#sax;
    parser.write(WRAPPER);
    this.#tokens = tokens;
    this.#textState = parser.state;
    parser.position = offset;
    parser.bufferCheckPosition = Number.POSITIVE_INFINITY;
    parser.ENTITIES = ANY_ENTITY;
    // sax asks this of a tag's attributes as each one ends, and drops those that it is told are there. So this
    // sees duplicates too, and an attribute named hasOwnProperty does no harm.
    const attributes = {
      hasOwnProperty: (name: string): boolean => {
        tokens.attribute(name.length, parser.position);
        return true;
      },
    };
    let selfClosing = false;
    parser.onopentagstart = (tag) => {
      tag.attributes = attributes as never;
      tokens.tagName(parser.startTagPosition - 1, tag.name.length);
    };
    parser.onopentag = (tag) => {
      selfClosing = tag.isSelfClosing;
      tokens.startTag(parser.position, selfClosing);
    };
    parser.onclosetag = () => {
      if (selfClosing) selfClosing = false;
      else tokens.endTag(parser.startTagPosition - 1, parser.position);
    };
    parser.onclosecdata = () => tokens.cdata(parser.startTagPosition - 1, parser.position);
    parser.onprocessinginstruction = () => tokens.instruction(parser.startTagPosition - 1, parser.position);
    parser.onerror = () => tokens.fault();
  }

  /** The offset of the next character to be fed. */
  get offset(): number {
    return this.#sax.position;
  }

  /** Whether the text fed so far ends between tokens. */
  get betweenTokens(): boolean {
    return this.#sax.state === this.#textState;
  }

  /** The length of the name that sax is in the middle of. */
  get pendingName(): number {
    const { tagName, attribName, entity, procInstName } = this.#sax;
    return Math.max(tagName.length, attribName.length, entity.length, procInstName.length);
  }

  /** Moves all offsets, when text is skipped or dropped. */
  shift(by: number): void {
    this.#sax.position += by;
    this.#sax.startTagPosition += by;
  }

  /** Feeds the next slice of `text`, at most up to `end`. `astral` says that it may hold characters beyond U+FFFF. */
  feed(text: string, end: number, astral: boolean): void {
    const parser = this.#sax;
    const from = parser.position;
    let to = Math.min(end, from + SLICE);
    if (to < end && (text.codePointAt(to - 1) as number) > 0xffff) to++;
    // sax knows no names beyond U+FFFF, and misses the end of `<?a ??>`. It gets stand-ins of the same length.
    let slice = text
      .slice(from, to + 2)
      .replaceAll('??>', ' ?>')
      .slice(0, to - from);
    if (astral) slice = slice.replace(/[\u{10000}-\u{effff}]/gu, '\u3001\u3001');
    parser.write(slice);
    parser.attribValue = parser.textNode = parser.comment = parser.cdata = parser.procInstBody = '';
    if (parser.sgmlDecl.length > '[CDATA['.length || parser.doctype) this.#tokens.fault();
  }
}
