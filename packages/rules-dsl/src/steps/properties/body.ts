// .body(): sets a property from the element's own text.
import { announceField, setDefault, setField, setFromElement } from '../../bind/values/set-value.js';
import type { Draft, Field } from '../../mapping/mapping.js';
import { nilOf } from '../../mapping/nil.js';
import { PropertyFields } from '../../mapping/property-fields.js';
import type { Actions, Step } from '../../nodes/node.js';
import type { Schema } from '../../schemas/schema.js';

export class Body implements Step {
  readonly #property: string;
  readonly #schema: Schema | undefined;

  constructor(property: string, schema: Schema | undefined) {
    this.#property = property;
    this.#schema = schema;
  }

  join(later: this): Step {
    return later;
  }

  compile(mapping: Draft): Actions {
    const property = this.#property;
    const schemas = new Map(this.#schema && [[property, this.#schema]]);
    const properties = new PropertyFields('text', mapping, { schemas, options: {} });
    const find = (object: object | undefined): Field | undefined => properties.forProperty(property, object);
    mapping.takesText = true;
    mapping.fields.push({
      place: 'text',
      find: (_name, object) => find(object),
      list: (object) => [find(object) ?? []].flat(),
      propertyOf: () => property,
    });
    return {
      text(frame) {
        const { filled, element } = frame;
        const field = find(filled.value as object);
        if (!field) throw mapping.declarations.lacks(property, filled.value as object);
        const text = frame.text(field);
        if (field.schema?.isNullable && nilOf(frame) !== undefined) return setFromElement(frame, field, text);
        if (text === '' && field.schema?.expectsAbsence) return setDefault(filled, field, element);
        announceField(frame.run, field, frame, element.name);
        setField(frame, field, frame, text);
      },
    };
  }
}
