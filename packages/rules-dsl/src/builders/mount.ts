import { isName } from '../core.js';
import { type Maker, type Node, nodeOf } from '../nodes/node.js';
import { Group } from '../steps/makers/group.js';

/** The maker of an element that only a path names. */
const IMPLICIT: Maker = new Group();
const WRAPPER: Node = nodeOf(IMPLICIT);
const isImplicit = (node: Node | undefined): boolean => node?.maker === IMPLICIT;

/** Children with one more node, under a key that may be a path. A name that only a path mentions becomes a wrapper. */
export function mount(children: ReadonlyMap<string, Node>, key: string, node: Node): Map<string, Node> {
  const isTail = key.startsWith('*/');
  const names = key
    .slice(isTail ? 2 : 0)
    .replace(/\/$/, '')
    .split('/');
  if (!names.every((name) => isName(name) || (name === '?' && !isTail))) {
    throw new Error(`"${key}" is not a key: write "a", "a/b", "a/?" for any child, or "*/a" for any depth`);
  }
  if (!isTail) return place(children, names, node, key);
  let result = new Map(children);
  for (let length = 1; length <= names.length; length++) {
    result = place(result, [`*/${names.slice(0, length).join('/')}`], length < names.length ? WRAPPER : node, key);
  }
  return result;
}

function place(
  children: ReadonlyMap<string, Node>,
  [name = '', ...rest]: readonly string[],
  node: Node,
  key: string,
): Map<string, Node> {
  const present = children.get(name);
  const added = rest.length > 0 ? { ...WRAPPER, children: place(new Map(), rest, node, key) } : node;
  if (!present) return new Map(children).set(name, added);
  if (!isImplicit(present) && !isImplicit(added)) throw new Error(`There are two rules for "${key}"`);
  const [kept, other] = isImplicit(added) ? [present, added] : [added, present];
  if (other.children.size > 0 && kept.maker.refuses?.('paths')) {
    throw new Error(`"${key}" puts rules within ${kept.maker.name}(), which can have none`);
  }
  let inner = kept.children;
  for (const [each, child] of other.children) inner = place(inner, [each], child, key);
  return new Map(children).set(name, Object.freeze({ ...kept, children: inner }));
}
