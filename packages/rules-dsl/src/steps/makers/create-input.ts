// create(z.object(…)): the element fills a plain object, which is then the input of the schema.
import { declaredBy } from '../../mapping/declarations.js';
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Maker } from '../../nodes/node.js';
import type { Schema } from '../../schemas/schema.js';

type Members = Record<string, unknown>;

/** Makes plain objects. Unlike with `{}`, the engine learns how much room they need. */
function plainConstructor(): new () => Members {
  function Input(): void {}
  Input.prototype = Object.prototype;
  return Input as unknown as new () => Members;
}

export class CreateInput implements Maker {
  readonly name: string = 'create';
  readonly #schema: Schema;

  constructor(schema: Schema) {
    this.#schema = schema;
  }

  compile(mapping: Draft): Actions {
    const schema = this.#schema;
    mapping.makes = 'object';
    mapping.schema = mapping.input = schema;
    mapping.declarations = declaredBy(schema, mapping.names);
    mapping.sample = () => ({});
    const absent = [...(schema.fields ?? [])].flatMap(([property, { whenAbsent }]) =>
      whenAbsent ? [{ property, whenAbsent }] : [],
    );
    // zod would take what an object inherits, such as `constructor`, for the value of a field of that name.
    const isBare = [...(schema.fields?.keys() ?? [])].some((property) => property in Object.prototype);
    const Input = plainConstructor();
    return {
      make(frame) {
        const input: Members = isBare ? Object.create(null) : new Input();
        for (const { property, whenAbsent } of absent) input[property] = whenAbsent();
        frame.push(input);
      },
    };
  }
}
