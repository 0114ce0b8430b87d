// The defaults that an XML Schema can show.
import type { Field } from '../mapping/mapping.js';
import { inputFor } from '../schemas/conversion/encode.js';

/** The text that loads as a field's default, if there is one. That of a class is the value of a new `instance`. */
export function defaultOf(field: Field, instance: object | undefined): string | undefined {
  const { schema, conversion, property } = field;
  if (field.isRequired || field.isSecret || conversion.reference) return undefined;
  const initial: unknown = instance && Object.getOwnPropertyDescriptor(instance, property ?? '')?.value;
  const value: unknown = schema?.hasDefault ? schema.parser.outputFor(undefined) : initial;
  const inverse = inputFor(schema, value);
  const input = inverse.fault === undefined ? inverse.input : undefined;
  if (!/^(?:string|number|bigint|boolean)$/.test(typeof input)) return undefined;
  const text = String(input);
  // zod does not check a default, but a validator refuses a schema that has a wrong one.
  const read = /^\P{Cc}+$/u.test(text) ? conversion.convert(text) : undefined;
  return read !== undefined && (schema ? schema.parser.outputFor(read) : read) === value ? text : undefined;
}
