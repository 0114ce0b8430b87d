// The values that a field has when the file says nothing.
import { inputFor } from '../../schemas/conversion/encode.js';
import type { Schema } from '../../schemas/schema.js';
import { differenceOf } from '../values/compare.js';
import { isLeaf, isList, Literal } from '../values/members.js';
import { isChildWay, schemaOf, type Way } from './property-places.js';

export const isDefault = (schema: Schema, value: unknown): boolean =>
  differenceOf(value, schema.parser.outputFor(undefined)) === undefined;

/** Whether a value is written by leaving it out. zod does not check a default, so it may be one that no text gives. */
export function isOnlyDefault(ways: readonly Way[], value: unknown): boolean {
  const schema = schemaOf(ways[0]);
  if (!schema?.hasDefault || value instanceof Literal || !isDefault(schema, value)) return false;
  if (value === null || !(isLeaf(value) || isList(value) || ways.some(isChildWay))) return true;
  const inverse = inputFor(schema, value);
  return inverse.fault !== undefined || differenceOf(value, schema.parser.outputFor(inverse.input)) !== undefined;
}
