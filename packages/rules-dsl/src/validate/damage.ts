import type { $ZodType } from 'zod/v4/core';
import type { Slot } from '../compile/binder.js';
import { collectionOf, coreOf, optionsOf, partsOf, shapeOf } from '../schemas/inspect.js';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** What objects lack because of mistakes that have been reported. A schema's complaint about it would be noise. */
export class Damage {
  /** By object, its properties. `undefined` stands for a child that was to be handed to a method. */
  #lost: WeakMap<object, Set<string | undefined>> | undefined;
  #names: Set<string> | undefined;

  add(object: unknown, ...properties: (string | undefined)[]): void {
    if (!isObject(object)) return;
    this.#lost ??= new WeakMap();
    const lost = this.#lost.get(object) ?? new Set();
    for (const property of properties) lost.add(property);
    this.#lost.set(object, lost);
  }

  /** A value for `.rest()` is lacking both by its own name and from the property that holds the rest. */
  addSlot(object: unknown, { property, within }: Slot): void {
    this.add(object, within ?? property, property);
  }

  has(object: unknown, property: string): boolean {
    return isObject(object) && (this.#lost?.get(object)?.has(property) ?? false);
  }

  /** Like `has`, but a lost child may have been bound for any property that holds no single value. */
  mayAffect(object: unknown, property: string): boolean {
    const lost = isObject(object) ? this.#lost?.get(object) : undefined;
    if (!lost) return false;
    const value: unknown = Reflect.get(object as object, property);
    return lost.has(property) || (lost.has(undefined) && (value === undefined || typeof value === 'object'));
  }

  /** Keeps the attributes of an element that was given up on, since one of them may be a name that others refer to. */
  addNames(texts: readonly string[]): void {
    this.#names ??= new Set();
    for (const text of texts) if (this.#names.size < 100_000) this.#names.add(text);
  }

  hasName(name: string): boolean {
    return this.#names?.has(name) ?? false;
  }

  /** Whether there is damage in any part of a value that a schema describes. */
  isWithin(schema: $ZodType, value: unknown, seen: Map<object, Set<$ZodType>> = new Map()): boolean {
    if (!this.#lost || !isObject(value)) return false;
    const schemas = seen.get(value) ?? new Set();
    if (schemas.has(schema)) return false;
    seen.set(value, schemas.add(schema));

    const fields = shapeOf(schema);
    if (fields) {
      return Object.entries(fields.shape).some(
        ([key, field]) => this.mayAffect(value, key) || this.isWithin(field, Reflect.get(value, key), seen),
      );
    }
    const item = collectionOf(schema)?.item;
    if (item) {
      const items = value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value);
      return items.some((each) => this.isWithin(item, each, seen));
    }
    const core = coreOf(schema);
    const parts = optionsOf(core).length > 0 || core._zod.def.type === 'intersection' ? partsOf(core) : undefined;
    // A schema such as z.custom() does not say what it looks at.
    return parts ? parts.some((part) => this.isWithin(part, value, seen)) : this.#lost.has(value);
  }
}
