import type { ZodType } from 'zod';
import type { $ZodType } from 'zod/v4/core';
import type { XmlElement } from '../../core.js';
import { coreOf, definitionOf } from '../unwrap.js';
import { custom } from '../zod/classic.js';

/** zod keeps the function when it copies a schema for `.meta()` or `.refine()`, so it marks the schema too. */
const isElement = (value: unknown): boolean => typeof Object(value).name === 'string' && 'children' in Object(value);

/**
 * A schema that takes an element whole, whatever is in it, as an `XmlElement`.
 *
 * @example
 * const plugin = z.object({ name: z.string(), configuration: anyElement().optional() });
 */
export function anyElement(): ZodType<XmlElement, XmlElement> {
  return custom(isElement, 'Invalid input: expected an element');
}

export function isAnyElement(schema: $ZodType): boolean {
  const def = definitionOf(coreOf(schema));
  // In a choice() it is the check of an object that has the tag.
  return [def, def.checks?.[0]?._zod.def].some((each) => Object(each).fn === isElement);
}
