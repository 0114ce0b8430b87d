// A compiled tree as users see it.

import type { Conventions } from '../compile/compiled-tree.js';
import type { CompiledDocument, RuleSet, XmlContent, XmlLocation } from '../core.js';
import type { Layer } from '../layers/layer.js';
import type { LoadResult } from '../load/load.js';
import type { LoadOptions } from '../load/options.js';
import type { StreamOptions } from '../load/stream.js';
import type { Watched, WatchOptions } from '../load/watch.js';
import type { Unmet } from './demands.js';
import type { ItemAt } from './item.js';
import type { Mistake, Unless } from './node.js';

/** The last argument of `defineRules` and `fromSchema`: the defaults of each load, and `naming`, `as`, `empty` and `namespaces`. */
export interface TreeOptions extends LoadOptions, Conventions {}

/** A root, or what is wrong with it. */
export type CheckedRoot<Root, Needs> = [Needs] extends [never]
  ? Mistake<'No top node', 'attaches itself to a root'>
  : Unless<Unmet<Root, Needs>, Root>;

/** The options of a load, with a `root` if the tree attaches to one. */
type Options<Needs, Root> = [Needs] extends [never]
  ? LoadOptions
  : LoadOptions & { readonly root?: Root & Unless<Unmet<Root, Needs>, unknown> };

/** The `this` of a load. No value has it if the tree needs a root, and gets none from the call or its defaults. */
type Rooted<Data, Needs, Root> = [Needs] extends [never]
  ? unknown
  : [Data | Root] extends [never]
    ? Mistake<'These rules', 'attach to a root: pass a root option that offers', Needs>
    : unknown;

/** The root that was passed, else what the tree gives by itself. */
type Result<Data, Root> = [Root] extends [never] ? Data : Root;

/** Lets any rules be assigned to a `RuleTree<Data>`. Their items are then `unknown`. */
// biome-ignore lint/suspicious/noExplicitAny: the compiler takes the nodes as invariant, so no other type would do
type AnyNodes = any;

/** The loading functions of a module that `digester compile` wrote. */
export interface CompiledLoader<Data, Needs> {
  readonly load: <Root extends object = never>(
    this: NoInfer<Rooted<Data, Needs, Root>>,
    options?: Options<Needs, Root>,
  ) => Promise<Result<Data, NoInfer<Root>>>;
  readonly safeLoad: <Root extends object = never>(
    this: NoInfer<Rooted<Data, Needs, Root>>,
    options?: Options<Needs, Root>,
  ) => Promise<LoadResult<Result<Data, NoInfer<Root>>>>;
  readonly loadSync: <Root extends object = never>(
    this: NoInfer<Rooted<Data, Needs, Root>>,
    options?: Options<Needs, Root>,
  ) => Result<Data, NoInfer<Root>>;
}

/**
 * Rules that are ready to load any number of files, also at once. It is a `RuleSet` too, for a hand-made `Digester`.
 * `Data` is the result where no `root` is passed, and `Needs` what a root must offer.
 */
export interface RuleTree<Data = unknown, Needs = never, Nodes = AnyNodes> extends RuleSet {
  /** Only a type: there is no such property at run time. */
  readonly '~data'?: { readonly value: Data };
  /** Loads text or bytes. Throws a `DigesterError` with every mistake. */
  parse<Root extends object = never>(
    this: NoInfer<Rooted<Data, Needs, Root>>,
    content: XmlContent,
    options?: Options<Needs, Root>,
  ): Result<Data, NoInfer<Root>>;
  /** Like `parse`, but gives the diagnostics, warnings too, and does not throw them. */
  safeParse<Root extends object = never>(
    this: NoInfer<Rooted<Data, Needs, Root>>,
    content: XmlContent,
    options?: Options<Needs, Root>,
  ): LoadResult<Result<Data, NoInfer<Root>>>;
  /** Loads a file, a stream, or a list of layers of which the later ones win. Only `load` and its kin can wait for asynchronous schemas. */
  load<Root extends object = never>(
    this: NoInfer<Rooted<Data, Needs, Root>>,
    input: XmlLocation | readonly Layer[],
    options?: Options<Needs, Root>,
  ): Promise<Result<Data, NoInfer<Root>>>;
  /** Like `load`, but gives the diagnostics, warnings too, and does not throw them. */
  safeLoad<Root extends object = never>(
    this: NoInfer<Rooted<Data, Needs, Root>>,
    input: XmlLocation | readonly Layer[],
    options?: Options<Needs, Root>,
  ): Promise<LoadResult<Result<Data, NoInfer<Root>>>>;
  /** Like `parse`, for a file or a list of layers. */
  loadSync<Root extends object = never>(
    this: NoInfer<Rooted<Data, Needs, Root>>,
    path: string | URL | readonly Layer<string | URL>[],
    options?: Options<Needs, Root>,
  ): Result<Data, NoInfer<Root>>;
  /** Loads a file, which must be valid, and again whenever it or a file that it depends on changes. */
  watch<Root extends object = never>(
    path: string | URL | readonly Layer<string | URL>[],
    options: WatchOptions<Result<Data, NoInfer<Root>>> &
      ([Needs] extends [never] ? unknown : { readonly root: () => Root & Unless<Unmet<Root, Needs>, unknown> }),
  ): Promise<Watched<Result<Data, NoInfer<Root>>>>;
  /** The values of the elements at a path, each validated as it closes, in flat memory. They are attached to nothing. */
  stream<Pattern extends string>(
    input: XmlLocation,
    pattern: [ItemAt<Nodes, Pattern>] extends [never] ? Mistake<'No rule', `makes a value at '${Pattern}'`> : Pattern,
    options?: StreamOptions,
  ): AsyncGenerator<ItemAt<Nodes, Pattern>, void>;
  /** For the modules that `digester compile` writes. */
  compiled(document: CompiledDocument, base: string | undefined): CompiledLoader<Data, Needs>;
}
