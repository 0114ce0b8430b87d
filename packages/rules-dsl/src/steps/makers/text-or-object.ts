// An object with a `preprocess` around it. An element that holds nothing but a text gives the function that text.
import type { Frame } from '../../bind/frame.js';
import { type OpenElement, trimSpace } from '../../core.js';
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Compiler, Maker, Node } from '../../nodes/node.js';

/** A start tag with a child element after it. */
const WITH_CHILD: RegExp = /<[^<>]*>(?:\s|<!--(?:(?!-->)[\s\S]){0,10000}-->){0,1000}<[^/!?]/y;

const isBare = ({ attributes }: OpenElement): boolean => attributes.names().every((_, i) => attributes.isForTools(i));

export class TextOr implements Maker {
  readonly name: string = 'preprocess';
  readonly #text: Node;
  readonly #object: Node;

  constructor(text: Node, object: Node) {
    this.#text = text;
    this.#object = object;
  }

  compile(mapping: Draft, compiler: Compiler): Actions {
    mapping.makes = 'choice';
    mapping.choice = { cases: () => [this.#object, this.#text].map((node) => compiler.mappingAs(node)) };
    return {};
  }

  needsContent({ element }: Frame): boolean {
    // Looking ahead keeps a stream from holding the element around all its items.
    WITH_CHILD.lastIndex = element.offset;
    return isBare(element) && !WITH_CHILD.test(element.source.text);
  }

  choose({ element }: Frame): Node {
    const texts = element.held?.content.map((each) => ('text' in each ? each.text : undefined)) ?? [];
    const isText = isBare(element) && !texts.includes(undefined) && trimSpace(texts.join('')) !== '';
    return isText ? this.#text : this.#object;
  }
}
