import type { ZodType } from 'zod';
import type { $ZodType, output } from 'zod/v4/core';
import { Binder } from '../bind/references/binder.js';
import type { AnyClass } from '../core.js';
import { schemaFor } from '../schemas/built-in/ref.js';

type RefTarget = AnyClass<object> | $ZodType<object>;
type Made<T> = T extends AnyClass<infer Value> ? Value : output<T>;

/**
 * A schema for a value that names another element, before or after it in the file. It loads as that element's object.
 * `target` is a class, an object schema, or a function that gives one. An object is named by its `name`, else its `id`, or by the field `by`.
 *
 * @example
 * const job = z.object({ pool: ref(pool) }); // <job pool="slow"/> gets the object of <pool name="slow"/>
 */
export function ref<T extends RefTarget>(
  target: T | (() => T),
  options: { readonly by?: keyof Made<T> & string } = {},
): ZodType<Made<T>, Made<T>> {
  if (Object(target) !== target) throw new Error('ref() takes a class or an object schema');
  const isThunk = typeof target === 'function' && !target.prototype;
  return schemaFor({ target: () => (isThunk ? (target as () => T)() : (target as T)), by: options.by, Binder });
}
