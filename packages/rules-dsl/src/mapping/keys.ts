// When two keys are the same, for a record, for layers and for an edit.
import type { Schema } from '../schemas/schema.js';

/** What is equal for equal keys. */
export const markOfKey = (key: unknown): string => String(key instanceof Date ? key.getTime() : key);

/** The same for a key as the file has it: under `z.int()`, `1` and `+01` are one key. */
export const markOfKeyText = (text: string, schema: Schema | undefined): string =>
  markOfKey(schema?.conversion?.convert(text) ?? text);
