// The prefixes that a module has for the namespaces of a schema.
import { XSI } from '../../../document/namespaces.js';
import { freeKey } from '../../description.js';
import { type QName, XML, type XsdNode } from '../read/node.js';

function hasLocalElements(node: XsdNode): boolean {
  if (node.kind === 'element' && node.get('name') && node.name.uri === '') return true;
  return node.kind !== 'annotation' && node.peekAll().some(hasLocalElements);
}

export class Prefixes {
  /** By prefix, the namespaces that have been asked for. */
  readonly used: Map<string, string> = new Map();
  /** That of the elements without a prefix. No namespace can have another. */
  readonly plain: string;
  readonly #declared: readonly (readonly [prefix: string, uri: string])[];
  readonly #byUri: Map<string, string> = new Map([
    [XML, 'xml'],
    [XSI, 'xsi'],
  ]);

  constructor(documents: readonly XsdNode[], top: QName) {
    this.#declared = documents.flatMap(({ element }) => [...element.prefixes]).filter(([prefix]) => prefix !== '');
    const needsNone = documents.some((each) => each.file.target === '' || hasLocalElements(each));
    this.plain = needsNone ? '' : top.uri;
    if (this.plain !== '') this.used.set('', this.plain);
  }

  /** The name of an element or a type. */
  element({ uri, local }: QName): string {
    return uri === this.plain ? local : `${this.#prefixOf(uri)}:${local}`;
  }

  attribute({ uri, local }: QName): string {
    return uri === '' ? local : `${this.#prefixOf(uri)}:${local}`;
  }

  #prefixOf(uri: string): string {
    let prefix = this.#byUri.get(uri);
    if (prefix === undefined) {
      const declared = this.#declared.flatMap(([each, its]) => (its === uri ? [each] : []));
      const word =
        uri
          .match(/[a-z][a-z\d]+/gi)
          ?.at(-1)
          ?.toLowerCase() ?? 'ns';
      const taken = new Set(['xmlns', '__proto__', 'tns', ...this.#byUri.values()]);
      prefix = freeKey(taken, ...declared, word);
      this.#byUri.set(uri, prefix);
      this.used.set(prefix, uri);
    }
    return prefix;
  }
}
