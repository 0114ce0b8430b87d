import type { $ZodType } from 'zod/v4/core';
import { RuleError } from '../core.js';
import { isAnyElement } from './built-in/any-element.js';
import { faultOfReference } from './built-in/ref.js';
import { type CollectionKind, emptyCollection } from './collections.js';
import { type Conversion, conversionOf, ownMessage } from './conversion/conversion.js';
import { type Meta, metaOf } from './meta.js';
import { faultOfMeta } from './meta-faults.js';
import { Parser } from './running/parser.js';
import {
  coreOf,
  definitionOf,
  expectsAbsence,
  isComposite,
  isLooseRecord,
  isOptional,
  isPreprocess,
  isZod,
  layersOf,
  optionsOf,
  reshapes,
  runs,
  takesNull,
  UNTAGGED,
} from './unwrap.js';
import { requireKnownZod } from './zod/assumptions.js';
import { selectorsOf } from './zod/internals.js';

/** A list or a record. */
export interface Collection {
  readonly kind: CollectionKind;
  readonly item: Schema;
  /** Set for a record or a map. */
  readonly key: Schema | undefined;
  /** Set if an item whose key does not fit is passed on as it is. */
  readonly isLoose?: boolean;
}

const schemas: WeakMap<$ZodType, Schema> = new WeakMap();

/** Gives a zod schema back if it is one. */
export function requireZod(given: unknown, of: string): $ZodType {
  requireKnownZod();
  if (!isZod(given)) throw new Error(`${of} takes a zod 4 schema`);
  return given;
}

/**
 * What a zod schema takes, read once. Nothing outside this folder looks into zod's own objects.
 * Its parts are read when they are first asked for, since a schema may contain itself.
 */
export class Schema {
  /** zod's name for the input, such as `string` or `object`. */
  readonly kind: string;
  readonly meta: Meta;
  /** Whether it gives a value where there is none. */
  readonly hasDefault: boolean;
  /** Whether the output may have another form than the input. */
  readonly reshapes: boolean;
  /** The two wrappers that have a use for a value which the schema within them refuses. */
  readonly hasCatch: boolean;
  readonly hasPreprocess: boolean;
  /** Whether its input is an object or a collection. Under a `preprocess` it has a conversion too. */
  readonly isComposite: boolean;
  /** Whether it is a `z.lazy`, as each option of `choice()` is. */
  readonly isLazy: boolean;
  /** Whether it takes an element whole. */
  readonly isElement: boolean;
  /** The field that tells a union's options apart, if it has one. */
  readonly discriminator: string | undefined;
  /** How text becomes its input, unless that is no single value. */
  readonly conversion: Conversion | undefined;
  readonly #zod: $ZodType;
  readonly #core: $ZodType;
  #fields: ReadonlyMap<string, Schema> | undefined;
  #collection: Collection | undefined;
  #parser: Parser | undefined;
  #isNullable: boolean | undefined;

  private constructor(zod: $ZodType) {
    requireKnownZod();
    const layers = layersOf(zod);
    this.#zod = zod;
    this.#core = layers.at(-1) as $ZodType;
    this.kind = this.#core._zod.def.type;
    this.meta = metaOf(layers);
    this.hasDefault = layers.some((layer) => /^(?:default|prefault)$/.test(definitionOf(layer).type));
    this.reshapes = layers.some(reshapes);
    this.hasCatch = layers.some((layer) => definitionOf(layer).type === 'catch');
    this.hasPreprocess = layers.some(isPreprocess);
    this.isComposite = isComposite(zod) && this.meta.separator === undefined;
    this.isLazy = definitionOf(zod).type === 'lazy';
    this.isElement = isAnyElement(zod);
    this.discriminator = Reflect.get(this.#core._zod.def, 'discriminator');
    this.conversion = conversionOf(zod);
  }

  static of(zod: $ZodType): Schema {
    let schema = schemas.get(zod);
    if (!schema) {
      schema = new Schema(zod);
      schemas.set(zod, schema);
    }
    return schema;
  }

  static #ofField(zod: $ZodType, of: string): Schema {
    const fault = faultOfReference(zod);
    if (fault) throw new RuleError(`The schema of ${of} cannot be mapped. ${fault}`);
    return Schema.of(zod);
  }

  /** The schema that a user gave for a single value. Throws for anything else. */
  static ofSingle(given: unknown, of: string): Schema {
    const schema = Schema.#ofField(requireZod(given, of), of);
    const fault = faultOfMeta(schema);
    if (fault) throw new Error(`The schema of ${of} cannot be mapped: ${fault}`);
    if (schema.conversion) return schema;
    if (schema.isElement) throw new Error(`The schema of ${of} is for a whole element: use raw()`);
    throw new Error(`The schema of ${of} is for ${schema.kind}, which text cannot become: use z.string().transform(…)`);
  }

  /** The schema without what is wrapped around it. */
  get core(): Schema {
    return Schema.of(this.#core);
  }

  /** The field that gets the name of its element, or of each of its items' elements. */
  get tag(): string | undefined {
    return this.meta.tag ?? (this.collection?.key ? undefined : this.collection?.item.meta.tag);
  }

  /** The namespaces of the names that it takes, if it is for those that no field has. */
  get wildcard(): Meta['wildcard'] {
    return this.meta.wildcard ?? (this.collection?.item.isElement ? this.collection.item.meta.wildcard : undefined);
  }

  /** Whether an empty text stands for no value, and not for an empty one. */
  get expectsAbsence(): boolean {
    return expectsAbsence(this.#zod);
  }

  /** What makes its input where the file has nothing for it: an empty list or record, or a flag's `false`. A `preprocess` is first given nothing. */
  get whenAbsent(): (() => unknown) | undefined {
    if (this.expectsAbsence || (this.isOptional && this.hasPreprocess)) return undefined;
    const kind = this.collection?.kind;
    if (kind) return () => emptyCollection(kind);
    return this.meta.flag ? () => false : undefined;
  }

  /** Whether it takes `null`. */
  get isNullable(): boolean {
    this.#isNullable ??= takesNull(this.#zod);
    return this.#isNullable;
  }

  /** Whether anything may stand for it, or nothing. */
  get isLenient(): boolean {
    return this.hasCatch || this.hasPreprocess;
  }

  /** Whether the value may be left out. */
  get isOptional(): boolean {
    return isOptional(this.#zod);
  }

  get parser(): Parser {
    this.#parser ??= Parser.of(this.#zod);
    return this.#parser;
  }

  /** Set if the input is an object. */
  get fields(): ReadonlyMap<string, Schema> | undefined {
    const definition = definitionOf(this.#core);
    if (definition.type === 'object')
      this.#fields ??= new Map(
        Object.entries(definition.shape).map(([name, field]) => [name, Schema.#ofField(field, `the field "${name}"`)]),
      );
    return this.#fields;
  }

  /** The schema for an object's other fields. */
  get catchall(): Schema | undefined {
    const definition = definitionOf(this.#core);
    const catchall = definition.type === 'object' ? definition.catchall : undefined;
    return catchall && definitionOf(catchall).type !== 'never' ? Schema.of(catchall) : undefined;
  }

  /** Set if the input is a list or a record. */
  get collection(): Collection | undefined {
    const definition = definitionOf(this.#core);
    if (definition.type === 'array')
      this.#collection ??= { kind: 'array', item: Schema.of(definition.element), key: undefined };
    else if (definition.type === 'set' || definition.type === 'record' || definition.type === 'map') {
      this.#collection ??= {
        kind: definition.type,
        item: Schema.of(definition.valueType),
        key: definition.type === 'set' ? undefined : Schema.of(definition.keyType),
        isLoose: isLooseRecord(this.#core),
      };
    }
    return this.#collection;
  }

  /** The options of a union, or the two sides of an intersection. */
  get options(): Schema[] {
    const definition = definitionOf(this.#core);
    const options = definition.type === 'intersection' ? [definition.left, definition.right] : optionsOf(this.#core);
    return options.map(Schema.of);
  }

  /** The schema of a field, or of any other that the object takes. */
  field(name: string): Schema | undefined {
    return this.fields?.get(name) ?? this.catchall;
  }

  /** The values of a field that select this option of a discriminated union. `undefined` is one if it may be left out. */
  selectors(field: string): ReadonlySet<unknown> {
    return selectorsOf(this.#core, field);
  }

  /** The option of a union that runs a schema. */
  optionWith(inner: Schema | undefined): Schema | undefined {
    return inner && this.options.find((option) => option.runs(inner));
  }

  /** The option of a discriminated union that a value selects. */
  optionFor(value: unknown): Schema | undefined {
    const field = this.discriminator;
    if (field === undefined) return undefined;
    const selector: unknown = Reflect.get(Object(value), field);
    return this.options.find((option) => option.selectors(field).has(selector));
  }

  /** The user's own message for a text that selects no option of this union. */
  messageForNoOption(text: string): string | undefined {
    return ownMessage(this.#core, { kinds: [] }, text);
  }

  /** For the other files of this folder. */
  static zodOf(schema: Schema): $ZodType {
    return schema.#zod;
  }

  /** Whether running this schema runs another. */
  runs(inner: Schema): boolean {
    return runs(this.#zod, inner.#zod);
  }

  /** Whether its objects are among those of another schema, however either is wrapped. */
  makesSameAs(other: Schema): boolean {
    const untagged = UNTAGGED.get(this.#core);
    return (
      (untagged !== undefined && Schema.of(untagged).makesSameAs(other)) ||
      runs(this.#zod, other.#core) ||
      runs(other.#zod, this.#core) ||
      optionsOf(coreOf(other.#zod)).some((option) => this.makesSameAs(Schema.of(option)))
    );
  }

  /** Whether one of its own layers or checks is `source`, which raised an issue. */
  owns(source: unknown): boolean {
    return layersOf(this.#zod)
      .flatMap((layer): ($ZodType | undefined)[] => [
        layer,
        Reflect.get(layer._zod.def, 'in'),
        Reflect.get(layer._zod.def, 'out'),
      ])
      .some((layer) => layer === source || layer?._zod.def.checks?.some((check) => check === source));
  }
}
