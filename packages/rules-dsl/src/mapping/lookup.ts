// Finds the mapping of an element without running its rules.
import type { OpenElement } from '../core.js';
import type { Mapping } from './mapping.js';
import { type Names, nameIn } from './names/names.js';
import { admits } from './names/wildcard.js';

type Children = ReadonlyMap<string, Mapping>;

/** The rules in force within an element: its own, and then those for any depth of the elements around it. */
export interface Scope {
  readonly children: Children;
  readonly outer: Scope | undefined;
}

const tails: WeakMap<Children, readonly string[]> = new WeakMap();

/** The longest comes first. */
function tailsOf(children: Children): readonly string[] {
  const keys =
    tails.get(children) ??
    [...children.keys()].filter((key) => key.startsWith('*/')).sort((a, b) => b.length - a.length);
  tails.set(children, keys);
  return keys;
}

/** The key that takes an element, and its mapping. */
export function lookUp(scope: Scope, element: OpenElement, names: Names): [string, Mapping] | undefined {
  const isHere = (key: string): boolean => (names.namespaceOf(key) ?? element.namespace) === element.namespace;
  const { children } = scope;
  const keys = names.namespaces
    ? [...children.keys()].filter((key) => !key.includes('/') && nameIn(key) === element.name)
    : [element.name];
  const own = keys.find((key) => children.has(key) && isHere(key));
  if (own !== undefined) return [own, children.get(own) as Mapping];
  for (let at: Scope | undefined = scope; at && element.parent?.parent; at = at.outer) {
    const key = tailsOf(at.children).find(
      (each) => element.path.endsWith(names.patternOf(each).slice(1)) && isHere(each),
    );
    if (key !== undefined) return [key, at.children.get(key) as Mapping];
  }
  const any = children.get('?');
  return any && admits(any.wildcard ?? true, element.namespace) ? ['?', any] : undefined;
}
