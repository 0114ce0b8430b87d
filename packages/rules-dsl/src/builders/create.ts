import type { $ZodType, input, output } from 'zod/v4/core';
import { nodeOf } from '../nodes/node.js';
import { requireZod, Schema } from '../schemas/schema.js';
import { Create } from '../steps/makers/create.js';
import { CreateInput } from '../steps/makers/create-input.js';
import { withLeniency } from '../steps/options/from-metadata.js';
import type { ClassNode, ObjectNode, Param } from '../types/builders.js';
import { builderOf } from './builder.js';
import { argumentsOf } from './param.js';

type Params<Args extends readonly unknown[]> = { [I in keyof Args]: Param<Args[I], 'start'> };

/** A schema's object while steps fill it: a field takes the input or the output of its schema. It is exported so that declaration files can name it. */
export type Filling<S, In = input<S>, Out = output<S>> = In extends unknown
  ? { -readonly [K in keyof In | '~schema']-?: K extends keyof In ? NonNullable<In[K] | Out[K & keyof Out]> : never }
  : never;

/**
 * A node that makes an object for its element: an instance of a class, or a plain object of a `z.object`.
 * The arguments of a constructor come from `param`.
 *
 * @example
 * create(Connector).props({ port: z.int().max(65535) }).into('connectors');
 * create(Host, param.attribute('name')).setNext('addHost');
 */
export function create<Source extends (new (...args: never) => object) | $ZodType<unknown, object>>(
  source: Source,
  ...params: Source extends new (...args: infer Args) => object ? Params<Args> : []
): Source extends new (...args: never) => infer Value ? ClassNode<Value> : ObjectNode<output<Source>, Filling<Source>> {
  if (typeof source === 'function') {
    if (!source.prototype) throw new Error('create() takes a class; for a function, use factory()');
    return builderOf(Create.instance(source as never, argumentsOf(params, `create(${source.name})`, true)));
  }
  const schema = Schema.of(requireZod(source, 'create(), when not given a class,'));
  if (!schema.fields) throw new Error('create() takes a class or a z.object; for a single value, use text()');
  return builderOf(withLeniency(nodeOf(new CreateInput(schema)), schema.meta));
}

/**
 * A node whose object a function makes, with arguments from `param`.
 *
 * @example
 * factory((href: string) => new URL(href), param.attribute('href')).into('links');
 */
export function factory<Args extends readonly unknown[], Value extends object>(
  make: (...args: Args) => Value,
  ...params: NoInfer<Params<Args>>
): ObjectNode<Value> {
  if (typeof make !== 'function') throw new Error('factory() takes a function');
  return builderOf(Create.factory(make as never, argumentsOf(params, 'factory()', true)));
}
