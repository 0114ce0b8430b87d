// `toPlain` for a decorated object: class-transformer runs on the real values, and what it gives is masked.
import * as classTransformer from 'class-transformer';
import { type Member, originOf } from '../core.js';
import { plainForms } from '../output/to-plain.js';
import { decoratedProperties, plainNameOf, transformsOf } from './metadata.js';

type Members = Record<string, unknown>;

/** One value of the graph. `standIn` is the real value, without cycles and with each read of a property noted. */
interface Part {
  readonly member: Member;
  readonly standIn: unknown;
  readonly parts: Map<string, Part>;
  /** Whether it, or a value within it, is not to be shown as it is. */
  readonly holdsSecret: boolean;
  /** Whether a read of it gives a secret away, with no further read that would be noted. */
  readonly tells: boolean;
  /** How many secrets had been read when it was first read, and last. Its `@Transform` runs in between. */
  first?: number;
  last?: number;
}

const MASK: string = '•••';
const isList = (value: unknown): value is unknown[] | Set<unknown> => Array.isArray(value) || value instanceof Set;
const isInstance = (object: object): boolean =>
  !(object instanceof Map) && ![null, Object.prototype].includes(Object.getPrototypeOf(object));

/** The plain form of a decorated object, and of all within it. */
export function plainFormOf(member: Member): unknown {
  const top = new StandIns().partOf(member, member.value, false);
  return masked(top, classTransformer.instanceToPlain(top.standIn));
}

class StandIns {
  #secretsRead: number = 0;

  partOf(member: Member, real: unknown, isTransformed: boolean): Part {
    const parts = new Map<string, Part>();
    if (member.isLeaf) {
      // A reference stands for its name.
      const standIn = originOf(real) ? member.value : real;
      const isHidden =
        member.value !== (standIn instanceof URL || standIn instanceof RegExp ? String(standIn) : standIn) &&
        !Object.is(member.value, standIn);
      return { member, standIn, parts, holdsSecret: isHidden, tells: isHidden };
    }
    const object = real as object;
    const prototype: object | null = Object.getPrototypeOf(object);
    const hasClass = isInstance(object);
    const held: Members = isList(object)
      ? ({ ...[...object] } as never)
      : object instanceof Map
        ? Object.fromEntries([...object].map(([key, each]) => [String(key), each]))
        : (object as Members);
    const add = (each: Member, value: unknown): Part => {
      const key = String(each.key);
      const part = this.partOf(each, value, isTransformed || (hasClass && hasTransform(object, key)));
      parts.set(key, part);
      return part;
    };
    for (const each of member.members()) add(each, held[each.key]);
    const all = [...parts.values()];
    const holdsSecret = all.some((each) => each.holdsSecret);
    const made = (standIn: unknown, tells: boolean): Part => ({ member, standIn, parts, holdsSecret, tells });

    const values = all.map(({ standIn }) => standIn);
    const anyTells = all.some(({ tells }) => tells);
    if (isList(object)) return made(isTransformed && object instanceof Set ? new Set(values) : values, anyTells);
    if (isTransformed && object instanceof Map)
      return made(new Map([...parts].map(([key, { standIn }]) => [key, standIn])), anyTells);
    // A value of the user's own making goes to its `@Transform` as it is, with its methods and private fields.
    if (
      isTransformed &&
      !plainForms.has(prototype as object) &&
      !originOf(object) &&
      all.every((each) => each.member.isLeaf)
    )
      return made(object, holdsSecret);

    const standIn: Members = Object.create(hasClass ? prototype : Object.prototype);
    for (const [key, part] of parts) this.#define(standIn, key, () => part, true);
    // A `@Transform` may make a value for a property that has none.
    for (const key of hasClass ? decoratedProperties(object.constructor) : []) {
      if (parts.has(key) || key in standIn || !hasTransform(object, key)) continue;
      const part = add(member.members([[key, null]])[0] as Member, null);
      const empty = { ...part, standIn: undefined };
      parts.set(key, empty);
      this.#define(standIn, key, () => empty, false);
    }
    // A getter or a method must run on the real instance, which has the private fields.
    for (let at = hasClass ? prototype : null; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
      for (const name of Object.getOwnPropertyNames(at)) {
        if (name === 'constructor' || Object.hasOwn(standIn, name)) continue;
        const partFor = (value: unknown): Part | undefined => {
          const [each] = member.members([[name, value]]);
          return each && add(each, value);
        };
        const method: unknown = Object.getOwnPropertyDescriptor(at, name)?.value;
        if (typeof method === 'function') {
          const value = (...args: unknown[]): unknown => this.#read(partFor(method.apply(object, args)));
          Object.defineProperty(standIn, name, { value });
        } else this.#define(standIn, name, () => parts.get(name) ?? partFor(Reflect.get(object, name)), false);
      }
    }
    return made(standIn, false);
  }

  #read(part: Part | undefined): unknown {
    if (!part) return undefined;
    part.first ??= this.#secretsRead;
    if (part.tells) this.#secretsRead++;
    part.last = this.#secretsRead;
    return part.standIn;
  }

  #define(standIn: Members, key: string, find: () => Part | undefined, enumerable: boolean): void {
    Object.defineProperty(standIn, key, {
      enumerable,
      configurable: true,
      get: () => this.#read(find()),
      // class-transformer writes a discriminator.
      set: (value) => Object.defineProperty(standIn, key, { value, enumerable: true, writable: true }),
    });
  }
}

function hasTransform(object: object, property: string): boolean {
  return transformsOf(object.constructor, property, 'toPlainOnly').length > 0;
}

/** What class-transformer made of a part, masked. */
function masked(whole: Part, plain: unknown): unknown {
  const { member, parts, holdsSecret } = whole;
  if (member.isLeaf) return holdsSecret || member.value !== whole.standIn ? member.value : plain;
  if (typeof plain !== 'object' || plain === null) return holdsSecret ? MASK : plain;
  const list = [...parts.values()];
  if (Array.isArray(plain)) return plain.map((each, i) => masked(list[i] as Part, each));
  const object = member.value as object;
  const hasClass = isInstance(object);
  const properties = new Map(
    [...parts.keys()].map((key) => [hasClass ? plainNameOf(object.constructor, key) : key, key]),
  );
  const shown = (name: string, value: unknown): unknown => {
    const property = properties.get(name) ?? name;
    const part = parts.get(property);
    const isMade = !part || (hasClass && hasTransform(object, property));
    const own = isMade ? value : masked(part, value);
    // A plain object may have been taken for the class that its holder's `@Type` names.
    if (!isMade && name === property && (hasClass || !part.member.isLeaf)) return own;
    // What is new, or has a new name, is judged by that name too.
    const copy = judged(member.members([[name, own]])[0]);
    if (!isMade) return copy;
    const mayTell = part ? part.holdsSecret || part.first !== part.last : holdsSecret;
    return mayTell ? maskAllBut(copy, openValuesIn(part ?? whole, new Set())) : copy;
  };
  return Object.fromEntries(
    Object.entries(plain).map(([name, value]) => [
      hasClass ? name : (parts.get(name)?.member.name ?? name),
      shown(name, value),
    ]),
  );
}

/** Plain data with its secrets masked, as far as their names and values give them away. */
function judged(member: Member | undefined): unknown {
  if (!member || member.isLeaf) return member?.value;
  const inner = new Map(member.members().map((each) => [each.key, each]));
  if (Array.isArray(member.value)) return member.value.map((_, i) => judged(inner.get(i)));
  return Object.fromEntries(Object.keys(member.value as object).map((key) => [key, judged(inner.get(key))]));
}

function openValuesIn(part: Part, open: Set<unknown>): Set<unknown> {
  // class-transformer has written the discriminators into the stand-ins.
  if (!part.member.isLeaf && part.standIn !== part.member.value && !Array.isArray(part.standIn))
    for (const { value } of Object.values(Object.getOwnPropertyDescriptors(part.standIn))) open.add(value);
  if (part.member.isLeaf) open.add(part.member.value instanceof Date ? part.member.value.getTime() : part.member.value);
  for (const each of part.parts.values()) openValuesIn(each, open);
  return open;
}

/** Masks each single value that is not known to be harmless. A flag or an empty text gives no secret away. */
function maskAllBut(value: unknown, open: ReadonlySet<unknown>): unknown {
  if (Array.isArray(value)) return value.map((each) => maskAllBut(each, open));
  if (value?.constructor === Object)
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, maskAllBut(each, open)]));
  const isHarmless = value === undefined || value === null || value === '' || typeof value === 'boolean';
  return isHarmless || open.has(value instanceof Date ? value.getTime() : value) ? value : MASK;
}
