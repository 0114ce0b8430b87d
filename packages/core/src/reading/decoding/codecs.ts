/** Decoded text. After `invalid`, which describes bytes that do not fit, there is no more. */
export interface Decoded {
  readonly text: string;
  readonly invalid?: string;
}

/** Decodes one document, chunk by chunk. */
export type Codec = (bytes: Uint8Array, last: boolean) => Decoded;

const ASCII: RegExp = /^(?:(?:us-)?ascii|ansi_x3\.4-1968|iso646-us)$/i;
/** Labels that `TextDecoder` maps to a Windows code page, although they leave 0x80 to 0x9F to control codes. */
const ISO: RegExp = /^(?:iso|latin|l\d|csiso|tis|(?:cp|ibm)819)/i;
const SINGLE_BYTE: RegExp = /^(?:windows-|iso-8859-|koi8|ibm866|macintosh|x-mac)/;
/** 0x80 to 0x9F in windows-1252, which Node 20 decodes as Latin-1. */
const WINDOWS_1252: string = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** Two chunks as one. */
export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/** The standard name for an encoding's label, if this runtime can decode it. */
export function encodingOf(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^(?:cp|ms)(?:932)$/i, 'shift_jis').replace(/^(?:cp|ms)936$/i, 'gbk'))
      .encoding;
  } catch {
    return undefined;
  }
}

/** A codec that never puts U+FFFD in place of bad bytes. `encoding` is the standard name for `label`. */
export function codecFor(label: string, encoding: string): Codec {
  if (encoding === 'utf-8') return unicode(encoding, unfinishedUtf8);
  if (encoding.startsWith('utf-16')) return unicode(encoding, (bytes) => unfinishedUtf16(bytes, encoding));
  return SINGLE_BYTE.test(encoding) ? singleByte(label, encoding) : multiByte(encoding);
}

const hex = (byte: number): string => `byte 0x${byte.toString(16).toUpperCase().padStart(2, '0')}`;

function unfinishedUtf8(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back] as number;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
    if (byte < 0x80) break;
  }
  return 0;
}

function unfinishedUtf16(bytes: Uint8Array, encoding: string): number {
  const odd = bytes.length % 2;
  const high = bytes[bytes.length - odd - (encoding === 'utf-16le' ? 1 : 2)] ?? 0;
  return odd + (high >= 0xd8 && high <= 0xdb ? 2 : 0);
}

/** These can hold a real U+FFFD, so a chunk is cut at a character's end and decoded strictly. */
function unicode(encoding: string, unfinished: (bytes: Uint8Array) => number): Codec {
  const strict = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  let held: Uint8Array = new Uint8Array(0);
  return (chunk, last) => {
    const all = joinBytes(held, chunk);
    const bytes = all.subarray(0, last ? all.length : all.length - unfinished(all));
    held = Uint8Array.from(all.subarray(bytes.length));
    try {
      return { text: strict.decode(bytes) };
    } catch {
      return upToInvalid(bytes, encoding);
    }
  };
}

function upToInvalid(bytes: Uint8Array, encoding: string): Decoded {
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const real = encoding === 'utf-8' ? [0xef, 0xbf, 0xbd] : encoding === 'utf-16le' ? [0xfd, 0xff] : [0xff, 0xfd];
  const encoder = new TextEncoder();
  for (let from = 0, offset = 0; ; offset += real.length) {
    const at = text.indexOf('\ufffd', from);
    const end = at < 0 ? text.length : at;
    offset += encoding === 'utf-8' ? encoder.encode(text.slice(from, end)).length : (end - from) * 2;
    if (at < 0 || real.some((byte, i) => bytes[offset + i] !== byte)) {
      return { text: text.slice(0, end), invalid: hex(bytes[offset] ?? 0) };
    }
    from = at + 1;
  }
}

function singleByte(label: string, encoding: string): Codec {
  const decoder = new TextDecoder(encoding);
  const table = Uint16Array.from({ length: 256 }, (_, byte) => {
    if (byte < 0x80) return byte;
    if (ASCII.test(label)) return 0xfffd;
    if (byte < 0xa0 && ISO.test(label)) return byte;
    if (byte < 0xa0 && encoding === 'windows-1252') return WINDOWS_1252.charCodeAt(byte - 0x80);
    const code = decoder.decode(Uint8Array.of(byte)).charCodeAt(0);
    return code >= 0x80 && code < 0xa0 ? 0xfffd : code;
  });
  return (bytes) => {
    const bad = bytes.findIndex((byte) => table[byte] === 0xfffd);
    const good = bad < 0 ? bytes : bytes.subarray(0, bad);
    const parts: string[] = [];
    for (let at = 0; at < good.length; at += 8192) {
      const codes = new Uint16Array(good.subarray(at, at + 8192)).map((byte) => table[byte] as number);
      parts.push(Reflect.apply(String.fromCharCode, undefined, codes));
    }
    return { text: parts.join(''), ...(bad >= 0 && { invalid: hex(bytes[bad] as number) }) };
  };
}

function multiByte(encoding: string): Codec {
  const decoder = new TextDecoder(encoding);
  return (bytes, last) => {
    const text = decoder.decode(bytes, { stream: !last });
    // biome-ignore lint/suspicious/noControlCharactersInRegex: some of ICU's decoders substitute U+001A
    const bad = text.search(/[\ufffd\x1a]/);
    return bad < 0 ? { text } : { text: text.slice(0, bad), invalid: 'a byte sequence' };
  };
}
