// raw() and anyElement(): the element, or its content, as a read-only tree.
import { NodeCreateRule, passOrigin } from '../../core.js';
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Maker } from '../../nodes/node.js';
import type { Schema } from '../../schemas/schema.js';

export class Raw implements Maker {
  readonly name: string = 'raw';
  readonly #rule: NodeCreateRule;
  readonly #schema: Schema | undefined;
  readonly #tag: Readonly<Record<string, string>> | undefined;

  /** With a `tag`, the tree gets that field too. */
  constructor(content: 'element' | 'fragment', schema?: Schema, tag?: Readonly<Record<string, string>>) {
    this.#tag = tag;
    this.#schema = schema;
    this.#rule = new NodeCreateRule(content);
  }

  refuses(method: string): boolean {
    return method !== 'link';
  }

  compile(mapping: Draft): Actions {
    const [rule, tag] = [this.#rule, this.#tag];
    [mapping.tag] = Object.keys(tag ?? {});
    mapping.makes = 'content';
    mapping.schema = this.#schema;
    mapping.anything.add('attribute').add('element').add('text');
    return {
      make(frame) {
        const { namespace, name, attributes } = frame.element;
        const { digester } = frame.graph;
        rule.begin(namespace, name, attributes, digester);
        const node = digester.pop() as object;
        frame.value = tag ? { ...tag, ...node } : node;
        if (tag) passOrigin(node, frame.value as object);
      },
      value: ({ element, graph }) => rule.body(element.namespace, element.name, '', graph.digester),
    };
  }
}
