import { Graph, type GraphOptions } from '../bind/graph.js';
import { reportTwice } from '../bind/mistakes/repeated-or-missing.js';
import { UnknownWatcher } from '../bind/unknown/unknown-names.js';
import type { CompiledTree } from '../compile/compiled-tree.js';
import { type Diagnostic, Digester, type Run, tagOf, VariableSubstitutor, type XmlLocation } from '../core.js';
import { isList, type Layer } from '../layers/layer.js';
import { LayeredInput } from '../layers/layered-input.js';
import type { Options } from './options.js';

/** Work that yields the promises that it waits for. */
export type Waiting = Generator<Promise<unknown>, void, unknown>;

/** What `safeParse` and `safeLoad` give. `diagnostics` holds warnings too. */
export type LoadResult<Data> =
  | { readonly success: true; readonly data: Data; readonly diagnostics: readonly Diagnostic[] }
  | {
      readonly success: false;
      readonly diagnostics: readonly Diagnostic[];
      /** The outermost object, unchecked and as far as it could be built. Not enumerable, since it may hold secrets. */
      readonly partial: unknown;
    };

/** One document on its way through a tree, with a digester of its own. */
export class Load {
  readonly digester: Digester;
  readonly run: Run;
  readonly graph: Graph;
  readonly settings: GraphOptions;
  readonly tree: CompiledTree;
  readonly #hasVariables: boolean;
  readonly #signal: AbortSignal | undefined;

  constructor(
    tree: CompiledTree,
    options: Options,
    location: XmlLocation | readonly Layer[] | undefined,
    settings: GraphOptions,
  ) {
    const { unknown = 'error', variables, unresolved, validators = [] } = options;
    const digester = new Digester(options);
    digester.setRules(tree.matcher);
    digester.setNamespaceAware(tree.names.namespaces !== undefined);
    if (variables !== undefined) digester.setSubstitutor(new VariableSubstitutor(variables, { unresolved }));
    for (const validator of validators) digester.addValidator(validator);
    if (typeof settings.root === 'object') digester.push(settings.root);
    const run = digester.open(options.file, isList(location) ? undefined : location);
    run.report.givesHints = options.hints !== false;
    if (!options.showSecrets) tree.hint(run, String(options.secrets));

    this.digester = digester;
    this.run = run;
    this.settings = { references: tree.mayRefer, ...settings, unknown: unknown === 'warn' ? 'warning' : unknown };
    this.graph = new Graph(digester, this.settings);
    this.tree = tree;
    this.#hasVariables = variables !== undefined;
    this.#signal = options.signal;
    run.element.watcher = new UnknownWatcher(digester, tree.tops, tree.names);
  }

  /** Reads with `read`, and completes the graph without waiting for anything. */
  now(read: (digester: Digester) => void): this {
    if (this.run.attempt(() => read(this.digester))) this.run.attempt(() => this.#complete().next());
    return this;
  }

  /** Like `now`, and waits for asynchronous schemas. */
  async soon(read: (digester: Digester) => void): Promise<this> {
    this.#signal?.throwIfAborted();
    if (this.run.attempt(() => read(this.digester))) await this.wait(this.#complete());
    return this;
  }

  /** Like `now`, for a file or for layers. */
  fromFiles(input: string | URL | readonly Layer[]): this {
    if (!isList(input)) return this.now((digester) => digester.input.file(input));
    if (this.#merge(this.#layered().readSync(input))) this.run.attempt(() => this.#complete().next());
    return this;
  }

  /** Like `soon`, for a file, a stream or layers. */
  async from(input: XmlLocation | readonly Layer[]): Promise<this> {
    if (isList(input)) {
      const layers = await this.#layered().read(input, this.#signal);
      this.#signal?.throwIfAborted();
      if (this.#merge(layers)) await this.wait(this.#complete());
      return this;
    }
    return this.soon(await this.digester.input.fetch(input, this.#signal));
  }

  /** Does some work. Gives false if the load cannot go on, and then the report says why. */
  async wait(work: Waiting): Promise<boolean> {
    try {
      for (const waiting of work) await this.#unlessAborted(waiting);
      return true;
    } catch (thrown) {
      this.run.stop(thrown);
      return false;
    }
  }

  get result(): LoadResult<unknown> {
    const { report } = this.run;
    const { results, partial } = this.graph;
    const diagnostics = report.list();
    if (report.errors === 0) return { success: true, data: this.data, diagnostics };
    const failure = { success: false, diagnostics, partial: results[0]?.value ?? partial } as const;
    this.run.parts.link(failure.partial);
    return Object.defineProperty(failure, 'partial', { enumerable: false });
  }

  /** The result. Throws if there is none. */
  get data(): unknown {
    if (this.run.report.errors > 0) throw this.run.report.toError();
    return this.graph.root?.value ?? this.graph.results[0]?.value;
  }

  #layered(): LayeredInput {
    return new LayeredInput(this.graph, this.tree, this.#hasVariables);
  }

  #merge(layers: LayeredInput): boolean {
    let isWhole = false;
    this.run.attempt(() => {
      isWhole = layers.merge();
    });
    return isWhole;
  }

  *#complete(): Waiting {
    const { graph, run } = this;
    yield* graph.finish();
    const [first, ...others] = graph.results;
    for (const { element } of others) if (first) reportTwice(run, element, undefined, tagOf(element.name), first);
    if (first || graph.root || run.report.errors > 0) return;
    const inner = [...this.tree.tops.values()].flatMap(({ children }) =>
      [...children].flatMap(([key, { makes }]) => (makes === 'part' ? [] : [key])),
    );
    const message = `the file has no ${inner.map(tagOf).join(' or ') || 'element'} to load`;
    run.report.add({ code: 'missing-value', message, at: { source: run.cursor.source, offset: 0 } });
  }

  #unlessAborted(waiting: Promise<unknown>): Promise<unknown> {
    const signal = this.#signal;
    if (!signal) return waiting;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason);
      signal.addEventListener('abort', abort);
      waiting.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
      if (signal.aborted) abort();
    });
  }
}
