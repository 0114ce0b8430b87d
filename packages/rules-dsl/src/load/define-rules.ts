import { mountAll } from '../builders/builder.js';
import type { Around, Tree } from '../types/node.js';
import type { CheckedRoot, RuleTree, TreeOptions } from '../types/rule-tree.js';
import type { Checked, Needed, OuterValue, OwnRoot } from '../types/tree.js';
import { Loader } from './rule-tree.js';

/**
 * Makes rules of a tree of nodes, whose keys are the names or paths of elements. `options` are the defaults of each load.
 *
 * @example
 * const rules = defineRules({
 *   Server: create(Server).props(),
 *   'Server/Connector': create(Connector).props().into('connectors'),
 * });
 * const server = await rules.load('server.xml');
 */
export function defineRules<T extends Tree, Root extends object = never>(
  tree: Checked<T, Around, OwnRoot<T>>,
  options?: TreeOptions & { readonly root?: Root & NoInfer<CheckedRoot<Root, Needed<T>>> },
): RuleTree<[Needed<T>] extends [never] ? OuterValue<T> : NoInfer<Root>, Needed<T>, T> {
  return new Loader(mountAll(new Map(), tree), options) as never;
}
