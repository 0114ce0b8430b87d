import type { Secrets } from '../../secrets/secrets.js';
import type { Source } from '../../source/source.js';
import type { AttributesInit } from '../attributes.js';
import type { Encoding } from '../decoding/decoder.js';
import type { Dtd } from '../dtd/dtd.js';
import { path } from '../input/node-builtins.js';
import type { Limits } from '../limits.js';
import type { Budget } from '../used-limits.js';

/** Takes the content of a document in order. Names are as written, with their prefixes. */
export interface ContentHandler<A = AttributesInit> {
  startElement(name: string, attributes: A): void;
  /** One text may come in several pieces. */
  characters(text: string): void;
  endElement(name: string): void;
  /** @internal True while a text of white space alone would have no effect, and so need not be made. */
  readonly skipsSpace?: boolean | undefined;
}

/** A decoded document, and the reader's place in it. */
export interface XmlDocument {
  /** The whole text, with line ends normalised to `\n`. */
  readonly text: string;
  /** A reader sets this to where an element or a text starts before it hands that over, and to a fault before it throws. */
  offset: number;
}

/** The tokenizer's side of a digester. What it throws becomes `malformed-xml`. */
export interface XmlReader {
  read(document: XmlDocument, handler: ContentHandler): void;
}

/** Gives the content of an external entity or DTD, or `undefined` to leave it to the other settings. */
export type EntityResolver = (publicId: string | undefined, systemId: string) => string | Uint8Array | undefined;

/** How a document is read. */
export interface ReadOptions {
  /** Overrides the encoding that the document's bytes show or declare. A file that it includes has its own. */
  readonly encoding?: string | undefined;
  /** The folder that external entities may be read from. Without it, none is. */
  readonly externalEntities?: string | URL | undefined;
  readonly entityResolver?: EntityResolver | undefined;
  /** Turns XInclude on, for the files in this folder. `true` is the folder of the document. */
  readonly includes?: string | URL | boolean | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

/** What a DTD validator needs of a document's DOCTYPE. */
export type Doctype = Pick<Dtd, 'root' | 'skipped' | 'declarations'>;

/** Our own readers' view of an `XmlDocument`: with included files, the source changes as well as the offset. */
export class Cursor implements XmlDocument {
  source: Source;
  offset: number = 0;
  /** The document's path, if it was read from one. */
  path: string | undefined;
  /** What relative paths start from, where that must not change with the working directory. */
  folder: string | undefined;
  /** That of a whole document that came as bytes. */
  encoding: Encoding | undefined;
  dtd: Doctype | undefined;
  /** Whether the document must also keep to Namespaces in XML. */
  namespaceAware: boolean = false;
  /** Set where documents include one another, and so share their limits. */
  budget: Budget | undefined;
  /** Hears of each other file that the result depends on, before it is read and also if it cannot be. */
  onDependency: ((path: string) => void) | undefined;
  /** Hears of the bytes of each file that is read, to tell later whether it has changed. */
  onFile: ((path: string, bytes: Uint8Array) => void) | undefined;
  /** Gives the text for an entity whose own is in a file that is not read. Without it, using one is an error. */
  standIn: ((entity: string) => string) | undefined;
  readonly options: ReadOptions;
  readonly limits: Limits;
  readonly secrets: Secrets;
  /** Paths of the files that stand for public identifiers. */
  readonly registered: ReadonlyMap<string, string | URL>;

  constructor(
    source: Source,
    options: ReadOptions,
    limits: Limits,
    secrets: Secrets,
    registered: Cursor['registered'],
  ) {
    this.source = source;
    this.options = options;
    this.limits = limits;
    this.secrets = secrets;
    this.registered = registered;
  }

  /** The path by which to open a file. */
  resolve(file: string): string {
    return this.folder === undefined ? file : path().resolve(this.folder, file);
  }

  /** The same, in a form that outlasts a change of the working directory. */
  absolute(file: string): string {
    return path().resolve(this.resolve(file));
  }

  get text(): string {
    return this.source.text;
  }
}
