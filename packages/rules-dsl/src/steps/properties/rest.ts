// .rest(): puts the attributes that nothing else takes into a Record or Map.
import { bindAttributes } from '../../bind/values/attributes.js';
import { BY_INSTANCE } from '../../mapping/declarations.js';
import type { Declarations, Draft } from '../../mapping/mapping.js';
import { PropertyFields, type Said } from '../../mapping/property-fields.js';
import type { Actions, Step } from '../../nodes/node.js';
import { conversionTo } from '../../schemas/conversion/conversion.js';
import type { Schema } from '../../schemas/schema.js';

export class Rest implements Step {
  readonly comesLast: boolean = true;
  readonly #property: string;
  readonly #schema: Schema | undefined;
  readonly #takes: Said['takes'];

  constructor(property: string, schema: Schema | undefined, takes?: Said['takes']) {
    this.#takes = takes;
    this.#property = property;
    this.#schema = schema;
  }

  join(later: this): Step {
    return later;
  }

  compile(mapping: Draft): Actions {
    const schema = this.#schema;
    const other = schema ? schema.catchall && { schema: schema.catchall } : { conversion: conversionTo('string') };
    const declarations: Declarations = { ...BY_INSTANCE, namesOf: () => [], find: () => other };
    // A name means the same whichever of the two steps takes it.
    const props = mapping.fields.find((each) => each instanceof PropertyFields && each.place === 'attribute');
    const { aliases = {}, deprecated = {}, exclude = [] } = props instanceof PropertyFields ? props.said.options : {};
    const said = {
      schemas: schema?.fields ?? new Map(),
      options: { aliases, deprecated, exclude },
      declarations,
      takes: this.#takes,
    };
    const fields = new PropertyFields('attribute', mapping, said, this.#property);
    mapping.fields.push(fields);
    return { otherAttributes: (frame) => bindAttributes(frame, fields, true) };
  }
}
