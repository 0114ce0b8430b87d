import type { ZodType } from 'zod';
import type { $ZodType } from 'zod/v4/core';
import type { XmlElement } from '../core.js';
import { custom } from './classic.js';
import { coreOf } from './layers.js';

/** zod keeps the function when it copies a schema for `.meta()` or `.refine()`, so it marks the schema too. */
const isElement = (value: unknown): boolean => typeof Object(value).name === 'string' && 'children' in Object(value);

/** A schema that takes an element whole, whatever is in it. */
export function anyElement(): ZodType<XmlElement, XmlElement> {
  return custom(isElement, 'Invalid input: expected an element');
}

export function isAnyElement(schema: $ZodType): boolean {
  return Reflect.get(coreOf(schema)._zod.def, 'fn') === isElement;
}
