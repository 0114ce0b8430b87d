// The graph that a callback changes. It knows each object by identity, and a copy by the symbol that was copied with it.
import { originOf, passOrigin, stampOf } from '../../core.js';
import { pathTo } from '../../output/path.js';
import type { Reference } from '../../schemas/built-in/ref.js';
import { nameOf } from '../anew/texts.js';
import { differenceOf } from '../values/compare.js';
import { hiddenStateOf, mayHideState, schemaAt } from '../values/hidden-state.js';
import { isLeaf, isList, isPlain, isSameLeaf, type Key, keysOf, memberOf, membersOf } from '../values/members.js';
import { TrackedList } from './lists/tracked-list.js';

/** What is known of one loaded object. */
interface Entry {
  /** Its members as they were, with the `before` of each object in its place. That of a Set is an array. */
  readonly before: object;
  /** Where it was first found. */
  readonly holder: object | undefined;
  readonly key: Key;
  /** Those that hold it too. */
  others: object[] | undefined;
  /** What its members did not show. */
  hidden: unknown;
}

type Members = Record<PropertyKey, unknown>;

function copyOfLeaf(leaf: unknown): unknown {
  if (typeof leaf !== 'object') return leaf;
  if (leaf instanceof Date || leaf instanceof URL) return Reflect.construct(leaf.constructor, [leaf]);
  // A Buffer's own `slice` would share the bytes.
  return ArrayBuffer.isView(leaf) && !(leaf instanceof DataView) ? Uint8Array.prototype.slice.call(leaf) : leaf;
}

export class Draft {
  /** What the callback is given and, after `close`, the new value. */
  top: unknown;
  /** The loaded objects that have changed. One without an element of its own counts as a change of those that hold it. */
  readonly changed: Set<object> = new Set();
  readonly #entries: Map<object, Entry> = new Map();
  readonly #identity: symbol = Symbol('element');
  /** The objects that have an element, by the number that each has under `#identity`. */
  readonly #numbered: object[] = [];
  readonly #thawed: Map<unknown, object> = new Map();
  readonly #lists: Map<unknown, TrackedList> = new Map();
  /** For each copy, the loaded object. */
  readonly #copies: Map<unknown, object> = new Map();
  /** For each loaded object that is still in the graph, itself or a copy. There is none while no object has left its place. */
  #successors: Map<object, object> | undefined;
  #loaded: Map<unknown, object> | undefined;

  constructor(graph: unknown) {
    this.top = this.#thaw(graph);
    this.#enter(this.top, undefined, '');
    for (const [object, entry] of this.#entries) this.#record(object, entry);
    for (const [number, object] of this.#numbered.entries()) Reflect.set(object, this.#identity, number);
  }

  /** Ends the callback's work, given its result. Nothing of the draft's own stays on the objects. */
  close(result: unknown): void {
    for (const list of this.#lists.values()) list.release();
    for (const object of this.#numbered) Reflect.deleteProperty(object, this.#identity);
    for (const [object, entry] of this.#entries) if (!this.#isAsItWas(object, entry)) this.changed.add(object);
    if (this.#numbered[Object(result)[this.#identity]] === this.top && !isLeaf(result)) this.top = result;
    const fresh = new Set([...this.changed, this.top as object]);
    for (const object of isLeaf(this.top) ? [] : fresh) {
      const original = this.#numbered[(object as Members)[this.#identity] as number];
      if (original && !this.#entries.has(object)) this.#copies.set(object, original);
      Reflect.deleteProperty(object, this.#identity);
      for (const [, each] of membersOf(object))
        if (!isLeaf(each) && !this.#entries.has(each as object)) fresh.add(each as object);
    }
    if (this.#copies.size > 0 || [...this.changed].some((object) => this.#hasLost(object))) this.#findSuccessors();
    for (const object of this.changed)
      if (!originOf(object)) for (const holder of this.holdersOf(object)) this.changed.add(holder);
  }

  get objects(): Iterable<object> {
    return this.#entries.keys();
  }

  /** The loaded object that a value is, or is a copy of. */
  originalOf(value: unknown): object | undefined {
    return this.#entries.has(value as object) ? (value as object) : this.#copies.get(value);
  }

  /** What that object was when it was loaded. */
  beforeOf(value: unknown): object | undefined {
    return this.#entries.get(this.originalOf(value) as object)?.before;
  }

  /** The reverse of `beforeOf`. */
  loadedAs(before: unknown): object | undefined {
    if (isLeaf(before)) return undefined;
    if (!this.#loaded) {
      this.#loaded = new Map();
      for (const [object, entry] of this.#entries) this.#loaded.set(entry.before, object);
    }
    return this.#loaded.get(before);
  }

  /** What the codec of an object made of it when it was loaded, if its members do not show all. */
  hiddenIn(before: unknown): unknown {
    return this.#entries.get(this.loadedAs(before) as object)?.hidden;
  }

  /** What stands for a loaded object in the graph: itself, or else a copy. */
  successorOf(object: object): object | undefined {
    return this.#successors ? this.#successors.get(object) : object;
  }

  /** For each item of a loaded list of single values, the index that it had. */
  positionsIn(list: unknown): (number | undefined)[] | undefined {
    return this.#lists.get(list)?.positions;
  }

  pathOf(object: object): string {
    const keys: Key[] = [];
    for (let at = this.#entries.get(object); at?.holder; at = this.#entries.get(at.holder)) keys.push(at.key);
    return keys.reduceRight(pathTo, '');
  }

  /** The key that an object was loaded with, in a record. */
  keyOf(value: object): string | undefined {
    const object = this.originalOf(value);
    const record = object && this.holdersOf(object).find((each) => !originOf(each) && !isList(each));
    if (!record) return undefined;
    const { before, holder, key } = this.#entries.get(object) as Entry;
    return String(
      record === holder ? key : membersOf(this.beforeOf(record) as object).find(([, each]) => each === before)?.[0],
    );
  }

  /** Whether a member is what it was, be it an object that has changed within. */
  holdsStill(before: unknown, now: unknown): boolean {
    return isLeaf(now)
      ? isSameLeaf(before, now)
      : before !== undefined && this.#entries.get(now as object)?.before === before;
  }

  holdersOf(object: object): object[] {
    const { holder, others = [] } = this.#entries.get(object) ?? {};
    return holder ? [holder, ...others] : others;
  }

  /** Some objects, and all that held them at any depth. */
  withHolders(objects: Iterable<object>): Set<object> {
    const all = new Set(objects);
    for (const object of all) for (const holder of this.holdersOf(object)) all.add(holder);
    return all;
  }

  /** A frozen object could not be given its symbol, so the draft has one like it in its place. */
  #thaw(value: unknown): unknown {
    if (
      isLeaf(value) ||
      Object.isExtensible(value) ||
      !Object.isFrozen(value) ||
      !(Array.isArray(value) || isPlain(value))
    )
      return value;
    const thawed = this.#thawed.get(value) ?? (Array.isArray(value) ? [...value] : { ...(value as object) });
    if (!this.#thawed.has(value)) passOrigin(value as object, thawed);
    this.#thawed.set(value, thawed);
    return thawed;
  }

  #record(object: object, entry: Entry): void {
    const before = entry.before as Members;
    if (object instanceof Set) {
      const items = [...object].map((each) => this.#thaw(each));
      if (items.some((each) => !object.has(each))) object.clear();
      for (const [i, each] of items.entries()) before[i] = this.#enter(each, object.add(each), i);
    } else if (object instanceof Map) {
      for (const [key, each] of object)
        (entry.before as typeof object).set(
          key,
          this.#enter(object.set(key, this.#thaw(each)).get(key), object, String(key)),
        );
    } else {
      const isArray = Array.isArray(object);
      for (const key of isArray ? object.keys() : keysOf(object)) {
        const member = isArray ? object[key as number] : memberOf(object, key as string);
        const thawed = typeof member === 'object' && Object.hasOwn(object, key) ? this.#thaw(member) : member;
        before[key] = this.#enter(thawed !== member && Reflect.set(object, key, thawed) ? thawed : member, object, key);
      }
      if (!isArray && stampOf(object)) this.#numbered.push(object);
      if (isArray && object.length > 0 && !object.some(stampOf)) this.#lists.set(object, new TrackedList(object));
      entry.hidden = this.#enter(this.#hiddenStateOf(object), object, '');
    }
  }

  #enter(value: unknown, holder: object | undefined, key: Key): unknown {
    if (isLeaf(value)) return copyOfLeaf(value);
    const known = this.#entries.get(value as object);
    if (known) {
      known.others ??= [];
      known.others.push(holder as object);
      return known.before;
    }
    // A list that grows from nothing gets room for 17 items.
    const before = Array.isArray(value)
      ? new Array(value.length)
      : isList(value)
        ? []
        : value instanceof Map
          ? new Map()
          : {};
    this.#entries.set(value as object, { before, holder, key, others: undefined, hidden: undefined });
    return before;
  }

  #hiddenStateOf(object: object): unknown {
    if (!mayHideState(object)) return undefined;
    const keys: Key[] = [];
    let owner: object | undefined = object;
    for (; owner && !originOf(owner); owner = this.#entries.get(owner)?.holder)
      keys.unshift(this.#entries.get(owner)?.key as Key);
    return hiddenStateOf(object, keys.length > 0 ? schemaAt(owner, keys) : undefined);
  }

  /** The order of the members counts. */
  #isAsItWas(object: object, { before, hidden }: Entry): boolean {
    if (Array.isArray(object)) {
      const old = before as unknown[];
      const isMoved = this.positionsIn(object)?.some((from, i) => from !== i);
      return !isMoved && old.length === object.length && old.every((each, i) => this.holdsStill(each, object[i]));
    }
    if (object instanceof Set || object instanceof Map) {
      const [old, now] = [membersOf(before), membersOf(object)];
      return (
        old.length === now.length &&
        old.every(([key, each], i) => key === now[i]?.[0] && this.holdsStill(each, now[i]?.[1]))
      );
    }
    const [old, now] = [Object.keys(before), keysOf(object)];
    return (
      old.length === now.length &&
      old.every((key, i) => key === now[i] && this.holdsStill((before as Members)[key], memberOf(object, key))) &&
      (hidden === undefined || differenceOf(hidden, this.#hiddenStateOf(object)) === undefined)
    );
  }

  #hasLost(object: object): boolean {
    const now = new Set(membersOf(object).map(([, each]) => this.beforeOf(each)));
    return membersOf(this.beforeOf(object) as object).some(([, each]) => !isLeaf(each) && !now.has(each as object));
  }

  /** A reference holds no object in the graph. If its target lives on in one copy, or one of its name, it is made to refer to that. */
  #findSuccessors(): void {
    const successors = new Map<object, object>();
    const copies = new Map<object, object[]>();
    const references: [holder: object, key: Key, target: object, reference: Reference][] = [];
    const reached = new Set([this.top as object]);
    for (const object of reached) {
      const original = this.originalOf(object);
      if (original && (original === object || !successors.has(original))) successors.set(original, object);
      if (original && !copies.get(original)?.push(object)) copies.set(original, [object]);
      for (const [key, each] of membersOf(object)) {
        if (isLeaf(each)) continue;
        const reference = originOf(each) && schemaAt(original, [key])?.conversion?.reference;
        if (reference) references.push([object, key, each as object, reference]);
        else reached.add(each as object);
      }
    }
    for (const [holder, key, target, reference] of references) {
      const all = successors.get(target) === target ? [] : (copies.get(target) ?? []);
      const namesakes = all.filter((each) => nameOf(each, reference) === nameOf(target, reference));
      const [only, other] = all.length > 1 ? namesakes : all;
      const successor = only && !other ? only : target;
      if (successor !== target && Reflect.set(holder, key, successor) && this.#entries.has(holder))
        this.changed.add(holder);
    }
    this.#successors = successors;
  }
}
