// What the type of an element comes to, with all that its wildcards and substitutes bring.
import { nameIn } from '../../../mapping/names/names.js';
import { admits } from '../../../mapping/names/wildcard.js';
import { keyOf, XML, type XsdNode } from '../read/node.js';
import type { SchemaSet } from '../read/schema-set.js';
import type { Attribute, ComplexType, SimpleType } from '../types/model.js';
import { Substitutes } from '../types/substitutes.js';
import { ANY_TYPE, STRING, type Types } from '../types/types.js';
import { type Children, childrenOf } from './children.js';
import type { Prefixes } from './prefixes.js';

export class ElementTypes {
  readonly #set: SchemaSet;
  readonly #types: Types;
  readonly #substitutes: Substitutes;
  readonly #prefixes: Prefixes;
  readonly #children: Map<ComplexType, Children> = new Map();

  constructor(set: SchemaSet, types: Types, prefixes: Prefixes) {
    this.#set = set;
    this.#types = types;
    this.#substitutes = new Substitutes(set, types);
    this.#prefixes = prefixes;
  }

  childrenOf(type: ComplexType): Children {
    const children = this.#children.get(type) ?? childrenOf(type, this.#set, this.#substitutes, this.#prefixes);
    this.#children.set(type, children);
    return children;
  }

  /** Its own, and the declared ones that its wildcard takes. */
  attributesOf({ attributes, otherAttributes: others }: ComplexType): Attribute[] {
    const known = !others || others.process === 'skip' ? [] : this.#set.globals('attribute');
    const more = known.filter(
      ({ name }) => name.uri !== XML && !attributes.has(keyOf(name)) && others && admits(others.namespaces, name.uri),
    );
    return [...attributes.values(), ...more.flatMap((node) => this.#types.attribute(node) ?? [])];
  }

  hasAttributes(type: ComplexType): boolean {
    return this.attributesOf(type).length > 0 || (type.otherAttributes?.process ?? 'strict') !== 'strict';
  }

  /** The type of its text, if it has no children. */
  textOf(type: ComplexType): SimpleType | undefined {
    return type.text ?? (type.isMixed && this.childrenOf(type).slots.length === 0 ? STRING : undefined);
  }

  /** The complex types that an element can have, or else the simple type that says all. */
  typesOf(declaration: XsdNode): { simple?: SimpleType | undefined; own?: ComplexType; derived: ComplexType[] } {
    const own = this.#types.ofDeclaration(declaration);
    if (own.kind === 'simple') return { simple: own, derived: [] };
    const derived = this.#substitutes.ofType(declaration, own);
    const simple = own === ANY_TYPE || derived.length > 0 || this.hasAttributes(own) ? undefined : this.textOf(own);
    return simple ? { simple, derived } : { own, derived };
  }

  /** The keys that the objects of some types may have, for a tag to keep clear of. */
  namesIn(types: readonly ComplexType[]): Set<string> {
    return new Set(
      types.flatMap((type) => {
        const { slots, heads } = this.childrenOf(type);
        const own = slots.map(
          ({ names }) => (names.length > 1 ? heads.get(names.join()) : nameIn(names[0] as string)) ?? '',
        );
        return [...own, ...this.attributesOf(type).map(({ name }) => name.local)];
      }),
    );
  }
}
