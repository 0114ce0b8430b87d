import { isName, type OpenElement, RuleError, trimSpace } from '../../core.js';
import { type Namespaces, XSI } from '../../document/namespaces.js';
import { type Naming, spellerFor } from './naming.js';

type AttributeList = OpenElement['attributes'];

const BUILT_IN: Namespaces = {
  xml: 'http://www.w3.org/XML/1998/namespace',
  xsi: XSI,
};

/** The last name of a key or a path, without its prefix. */
export function nameIn(key: string): string {
  return key.slice(key.search(/[^/:]*$/));
}

/** Whether a text is a name as a tree has them, where `{uri}` may stand for a prefix. */
export const isTreeName = (name: string): boolean => isName(name.startsWith('{') ? name.replace(/^\{.*\}:/, '') : name);

/** Translates between the names and prefixes of a tree and those of a file. Without namespaces, names are taken as written. */
export class Names {
  readonly namespaces: Namespaces | undefined;
  readonly naming: ((field: string) => string) | undefined;
  readonly #uris: ReadonlyMap<string, string>;
  readonly #prefixes: ReadonlyMap<string, string>;

  constructor(namespaces?: Namespaces, naming?: Naming) {
    this.naming = spellerFor(naming);
    this.namespaces = namespaces;
    this.#uris = new Map(Object.entries({ ...BUILT_IN, ...namespaces }));
    const prefixed = [...this.#uris].filter(([prefix]) => prefix !== '');
    this.#prefixes = new Map(prefixed.map(([prefix, uri]) => [uri, prefix]));
  }

  /** What the file calls a field that has no name of its own. */
  spell(field: string): string {
    const name: unknown = this.naming ? this.naming(field) : field;
    if (typeof name !== 'string' || (name === '' && field !== ''))
      throw new RuleError(`The option "naming" gives no name for the field "${field}"`);
    return name;
  }

  /** A name of the tree's as `attributeAt` gives it, which differs where two prefixes stand for one namespace. */
  canonical(name: string): string {
    const at = this.namespaces ? name.indexOf(':') : -1;
    const prefix = at < 0 ? undefined : this.#prefixes.get(this.#uris.get(name.slice(0, at)) ?? '');
    return prefix === undefined ? name : prefix + name.slice(at);
  }

  /** Whether a name is one of `xml:`, `xsi:` or `xmlns`. */
  isBuiltIn(name: string): boolean {
    const uri = this.#uris.get(/^([^:]+):/.exec(name)?.[1] ?? ':');
    return uri === XSI || uri === BUILT_IN.xml || /^xmlns(?::|$)/.test(name);
  }

  /** A key as a part of a pattern. */
  patternOf(key: string): string {
    return this.namespaces ? key.replace(/[^/]*:/g, '') : key;
  }

  /** The namespace of the element that a key names, or `undefined` for any. */
  namespaceOf(key: string): string | undefined {
    if (!this.namespaces) return undefined;
    const prefix = /([^/]*):[^/]*$/.exec(key)?.[1] ?? '';
    if (this.#uris.has(prefix)) return this.#uris.get(prefix);
    if (prefix === '') return '';
    throw new Error(`The prefix of "${key}" is not in the namespaces option`);
  }

  /** An attribute's name, with the tree's prefix for its namespace. */
  attributeAt(attributes: AttributeList, index: number): string {
    const written = attributes.nameAt(index);
    const namespace = this.namespaces && attributes.namespaces?.[index];
    if (!namespace) return written;
    return `${this.#prefixes.get(namespace) ?? `{${namespace}}`}:${nameIn(written)}`;
  }

  /** The namespace of an attribute that `attributeAt` has named. */
  namespaceOfAttribute(name: string): string {
    const prefix = name.slice(0, Math.max(name.lastIndexOf(':'), 0));
    return prefix.startsWith('{') ? prefix.slice(1, -1) : prefix && (this.#uris.get(prefix) ?? '');
  }

  /**
   * A name that stands in a value, with the tree's prefix. There is none for what is no name, or has an undeclared prefix.
   * With `isPlainWithout`, one in no namespace stays as it is written.
   */
  ofValue(element: OpenElement, text: string, isPlainWithout: boolean = false): string | undefined {
    const written = trimSpace(text);
    const [, prefix = '', local = ''] = /^(?:([^:]+):)?([^:]+)$/.exec(written) ?? [];
    if (!isName(local)) return undefined;
    if (!this.namespaces || prefix === 'xml') return written;
    let scope = element.namespaces;
    while (scope && !scope.declared.has(prefix)) scope = scope.outer;
    if (!scope && prefix !== '') return undefined;
    const uri = scope?.declared.get(prefix) ?? '';
    return uri === (this.namespaces[''] ?? '') || (uri === '' && isPlainWithout)
      ? local
      : `${this.#prefixes.get(uri) ?? `{${uri}}`}:${local}`;
  }

  /** The names that the tree may have for a child element that no key names. One in its parent's namespace needs no prefix. */
  namesOf({ name, namespace, parent }: OpenElement): string[] {
    if (!this.namespaces) return [name];
    const prefix = this.#prefixes.get(namespace);
    const isPlain = namespace === (this.namespaces[''] ?? '') || namespace === parent?.namespace;
    if (prefix === undefined) return [isPlain ? name : `{${namespace}}:${name}`];
    return isPlain ? [name, `${prefix}:${name}`] : [`${prefix}:${name}`];
  }

  /** The index of the attribute that the tree calls `name`, or -1. */
  indexOf(attributes: AttributeList, name: string): number {
    const wanted = this.canonical(name);
    for (let i = 0; i < attributes.length; i++) if (this.attributeAt(attributes, i) === wanted) return i;
    return -1;
  }

  /** The name in the file of the attribute that the tree calls `name`, if the element has it. */
  writtenAs(attributes: AttributeList, name: string): string | undefined {
    const index = this.indexOf(attributes, name);
    return index < 0 ? undefined : attributes.nameAt(index);
  }
}
