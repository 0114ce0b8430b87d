// What a list of layers may hold.
import type { XmlLocation } from '../core.js';

type Environment = Readonly<Record<string, string | undefined>>;

/** What `layer` makes. It is plain data, so that another copy of the package can load it. */
export type Described =
  | { readonly layer: 'folder' | 'optional'; readonly path: string | URL }
  | { readonly layer: 'env'; readonly prefix: string; readonly variables: Environment };

/** One of the inputs of a layered load: a file, a stream, or what `layer` makes. */
export type Layer<File = XmlLocation> = File | Described;

function requirePath(path: unknown, of: string): string | URL {
  if ((typeof path === 'string' && path !== '') || path instanceof URL) return path;
  throw new Error(`layer.${of}() takes a path or a file: URL`);
}

/**
 * Makes the layers that are not simply a file. Pass a list of layers to `load`: the later ones win.
 *
 * @example
 * await rules.load(['config.xml', layer.folder('conf.d'), layer.optional('local.xml'), layer.env('APP', process.env)]);
 */
export const layer = {
  /** The `*.xml` files of a folder in order of name, and none if there is no such folder. */
  folder: (path: string | URL): Layer<never> => ({ layer: 'folder', path: requirePath(path, 'folder') }),
  /** A file that may be missing. */
  optional: (path: string | URL): Layer<never> => ({ layer: 'optional', path: requirePath(path, 'optional') }),
  /** The variables that start with a prefix: `APP_DB__POOL_SIZE` is `db.poolSize`. */
  env(prefix: string, variables: Environment): Layer<never> {
    if (typeof prefix !== 'string' || !/[^_]/.test(prefix))
      throw new Error('layer.env() needs a prefix, such as "APP"');
    if (Object(variables) !== variables || variables instanceof Map)
      throw new Error('layer.env() takes a record of variables, such as process.env');
    return { layer: 'env', prefix: prefix.replace(/_?$/, '_'), variables };
  },
};

export const isDescribed = (each: Layer): each is Described => typeof Object(each).layer === 'string';

export const isList = (input: unknown): input is readonly Layer[] => Array.isArray(input);

/** Throws for what only a list can hold, and for a list that holds nothing. */
export function checkInput(input: unknown): void {
  if (isList(input) && input.length === 0) throw new Error('The list of layers is empty');
  if (isDescribed(input as Layer)) throw new Error('A layer goes into a list, as in load([file, layer.folder(…)])');
}
