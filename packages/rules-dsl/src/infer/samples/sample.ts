// The elements of sample documents, with their names as the rules will have them.
import { trimSpace } from '../../core.js';
import { type Element, isDeclaration, type Prefixes } from '../../document/element.js';
import { prefixOfValue, XSI } from '../../document/namespaces.js';

/** One element of a sample. */
export interface Sample {
  readonly name: string;
  readonly parent: Sample | undefined;
  readonly attributes: ReadonlyMap<string, string>;
  /** The attributes that only the DTD gives. */
  readonly defaulted: ReadonlySet<string>;
  readonly children: Sample[];
  /** Trimmed, unless it `isPadded`. */
  readonly text: string;
  /** Set if the text has space at an end that is no indentation. */
  readonly isPadded: boolean;
  readonly isNil: boolean;
  /** Why no object can describe it, if so. */
  readonly whyUntyped: string | undefined;
}

export const hasOnlyText = ({ attributes, children }: Sample): boolean => attributes.size + children.length === 0;

/** The text of an element's attribute or child of a name. */
export function valueIn({ attributes, children }: Sample, name: string): string | undefined {
  return attributes.get(name) ?? children.find((child) => child.name === name)?.text;
}

export class Samples {
  readonly tops: readonly Sample[];
  /** The namespaces by the prefixes that the names have here. There are none if names are taken as written. */
  readonly namespaces: Map<string, string> = new Map();
  readonly #resolves: boolean;

  constructor(documents: readonly Element[], resolves: boolean) {
    this.#resolves = resolves;
    this.tops = documents.map((top) => this.#read(top, undefined));
  }

  #nameOf(written: string, scope: Prefixes, isElement: boolean): string {
    const at = written.indexOf(':');
    const own = written.slice(0, Math.max(0, at));
    const uri = own !== '' || isElement ? scope.get(own) : undefined;
    if (!this.#resolves || !uri) return written;
    const local = written.slice(at + 1);
    if (uri === XSI) return `xsi:${local}`;
    let prefix = [...this.namespaces].find(([each, known]) => known === uri && (isElement || each !== ''))?.[0];
    if (prefix === undefined) {
      prefix = own;
      for (let i = 2; this.namespaces.has(prefix) || prefix === '__proto__'; i++) prefix = `${own || 'ns'}${i}`;
      this.namespaces.set(prefix, uri);
    }
    return prefix === '' ? local : `${prefix}:${local}`;
  }

  #defaultedIn(element: Element, scope: Prefixes): Set<string> {
    const written = element.isInFile && element.attributes.length > 0 && element.open();
    const own = written ? element.attributes.filter(({ name, gap }) => gap === undefined && !isDeclaration(name)) : [];
    return new Set(own.map(({ name }) => this.#nameOf(name, scope, false)));
  }

  #read(element: Element, parent: Sample | undefined): Sample {
    const { prefixes: scope, parsedChildren: children, parsedText: whole } = element;
    const name = this.#nameOf(element.name, scope, true);
    const attributes = new Map(
      element.attributes
        .filter((each) => !(isDeclaration(each.name) && (this.#resolves || scope.get(each.name.slice(6)) === XSI)))
        .map((each) => [this.#nameOf(each.name, scope, false), each.text]),
    );
    const text = trimSpace(whole);
    for (const prefix of this.#resolves
      ? [...attributes.values(), text].flatMap((each) => prefixOfValue(each) ?? [])
      : []) {
      const uri = scope.get(prefix);
      if (uri && uri !== XSI && !this.namespaces.has(prefix) && prefix !== '__proto__')
        this.namespaces.set(prefix, uri);
    }
    const [, nil] =
      [...attributes].find(
        ([key]) => key === 'xsi:nil' || (key.endsWith(':nil') && scope.get(key.slice(0, -4)) === XSI),
      ) ?? [];
    const isNil =
      !!parent && /^(?:true|1)$/.test(nil ?? '') && attributes.size === 1 && children.length === 0 && text === '';
    const isPadded = children.length === 0 && whole !== text && !whole.includes('\n') && !isNil;

    let whyUntyped: string | undefined;
    if (text !== '' && children.length > 0) whyUntyped = 'it has text beside elements';
    else if (nil !== undefined && !isNil) whyUntyped = 'its xsi:nil cannot be read as null';
    else if (attributes.has('__proto__') || children.some((child) => child.name === '__proto__'))
      whyUntyped = 'no field can be called __proto__';

    const sample: Sample = {
      name,
      parent,
      attributes: isNil ? new Map() : attributes,
      defaulted: this.#defaultedIn(element, scope),
      children: [],
      text: isPadded ? whole : text,
      isPadded,
      isNil,
      whyUntyped,
    };
    for (const child of children) sample.children.push(this.#read(child, sample));
    return sample;
  }
}
