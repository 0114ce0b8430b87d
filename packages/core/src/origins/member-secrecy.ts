// Puts what the origins know of one member of a graph before the judge.
import type { Verdict } from '../secrets/judge.js';
import { Secrets } from '../secrets/secrets.js';
import { lastNameOf } from '../text/names.js';
import type { CodeInputs } from './code-inputs.js';
import { hasOwnAttribute, type Origin, type ValueOrigin } from './origin.js';
import { originOf } from './stamp.js';
import { type Entry, entriesOf, isLeaf, textOf } from './value-entries.js';

/** Where a member came from. */
export interface Provenance {
  readonly noted?: ValueOrigin | undefined;
  /** The nearest object around it that has an element, and the property of that which leads here. */
  readonly origin?: Origin | undefined;
  readonly property?: string;
  /** What a transform has made it of. */
  readonly madeOf?: CodeInputs | undefined;
  /** What the user's code had at hand, and may have worked into it. */
  readonly near?: readonly CodeInputs[];
}

/** The object or the list that a member is in. */
export interface Holder {
  /** Its origin, if it has an element of its own. */
  readonly own: Origin | undefined;
  readonly entries: readonly Entry[];
  readonly verdict: Verdict;
}

const BY_NAME: Secrets = new Secrets();

/** What judges the values of an origin. Those without one go by their names alone. */
export const secretsOf = (origin: Origin | undefined): Secrets => origin?.secrets ?? BY_NAME;

export function verdictOn([key, value]: Entry, from: Provenance, { own, entries, verdict }: Holder): Verdict {
  // An object with an element of its own has been judged there.
  if (originOf(value)) return undefined;
  const secrets = secretsOf(from.origin);
  const name = String(key);
  const mark = markOn(name, value, from, own) ?? (own ? undefined : verdict);
  const inherits = (own?.inSecretGroup ?? false) || (mark === undefined && quotesSecret(name, value, from, own));
  // A list of objects under a name such as "keys" is judged by its elements, and one of texts by that name.
  const hasName =
    typeof key === 'string' && (isLeaf(value) || (secrets.isSecretName(name) && !holdsObjects(value as object)));
  const isSingle = hasName && isLeaf(value);
  return secrets.verdictOn({
    attribute: hasName ? name : '',
    element: own && isSingle ? lastNameOf(own.path) : '',
    mark,
    inherits,
    siblings: () => (isSingle ? entries.map(([each, held]) => [String(each), held]) : []),
    hasText: () => isSingle && (own?.values?.some((each) => each.element === own && !each.attribute) ?? false),
  });
}

/** What a transform's input, the notes of its element and the marks of its rules say of a member. */
function markOn(name: string, value: unknown, from: Provenance, own: Origin | undefined): Verdict {
  const { noted, origin, property, madeOf } = from;
  if (madeOf) return isLeaf(value) ? madeOf.onOutput(name, value, openTextOf(value, origin)) : undefined;
  const mark = own || noted?.property === name ? origin?.spelling?.markOf(name) : undefined;
  if (noted && !(own && noted.isItem)) return noted.secret ?? mark;
  if (mark !== undefined || !isLeaf(value)) return mark;
  // What a transform has made of a list's items may have come from any of them.
  return origin?.values?.some((each) => each.property === property && each.secret && !each.isKey) || undefined;
}

const openTextOf = (leaf: unknown, origin: Origin | undefined): string =>
  secretsOf(origin).withoutCredentials(textOf(leaf));

/** Whether the user's code has worked a secret that it had at hand into a single value. */
function quotesSecret(name: string, value: unknown, from: Provenance, own: Origin | undefined): boolean {
  const { origin, property = name, near = [] } = from;
  if (near.length === 0 || !isLeaf(value) || isAsInFile(value, from, own ? property : name)) return false;
  const text = openTextOf(value, origin);
  return near.some((each) => each.areQuotedIn(text));
}

/** Whether a single value is what the file says for it, and so owes nothing to any other. */
function isAsInFile(value: unknown, { noted, origin, madeOf }: Provenance, property: string): boolean {
  if (!origin || madeOf) return false;
  if (noted) return noted.value === value && !noted.credentials;
  return hasOwnAttribute(origin, property) && (!origin.input || Reflect.get(origin.input, property) === value);
}

const holdsObjects = (container: object): boolean => entriesOf(container).some(([, each]) => originOf(each));

/** The secrets that an object's constructor, setters and methods were given. */
export function secretsHandedTo(object: object, { values = [] }: Origin): string[] {
  const isHanded = ({ property }: ValueOrigin): boolean =>
    property === undefined || `set${property.charAt(0).toUpperCase()}${property.slice(1)}` in object;
  return values
    .filter((each) => (each.secret || each.credentials) && isHanded(each))
    .flatMap((each) => (each.secret ? textOf(each.value) : (each.credentials ?? [])));
}
