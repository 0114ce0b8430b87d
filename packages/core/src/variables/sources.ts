import { pathOf } from '../reading/input/files.js';
import { fs, path } from '../reading/input/node-builtins.js';

/** Tomcat's form of a source of variables. */
export interface PropertySource {
  getProperty(name: string): string | null | undefined;
  /** Makes every value from this source a secret, whatever its name. */
  readonly secret?: boolean;
  /** Has the variables in this source's values replaced too, as Tomcat does. A value that takes in a secret is one. */
  readonly expands?: boolean;
  /** With `'tomcat'` on any source, all text is read as Tomcat reads it: there is no `$${`, a default ends at the first `}`, and every value is expanded again. */
  readonly syntax?: 'tomcat';
  /** Says how to set a variable. It is the help for one that no source has. */
  readonly help?: string;
}

/** A record such as `process.env`, a function, or a `PropertySource`. */
export type VariableSource =
  | Readonly<Record<string, string | number | boolean | undefined>>
  | ((name: string) => string | null | undefined)
  | PropertySource;

/** One source, or several of which the first with a value wins. */
export type Variables = VariableSource | readonly VariableSource[];

/** What `lookUp` gives where a source answers with a promise. */
export const PROMISED: unique symbol = Symbol('promised');

/** Whether a value is a promise, of any library. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}

/** A source if it is a `PropertySource`. In a record, the same keys would be variables. */
export function asPropertySource(source: VariableSource): PropertySource | undefined {
  return typeof (source as PropertySource).getProperty === 'function' ? (source as PropertySource) : undefined;
}

/** The value that a source has for a name. What a record inherits, such as `constructor`, is none. */
export function lookUp(source: VariableSource, name: string): string | typeof PROMISED | undefined {
  let value: unknown;
  if (typeof source === 'function') value = source(name);
  else if (typeof source.getProperty === 'function') value = source.getProperty(name);
  else if (Object.hasOwn(source, name)) value = (source as Record<string, unknown>)[name];
  if (isPromise(value)) {
    // Nobody else holds it, and its rejection would end the process.
    value.then(undefined, () => {});
    return PROMISED;
  }
  return value === undefined || value === null || typeof value === 'function' || typeof value === 'object'
    ? undefined
    : String(value);
}

/** The source that `secretFiles` makes. */
export class SecretFiles implements PropertySource {
  readonly secret: boolean = true;
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** The same source, with a relative folder starting from `base`. */
  from(base: string | undefined): SecretFiles {
    return base === undefined ? this : new SecretFiles(path().resolve(base, this.folder));
  }

  /** The file for a name. A name cannot lead out of the folder. */
  fileOf(name: string): string | undefined {
    return /^\w[\w.-]{0,200}$/.test(name) ? path().join(this.folder, name) : undefined;
  }

  getProperty(name: string): string | undefined {
    const file = this.fileOf(name);
    if (file === undefined || !fs().statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
    return new TextDecoder('utf-8', { fatal: true }).decode(fs().readFileSync(file)).replace(/\r?\n$/, '');
  }
}

/**
 * Variables from a folder of mounted secrets: `${name}` is the file of that name, without its final newline.
 *
 * @example
 * fromSchema('config', schema, { variables: [secretFiles('/run/secrets'), process.env] });
 */
export function secretFiles(folder: string | URL): PropertySource {
  return new SecretFiles(pathOf(folder));
}
