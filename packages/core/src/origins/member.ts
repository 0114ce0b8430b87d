// What the members of a loaded object are, where each came from, and whether it may be shown.
import type { Verdict } from '../secrets/judge.js';
import { Quotes } from '../secrets/quoted-secrets.js';
import { MASK } from '../secrets/spans.js';
import { attributePlace, type Place, type Position, positionOf } from '../source/source.js';
import { type CodeInput, CodeInputs, gatherOnce } from './code-inputs.js';
import { noteOfItem } from './locate.js';
import { type Holder, type Provenance, secretsHandedTo, secretsOf, verdictOn } from './member-secrecy.js';
import { hasOwnAttribute, noteOf, type Origin, placeOf, type ValueOrigin } from './origin.js';
import { type Holding, holdingOf } from './part-holders.js';
import { originOf } from './stamp.js';
import { type Entry, entriesOf, isLeaf, textOf } from './value-entries.js';

/** What all steps of one walk share. */
interface Walk {
  readonly showSecrets: boolean;
  /** The objects that have a place in the output. */
  readonly placed: Set<unknown>;
  /** Set if it leaves out each `ref()`. */
  readonly skipsReferences?: boolean;
}

/** What a walk knows of a member when it comes to it. */
interface Trail extends Provenance {
  readonly holder?: Member | undefined;
  /** Set where a mark, a variable or a name has decided for it and all within it. */
  readonly verdict?: Verdict;
  /** Set for the input of a transform, which has the origin of the output. */
  readonly isInput?: boolean;
  /** Set if the walk has not come through the object of `origin`, since it began at a part of that. */
  readonly isApart?: boolean | undefined;
}

/** What the members of one object or list have in common. */
interface Scope extends Holder {
  /** Its own origin, or else the nearest around it. */
  readonly origin: Origin | undefined;
  readonly isApart: boolean | undefined;
  /** The input of the transform that gave it. */
  readonly rebuilt: CodeInputs | undefined;
  readonly near: readonly CodeInputs[];
}

/** For each list of `Origin.referred`, the values of its objects. */
const reachable: WeakMap<readonly Origin[], CodeInputs> = new WeakMap();

const maskingWalk = (skipsReferences: boolean = false): Walk => ({
  showSecrets: false,
  placed: new Set(),
  skipsReferences,
});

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
    const trail = showSecrets ? {} : Member.#trailOfPart(graph);
    return new Member(['', graph], { showSecrets, placed: new Set(placed.keys()) }, trail ?? {});
  }

  /** What a walk of the whole graph would know when it came to a part of it. */
  static #trailOfPart(part: unknown): Trail | undefined {
    const way: Holding[] = [];
    for (let at = holdingOf(part); at; at = at.outer) way.push(at);
    if (way.length === 0) return undefined;
    let member: Member | undefined = new Member(['', way.at(-1)?.holder], maskingWalk(), {});
    for (let at = way.pop(); at && member; at = way.pop())
      [member] = member.members([[at.key, way.at(-1)?.holder ?? part]]);
    return member && { ...member.#trail, holder: undefined, isApart: true };
  }

  /** The texts of the secrets that a value holds, down to a depth. They are for searching, and never for showing. */
  static secretsIn(value: unknown, depth: number = Number.POSITIVE_INFINITY): string[] {
    return Member.#codeInputsOf(value, {}, maskingWalk(), depth).flatMap(({ secrets }) => secrets);
  }

  /** Whether a property of an object is secret. */
  static hides(object: object, property: string): boolean {
    return Member.hiddenIn(object).has(property);
  }

  /** The keys of an object's secret members. */
  static hiddenIn(object: object, entries?: readonly Entry[]): Set<string | number> {
    const members = new Member(['', object], maskingWalk(), {}).members(entries);
    return new Set(members.filter((member) => member.#trail.verdict).map(({ key }) => key));
  }

  static #codeInputsOf(
    value: unknown,
    trail: Trail,
    walk: Walk,
    depth: number = Number.POSITIVE_INFINITY,
  ): CodeInput[] {
    const all: CodeInput[] = [];
    const seen = new Set<unknown>();
    const visit = (member: Member, left: number): void => {
      const { key, name } = member;
      if (name !== key) all.push({ key: '', value: key, verdict: true, secrets: [String(key)] });
      if (member.isLeaf)
        all.push({ key: String(key), value: member.#real, verdict: member.#trail.verdict, secrets: member.#secrets() });
      else if (left > 0 && seen.size < seen.add(member.#real).size)
        for (const each of member.members()) visit(each, left - 1);
    };
    visit(new Member(['', value], walk, trail), depth);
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
    const secrets = secretsOf(origin);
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
    const scope = this.#scope(entries);
    const members = entries.flatMap((entry) => this.#member(entry, scope) ?? []);
    // The keys of an element's own object are the names of its properties, unless a transform has made them.
    if (scope.origin && !this.#walk.showSecrets && (!scope.own || scope.rebuilt)) this.#maskKeys(members, scope.origin);
    return members;
  }

  #scope(entries: readonly Entry[]): Scope {
    const object = this.#real as object;
    const { origin, isInput, isApart, verdict, near = [] } = this.#trail;
    const own = isInput ? origin : originOf(object);
    if (!own) return { own, origin, entries, verdict, isApart, rebuilt: undefined, near };
    const { before, input } = own;
    const given = (value: object): CodeInputs =>
      new CodeInputs(() =>
        Member.#codeInputsOf(value, { origin: own, isInput: true }, maskingWalk(this.#walk.skipsReferences)),
      );
    const rebuilt = before && before !== input && !isInput ? given(before) : undefined;
    const preprocessed = before && input && object !== input ? given(input) : undefined;
    const atHand = [rebuilt, preprocessed, quotable(secretsHandedTo(object, own))].filter((each) => each !== undefined);
    return { own, origin: own, entries, verdict, isApart: false, rebuilt, near: [...near, ...atHand] };
  }

  /** The member for an entry, unless it is left out. */
  #member([key, held]: Entry, scope: Scope): Member | undefined {
    if (held === undefined || typeof held === 'function') return undefined;
    const from = this.#provenanceOf([key, held], scope);
    const name = nameOfReference(held, from.noted);
    const isReference = name !== undefined;
    if (isReference ? this.#walk.skipsReferences : this.#standsElsewhere(held, scope)) return undefined;
    if (!isReference && originOf(held)) this.#walk.placed.add(held);

    const entry: Entry = [key, isReference ? name : held];
    const { showSecrets } = this.#walk;
    const verdict = showSecrets ? false : verdictOn(entry, from, scope);
    // The user may have put a part of a graph into an object of their own.
    const asPart = from.origin || showSecrets ? undefined : Member.#trailOfPart(held);
    const trail = asPart
      ? { ...asPart, verdict: verdict ?? asPart.verdict }
      : { ...from, verdict, isApart: scope.isApart };
    return new Member(entry, this.#walk, { ...trail, holder: this });
  }

  #provenanceOf([key, held]: Entry, { own, origin, rebuilt, near }: Scope): Provenance {
    if (!own) {
      const { property = String(key), madeOf } = this.#trail;
      const noted = origin?.values && isLeaf(held) ? noteOfItem(origin, property, this.#real, key) : undefined;
      return { noted, origin, property, madeOf, near };
    }
    const property = String(key);
    const noted = noteOf(own, property, held);
    const isName = nameOfReference(held, noted) !== undefined;
    const madeOf = rebuilt ?? Member.#inputsOf(own, property, isName);
    const isMade = !isName && (rebuilt !== undefined || (noted !== undefined && noted.value !== held));
    const { referred } = own;
    const mayReach = referred && isMade && !(isLeaf(held) && madeOf?.has(held));
    const more = [quotable(noted?.credentials), mayReach ? Member.#reachedThrough(referred) : undefined];
    return { noted, origin, property, madeOf, near: [...near, ...more.filter((each) => each !== undefined)] };
  }

  /** Whether a value is a link to an object around this one, or to one that the walk shows in another place. */
  #standsElsewhere(held: unknown, { origin, isApart }: Scope): boolean {
    if (isLeaf(held)) return false;
    const inner = originOf(held);
    const isOutside = inner && origin && !isApart && !isWithin(inner, origin);
    return (isOutside && (this.#walk.placed.has(held) || isWithin(origin, inner))) || this.#isUnder(held);
  }

  /**
   * The objects that a schema was given for a property, of which it may have made anything. The name that a reference
   * shows is made of its target alone, so with `isName` a chain of references is not followed.
   */
  static #inputsOf(origin: Origin, property: string, isName: boolean): CodeInputs | undefined {
    const input: unknown = origin.input && Reflect.get(origin.input, property);
    if (isLeaf(input)) return undefined;
    const objects = (originOf(input) ? [input] : entriesOf(input as object).map(([, each]) => each)).flatMap(
      (each) => originOf(each) ?? [],
    );
    if (objects.length === 0) return undefined;
    return new CodeInputs(() =>
      objects.flatMap((each) => (isName ? Member.#heldAt(each, true) : gatherOnce(each, Member.#heldAt))),
    );
  }

  /** What a transform may have reached by following references. */
  static #reachedThrough(referred: readonly Origin[]): CodeInputs {
    const gather = (): CodeInput[] => referred.flatMap((each) => Member.#heldAt(each, true));
    const inputs = reachable.get(referred) ?? new CodeInputs(() => gatherOnce(referred, gather));
    reachable.set(referred, inputs);
    return inputs;
  }

  /** The single values of an element's object, as they were before any code of the user's had them. */
  static #heldAt(origin: Origin, skipsReferences: boolean = false): CodeInput[] {
    const { before, input, value } = origin;
    const object = before === input || !before ? (isLeaf(value) ? input : value) : before;
    return Member.#codeInputsOf(object, { origin, isInput: true }, maskingWalk(skipsReferences));
  }

  #secrets(): string[] {
    const { origin, verdict, noted } = this.#trail;
    if (tellsNothing(this.#real) || verdict === false) return [];
    const text = textOf(this.#real);
    return verdict ? [text] : [...secretsOf(origin).credentialsIn(text), ...(noted?.credentials ?? [])];
  }

  #shown(): unknown {
    const { origin, verdict } = this.#trail;
    const real = this.#real;
    if (tellsNothing(real)) return real;
    if (verdict) return MASK;
    const text = real instanceof URL || real instanceof RegExp ? String(real) : real;
    if (typeof text !== 'string' || verdict === false || this.#walk.showSecrets) return text;
    const secrets = secretsOf(origin);
    return secrets.holdsEntity(text) ? MASK : secrets.withoutCredentials(text);
  }

  #maskKeys(members: readonly Member[], origin: Origin): void {
    const { noted, verdict } = this.#trail;
    // A transform has made all of it of one secret, and may have cut the keys out of that too.
    const text = verdict && noted?.secret && !noted.isItem ? secretTextOf(noted) : '';
    const written = origin.values?.filter(({ isKey }) => isKey).map(({ value }) => String(value));
    const keys = new Quotes(written ?? []);
    let count = 0;
    for (const member of members) {
      const { key } = member;
      if (typeof key !== 'string') continue;
      const { madeOf } = member.#trail;
      const isSecret = keys.find(key).length > 0 || madeOf?.isSecret(key) || new Quotes([key]).find(text).length > 0;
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

/** What the file calls an object that a `ref()` gave. */
function nameOfReference(held: unknown, noted: ValueOrigin | undefined): string | undefined {
  return originOf(held) && typeof noted?.value === 'string' ? noted.value : undefined;
}

/** Secrets that a value may quote, if there are any. */
function quotable(secrets: readonly string[] = []): CodeInputs | undefined {
  if (secrets.length === 0) return undefined;
  return new CodeInputs(() => [{ key: '', value: undefined, verdict: undefined, secrets }]);
}

/** What the file gave for a secret. Where the note holds what a schema made of that, it is looked up in the text. */
function secretTextOf(noted: ValueOrigin): string {
  if (typeof noted.value === 'string') return noted.value;
  const { source, offset } = placeOf(noted);
  const [span] = noted.element.secrets.spansIn(source, offset, source.text.indexOf('>', offset) + 2);
  return span ? source.text.slice(...span) : '';
}
