// Finds and reads the files that one document includes, within the folder and the limits.
import { Fatal, type Problem } from '../diagnostics/diagnostic.js';
import { EventBuffer, type HeldElement, type HeldText } from '../dispatch/event-buffer.js';
import { type NamespaceScope, resolveNamespaces } from '../dispatch/namespaces.js';
import { AttributeList } from '../reading/attributes.js';
import { encodingOf } from '../reading/decoding/codecs.js';
import { Decoder } from '../reading/decoding/decoder.js';
import { confine, isRemote, pathBeside } from '../reading/external.js';
import { pathOf, readBounded, unreadable } from '../reading/input/files.js';
import { decodeWhole } from '../reading/input/input.js';
import { fs, path, url } from '../reading/input/node-builtins.js';
import { exceeded } from '../reading/limits.js';
import type { ContentHandler, Cursor } from '../reading/readers/xml-reader.js';
import { Budget, INCLUDE_COST } from '../reading/used-limits.js';
import { attributePlace, type Place } from '../source/source.js';
import { TextSource } from '../source/text-source.js';
import { firstIllegal, normaliseLineEnds, trimSpace } from '../text/characters.js';
import { shorten } from '../text/printable.js';
import type { Request } from './request.js';

/** What an `href` is relative to: a file, or else the document, and then each `xml:base` in turn. */
export interface Base {
  readonly file: string | undefined;
  readonly steps: readonly string[];
}

/** The bytes of a file, what diagnostics call it, and its path without links. */
export interface Resource {
  readonly bytes: Uint8Array;
  readonly file: string;
  readonly real: string;
}

/** XInclude's resource error, after which a fallback is used. */
export interface Unavailable {
  readonly problem: Problem;
  readonly isMissing: boolean;
}

/** A mistake that no fallback makes up for is thrown, as a `Fatal`. */
export class Resources {
  readonly #cursor: Cursor;
  readonly #tokenize: (handler: ContentHandler) => void;
  readonly #budget: Budget = new Budget();
  readonly #read: Map<string, Uint8Array> = new Map();
  /** What each reference has led to, so that the file system is asked once. */
  readonly #found: Map<string, Resource | Unavailable> = new Map();
  /** The real paths of the files that have been included. */
  readonly #included: Set<string> = new Set();
  /** When measuring: what the content of each document adds to the growth whenever it comes again. */
  #sizes: Map<string, number> | undefined;
  #top: Pick<Resource, 'file' | 'real'> | undefined;
  /** The files that are being included, the outermost first. */
  readonly #open: Resource[] = [];

  /** `tokenize` reads the document that the cursor is at. */
  constructor(cursor: Cursor, tokenize: (handler: ContentHandler) => void) {
    this.#cursor = cursor;
    this.#tokenize = tokenize;
    this.activate();
  }

  /** The characters that have been added so far by what is read again. */
  get growth(): number {
    return this.#budget.growth;
  }

  get isWithinInclude(): boolean {
    return this.#open.length > 0;
  }

  /** Resources with a budget of their own, which count a file that keeps coming by its known size, without reading it. */
  forMeasuring(): Resources {
    const measuring = new Resources(this.#cursor, this.#tokenize);
    measuring.#sizes = new Map();
    return measuring;
  }

  /** Has the entities of what is read from now on count towards this budget. */
  activate(): void {
    this.#cursor.budget = this.#budget;
  }

  find({ href, isText, encoding, at: element }: Request, base: Base): Resource | Unavailable {
    const at = attributePlace(element, 'href');
    if (isText && encoding !== undefined && !encodingOf(encoding)) {
      const message = `the encoding "${shorten(encoding)}" is not supported`;
      const where = attributePlace(element, 'encoding');
      return { problem: { code: 'encoding', message, help: 'save the file as UTF-8', at: where }, isMissing: false };
    }
    const key = [base.file, ...base.steps, href].join('\0');
    const found = this.#found.get(key) ?? this.#locate(href, base, at);
    this.#found.set(key, found);
    if ('problem' in found) return { ...found, problem: { ...found.problem, at } };
    // A file counts as input once, and as growth each time that it comes again.
    if (this.#included.has(found.real)) this.#grow(found.bytes.length + INCLUDE_COST, at);
    this.#included.add(found.real);
    return found;
  }

  /** A file's characters, with their line ends as they are. No frame shows them, since nothing says what they mean. */
  text({ bytes, file }: Resource, { encoding = 'UTF-8', at }: Request, isSecret: boolean): HeldText {
    const { limits, secrets } = this.#cursor;
    if (this.#budget.includeDepth >= limits.includeDepth) throw exceeded(limits, 'includeDepth', at);
    const decoded = new Decoder(encoding).decode(bytes, true);
    const text = decoded.text.replace(/^\ufeff/, '');
    const source = new TextSource(file, normaliseLineEnds(text), { includedAt: at, secret: !secrets.shown });
    if (isSecret) secrets.entities.add(trimSpace(text));
    const illegal = firstIllegal(source.text);
    if (!decoded.fault && illegal < 0) return { text, source, offset: 0 };
    throw new Fatal({
      code: decoded.fault ? 'encoding' : 'include',
      message: decoded.fault
        ? `the included text is not valid ${shorten(encoding)}`
        : 'the included text has a character that XML does not allow',
      help: 'if the file is text, name its real encoding on the include, as in encoding="windows-1252"',
      at: { source, offset: decoded.fault ? source.text.length : illegal },
      related: { at, message: 'it is included here' },
    });
  }

  /** Reads a file as a document of its own, and runs `use` on what holds its top element. */
  document(resource: Resource, at: Place, secret: boolean, use: (document: HeldElement) => void): void {
    const { limits } = this.#cursor;
    const { includeDepth, growth } = this.#budget;
    this.#refuseCycle(resource, at);
    if (includeDepth >= limits.includeDepth) throw exceeded(limits, 'includeDepth', at);
    const size = this.#sizes?.get(resource.file);
    if (size !== undefined) {
      this.#grow(size, at);
      return;
    }
    const known = this.#included.size;
    this.#budget.includeDepth++;
    this.#open.push(resource);
    try {
      use(this.#hold(resource, at, secret));
      // A file within it that was new has cost nothing yet, and will the next time.
      if (this.#included.size === known) this.#sizes?.set(resource.file, this.#budget.growth - growth);
    } finally {
      this.#open.pop();
      this.#budget.includeDepth = includeDepth;
    }
  }

  /** All of it is read before any is handed on, so that a malformed file costs only its own include. */
  #hold({ bytes, file }: Resource, at: Place, secret: boolean): HeldElement {
    const cursor = this.#cursor;
    const outer = { source: cursor.source, offset: cursor.offset, path: cursor.path, dtd: cursor.dtd };
    const { text, fault } = decodeWhole(bytes);
    const source = new TextSource(file, text, { includedAt: at, secret, path: cursor.absolute(file) });
    if (fault) throw new Fatal({ code: 'encoding', ...fault, at: { source, offset: text.length } });
    const document: HeldElement = { name: '', pairs: [], content: [], source, offset: 0, end: undefined };
    Object.assign(cursor, { source, offset: 0, path: file, dtd: undefined });
    try {
      const buffer = new EventBuffer(document, cursor, 0, () => {});
      this.#tokenize(cursor.namespaceAware ? checkingNamespaces(buffer, cursor) : buffer);
    } finally {
      Object.assign(cursor, outer);
    }
    return document;
  }

  #refuseCycle(resource: Resource, at: Place): void {
    const cursor = this.#cursor;
    const file = cursor.path;
    if (file !== undefined) this.#top ??= { file, real: realPathOf(cursor.resolve(file)) };
    const chain = this.#top ? [this.#top, ...this.#open] : this.#open;
    if (!chain.some(({ real }) => real === resource.real)) return;
    throw new Fatal({
      code: 'include',
      message: `${resource.file} includes itself: ${[...chain, resource].map((each) => each.file).join(' → ')}`,
      help: 'remove one of these includes',
      at: attributePlace(at, 'href'),
    });
  }

  #folder(): string | undefined {
    const { options, path: file } = this.#cursor;
    if (options.includes !== true) return pathOf(options.includes as string | URL);
    return file === undefined ? undefined : path().dirname(file);
  }

  #locate(href: string, base: Base, at: Place): Resource | Unavailable {
    const cursor = this.#cursor;
    const name = `"${shorten(cursor.secrets.withoutCredentials(href), 200)}"`;
    const refusal = (message: string, help: string): Unavailable => ({
      problem: { code: 'include', message, help, at },
      isMissing: false,
    });
    try {
      const folder = this.#folder();
      if (folder === undefined) {
        const message = `${name} cannot be included, since the document is in no folder`;
        return refusal(message, 'give setXIncludeAware the folder that may be read');
      }
      const from = base.file ?? cursor.path ?? path().join(folder, 'document');
      let target = url().pathToFileURL(cursor.resolve(from));
      for (const step of [...base.steps, href]) target = new URL(step, target);
      if (isRemote(href) || target.protocol !== 'file:' || target.host !== '' || target.pathname.startsWith('//')) {
        const message = `${name} is not a local file, and nothing is fetched from a network`;
        return refusal(message, 'keep a copy beside the document and name that');
      }
      const file = pathBeside(from, target, cursor);
      const real = confine(file, folder, cursor);
      if (real !== undefined) return { bytes: this.#bytesOf(file, real, at), file, real };
      const message = `${name} lies outside ${folder}, the folder that includes may be read from`;
      return refusal(message, 'move the file there; symbolic links count as where they lead');
    } catch (cause) {
      if (cause instanceof Fatal) throw cause;
      const isMissing = ['ENOENT', 'ENOTDIR'].includes(Object(cause).code);
      const help = isMissing ? 'if it is optional, put an empty fallback element within the include' : undefined;
      return { problem: { ...unreadable(name, cause, at).problem, help }, isMissing };
    }
  }

  #bytesOf(file: string, real: string, at: Place): Uint8Array {
    const { limits } = this.#cursor;
    let bytes = this.#read.get(real);
    if (!bytes) {
      bytes = readBounded(real, this.#budget.room(limits, at), limits, at);
      this.#budget.includedBytes += bytes.length;
      this.#read.set(real, bytes);
    }
    this.#cursor.onFile?.(file, bytes);
    return bytes;
  }

  #grow(characters: number, at: Place): void {
    const { limits } = this.#cursor;
    this.#budget.growth += characters;
    if (this.#budget.growth <= limits.entityGrowth) return;
    const message = `files that are included again add more than ${limits.entityGrowth} characters`;
    throw new Fatal({ ...exceeded(limits, 'entityGrowth', at).problem, message });
  }
}

/** Hands events on, and throws where a document does not keep to Namespaces in XML by its own declarations. */
function checkingNamespaces(next: ContentHandler, cursor: Cursor): ContentHandler {
  const scopes: (NamespaceScope | undefined)[] = [];
  return {
    startElement(name, attributes): void {
      const at = { source: cursor.source, offset: cursor.offset };
      scopes.push(resolveNamespaces(name, AttributeList.from(attributes), scopes.at(-1), at).scope);
      next.startElement(name, attributes);
    },
    characters: (text) => next.characters(text),
    endElement(name): void {
      scopes.pop();
      next.endElement(name);
    },
  };
}

/** A pipe such as `/dev/stdin` may have no such path. */
function realPathOf(file: string): string {
  try {
    return fs().realpathSync(file);
  } catch {
    return file;
  }
}
