import type { Digester } from '../digester/digester.js';
import { namespacesIn } from '../dispatch/namespaces.js';
import type { OpenElement } from '../dispatch/open-element.js';
import { Rule } from '../dispatch/rule.js';
import type { Origin } from '../origins/origin.js';
import { setOrigin } from '../origins/stamp.js';
import type { Attributes } from '../reading/attributes.js';
import type { ContentHandler } from '../reading/readers/xml-reader.js';
import { trimSpace } from '../text/characters.js';

/** Content in document order: elements, and the texts between them. */
export interface XmlFragment {
  readonly children: readonly (XmlElement | string)[];
}

/** An element, kept as it was written. */
export interface XmlElement extends XmlFragment {
  /** The local name when the digester is namespace aware. */
  readonly name: string;
  readonly namespace: string;
  readonly attributes: Readonly<Record<string, string>>;
}

/** Gives the namespaces that the prefixes in some attributes stand for, so that those can be written again. */
const PREFIXES: symbol = Symbol.for('ts-digester.prefixes');

/** Builds the node for the current element from what is within it. */
export class NodeBuilder implements ContentHandler<Attributes> {
  readonly node: XmlFragment;
  readonly #digester: Digester;
  readonly #open: (XmlElement | string)[][] = [];
  readonly #places: [Origin, OpenElement][] = [];
  #text: string = '';

  constructor(digester: Digester, kind: 'element' | 'fragment') {
    this.#digester = digester;
    this.node = this.#start(kind === 'element' ? digester.run.element.attributes : undefined);
    digester.setCustomContentHandler(this);
  }

  startElement(_name: string, attributes: Attributes): void {
    this.#flush();
    const siblings = this.#open.at(-1);
    siblings?.push(this.#start(attributes) as XmlElement);
  }

  characters(text: string): void {
    this.#text += text;
  }

  endElement(): void {
    this.#flush();
    Object.freeze(this.#open.pop());
    this.#places.pop();
  }

  #start(attributes: Attributes | undefined): XmlFragment {
    const { run } = this.#digester;
    const { name, namespace, namespaces } = run.element;
    const children: (XmlElement | string)[] = [];
    const values = attributes && Object.fromEntries([...attributes].map((each) => [each.name, each.value]));
    if (values && namespaces)
      Object.defineProperty(values, PREFIXES, { value: namespacesIn.bind(undefined, namespaces) });
    Object.freeze(values);
    const node = values ? { name, namespace, attributes: values, children } : { children };
    const origin = run.originOf(run.element);
    setOrigin(node, origin);
    for (const [key, value] of Object.entries(values ?? {})) run.note(origin, key, value, run.element, key);
    this.#places.push([origin, run.element]);
    this.#open.push(children);
    return Object.freeze(node);
  }

  #flush(): void {
    const text = this.#text && this.#digester.dispatcher.substitute(this.#text, undefined);
    if (text) this.#open.at(-1)?.push(text);
    const { run } = this.#digester;
    const [origin, element] = this.#places.at(-1) ?? [];
    if (text && origin && element && trimSpace(text) !== '')
      run.note(origin, 'children', text, element, undefined, 'item');
    this.#text = '';
  }
}

/** Pushes the element, or its content alone, as a read-only node tree. No rule fires within it. */
export class NodeCreateRule extends Rule {
  readonly #kind: 'element' | 'fragment';

  constructor(kind: 'element' | 'fragment' = 'element') {
    super();
    if (kind !== 'element' && kind !== 'fragment')
      throw new Error('The kind of a NodeCreateRule is "element" or "fragment"');
    this.#kind = kind;
  }

  override begin(_namespace: string, _name: string, _attributes: Attributes, digester: Digester): void {
    const builder = new NodeBuilder(digester, this.#kind);
    digester.getElementData().set(this, builder);
    digester.push(builder.node);
  }

  /** The tree is completed here, so that it is whole for the `end` of the rules that were added later. */
  override body(_namespace: string, _name: string, _text: string, digester: Digester): void {
    (digester.getElementData().get(this) as NodeBuilder).endElement();
  }

  override end(_namespace: string, _name: string, digester: Digester): void {
    digester.pop();
  }
}
