import { kindOf, type ValueKind } from './convert.js';

/** A declared, writable property of an object. */
export interface Property {
  readonly name: string;
  /** The method that sets it, if there is one. Otherwise it is assigned. */
  readonly setter: string | undefined;
  /** What its initial value declares. `undefined` where that is an object, which text cannot become. */
  readonly kind: ValueKind | undefined;
}

type Members = Record<string, unknown>;

const capitalise = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** The object and its prototypes, short of `Object.prototype`. */
function* chainOf(object: object): Generator<object> {
  for (let at: object | null = object; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) yield at;
}

function descriptorOf(object: object, name: string): PropertyDescriptor | undefined {
  for (const at of chainOf(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(at, name);
    if (descriptor) return descriptor;
  }
  return undefined;
}

function methodOf(object: object, name: string): ((...args: unknown[]) => unknown) | undefined {
  const value: unknown = name === 'constructor' ? undefined : descriptorOf(object, name)?.value;
  return typeof value === 'function' ? (value as (...args: unknown[]) => unknown) : undefined;
}

/** The names of the properties that `setFoo` sets: `foo`, and for `setURL` also `URL`. */
export function propertiesSetBy(method: string): string[] {
  const rest = /^set(\p{Lu}.*)/u.exec(method)?.[1];
  if (!rest) return [];
  const lower = rest.charAt(0).toLowerCase() + rest.slice(1);
  return /^\p{Lu}{2}/u.test(rest) ? [rest, lower] : [lower];
}

/** The property of a name, if text may set it. That is never a method, `__proto__` or `constructor`. */
export function findProperty(object: object, name: string): Property | undefined {
  if (name === '__proto__' || name === 'constructor') return undefined;
  const descriptor = descriptorOf(object, name);
  const setter = `set${capitalise(name)}`;
  const hasSetter =
    (methodOf(object, setter)?.length ?? 2) < 2 && (descriptor !== undefined || propertiesSetBy(setter).includes(name));
  const isWritable =
    descriptor?.set !== undefined || (descriptor?.writable === true && typeof descriptor.value !== 'function');
  if (!hasSetter && !isWritable) return undefined;
  return { name, setter: hasSetter ? setter : undefined, kind: kindOf(initialValueOf(object, name)) };
}

function initialValueOf(object: object, name: string): unknown {
  try {
    const value = (object as Members)[name];
    if (value !== undefined && typeof value !== 'function') return value;
    return (methodOf(object, `get${capitalise(name)}`) ?? methodOf(object, `is${capitalise(name)}`))?.call(object);
  } catch {
    // A getter may throw until its property is set, and then it declares nothing.
    return undefined;
  }
}

/** The names of an object's fields, accessors and methods. */
export function memberNames(object: object): string[] {
  const names = new Set([...chainOf(object)].flatMap((at) => Object.getOwnPropertyNames(at)));
  names.delete('constructor');
  return [...names];
}

/** The names of the properties that text can set. */
export function propertyNames(object: object): string[] {
  const names = new Set(memberNames(object).map((name) => propertiesSetBy(name)[0] ?? name));
  return [...names].filter((name) => findProperty(object, name)?.kind !== undefined);
}

/** Sets a property through its setter method, else by assignment. */
export function writeProperty(
  object: object,
  { name, setter }: Pick<Property, 'name' | 'setter'>,
  value: unknown,
): void {
  if (setter === undefined) (object as Members)[name] = value;
  else ((object as Members)[setter] as (value: unknown) => void)(value);
}
