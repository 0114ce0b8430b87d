import type { Classes, EntityResolver, Limits, Validator, Variables, XmlReader } from '../core.js';

/** Options of a load. Each can also be a default, in the last argument of `defineRules` or `fromSchema`. */
export interface LoadOptions {
  /** What an element, attribute or text without a rule is: an `'error'` unless given. */
  readonly unknown?: 'error' | 'warn' | 'ignore' | undefined;
  /** Turns on `${name}` and `${name:-default}`: a record such as `process.env`, a function, or a list of them. */
  readonly variables?: Variables | undefined;
  /** With `'warn'`, a variable that is not set is left as written, as in Tomcat. */
  readonly unresolved?: 'error' | 'warn' | undefined;
  /** With `false`, no help says how to change the rules. It is for a program whose users have only the file. */
  readonly hints?: boolean | undefined;
  /** The name that diagnostics show. */
  readonly file?: string | undefined;
  /** More names of attributes, elements and variables whose values must never show. */
  readonly secrets?: readonly (string | RegExp)[] | undefined;
  /** Lets secrets show in diagnostics and in `toPlain`. */
  readonly showSecrets?: boolean | undefined;
  /** The classes that `plugin()` elements may name. */
  readonly classes?: Classes | undefined;
  /** Overrides the encoding that the bytes show or declare. */
  readonly encoding?: string | undefined;
  /** The folder that external entities may be read from. Without it, none is. */
  readonly externalEntities?: string | URL | undefined;
  /** Gives the content of external entities. */
  readonly entityResolver?: EntityResolver | undefined;
  /** Turns XInclude on, for the files in this folder. */
  readonly includes?: string | URL | undefined;
  readonly limits?: Partial<Limits> | undefined;
  /** DTD and XML Schema validators from `ts-digester/validation`. */
  readonly validators?: readonly Validator[] | undefined;
  /** `scanReader` or `saxReader` from `ts-digester/core` for a document of any size, or a reader of your own. */
  readonly reader?: XmlReader | undefined;
  /** Ends an asynchronous load, a stream or a watch. */
  readonly signal?: AbortSignal | undefined;
}

/** Options as the code behind the typed methods sees them. */
export type Options = LoadOptions & { readonly root?: unknown };

/** The names of the options. */
export const LOAD_OPTIONS: readonly string[] = [
  'root',
  'unknown',
  'variables',
  'unresolved',
  'hints',
  'file',
  'secrets',
  'showSecrets',
  'classes',
  'encoding',
  'externalEntities',
  'entityResolver',
  'includes',
  'limits',
  'validators',
  'reader',
  'signal',
] satisfies (keyof Options)[];

/** The defaults, overridden by each option that is not `undefined`. Secrets and limits add up. */
export function mergeOptions(defaults: Options, given: Options = {}): Options {
  const options: Options = {
    ...defaults,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  };
  const { unknown = 'error', unresolved = 'error' } = options;
  if (!['error', 'warn', 'ignore'].includes(unknown))
    throw new Error('The option "unknown" is "error", "warn" or "ignore"');
  if (!['error', 'warn'].includes(unresolved)) throw new Error('The option "unresolved" is "error" or "warn"');
  if (!Array.isArray(options.validators ?? [])) throw new Error('The option "validators" is a list, as in [validator]');
  const { includes = '.' } = options;
  if (!(includes instanceof URL) && (typeof includes !== 'string' || includes === ''))
    throw new Error('The option "includes" is the folder that included files may be read from');
  return {
    ...options,
    secrets: [defaults.secrets ?? [], given.secrets ?? []].flat(),
    limits: { ...defaults.limits, ...given.limits },
  };
}
