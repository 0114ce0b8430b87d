import { checkOptions } from '../builders/builder.js';
import { CompiledTree, type Conventions } from '../compile/compiled-tree.js';
import {
  type CompiledDocument,
  type Digester,
  formatDiagnostics,
  Member,
  Recording,
  type RuleSet,
  type XmlContent,
  type XmlLocation,
} from '../core.js';
import { checkInput, isList, type Layer } from '../layers/layer.js';
import type { Node } from '../nodes/node.js';
import { toPlain } from '../output/to-plain.js';
import type { CompiledLoader } from '../types/rule-tree.js';
import { compiledLoader } from './compiled.js';
import { Load, type LoadResult } from './load.js';
import { LOAD_OPTIONS, mergeOptions, type Options } from './options.js';
import { checkRoot, needsOf } from './root.js';
import { keepSpecimen } from './specimen.js';
import { type StreamOptions, stream } from './stream.js';
import { closingEarly, prepare } from './unread-input.js';
import { type Watched, type WatchOptions, watch } from './watch.js';

type Input = XmlLocation | readonly Layer[];

/** Every rule tree at run time. `RuleTree` in `types/rule-tree.ts` is how users see it. */
export class Loader implements RuleSet {
  /** Origins and frames are known only to the copy of the package that made them, so the command of another asks it. */
  readonly copy = { formatDiagnostics, Member, toPlain } as const;
  readonly tree: CompiledTree;
  readonly defaults: Options;
  readonly needs: ReturnType<typeof needsOf>;

  constructor(nodes: ReadonlyMap<string, Node>, options: Options & Conventions = {}) {
    checkOptions(options, [...LOAD_OPTIONS, 'namespaces', 'naming', 'empty', 'as'], 'A rule tree');
    const { namespaces, naming, empty, as, ...defaults } = options;
    this.tree = new CompiledTree(nodes, { namespaces, naming, empty, as });
    this.defaults = mergeOptions({}, defaults);
    this.needs = needsOf(this.tree.tops);
  }

  addRuleInstances(digester: Digester): void {
    this.tree.addRuleInstances(digester);
  }

  parse(content: XmlContent, options?: Options): unknown {
    return this.#parse(content, options).data;
  }

  safeParse(content: XmlContent, options?: Options): LoadResult<unknown> {
    return this.#parse(content, options).result;
  }

  loadSync(path: string | URL | readonly Layer[], options?: Options): unknown {
    return this.start(options, path, false).fromFiles(path).data;
  }

  async load(input: Input, options?: Options): Promise<unknown> {
    return (await this.#load(input, options)).data;
  }

  async safeLoad(input: Input, options?: Options): Promise<LoadResult<unknown>> {
    return (await this.#load(input, options)).result;
  }

  stream(input: XmlLocation, pattern: string, options?: StreamOptions): AsyncGenerator<unknown, void> {
    return prepare(input, () => {
      if (isList(input)) throw new Error('stream takes one file or stream: layers have to be held whole to be merged');
      checkOptions(options, [...LOAD_OPTIONS.filter((name) => name !== 'root'), 'onDiagnostic'], 'stream');
      const merged = mergeOptions(this.defaults, options);
      return closingEarly(stream(this.tree, input, pattern, merged), input, merged.signal);
    });
  }

  async watch(
    path: string | URL | readonly Layer[],
    options: WatchOptions<unknown> & { readonly root?: () => unknown },
  ): Promise<Watched<unknown>> {
    const { onChange: _change, onError: _error, interval: _interval, root, ...rest } = options ?? {};
    if ((this.needs.length > 0 || root !== undefined) && typeof root !== 'function')
      throw new Error('watch needs a new root for each load, as in { root: () => new Root() }');
    const signal = rest.signal ?? this.defaults.signal;
    return watch(path, { ...options, signal }, () => this.start({ ...rest, root: root?.() }, path, true));
  }

  compiled(document: CompiledDocument, base: string | undefined): CompiledLoader<unknown, never> {
    return compiledLoader(this, new Recording(document, base));
  }

  /** Sets up one load. */
  start(given: Options | undefined, location: Input | undefined, async: boolean): Load {
    checkInput(location);
    checkOptions(given, LOAD_OPTIONS, 'A load');
    const options = mergeOptions(this.defaults, given);
    keepSpecimen();
    return new Load(this.tree, options, location, { async, root: checkRoot(this.needs, options.root) });
  }

  #load(input: Input, options: Options | undefined): Promise<Load> {
    return prepare(input, () => this.start(options, input, true)).from(input);
  }

  #parse(content: XmlContent, options: Options | undefined): Load {
    return this.start(options, undefined, false).now((digester) => digester.input.content(content));
  }
}
