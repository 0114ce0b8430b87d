import type { $ZodType, output } from 'zod/v4/core';
import { builderOf } from '../builders/builder.js';
import type { Filling } from '../builders/create.js';
import { mount } from '../builders/mount.js';
import { Loader } from '../load/rule-tree.js';
import { requireZod, Schema } from '../schemas/schema.js';
import type { ObjectNode } from '../types/builders.js';
import type { RuleTree, TreeOptions } from '../types/rule-tree.js';
import { nodeFor } from './nodes.js';

/**
 * Makes the rules for files whose top element is `element`, from a zod schema. A single value is read from the attribute or
 * the child element of its name, an object from the child element, and a list or a record from repeated elements.
 *
 * @example
 * const rules = fromSchema('config', z.object({ port: z.int(), tag: z.array(z.string()) }));
 * const config = await rules.load('config.xml');
 */
export function fromSchema<S extends $ZodType>(
  element: string,
  schema: S,
  options?: TreeOptions,
): RuleTree<output<S>, never, [output<S>]>;
/** Derives a node from a schema, to be mounted in a tree. */
export function fromSchema<S extends $ZodType<unknown, object>>(schema: S): ObjectNode<output<S>, Filling<S>>;
export function fromSchema(first: string | $ZodType, schema?: $ZodType, options?: TreeOptions): unknown {
  const node = nodeFor(
    Schema.of(requireZod(typeof first === 'string' ? schema : first, 'fromSchema()')),
    options ?? {},
  );
  return typeof first === 'string' ? new Loader(mount(new Map(), first, node), options) : builderOf(node);
}
