import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listOf, messageOf } from '../core.js';
import { Loader } from '../load/rule-tree.js';

/** A wrong call of the command. */
export class UsageError extends Error {}

/** The rules that a user's module exports. */
export interface RulesModule {
  readonly path: string;
  readonly name: string;
  readonly loader: Loader;
  /** A new root for each load, if the rules need one. */
  root(): object | undefined;
}

/** Imports a module and finds its rules: the export that is named, else the default one, else the only one. */
export async function importRules(given: string, wanted: string | undefined): Promise<RulesModule> {
  const path = resolve(given);
  const exported: Record<string, unknown> = await import(pathToFileURL(path).href).catch((cause: unknown) => {
    const isTypeScript = (cause as { code?: unknown } | undefined)?.code === 'ERR_UNKNOWN_FILE_EXTENSION';
    const hint = isTypeScript ? '. Compile it first, or set NODE_OPTIONS="--import tsx"' : '';
    throw new UsageError(`cannot load ${given}: ${messageOf(cause)}${hint}`);
  });
  const names = Object.keys(exported).filter((name) => exported[name] instanceof Loader);
  const name = wanted ?? (names.includes('default') ? 'default' : names.length === 1 ? names[0] : undefined);
  if (names.length === 0)
    throw new UsageError(`${given} exports no rules from defineRules or fromSchema of this ts-digester`);
  if (name === undefined || !names.includes(name))
    throw new UsageError(`choose the rules of ${given} with --export: ${listOf(names)}`);

  const loader = exported[name] as Loader;
  const { createRoot } = exported;
  const root = (): object | undefined => {
    if (loader.needs.length === 0) return undefined;
    if (typeof createRoot === 'function') return createRoot();
    if (loader.defaults.root !== undefined) return loader.defaults.root as object;
    throw new UsageError(`the rules attach to a root, so ${given} must export a function createRoot that makes one`);
  };
  return { path, name, loader, root };
}
