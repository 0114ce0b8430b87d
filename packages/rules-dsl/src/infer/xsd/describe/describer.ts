// Describes the elements of a schema, and their complex types.
import type { Wildcard } from '../../../schemas/meta.js';
import { type Description, freeKey, type Type, withXml } from '../../description.js';
import { keyOf, type XsdNode } from '../read/node.js';
import type { SchemaSet } from '../read/schema-set.js';
import type { Attribute, ComplexType, SimpleType } from '../types/model.js';
import { ANY_TYPE, Types } from '../types/types.js';
import { ChildFields, type Place } from './child-fields.js';
import type { Child } from './children.js';
import { Definitions, namesFor } from './definitions.js';
import { ElementTypes } from './element-types.js';
import { Ids, keysOf } from './keys.js';
import { Prefixes } from './prefixes.js';
import { Values } from './values.js';

/** What an element's declaration adds to the object for its type. */
interface Variant {
  readonly isNillable: boolean;
  /** The declaration, if it has a `default` or is `fixed`. */
  readonly valued?: XsdNode | undefined;
}

const valuedOf = (nodes: readonly XsdNode[]): XsdNode | undefined =>
  nodes.find((node) => (node.raw('fixed') ?? node.raw('default')) !== undefined);

export function describeSchema(set: SchemaSet, tops: readonly XsdNode[]): Description {
  return new Describer(set, tops[0] as XsdNode).describe(tops);
}

class Describer {
  readonly #set: SchemaSet;
  readonly #types: Types;
  readonly #elements: ElementTypes;
  readonly #prefixes: Prefixes;
  readonly #definitions: Definitions;
  readonly #values: Values;
  readonly #ids: Ids = new Ids();
  readonly #childFields: ChildFields;
  readonly #noted: Set<XsdNode> = new Set();

  constructor(set: SchemaSet, top: XsdNode) {
    this.#set = set;
    this.#types = new Types(set);
    this.#prefixes = new Prefixes(set.documents, top.name);
    this.#elements = new ElementTypes(set, this.#types, this.#prefixes);
    this.#definitions = new Definitions(set);
    this.#values = new Values(this.#definitions, this.#types, (node, attribute) =>
      node
        .names(attribute)
        .map((name) => this.#prefixes.element(name))
        .join(),
    );
    this.#childFields = new ChildFields(this.#elements, this.#definitions, {
      element: (child, place) => this.#element(child, place),
      wildcard: (wildcard) => this.#wildcard('element', wildcard),
      keysOf: (declaration) => this.#keysOf(declaration),
    });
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

  #element({ declaration, use }: Child, place: Place): Type {
    const { simple, own, derived } = this.#elements.typesOf(declaration);
    const isNillable = declaration.is('nillable');
    const isDescribed = own?.node?.parent === declaration && !own.node.documentation;
    const description =
      (use === declaration ? undefined : use.documentation) ?? (isDescribed ? undefined : declaration.documentation);
    const valued = valuedOf([declaration]);
    this.#noteIds(declaration, simple, own ? [own, ...derived] : []);
    const unique = this.#keysOf(declaration);
    if (!own) return { ...this.#text(simple as SimpleType, valued), isNullable: isNillable, description };
    if (own === ANY_TYPE) return { kind: 'anyElement', description };
    if (valued && !this.#elements.textOf(own))
      valued.warn('the default or fixed text of an element with children is not used');
    const isNullable =
      isNillable && place !== 'option' && ![own, ...derived].some((each) => this.#elements.hasAttributes(each));
    const variant = { isNillable: isNillable && !isNullable, valued };
    if (own.node?.is('abstract') && derived.length === 0)
      declaration.warn(
        `its type is abstract, and is taken as it is, since no schema has one to stand in for it`,
        'type',
        'give that schema with another --xsd',
      );
    const type = derived.length > 0 ? this.#byType(own, derived, variant) : this.#complex(own, variant);
    return { ...type, isNullable, description, xml: { unique } };
  }

  /** Its constraints. What the rules fall short of in it becomes a comment of the schema that is being made. */
  #keysOf(declaration: XsdNode): ReturnType<typeof keysOf> {
    this.#repeatWarnings(declaration);
    return keysOf(declaration, this.#prefixes);
  }

  #repeatWarnings(node: XsdNode | undefined): void {
    for (const text of this.#types.warningsOf(node)) this.#set.onWarning(text);
  }

  #noteIds(declaration: XsdNode, simple: SimpleType | undefined, types: readonly ComplexType[]): void {
    if (this.#noted.size === this.#noted.add(declaration).size) return;
    const name = this.#prefixes.element(declaration.name);
    for (const text of [simple, ...types.map((type) => type.text)])
      if (text) this.#ids.add(name, undefined, text, declaration);
    for (const each of types.flatMap((type) => this.#elements.attributesOf(type)))
      this.#ids.add(name, this.#prefixes.attribute(each.name), each.type, each.nodes[0] as XsdNode);
  }

  /** A default stands for an element that is empty. */
  #text(type: SimpleType, valued: XsdNode | undefined): Type {
    const fixed = valued?.raw('fixed');
    const plain = valued && fixed !== undefined ? this.#values.fixed(type, valued) : this.#values.ofText(type);
    return { ...plain, whenEmpty: (fixed ?? valued?.raw('default')) || undefined };
  }

  #byType(own: ComplexType, derived: readonly ComplexType[], variant: Variant): Type {
    const names = namesFor(own.node as XsdNode).map((name) => `any ${variant.isNillable ? 'nillable ' : ''}${name}`);
    const nameOf = ({ node }: ComplexType): string => this.#prefixes.element((node as XsdNode).name);
    return this.#definitions.named(
      ['by type', own, variant.isNillable, variant.valued, ...derived],
      { names, isExported: true },
      () => ({
        kind: 'choice',
        tag: freeKey(this.#elements.namesIn(derived), 'type', 'xsiType'),
        options: new Map(derived.map((type) => [nameOf(type), this.#complex(type, variant)])),
        byType: { default: derived.includes(own) ? nameOf(own) : undefined },
      }),
    );
  }

  #complex(type: ComplexType, { isNillable, valued: given }: Variant): Type {
    const node = type.node as XsdNode;
    const valued = this.#elements.textOf(type) && given;
    const names = valued
      ? namesFor(valued)
      : namesFor(node).map((name) => (isNillable && node.get('name') ? `nillable ${name}` : name));
    return this.#definitions.named([type, isNillable, valued], { names, isExported: true }, () => {
      this.#repeatWarnings(node);
      const description = node.documentation ?? (node.get('name') ? undefined : node.parent?.documentation);
      return { ...this.#object(type, { isNillable, valued }), description };
    });
  }

  #object(type: ComplexType, { isNillable, valued }: Variant): Type {
    const taken = new Set([...this.#elements.namesIn([type]), ...this.#elements.childrenOf(type).elements.keys()]);
    const claim = (...keys: string[]): string => {
      const key = freeKey(taken, ...keys);
      taken.add(key);
      return key;
    };
    const text = this.#elements.textOf(type);
    const value = text && withXml({ ...this.#text(text, valued), isNullable: isNillable }, { as: 'text' });
    const content = value
      ? { fields: new Map([[claim('value', 'text'), value]]), order: undefined }
      : this.#childFields.of(type, claim);
    const attributes = new Map<string, Type>();
    for (const attribute of this.#elements.attributesOf(type)) {
      const [name, { local }] = [this.#prefixes.attribute(attribute.name), attribute.name];
      const hasTwin = name !== local && type.attributes.has(keyOf({ uri: '', local }));
      const used = new Set([...content.fields.keys(), ...attributes.keys()]);
      const key = [...(hasTwin ? [] : [local]), name].find((each) => !used.has(each)) ?? claim(`${local}Attribute`);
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
    if (!isNillable || text) return { ...objectOf(attributes, content.fields), xml: { order: content.order } };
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
}
