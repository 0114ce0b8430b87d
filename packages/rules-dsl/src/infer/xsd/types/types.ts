// Works out the types of a schema from their nodes.
import { suggest } from '../../../core.js';
import { keyOf, type QName, XS, type XsdNode } from '../read/node.js';
import type { SchemaSet } from '../read/schema-set.js';
import { BUILT_IN, BUILT_IN_LISTS } from './built-in.js';
import type { Attribute, ComplexType, Content, Others, SimpleType, XsdType } from './model.js';
import { combined, othersOf } from './wildcards.js';

const simple = (variety: SimpleType['variety'], node?: XsdNode): SimpleType => ({
  kind: 'simple',
  node,
  variety,
  restrictions: [],
});

const ATOMIC: ReadonlyMap<string, SimpleType> = new Map(
  [...BUILT_IN].map(([name, atomic]) => [name, simple({ atomic })]),
);
export const STRING: SimpleType = ATOMIC.get('string') as SimpleType;

export const ANY_TYPE: ComplexType = {
  kind: 'complex',
  node: undefined,
  base: undefined,
  derivation: 'restriction',
  attributes: new Map(),
  otherAttributes: undefined,
  text: undefined,
  isMixed: true,
  content: undefined,
};

const BY_NAME: ReadonlyMap<string, XsdType> = new Map<string, XsdType>([
  ...ATOMIC,
  ...[...BUILT_IN_LISTS].map(([name, item]) => [name, simple({ item: ATOMIC.get(item) as SimpleType })] as const),
  ['anyType', ANY_TYPE],
]);

const GROUPS: readonly string[] = ['sequence', 'choice', 'all', 'group'];
const NO_FACETS: readonly string[] = ['simpleType', 'attribute', 'attributeGroup', 'anyAttribute'];

interface Attributes {
  /** One that is prohibited has no value. */
  readonly uses: readonly (readonly [key: string, attribute: Attribute | undefined])[];
  readonly others: Others | undefined;
}

export class Types {
  readonly #set: SchemaSet;
  readonly #known: Map<XsdNode, unknown> = new Map();
  readonly #underWay: Set<XsdNode> = new Set();
  readonly #warnings: Map<XsdNode, string[]> = new Map();

  constructor(set: SchemaSet) {
    this.#set = set;
  }

  /** The type of an element's or an attribute's declaration. */
  ofDeclaration(node: XsdNode): XsdType {
    const find = (): XsdType | undefined => {
      const own = this.#given(node, 'type');
      const head = own ? undefined : this.#set.referredTo('element', node, 'substitutionGroup');
      return own ?? (head && this.ofDeclaration(head));
    };
    return this.#once(node, find) ?? (node.kind === 'element' ? ANY_TYPE : STRING);
  }

  /** That of a `simpleType` or a `complexType`. */
  of(node: XsdNode): XsdType {
    return this.#once(node, () => (node.kind === 'simpleType' ? this.#simple(node) : this.#complex(node))) ?? STRING;
  }

  /** What was warned of while a node was worked out. */
  warningsOf(node: XsdNode | undefined): string[] {
    return (node && this.#warnings.get(node)) ?? [];
  }

  /** A global attribute, or one that is used in a type. */
  attribute(use: XsdNode): Attribute | undefined {
    const declaration = use.get('ref') === undefined ? use : this.#set.referredTo('attribute', use, 'ref');
    if (!declaration) return undefined;
    if (!declaration.get('name')) return use.fail('an attribute needs a "name" or a "ref"');
    void use.children;
    return {
      name: declaration.name,
      type: this.#asSimple(this.ofDeclaration(declaration), declaration, 'type'),
      isRequired: use.get('use') === 'required',
      nodes: [...new Set([use, declaration])],
    };
  }

  #once<T>(node: XsdNode, make: () => T): T | undefined {
    if (this.#underWay.has(node))
      return node.fail(`"${node.get('name')}" is made of itself`, 'have it stand in an element');
    if (!this.#known.has(node)) {
      const [outer, own] = [this.#set.onWarning, [] as string[]];
      this.#underWay.add(node);
      this.#set.onWarning = (text) => own.push(text);
      this.#known.set(node, make());
      this.#set.onWarning = outer;
      this.#underWay.delete(node);
      this.#warnings.set(node, own);
    }
    for (const text of this.#underWay.size > 0 ? this.warningsOf(node) : []) this.#set.onWarning(text);
    return this.#known.get(node) as T;
  }

  #named(name: QName, from: XsdNode, attribute: string): XsdType {
    if (name.uri === XS && !this.#set.documents.some(({ file }) => file.target === XS && !BY_NAME.has(name.local))) {
      const help = suggest(name.local, [...BY_NAME.keys()]);
      return BY_NAME.get(name.local) ?? from.fail(`XML Schema has no type "${name.local}"`, help, attribute) ?? STRING;
    }
    const node = this.#set.find('type', name, from, attribute);
    return node ? this.of(node) : STRING;
  }

  /** The type that an attribute names, or that stands within the node. */
  #given(node: XsdNode, attribute: string): XsdType | undefined {
    const [[name], inner] = [node.names(attribute), node.child('simpleType', 'complexType')];
    return name ? this.#named(name, node, attribute) : inner && this.of(inner);
  }

  #asSimple(type: XsdType | undefined, from: XsdNode, attribute: string): SimpleType {
    if (type?.kind === 'simple') return type;
    return from.fail(`it needs a simple type as its "${attribute}"`, undefined, attribute) ?? STRING;
  }

  #simple(node: XsdNode): SimpleType {
    const how = node.child('restriction', 'list', 'union');
    if (!how) return node.fail('a simple type needs a restriction, a list or a union') ?? STRING;
    if (how.kind === 'list')
      return simple({ item: this.#asSimple(this.#given(how, 'itemType'), how, 'itemType') }, node);
    if (how.kind === 'restriction') return restricted(this.#asSimple(this.#given(how, 'base'), how, 'base'), how, node);
    const members = [
      ...how.names('memberTypes').map((name) => this.#named(name, how, 'memberTypes')),
      ...how.all('simpleType').map((each) => this.of(each)),
    ];
    if (members.length === 0) return how.fail('a union needs members') ?? STRING;
    return simple({ members: members.map((each) => this.#asSimple(each, how, 'memberTypes')) }, node);
  }

  #complex(node: XsdNode): ComplexType {
    const form = node.child('simpleContent', 'complexContent');
    const body = form?.child('extension', 'restriction') ?? node;
    const [name] = body.names('base');
    if (form && !name) (body === node ? form : body).fail('it needs an extension or a restriction with a "base"');
    const base = name ? this.#named(name, body, 'base') : ANY_TYPE;
    const extended = body.kind === 'extension' && base.kind === 'complex' && base !== ANY_TYPE ? base : undefined;
    if (body.kind === 'extension' && base === ANY_TYPE)
      body.warn('what extends anyType may hold anything, but the rules take only what it adds', 'base');
    const { uses, others } = this.#attributes(body);
    const attributes = new Map(base.kind === 'complex' ? base.attributes : []);
    for (const [key, attribute] of uses) {
      if (attribute) attributes.set(key, attribute);
      else if (!extended) attributes.delete(key);
    }
    const [inherited, own] = [extended?.content, this.#contentOf(body.child(...GROUPS))];
    const kind = inherited?.kind === 'all' && own?.kind === 'all' ? 'all' : 'sequence';
    const wider = extended?.otherAttributes;
    return {
      kind: 'complex',
      node,
      base,
      derivation: body.kind === 'extension' ? 'extension' : 'restriction',
      attributes,
      otherAttributes:
        others && wider
          ? { ...others, namespaces: combined(others.namespaces, 'either', wider.namespaces) }
          : (others ?? wider),
      text: form?.kind === 'simpleContent' ? this.#textOf(base, body) : own ? undefined : extended?.text,
      isMixed: (form?.get('mixed') === undefined ? node : form).is('mixed') || (extended?.isMixed ?? false),
      content:
        inherited && own
          ? {
              kind,
              min: 1,
              max: 1,
              parts: [inherited, own].flatMap((each) => (kind === 'all' && 'parts' in each ? each.parts : [each])),
            }
          : (inherited ?? own),
    };
  }

  #textOf(base: XsdType, body: XsdNode): SimpleType {
    const inner = body.child('simpleType');
    const text = inner
      ? this.#asSimple(this.of(inner), body, 'base')
      : base.kind === 'simple'
        ? base
        : (base.text ?? STRING);
    return body.kind === 'restriction' && body.children.some(({ kind }) => !NO_FACETS.includes(kind))
      ? restricted(text, body, body)
      : text;
  }

  #attributes(parent: XsdNode): Attributes {
    const groups = parent.all('attributeGroup').flatMap((use) => {
      const group = this.#set.referredTo('attributeGroup', use, 'ref');
      return [[use, group && this.#once(group, () => this.#attributes(group))] as const];
    });
    const byUse = new Map(groups);
    const uses = parent.all('attribute', 'attributeGroup').flatMap((use): Attributes['uses'] => {
      const attribute = use.kind === 'attribute' ? this.attribute(use) : undefined;
      if (!attribute) return byUse.get(use)?.uses ?? [];
      return [
        [
          keyOf(attribute.name),
          use.oneOf('use', 'optional', 'required', 'prohibited') === 'prohibited' ? undefined : attribute,
        ],
      ];
    });
    const [first, ...more] = [
      ...parent.all('anyAttribute').map(othersOf),
      ...groups.flatMap(([, each]) => each?.others ?? []),
    ];
    const namespaces = more.reduce((all, each) => combined(all, 'both', each.namespaces), first?.namespaces ?? true);
    return { uses, others: first && { ...first, namespaces } };
  }

  #contentOf(node: XsdNode | undefined): Content | undefined {
    if (!node) return undefined;
    const [min, max] = [node.count('minOccurs'), node.count('maxOccurs')];
    const parts = node.all('element', 'any', ...GROUPS);
    if (max === 0) return undefined;
    if (min > max) return node.fail('minOccurs is more than maxOccurs', undefined, 'minOccurs');
    if (node.kind === 'any') return { kind: 'any', min, max, others: othersOf(node) };
    if (node.kind === 'element') {
      const declaration = node.get('ref') === undefined ? node : this.#set.referredTo('element', node, 'ref');
      if (declaration && !declaration.get('name')) return node.fail('an element needs a "name" or a "ref"');
      return declaration && { kind: 'element', min, max, declaration, use: node };
    }
    if (node.kind !== 'group')
      return { kind: node.kind as 'all', min, max, parts: parts.flatMap((each) => this.#contentOf(each) ?? []) };
    const group = this.#set.referredTo('group', node, 'ref');
    const content = group && this.#once(group, () => this.#contentOf(group.child(...GROUPS)));
    return content && { ...content, min, max };
  }
}

function restricted(base: SimpleType, restriction: XsdNode, node: XsdNode): SimpleType {
  const facets = restriction.children.filter(({ kind }) => !NO_FACETS.includes(kind));
  return { ...base, node, restrictions: [...base.restrictions, facets] };
}
