// What samples show of each kind of element. No value of theirs is kept.
import { trimSpace } from '../core.js';
import { type Element, isDeclaration, type Prefixes } from '../document/element.js';
import { XSI } from '../document/namespaces.js';

/** The narrowest type that gives each text back as it is. */
export class Texts {
  count: number = 0;
  /** Set if one has space at an end that is no indentation. */
  isPadded: boolean = false;
  #kinds: readonly ('int' | 'number' | 'boolean')[] = ['int', 'number', 'boolean'];

  get kind(): 'int' | 'number' | 'boolean' | 'string' {
    return (this.count > 0 && this.#kinds[0]) || 'string';
  }

  add(text: string): void {
    const number = Number(text);
    const isNumber = String(number) === text && !text.includes('e') && Math.abs(number) <= Number.MAX_SAFE_INTEGER;
    const fits = {
      int: isNumber && Number.isInteger(number),
      number: isNumber,
      boolean: /^(?:true|false)$/.test(text),
    };
    this.#kinds = this.#kinds.filter((kind) => fits[kind]);
    this.count++;
  }
}

/** The children of one name. */
export interface Children {
  readonly shape: Shape;
  /** How many parents have any. */
  parents: number;
  isRepeated: boolean;
  /** Set if others stand between them, or they between others. */
  isInterleaved: boolean;
  /** The names under which each has had a key that its siblings lack. */
  keys: readonly string[];
}

export class Shape {
  readonly name: string;
  readonly parent: Shape | undefined;
  /** Without those that are nil. */
  count: number = 0;
  readonly attributes: Map<string, Texts> = new Map();
  readonly children: Map<string, Children> = new Map();
  /** Those that are not empty. */
  readonly texts: Texts = new Texts();
  isNil: boolean = false;
  /** Set if no object can describe it, as for text between elements. */
  isOpen: boolean = false;

  constructor(name: string, parent?: Shape) {
    this.name = name;
    this.parent = parent;
  }
}

function keyOf(element: Element, name: string): string | undefined {
  const child = element.parsedChildren.find((each) => each.name === name);
  return element.attribute(name)?.text ?? (child && trimSpace(child.parsedText));
}

/** The shapes of some documents. */
export class Survey {
  readonly tops: Map<string, Shape> = new Map();
  /** The namespaces by the prefixes that the names have here. There are none if names are taken as written. */
  readonly namespaces: Map<string, string> = new Map();
  readonly #resolves: boolean;

  constructor(documents: readonly Element[], resolves: boolean) {
    this.#resolves = resolves;
    for (const top of documents) {
      const name = this.#nameOf(top.name, top.prefixes, true);
      const shape = this.tops.get(name) ?? new Shape(name);
      this.tops.set(name, shape);
      this.#add(shape, top);
    }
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

  #add(shape: Shape, element: Element): void {
    const { prefixes: scope, parsedChildren: children, parsedText: whole } = element;
    const attributes = element.attributes
      .filter(({ name }) => !(isDeclaration(name) && (this.#resolves || scope.get(name.slice(6)) === XSI)))
      .map(({ name, text }) => [this.#nameOf(name, scope, false), text] as const);
    const text = trimSpace(whole);
    const nil = attributes.find(
      ([name]) => name === 'xsi:nil' || (name.endsWith(':nil') && scope.get(name.slice(0, -4)) === XSI),
    );
    if (nil) {
      const isBare = attributes.length === 1 && children.length === 0 && text === '' && /^(?:true|1)$/.test(nil[1]);
      if (isBare && shape.parent) shape.isNil = true;
      else shape.isOpen = true;
      return;
    }
    shape.count++;
    shape.isOpen ||=
      (text !== '' && children.length > 0) ||
      [...attributes.map(([name]) => name), ...children.map(({ name }) => name)].includes('__proto__');
    for (const [name, value] of attributes) {
      const texts = shape.attributes.get(name) ?? new Texts();
      shape.attributes.set(name, texts);
      texts.add(value);
    }
    const isPadded = children.length === 0 && whole !== text && !whole.includes('\n');
    shape.texts.isPadded ||= isPadded;
    if (text !== '' || isPadded) shape.texts.add(isPadded ? whole : text);
    this.#addChildren(shape, children);
  }

  #addChildren(shape: Shape, children: readonly Element[]): void {
    const named = children.map((child) => ({ child, name: this.#nameOf(child.name, child.prefixes, true) }));
    const places = new Map<string, number[]>();
    for (const [i, { name }] of named.entries()) if (!places.get(name)?.push(i)) places.set(name, [i]);
    let reach = -1;
    for (const [name, indices] of places) {
      const group = shape.children.get(name) ?? {
        shape: shapeFor(name, shape),
        parents: 0,
        isRepeated: false,
        isInterleaved: false,
        keys: ['name', 'key'],
      };
      const [first, last] = [indices[0] as number, indices.at(-1) as number];
      const hasKeys = (key: string): boolean =>
        new Set([undefined, '__proto__', ...indices.map((i) => keyOf(children[i] as Element, key))]).size ===
        indices.length + 2;
      shape.children.set(name, group);
      group.parents++;
      group.isRepeated ||= indices.length > 1;
      group.isInterleaved ||= first < reach || last - first >= indices.length;
      group.keys = group.keys.filter(hasKeys);
      reach = Math.max(reach, last);
    }
    for (const { child, name } of named) this.#add((shape.children.get(name) as Children).shape, child);
  }
}

/** An element within one of its own name is taken to be of the same kind. */
function shapeFor(name: string, parent: Shape): Shape {
  for (let at: Shape | undefined = parent; at; at = at.parent) if (at.name === name) return at;
  return new Shape(name, parent);
}
