// Reads what `record` wrote.
import type { Digester, DigesterOptions } from '../digester/digester.js';
import type { Run } from '../dispatch/run.js';
import { AttributeList } from '../reading/attributes.js';
import { digestOf, pathOf } from '../reading/input/files.js';
import { fs, hasNode } from '../reading/input/node-builtins.js';
import { exceeded, type Limits, limitsOf } from '../reading/limits.js';
import type { ContentHandler } from '../reading/readers/xml-reader.js';
import { trimSpace } from '../text/characters.js';
import type { Validator } from '../validation/validator.js';
import { ABSENT, type CompiledDocument, FORMAT, Unpacker } from './format.js';
import { CompiledSource, STRIDE } from './source.js';

/** How a load is to read its document. */
type Reading = DigesterOptions & { readonly validators?: readonly Validator[] | undefined };

/** What acts on the text of a document, which a recording no longer has. */
const TEXT_OPTIONS: readonly (keyof Reading)[] = [
  'reader',
  'encoding',
  'externalEntities',
  'entityResolver',
  'includes',
];
const TEXT_LIMITS: readonly (keyof Limits)[] = ['inputSize', 'entityGrowth', 'entityDepth', 'includeDepth'];

/** The events of a document, as a compiled module holds them. */
export class Recording {
  readonly #document: CompiledDocument;
  readonly #base: string | undefined;

  /** `base` is the module's URL. */
  constructor(document: CompiledDocument, base: string | undefined) {
    this.#document = document;
    this.#base = base;
  }

  /** What diagnostics call the document. */
  get name(): string | undefined {
    return this.#document.files[0]?.[1];
  }

  /**
   * The path of the XML file, if a load must read that: because it has changed, or for an option that needs its text.
   * `recordedWith` are the options that it was read with then. Throws if the file is needed and is not there.
   */
  fileToRead(options: Reading, recordedWith: Reading): string | undefined {
    const document = this.#document;
    const paths = pathsOf(document, this.#base);
    const [file] = paths;
    const option = optionNeedingText(document, options, recordedWith);
    if (file !== undefined && fs().existsSync(file))
      return option || document.format !== FORMAT || hasChanged(document, paths) ? file : undefined;
    if (document.format !== FORMAT) {
      throw new Error(
        `This module has format ${document.format}, and this ts-digester reads format ${FORMAT}: run "digester compile" again`,
      );
    }
    if (option === undefined) return undefined;
    throw new Error(
      `The option "${option}" needs the XML file, which this compiled module cannot find: make it a default of the rules, and run "digester compile" again`,
    );
  }

  /** Hands the events to a digester's rules, as its parser would. */
  replay(digester: Digester): void {
    const paths = pathsOf(this.#document, this.#base);
    digester.input.events((handler) => replay(this.#document, paths, digester.run, handler));
  }
}

function replay(document: CompiledDocument, paths: readonly string[], run: Run, handler: ContentHandler): void {
  const { cursor } = run;
  const { doctype } = document;
  cursor.dtd = doctype && { root: doctype.root, skipped: doctype.skipped, declarations: [...doctype.declarations] };
  const tooLong = document.tags.map((tag) => tag.some(({ length }) => length > cursor.limits.nameLength));
  const values: string[] = [];
  for (let lengths = new Unpacker(document.lengths), at = 0; !lengths.isDone; ) {
    const start = at;
    at += lengths.next();
    values.push(document.values.slice(start, at));
  }
  for (const secrets = new Unpacker(document.secrets); doctype && !secrets.isDone; )
    run.secrets.entities.add(trimSpace(values[secrets.next()] as string));

  const events = new Unpacker(document.events);
  const open: string[] = [];
  let seen = 0;
  const nextValue = (): string => values[(events.next() || ++seen) - 1] as string;
  cursor.source = new CompiledSource(document, cursor.source.file, paths);
  for (let count = 0; !events.isDone; ) {
    const event = events.next();
    if (event === 0) {
      handler.endElement(open.pop() as string);
      continue;
    }
    cursor.offset = count++ * STRIDE;
    if (event === 1) {
      handler.characters(nextValue());
      continue;
    }
    if (tooLong[event - 2])
      throw exceeded(cursor.limits, 'nameLength', { source: cursor.source, offset: cursor.offset });
    const tag = document.tags[event - 2] as readonly string[];
    const pairs = new Array<string>((tag.length - 1) * 2);
    for (let i = 1; i < tag.length; i++) {
      pairs[i * 2 - 2] = tag[i] as string;
      pairs[i * 2 - 1] = nextValue();
    }
    open.push(tag[0] as string);
    handler.startElement(tag[0] as string, new AttributeList(pairs));
  }
}

function optionNeedingText(document: CompiledDocument, options: Reading, recordedWith: Reading): string | undefined {
  const [limits, met] = [limitsOf(options.limits), limitsOf(recordedWith.limits)];
  const limit = TEXT_LIMITS.find((name) => limits[name] < met[name]);
  if (limit) return `limits.${limit}`;
  if (!document.doctype && options.validators?.some(({ kind }) => kind === 'dtd')) return 'validators';
  const plain = (value: unknown): unknown => (value instanceof URL ? value.href : value);
  return TEXT_OPTIONS.find((name) => plain(options[name]) !== plain(recordedWith[name]));
}

/** Where the recorded files would be. There are none without a file system. */
function pathsOf(document: CompiledDocument, base: string | undefined): string[] {
  return base?.startsWith('file:') && hasNode() ? document.files.map(([path]) => pathOf(new URL(path, base))) : [];
}

function hasChanged(document: CompiledDocument, paths: readonly string[]): boolean {
  return paths.some((path, i) => {
    const digest = document.files[i]?.[2];
    if (digest === ABSENT) return fs().existsSync(path);
    return digest !== '' && !(fs().existsSync(path) && digestOf(fs().readFileSync(path)) === digest);
  });
}
