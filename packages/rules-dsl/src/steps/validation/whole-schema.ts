// For fromSchema: the schema to run in place of the object's own, which is wrapped in it.
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Step } from '../../nodes/node.js';
import type { Schema } from '../../schemas/schema.js';

export class WholeSchema implements Step {
  readonly #schema: Schema;

  constructor(schema: Schema) {
    this.#schema = schema;
  }

  /** That of a union holds its options'. */
  join(): Step {
    return this;
  }

  compile(mapping: Draft): Actions {
    if (mapping.schema) mapping.schema = this.#schema;
    return {};
  }
}
