import { compileAt } from '../compile/compiled-tree.js';
import { type AnyClass, PluginCreateRule, type RuleLoader } from '../core.js';
import { Create } from '../steps/makers/create.js';
import { PLUGGED, Plugin } from '../steps/makers/plugin.js';
import type { ObjectNode } from '../types/builders.js';
import type { Mistake, RuleNode, Unless } from '../types/node.js';
import { builderOf, checkOptions, nodeIn } from './builder.js';

/**
 * Makes an instance of the registered class that `plugin-class` or `plugin-id` names, which must extend `base`.
 * That class brings the rules for its element. Register classes with the `classes` option.
 */
export function plugin<Value extends object>(
  base: AnyClass<Value>,
  options: {
    /** The class for an element that names none. */
    readonly default?: new () => NoInfer<Value>;
    /** Renames `plugin-class`. */
    readonly classAttribute?: string;
    /** Renames `plugin-id`. */
    readonly idAttribute?: string;
  } = {},
): ObjectNode<Value> {
  checkOptions(options, ['default', 'classAttribute', 'idAttribute'], 'plugin()');
  const rule = new PluginCreateRule(base, options.default);
  if (options.classAttribute) rule.setPluginClassAttribute(undefined, options.classAttribute);
  if (options.idAttribute) rule.setPluginIdAttribute(undefined, options.idAttribute);
  return builderOf(new Plugin(rule, [options.classAttribute ?? 'plugin-class', options.idAttribute ?? 'plugin-id']));
}

/** A plugin's rules as a typed tree: `static rules: RuleLoader = pluginRules(create(Slider).props())`. */
export function pluginRules<Demands>(
  node: RuleNode<object, unknown, Demands> &
    Unless<
      Demands extends unknown ? Mistake<'A plugin', 'is attached by the plugin() that mounts it'> : never,
      unknown
    >,
): RuleLoader {
  const given = nodeIn(node, 'The argument of pluginRules()');
  if (!(given.maker instanceof Create) || given.maker.name !== 'create' || given.links.length > 0)
    throw new Error('pluginRules() takes create(TheClass), without setNext or into');
  return compileAt({ ...given, maker: PLUGGED });
}
