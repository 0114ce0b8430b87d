// .props(): sets properties from attributes.
import { bindAttributes } from '../../bind/values/attributes.js';
import type { Draft } from '../../mapping/mapping.js';
import { joinSaid, PropertyFields, type Said } from '../../mapping/property-fields.js';
import type { Actions, Step } from '../../nodes/node.js';

export class Props implements Step {
  readonly #said: Said;

  constructor(said: Said) {
    this.#said = said;
  }

  join(later: this): Step {
    return new Props(joinSaid(this.#said, later.#said));
  }

  compile(mapping: Draft): Actions {
    const fields = new PropertyFields('attribute', mapping, this.#said);
    mapping.fields.unshift(fields);
    return {
      attributes: (frame) => bindAttributes(frame, fields, false),
      withoutObject: ({ element }) => element.attributes.acceptAll(),
    };
  }
}
