// An element that fits no option of a union with a `catch` around it. Its schema gets the discriminator alone.
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Maker } from '../../nodes/node.js';
import type { Schema } from '../../schemas/schema.js';
import { SELECTED } from './one-of.js';

const DISCARD = { startElement(): void {}, characters(): void {}, endElement(): void {} } as const;

export class Caught implements Maker {
  readonly name: string = 'catch';
  readonly #union: Schema;

  constructor(union: Schema) {
    this.#union = union;
  }

  compile(mapping: Draft): Actions {
    mapping.makes = 'object';
    mapping.schema = mapping.input = this.#union;
    mapping.sample = () => ({});
    mapping.anything.add('attribute').add('element').add('text');
    return {
      make: (frame) => {
        const { attributes } = frame.element;
        frame.push({ [this.#union.discriminator as string]: frame.kept(SELECTED) });
        attributes.acceptAll();
        frame.graph.digester.setCustomContentHandler(DISCARD);
      },
    };
  }
}
