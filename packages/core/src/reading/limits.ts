import { Fatal } from '../diagnostics/diagnostic.js';
import type { Place } from '../source/source.js';
import { suggest } from '../text/suggest.js';

/** Bounds on a document. Past one comes `limit-exceeded`. 0 allows none, and `Infinity` lifts the bound. */
export interface Limits {
  /** Bytes of the document and its included files, or characters of a string. In `stream`, of one tag or text. */
  readonly inputSize: number;
  /** Elements within one another. */
  readonly depth: number;
  /** Attributes of one element. */
  readonly attributes: number;
  /** Characters of an element's or attribute's name. */
  readonly nameLength: number;
  /** Characters that entities add to the document. */
  readonly entityGrowth: number;
  /** Entities within one another. */
  readonly entityDepth: number;
  /** Included files within one another. */
  readonly includeDepth: number;
  /** Diagnostics kept. */
  readonly diagnostics: number;
}

const DEFAULTS: Limits = {
  inputSize: 256 * 1024 * 1024,
  depth: 1000,
  attributes: 1000,
  nameLength: 10_000,
  entityGrowth: 5_000_000,
  entityDepth: 64,
  includeDepth: 16,
  diagnostics: 10_000,
};

const EXCESS: Record<Exclude<keyof Limits, 'diagnostics'>, string> = {
  inputSize: 'the input is larger than # bytes',
  depth: 'elements are nested more than # deep',
  attributes: 'an element has more than # attributes',
  nameLength: 'a name is longer than # characters',
  entityGrowth: 'entities add more than # characters',
  entityDepth: 'entities are nested more than # deep',
  includeDepth: 'included files are nested more than # deep',
};

/** The defaults with the user's changes, which are checked. */
export function limitsOf(changes: Partial<Limits> = {}): Limits {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULTS, name))
      throw new Error(`There is no limit "${name}": ${suggest(name, Object.keys(DEFAULTS))}`);
    if (typeof value !== 'number' || !(value >= 0)) throw new Error(`limits.${name} must be a number, 0 or more`);
  }
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}

/** The exception for going past a limit. */
export function exceeded(limits: Limits, name: keyof typeof EXCESS, at: Place): Fatal {
  const message = EXCESS[name].replace('#', String(limits[name]));
  return new Fatal({ code: 'limit-exceeded', message, at, hint: `raise limits.${name}` });
}
