// .tag(): sets a property to the element's name.
import { setField } from '../../bind/values/set-value.js';
import type { Draft } from '../../mapping/mapping.js';
import { PropertyFields } from '../../mapping/property-fields.js';
import type { Actions, Step } from '../../nodes/node.js';

export class Tag implements Step {
  readonly #property: string;

  constructor(property: string) {
    this.#property = property;
  }

  join(later: this): Step {
    return later;
  }

  compile(mapping: Draft): Actions {
    const property = this.#property;
    const properties = new PropertyFields('text', mapping, { schemas: new Map(), options: {} });
    mapping.tag = property;
    return {
      attributes(frame) {
        const object = frame.filled.value as object;
        const field = properties.forProperty(property, object);
        if (!field) throw mapping.declarations.lacks(property, object);
        const names = mapping.names.namesOf(frame.element);
        setField(frame, field, frame, names.find((name) => field.conversion.words.includes(name)) ?? names[0]);
      },
    };
  }
}
