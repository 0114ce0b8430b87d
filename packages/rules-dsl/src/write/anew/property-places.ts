// How each property of an object stands in its element: the mapping, read from the value's side.
import type { Scope } from '../../mapping/lookup.js';
import {
  type Field,
  knownCasesOf,
  type Link,
  type Mapping,
  otherField,
  type Place,
  propertiesOf,
} from '../../mapping/mapping.js';
import type { Schema } from '../../schemas/schema.js';
import { Literal } from '../values/members.js';

/** A child element, by the name that the tree has for it. */
export type Child = readonly [key: string, mapping: Mapping];

interface Route {
  /** The wrappers and groups that it is within. */
  readonly via: readonly Child[];
  /** The mapping of the innermost of those, or of the object's own element. */
  readonly within: Mapping;
}

/** As a single value. */
export interface FieldWay extends Route {
  readonly field: Field;
  readonly place: Place;
}

/** As child elements. */
export interface ChildWay extends Route {
  readonly key: string;
  readonly child: Mapping;
  readonly link: Link;
}

export type Way = FieldWay | ChildWay;

export const isFieldWay = (way: Way): way is FieldWay => 'field' in way;
export const isChildWay = (way: Way): way is ChildWay => 'child' in way;

/** The schema that says what a property is when the file lacks it. One that a catchall takes has none. */
export function schemaOf(way: Way | undefined): Schema | undefined {
  if (!way) return undefined;
  const { input } = way.within;
  if (isChildWay(way)) return way.link.member === '*' ? undefined : input?.field(way.link.member);
  return input?.catchall && !input.fields?.has(way.field.property as string) ? undefined : way.field.schema;
}

/** The mappings that an element may come to. */
export function leavesOf(mapping: Mapping, seen: Set<Mapping> = new Set()): Mapping[] {
  if (seen.size === seen.add(mapping).size) return [];
  return mapping.choice ? mapping.choice.cases().flatMap((each) => leavesOf(each, seen)) : [mapping];
}

/** A class says what it takes by the values of an instance, and a literal in place of one says nothing. */
export const instanceFor = (mapping: Mapping, object: object): object =>
  (Object.values(object).some((each) => each instanceof Literal) && mapping.sample(undefined)) || object;

/** The ways of the properties of one kind of object. The first of each is the proper one. */
export class Ways {
  /** The methods that are given what the file says, of which no property is known to tell. */
  readonly methods: Set<string> = new Set();
  /** The property that takes the remaining attributes. */
  rest: { readonly property: string; find(name: string): Field | undefined } | undefined;
  readonly #mapping: Mapping;
  readonly #object: object;
  readonly #ways: Map<string, Way[]> = new Map();

  constructor(mapping: Mapping, object: object, scope: Scope | undefined) {
    this.#mapping = mapping;
    this.#object = instanceFor(mapping, object);
    this.#read({ via: [], within: mapping });
    for (let at = scope; at; at = at.outer)
      for (const [key, child] of at.children)
        if (/^\*\/[^/]*$/.test(key)) this.#addChild({ via: [], within: mapping }, key, child);
  }

  get properties(): string[] {
    return [...this.#ways.keys()];
  }

  /** Its properties, and then the other ones of an object. */
  propertiesWith(keys: readonly string[]): string[] {
    const { properties } = this;
    for (const key of keys) if (!this.#ways.has(key)) properties.push(key);
    return properties;
  }

  of(property: string): readonly Way[] {
    const known = this.#ways.get(property);
    if (known) return known;
    const [mapping, object] = [this.#mapping, this.#object];
    const route = { via: [], within: mapping };
    if (!mapping.input?.catchall || mapping.input.fields?.has(property)) return [];
    const child = mapping.children.get('?');
    const link = child?.links[0];
    if (child && link?.member === '*') return [{ ...route, key: property, child, link }];
    return mapping.fields.flatMap((fields) => {
      const field = otherField(fields, object) && fields.find(property, object);
      return field?.property === property ? [{ ...route, field, place: fields.place }] : [];
    });
  }

  #add(property: string, way: Way): void {
    const ways = this.#ways.get(property) ?? [];
    const isOld = (each: Way): boolean => isFieldWay(each) && each.field.deprecated !== undefined;
    const at = isOld(way) ? -1 : ways.findIndex(isOld);
    this.#ways.set(property, at < 0 ? [...ways, way] : ways.toSpliced(at, 0, way));
  }

  #read(route: Route): void {
    const { within: mapping } = route;
    const object = this.#object;
    for (const property of mapping.input?.fields?.keys() ?? [])
      if (!this.#ways.has(property)) this.#ways.set(property, []);
    for (const fields of mapping.fields) {
      const within = otherField(fields, object)?.within ?? fields.list(object)[0]?.within;
      if (within !== undefined) this.rest = { property: within, find: (name) => fields.find(name, object) };
      for (const field of within === undefined ? fields.list(object) : []) {
        // An argument of a constructor is taken to be the property of its name, which the load of the result puts to the test.
        const isArgument =
          field.property === undefined &&
          mapping.makes === 'object' &&
          !mapping.input &&
          mapping.arguments.has(field.name);
        const property = field.property ?? (isArgument && field.name in object ? field.name : undefined);
        if (property !== undefined)
          this.#add(property, { ...route, field: isArgument ? { ...field, property } : field, place: fields.place });
      }
    }
    for (const method of mapping.calls) this.methods.add(method);
    for (const [key, child] of mapping.children) this.#addChild(route, key, child);
  }

  #addChild(route: Route, key: string, child: Mapping): void {
    const isTail = key.startsWith('*/');
    const name = key.replace(/^\*\//, '');
    if (name.includes('/') || route.via.some(([, each]) => each === child)) return;
    const [own = child] =
      child.links.length > 0
        ? []
        : knownCasesOf(child).filter(({ links, wraps }) => links.length > 0 || wraps !== undefined);
    if (own.makes === 'nothing') {
      if (!isTail) this.#read({ via: [...route.via, [name, own]], within: own });
      return;
    }
    const links = own.links.filter(({ on, member }) => on === 'parent' && member !== '*');
    const named = links.flatMap((link) =>
      propertiesOf(link)
        .slice(0, 1)
        .map((property) => ({ link, property })),
    );
    const [first] = named.filter(({ link, property }) => link.kind === 'property' || this.#has(property));
    if (first && (!isTail || this.#has(first.property)))
      this.#add(first.property, { ...route, key: name, child, link: first.link });
    else if (links[0] && (!isTail || links[0].member in this.#object)) this.methods.add(links[0].member);
  }

  #has(property: string): boolean {
    return this.#mapping.input
      ? this.#mapping.input.fields?.has(property) === true
      : property in this.#object || `get${property.replace(/^./, (first) => first.toUpperCase())}` in this.#object;
  }
}
