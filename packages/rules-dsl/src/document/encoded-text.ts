// A document as it was given: with its own line ends, byte order mark and encoding. A reader sees it without those.
import type { Run, XmlContent } from '../core.js';
import type { Part } from './print.js';

type Encoding = NonNullable<Run['cursor']['encoding']>;

export class EncodedText {
  readonly #content: XmlContent;
  readonly #encoding: Encoding | undefined;
  /** As decoded, and nothing more. */
  readonly #text: string;
  /** The offsets, in the text that a reader sees, of the line ends that were CRLF. */
  readonly #pairs: number[] = [];
  readonly #mark: number;
  #table: Map<string, number> | undefined;

  constructor(content: XmlContent, encoding: Encoding | undefined) {
    this.#content = content;
    this.#encoding = encoding;
    this.#text = typeof content === 'string' ? content : (encoding as Encoding).newCodec()(content, true).text;
    this.#mark = this.#text.charCodeAt(0) === 0xfeff ? 1 : 0;
    const text = this.#text;
    for (let at = text.indexOf('\r\n'); at >= 0; at = text.indexOf('\r\n', at + 2))
      this.#pairs.push(at - this.#mark - this.#pairs.length);
  }

  /** The text that a reader sees. */
  get normalised(): string {
    return this.#text.slice(this.#mark).replace(/\r\n?/g, '\n');
  }

  readonly canEncode = (character: string): boolean => this.#isUnicode || this.#bytes().has(character);

  /** The document made of parts, whose spans are in the text that a reader sees. It is of the kind that was given. */
  assemble(parts: readonly Part[]): XmlContent {
    let near = 0;
    const exact = parts.map((part): Part => {
      if (typeof part === 'string') return part.replaceAll('\n', this.#lineEndAt(near));
      near = this.#offsetOf(part[1]);
      return [part[0] === 0 ? 0 : this.#offsetOf(part[0]), near];
    });
    const content = this.#content;
    if (typeof content !== 'string' && !this.#isUnicode) return this.#spliceBytes(content, exact);
    const text = exact.map((part) => (typeof part === 'string' ? part : this.#text.slice(...part))).join('');
    return typeof content === 'string' ? text : this.#like(content, encodeUnicode(text, this.#encoding?.name));
  }

  get #isUnicode(): boolean {
    return this.#encoding?.name.startsWith('utf-') ?? true;
  }

  #offsetOf(offset: number): number {
    let [low, high] = [0, this.#pairs.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#pairs[middle] as number) < offset) low = middle + 1;
      else high = middle;
    }
    return offset + low + this.#mark;
  }

  /** That of the line before an offset, or else after it. */
  #lineEndAt(offset: number): string {
    const text = this.#text;
    if (this.#pairs.length === 0) return text.includes('\n') || !text.includes('\r') ? '\n' : '\r';
    const before = text.lastIndexOf('\n', offset);
    return text[(before < 0 ? text.indexOf('\n') : before) - 1] === '\r' ? '\r\n' : '\n';
  }

  /** The characters beyond ASCII that one byte stands for. */
  #bytes(): Map<string, number> {
    this.#table ??= new Map(
      Array.from(
        { length: 128 },
        (_, i) => [this.#encoding?.newCodec()(Uint8Array.of(128 + i), true), 128 + i] as const,
      ).flatMap(([decoded, byte]) => (decoded?.text && decoded.invalid === undefined ? [[decoded.text, byte]] : [])),
    );
    return this.#table;
  }

  #spliceBytes(bytes: Uint8Array, parts: readonly Part[]): Uint8Array {
    const wanted = new Set(parts.flatMap((part) => (typeof part === 'string' ? [] : part)));
    const offsets = new Map([
      [this.#text.length, bytes.length],
      [0, 0],
    ]);
    const codec = (this.#encoding as Encoding).newCodec();
    for (let i = 0, count = 0; i < bytes.length && bytes.length !== this.#text.length; i++) {
      count += codec(bytes.subarray(i, i + 1), false).text.length;
      if (wanted.has(count) && !offsets.has(count)) offsets.set(count, i + 1);
    }
    const pieces = parts.map((part) =>
      typeof part === 'string'
        ? Uint8Array.from(part, (character) => this.#bytes().get(character) ?? character.charCodeAt(0))
        : bytes.subarray(...part.map((offset) => offsets.get(offset) ?? offset)),
    );
    const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
    pieces.reduce((at, piece) => {
      whole.set(piece, at);
      return at + piece.length;
    }, 0);
    return this.#like(bytes, whole);
  }

  /** A Buffer for a Buffer. */
  #like(given: Uint8Array, bytes: Uint8Array): Uint8Array {
    return globalThis.Buffer?.isBuffer(given) ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length) : bytes;
  }
}

function encodeUnicode(text: string, encoding: string | undefined): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}
