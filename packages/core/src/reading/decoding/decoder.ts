import { shorten } from '../../text/printable.js';
import { type Codec, codecFor, encodingOf, joinBytes } from './codecs.js';

/** Why bytes could not be decoded. It happened right after the text that came with it. */
export interface EncodingFault {
  readonly message: string;
  readonly help: string;
}

/** The text of a chunk, as far as it could be decoded. */
export interface DecodedText {
  readonly text: string;
  readonly fault?: EncodingFault | undefined;
}

/** The encoding that a document was read in. */
export interface Encoding {
  /** Its standard name. */
  readonly name: string;
  newCodec(): Codec;
}

interface Choice {
  readonly label: string;
  /** How the encoding was arrived at, to explain bytes that do not fit it. */
  readonly reason: string;
}

/** The declaration is looked for in this many bytes. */
const HEAD: number = 1024;
const DECLARED: RegExp = /^\ufeff?\s*<\?xml\s[^>]*?encoding\s*=\s*(["'])([A-Za-z][\w.-]*)\1/;
const SAVE_AS_UTF8: string = 'save the file as UTF-8';

/** Finds a document's encoding as XML 1.0 appendix F describes, and decodes it. */
export class Decoder {
  /** Set once it has been found. */
  encoding: Encoding | undefined;
  readonly #override: string | undefined;
  #head: Uint8Array = new Uint8Array(0);
  #chosen: (Choice & { readonly codec: Codec }) | undefined;

  constructor(override: string | undefined) {
    this.#override = override;
  }

  decode(chunk: Uint8Array, last: boolean): DecodedText {
    let bytes = chunk;
    if (!this.#chosen) {
      bytes = joinBytes(this.#head, chunk);
      if (!last && bytes.length < HEAD && !(bytes.length >= 4 && bytes.includes(0x3e))) {
        this.#head = Uint8Array.from(bytes);
        return { text: '' };
      }
      const choice = choose(bytes.subarray(0, HEAD), this.#override);
      if ('message' in choice) return { text: '', fault: choice };
      const encoding = encodingOf(choice.label);
      if (!encoding) return { text: '', fault: unsupported(choice.label) };
      this.encoding = { name: encoding, newCodec: () => codecFor(choice.label, encoding) };
      this.#chosen = { ...choice, codec: this.encoding.newCodec() };
    }
    const { codec, label, reason } = this.#chosen;
    const { text, invalid } = codec(bytes, last);
    if (invalid === undefined) return { text };
    const help = `${SAVE_AS_UTF8}, or name its real encoding, as in <?xml version="1.0" encoding="windows-1252"?>`;
    return { text, fault: { message: `${invalid} is not valid ${label}, ${reason}`, help } };
  }
}

function unsupported(label: string): EncodingFault {
  return { message: `the encoding "${shorten(label)}" is not supported`, help: SAVE_AS_UTF8 };
}

/** The encoding that the first bytes give away, if they do. */
function sniff([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'UTF-8';
  if ((a === 0 && b === 0 && d) || (a && c === 0 && d === 0)) return 'UTF-32';
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'UTF-16LE';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'UTF-16BE';
  return a === 0x4c && b === 0x6f && c === 0xa7 && d === 0x94 ? 'EBCDIC' : undefined;
}

function choose(head: Uint8Array, override: string | undefined): Choice | EncodingFault {
  const seen = sniff(head);
  const isWide = seen?.startsWith('UTF-16');
  if (override !== undefined) {
    return {
      label: isWide && /^utf-?16$/i.test(override) ? (seen as string) : override,
      reason: 'which the encoding option names',
    };
  }
  if (seen && !encodingOf(seen)) return unsupported(seen);
  const declared = DECLARED.exec(new TextDecoder(seen).decode(head))?.[2];
  if (declared === undefined) {
    return seen
      ? { label: seen, reason: 'which the first bytes of the file show' }
      : { label: 'UTF-8', reason: 'which a file is read as when it declares no encoding' };
  }
  const encoding = encodingOf(declared);
  if (!encoding) return unsupported(declared);
  const declaresWide = encoding.startsWith('utf-16');
  if (seen ? (isWide ? declaresWide : encoding === 'utf-8') : !declaresWide) {
    return { label: seen ?? declared, reason: 'which the file declares' };
  }
  return {
    message: `the file declares the encoding ${declared}, but was saved ${seen ? `as ${seen}` : 'in another'}`,
    help: `${SAVE_AS_UTF8} and declare that, or, unless it is an included file, pass the encoding option`,
  };
}
