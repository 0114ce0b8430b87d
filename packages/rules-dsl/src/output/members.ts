// What the members of a loaded object are, where each came from, and whether it may be shown.
import {
  couldBeName,
  holdsPairValue,
  MASK,
  noteOf,
  type Origin,
  originOf,
  Secrets,
  type ValueOrigin,
} from '../core.js';
import { noteOfItem } from '../validate/locate.js';

/** Where a walk through a graph stands. */
export interface Context {
  /** The nearest object that has an element. */
  readonly origin: Origin | undefined;
  /** The property of that object which the walk went into, while it is within a list or a record. */
  readonly property: string | undefined;
  /** Set within something secret. */
  readonly secret: boolean;
  readonly showSecrets: boolean;
  /** The objects on the way here. */
  readonly above: Set<object>;
}

/** One member of an object, a list or a Map. */
export interface Member {
  readonly key: string | number;
  /** Masked if secret. For a `ref()`, the name. */
  readonly value: unknown;
  readonly noted: ValueOrigin | undefined;
  /** For going on into `value`, if that is an object. */
  readonly context: Context;
}

const BY_NAME: Secrets = new Secrets();

export const startOfWalk = (showSecrets: boolean): Context => ({
  origin: undefined,
  property: undefined,
  secret: false,
  showSecrets,
  above: new Set(),
});

/** Whether a value is shown as it is, without members. */
export function isLeaf(value: unknown): boolean {
  return (
    typeof value !== 'object' ||
    value === null ||
    value instanceof Date ||
    value instanceof URL ||
    value instanceof RegExp ||
    ArrayBuffer.isView(value)
  );
}

/** The keys and values of a list, a Set, a Map or an object's own fields. */
export function entriesOf(object: object): [string | number, unknown][] {
  if (Array.isArray(object) || object instanceof Set) return [...object].map((each, i) => [i, each]);
  return object instanceof Map ? [...object].map(([key, each]) => [String(key), each]) : Object.entries(object);
}

/** The members of an object, without functions and without links back or across to other elements. */
export function membersOf(
  object: object,
  outer: Context,
  entries: [string | number, unknown][] = entriesOf(object),
): Member[] {
  const own = originOf(object);
  const origin = own ?? outer.origin;
  const secrets = origin?.secrets ?? BY_NAME;
  const isPair = entries.some(
    ([key, value]) =>
      !holdsPairValue(String(key)) && typeof value === 'string' && couldBeName(value) && secrets.isSecretName(value),
  );
  const element = own?.path.slice(own.path.lastIndexOf('/') + 1);
  const isWithinSecret = outer.secret || (element !== undefined && secrets.isSecretGroup(element));
  const isSecretPair = isPair || (element !== undefined && secrets.isSecretName(element));
  const members: Member[] = [];
  for (const [key, held] of entries) {
    if (held === undefined || typeof held === 'function') continue;
    const property = own || outer.property === undefined ? String(key) : outer.property;
    const noted = !origin?.values
      ? undefined
      : own
        ? noteOf(own, property, held)
        : isLeaf(held)
          ? noteOfItem(origin, property, object, key)
          : undefined;
    const inner = originOf(held);
    const isReference = inner !== undefined && typeof noted?.value === 'string';
    const isAcross =
      inner !== undefined && origin !== undefined && inner !== origin && !inner.path.startsWith(`${origin.path}/`);
    if (!isReference && (isAcross || outer.above.has(held as object))) continue;

    const value = isReference ? noted?.value : held;
    const name = String(key);
    const byName = isLeaf(value) || !inner ? secrets.isSecretName(name) : secrets.isSecretGroup(name);
    // A list of objects under a name such as "keystores" is no secret, but one of texts under "apiKeys" is.
    const isOfObjects =
      !isLeaf(value) &&
      !inner &&
      !secrets.isSecretGroup(name) &&
      entriesOf(value as object).some(([, each]) => originOf(each));
    const isSecret =
      isWithinSecret ||
      (byName && !isOfObjects) ||
      (isSecretPair && holdsPairValue(name)) ||
      (noted?.secret === true && (isLeaf(value) || noted.value === value));
    const secret = isSecret && !outer.showSecrets;
    members.push({
      key,
      value: isLeaf(value) ? shown(value, secret, outer.showSecrets ? undefined : secrets, origin) : value,
      noted,
      context: { ...outer, origin, property, secret },
    });
  }
  return members;
}

function shown(value: unknown, isSecret: boolean, secrets: Secrets | undefined, origin: Origin | undefined): unknown {
  // A flag such as secretRequired is no secret, and neither is the absence of a password.
  if (typeof value === 'boolean' || value === '' || value === null) return value;
  if (isSecret) return MASK;
  const text = value instanceof URL || value instanceof RegExp ? String(value) : value;
  return secrets && typeof text === 'string' ? secrets.redact(text, origin?.source) : text;
}
