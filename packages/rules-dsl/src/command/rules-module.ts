import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { listOf } from '../core.js';
import type { Loader } from '../load/rule-tree.js';
import { isTypeScript } from './modules/file-kinds.js';
import { describeFault } from './modules/locate-fault.js';
import { type Exports, importModule } from './modules/run-module.js';
import { UsageError } from './usage-error.js';

/** The rules that a user's module exports. */
export interface RulesModule {
  readonly path: string;
  readonly name: string;
  /** Whether an `import` of that name is known to give them. TypeScript may become either kind of module. */
  readonly isDirect: boolean;
  readonly loader: Loader;
  /** A new root for each load, if the rules need one. */
  root(): object | undefined;
}

/** Of this copy of the package or of another. */
const isRules = (value: unknown): boolean =>
  ['start', 'safeLoad', 'compiled'].every((method) => typeof Object(value)[method] === 'function');

/** Imports a module and finds its rules: the export that is named, else the default one, else the only one. */
export async function importRules(given: string, wanted: string | undefined): Promise<RulesModule> {
  const path = resolve(given);
  if (!existsSync(path)) throw new UsageError(`cannot load ${given}: there is no such file`);
  const namespace = await importModule(path).catch((cause: unknown) => {
    throw new UsageError(`cannot load ${given}: ${describeFault(cause)}`);
  });
  // The exports of a CommonJS module are its default export, or it is the rules themselves.
  const inner: Exports = isRules(namespace.default) ? {} : Object(namespace.default);
  const exported: Exports = isRules(namespace)
    ? { default: namespace }
    : { ...namespace, ...inner, 'module.exports': undefined };
  const names = Object.keys(exported).filter((name) => isRules(exported[name]));
  const isOne = new Set(names.map((each) => exported[each])).size === 1;
  const name = wanted ?? (names.includes('default') ? 'default' : isOne ? names[0] : undefined);
  if (names.length === 0) throw new UsageError(`${given} exports no rules from defineRules or fromSchema`);
  if (name === undefined || !names.includes(name))
    throw new UsageError(`choose the rules of ${given} with --export: ${listOf(names)}`);

  const loader = exported[name] as Loader;
  const { createRoot } = exported;
  const root = (): object | undefined => {
    if (loader.needs.length === 0) return undefined;
    try {
      if (typeof createRoot === 'function') return createRoot();
    } catch (cause) {
      throw new UsageError(`createRoot of ${given} failed: ${describeFault(cause)}`);
    }
    if (loader.defaults.root !== undefined) return loader.defaults.root as object;
    throw new UsageError(`the rules attach to a root, so ${given} must export a function createRoot that makes one`);
  };
  return { path, name, isDirect: namespace[name] === loader && !isTypeScript(path), loader, root };
}
