import { RuleError } from '../core.js';
import type { Schema } from '../schemas/schema.js';
import type { PropsOptions } from '../types/builders.js';
import {
  type Declarations,
  type Declared,
  defaultPlace,
  type Field,
  type Fields,
  fieldOf,
  knownCasesOf,
  type Mapping,
  OTHER_NAME,
  type Place,
  propertiesOf,
} from './mapping.js';
import { conversionIn } from './names/qualified-values.js';

/** What a user says of the properties that one step sets. */
export interface Said<Options = PropsOptions> {
  readonly schemas: ReadonlyMap<string, Schema>;
  readonly options: Options;
  /** Where neither the class nor the schema is to be asked. */
  readonly declarations?: Declarations | undefined;
  /** The only properties that it sets, where another step has the rest. */
  readonly only?: ReadonlySet<string> | undefined;
  /** Whether it takes a name at all. */
  readonly takes?: ((name: string) => boolean) | undefined;
  /** Set if no user has asked for this place, so that the tree's `as` may rule it out. */
  readonly isEither?: boolean | undefined;
}

/** A field as it was found for one class. */
interface Entry {
  readonly field: Field;
  readonly isSameIn: Declared['isSameIn'];
}

/** What no catch-all takes. */
const RESERVED: RegExp = /^(?:__proto__|constructor|xmlns)$|^(?:xmlns|xsi):/;
/** A file with endless distinct names must not grow a cache without bound. Declared names are always kept. */
const MOST_ENTRIES: number = 2000;
const NONE: ReadonlySet<string> = new Set();

const own = <T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

function aliasOf({ aliases }: PropsOptions, name: string): string | undefined {
  return typeof aliases === 'function' ? aliases(name) : own(aliases, name);
}

/** What two calls said, as one. Where both speak, the second wins. */
export function joinSaid<Options extends PropsOptions>(first: Said<Options>, second: Said<Options>): Said<Options> {
  const [a, b] = [first.options, second.options];
  const aliases =
    typeof a.aliases === 'function' || typeof b.aliases === 'function'
      ? (name: string) => aliasOf(b, name) ?? aliasOf(a, name)
      : { ...a.aliases, ...b.aliases };
  const both = (key: 'ignore' | 'exclude' | 'required'): string[] => [...(a[key] ?? []), ...(b[key] ?? [])];
  const lists = { ignore: both('ignore'), exclude: both('exclude'), required: both('required') };
  return {
    declarations: second.declarations ?? first.declarations,
    only: first.only && second.only,
    isEither: first.isEither && second.isEither,
    schemas: new Map([...first.schemas, ...second.schemas]),
    options: {
      ...a,
      ...b,
      ...lists,
      aliases,
      deprecated: { ...a.deprecated, ...b.deprecated },
      secret: { ...a.secret, ...b.secret },
    },
  };
}

/** The fields that set an object's properties from one place. It keeps what it has found for each class. */
export class PropertyFields implements Fields {
  readonly place: Place;
  readonly said: Said;
  readonly #mapping: Mapping;
  readonly #declarations: Declarations;
  readonly #within: string | undefined;
  /** The names in the file by property, and the other way round. */
  readonly #names: Map<string, string>;
  readonly #properties: Map<string, string>;
  readonly #byClass: WeakMap<object, Map<string, Entry>> = new WeakMap();
  #taken: ReadonlySet<string> | undefined;
  #prototype: object | null | undefined;
  #entries: Map<string, Entry> = new Map();
  /** The entry last seen at each attribute position. Comparing a name with it is faster than hashing the name. */
  #recent: (Entry | undefined)[] = [];

  /** With `within`, the values go under their names into the Map or Record of that property. */
  constructor(place: Place, mapping: Mapping, said: Said, within?: string) {
    this.place = place;
    this.said = said;
    this.#mapping = mapping;
    this.#declarations = said.declarations ?? mapping.declarations;
    this.#within = within;
    this.#names = new Map(this.#declarations.names);
    for (const [property, { meta }] of said.schemas)
      this.#names.set(property, meta.name ?? this.#names.get(property) ?? mapping.names.spell(property));
    this.#names.delete('__proto__');
    // An attribute and an element may have one name.
    const schemaOf = (property: string): Schema | undefined =>
      said.schemas.get(property) ?? mapping.input?.field(property);
    const isHere = ([property, name]: [string, string]): boolean => {
      const schema = schemaOf(property);
      return (!schema || schema.conversion !== undefined) && this.#mayStandHere(name, schema);
    };
    // The last of one name wins, and that must not be an object or a list that a `preprocess` lets take a text too.
    const rank = ([property]: [string, string]): number => (mapping.input?.field(property)?.isComposite ? 0 : 1);
    const here = [...this.#names].filter(isHere).sort((a, b) => rank(a) - rank(b));
    const spell = (name: string): string => (place === 'attribute' ? mapping.names.canonical(name) : name);
    this.#properties = new Map(here.map(([property, name]) => [spell(name), property]));
    for (const [property, name] of here) {
      const schema = schemaOf(property);
      if (mapping.names.naming && !schema?.isComposite) this.#enter(spell(name), property);
      for (const alias of schema?.meta.aliases ?? []) this.#enter(spell(alias), property);
    }
  }

  /** What the file calls a property. */
  nameOf(property: string): string {
    return this.#names.get(property) ?? property;
  }

  propertyOf(name: string): string | undefined {
    return this.#isOnlyAccepted(name) ? undefined : this.#propertyOf(name);
  }

  find(name: string, object: object | undefined): Field | undefined {
    if (!object) return this.#entryFor(name, undefined)?.field;
    this.aim(object);
    return this.#known(name, object)?.field;
  }

  list(object: object | undefined): Field[] {
    if (object && this.#mapping.names.naming) this.aim(object);
    return this.#candidates(object).flatMap((name) => (this.#isArgument(name) ? [] : (this.find(name, object) ?? [])));
  }

  /** The names that may have a field, as far as that is known before the element's children are. */
  names(): string[] {
    return this.#candidates(undefined).filter((name) => this.#entryFor(name, undefined, NONE));
  }

  /** Makes `object` the one that `findAt` is asked about. Throws if it lacks a property that the rules name. */
  aim(object: object): void {
    const prototype: object | null = Object.getPrototypeOf(object);
    // Plain objects from a factory share a prototype without sharing their fields.
    const isUnlike = (prototype === Object.prototype || !prototype) && !this.#mapping.input;
    if (isUnlike) this.#meet(object);
    if (prototype === this.#prototype) return;
    let entries = this.#byClass.get(prototype ?? Object.prototype);
    if (!entries) {
      this.#meet(object);
      entries = new Map();
      this.#byClass.set(prototype ?? Object.prototype, entries);
    }
    this.#prototype = prototype;
    this.#entries = entries;
    this.#recent = [];
  }

  /** Like `find` after `aim`, for the attribute at a position. */
  findAt(name: string, object: object, position: number): Field | undefined {
    let entry = this.#recent[position];
    if (entry?.field.name !== name || entry.isSameIn?.(object) === false) {
      entry = this.#known(name, object);
      this.#recent[position] = entry;
    }
    return entry?.field;
  }

  /** The field for a property, whatever its name and place. */
  forProperty(property: string, object: object | undefined): Field | undefined {
    if (!object) return this.#describe(property, property, undefined)?.field;
    this.aim(object);
    let entry = this.#entries.get(property);
    if (!entry || entry.isSameIn?.(object) === false) entry = this.#describe(property, property, object);
    if (entry) this.#entries.set(property, entry);
    return entry?.field;
  }

  #candidates(object: object | undefined): string[] {
    const { aliases, ignore = [], secret = {} } = this.said.options;
    const names = new Set([
      ...this.#properties.keys(),
      ...(object ? this.#declarations.namesOf(object).map((property) => this.nameOf(property)) : []),
      ...(typeof aliases === 'object' ? Object.keys(aliases) : []),
      ...ignore,
      ...Object.keys(secret).map((property) => this.nameOf(property)),
    ]);
    return [...names];
  }

  #known(name: string, object: object): Entry | undefined {
    const known = this.#entries.get(name);
    if (known && known.isSameIn?.(object) !== false) return known;
    // The name outlasts the load, and a slice would keep the file's text alive.
    const entry = this.#entryFor([...name].join(''), object);
    const isDeclared = this.#properties.has(name) || (entry?.isSameIn !== undefined && entry.field.property === name);
    if (entry && (isDeclared || this.#entries.size < MOST_ENTRIES)) this.#entries.set(entry.field.name, entry);
    return entry;
  }

  #takenNow(): ReadonlySet<string> {
    this.#taken ??= this.#within === undefined ? new Set(takenIn(this.#mapping)) : NONE;
    return this.#taken;
  }

  #isArgument(name: string): boolean {
    return this.place === 'attribute' && this.#within === undefined && this.#mapping.arguments.has(name);
  }

  #mayStandHere(name: string, schema: Schema | undefined): boolean {
    const pinned = schema?.meta.as ?? (this.said.isEither ? defaultPlace(this.#mapping, name) : undefined);
    return pinned === undefined || pinned === this.place;
  }

  #isOnlyAccepted(name: string): boolean {
    const isIgnored = this.said.options.ignore?.includes(name) && this.#mayStandHere(name, undefined);
    return isIgnored || this.#mapping.ignored.has(name) || this.#isArgument(name);
  }

  #propertyOf(name: string): string | undefined {
    const { options, takes } = this.said;
    if (name !== OTHER_NAME && takes?.(name) === false) return undefined;
    const property =
      aliasOf(options, name) ?? this.#properties.get(name) ?? (this.nameOf(name) === name ? name : undefined);
    if (property === undefined || options.exclude?.includes(property) || this.said.only?.has(property) === false)
      return undefined;
    return RESERVED.test(property) && !this.#names.has(property) ? undefined : property;
  }

  #entryFor(
    name: string,
    object: object | undefined,
    taken: ReadonlySet<string> = this.#takenNow(),
  ): Entry | undefined {
    const deprecated = own(this.said.options.deprecated, name);
    if (this.#isOnlyAccepted(name)) return { field: fieldOf(name, undefined, { deprecated }), isSameIn: undefined };
    const property = this.#propertyOf(name);
    if (property === undefined) return undefined;
    // A `preprocess` may be meant for a text, although its schema is that of an element.
    const takesText = this.said.schemas.has(property) || this.#mapping.input?.field(property)?.hasPreprocess;
    if (taken.has(property) && !takesText) return undefined;
    const entry = this.#describe(name, property, object);
    return this.#mayStandHere(name, entry?.field.schema) ? entry : undefined;
  }

  #describe(name: string, property: string, object: object | undefined): Entry | undefined {
    const { schemas, options } = this.said;
    const declared = this.#declarations.find(property, object);
    const given = schemas.get(property);
    const schema = given ?? declared?.schema;
    const conversion = schema ? schema.conversion : declared?.conversion;
    if (!conversion) return undefined;
    const isInput = this.#within === undefined && this.#mapping.input !== undefined;
    const field = fieldOf(name, schema, {
      property,
      setter: declared?.setter,
      within: this.#within,
      conversion: conversionIn(this.#mapping.names, schema, conversion),
      parser: given || !isInput ? schema?.parser : undefined,
      isRequired:
        options.required?.includes(property) || (isInput && schema?.isOptional === false && !schema.whenAbsent),
      isSecret: own(options.secret, property) ?? schema?.meta.secret,
      deprecated: own(options.deprecated, name) ?? schema?.meta.deprecated,
    });
    return { field, isSameIn: given ? undefined : declared?.isSameIn };
  }

  #enter(name: string, property: string): void {
    const other = this.#properties.get(name) ?? property;
    if (other !== property) throw new RuleError(`the fields "${other}" and "${property}" are both written "${name}"`);
    this.#properties.set(name, property);
  }

  /** Only an instance shows the properties of a class, whose names a `naming` may change. */
  #meet(object: object): void {
    const { names } = this.#mapping;
    for (const property of names.naming ? this.#declarations.namesOf(object) : []) {
      if (this.#names.has(property) || RESERVED.test(property)) continue;
      this.#enter(names.spell(property), property);
      this.#names.set(property, names.spell(property));
    }
    this.#verify(object);
  }

  /** What the compiler checks for TypeScript users. */
  #verify(object: object): void {
    if (this.#within !== undefined) return;
    const { schemas, options } = this.said;
    const aliased = typeof options.aliases === 'object' ? Object.values(options.aliases) : [];
    for (const property of [
      ...schemas.keys(),
      ...aliased,
      ...(options.required ?? []),
      ...Object.keys(options.secret ?? {}),
    ])
      if (!this.#declarations.find(property, object)) throw this.#declarations.lacks(property, object);
  }
}

/** The properties that hold an element's children, its parent, its name or its text, which no other field may overwrite. */
function takenIn(mapping: Mapping): string[] {
  const ofChildren = (parent: Mapping): string[] =>
    [...parent.children.values()].flatMap(knownCasesOf).flatMap((child) => {
      if (child.makes === 'nothing') return ofChildren(child);
      return child.makes === 'text' ? [] : child.links.filter(({ on }) => on === 'parent').flatMap(propertiesOf);
    });
  return [
    ...ofChildren(mapping),
    ...(mapping.tag === undefined ? [] : [mapping.tag]),
    ...mapping.links.filter(({ on }) => on === 'child').flatMap(propertiesOf),
    ...mapping.fields.flatMap((fields) => (fields.place === 'text' ? (fields.propertyOf('') ?? []) : [])),
  ];
}
