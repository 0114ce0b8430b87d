import { AttributeList, type Digester, digestOf, fs, type Position, pathOf, type Source } from '../core.js';
import { type CompiledDocument, FORMAT, Unpacker } from './format.js';

/** The offsets of two events are this far apart, which leaves room for those of the attributes. */
const STRIDE: number = 2 ** 10;

/** The positions of a compiled document. They are unpacked only when one is asked for. */
class CompiledSource implements Source {
  readonly file: string;
  readonly text: string = '';
  readonly #document: CompiledDocument;
  /** For each event, where its positions start, and its tag. */
  #index: { readonly at: number; readonly tag: readonly string[] | undefined }[] | undefined;

  constructor(document: CompiledDocument, file: string) {
    this.#document = document;
    this.file = file;
  }

  position(offset: number): Position {
    const [file = 0, ...numbers] = this.#numbersAt(offset);
    const at = (offset % STRIDE) * 2;
    const name = file === 0 ? this.file : this.#document.files[file]?.[1];
    return { file: name ?? this.file, line: numbers[at] ?? 1, column: numbers[at + 1] ?? 1 };
  }

  attributeOffset(offset: number, name: string): number | undefined {
    const index = this.#entryAt(offset)?.tag?.indexOf(name, 1) ?? -1;
    return index > 0 && index < STRIDE && this.#numbersAt(offset)[1 + index * 2] ? offset + index : undefined;
  }

  #numbersAt(offset: number): number[] {
    const entry = this.#entryAt(offset);
    const positions = new Unpacker(this.#document.positions);
    positions.at = entry?.at ?? 0;
    return Array.from({ length: entry ? 1 + (entry.tag?.length ?? 1) * 2 : 0 }, () => positions.next());
  }

  #entryAt(offset: number): { readonly at: number; readonly tag: readonly string[] | undefined } | undefined {
    if (!this.#index) {
      this.#index = [];
      const positions = new Unpacker(this.#document.positions);
      for (const events = new Unpacker(this.#document.events); !events.isDone; ) {
        const event = events.next();
        if (event === 0) continue;
        const tag = this.#document.tags[event - 2];
        this.#index.push({ at: positions.at, tag });
        for (let i = 0; i <= (tag?.length ?? 1) * 2; i++) positions.next();
      }
    }
    return this.#index[Math.floor(offset / STRIDE)];
  }
}

/** Hands a compiled document to a digester's rules, as its parser would. */
export function replay(document: CompiledDocument, digester: Digester): void {
  const { dispatcher, run } = digester;
  const { cursor } = run;
  const { tags, values } = document;
  const lengths = new Unpacker(document.lengths);
  const open: string[] = [];
  let taken = 0;
  let count = 0;
  const nextValue = (): string => {
    const from = taken;
    taken += lengths.next();
    return values.slice(from, taken);
  };
  for (const secrets = new Unpacker(document.secrets); !secrets.isDone; ) {
    const start = secrets.next();
    run.secrets.keep(values.slice(start, start + secrets.next()));
  }
  cursor.source = new CompiledSource(document, cursor.source.file);
  for (const events = new Unpacker(document.events); !events.isDone; ) {
    const event = events.next();
    if (event === 0) {
      dispatcher.endElement(open.pop() as string);
      continue;
    }
    cursor.offset = count++ * STRIDE;
    const tag = tags[event - 2];
    if (!tag) dispatcher.characters(nextValue());
    else {
      const pairs = new Array<string>((tag.length - 1) * 2);
      for (let i = 1; i < tag.length; i++) {
        pairs[i * 2 - 2] = tag[i] as string;
        pairs[i * 2 - 1] = nextValue();
      }
      open.push(tag[0] as string);
      dispatcher.startElement(tag[0] as string, new AttributeList(pairs));
    }
  }
  dispatcher.endDocument();
}

/** The path of the XML file, if that is there and is no longer what was compiled. `base` is the module's URL. */
export function changedFile(document: CompiledDocument, base: string | undefined): string | undefined {
  const canRead =
    base?.startsWith('file:') && typeof process !== 'undefined' && typeof process.getBuiltinModule === 'function';
  const paths = canRead ? document.files.map(([path]) => pathOf(new URL(path, base))) : [];
  const isThere = paths[0] !== undefined && fs().existsSync(paths[0]);
  if (document.format !== FORMAT && !isThere) {
    throw new Error(
      `This module has format ${document.format}, and this ts-digester reads format ${FORMAT}: run "digester compile" again`,
    );
  }
  const isSame = (path: string, i: number): boolean => {
    const digest = document.files[i]?.[2];
    return digest === '' || (fs().existsSync(path) && digestOf(fs().readFileSync(path)) === digest);
  };
  return isThere && (document.format !== FORMAT || !paths.every(isSame)) ? paths[0] : undefined;
}
