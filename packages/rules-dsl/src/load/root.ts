// What the compiler checks of the `root` option, for those who have no compiler.
import { undeclared } from '../compile/binder.js';
import { noSuchMember } from '../core.js';
import type { Node } from '../nodes/node.js';
import { variantsOf } from '../nodes/walk.js';

/** Something that a top node does to the root. */
interface Need {
  readonly key: string;
  readonly method?: string;
  readonly property?: string;
}

/** What the outermost nodes of a tree need of a root. */
export function needsOf(nodes: ReadonlyMap<string, Node>): Need[] {
  return [...nodes].flatMap(([key, outer]) => {
    if (key.startsWith('*/')) return [];
    return [outer, ...variantsOf(outer, false)].flatMap(({ maker, links, calls, children }): Need[] => {
      if (maker.kind === 'group') return [...calls.map(({ method }) => ({ key, method })), ...needsOf(children)];
      return links.flatMap(({ kind, name }): Need[] =>
        kind === 'root'
          ? []
          : [kind === 'next' ? { key, method: name } : kind === 'into' ? { key, property: name } : { key }],
      );
    });
  });
}

/** Gives the root back if it is what the tree needs, and throws if not. */
export function checkRoot(needs: readonly Need[], root: unknown): object | undefined {
  const [first] = needs;
  if (!first && root === undefined) return undefined;
  if (!first)
    throw new Error(
      'No top node attaches itself to the root: add .setNext() or .into() to it, or leave the root option out',
    );
  if (typeof root !== 'object' || root === null) {
    throw new Error(`The rule for <${first.key}> attaches to a root: pass one, as in { root: new Root() }`);
  }
  for (const { method, property } of needs) {
    if (method !== undefined && typeof Reflect.get(root, method) !== 'function')
      throw noSuchMember(root, 'method', method);
    if (property !== undefined && !(property in root)) throw undeclared(root, property);
  }
  return root;
}
