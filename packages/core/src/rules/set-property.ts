import { reportNoProperty, setProperty } from '../binding/set-property.js';
import type { Digester } from '../digester/digester.js';
import { Rule } from '../dispatch/rule.js';
import type { Attributes } from '../reading/attributes.js';

/** Sets the top object's property that one attribute names to the value of another. An element without attributes is skipped. */
export class SetPropertyRule extends Rule {
  readonly #name: string;
  readonly #value: string;

  constructor(nameAttribute: string, valueAttribute: string) {
    super();
    this.#name = nameAttribute;
    this.#value = valueAttribute;
  }

  override begin(_namespace: string, element: string, attributes: Attributes, digester: Digester): void {
    if (attributes.length === 0) return;
    for (const needed of [this.#name, this.#value].filter((attribute) => !attributes.has(attribute))) {
      digester.run.complain(digester.run.element, {
        code: 'missing-value',
        message: `<${element}> needs the attribute "${needed}"`,
      });
    }
    const name = attributes.get(this.#name);
    const text = attributes.get(this.#value);
    if (name === undefined || text === undefined) return;
    if (!setProperty(digester, name, text, this.#value)) reportNoProperty(digester, name, this.#name);
  }
}
