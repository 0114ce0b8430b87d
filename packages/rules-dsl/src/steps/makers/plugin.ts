// plugin(): the document names a registered class, which brings the rules for its element.
import { PLUGGED_MAPPING } from '../../bind/mistakes/forgotten-links.js';
import { originOf, type Rule } from '../../core.js';
import { BY_INSTANCE } from '../../mapping/declarations.js';
import { type Draft, fieldOf, fixedFields } from '../../mapping/mapping.js';
import type { Actions, Maker } from '../../nodes/node.js';

export class Plugin implements Maker {
  readonly name: string = 'plugin';
  readonly #rule: Rule;
  readonly #classAttributes: readonly string[];

  constructor(rule: Rule, classAttributes: readonly string[]) {
    this.#classAttributes = classAttributes;
    this.#rule = rule;
  }

  refuses(method: string): boolean {
    return !['link', 'validate', 'paths'].includes(method);
  }

  compile(mapping: Draft): Actions {
    const rule = this.#rule;
    mapping.makes = 'object';
    mapping.takesText = true;
    mapping.reaches.push(Object);
    mapping.anything.add('attribute').add('element').add('text');
    mapping.sample = () => undefined;
    mapping.classAttributes = this.#classAttributes;
    // Most plugins set their properties from attributes, so those are what a misspelt one is compared with.
    mapping.fields.push({
      ...fixedFields('attribute'),
      list: (object) => (object ? BY_INSTANCE.namesOf(object).map((name) => fieldOf(name, undefined)) : []),
    });
    return {
      make(frame) {
        const { element, graph } = frame;
        rule.begin(element.namespace, element.name, element.attributes, graph.digester);
        if (element.skipped) return frame.lose();
        frame.origin = originOf(graph.digester.peek());
        frame.adopt(graph.digester.peek());
      },
      value({ element, graph: { digester } }) {
        const text = digester.dispatcher.substitute(element.text ?? '', undefined);
        if (text === undefined) element.skipped = true;
        else rule.body(element.namespace, element.name, text, digester);
        if (!element.skipped) rule.end(element.namespace, element.name, digester);
      },
    };
  }
}

/** For the tree that a plugin brings: the object is there already, on top of the stack. */
export const PLUGGED: Maker = {
  name: 'pluginRules',
  compile: () => ({
    make(frame) {
      frame.value = frame.target?.value;
      frame.origin = frame.target?.origin;
      if (frame.outer?.element === frame.element) frame.outer.keep(PLUGGED_MAPPING, frame.mapping);
    },
  }),
};
