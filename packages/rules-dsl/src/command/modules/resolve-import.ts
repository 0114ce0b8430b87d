// Finds the file that an import names, as TypeScript would.
import { realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInstalled, isTypeScript } from './file-kinds.js';
import { getTsconfig, jitiAt } from './tools.js';
import { tsconfigOf } from './tsconfig.js';

/** A module that we run ourselves. */
export interface Importer {
  readonly file: string;
  /** The rule module that it is run for. */
  readonly entry: string;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The TypeScript that a path stands for, whether or not a build lies beside it. */
function sourceAt(path: string): string | undefined {
  const compiled = /^(.*\.[cm]?)jsx?$/s.exec(path)?.[1];
  const stems = compiled ? [compiled] : [`${path}.`, ...(isFile(`${path}.js`) ? [] : [join(path, 'index.')])];
  const source = stems.flatMap((stem) => [`${stem}ts`, `${stem}tsx`]).find(isFile);
  return source && realpathSync(source);
}

/** The paths that `paths` and `baseUrl` give a name: those of the importer's project, then those of the rule module's. */
function targetsOf(specifier: string, { file, entry }: Importer): string[] {
  return [...new Set([file, entry])].flatMap((each) => {
    const project = tsconfigOf(each, entry);
    return (project && getTsconfig().createPathsMatcher(project)?.(specifier)) ?? [];
  });
}

/** The real path of a module. Throws if there is none. */
export function resolveImport(specifier: string, importer: Importer, by: 'import' | 'require'): string {
  const jiti = jitiAt(importer.file);
  const find = (name: string): string | undefined => {
    try {
      return by === 'import' ? fileURLToPath(jiti.esmResolve(name)) : jiti.resolve(name);
    } catch {
      return undefined;
    }
  };
  const sourceFor = (path: string): string | undefined =>
    isTypeScript(importer.file) && !isInstalled(path) ? sourceAt(path) : undefined;

  const isPath = /^\.\.?(?:\/|$)/.test(specifier) || isAbsolute(specifier);
  const folder = /(?:^|\/)\.{0,2}$/.test(specifier) ? '/' : '';
  const paths = isPath ? [resolve(dirname(importer.file), specifier) + folder] : targetsOf(specifier, importer);
  for (const path of paths) {
    const found = (folder ? sourceFor(join(path, 'index')) : sourceFor(path)) ?? find(path);
    if (found) return found;
  }
  const found = find(specifier);
  // A package is what it has built, but `#name` is a file of the importer's own.
  if (found) return (specifier.startsWith('#') && sourceFor(found)) || found;
  throw Object.assign(new Error(`cannot find the module "${specifier}"`), { code: 'MODULE_NOT_FOUND' });
}
