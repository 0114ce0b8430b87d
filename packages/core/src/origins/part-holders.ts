// Lets a list, a record or any other part of a graph lead back to what holds it, since that is where it is judged.
// A part has no origin by this. The search for parts is kept to the paths where it can make a difference.
import type { Secrets } from '../secrets/secrets.js';
import { secretsHandedTo } from './member-secrecy.js';
import type { Origin } from './origin.js';
import { Site } from './site.js';
import { Adopter, stampOf } from './stamp.js';
import { isLeaf } from './value-entries.js';

/** Where a part stood when its load ended. */
export interface Holding {
  readonly holder: object;
  readonly key: string | number;
  /** That of the holder, if the holder cannot be judged alone. */
  readonly outer: Holding | undefined;
  /** Tells one parse from another. */
  readonly secrets: Secrets;
}

/** An object whose members are yet to be searched. */
interface Visit {
  readonly object: object;
  readonly holding: Holding | undefined;
  /** That of the nearest element. */
  readonly path: string;
  /** Set below an object whose code had secrets at hand, and may have put them into the objects of other elements. */
  readonly isExposed: boolean;
}

/** For frozen parts, on engines that refuse them new private fields. */
const ofFrozen: WeakMap<object, Holding> = new WeakMap();

/** A holding leads back to its part. In a WeakMap, that would have each item of a stream outlive the collector's quick rounds. */
class Held extends Adopter {
  #holding: Holding | undefined;

  static get(part: object): Holding | undefined {
    return #holding in part ? part.#holding : ofFrozen.get(part);
  }

  static set(part: object, holding: Holding): void {
    try {
      (#holding in part ? part : new Held(part)).#holding = holding;
    } catch {
      ofFrozen.set(part, holding);
    }
  }
}

/** A stream may have paths without end. Beyond so many, all are searched. */
const MOST_PATHS: number = 10_000;
/** A longer list is searched only once, however many items of a stream share it. */
const SHORT: number = 16;

export const holdingOf = (part: unknown): Holding | undefined =>
  typeof part === 'object' && part !== null ? Held.get(part) : undefined;

/** The parts of one parse. */
export class Parts {
  readonly #secrets: Secrets;
  readonly #paths: Set<string> = new Set();
  #watchesAll: boolean = false;

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
  }

  /** Has the objects of a path searched, and those on the way to them. */
  watch(path: string): void {
    const paths = this.#paths;
    for (let at = path; !paths.has(at) && paths.size < MOST_PATHS; at = at.slice(0, Math.max(0, at.lastIndexOf('/'))))
      paths.add(at);
  }

  /** Has all objects searched, since code may have moved a secret anywhere. */
  watchAll(): void {
    this.#watchesAll = true;
  }

  /** Takes one object for all of its site, and watches them if even a part that the file does not give may be secret. */
  sample(object: object, { path, spelling, inSecretGroup }: Site): void {
    const isJudged = (key: string): boolean => this.#secrets.isSecretName(key) || spelling?.markOf(key) !== undefined;
    if (inSecretGroup || Object.keys(object).some(isJudged)) this.watch(path);
  }

  /** Records the holders within a finished graph. */
  link(top: unknown): void {
    if (isLeaf(top)) return;
    const secrets = this.#secrets;
    const watchesAll = this.#watchesAll || secrets.shown || secrets.entities.size > 0 || this.#paths.size >= MOST_PATHS;
    const isLinked = (part: object): boolean => Held.get(part)?.secrets === secrets;
    const seen = new Set<unknown>([top]);
    const visits: Visit[] = [{ object: top as object, holding: undefined, path: '', isExposed: false }];
    for (const around of visits) {
      const { object, holding: outer } = around;
      const own = stampOf(object);
      const path = own?.path ?? around.path;
      const isExposed = around.isExposed || (own !== undefined && hadSecretsAtHand(object, own));
      const hold = (key: string | number): Holding => ({ holder: object, key, outer, secrets });
      forEachPart(object, (part, key) => {
        const inner = stampOf(part);
        let holding: Holding | undefined;
        if (!inner) {
          if (part === top || isLinked(part)) return;
          holding = hold(key);
          if (isExposed || !isShortListOfObjects(part)) Held.set(part, holding);
        } else {
          if (!(isExposed || watchesAll || this.#paths.has(inner.path))) return;
          if (inner.secrets !== secrets || path.startsWith(`${inner.path}/`)) return;
          if (isExposed && inner.path.startsWith(`${path}/`) && !isLinked(part)) {
            holding = hold(key);
            Held.set(part, holding);
          } else if (seen.has(part)) return;
          seen.add(part);
        }
        visits.push({ object: part, holding, path, isExposed });
      });
    }
  }
}

function hadSecretsAtHand(object: object, at: Site | Origin): boolean {
  return !(at instanceof Site) && (at.before !== undefined || secretsHandedTo(object, at).length > 0);
}

/** Objects with elements of their own are judged there. */
function isShortListOfObjects(part: object): boolean {
  return Array.isArray(part) && part.length <= SHORT && part.every(stampOf);
}

/** Gives the members that have members themselves, under the keys of `entriesOf`. It runs no getter. */
function forEachPart(object: object, use: (part: object, key: string | number) => void): void {
  const offer = (held: unknown, key: string | number): void => {
    if (!isLeaf(held)) use(held as object, key);
  };
  if (Array.isArray(object)) object.forEach(offer);
  else if (object instanceof Set) [...object].forEach(offer);
  else if (object instanceof Map) for (const [key, held] of object) offer(held, isLeaf(key) ? String(key) : '');
  else for (const key of Object.keys(object)) offer(Object.getOwnPropertyDescriptor(object, key)?.value, key);
}
