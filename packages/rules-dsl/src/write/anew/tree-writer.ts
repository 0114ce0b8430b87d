// Makes new elements of the trees that anyElement() and raw() give.
import { isName, type XmlElement } from '../../core.js';
import type { Element } from '../../document/element.js';
import { prefixOfValue } from '../../document/namespaces.js';
import { type NewElement, newElement } from '../../document/new-element.js';
import type { Refusals } from '../refusals.js';
import { type At, down, into, MOST_DEPTH } from '../values/location.js';
import { isLeaf, type Key } from '../values/members.js';
import type { Texts } from './texts.js';

/** What it needs of the writer around it. */
interface Outer {
  textOf(value: unknown, at: At): string | null | undefined;
  /** The element that the document has for a node. */
  elementFor(value: unknown, at: At): Element | undefined;
}

/** The declarations that some attributes need, for their names or their values. A load keeps their scope with them. */
function declarationsFor(attributes: object): [name: string, uri: string][] {
  const scope: (() => ReadonlyMap<string, string>) | undefined = Reflect.get(
    attributes,
    Symbol.for('ts-digester.prefixes'),
  );
  const used = new Set(
    scope &&
      Object.entries(attributes)
        .flat()
        .map((each) => prefixOfValue(String(each))),
  );
  used.delete(undefined);
  return used.size === 0
    ? []
    : [...(scope?.() ?? [])].flatMap(([prefix, uri]) => (used.has(prefix) ? [[`xmlns:${prefix}`, uri]] : []));
}

export class TreeWriter {
  readonly #refusals: Refusals;
  readonly #texts: Texts;
  readonly #outer: Outer;

  constructor(refusals: Refusals, texts: Texts, outer: Outer) {
    this.#refusals = refusals;
    this.#texts = texts;
    this.#outer = outer;
  }

  /** An attribute or a text of a node. */
  text(node: object, property: 'attributes' | 'children', key: Key, value: unknown, at: At): string {
    return this.#outer.textOf(value ?? undefined, down(into(at, node, property), key)) ?? '';
  }

  /** An element within a node. */
  child(value: unknown, at: At): NewElement | Element | undefined {
    return this.#outer.elementFor(value, at) ?? this.element(newElement('a'), value, at);
  }

  /** A node without a name is the content of `element`. */
  element(element: NewElement, value: unknown, at: At): NewElement | undefined {
    const { name, namespace, attributes: given, children } = Object(value) as Partial<XmlElement>;
    const attributes = given ?? {};
    if (!Array.isArray(children) || at.depth > MOST_DEPTH) return this.#refusals.add(at.path, 'it is no element');
    if (![name ?? 'a', ...Object.keys(attributes)].every(isName))
      return this.#refusals.add(at.path, 'a name in it is none in XML');
    const textOf = (property: 'attributes' | 'children', key: Key, each: unknown): string =>
      this.text(value as object, property, key, each, at);
    return {
      ...(name === undefined
        ? element
        : { name, namespace: this.#texts.checked(String(namespace ?? ''), at.path) ?? '' }),
      attributes: [
        ...declarationsFor(attributes),
        ...Object.entries(attributes).map(([key, each]): [string, string] => [key, textOf('attributes', key, each)]),
      ],
      content: children.flatMap((each, i): NewElement['content'] =>
        isLeaf(each) ? [textOf('children', i, each)] : [this.child(each, { ...at, depth: at.depth + 1 }) ?? []].flat(),
      ),
      isTight: true,
    };
  }
}
