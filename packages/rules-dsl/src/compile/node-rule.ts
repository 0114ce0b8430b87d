import { closeElement } from '../bind/close.js';
import type { Frame } from '../bind/frame.js';
import { openElement } from '../bind/open.js';
import { sessionOf } from '../bind/session.js';
import { type Attributes, type Digester, type OpenElement, type PathNode, Rule, RulesBase } from '../core.js';
import type { Names } from './names.js';
import type { Plan } from './plan.js';
import { type Inner, ScopedRules } from './scoped-rules.js';

/** Takes the rules of a tree, as `Rules.add` does. */
export type AddRule = (pattern: string, rule: Rule, namespace: string | undefined) => void;

const inners: WeakMap<Plan, Inner> = new WeakMap();
const isNodeRule = (rule: Rule): boolean => rule instanceof NodeRule;

/** The rule that a node compiles to. */
class NodeRule extends Rule {
  readonly #plan: Plan;
  /** Set if the rules within have no patterns of their own, and come into force at the start tag. */
  readonly #scopes: WeakMap<PathNode, Map<Plan, ScopedRules>> | undefined;

  constructor(plan: Plan, scoped: boolean) {
    super();
    this.#plan = plan;
    this.#scopes = scoped ? new WeakMap() : undefined;
  }

  override begin(_namespace: string, _name: string, _attributes: Attributes, digester: Digester): void {
    const session = sessionOf(digester);
    const { element } = session.run;
    const plan = openElement(session, this.#plan, element)?.plan;
    if (plan && this.#scopes && plan.children.size > 0) element.matcher = scopeFor(this.#scopes, plan, element);
  }

  override end(_namespace: string, _name: string, digester: Digester): void {
    const session = sessionOf(digester);
    let frame = session.run.element.state as Frame;
    // A plugin's own rules have opened their frames on top of this one, and end within its end.
    while (frame.start !== this.#plan) frame = frame.previous as Frame;
    closeElement(session, frame);
  }
}

/** The same matcher for the same path, so that the digester can keep what it matched. */
function scopeFor(
  scopes: WeakMap<PathNode, Map<Plan, ScopedRules>>,
  plan: Plan,
  { node, matcher }: OpenElement,
): ScopedRules {
  const known = scopes.get(node)?.get(plan);
  if (known?.outer === matcher) return known;
  const scope = new ScopedRules(innerOf(plan), node.path, matcher, isNodeRule);
  scopes.set(node, (scopes.get(node) ?? new Map()).set(plan, scope));
  return scope;
}

function innerOf(plan: Plan): Inner {
  let inner = inners.get(plan);
  if (!inner) {
    const named = new RulesBase();
    addChildren(named.add.bind(named), '_/', plan.children, plan.names);
    const any = plan.children.get('?');
    inner = { named, any: any && new NodeRule(any, true) };
    inners.set(plan, inner);
  }
  return inner;
}

/** Adds a node's rule under a pattern, and those within it as far as their paths are known. */
export function addNode(
  add: AddRule,
  pattern: string,
  namespace: string | undefined,
  plan: Plan,
  scoped: boolean = false,
): void {
  const isScoped = scoped || plan.isDynamic;
  add(pattern, new NodeRule(plan, isScoped), namespace);
  if (!isScoped) addChildren(add, `${pattern}/`, plan.children, plan.names);
}

/** Adds the rules of nodes by key. `prefix` is empty or ends with a slash. */
export function addChildren(add: AddRule, prefix: string, children: ReadonlyMap<string, Plan>, names: Names): void {
  const counts = new Map<string, number>();
  for (const key of children.keys()) counts.set(names.patternOf(key), (counts.get(names.patternOf(key)) ?? 0) + 1);
  for (const [key, plan] of children) {
    const pattern = names.patternOf(key);
    const isTail = key.startsWith('*/');
    // A path holds no namespaces, so it cannot tell the children of `a:x` from those of `b:x`.
    if (key !== '?')
      addNode(
        add,
        isTail ? pattern : prefix + pattern,
        names.namespaceOf(key),
        plan,
        isTail || counts.get(pattern) !== 1,
      );
  }
}
