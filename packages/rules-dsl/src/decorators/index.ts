// ts-digester/decorators: binding by class-transformer's decorators. Only this entry point loads that library.
import { builderOf } from '../builders/builder.js';
import type { ObjectNode } from '../types/builders.js';
import { requireOwnCopy } from './class-transformer-tables.js';
import { Decorated } from './decorated.js';
import { derive } from './listing.js';

/**
 * Like `create`, with attributes and child elements bound as the class's `@Expose`, `@Exclude`, `@Transform` and
 * `@Type` say. The classes that `@Type` names are bound in the same way, and `toPlain` honours the decorators too.
 *
 * @example
 * const config = defineRules({ config: decorated(Config) }).loadSync('config.xml');
 */
export function decorated<Value extends object>(type: new () => Value): ObjectNode<Value> {
  if (typeof type !== 'function' || !type.prototype) throw new Error('decorated() takes a class');
  requireOwnCopy(type);
  return builderOf(new Decorated(type, derive));
}
