import type { CompiledTree } from '../compile/compiled-tree.js';
import { Digester, escapeXml, isName, type Run } from '../core.js';
import { isDeclaration } from '../document/element.js';
import type { LoadOptions } from '../load/options.js';
import { groupBy } from '../mapping/group-by.js';
import type { Mapping } from '../mapping/mapping.js';
import { nameIn } from '../mapping/names/names.js';
import { admits } from '../mapping/names/wildcard.js';
import { Content, Part, typesNamedIn, type Use } from './content.js';
import { SimpleTypes } from './simple-types.js';
import { TargetNamespace } from './target-namespace.js';

/** A tree that makes new nodes for ever is described no further than this. */
const MOST_TYPES: number = 5000;

const REPEATED: string = ' minOccurs="0" maxOccurs="unbounded"';

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
const documentation = (text: string | undefined): string[] =>
  text ? [`<xs:annotation><xs:documentation>${escapeXml(text)}</xs:documentation></xs:annotation>`] : [];
const tag = (name: string, attributes: string, inner: readonly string[]): string[] =>
  inner.length > 0 ? [`<xs:${name}${attributes}>`, ...indent(inner), `</xs:${name}>`] : [`<xs:${name}${attributes}/>`];

const wildcard = (name: string, namespace: string): string =>
  `<xs:${name} namespace="${escapeXml(namespace)}" processContents="skip"/>`;
const isTail = (key: string): boolean => key.startsWith('*/');

/** The rules for any depth that are in force, by the last name of their keys. One for `a/b` is taken to be for any `b`. */
type Tails = ReadonlyMap<string, Part>;

/** What holds for all within an element. */
interface Around {
  readonly tails: Tails;
  readonly isSecret: boolean;
}

/** A child element under the one name that a schema knows it by. Its namespace is `undefined` if only the file knows it. */
interface Child {
  readonly name: string;
  readonly uri: string | undefined;
  readonly part: Part;
}

/** A type that `xsi:type` may name, with the namespace of its element. */
interface Named {
  readonly part: Part;
  readonly uri: string;
  readonly around: Around;
}

/** What a tree's XML Schema depends on beside the tree. */
export interface XsdOptions {
  /** The caller's root, if there is one. */
  readonly root?: object | undefined;
  /** The namespace of the files' top element, which rules without `namespaces` do not know. */
  readonly namespace?: string | undefined;
  /** The options of a load. */
  readonly unknown?: string | undefined;
  readonly secrets?: LoadOptions['secrets'];
  /** Lists the known children of an element that lets unknown ones pass. The schema then refuses those. */
  readonly isForEditor?: boolean | undefined;
}

/** Writes one complex type for each set of mappings that an element can have. */
class Writer {
  readonly simple: SimpleTypes = new SimpleTypes();
  readonly types: string[][] = [];
  readonly #target: TargetNamespace;
  readonly #takesUnknown: boolean;
  readonly #isForEditor: boolean;
  readonly #secrets: Run['secrets'];
  readonly #ids: Map<object, number> = new Map();
  readonly #names: Map<string, string> = new Map();
  readonly #named: Map<string, Named> = new Map();
  /** The types that have a name, and are yet to be written. They may be nested deeper than the stack allows. */
  readonly #waiting: (() => string[])[] = [];

  constructor(target: TargetNamespace, { unknown = 'error', secrets, isForEditor = false }: XsdOptions) {
    this.#target = target;
    this.#takesUnknown = unknown !== 'error';
    this.#isForEditor = isForEditor;
    this.#secrets = new Digester({ secrets }).open().secrets;
  }

  /** Any element may say `xsi:nil="false"`, which to a validator only a nillable one may. */
  element(child: Child, occurs: string, around: Around): string[] {
    const { name, uri, part } = child;
    const form = uri === this.#target.uri ? '' : ' form="unqualified"';
    const attributes = ` name="${name}" type="${this.#typeFor(child, around)}"${form} nillable="true"${occurs}`;
    // To a validator, `default` would make an empty element valid.
    const fallback = this.#defaultOf(name, part, around);
    const description = [part.description, fallback && `Default: ${fallback}`].filter(Boolean).join('\n');
    return tag('element', attributes, documentation(description));
  }

  /** The default of a part, if all its cases have the same one, and it is no secret. */
  #defaultOf(name: string, { defaults }: Part, { isSecret }: Around): string | undefined {
    const [text] = defaults;
    if (text === undefined || defaults.size > 1 || isSecret || this.#secrets.isSecretName(name)) return undefined;
    return this.#secrets.withoutCredentials(text) === text ? text : undefined;
  }

  /** The elements of some keys within one of the namespace `parent`. Keys that mean one name become one child. */
  childrenOf(parts: Iterable<readonly [string, Part]>, parent: string): Child[] {
    const children = new Map<string, Child>();
    for (const [key, part] of parts) {
      const uris = this.#target.urisOf(key, part.values.length > 0, parent);
      for (const uri of uris) {
        const name = nameIn(key);
        const first = children.get(`${name} ${uri}`)?.part;
        children.set(`${name} ${uri}`, { name, uri, part: first || uris.length > 1 ? Part.either(first, part) : part });
      }
    }
    return [...children.values()];
  }

  #idOf(each: object): number {
    return this.#ids.get(each) ?? this.#ids.set(each, this.#ids.size).size - 1;
  }

  /** The same option of a choice has one type, in whichever element it stands. */
  #likenessOf(mapping: Mapping): string {
    const { choice, unknown, ignored, isNillable } = mapping;
    return choice?.likeness
      ? JSON.stringify([this.#idOf(choice.likeness), unknown, isNillable, ...ignored])
      : String(this.#idOf(mapping));
  }

  #keyOf({ uses, values }: Part): string {
    const keyOf = ({ mapping, around, isLenient }: Use): string =>
      `${this.#likenessOf(mapping)}${isLenient ? '?' : ''}${mapping.makes === 'nothing' ? `@${around?.constructor.name}` : ''}`;
    return `${[...new Set(uses.map(keyOf))].sort()} ${values.length > 0 ? this.simple.nameFor(values) : ''}`;
  }

  #typeFor({ name: element, uri = '', part }: Child, outer: Around): string {
    if (part.isSkipped) return 'xs:anyType';
    // A single value has a complex type too, for the attributes of `xml:`.
    const isValue = part.uses.length === 0;
    const tails: Tails = isValue ? new Map() : outer.tails;
    const isSecret = !isValue && (outer.isSecret || part.isSecret || this.#secrets.isSecretGroup(element));
    const named = typesNamedIn(part.uses);
    for (const [name, use] of named) this.#addNamed(nameIn(name), use, uri, { tails, isSecret });
    // Each of those is derived from this one.
    if (named.length > 0) return 'xs:anyType';
    const key = [
      uri,
      isSecret,
      this.#keyOf(part),
      ...[...tails].map(([name, tail]) => name + this.#keyOf(tail)).sort(),
    ].join(';');
    const known = this.#names.get(key);
    if (known || this.#names.size >= MOST_TYPES) return known ?? 'xs:anyType';
    const name = `${isValue ? 'text' : element}.${this.#names.size + 1}`;
    this.#names.set(key, name);
    this.#waiting.push(() => this.#typeNamed(name, uri, part, { tails, isSecret }));
    return name;
  }

  #addNamed(name: string, use: Use, uri: string, around: Around): void {
    const { part = new Part(), around: first = around } = this.#named.get(name) ?? {};
    const isKnown = part.uses.some(({ mapping, isLenient }) => mapping === use.mapping && isLenient === use.isLenient);
    if (!isKnown && part.uses.length < MOST_TYPES) part.uses.push(use);
    this.#named.set(name, { part, uri, around: { ...first, isSecret: first.isSecret || around.isSecret } });
  }

  #typeNamed(name: string, uri: string, part: Part, { tails, isSecret }: Around): string[] {
    const content = new Content(
      part,
      [...tails.values()].flatMap(({ uses }) => uses.map(({ mapping }) => mapping)),
    );
    if (this.#takesUnknown && part.uses.length > 0) content.open();
    return this.#complexType(name, uri, content, { tails: withTails(tails, content.elements), isSecret });
  }

  #complexType(name: string, uri: string, content: Content, around: Around): string[] {
    const children = this.childrenOf([...around.tails, ...[...content.elements].filter(([key]) => !isTail(key))], uri);
    const attributes = this.#attributes(content, around);
    content.anyElement ||= content.isOpen && !(this.#isForEditor && children.length > 0);
    if (children.length + content.elementWildcards.length === 0 && !content.anyElement) {
      const blank = content.attributes.has('value') || content.isTextOptional;
      const extension = tag('extension', ` base="${this.simple.nameFor(content.text, blank)}"`, attributes);
      return tag('complexType', ` name="${name}"`, [
        ...documentation(content.description),
        ...tag('simpleContent', '', extension),
      ]);
    }
    const mixed = content.text.length > 0 ? ' mixed="true"' : '';
    return tag('complexType', ` name="${name}"${mixed}`, [
      ...documentation(content.description),
      ...this.#particles(content, children, around),
      ...attributes,
    ]);
  }

  /** To XML Schema, a declaration of a namespace is no attribute. */
  #attributes(content: Content, around: Around): string[] {
    const all = [...content.attributes].filter(([key]) => !isDeclaration(key));
    const prefixed = all.map(([key]) => key).filter((key) => key.includes(':'));
    // A validator knows those of `xsi:` by itself.
    const foreign = prefixed.filter((key) => !/^xsi:(?:type|nil)$/.test(key));
    const declared = all.flatMap(([key, part]) => {
      if (prefixed.includes(key)) return [];
      const fallback = this.#defaultOf(key, part, around);
      const optional = fallback === undefined ? '' : ` default="${escapeXml(fallback)}"`;
      const use = content.needs(part) && !content.isNillable ? ' use="required"' : optional;
      const attributes = ` name="${key}" type="${this.simple.nameFor(part.values)}"${use}`;
      return tag('attribute', attributes, documentation(part.description));
    });
    return [
      ...declared,
      wildcard(
        'anyAttribute',
        content.anyAttribute ? '##any' : this.#target.wildcardFor(foreign, content.attributeWildcards),
      ),
    ];
  }

  /**
   * XML Schema 1.0 can count elements that come in any order only if none repeats, declares only those of its own
   * namespace or of none, and allows no declaration beside a wildcard that takes the same name.
   */
  #particles(content: Content, children: readonly Child[], around: Around): string[] {
    const target = this.#target.uri;
    const ours = children.filter(({ uri }) => uri === target || uri === '');
    const others = children.filter((child) => !ours.includes(child));
    const wildcards = content.elementWildcards.map((each) => each.wildcard);
    if (others.length > 0) wildcards.push({ not: [target, ''] });
    const namespaces = wildcards.length > 0 ? this.#target.namespacesFor(wildcards) : undefined;
    const isTaken = ({ uri = '' }: Child): boolean => wildcards.some((each) => admits(each, uri));
    if (
      content.anyElement ||
      (target !== '' && others.some(({ uri }) => uri === undefined)) ||
      (namespaces === '##any' && ours.length > 0) ||
      ours.some((child) => isTaken(child) || !this.#canDeclareTypesOf(child))
    )
      return tag('choice', REPEATED, [wildcard('any', '##any')]);
    const any = namespaces === undefined ? [] : [wildcard('any', namespaces)];
    const occurs = ({ part }: Child): string => (content.needs(part) ? '' : ' minOccurs="0"');
    const parts = [...ours, ...content.elementWildcards].map(({ part }) => part);
    const slots = [...groupBy(parts, ({ slot }) => slot?.rank)].sort(([a = 0], [b = 0]) => a - b);
    const isOneChoice = slots.length === 1 && parts.length > 1 && !parts.some(({ many }) => many);
    const hasSlots =
      content.hasOneCase && others.length === 0 && parts.every(({ slot, isSkipped }) => slot && !isSkipped);
    if (hasSlots && (content.isOrdered || isOneChoice)) {
      const particles = slots.flatMap(([, own]) => {
        const isNeeded = own.some((part) => part.slot?.isNeeded || content.needs(part));
        const counts = `${isNeeded ? '' : ' minOccurs="0"'}${own.some(({ many }) => many) ? ' maxOccurs="unbounded"' : ''}`;
        const named = ours.filter(({ part }) => own.includes(part));
        if (own.length === 1 && named[0]) return this.element(named[0], counts, around);
        const elements = named.flatMap((child) => this.element(child, '', around));
        return tag('choice', counts, [...elements, ...(named.length < own.length ? any : [])]);
      });
      return tag('sequence', '', particles);
    }
    if (any.length === 0 && ours.every(({ part }) => !part.many))
      return tag(
        'all',
        '',
        ours.flatMap((child) => this.element(child, occurs(child), around)),
      );
    return tag('choice', REPEATED, [...ours.flatMap((child) => this.element(child, '', around)), ...any]);
  }

  /** A validator refuses an `xsi:type` that it does not know, and a schema has types only of its own namespace. */
  #canDeclareTypesOf({ part }: Child): boolean {
    return typesNamedIn(part.uses).every(([name]) => isName(name) && this.#target.has(name));
  }

  /** Writes all types. A name for `xsi:type` may come from several choices, also from within the types of such names. */
  declareTypes(): void {
    const written = new Map<string, { readonly count: number; readonly lines: string[] }>();
    const isDue = ([name, { part }]: [string, Named]): boolean => written.get(name)?.count !== part.uses.length;
    const nextDue = (): [string, Named] | undefined => {
      for (const write of this.#waiting) this.types.push(write());
      this.#waiting.length = 0;
      return [...this.#named].find(isDue);
    };
    for (let next = nextDue(); next; next = nextDue()) {
      const [name, { part, uri, around }] = next;
      written.set(name, { count: part.uses.length, lines: this.#typeNamed(name, uri, part, around) });
    }
    for (const { lines } of written.values()) this.types.push(lines);
  }
}

function withTails(outer: Tails, parts: ReadonlyMap<string, Part>): Tails {
  const tails = new Map(outer);
  for (const [key, part] of [...parts].filter(([key]) => isTail(key))) {
    const name = key.split('/').at(-1) as string;
    tails.set(name, Object.assign(Part.either(tails.get(name), part), { many: true }));
  }
  return tails;
}

/** An XML Schema for the files that a tree loads. It accepts all that the tree does, as far as one schema can. */
export function toXsd(tree: CompiledTree, options: XsdOptions = {}): string {
  const { root, namespace } = options;
  const named = [...tree.tops.keys()].filter((key) => !isTail(key));
  const target = new TargetNamespace(tree.names, named, namespace);
  const writer = new Writer(target, options);
  const parts = new Map<string, Part>();
  for (const [key, mapping] of tree.tops) {
    const part = new Part();
    part.uses.push({ mapping, around: root, isLenient: false });
    parts.set(key, part);
  }
  const tails = withTails(new Map(), parts);
  const tops = writer
    .childrenOf(
      [...parts].filter(([key]) => !isTail(key) && target.has(key)),
      target.uri,
    )
    .flatMap((top) => writer.element(top, '', { tails, isSecret: false }));
  writer.declareTypes();
  const uri = escapeXml(target.uri);
  const declared = uri && ` xmlns="${uri}" targetNamespace="${uri}" elementFormDefault="qualified"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"${declared}>`,
    ...indent([...tops, ...writer.types.flat()]),
    ...writer.simple.declarations(),
    '</xs:schema>',
  ].join('\n');
}
