// An element of a schema document.
import { type Run, suggest, tagOf, trimSpace } from '../../../core.js';
import type { Element, Parsed } from '../../../document/element.js';
import { nameIn } from '../../../mapping/names/names.js';

export const XS: string = 'http://www.w3.org/2001/XMLSchema';
export const XML: string = 'http://www.w3.org/XML/1998/namespace';

/** A name with its namespace, which is `''` for none. */
export interface QName {
  readonly uri: string;
  readonly local: string;
}

export const keyOf = ({ uri, local }: QName): string => `{${uri}}${local}`;

const words = (text: string): string[] => text.split(/\s+/);
const KINDS: readonly string[] = words(`all annotation any anyAttribute attribute attributeGroup choice complexContent
  complexType element enumeration extension field fractionDigits group import include key keyref length list maxExclusive
  maxInclusive maxLength minExclusive minInclusive minLength notation override pattern redefine restriction schema selector
  sequence simpleContent simpleType totalDigits union unique whiteSpace`);
const ATTRIBUTES: readonly string[] = words(`abstract attributeFormDefault base block blockDefault default
  elementFormDefault final finalDefault fixed form id itemType maxOccurs memberTypes minOccurs mixed name namespace nillable
  processContents public ref refer schemaLocation substitutionGroup system targetNamespace type use value version xpath`);
/** The elements and attributes that XSD 1.1 has added, and that rules do not follow. */
const LATER: readonly string[] = words(`alternative assert assertion defaultOpenContent explicitTimezone openContent
  defaultAttributes defaultAttributesApply inheritable notNamespace notQName xpathDefaultNamespace`);

/** What the nodes of one document share. */
export interface SchemaFile {
  readonly path: string;
  /** For a document that has none of its own, that of the one which includes it. */
  readonly target: string;
  readonly report: Run['report'];
  /** Is told what the rules fall short of. */
  onWarning(text: string): void;
}

export function namespaceOf(element: Element): string {
  return element.prefixes.get(element.name.slice(0, Math.max(element.name.indexOf(':'), 0))) ?? '';
}

const textOf = ({ content }: Parsed): string =>
  content.map((each) => ('text' in each ? each.text : textOf(each))).join('');

export class XsdNode {
  /** Its local name, such as `complexType`. */
  readonly kind: string;
  readonly file: SchemaFile;
  readonly parent: XsdNode | undefined;
  readonly element: Element;
  #nodes: XsdNode[] | undefined;
  #children: XsdNode[] | undefined;
  /** What has been reported of it. */
  readonly #said: Set<string> = new Set();

  constructor(element: Element, file: SchemaFile, parent?: XsdNode) {
    this.element = element;
    this.kind = nameIn(element.name);
    this.file = file;
    this.parent = parent;
  }

  get schema(): XsdNode {
    return this.parent?.schema ?? this;
  }

  /** Those of XSD 1.0. Asking reports what else the element has. */
  get children(): readonly XsdNode[] {
    if (this.#children) return this.#children;
    for (const { name } of this.element.attributes) {
      if (LATER.includes(name)) this.warn(`"${name}" is of XSD 1.1, and the rules do not follow it`, name);
      else if (!/:|^xmlns$/.test(name) && !ATTRIBUTES.includes(name))
        this.fail(`${tagOf(this.element.name)} has no attribute "${name}"`, suggest(name, ATTRIBUTES), name);
    }
    this.#children = this.peekAll().filter((child) => {
      const { kind, element } = child;
      const isOurs = namespaceOf(element) === XS;
      if (isOurs && KINDS.includes(kind)) return kind !== 'annotation';
      const test = child.get('test');
      if (isOurs && LATER.includes(kind))
        child.warn(`${tagOf(element.name)} is of XSD 1.1, and the rules do not follow it${test ? `: ${test}` : ''}`);
      else
        child.fail(
          `XML Schema has no element ${tagOf(element.name)}`,
          isOurs ? suggest(kind, KINDS) : `put it in the namespace "${XS}"`,
        );
      return false;
    });
    return this.#children;
  }

  all(...kinds: string[]): XsdNode[] {
    return this.children.filter(({ kind }) => kinds.includes(kind));
  }

  child(...kinds: string[]): XsdNode | undefined {
    return this.all(...kinds)[0];
  }

  /** Like `all`, but it reports nothing. Without kinds, it gives every child. */
  peekAll(...kinds: string[]): XsdNode[] {
    this.#nodes ??= this.element.parsedChildren.map((each) => new XsdNode(each, this.file, this));
    return this.#nodes.filter(({ kind }) => kinds.length === 0 || kinds.includes(kind));
  }

  /** An attribute as it stands. */
  raw(name: string): string | undefined {
    return this.element.attribute(name)?.text;
  }

  get(name: string): string | undefined {
    const text = this.raw(name);
    return text && trimSpace(text);
  }

  is(name: string): boolean {
    return /^(?:true|1)$/.test(this.get(name) ?? '');
  }

  /** An attribute that is one of some words. The first is for an element without it. */
  oneOf<Word extends string>(name: string, ...known: [Word, ...Word[]]): Word {
    const text = this.get(name) ?? known[0];
    if (!known.includes(text as Word)) this.fail(`"${name}" cannot be "${text}"`, suggest(text, known), name);
    return text as Word;
  }

  /** `unbounded` is infinite. */
  count(name: string, otherwise: number = 1): number {
    const text = this.get(name);
    if (text === 'unbounded' && name === 'maxOccurs') return Infinity;
    if (text !== undefined && /^\+?\d+$/.test(text)) return Number(text);
    if (text !== undefined) this.fail(`"${name}" must be a whole number, not "${text}"`, undefined, name);
    return otherwise;
  }

  /** The namespace of a prefix. An undeclared one is reported. */
  uriOf(prefix: string, attribute: string): string {
    const uri = prefix === 'xml' ? XML : this.element.prefixes.get(prefix);
    if (uri === undefined && prefix !== '')
      this.fail(`the prefix "${prefix}" is not declared`, `add xmlns:${prefix}="…" to the schema`, attribute);
    return uri || (this.schema.get('targetNamespace') ? '' : this.file.target);
  }

  /** The names in an attribute. */
  names(attribute: string): QName[] {
    return words(this.get(attribute) ?? '')
      .filter(Boolean)
      .map((name) => ({
        uri: this.uriOf(name.slice(0, Math.max(name.indexOf(':'), 0)), attribute),
        local: nameIn(name),
      }));
  }

  /** The name that it declares. */
  get name(): QName {
    const isGlobal =
      /^(?:schema|redefine|override)$/.test(this.parent?.kind ?? '') || !/^(?:element|attribute)$/.test(this.kind);
    const form = this.get('form') ?? this.schema.get(`${this.kind}FormDefault`);
    const uri = this.get('targetNamespace') ?? (isGlobal || form === 'qualified' ? this.file.target : '');
    return { uri, local: this.get('name') ?? '' };
  }

  /** Its documentation, with the lines of each paragraph joined. */
  get documentation(): string | undefined {
    const named = (parent: Element, kind: string): Element[] =>
      parent.parsedChildren.filter(({ name }) => nameIn(name) === kind);
    const notes = named(this.element, 'annotation').flatMap((each) => named(each, 'documentation'));
    // Maven's schemas give the version of each element so.
    const texts = notes
      .filter((each) => each.attribute('source')?.text !== 'version')
      .map(({ parsed }) => textOf(parsed as Parsed));
    const paragraphs = texts.flatMap((text) => text.split(/\n\s*\n/)).map((each) => each.replace(/\s+/g, ' ').trim());
    return paragraphs.filter(Boolean).join('\n') || undefined;
  }

  fail(message: string, help?: string, attribute?: string): undefined {
    this.#report({ code: 'invalid-schema', message, help }, attribute);
    return undefined;
  }

  /** Says what the rules fall short of. */
  warn(message: string, attribute?: string, help: string = 'check it in the module, with a refinement'): void {
    this.#report({ code: 'not-expressed', severity: 'warning', message, help }, attribute);
    this.file.onWarning(message);
  }

  #report(
    problem: { code: string; severity?: 'warning'; message: string; help: string | undefined },
    attribute?: string,
  ): void {
    if (this.#said.size === this.#said.add(problem.message).size) return;
    const { source, offset, name } = this.element.parsed as Parsed;
    const at =
      attribute && this.element.isInFile
        ? this.element.open()?.attributes.find((each) => each.name === attribute)
        : undefined;
    const start = at?.head && source.text.indexOf(at.name, at.head[0]);
    this.file.report.add({
      ...problem,
      at: { source, offset: start ?? offset },
      length: at ? at.name.length : name.length + 1,
      path: name,
    });
  }
}
