// A schema gives new objects. They take over the origins of those that they were made from.
import type { $ZodType } from 'zod/v4/core';
import { originOf, setOrigin } from '../core.js';
import { conversionOf } from '../schemas/conversion.js';
import { collectionOf, layersOf, optionFor, reshapes, shapeOf } from '../schemas/inspect.js';

type Members = Record<string, unknown>;
type Carry = (input: Members, output: Members) => void;

const carriers: WeakMap<$ZodType, Carry> = new WeakMap();

/** Gives each object in a schema's output the origin of its input. */
export function carryOrigins(schema: $ZodType, input: unknown, output: unknown): void {
  carry(carrierOf(schema), input, output);
}

function carry(within: Carry, input: unknown, output: unknown): void {
  if (input === output || typeof input !== 'object' || typeof output !== 'object' || !input || !output) return;
  const origin = originOf(input);
  // The output of a child's own schema has been the input of its parent's, so the origin may be passed on twice.
  if (origin && (within !== STOP || !originOf(output))) setOrigin(output, origin);
  within(input as Members, output as Members);
}

/** After a transform there is no telling which part came from which. */
const STOP: Carry = () => {};

function carrierOf(schema: $ZodType): Carry {
  let carrier = carriers.get(schema);
  if (!carrier) {
    // Worked out at first use, which is what ends the recursion of a recursive schema.
    let made: Carry | undefined;
    carrier = layersOf(schema).some(reshapes)
      ? STOP
      : (input, output) => {
          made ??= makeCarrier(schema);
          made(input, output);
        };
    carriers.set(schema, carrier);
  }
  return carrier;
}

function makeCarrier(schema: $ZodType): Carry {
  const fields = shapeOf(schema);
  if (fields) {
    const inner = Object.entries(fields.shape).flatMap(([key, field]) =>
      holdsObjects(field) ? [{ key, within: carrierOf(field) }] : [],
    );
    return (input, output) => {
      for (const { key, within } of inner) carry(within, input[key], output[key]);
    };
  }
  const collection = collectionOf(schema);
  if (!collection) {
    return (input, output) => {
      const option = optionFor(schema, input);
      if (option) carrierOf(option)(input, output);
    };
  }
  const within = carrierOf(collection.item);
  const itemsOf = (held: object): unknown[] =>
    Array.isArray(held) ? held : held instanceof Map || held instanceof Set ? [...held.values()] : Object.values(held);
  return (input, output) => {
    const [from, to] = [itemsOf(input), itemsOf(output)];
    if (from.length === to.length) for (let i = 0; i < from.length; i++) carry(within, from[i], to[i]);
  };
}

function holdsObjects(schema: $ZodType): boolean {
  return !conversionOf(collectionOf(schema)?.item ?? schema);
}
