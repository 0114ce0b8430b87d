// What users hand over as a document, turned into text or chunks.
import { Fatal } from '../../diagnostics/diagnostic.js';
import type { Place } from '../../source/source.js';
import { TextSource } from '../../source/text-source.js';
import { normaliseLineEnds } from '../../text/characters.js';
import { type DecodedText, Decoder, type Encoding } from '../decoding/decoder.js';
import { exceeded } from '../limits.js';
import type { Cursor } from '../readers/xml-reader.js';
import { isUrl, pathOf, readBounded, unreadable } from './files.js';
import { fs } from './node-builtins.js';

/** A document in memory: its text, or its bytes in any supported encoding. */
export type XmlContent = string | Uint8Array;

/** A document to be read: a path, a `file:` URL, or a Node or web stream. */
export type XmlLocation = string | URL | AsyncIterable<XmlContent>;

const isPath = (input: unknown): input is string | URL => typeof input === 'string' || input instanceof URL;
const looksLikeXml = (input: unknown): boolean => typeof input === 'string' && /^\s*</.test(input);
const startOf = (cursor: Cursor): Place => ({ source: cursor.source, offset: 0 });
/** Not `instanceof`, which fails for bytes from another realm, as under some test runners. */
const isBytes = (value: unknown): value is Uint8Array =>
  Object.prototype.toString.call(value) === '[object Uint8Array]';

/** The name that diagnostics give a location. */
export function nameOf(input: XmlLocation): string | undefined {
  const location: unknown = isPath(input) ? input : (input as { path?: unknown } | undefined)?.path;
  if (!isPath(location) || looksLikeXml(location)) return undefined;
  try {
    return pathOf(location);
  } catch {
    return isUrl(String(location))
      ? String(location).replace(/\/\/.*@|[?#].*/g, (part) => (part[0] === '/' ? '//' : ''))
      : undefined;
  }
}

/** The text of a whole document or included file, without its byte order mark and with `\n` for line ends. */
export function decodeWhole(
  content: XmlContent,
  encoding?: string,
): DecodedText & { readonly encoding: Encoding | undefined } {
  const decoder = new Decoder(encoding);
  const { text, fault }: DecodedText = typeof content === 'string' ? { text: content } : decoder.decode(content, true);
  return {
    text: normaliseLineEnds(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text),
    fault,
    encoding: decoder.encoding,
  };
}

/** Decodes a document and puts the cursor at its start. */
export function openContent(content: XmlContent, cursor: Cursor): void {
  if (typeof content !== 'string' && !isBytes(content)) {
    const help = 'parse takes a string or a Uint8Array; load takes a path, a URL or a stream';
    throw new Fatal({ code: 'unreadable', message: 'the input is neither text nor bytes', at: startOf(cursor), help });
  }
  if (content.length > cursor.limits.inputSize) throw exceeded(cursor.limits, 'inputSize', startOf(cursor));
  const { text, fault, encoding } = decodeWhole(content, cursor.options.encoding);
  cursor.encoding = encoding;
  cursor.source = new TextSource(cursor.source.file, text, {
    rank: cursor.source.rank,
    path: cursor.source.pathAt?.(0),
  });
  if (fault) throw new Fatal({ code: 'encoding', ...fault, at: { source: cursor.source, offset: text.length } });
}

function locate(location: string | URL, cursor: Cursor): string {
  if (looksLikeXml(location)) throw new Error('this is XML, not a path: pass it to parse');
  cursor.path = pathOf(location);
  const { file, rank } = cursor.source;
  cursor.source = new TextSource(file, '', { rank, path: cursor.absolute(cursor.path) });
  return cursor.resolve(cursor.path);
}

/** Reads a whole file. */
export function readFileSync(location: string | URL, cursor: Cursor): Uint8Array {
  try {
    if (!isPath(location)) throw new Error('it is neither a path nor a URL');
    const path = locate(location, cursor);
    const bytes = readBounded(path, cursor.limits.inputSize, cursor.limits, startOf(cursor));
    cursor.onFile?.(path, bytes);
    return bytes;
  } catch (cause) {
    throw unreadable(cursor.source.file, cause, startOf(cursor));
  }
}

/** The chunks of a file or stream, which is closed however the loop over them ends. */
export async function* chunksOf(input: XmlLocation, cursor: Cursor, signal?: AbortSignal): AsyncGenerator<XmlContent> {
  let close = (): unknown => undefined;
  let abort = (): void => {};
  let closing: Promise<unknown> | undefined;
  const closeOnce = (): Promise<unknown> => (closing ??= (async () => close())().catch(() => {}));
  // The loop may be resting at a chunk, and never be resumed.
  const onAbort = (): void => {
    abort();
    void closeOnce();
  };
  signal?.addEventListener('abort', onAbort);
  try {
    const stream = isPath(input) ? fs().createReadStream(locate(input, cursor)) : input;
    if (typeof stream?.[Symbol.asyncIterator] !== 'function')
      throw new Error('it is neither a path, a URL nor a stream');
    // A file that fails to open after we have given up on it would otherwise end the process.
    (stream as { on?: (event: 'error', listener: () => void) => void }).on?.('error', () => {});
    const reader = stream instanceof ReadableStream ? stream.getReader() : undefined;
    const iterator: AsyncIterator<unknown> = reader ? { next: () => reader.read() } : stream[Symbol.asyncIterator]();
    close = () => {
      (stream as { destroy?: () => void }).destroy?.();
      return reader ? reader.cancel() : iterator.return?.();
    };
    for (let kind: string | undefined; ; ) {
      signal?.throwIfAborted();
      const { done, value } = await new Promise<IteratorResult<unknown>>((resolve, reject) => {
        abort = () => reject(signal?.reason);
        Promise.resolve(iterator.next()).then(resolve, reject);
      });
      if (done) return;
      kind ??= typeof value;
      if (typeof value !== kind || (typeof value !== 'string' && !isBytes(value))) {
        throw new Error('its chunks must be all strings or all bytes');
      }
      yield value;
    }
  } catch (cause) {
    signal?.throwIfAborted();
    throw unreadable(cursor.source.file, cause, startOf(cursor));
  } finally {
    signal?.removeEventListener('abort', onAbort);
    // After an abort the stream may be stuck in a read, and would keep us waiting.
    void closeOnce();
    if (!signal?.aborted) await closing;
  }
}

/** Reads a whole file or stream. */
export async function readAll(input: XmlLocation, cursor: Cursor, signal?: AbortSignal): Promise<XmlContent> {
  const { limits } = cursor;
  if (isPath(input)) {
    const whole = await readRegularFile(input, cursor, signal);
    if (whole) return whole;
  }
  let text: string | undefined;
  let bytes = new Uint8Array(0);
  let length = 0;
  for await (const chunk of chunksOf(input, cursor, signal)) {
    const end = length + chunk.length;
    if (end > limits.inputSize) throw exceeded(limits, 'inputSize', startOf(cursor));
    if (typeof chunk === 'string') text = (text ?? '') + chunk;
    else {
      // Copied at once, since a stream may fill the same buffer again.
      if (end > bytes.length) {
        const larger = new Uint8Array(Math.min(end * 2, limits.inputSize));
        larger.set(bytes);
        bytes = larger;
      }
      bytes.set(chunk, length);
    }
    length = end;
  }
  return text ?? bytes.subarray(0, length);
}

async function readRegularFile(
  location: string | URL,
  cursor: Cursor,
  signal?: AbortSignal,
): Promise<Uint8Array | undefined> {
  try {
    const path = locate(location, cursor);
    const stats = await fs().promises.stat(path);
    if (!stats.isFile()) return undefined;
    if (stats.size > cursor.limits.inputSize) throw exceeded(cursor.limits, 'inputSize', startOf(cursor));
    const bytes = await fs().promises.readFile(path, { signal });
    cursor.onFile?.(path, bytes);
    return bytes;
  } catch (cause) {
    signal?.throwIfAborted();
    throw unreadable(cursor.source.file, cause, startOf(cursor));
  }
}
