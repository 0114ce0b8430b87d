// What the members of a loaded object are, where each came from, and whether it may be shown.
import {
  couldBeName,
  holdsPairValue,
  lastNameOf,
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
  /** The objects that have a place in the output. */
  readonly placed: Set<unknown>;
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

/** Whether an element lies within another, or is of another load. */
const isWithin = (inner: Origin, outer: Origin): boolean =>
  inner === outer || inner.secrets !== outer.secrets || inner.path.startsWith(`${outer.path}/`);

/** Finds the objects that stand where their elements do. A link to one of them from elsewhere would repeat it. */
export function startOfWalk(graph: unknown, showSecrets: boolean): Context {
  const placed = new Map<unknown, Origin | undefined>(isLeaf(graph) ? [] : [[graph, originOf(graph)]]);
  for (const [object, origin] of placed) {
    for (const [, held] of entriesOf(object as object)) {
      const inner = originOf(held);
      if (!isLeaf(held) && !placed.has(held) && (!inner || !origin || isWithin(inner, origin)))
        placed.set(held, inner ?? origin);
    }
  }
  return {
    origin: undefined,
    property: undefined,
    secret: false,
    showSecrets,
    above: new Set(),
    placed: new Set(placed.keys()),
  };
}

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

/** The members of an object, without functions and without links to parents or to objects that stand elsewhere. */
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
  const element = own && lastNameOf(own.path);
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
    const isLink = inner && origin && !isWithin(inner, origin) && (outer.placed.has(held) || isWithin(origin, inner));
    if (!isReference && (isLink || outer.above.has(held as object))) continue;
    if (inner && !isReference) outer.placed.add(held);

    const value = isReference ? noted?.value : held;
    const name = String(key);
    const byName = isLeaf(value) || !inner ? secrets.isSecretName(name) : secrets.isSecretGroup(name);
    const isSecret =
      isWithinSecret ||
      (byName && (secrets.isSecretGroup(name) || !isListOfObjects(value))) ||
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

/** A list of objects under a name such as "keystores" is no secret, but one of texts under "apiKeys" is. */
function isListOfObjects(value: unknown): boolean {
  return !isLeaf(value) && !originOf(value) && entriesOf(value as object).some(([, each]) => originOf(each));
}

function shown(value: unknown, isSecret: boolean, secrets: Secrets | undefined, origin: Origin | undefined): unknown {
  // A flag such as secretRequired is no secret, and neither is the absence of a password.
  if (typeof value === 'boolean' || value === '' || value === null) return value;
  if (isSecret) return MASK;
  const text = value instanceof URL || value instanceof RegExp ? String(value) : value;
  return secrets && typeof text === 'string' ? secrets.redact(text, origin?.source) : text;
}
