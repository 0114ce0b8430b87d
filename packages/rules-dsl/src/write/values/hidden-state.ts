// The values whose members do not show all that they are, such as an Intl.Locale. They are compared by their text.
import { originOf } from '../../core.js';
import { mappingOf } from '../../mapping/names/spelling.js';
import { inputFor, objectInputFor } from '../../schemas/conversion/encode.js';
import type { Schema } from '../../schemas/schema.js';
import { isLeaf, isList, isPlain, type Key } from './members.js';

export const mayHideState = (value: unknown): boolean =>
  !isLeaf(value) && !isPlain(value) && !isList(value) && !(value instanceof Map);

/** The schema of what some keys lead to from a loaded object: a property, and then items. */
export function schemaAt(owner: unknown, [property, ...items]: readonly Key[]): Schema | undefined {
  const origin = originOf(owner);
  const mapping = origin && mappingOf(origin);
  const own =
    mapping?.input?.field(String(property)) ??
    mapping?.fields.flatMap((fields) => fields.list(owner as object)).find((each) => each.property === property)
      ?.schema;
  return items.reduce((schema: Schema | undefined) => schema?.collection?.item, own);
}

/** What a codec makes of a value, or else the text that it gives of itself, if any. The codec is that of the element of `like`, or else in `schema`. */
export function hiddenStateOf(value: unknown, schema: Schema | undefined, like: unknown = value): unknown {
  const origin = originOf(like);
  if (origin && !origin.input) return undefined;
  const mapping = origin && mappingOf(origin);
  const inverse = mapping ? objectInputFor(mapping.schema, mapping.input, value) : inputFor(schema, value);
  if (inverse.fault === undefined && inverse.input !== value) return inverse.input;
  if (origin) return undefined;
  try {
    const text = String(value);
    return text.startsWith('[object ') ? undefined : text;
  } catch {
    // Its `toString` is the user's, and it still has its members to be compared by.
    return undefined;
  }
}
