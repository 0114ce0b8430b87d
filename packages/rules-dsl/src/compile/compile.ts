import { type Digester, type RuleLoader, type RuleSet, RulesBase } from '../core.js';
import type { Node } from '../nodes/node.js';
import { fieldsOf, visitsOf } from '../nodes/walk.js';
import { shapeOf } from '../schemas/inspect.js';
import { referenceOf } from '../schemas/ref.js';
import { Names, type Namespaces } from './names.js';
import { type AddRule, addChildren, addNode } from './node-rule.js';
import { type Plan, Plans } from './plan.js';
import { type SecretName, secretNamesIn } from './secret-names.js';

/** A tree, compiled to a `RulesBase`. It holds nothing of any one load. */
export class Compiled implements RuleSet {
  readonly nodes: ReadonlyMap<string, Node>;
  readonly plans: ReadonlyMap<string, Plan>;
  readonly names: Names;
  readonly matcher: RulesBase = new RulesBase();
  readonly secretNames: readonly SecretName[];
  /** False if no element can refer to another, which spares a load the list of all its objects. */
  readonly mayRefer: boolean;

  constructor(nodes: ReadonlyMap<string, Node>, namespaces: Namespaces | undefined) {
    if (nodes.has('?')) throw new Error('The top element needs a name: "?" is for the children of one');
    if (![...nodes.keys()].some((key) => !key.startsWith('*/')))
      throw new Error('A tree needs a key for the top element');
    this.nodes = nodes;
    this.names = new Names(namespaces);
    const plans = new Plans(this.names);
    this.plans = new Map([...nodes].map(([key, node]) => [key, plans.of(node, undefined)]));
    const visits = visitsOf(nodes, false);
    this.secretNames = secretNamesIn(visits);
    this.mayRefer = visits.some(({ node }) => mayRefer(node));
    addChildren(this.matcher.add.bind(this.matcher), '', this.plans, this.names);
  }

  addRuleInstances(digester: Digester): void {
    if (this.names.namespaces) digester.setNamespaceAware(true);
    addChildren(adderFor(digester), '', this.plans, this.names);
  }
}

/** A node as the rules of a plugin's element. */
export function compileAt(node: Node): RuleLoader {
  const plan = new Plans(new Names()).of(node, undefined);
  return { addRules: (digester, path) => addNode(adderFor(digester), path, undefined, plan) };
}

function mayRefer(node: Node): boolean {
  const { maker, body, rest, rules } = node;
  const catchalls = [maker.kind === 'schema' ? maker.schema : undefined, rest?.schema].map(
    (schema) => schema && shapeOf(schema)?.catchall,
  );
  const schemas = [...fieldsOf(node).map(([, schema]) => schema), body?.schema, ...catchalls];
  // What these bring is not known until they are reached.
  const isOpen = maker.kind === 'lazy' || maker.kind === 'plugin' || rules.length > 0;
  return isOpen || schemas.some((schema) => schema && referenceOf(schema));
}

function adderFor(digester: Digester): AddRule {
  return (pattern, rule, namespace) =>
    digester.getRules().add(pattern, rule, namespace ?? digester.getRuleNamespaceURI());
}
