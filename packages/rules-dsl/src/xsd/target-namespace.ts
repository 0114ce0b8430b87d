// The one namespace that an XML Schema describes, and how it deals with the names of others.
import type { Names } from '../mapping/names/names.js';
import { admits } from '../mapping/names/wildcard.js';
import type { Wildcard } from '../schemas/meta.js';

const XML: string = 'http://www.w3.org/XML/1998/namespace';
const prefixIn = (key: string): string => /([^/]*):[^/]*$/.exec(key)?.[1] ?? '';

/** The target namespace. */
export class TargetNamespace {
  readonly uri: string;
  readonly #names: Names;
  /** That of the top element. Rules without namespaces know names only as they are written. */
  readonly #prefix: string;

  /** Unless `uri` is given, it is that of the first of the `tops`. */
  constructor(names: Names, tops: readonly string[], uri: string | undefined) {
    const [first = ''] = tops;
    this.#names = names;
    this.#prefix = prefixIn(first);
    this.uri = uri ?? names.namespaceOf(first) ?? '';
    if (!tops.some((key) => this.has(key))) throw new Error(`no top element of the rules is in the namespace "${uri}"`);
  }

  /** Whether the element of a key is in it. */
  has(key: string): boolean {
    return this.#uriOf(key) === this.uri;
  }

  /**
   * The namespaces that a child may be in. `undefined` is one that only the file knows. A single value without a prefix
   * may also be in its parent's.
   */
  urisOf(key: string, isValue: boolean, parent: string): (string | undefined)[] {
    return [...new Set([this.#uriOf(key), ...(isValue && prefixIn(key) === '' ? [parent] : [])])];
  }

  /** The `namespace` of a wildcard that takes these prefixed attributes, and `xml:lang` and its kin, beside those of `others`. */
  wildcardFor(attributes: readonly string[], others: readonly Wildcard[]): string {
    const { namespaces } = this.#names;
    const uris = ['xml', ...attributes.map(prefixIn)].map((prefix) => (prefix === 'xml' ? XML : namespaces?.[prefix]));
    if (uris.every(Boolean)) return this.namespacesFor([uris as string[], ...others]);
    return this.uri === '' ? this.namespacesFor([{ not: [''] }, ...others]) : '##any';
  }

  /** The narrowest `namespace` of a wildcard that takes all that some of ours do. */
  namespacesFor(wildcards: readonly Wildcard[]): string {
    const lists = wildcards.filter((each) => Array.isArray(each));
    const uris = [...new Set<string>(lists.flat())];
    if (lists.length === wildcards.length && !uris.some((uri) => /\s/.test(uri)))
      return uris.map((uri) => uri || '##local').join(' ');
    return wildcards.some((each) => admits(each, '') || admits(each, this.uri)) ? '##any' : '##other';
  }

  #uriOf(key: string): string | undefined {
    return this.#names.namespaceOf(key) ?? (prefixIn(key) === this.#prefix ? this.uri : undefined);
  }
}
