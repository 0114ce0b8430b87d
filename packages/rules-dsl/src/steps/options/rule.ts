// .rule(): fires rules of the user's own, with the object on top of the stack.
import type { Frame } from '../../bind/frame.js';
import { type Rule, readsBody } from '../../core.js';
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Step } from '../../nodes/node.js';

export class OwnRules implements Step {
  readonly #rules: readonly Rule[];

  constructor(...rules: Rule[]) {
    this.#rules = rules;
  }

  join(later: this): Step {
    return new OwnRules(...this.#rules, ...later.#rules);
  }

  compile(mapping: Draft): Actions {
    const rules = this.#rules;
    const takesText = rules.some(readsBody);
    mapping.mayBeKept = true;
    mapping.reaches.push(Object);
    mapping.anything.add('attribute');
    if (takesText) mapping.anything.add('text');
    mapping.takesText ||= takesText;
    return {
      begin({ element, graph: { digester, run } }) {
        for (const rule of rules) {
          run.finishing.add(rule);
          if (!element.skipped) rule.begin(element.namespace, element.name, element.attributes, digester);
        }
      },
      end({ element, graph: { digester } }: Frame) {
        const { namespace, name } = element;
        const text = takesText ? digester.dispatcher.substitute(element.text ?? '', undefined) : '';
        if (text === undefined) element.skipped = true;
        for (const rule of rules) if (!element.skipped) rule.body(namespace, name, text as string, digester);
        for (const rule of rules.toReversed()) if (!element.skipped) rule.end(namespace, name, digester);
      },
    };
  }
}
