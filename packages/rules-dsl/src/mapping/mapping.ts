// The mapping: what one element takes, and where each part goes. Steps write it, and every other feature reads it.
import { type AnyClass, propertiesSetBy, type Severity } from '../core.js';
import type { Reference } from '../schemas/built-in/ref.js';
import type { CollectionKind } from '../schemas/collections.js';
import { type Conversion, conversionTo } from '../schemas/conversion/conversion.js';
import type { Merge, PairNames, Wildcard } from '../schemas/meta.js';
import type { Parser } from '../schemas/running/parser.js';
import type { Schema } from '../schemas/schema.js';
import type { Names } from './names/names.js';

/** Where a single value stands: in an attribute, a child element, a name/value element, or the element's own text. */
export type Place = 'attribute' | 'element' | 'pair' | 'text';

/** The two places that a single value may choose between. */
export type ValuePlace = 'attribute' | 'element';

/** One single value that an element takes. */
export interface Field {
  /** As the tree spells it, with the tree's prefix for its namespace. */
  readonly name: string;
  /** The property that it sets. There is none for an argument, a key, or a name that is only accepted. */
  readonly property: string | undefined;
  /** The method that sets `property`. */
  readonly setter: string | undefined;
  /** The Map or Record that `property` is a key of. */
  readonly within: string | undefined;
  readonly conversion: Conversion;
  readonly schema: Schema | undefined;
  /** What checks the value as it is read. There is none where the schema of the whole object will. */
  readonly parser: Parser | undefined;
  readonly isRequired: boolean;
  /** What a mark says. Without one, the name decides. */
  readonly isSecret: boolean | undefined;
  /** What to write instead. */
  readonly deprecated: string | undefined;
}

/**
 * The fields that one step gives an element. They are asked for by name, since a class says what it takes only through
 * an instance, and a function of aliases cannot be listed. Without an `object`, the answer is what the rules alone say.
 */
export interface Fields {
  readonly place: Place;
  find(name: string, object: object | undefined): Field | undefined;
  list(object: object | undefined): Field[];
  /** The property that a name is meant for, whether or not the object has it. */
  propertyOf(name: string): string | undefined;
}

/** What declares the properties of an object: its class, its schema, or its decorators. */
export interface Declarations {
  /** The names in the file by property, as far as they are known without an instance. */
  readonly names: ReadonlyMap<string, string>;
  /** More names, which an instance shows. */
  namesOf(object: object): string[];
  find(property: string, object: object | undefined): Declared | undefined;
  /** The error for a rule that needs a property which `find` does not give. */
  lacks(property: string, object: object): Error;
}

/** One declared property. */
export interface Declared {
  readonly schema?: Schema | undefined;
  /** Unless a schema says. There is none if the property holds an object. */
  readonly conversion?: Conversion | undefined;
  readonly setter?: string | undefined;
  /** Whether another instance declares the same, where they may differ. */
  readonly isSameIn?: ((object: object) => boolean) | undefined;
}

/** One way in which an element's value is handed on. */
export interface Link {
  /** Whose member it uses. The child's own method is given the parent. */
  readonly on: 'parent' | 'root' | 'child';
  /** `*` is the property of the element's own name. */
  readonly member: string;
  readonly kind: 'property' | 'method';
  /** The attribute or child element that holds the value's key, or `*` for the element's own name. */
  readonly key?: string | undefined;
  /** Where a new element gets its key, if the rules say. A load takes it from either place. */
  readonly keyPlace?: ValuePlace | undefined;
  /** What the property is known to be for, although the instance may not show that it exists. */
  readonly holds?: 'one' | CollectionKind | undefined;
}

/** The attributes and child elements that may pick a case. The first of each has the proper name. */
export interface Selector {
  readonly attributes: readonly string[];
  readonly elements: readonly string[];
  /** Set if what they say is a name with a prefix. */
  readonly isQualified?: boolean;
}

/** The texts between the elements of a list, which are items of it too. */
export interface TextItems {
  readonly property: string;
  /** What a mark says of the texts. */
  readonly isSecret: boolean | undefined;
  itemOf(text: unknown): object;
  /** There is none for an item that is an element. */
  textOf(item: unknown): unknown;
}

/** An element that stands for one of several mappings. */
export interface Choice {
  /** The attribute that picks one, with the values that are known. */
  readonly selector?: Field | undefined;
  /** The child element that does so. */
  readonly selectorElement?: Field | undefined;
  /** All the names under which the file may say which case it means. */
  readonly names?: Selector;
  /** The case for what it says, or for saying nothing. */
  caseFor?(said: string | undefined): Mapping | undefined;
  /** Set if there may be more than `cases` gives. */
  readonly isOpen?: boolean;
  /** Set if the cases cannot be asked for while the rules are still being defined. */
  readonly isLazy?: boolean;
  /** Is the same for lazy choices that hold the same. */
  readonly likeness?: object | undefined;
  cases(): Mapping[];
}

/** A mapping while the steps write it. */
export interface Draft {
  readonly names: Names;
  /** The tree's option: whether an empty value counts as not given. */
  readonly isEmptyAbsent: boolean;
  /** The tree's option: the place of a single value that could stand in either. The fields already follow it. */
  readonly as: ValuePlace | undefined;
  /** What the element stands for. A `part` gives a property or an argument to the element around it. */
  makes: 'object' | 'text' | 'content' | 'part' | 'choice' | 'nothing';
  choice: Choice | undefined;
  /** The schema that gives the element's final value. */
  schema: Schema | undefined;
  /** Set if the schema of the object around it runs `schema`, which then must not run here too. */
  isParsedByParent: boolean;
  /** What stands around `schema` that has a use for a value which it refuses. Of the two, a `catch` counts. */
  leniency: 'catch' | 'preprocess' | undefined;
  /** The schema whose input is filled here, by this element and those within it. */
  input: Schema | undefined;
  declarations: Declarations;
  readonly fields: Fields[];
  /** The attributes that are arguments, and so set no property. */
  readonly arguments: Set<string>;
  /** The methods that are called on the object at the end tag. */
  readonly calls: string[];
  readonly links: Link[];
  /** Set if the value needs no link: the user says so, or their code is in a position to keep it. */
  mayBeKept: boolean;
  /** The classes of the objects around the element that the user's code gets here. `Object` stands for all. */
  readonly reaches: AnyClass[];
  /** The list that the element wraps. */
  wraps: string | undefined;
  /** Where rules that cannot be looked into may take anything. */
  readonly anything: Set<Place>;
  /** What a mark says of all within the element. */
  isSecret: boolean | undefined;
  /** What becomes of unknown names in the element and all within it, if that is not as around it. */
  unknown: Severity | 'ignore' | undefined;
  /** The names that are accepted and skipped, of attributes, child elements and pairs. */
  readonly ignored: Set<string>;
  /** Set if `xsi:nil` makes the element's value `null`. */
  isNillable: boolean;
  /** The property that gets the element's name. */
  tag: string | undefined;
  /** Set if the children must come in the order of the fields of `input`. */
  isOrdered: boolean;
  /** For the key `?`, if it takes the elements of some namespaces whatever their names. */
  wildcard: Wildcard | undefined;
  /** The namespaces of the other attributes that it takes. */
  attributeWildcard: Wildcard | undefined;
  textItems: TextItems | undefined;
  /** Throws for a mistake in the rules that shows only once the children are known. */
  verify: (() => void) | undefined;
  /** The name/value elements that the fields of the place `pair` stand in. */
  pairs: Required<PairNames> | undefined;
  /** The child elements whose text is the element's key, its single value or what picks its case. */
  readonly childTexts: Set<string>;
  /** What a later layer does to the element, if the node says. */
  merge: Merge | undefined;
  /** Set if the text is read. */
  takesText: boolean;
  /** The attributes that name the element's class, where there is no `choice` to list the classes. */
  classAttributes: readonly string[];
  /** The attribute or child element that may hold a text node's value instead. */
  textAttribute: string | undefined;
  /** An object like the one that the element fills, for what only an instance can tell. */
  sample(around: object | undefined): object | undefined;
  /** The mapping with what an instance adds. */
  forObject: ((object: object) => Mapping) | undefined;
  /** The child elements by key: a name, `?`, or a tail pattern. They are worked out when first asked for. */
  readonly children: ReadonlyMap<string, Mapping>;
}

export type Mapping = Readonly<Draft>;

/** A field that takes what its schema does, or else text. */
export function fieldOf(name: string, schema: Schema | undefined, more: Partial<Field> = {}): Field {
  return {
    name,
    property: undefined,
    setter: undefined,
    within: undefined,
    conversion: schema?.conversion ?? conversionTo('string'),
    schema,
    parser: undefined,
    isRequired: false,
    isSecret: schema?.meta.secret,
    deprecated: undefined,
    ...more,
  };
}

/** Fields that are all known, and set no property. */
export function fixedFields(place: Place, ...fields: Field[]): Fields {
  return {
    place,
    find: (name) => fields.find((field) => field.name === name),
    list: () => fields,
    propertyOf: () => undefined,
  };
}

/** Whether a text counts as not given. */
export function isAbsent({ isEmptyAbsent }: Mapping, field: Field | undefined, text: string | undefined): boolean {
  const meta = field?.schema?.meta;
  return text === '' && (meta?.empty !== undefined || (isEmptyAbsent && !meta?.flag));
}

/** The place that the tree's `as` gives a value of some name. It leaves alone the attributes that XML itself defines. */
export function defaultPlace({ as, names }: Pick<Mapping, 'as' | 'names'>, name: string): ValuePlace | undefined {
  return as && !names.isBuiltIn(name) ? as : undefined;
}

/** The names of a selector that could be an attribute or a child element, each where `as` or else the tree's option puts it. */
export function selectorIn(mapping: Mapping, names: readonly string[], as?: ValuePlace): Selector {
  const outside = (place: ValuePlace): string[] =>
    names.filter((name) => (as ?? defaultPlace(mapping, name)) !== place);
  return { attributes: outside('element'), elements: outside('attribute') };
}

/** The fields that an element takes in one place. */
export function fieldsAt(mapping: Mapping, place: Place, object: object | undefined): Field[] {
  return mapping.fields.flatMap((fields) => (fields.place === place ? fields.list(object) : []));
}

/** Stands for any name that is not listed. No file can have it. */
export const OTHER_NAME: string = ' ';

/** The field for such a name, if a catch-all takes those. */
export function otherField(fields: Fields, object: object | undefined): Field | undefined {
  return fields.place === 'text' ? undefined : fields.find(OTHER_NAME, object);
}

/** What an element's own values may refer to. */
export function referencesOf({ fields }: Mapping): Reference[] {
  return fields
    .flatMap((each) => [...each.list(undefined), otherField(each, undefined)])
    .flatMap((field) => field?.conversion.reference ?? []);
}

/** The mappings that an element may come to, as far as they are known while the rules are defined. */
export function knownCasesOf(mapping: Mapping): Mapping[] {
  const { choice } = mapping;
  return [mapping, ...(choice && !choice.isLazy ? choice.cases().flatMap(knownCasesOf) : [])];
}

/** Whether the element has a value to hand on. */
export function makesValue({ makes }: Mapping): boolean {
  return makes === 'object' || makes === 'text' || makes === 'content';
}

/** The properties that a link is taken to set: `setEngine` sets `engine`. */
export function propertiesOf({ kind, member }: Link): string[] {
  return kind === 'property' ? [member] : propertiesSetBy(member);
}

/** What the parent calls the element's value: `addToken` is handed a `Token`. */
export function namesFilledBy({ links }: Mapping): string[] {
  return links
    .filter(({ on }) => on !== 'child')
    .map(({ kind, member }) => (kind === 'method' ? member.replace(/^(?:add|set|put)(?=\p{Lu})/u, '') : member));
}
