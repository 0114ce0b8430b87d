import { type Digester, type RuleLoader, type RuleSet, RulesBase, type Run } from '../core.js';
import type { Namespaces } from '../document/namespaces.js';
import { type Visit, visitsOf } from '../mapping/all-mappings.js';
import { fieldsAt, type Mapping, referencesOf } from '../mapping/mapping.js';
import { Names } from '../mapping/names/names.js';
import type { Naming } from '../mapping/names/naming.js';
import { secretNamesIn } from '../mapping/names/secret-names.js';
import type { Node } from '../nodes/node.js';
import { type CompiledNode, mappingsOf, NodeCompiler } from './compiled-node.js';
import { type AddRule, addChildren, addNode } from './node-rule.js';
import { belowTop } from './tails.js';

/** What only a tree can say, and no single load. */
export interface Conventions {
  /** Namespace URIs by the prefix that the keys use, with `''` for keys without one. The file may use any prefixes. */
  readonly namespaces?: Namespaces | undefined;
  /** How the file spells the names of fields and properties. A name that is given explicitly stays as it is. */
  readonly naming?: Naming | undefined;
  /** Has each empty value count as not given. */
  readonly empty?: 'absent' | undefined;
  /** The default of every single value's `as`: where it stands, if it could be an attribute or a child element. */
  readonly as?: 'attribute' | 'element' | undefined;
}

/** A tree, compiled to a `RulesBase` and to the mappings of its top elements. It holds nothing of any one load. */
export class CompiledTree implements RuleSet {
  readonly tops: ReadonlyMap<string, Mapping>;
  readonly names: Names;
  readonly matcher: RulesBase = new RulesBase();
  /** False if no element can refer to another, which spares a load the list of all its objects. */
  readonly mayRefer: boolean;
  readonly #visits: readonly Visit[];
  /** By the user's own secret names, those that the tree adds: without its lazy nodes, and with them. */
  #secretNames: { readonly key: string; readonly marked: ReadonlySet<string>; all?: ReadonlySet<string> } | undefined;
  readonly #nodes: ReadonlyMap<string, CompiledNode>;

  constructor(nodes: ReadonlyMap<string, Node>, { namespaces, naming, empty, as }: Conventions) {
    if (empty !== undefined && empty !== 'absent') throw new Error('The option "empty" is "absent"');
    if (as !== undefined && as !== 'attribute' && as !== 'element')
      throw new Error('The option "as" is "attribute" or "element"');
    if (nodes.has('?')) throw new Error('The top element needs a name: "?" is for the children of one');
    if (![...nodes.keys()].some((key) => !key.startsWith('*/')))
      throw new Error('A tree needs a key for the top element');
    this.names = new Names(namespaces, naming);
    const compiler = new NodeCompiler(this.names, empty !== undefined, as);
    this.#nodes = new Map([...nodes].map(([key, node]) => [key, compiler.compile(node, undefined)]));
    this.tops = mappingsOf(this.#nodes);
    const visits = visitsOf(this.tops, false);
    this.#visits = visits;
    if (namespaces) for (const visit of visits) checkPrefixes(visit, this.names);
    for (const mapping of new Set(visits.map((visit) => visit.mapping))) mapping.verify?.();
    this.mayRefer = visits.some(({ mapping }) => mayRefer(mapping));
    const add: AddRule = (pattern, rule, namespace) => this.matcher.add(pattern, belowTop(rule), namespace);
    addChildren(add, '', this.#nodes, this.names);
  }

  /** Tells a parse which names the tree makes secret. `key` stands for the options that say which names are. */
  hint({ secrets }: Run, key: string): void {
    const known =
      this.#secretNames?.key === key
        ? this.#secretNames
        : { key, marked: secretNamesIn(this.#visits, secrets.isSecretName) };
    this.#secretNames = known;
    secrets.marked = known.marked;
    secrets.hints = () => {
      known.all ??= secretNamesIn(visitsOf(this.tops, true), secrets.isSecretName);
      return known.all;
    };
  }

  addRuleInstances(digester: Digester): void {
    if (this.names.namespaces) digester.setNamespaceAware(true);
    addChildren(adderFor(digester), '', this.#nodes, this.names);
  }
}

/** A node as the rules of a plugin's element. */
export function compileAt(node: Node): RuleLoader {
  const compiled = new NodeCompiler(new Names()).compile(node, undefined);
  return { addRules: (digester, path) => addNode(adderFor(digester), path, undefined, compiled) };
}

/** Throws for a name of an element, or of one of its attributes, whose prefix the tree does not declare. */
function checkPrefixes({ key, mapping }: Visit, names: Names): void {
  const attributes = fieldsAt(mapping, 'attribute', undefined).map(({ name }) => name);
  for (const name of [key, ...attributes]) if (!/^(?:\{|xmlns:)/.test(name)) names.namespaceOf(name);
}

function mayRefer(mapping: Mapping): boolean {
  const { choice, anything, makes } = mapping;
  // What a lazy node or a rule brings is not known until it is reached.
  if (choice?.isLazy || (anything.size > 0 && makes !== 'content')) return true;
  return referencesOf(mapping).length > 0;
}

function adderFor(digester: Digester): AddRule {
  return (pattern, rule, namespace) =>
    digester.getRules().add(pattern, belowTop(rule), namespace ?? digester.getRuleNamespaceURI());
}
