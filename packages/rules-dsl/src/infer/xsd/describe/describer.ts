// Describes the elements of a schema, and their complex types.
import { printModel } from '../../../mapping/content-model.js';
import { nameIn } from '../../../mapping/names.js';
import { admits } from '../../../mapping/wildcard.js';
import { ANY_TAG, TEXT_TAG, type Wildcard } from '../../../schemas/meta.js';
import { type Check, type Description, freeKey, type Type } from '../../description.js';
import { keyOf, XML, type XsdNode } from '../read/node.js';
import type { SchemaSet } from '../read/schema-set.js';
import type { Attribute, ComplexType, SimpleType } from '../types/model.js';
import { Substitutes } from '../types/substitutes.js';
import { ANY_TYPE, STRING, Types } from '../types/types.js';
import { type Child, type Children, childrenOf } from './children.js';
import { Definitions, namesFor } from './definitions.js';
import { Ids, keysOf } from './keys.js';
import { inFields, isPlainSequence, type Slot } from './layout.js';
import { Prefixes } from './prefixes.js';
import { Values } from './values.js';

/** Where an element stands: alone in a field, in a list of its like, or where it has to be an object that is never `null`. */
type Place = 'field' | 'item' | 'option';

/** What an element's declaration adds to the object for its type. */
interface Variant {
  readonly isNillable: boolean;
  /** The declaration, if it has a `default` or is `fixed`. */
  readonly valued?: XsdNode | undefined;
}

const withXml = (type: Type, xml: Type['xml']): Type => ({ ...type, xml: { ...type.xml, ...xml } });
const valuedOf = (nodes: readonly XsdNode[]): XsdNode | undefined =>
  nodes.find((node) => (node.raw('fixed') ?? node.raw('default')) !== undefined);

function countChecks({ min, max }: Slot): Check[] {
  if (min === max) return [{ kind: 'length', value: min }];
  return [
    ...(min > 0 ? [{ kind: 'min', value: min } as const] : []),
    ...(max < Infinity ? [{ kind: 'max', value: max } as const] : []),
  ];
}

export function describeSchema(set: SchemaSet, tops: readonly XsdNode[]): Description {
  return new Describer(set, tops[0] as XsdNode).describe(tops);
}

class Describer {
  readonly #set: SchemaSet;
  readonly #types: Types;
  readonly #substitutes: Substitutes;
  readonly #prefixes: Prefixes;
  readonly #definitions: Definitions;
  readonly #values: Values;
  readonly #ids: Ids = new Ids();
  readonly #children: Map<ComplexType, Children> = new Map();
  readonly #noted: Set<XsdNode> = new Set();

  constructor(set: SchemaSet, top: XsdNode) {
    this.#set = set;
    this.#types = new Types(set);
    this.#substitutes = new Substitutes(set, this.#types);
    this.#prefixes = new Prefixes(set.documents, top.name);
    this.#definitions = new Definitions(set);
    this.#values = new Values(this.#definitions, this.#types, (node, attribute) =>
      node
        .names(attribute)
        .map((name) => this.#prefixes.element(name))
        .join(),
    );
  }

  describe(nodes: readonly XsdNode[]): Description {
    const types = nodes.map(
      (node) => [this.#prefixes.element(node.name), this.#element({ declaration: node, use: node }, 'option')] as const,
    );
    this.#definitions.complete();
    const tops = types.map(([name, type]): [string, Type] => {
      const unique = [...(type.xml?.unique ?? []), ...this.#ids.keys(name)];
      const isSaid = type.kind === 'named' && type.definition.type.description === type.description;
      return [
        name,
        withXml(isSaid ? { ...type, description: undefined } : type, {
          unique: unique.length > 0 ? unique : undefined,
        }),
      ];
    });
    return { tops: new Map(tops), namespaces: this.#prefixes.used };
  }

  #childrenOf(type: ComplexType): Children {
    const children = this.#children.get(type) ?? childrenOf(type, this.#set, this.#substitutes, this.#prefixes);
    this.#children.set(type, children);
    return children;
  }

  /** Its own, and the declared ones that its wildcard takes. */
  #attributesOf({ attributes, otherAttributes: others }: ComplexType): Attribute[] {
    const known = !others || others.process === 'skip' ? [] : this.#set.globals('attribute');
    const more = known.filter(
      ({ name }) => name.uri !== XML && !attributes.has(keyOf(name)) && others && admits(others.namespaces, name.uri),
    );
    return [...attributes.values(), ...more.flatMap((node) => this.#types.attribute(node) ?? [])];
  }

  #hasAttributes(type: ComplexType): boolean {
    return this.#attributesOf(type).length > 0 || (type.otherAttributes?.process ?? 'strict') !== 'strict';
  }

  /** The type of its text, if it has no children. */
  #textOf(type: ComplexType): SimpleType | undefined {
    return type.text ?? (type.isMixed && this.#childrenOf(type).slots.length === 0 ? STRING : undefined);
  }

  /** The complex types that an element can have, or else the simple type that says all. */
  #typesOf(declaration: XsdNode): { simple?: SimpleType | undefined; own?: ComplexType; derived: ComplexType[] } {
    const own = this.#types.ofDeclaration(declaration);
    if (own.kind === 'simple') return { simple: own, derived: [] };
    const derived = this.#substitutes.ofType(declaration, own);
    const simple = own === ANY_TYPE || derived.length > 0 || this.#hasAttributes(own) ? undefined : this.#textOf(own);
    return simple ? { simple, derived } : { own, derived };
  }

  #element({ declaration, use }: Child, place: Place): Type {
    const { simple, own, derived } = this.#typesOf(declaration);
    const isNillable = declaration.is('nillable');
    const isDescribed = own?.node?.parent === declaration && !own.node.documentation;
    const description =
      (use === declaration ? undefined : use.documentation) ?? (isDescribed ? undefined : declaration.documentation);
    const valued = valuedOf([declaration]);
    this.#noteIds(declaration, simple, own ? [own, ...derived] : []);
    if (!own?.node || own.node.parent !== declaration) this.#repeatWarnings(declaration);
    if (!own) return { ...this.#text(simple as SimpleType, valued), isNullable: isNillable, description };
    if (own === ANY_TYPE) return { kind: 'anyElement', description };
    const isNullable = isNillable && place !== 'option' && ![own, ...derived].some((each) => this.#hasAttributes(each));
    const variant = { isNillable: isNillable && !isNullable, valued };
    if (own.node?.is('abstract') && derived.length === 0)
      declaration.warn(
        `its type is abstract, and is taken as it is, since no schema has one to stand in for it`,
        'type',
        'give that schema with another --xsd',
      );
    const type = derived.length > 0 ? this.#byType(own, derived, variant) : this.#complex(own, variant);
    return { ...type, isNullable, description, xml: { unique: keysOf(declaration, this.#prefixes) } };
  }

  #repeatWarnings(node: XsdNode | undefined): void {
    for (const text of this.#types.warningsOf(node)) this.#set.onWarning(text);
  }

  #noteIds(declaration: XsdNode, simple: SimpleType | undefined, types: readonly ComplexType[]): void {
    if (this.#noted.size === this.#noted.add(declaration).size) return;
    const name = this.#prefixes.element(declaration.name);
    for (const text of [simple, ...types.map((type) => type.text)])
      if (text) this.#ids.add(name, undefined, text, declaration);
    for (const each of types.flatMap((type) => this.#attributesOf(type)))
      this.#ids.add(name, this.#prefixes.attribute(each.name), each.type, each.nodes[0] as XsdNode);
  }

  /** A default stands for an element that is empty. */
  #text(type: SimpleType, valued: XsdNode | undefined): Type {
    const fixed = valued?.raw('fixed');
    const plain = valued && fixed !== undefined ? this.#values.fixed(type, valued) : this.#values.ofText(type);
    return { ...plain, whenEmpty: (fixed ?? valued?.raw('default')) || undefined };
  }

  /** The keys that the objects of some types may have, for a tag to keep clear of. */
  #namesIn(types: readonly ComplexType[]): Set<string> {
    return new Set(
      types.flatMap((type) => {
        const { slots, heads } = this.#childrenOf(type);
        const own = slots.map(
          ({ names }) => (names.length > 1 ? heads.get(names.join()) : nameIn(names[0] as string)) ?? '',
        );
        return [...own, ...this.#attributesOf(type).map(({ name }) => name.local)];
      }),
    );
  }

  #byType(own: ComplexType, derived: readonly ComplexType[], variant: Variant): Type {
    const names = namesFor(own.node as XsdNode).map((name) => `any ${variant.isNillable ? 'nillable ' : ''}${name}`);
    const nameOf = ({ node }: ComplexType): string => this.#prefixes.element((node as XsdNode).name);
    return this.#definitions.named(
      ['by type', own, variant.isNillable, variant.valued, ...derived],
      { names, isExported: true },
      () => ({
        kind: 'choice',
        tag: freeKey(this.#namesIn(derived), 'type', 'xsiType'),
        options: new Map(derived.map((type) => [nameOf(type), this.#complex(type, variant)])),
        byType: { default: derived.includes(own) ? nameOf(own) : undefined },
      }),
    );
  }

  #complex(type: ComplexType, { isNillable, valued: given }: Variant): Type {
    const node = type.node as XsdNode;
    const valued = this.#textOf(type) && given;
    const names = valued
      ? namesFor(valued)
      : namesFor(node).map((name) => (isNillable && node.get('name') ? `nillable ${name}` : name));
    return this.#definitions.named([type, isNillable, valued], { names, isExported: true }, () => {
      this.#repeatWarnings(node.get('name') ? node : node.parent);
      const description = node.documentation ?? (node.get('name') ? undefined : node.parent?.documentation);
      return { ...this.#object(type, { isNillable, valued }), description };
    });
  }

  #object(type: ComplexType, { isNillable, valued }: Variant): Type {
    const children = this.#childrenOf(type);
    const taken = new Set([...this.#namesIn([type]), ...children.elements.keys()]);
    const claim = (...keys: string[]): string => {
      const key = freeKey(taken, ...keys);
      taken.add(key);
      return key;
    };
    const content = this.#content(type, children, claim, { isNillable, valued });
    const attributes = new Map<string, Type>();
    for (const attribute of this.#attributesOf(type)) {
      const [name, { local }] = [this.#prefixes.attribute(attribute.name), attribute.name];
      const isFree =
        !content.fields.has(local) &&
        (name === local ||
          ![...type.attributes.values()].some((each) => each !== attribute && each.name.local === local));
      const key = isFree && !attributes.has(local) ? local : name === local ? claim(`${local}Attribute`) : name;
      attributes.set(
        key,
        withXml(this.#attribute(attribute), { name: key === name ? undefined : name, as: 'attribute' }),
      );
    }
    const others = type.otherAttributes;
    if (others && others.process !== 'strict')
      attributes.set(claim('otherAttributes'), {
        ...this.#wildcard('attributes', others.namespaces),
        isOptional: true,
      });
    const objectOf = (...parts: Iterable<readonly [string, Type]>[]): Type => ({
      kind: 'object',
      fields: new Map(parts.flatMap((each) => [...each])),
    });
    if (!isNillable || this.#textOf(type))
      return { ...objectOf(attributes, content.fields), xml: { order: content.order } };
    const discriminator = claim('nil');
    const nil = (value: boolean): [string, Type][] => [
      [discriminator, { kind: 'enum', values: [value], isOptional: !value, xml: { name: 'xsi:nil', as: 'attribute' } }],
    ];
    const filled = { ...objectOf(nil(false), attributes, content.fields), xml: { order: content.order } };
    return { kind: 'union', discriminator, options: [filled, objectOf(nil(true), attributes)] };
  }

  #attribute({ type, isRequired, nodes }: Attribute): Type {
    const valued = valuedOf(nodes);
    const isFixed = valued?.raw('fixed') !== undefined;
    const plain = valued && isFixed ? this.#values.fixed(type, valued) : this.#values.of(type);
    const fallback =
      valued && (plain.kind === 'enum' && isFixed ? plain.values[0] : this.#values.literal(type, valued, 'default'));
    const description = nodes.map((node) => node.documentation).find(Boolean);
    return { ...plain, isOptional: !isRequired, default: isRequired ? undefined : fallback, description };
  }

  #wildcard(what: 'attributes' | 'element', wildcard: Wildcard): Type {
    const names = [wildcard === true ? `any ${what === 'element' ? 'child' : what}` : `other ${what}`];
    const text: Type = { kind: 'string' };
    return this.#definitions.named([what, JSON.stringify(wildcard)], { names }, () => ({
      ...(what === 'element' ? { kind: 'anyElement' } : { kind: 'record', key: text, item: text }),
      xml: { wildcard },
    }));
  }

  /** The fields for the text and the children. */
  #content(
    type: ComplexType,
    children: Children,
    claim: (...keys: string[]) => string,
    { isNillable, valued }: Variant,
  ): { fields: Map<string, Type>; order: true | string | undefined } {
    const text = this.#textOf(type);
    if (text) {
      const field = withXml({ ...this.#text(text, valued), isNullable: isNillable }, { as: 'text' });
      return { fields: new Map([[claim('value', 'text'), field]]), order: undefined };
    }
    const { model, isUnordered, heads } = children;
    const all = children.slots.flatMap(({ names }) => names);
    const slots = type.isMixed ? [{ names: all, min: 0, max: Infinity }] : children.slots;
    const keys: string[] = [];
    for (const { names, max } of slots) {
      const [name = '', other] = names;
      const head = other === undefined ? nameIn(name) : heads.get(names.join());
      if (type.isMixed) keys.push(claim('content', 'children'));
      else if (name === ANY_TAG && other === undefined) keys.push(claim(max > 1 ? 'otherElements' : 'otherElement'));
      else if (head === undefined || (other !== undefined && all.includes(head)))
        keys.push(
          max > 1 ? claim('items', 'children') : claim('choice', `${nameIn(name)} or other`.replace(/ or o/, 'OrO')),
        );
      else
        keys.push(
          keys.includes(head) || (head !== name && other === undefined && all.includes(head)) ? claim(name) : head,
        );
    }
    const inOrder = inFields(
      model,
      new Map(slots.flatMap((slot, i) => slot.names.map((name) => [name, [keys[i] as string, slot]]))),
    );
    let isPlain =
      isUnordered ||
      (isPlainSequence(inOrder, keys) && (!type.isMixed || (inOrder.min === 0 && inOrder.max === Infinity)));
    if (type.isMixed && isUnordered) type.node?.warn('with text between them, its elements are not counted');
    const fields = new Map(
      slots.map((slot, i) => [keys[i] as string, this.#field(type, children, slot, keys[i] as string, isPlain)]),
    );
    // A list that is missing counts as empty, unless the order asks for its element.
    isPlain &&=
      isUnordered ||
      ![...fields.values()].some(
        ({ kind, xml, isOptional, checks }, i) =>
          kind === 'list' && (xml?.item ?? xml?.separator) && !isOptional && !checks?.length && slots[i]?.min,
      );
    return { fields, order: isPlain ? (!isUnordered && slots.length > 1) || undefined : printModel(inOrder) };
  }

  /** `isIndependent` says that the field can be given whatever the others are. */
  #field(owner: ComplexType, children: Children, slot: Slot, key: string, isIndependent: boolean): Type {
    const [name = '', other] = slot.names;
    const child = other === undefined && !owner.isMixed ? children.elements.get(name) : undefined;
    const xml = { name: child && key !== name ? name : undefined };
    if (slot.max > 1) {
      const { description, ...item } = this.#item(owner, children, slot, 'item');
      return { kind: 'list', item, checks: countChecks(slot), description, xml };
    }
    const isOptional = slot.min === 0;
    const wrapped = child && this.#wrapped(child, isOptional || !children.isUnordered);
    const type = withXml({ ...(wrapped ?? this.#item(owner, children, slot, 'field')), isOptional }, xml);
    const simple = child && this.#typesOf(child.declaration).simple;
    if (!simple) return type;
    const single = withXml(type, { as: 'element' });
    if (!isOptional || !isIndependent || !type.whenEmpty || child.declaration.raw('default') === undefined)
      return single;
    return withXml(
      { ...single, whenEmpty: undefined, default: this.#values.literal(simple, child.declaration, 'default') },
      { empty: 'absent' },
    );
  }

  /** The type of one of a field's elements. */
  #item(owner: ComplexType, children: Children, { names }: Slot, place: Place): Type {
    const one = (name: string, at: Place): Type => {
      const child = children.elements.get(name);
      return child ? this.#element(child, at) : this.#wildcard('element', children.wildcard);
    };
    if (names.length === 1 && !owner.isMixed) return one(names[0] as string, place);
    const declarations = names.map((name) => children.elements.get(name)?.declaration);
    const head = owner.isMixed ? undefined : children.heads.get(names.join());
    const suffix = owner.isMixed ? 'content' : place === 'field' ? 'choice' : 'item';
    const own = namesFor(owner.node as XsdNode).map((name) => `${name} ${suffix}`);
    const key = [owner.isMixed, ...declarations.map((each) => each ?? JSON.stringify(children.wildcard))];
    return this.#definitions.named(
      key,
      { names: head ? [`${head} element`, ...own] : [...own, `${own[1]} ${names[0]}`], isExported: true },
      () => {
        const types = declarations
          .flatMap((each) => (each ? [this.#typesOf(each)] : []))
          .flatMap(({ own: type, derived }) => (type ? [type, ...derived] : []));
        const options = names.map((name) => [name, one(name, 'option')] as const);
        return {
          kind: 'choice',
          tag: freeKey(this.#namesIn(types), 'kind', 'tag', 'elementName'),
          options: new Map([...(owner.isMixed ? [[TEXT_TAG, { kind: 'string' }] as const] : []), ...options]),
        };
      },
    );
  }

  /** The list for an element that only holds its items. */
  #wrapped({ declaration, use }: Child, mayBeEmpty: boolean): Type | undefined {
    const { own, derived } = this.#typesOf(declaration);
    if (!own?.node || derived.length > 0 || own.isMixed || own.text || this.#hasAttributes(own)) return undefined;
    const children = this.#childrenOf(own);
    const [slot, other] = children.slots;
    if (!slot || other || slot.max <= 1 || (slot.min === 0 && !mayBeEmpty)) return undefined;
    if (!isPlainSequence(inFields(children.model, new Map(slot.names.map((name) => [name, ['', slot]]))), ['']))
      return undefined;
    const [name = ''] = slot.names;
    this.#repeatWarnings(declaration);
    return {
      kind: 'list',
      item: this.#item(own, children, slot, 'item'),
      checks: countChecks(slot),
      isNullable: declaration.is('nillable'),
      description: use.documentation ?? declaration.documentation ?? own.node.documentation,
      xml: {
        item: slot.names.length > 1 || name === ANY_TAG ? '*' : name,
        unique: keysOf(declaration, this.#prefixes),
      },
    };
  }
}
