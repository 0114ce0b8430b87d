import type { $ZodType } from 'zod/v4/core';
import { classNameOf, detach, findProperty, noSuchMember, propertyNames } from '../core.js';
import { aliasOf, type Binding } from '../nodes/node.js';
import { Check } from '../schemas/check.js';
import { type Conversion, conversionOf, conversionTo } from '../schemas/conversion.js';
import { fieldOf, hasDefault, metaOf, shapeOf } from '../schemas/inspect.js';

/** How one name in the file sets a property. */
export interface Slot {
  readonly name: string;
  /** `undefined` for a name that is accepted and sets nothing. */
  readonly property: string | undefined;
  readonly setter: string | undefined;
  /** The Map or Record that `property` is a key of, for `.rest()`. */
  readonly within: string | undefined;
  readonly conversion: Conversion;
  readonly schema: $ZodType | undefined;
  /** Unset where the object's own schema will check the value. */
  readonly check: Check | undefined;
  readonly secret: boolean;
  readonly deprecated: string | undefined;
  /** Set if there is nothing to it but to set the property of its own name. */
  readonly isPlain: boolean;
}

/** What a binder knows besides its binding. */
export interface Surroundings {
  readonly from: 'attribute' | 'element' | 'pair' | 'text';
  /** The schema that makes the object, unless a class does. */
  readonly object?: $ZodType | undefined;
  /** Properties that other rules fill. */
  readonly taken?: ReadonlySet<string>;
  /** Attributes that are arguments. */
  readonly consumed?: ReadonlySet<string>;
  /** For `.rest()`: the property that holds the values, and the schema of names that the binding lacks. */
  readonly rest?: { readonly property: string; readonly other: Conversion | $ZodType | undefined };
}

/** What no catch-all takes. */
const RESERVED: RegExp = /^(?:__proto__|constructor|xmlns)$|^(?:xmlns|xsi):/;
/** A file with endless distinct names must not grow a cache without bound. */
const MOST_SLOTS: number = 2000;

/** Finds the slot for a name, and keeps what it found for each class. */
export class Binder {
  readonly binding: Binding;
  /** Properties whose schema gives a value when the file does not. */
  readonly defaulted: readonly string[];
  readonly #around: Surroundings;
  /** The names in the file by property, and the other way round. */
  readonly #names: Map<string, string> = new Map();
  readonly #renamed: Map<string, string> = new Map();
  readonly #byClass: WeakMap<object, Map<string, Slot>> = new WeakMap();
  #prototype: unknown;
  #slots: Map<string, Slot> = new Map();
  /** The slot last seen at each attribute position. Comparing a name with it is faster than hashing the name. */
  #recent: (Slot | undefined)[] = [];

  constructor(binding: Binding, around: Surroundings) {
    this.binding = binding;
    this.#around = around;
    this.defaulted = Object.keys(binding.schemas).filter((property) =>
      hasDefault(binding.schemas[property] as $ZodType),
    );
    const { listing, schemas } = binding;
    for (const name of listing?.names ?? []) this.#names.set(listing?.find(name)?.property as string, name);
    for (const [property, schema] of Object.entries({
      ...(around.object && shapeOf(around.object)?.shape),
      ...schemas,
    })) {
      this.#names.set(property, metaOf(schema).name ?? this.#names.get(property) ?? property);
    }
    this.#names.delete('__proto__');
    if (around.from === 'text') this.#names.clear();
    for (const [property, name] of this.#names) this.#renamed.set(name, property);
  }

  /** Makes `target` the object that `slotAt` is asked about. */
  aim(target: object): void {
    const prototype: object = Object.getPrototypeOf(target) ?? Object.prototype;
    const asksInstance = !this.#around.object && !this.#around.rest;
    // Plain objects from a factory share a prototype without sharing their fields.
    const isShared = asksInstance && prototype === Object.prototype;
    if (prototype === this.#prototype && !isShared) return;
    let slots = isShared ? undefined : this.#byClass.get(prototype);
    if (!slots) {
      this.#verify(target);
      slots = new Map();
      this.#byClass.set(prototype, slots);
    }
    this.#prototype = prototype;
    this.#slots = slots;
    this.#recent = [];
  }

  /** Like `slotOf` after `aim`, for the attribute at a position. */
  slotAt(target: object, name: string, position: number): Slot | undefined {
    const recent = this.#recent[position];
    if (recent?.name === name) return recent;
    const slot = this.slotOf(target, name);
    this.#recent[position] = slot;
    return slot;
  }

  slotOf(target: object, name: string): Slot | undefined {
    this.aim(target);
    let slot = this.#slots.get(name);
    if (!slot) {
      // The name outlasts the load, and must not keep the file's text alive.
      slot = this.#find(target, detach(name));
      if (slot && this.#slots.size < MOST_SLOTS) this.#slots.set(slot.name, slot);
    }
    return slot;
  }

  /** The slot that sets a property. */
  slotFor(target: object, property: string): Slot | undefined {
    return this.slotOf(target, this.nameOf(property));
  }

  /** What the file calls a property. */
  nameOf(property: string): string {
    return this.#names.get(property) ?? property;
  }

  /** The names that have a slot. */
  names(target: object): string[] {
    const { options, listing } = this.binding;
    const own = this.#around.object || this.#around.rest || listing ? [] : propertyNames(target);
    const aliases = typeof options.aliases === 'object' ? Object.keys(options.aliases) : [];
    const all = new Set([...this.#renamed.keys(), ...own, ...aliases, ...(options.ignore ?? [])]);
    return [...all].filter((name) => this.slotOf(target, name));
  }

  #ownSchema(property: string): $ZodType | undefined {
    const { schemas } = this.binding;
    if (Object.hasOwn(schemas, property)) return schemas[property];
    const other = this.#around.rest?.other;
    return other && '_zod' in other ? other : undefined;
  }

  #schemaOf(property: string): $ZodType | undefined {
    const { object } = this.#around;
    return this.#ownSchema(property) ?? (object && fieldOf(object, property));
  }

  #find(target: object, name: string): Slot | undefined {
    const { options, listing } = this.binding;
    const { from, object, taken, consumed, rest } = this.#around;
    const deprecatedAs = (key: string): string | undefined =>
      options.deprecated && Object.hasOwn(options.deprecated, key) ? options.deprecated[key] : undefined;
    const blank: Slot = {
      name,
      property: undefined,
      setter: undefined,
      within: rest?.property,
      conversion: conversionTo('string'),
      schema: undefined,
      check: undefined,
      secret: false,
      deprecated: deprecatedAs(name),
      isPlain: false,
    };
    if (options.ignore?.includes(name) || consumed?.has(name)) return blank;

    const property =
      aliasOf(options, name) ?? this.#renamed.get(name) ?? (this.nameOf(name) === name ? name : undefined);
    if (
      property === undefined ||
      (RESERVED.test(property) && !this.#names.has(property)) ||
      options.exclude?.includes(property)
    )
      return undefined;
    const own = this.#ownSchema(property);
    const schema = this.#schemaOf(property);
    const meta = schema && metaOf(schema);
    const isPinnedElsewhere = meta?.as !== undefined && meta.as !== from && from !== 'text';
    if (isPinnedElsewhere || (!own && taken?.has(property))) return undefined;

    const found = object || rest ? undefined : findProperty(target, property);
    let conversion: Conversion | undefined;
    if (schema) conversion = conversionOf(schema);
    else if (rest) conversion = rest.other as Conversion | undefined;
    else
      conversion = listing ? listing.find(this.nameOf(property))?.conversion : found?.kind && conversionTo(found.kind);
    if (!conversion) return undefined;
    const secret = meta?.secret === true;
    const deprecated = blank.deprecated ?? meta?.deprecated;
    return {
      ...blank,
      property,
      setter: found?.setter,
      conversion,
      schema,
      check: own && Check.of(own),
      secret,
      deprecated,
      isPlain: property === name && !name.includes(':') && !secret && deprecated === undefined,
    };
  }

  /** What the compiler checks for TypeScript users. */
  #verify(target: object): void {
    const { schemas, options, listing } = this.binding;
    const { object, rest } = this.#around;
    if (rest) return;
    const aliased = typeof options.aliases === 'object' ? Object.values(options.aliases) : [];
    for (const property of [...Object.keys(schemas), ...aliased, ...(options.required ?? [])]) {
      if (object ? fieldOf(object, property) : listing?.find(this.nameOf(property)) || findProperty(target, property))
        continue;
      throw object ? new Error(`the schema has no field "${property}"`) : undeclared(target, property);
    }
  }
}

/** The error for a property that an instance does not have, or that cannot be set. */
export function undeclared(target: object, property: string): Error {
  if (property in target) return new Error(`"${property}" of ${classNameOf(target)} cannot be set`);
  const error = noSuchMember(target, 'property', property);
  if (!error.message.endsWith('?'))
    error.message += '; if the class declares it, give it an initial value, be it undefined';
  return error;
}
