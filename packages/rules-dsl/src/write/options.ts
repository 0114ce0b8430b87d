// The rules and options that the writing functions are given.
import type { Options } from '../load/options.js';
import type { Loader } from '../load/rule-tree.js';

export function loaderOf(rules: unknown, of: string): Loader {
  const { tree, start } = Object(rules) as Partial<Loader>;
  if (!tree || typeof start !== 'function')
    throw new Error(`${of} takes the rules that defineRules or fromSchema gave`);
  return rules as Loader;
}

/** Each gives the options of one load. The result is loaded too, and needs a root of its own. */
export function optionsFor(loader: Loader, options: Options | undefined, model?: unknown): () => Options {
  const { root = loader.defaults.root ?? (loader.needs.length > 0 ? model : undefined) } = options ?? {};
  let isUsed = root === model;
  return () => {
    if (typeof root === 'function') return { ...options, root: root() };
    if (!isUsed || typeof root !== 'object' || root === null) {
      isUsed = true;
      return { ...options, root };
    }
    return { ...options, root: Reflect.construct(root.constructor, []) };
  };
}
