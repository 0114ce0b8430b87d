// Reads the documents of a layered load, and keeps track of where the parts of the merged one came from.
import { EventBuffer, type HeldElement, replay } from '../dispatch/event-buffer.js';
import type { Run } from '../dispatch/run.js';
import { AttributeList } from '../reading/attributes.js';
import { pathOf, unreadable, xmlFilesIn } from '../reading/input/files.js';
import {
  nameOf,
  openContent,
  readAll,
  readFileSync,
  type XmlContent,
  type XmlLocation,
} from '../reading/input/input.js';
import { fs, path } from '../reading/input/node-builtins.js';
import type { ContentHandler, Doctype } from '../reading/readers/xml-reader.js';
import { attributePlace, fixedPlace, type Layering, type Overridden, type Place } from '../source/source.js';
import { TextSource } from '../source/text-source.js';

const isMissing = (cause: unknown): boolean => Object(cause).code === 'ENOENT';

function layeringOf({ source }: Place): Layering {
  source.layering ??= { attributes: new Map(), overridden: new Map(), twins: new Map() };
  return source.layering;
}

/** Each method that reads reports what goes wrong, and then gives nothing. */
export class Layers {
  readonly #run: Run;
  readonly #tokenize: (handler: ContentHandler) => void;
  #rank: number = 0;
  #dtd: Doctype | undefined;

  constructor(run: Run, tokenize: (handler: ContentHandler) => void) {
    this.#run = run;
    this.#tokenize = tokenize;
  }

  /** The top element of a file. */
  file(location: string | URL): HeldElement | undefined {
    this.#next(location);
    return this.#hold(() => readFileSync(location, this.#run.cursor));
  }

  /** The top element of a document in memory. */
  content(content: XmlContent): HeldElement | undefined {
    return this.#hold(() => content);
  }

  /** The top element of a file or a stream. */
  async fetch(location: XmlLocation, signal?: AbortSignal): Promise<HeldElement | undefined> {
    this.#next(location);
    const [read] = await Promise.allSettled([readAll(location, this.#run.cursor, signal)]);
    return this.#hold(() => {
      if (read.status === 'rejected') throw read.reason;
      return read.value;
    });
  }

  /** Whether there is no such file. One that cannot be read, or a link to nothing, is there. */
  lacks(location: string | URL): boolean {
    try {
      fs().lstatSync(this.#depend(location));
      return false;
    } catch (cause) {
      return isMissing(cause);
    }
  }

  /** The paths of a folder's `*.xml` files, and none if there is no such folder. */
  filesIn(folder: string | URL): string[] {
    const { cursor } = this.#run;
    this.#next(folder);
    try {
      const files = xmlFilesIn(this.#depend(folder), /\.xml$/i).map((name) => path().join(pathOf(folder), name));
      for (const file of files.filter((each) => !each.endsWith('.xml')))
        this.#run.report.add({
          code: 'unreadable',
          severity: 'warning',
          message: `${file} is skipped, since its name does not end in ".xml" in lower case`,
          help: 'rename it, or move it out of the folder',
          at: this.placesIn(file)(),
        });
      return files.filter((each) => each.endsWith('.xml'));
    } catch (cause) {
      const reason = Object(cause).code === 'ENOTDIR' ? new Error('it is not a folder') : cause;
      if (!isMissing(cause))
        this.#run.stop(unreadable(cursor.source.file, reason, { source: cursor.source, offset: 0 }));
      return [];
    }
  }

  /** Gives the places in what is no file, such as an environment variable. They differ, but have one position. */
  placesIn(name: string): () => Place {
    const source = { ...fixedPlace({ file: name, line: 1, column: 1 }).source, rank: ++this.#rank };
    let offset = 0;
    return () => ({ source, offset: offset++ });
  }

  /** The place of an attribute's name, or else of its element. */
  placeOf(element: Place, attribute: string | undefined): Place {
    return attributePlace(element, attribute);
  }

  /** Says where each attribute of an element stands. */
  setAttributes(element: Place, places: ReadonlyMap<string, Place>): void {
    layeringOf(element).attributes.set(element.offset, places);
  }

  /** Says what an attribute or an element stands in place of. */
  setOverridden(place: Place, earlier: Overridden[]): void {
    if (earlier.length > 0) layeringOf(place).overridden.set(place.offset, earlier);
  }

  /** Says that an element repeats another of its own layer. */
  setTwin(second: Place, first: Place): void {
    layeringOf(second).twins.set(second.offset, first);
  }

  /** Hands on a start tag. */
  start(handler: ContentHandler, at: Place, name: string, pairs: readonly string[]): void {
    this.moveTo(at);
    handler.startElement(name, new AttributeList(pairs));
  }

  /** Hands on the content and the end tag of an element. */
  rest(handler: ContentHandler, element: HeldElement): void {
    replay(element, this.#run.cursor, handler, () => {});
  }

  /** Says where the next event stands. */
  moveTo({ source, offset }: Place): void {
    const { cursor } = this.#run;
    cursor.source = source;
    cursor.offset = offset;
    cursor.dtd = this.#dtd;
  }

  #depend(location: string | URL): string {
    const { cursor } = this.#run;
    cursor.onDependency?.(pathOf(location));
    return cursor.resolve(pathOf(location));
  }

  #next(location: XmlLocation): void {
    const { cursor } = this.#run;
    const name = nameOf(location);
    cursor.source = new TextSource(name ?? '<input>', '', { rank: ++this.#rank });
    cursor.offset = 0;
    cursor.path = cursor.dtd = undefined;
    if (name !== undefined && !name.includes('://')) cursor.onDependency?.(name);
  }

  #hold(read: () => XmlContent): HeldElement | undefined {
    const { cursor } = this.#run;
    const document: HeldElement = {
      name: '',
      pairs: [],
      content: [],
      source: cursor.source,
      offset: 0,
      end: undefined,
    };
    const isRead = this.#run.attempt(() => {
      openContent(read(), cursor);
      this.#tokenize(new EventBuffer(document, cursor, 0, () => {}));
    });
    this.#dtd ??= cursor.dtd;
    return isRead ? document.content.find((each) => 'name' in each) : undefined;
  }
}
