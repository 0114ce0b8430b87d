// Gives names the prefixes of a document.
import type { Prefixes } from './element.js';
import { type Namespaces, XSI } from './namespaces.js';

/** A text whose words are names with the caller's prefixes, and are to have the document's. No XML has the mark. */
export const asName = (name: string): string => `\0${name}`;
export const nameInValue = (text: string): string | undefined => (text.startsWith('\0') ? text.slice(1) : undefined);

/** Works for one start tag, and collects the declarations that it needs. Without `namespaces`, names are taken as written. */
export class Qualifier {
  readonly declarations: [name: string, uri: string][] = [];
  prefixes: Prefixes;
  readonly #namespaces: Namespaces | undefined;

  constructor(prefixes: Prefixes, namespaces: Namespaces | undefined) {
    this.prefixes = prefixes;
    this.#namespaces = namespaces;
  }

  /** With a `namespace`, the name has no prefix. The prefix of `old` is kept if it fits. */
  element(name: string, namespace?: string, old: string = ''): string {
    if (!this.#namespaces) return name;
    const [prefix, uri, local] = namespace === undefined ? this.#parts(name) : ['', namespace, name];
    if (uri === undefined) return name;
    const kept = old.slice(0, old.indexOf(':') + 1);
    if (kept !== '' && this.prefixes.get(kept.slice(0, -1)) === uri) return kept + local;
    if ((this.prefixes.get('') ?? '') === uri) return local;
    const known = this.#prefixOf(uri);
    if (known !== undefined || prefix !== '') return `${known ?? this.#declare(prefix, uri)}:${local}`;
    this.declarations.push(['xmlns', uri]);
    this.prefixes = new Map(this.prefixes).set('', uri);
    return local;
  }

  attribute(name: string): string {
    if (!name.includes(':')) return name;
    const [prefix, uri, local] = this.#parts(name);
    return uri ? `${this.#prefixOf(uri) ?? this.#declare(prefix, uri)}:${local}` : name;
  }

  /** Any text but one of `asName` stays as it is. */
  value(text: string): string {
    const name = nameInValue(text);
    if (name === undefined || !this.#namespaces) return name ?? text;
    return name.replace(/[^ ]+/g, (word) =>
      /^(?:\{.*\}:|[^:]+:)?[\p{L}_][^:]*$/u.test(word) ? this.#nameInValue(word) : word,
    );
  }

  #nameInValue(name: string): string {
    const [prefix, uri, local] = this.#parts(name);
    if (uri === undefined) return name;
    if (uri === '' || this.prefixes.get('') === uri) return local;
    return `${this.#prefixOf(uri) ?? this.#declare(prefix || 'ns', uri)}:${local}`;
  }

  #parts(name: string): [prefix: string, uri: string | undefined, local: string] {
    const at = name.lastIndexOf(':');
    const [prefix, local] = [name.slice(0, Math.max(at, 0)), name.slice(at + 1)];
    if (prefix.startsWith('{')) return ['ns', prefix.slice(1, -1), local];
    const own = this.#namespaces && Object.hasOwn(this.#namespaces, prefix) ? this.#namespaces[prefix] : undefined;
    return [prefix, own ?? (prefix === 'xsi' ? XSI : prefix === '' ? '' : undefined), local];
  }

  #prefixOf(uri: string): string | undefined {
    return [...this.prefixes].find(([prefix, each]) => prefix !== '' && each === uri)?.[0];
  }

  #declare(wanted: string, uri: string): string {
    let prefix = wanted;
    for (let i = 2; this.prefixes.has(prefix); i++) prefix = wanted + i;
    this.declarations.push([`xmlns:${prefix}`, uri]);
    this.prefixes = new Map(this.prefixes).set(prefix, uri);
    return prefix;
  }
}
