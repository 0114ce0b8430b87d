// A schema gives new objects. They take over the origins of those that they were made from.
import { originOf, passOrigin } from '../../core.js';
import { itemsOf } from '../collections.js';
import type { Schema } from '../schema.js';

type Members = Record<string, unknown>;
type Carry = (input: Members, output: Members) => void;

const carriers: WeakMap<Schema, Carry> = new WeakMap();

/** Gives each object in a schema's output the origin of its input, by walking the two side by side. */
export function passOriginsToOutput(schema: Schema, input: unknown, output: unknown): void {
  carry(carrierOf(schema), input, output);
}

function carry(within: Carry, input: unknown, output: unknown): void {
  if (input === output || typeof input !== 'object' || typeof output !== 'object' || !input || !output) return;
  if (within !== STOP || !originOf(output)) passOrigin(input, output);
  within(input as Members, output as Members);
}

/** After a transform there is no telling which part came from which. */
const STOP: Carry = () => {};

function carrierOf(schema: Schema): Carry {
  let carrier = carriers.get(schema);
  if (!carrier) {
    // Worked out at first use, which is what ends the recursion of a recursive schema.
    let made: Carry | undefined;
    carrier = schema.reshapes
      ? STOP
      : (input, output) => {
          made ??= makeCarrier(schema);
          made(input, output);
        };
    carriers.set(schema, carrier);
  }
  return carrier;
}

function makeCarrier(schema: Schema): Carry {
  const { fields, collection, catchall } = schema;
  if (fields) {
    const inner = [...fields].flatMap(([key, field]) =>
      (field.collection?.item ?? field).isComposite ? [{ key, within: carrierOf(field) }] : [],
    );
    const other = catchall?.isComposite ? carrierOf(catchall) : undefined;
    return (input, output) => {
      for (const { key, within } of inner) carry(within, input[key], output[key]);
      if (other) for (const key of Object.keys(output)) if (!fields.has(key)) carry(other, input[key], output[key]);
    };
  }
  if (!collection) {
    return (input, output) => {
      const option = schema.optionFor(input);
      if (option) carrierOf(option)(input, output);
    };
  }
  const within = carrierOf(collection.item);
  return (input, output) => {
    const [from, to] = [itemsOf(input), itemsOf(output)];
    if (from.length === to.length) for (let i = 0; i < from.length; i++) carry(within, from[i], to[i]);
  };
}
