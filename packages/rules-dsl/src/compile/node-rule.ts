// Puts compiled nodes into a matcher, each as one `Rule`.

import type { Frame } from '../bind/frame.js';
import { Graph } from '../bind/graph.js';
import { closeElement, openElement } from '../bind/run-element.js';
import { TreeRule } from '../bind/tree-rule.js';
import { type Attributes, type Digester, type OpenElement, type Rule, RulesBase } from '../core.js';
import type { Mapping } from '../mapping/mapping.js';
import type { Names } from '../mapping/names/names.js';
import type { CompiledNode } from './compiled-node.js';
import { type Inner, ScopedRules } from './scoped-rules.js';

/** Takes the rules of a tree, as `Rules.add` does. */
export type AddRule = (pattern: string, rule: Rule, namespace: string | undefined) => void;

/** By match path, the matcher within each node that an element there has come to. */
type Scopes = WeakMap<object, Map<CompiledNode, ScopedRules>>;

const inners: WeakMap<CompiledNode, Inner> = new WeakMap();

/** The rule that runs a node's steps. */
class NodeRule extends TreeRule {
  readonly mapping: Mapping;
  readonly isTail: boolean;
  readonly #node: CompiledNode;
  /** Set if the rules within have no patterns of their own, and come into force at the start tag. */
  readonly #scopes: Scopes | undefined;

  constructor(node: CompiledNode, scoped: boolean, isTail: boolean = false) {
    super();
    this.mapping = node.mapping;
    this.isTail = isTail;
    this.#node = node;
    this.#scopes = scoped ? new WeakMap() : undefined;
  }

  override begin(_namespace: string, _name: string, _attributes: Attributes, digester: Digester): void {
    const graph = Graph.of(digester);
    openElement(graph, this.#node, graph.run.element, this.#opened);
  }

  readonly #opened = ({ node, element }: Frame): void => {
    if (this.#scopes && !element.skipped && node.children.size > 0)
      element.matcher = scopeFor(this.#scopes, node, element);
  };

  override end(_namespace: string, _name: string, digester: Digester): void {
    let frame = Graph.of(digester).frame as Frame;
    // A plugin's own rules have opened their frames on top of this one, and end within its end.
    while (frame.matched !== this.#node) frame = frame.outer as Frame;
    closeElement(frame);
  }
}

/** The same matcher for the same path, so that the digester can keep what it matched. */
function scopeFor(scopes: Scopes, compiled: CompiledNode, { node, matcher }: OpenElement): ScopedRules {
  const known = scopes.get(node)?.get(compiled);
  if (known?.outer === matcher) return known;
  const scope = new ScopedRules(innerOf(compiled), node.path, matcher);
  scopes.set(node, (scopes.get(node) ?? new Map()).set(compiled, scope));
  return scope;
}

function innerOf(node: CompiledNode): Inner {
  let inner = inners.get(node);
  if (!inner) {
    const named = new RulesBase();
    addChildren(named.add.bind(named), '_/', node.children, node.mapping.names);
    const any = node.children.get('?');
    inner = { named, any: any && new NodeRule(any, true) };
    inners.set(node, inner);
  }
  return inner;
}

/** Whether the rules within depend on the element itself, and so cannot be told by their paths alone. */
function isDynamic({ mapping, children }: CompiledNode): boolean {
  if (mapping.choice || mapping.forObject) return true;
  return [...children.keys()].some((key) => key === '?' || key.startsWith('*/'));
}

/** Adds a node's rule under a pattern, and those within it as far as their paths are known. */
export function addNode(
  add: AddRule,
  pattern: string,
  namespace: string | undefined,
  node: CompiledNode,
  scoped: boolean = false,
): void {
  const isScoped = scoped || isDynamic(node);
  add(pattern, new NodeRule(node, isScoped, pattern.startsWith('*/')), namespace);
  if (!isScoped) addChildren(add, `${pattern}/`, node.children, node.mapping.names);
}

/** Adds the rules of nodes by key. `prefix` is empty or ends with a slash. */
export function addChildren(
  add: AddRule,
  prefix: string,
  children: ReadonlyMap<string, CompiledNode>,
  names: Names,
): void {
  for (const [key, node] of children) {
    if (key === '?') continue;
    const pattern = names.patternOf(key);
    const isTail = key.startsWith('*/');
    // A path holds no namespaces, so it cannot tell the children of `a:x` from those of `b:x`.
    const isScoped = isTail || names.namespaces !== undefined;
    addNode(add, isTail ? pattern : prefix + pattern, names.namespaceOf(key), node, isScoped);
  }
}
