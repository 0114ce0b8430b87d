// What the members of a loaded object are, where each came from, and whether it may be shown.
import { Quotes } from '../secrets/quotes.js';
import { Secrets } from '../secrets/secrets.js';
import { MASK } from '../secrets/spans.js';
import { attributePlace, type Place, type Position, positionOf } from '../source/source.js';
import { lastNameOf } from '../text/names.js';
import { type Entry, entriesOf, isLeaf, textOf } from './entries.js';
import { type Ingredient, Ingredients } from './ingredients.js';
import { noteOfItem } from './locate.js';
import { hasOwnAttribute, noteOf, type Origin, placeOf, type ValueOrigin } from './origin.js';
import { originOf } from './stamp.js';

/** What all steps of one walk share. */
interface Walk {
  readonly showSecrets: boolean;
  /** The objects that have a place in the output. */
  readonly placed: Set<unknown>;
}

/** What a walk knows of a member when it comes to it. */
interface Trail {
  readonly holder?: Member;
  readonly noted?: ValueOrigin | undefined;
  /** The nearest object around it that has an element, and the property of that which leads here. */
  readonly origin?: Origin | undefined;
  readonly property?: string;
  /** Set where a mark, a variable or a name has decided for it and all within it. */
  readonly verdict?: boolean | undefined;
  /** What a transform has made it of. */
  readonly madeOf?: Ingredients | undefined;
  /** What the user's code had at hand, and may have worked into it. */
  readonly near?: readonly Ingredients[];
  /** Set for the input of a transform, which has the origin of the output. */
  readonly isInput?: boolean;
}

const BY_NAME: Secrets = new Secrets();

/** Whether an element lies within another, or is of another load. */
const isWithin = (inner: Origin, outer: Origin): boolean =>
  inner === outer || inner.secrets !== outer.secrets || inner.path.startsWith(`${outer.path}/`);

/** A flag such as secretRequired is no secret, and neither is the absence of a password. */
const tellsNothing = (value: unknown): boolean => typeof value === 'boolean' || value === '' || value === null;

/** One value of a graph, as a walk from its top comes to it. */
export class Member {
  readonly key: string | number;
  /** The key as it may be shown. */
  name: string | number;
  /** Masked if secret. For a `ref()`, the name. */
  readonly value: unknown;
  readonly #real: unknown;
  readonly #walk: Walk;
  readonly #trail: Trail;

  private constructor([key, real]: Entry, walk: Walk, trail: Trail) {
    this.key = this.name = key;
    this.#real = real;
    this.#walk = walk;
    this.#trail = trail;
    this.value = isLeaf(real) ? this.#shown() : real;
  }

  /** Starts a walk. It finds the objects that stand where their elements do, since a link to one would repeat it. */
  static top(graph: unknown, showSecrets: boolean): Member {
    const placed = new Map<unknown, Origin | undefined>(isLeaf(graph) ? [] : [[graph, originOf(graph)]]);
    for (const [object, origin] of placed) {
      for (const [, held] of entriesOf(object as object)) {
        const inner = originOf(held);
        if (!isLeaf(held) && !placed.has(held) && (!inner || !origin || isWithin(inner, origin)))
          placed.set(held, inner ?? origin);
      }
    }
    return new Member(['', graph], { showSecrets, placed: new Set(placed.keys()) }, {});
  }

  /** The texts of the secrets that a value holds, down to a depth. They are for searching, and never for showing. */
  static secretsIn(value: unknown, depth: number = Number.POSITIVE_INFINITY): string[] {
    return Member.#ingredientsOf(value, {}, depth).flatMap(({ secrets }) => secrets);
  }

  /** Whether a property of an object is secret. */
  static hides(object: object, property: string): boolean {
    return Member.hiddenIn(object).has(property);
  }

  /** The properties of an object that are secret. */
  static hiddenIn(object: object): Set<unknown> {
    const top = new Member(['', object], { showSecrets: false, placed: new Set() }, {});
    return new Set(top.members().flatMap((member) => (member.#trail.verdict === true ? [member.key] : [])));
  }

  static #ingredientsOf(value: unknown, trail: Trail, depth: number = Number.POSITIVE_INFINITY): Ingredient[] {
    const all: Ingredient[] = [];
    const seen = new Set<unknown>();
    const visit = (member: Member, left: number): void => {
      const { key, name } = member;
      if (name !== key) all.push({ key: '', value: key, verdict: true, secrets: [String(key)] });
      if (member.isLeaf)
        all.push({ key: String(key), value: member.#real, verdict: member.#trail.verdict, secrets: member.#secrets() });
      else if (left > 0 && seen.size < seen.add(member.#real).size)
        for (const each of member.members()) visit(each, left - 1);
    };
    visit(new Member(['', value], { showSecrets: false, placed: new Set() }, trail), depth);
    return all;
  }

  /** Whether it is shown as it is, without members. */
  get isLeaf(): boolean {
    return isLeaf(this.#real);
  }

  /** Where the file gives it. `undefined` for a default. */
  get source(): (Position & { readonly variables?: readonly string[] }) | undefined {
    const { noted, holder } = this.#trail;
    const place = this.#place();
    if (place) return { ...positionOf(place), ...(noted?.variables?.length && { variables: noted.variables }) };
    return originOf(holder?.value) ? undefined : holder?.source;
  }

  /** What earlier layers gave in its place, or in that of the object that it came with. */
  get overridden(): (Position & { readonly text?: string })[] {
    const { holder, origin, verdict } = this.#trail;
    const place = this.isLeaf ? this.#place() : originOf(this.#real);
    const all = place?.source.layering?.overridden.get(place.offset) ?? [];
    // A text at an object's element is that of its body.
    const earlier = all.filter(({ text }) => this.isLeaf || text === undefined);
    if (earlier.length === 0) return holder && (place || !this.isLeaf) ? holder.overridden : [];
    const secrets = origin?.secrets ?? BY_NAME;
    return earlier.map((each) => {
      const { text } = each;
      if (text === undefined) return positionOf(each);
      const hasSecretDefault = [...text.matchAll(/\$\{([^:{}]*):/g)].some(([, name = '']) =>
        secrets.isSecretName(name),
      );
      const isHidden = verdict ?? (hasSecretDefault || secrets.holdsEntity(text));
      return {
        ...positionOf(each),
        text: isHidden ? MASK : verdict === false ? text : secrets.withoutCredentials(text),
      };
    });
  }

  /** Its members, without functions and without links to parents or to objects that stand elsewhere. */
  members(entries: readonly Entry[] = entriesOf(this.#real as object)): Member[] {
    const object = this.#real as object;
    const own = this.#trail.isInput ? this.#trail.origin : originOf(object);
    const origin = own ?? this.#trail.origin;
    const { placed, showSecrets } = this.#walk;
    const given = (input: object): Ingredients =>
      new Ingredients(() => Member.#ingredientsOf(input, { origin: own, isInput: true }));
    const { before, input } = own ?? {};
    const rebuilt = before && before !== input && !this.#trail.isInput ? given(before) : undefined;
    const preprocessed = before && input && object !== input ? given(input) : [];
    const near = [
      ...(this.#trail.near ?? []),
      ...(own ? [rebuilt ?? [], preprocessed, handedTo(object, own)].flat() : []),
    ];
    const members: Member[] = [];
    for (const [key, held] of entries) {
      if (held === undefined || typeof held === 'function') continue;
      const property = own || this.#trail.property === undefined ? String(key) : this.#trail.property;
      const noted =
        origin?.values &&
        (own ? noteOf(own, property, held) : isLeaf(held) ? noteOfItem(origin, property, object, key) : undefined);
      const inner = originOf(held);
      const isReference = inner !== undefined && typeof noted?.value === 'string';
      const isLink = inner && origin && !isWithin(inner, origin) && (placed.has(held) || isWithin(origin, inner));
      if (!isReference && (isLink || (!isLeaf(held) && this.#isUnder(held)))) continue;
      if (inner && !isReference) placed.add(held);

      const value = isReference ? noted?.value : held;
      const madeOf = own ? (rebuilt ?? Member.#inputsOf(own, property)) : this.#trail.madeOf;
      const credentials = own && noted?.credentials ? [quotable(noted.credentials)] : [];
      const trail = { holder: this, noted, origin, property, madeOf, near: [...near, ...credentials] };
      const verdict = showSecrets ? false : this.#verdictOn([key, value], trail, own, entries);
      members.push(new Member([key, value], this.#walk, { ...trail, verdict }));
    }
    if (origin && !showSecrets) Member.#maskKeys(members, origin, !own || rebuilt !== undefined);
    return members;
  }

  /** The objects that a schema was given for a property, of which it may have made anything. */
  static #inputsOf(origin: Origin, property: string): Ingredients | undefined {
    const input: unknown = origin.input && Reflect.get(origin.input, property);
    if (isLeaf(input)) return undefined;
    const objects = (originOf(input) ? [input] : entriesOf(input as object).map(([, each]) => each)).flatMap(
      (each) => originOf(each) ?? [],
    );
    if (objects.length === 0) return undefined;
    return new Ingredients(() =>
      objects.flatMap((each) =>
        Member.#ingredientsOf(
          each.before === each.input || !each.before ? (isLeaf(each.value) ? each.input : each.value) : each.before,
          { origin: each, isInput: true },
        ),
      ),
    );
  }

  /** Whether a member is secret: `false` by a mark, and `undefined` where nothing says. */
  #verdictOn(
    [key, value]: Entry,
    trail: Trail,
    own: Origin | undefined,
    entries: readonly Entry[],
  ): boolean | undefined {
    const { noted, origin, property, madeOf, near = [] } = trail;
    const secrets = origin?.secrets ?? BY_NAME;
    const name = String(key);
    if (secrets.shown) return false;
    // An object with an element of its own has been judged there.
    if (originOf(value)) return undefined;
    const rest = isLeaf(value) ? secrets.withoutCredentials(textOf(value)) : '';
    const said = madeOf
      ? isLeaf(value)
        ? madeOf.onOutput(name, value, rest)
        : undefined
      : saidOf(name, value, trail, own);
    const inherited = own ? undefined : this.#trail.verdict;
    if ((said ?? inherited) !== undefined) return said ?? inherited;

    const isAsWritten =
      origin && property !== undefined && !madeOf && isAsInFile(value, noted, origin, own ? property : name);
    if (isLeaf(value) && !isAsWritten && near.some((each) => each.areQuotedIn(rest))) return true;
    if (typeof key === 'number') return undefined;
    const inGroup = own?.inSecretGroup ?? false;
    if (!isLeaf(value)) return inGroup || (secrets.isSecretName(name) && !holdsObjects(value as object)) || undefined;
    const facts = {
      attribute: name,
      element: own ? lastNameOf(own.path) : '',
      inGroup,
      siblings: () => entries.map(([each, held]) => [String(each), held] as const),
      hasText: own?.values?.some(({ element, attribute }) => element === own && attribute === undefined),
    };
    return secrets.judge(facts) || undefined;
  }

  #secrets(): string[] {
    const { origin, verdict, noted } = this.#trail;
    if (tellsNothing(this.#real) || verdict === false) return [];
    const text = textOf(this.#real);
    return verdict ? [text] : [...(origin?.secrets ?? BY_NAME).credentialsIn(text), ...(noted?.credentials ?? [])];
  }

  #shown(): unknown {
    const { origin, verdict } = this.#trail;
    const real = this.#real;
    if (tellsNothing(real)) return real;
    if (verdict) return MASK;
    const text = real instanceof URL || real instanceof RegExp ? String(real) : real;
    if (typeof text !== 'string' || verdict === false || this.#walk.showSecrets) return text;
    const secrets = origin?.secrets ?? BY_NAME;
    return secrets.holdsEntity(text) ? MASK : secrets.withoutCredentials(text);
  }

  static #maskKeys(members: readonly Member[], origin: Origin, mayBeMade: boolean): void {
    const written = origin.values?.filter(({ isKey }) => isKey).map(({ value }) => String(value));
    const keys = new Quotes(written ?? []);
    let count = 0;
    for (const member of mayBeMade ? members : []) {
      const { key } = member;
      if (typeof key !== 'string') continue;
      const { madeOf } = member.#trail;
      const isSecret = keys.find(key).length > 0 || madeOf?.isSecret(key);
      const shown = isSecret ? MASK : origin.secrets.withoutCredentials(key);
      // Two keys must not become one.
      if (shown !== key) member.name = ++count > 1 ? `${shown} (${count})` : shown;
    }
  }

  #isUnder(object: unknown): boolean {
    for (let at: Member | undefined = this; at; at = at.#trail.holder) if (at.#real === object) return true;
    return false;
  }

  #place(): Place | undefined {
    const { noted, origin } = this.#trail;
    const name = String(this.key);
    if (noted && (this.isLeaf || !noted.isItem)) return placeOf(noted);
    return origin && hasOwnAttribute(origin, name) ? attributePlace(origin, name) : undefined;
  }
}

/** What the notes of its element and the marks of its rules say of a member. */
function saidOf(
  name: string,
  value: unknown,
  { noted, origin, property }: Trail,
  own: Origin | undefined,
): boolean | undefined {
  const mark = own || noted?.property === name ? origin?.spelling?.markOf(name) : undefined;
  if (noted && !(own && noted.isItem)) return noted.secret ?? mark;
  if (mark !== undefined || !isLeaf(value)) return mark;
  // What a transform has made of a list's items may have come from any of them.
  return origin?.values?.some((each) => each.property === property && each.secret && !each.isKey) || undefined;
}

/** Whether a single value is what the file says for it, and so owes nothing to any other. */
function isAsInFile(value: unknown, noted: ValueOrigin | undefined, origin: Origin, property: string): boolean {
  if (noted) return noted.value === value && !noted.credentials;
  return hasOwnAttribute(origin, property) && (!origin.input || Reflect.get(origin.input, property) === value);
}

const quotable = (secrets: readonly string[]): Ingredients =>
  new Ingredients(() => [{ key: '', value: undefined, verdict: undefined, secrets }]);

/** The secrets that an object's constructor, setters and methods were given. */
function handedTo(object: object, { values = [] }: Origin): Ingredients[] {
  const isHanded = ({ property }: ValueOrigin): boolean =>
    property === undefined || `set${property.charAt(0).toUpperCase()}${property.slice(1)}` in object;
  const secrets = values.flatMap((each) =>
    isHanded(each) ? (each.secret ? textOf(each.value) : (each.credentials ?? [])) : [],
  );
  return secrets.length > 0 ? [quotable(secrets)] : [];
}

/** A list of objects under a name such as "keys" is judged by its elements, and one of texts by that name. */
function holdsObjects(container: object): boolean {
  return entriesOf(container).some(([, each]) => originOf(each));
}
