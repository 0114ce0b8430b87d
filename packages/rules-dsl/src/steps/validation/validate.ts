// .validate(): has a schema check the object once the graph is whole.
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Step } from '../../nodes/node.js';
import type { Schema } from '../../schemas/schema.js';

export class Validate implements Step {
  readonly #schema: () => Schema;

  /** The schema is asked for late, since it may be a lazy one whose target is not defined yet. */
  constructor(schema: () => Schema) {
    this.#schema = schema;
  }

  compile(mapping: Draft): Actions {
    mapping.mayBeKept = true;
    return {
      validate: ({ graph, origin, value, target, isLarge }) => {
        if (!origin) return;
        // An input that the parent's schema is yet to replace is checked as its output, if there comes to be one.
        const isInput =
          target?.input !== undefined && value === target.value && !graph.outputs.hasBecome(value as object);
        const final = (): { readonly value: unknown } | undefined => {
          if (!isInput) return { value };
          return origin.value !== value || graph.outputs.hasBecome(value as object) ? origin : undefined;
        };
        graph.validations.add({ schema: this.#schema(), origin, final, large: isLarge });
      },
    };
  }
}
