import { reportTwice } from '../bind/given.js';
import { Session, type SessionOptions, type Work } from '../bind/session.js';
import { UnknownWatcher } from '../bind/unknown.js';
import type { Compiled } from '../compile/compile.js';
import { type Diagnostic, Digester, type Run, readAll, tagOf, VariableSubstitutor, type XmlLocation } from '../core.js';
import type { Options } from './options.js';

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
  readonly session: Session;
  readonly settings: SessionOptions;
  readonly #tree: Compiled;
  readonly #signal: AbortSignal | undefined;

  constructor(tree: Compiled, options: Options, file: string | undefined, settings: SessionOptions) {
    const { unknown = 'error', variables, unresolved, validators = [] } = options;
    const digester = new Digester(options);
    digester.setRules(tree.matcher);
    digester.setNamespaceAware(tree.names.namespaces !== undefined);
    if (variables !== undefined) digester.setSubstitutor(new VariableSubstitutor(variables, { unresolved }));
    for (const validator of validators) {
      if (validator.kind === 'dtd') digester.setValidating(validator);
      else digester.setSchema(validator);
    }
    if (settings.root) digester.push(settings.root);
    const run = digester.open(options.file ?? file);
    for (const { name, property } of tree.secretNames)
      if (property === undefined || run.secrets.isSecretName(property)) run.secrets.mark(name);

    this.digester = digester;
    this.run = run;
    this.settings = { ...settings, mayRefer: tree.mayRefer, unknown: unknown === 'warn' ? 'warning' : unknown };
    this.session = new Session(digester, this.settings);
    this.#tree = tree;
    this.#signal = options.signal;
    run.element.watcher = new UnknownWatcher(run, tree, this.session.unknown);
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

  /** Like `soon`, for a file or a stream. */
  async from(input: XmlLocation): Promise<this> {
    const [read] = await Promise.allSettled([readAll(input, this.run.cursor, this.#signal)]);
    return this.soon((digester) => {
      if (read.status === 'rejected') throw read.reason;
      digester.read(read.value);
    });
  }

  /** Does some work. Gives false if the load cannot go on, and then the report says why. */
  async wait(work: Work): Promise<boolean> {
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
    const { results, partial } = this.session;
    const diagnostics = report.list();
    if (report.errors === 0) return { success: true, data: this.data, diagnostics };
    const failure = { success: false, diagnostics, partial: results[0]?.value ?? partial } as const;
    return Object.defineProperty(failure, 'partial', { enumerable: false });
  }

  /** The result. Throws if there is none. */
  get data(): unknown {
    if (this.run.report.errors > 0) throw this.run.report.toError();
    return this.session.root ?? this.session.results[0]?.value;
  }

  *#complete(): Work {
    const { session, run } = this;
    yield* session.finish();
    const [first, ...others] = session.results;
    for (const { element } of others) if (first) reportTwice(session, element, undefined, tagOf(element.name), first);
    if (first || session.root || run.report.errors > 0) return;
    const inner = [...this.#tree.nodes.values()].flatMap((node) => [...node.children.keys()]);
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
