import { originOf, type Run } from '../core.js';
import type { Field } from '../mapping/mapping.js';
import { itemsOf } from '../schemas/collections.js';
import type { Schema } from '../schemas/schema.js';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Stands for a child that was to be handed to a method, and so for any property that holds no single value. */
const CHILD: unique symbol = Symbol('child');
/** Stands for every property. */
const ALL: unique symbol = Symbol('all');
/** So many names of lost elements are kept. */
const MOST_NAMES: number = 100_000;

/** What objects lack because of mistakes that have been reported. A schema's complaint about it would be noise. */
export class Gaps {
  #lost: WeakMap<object, Set<string | symbol>> | undefined;
  /** Those with a mistake of their own. */
  #flawed: WeakSet<object> | undefined;
  #names: Set<string> | undefined;
  readonly #withheld: { readonly report: () => void; readonly isOfReference: boolean }[] = [];

  /** Keeps an issue that was taken to follow from a mistake, in case none is ever reported. */
  withhold(report: () => void, isOfReference: boolean): void {
    this.#withheld.push({ report, isOfReference });
  }

  /** Reports those issues, unless there is an error. That of an unbound reference says less than the reference can. */
  reportWithheld(run: Run, which: 'all' | 'but references'): void {
    if (run.report.errors > 0) return;
    const all = this.#withheld.splice(0);
    for (const each of all) {
      if (each.isOfReference && which !== 'all') this.#withheld.push(each);
      else each.report();
    }
  }

  add(object: unknown, ...properties: (string | symbol | undefined)[]): void {
    if (!isObject(object)) return;
    this.#flawed = (this.#flawed ?? new WeakSet()).add(object);
    this.#enter(object, properties);
  }

  /** The object lacks a reference whose target is wrong. The mistake is the target's, which may in turn refer to this one. */
  addReference(object: object, { property, within }: Field): void {
    this.#enter(object, [within, property]);
  }

  #enter(object: object, properties: readonly (string | symbol | undefined)[]): void {
    this.#lost ??= new WeakMap();
    const lost = this.#lost.get(object) ?? new Set();
    for (const property of properties) if (property !== undefined) lost.add(property);
    this.#lost.set(object, lost).set(originOf(object) ?? object, lost);
  }

  /** A value for `.rest()` is lacking both by its own name and from the property that holds the rest. */
  addField(object: unknown, { property, within }: Field): void {
    this.add(object, within, property);
  }

  /** The object lacks something that was to be handed to a method. */
  addChild(object: unknown): void {
    this.add(object, CHILD);
  }

  /** A method of the object was not called, which might have set anything. */
  addAll(object: unknown): void {
    this.add(object, ALL);
  }

  /** Whether a mistake of its own has been reported. */
  isFlawed(object: unknown): boolean {
    return isObject(object) && (this.#flawed?.has(object) ?? false);
  }

  has(object: unknown, property: string): boolean {
    return isObject(object) && (this.#lost?.get(object)?.has(property) ?? false);
  }

  /** Like `has`, but also for what a method might have done. */
  mayAffect(object: unknown, property: string): boolean {
    const lost = isObject(object) ? this.#lost?.get(object) : undefined;
    if (!lost) return false;
    const value: unknown = Reflect.get(object as object, property);
    return (
      lost.has(property) || lost.has(ALL) || (lost.has(CHILD) && (value === undefined || typeof value === 'object'))
    );
  }

  /** Gives what a schema has made of an object that object's gaps. Tells whether it has any. */
  carryTo(output: object): boolean {
    const lost = this.#lost?.get(originOf(output) ?? output);
    if (lost) this.#lost?.set(output, lost);
    return lost !== undefined;
  }

  /** Keeps the attributes of an element that was given up on, since one of them may be a name that others refer to. */
  addNames(texts: readonly string[]): void {
    this.#names ??= new Set();
    for (const text of texts) if (this.#names.size < MOST_NAMES) this.#names.add(text);
  }

  hasName(name: string): boolean {
    return this.#names?.has(name) ?? false;
  }

  /** Whether there is a gap in any part of a value that a schema describes. */
  isWithin(schema: Schema, value: unknown, seen: Map<object, Set<Schema>> = new Map()): boolean {
    if (!this.#lost || !isObject(value)) return false;
    const schemas = seen.get(value) ?? new Set();
    if (schemas.has(schema)) return false;
    seen.set(value, schemas.add(schema));

    const { fields, collection, options } = schema;
    if (fields) {
      return [...fields].some(
        ([key, field]) => this.mayAffect(value, key) || this.isWithin(field, Reflect.get(value, key), seen),
      );
    }
    if (collection) return itemsOf(value).some((each) => this.isWithin(collection.item, each, seen));
    if (schema.conversion?.reference) return this.isFlawed(value);
    // A schema such as z.custom() does not say what it looks at.
    return options.length > 0 ? options.some((option) => this.isWithin(option, value, seen)) : this.#lost.has(value);
  }
}
