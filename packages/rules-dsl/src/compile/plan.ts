import type { $ZodType } from 'zod/v4/core';
import { propertiesSetBy, readsBody } from '../core.js';
import { type Binding, type Maker, type Node, nodeOf, type ParamSource, specialise } from '../nodes/node.js';
import { variantsOf } from '../nodes/walk.js';
import { Check } from '../schemas/check.js';
import { type Conversion, conversionOf, conversionTo } from '../schemas/conversion.js';
import { collectionOf, fieldOf, isOptional, runs, shapeOf } from '../schemas/inspect.js';
import { Binder } from './binder.js';
import type { Names } from './names.js';

const NESTED: Node = nodeOf({ kind: 'nested' });
const PAIR: Node = nodeOf({ kind: 'pair' });
const ARGUMENT: Node = nodeOf({ kind: 'argument' });

/** The plans of one tree. A node has one for each schema that it is mounted under, so recursion makes no new ones. */
export class Plans {
  readonly names: Names;
  readonly #made: WeakMap<Node, Map<$ZodType | undefined, Plan>> = new WeakMap();

  constructor(names: Names) {
    this.names = names;
  }

  of(node: Node, around: $ZodType | undefined): Plan {
    const plans = this.#made.get(node) ?? new Map<$ZodType | undefined, Plan>();
    const plan = plans.get(around) ?? new Plan(node, around, this);
    this.#made.set(node, plans.set(around, plan));
    return plan;
  }
}

/** A node, with all that can be worked out before a file is read. */
export class Plan {
  readonly node: Node;
  readonly maker: Maker;
  readonly names: Names;
  /** The schema that makes the object, if one does. */
  readonly object: $ZodType | undefined;
  /** The schema that gives the final value. */
  readonly check: Check | undefined;
  /** Whether the schema of the object around it runs `check`, which then must not run here too. */
  readonly covered: boolean;
  /** The required lists and records of `object`, which start empty. */
  readonly collections: readonly (readonly [property: string, kind: string])[];
  /** For a text node. */
  readonly conversion: Conversion;
  readonly props: Binder | undefined;
  readonly rest: Binder | undefined;
  readonly nested: Binder | undefined;
  readonly pairs: Binder | undefined;
  readonly body: Binder | undefined;
  /** Those of the binders that have defaults or required properties. */
  readonly completing: readonly Binder[];
  readonly params: readonly ParamSource[];
  readonly readsText: boolean;
  /** The attribute that holds the key for `.into()`. */
  readonly key: string | undefined;
  readonly #plans: Plans;
  readonly #around: $ZodType | undefined;
  readonly #variants: Map<Node, Plan> = new Map();
  #derived: Plan | undefined;
  #children: ReadonlyMap<string, Plan> | undefined;

  constructor(node: Node, around: $ZodType | undefined, plans: Plans) {
    const { maker, links, rest, body } = node;
    this.node = node;
    this.maker = maker;
    this.names = plans.names;
    this.#plans = plans;
    this.#around = around;
    this.object = maker.kind === 'schema' ? maker.schema : undefined;
    this.key = links.map((link) => (link.kind === 'into' ? link.key : undefined)).find(Boolean);

    const own = maker.kind === 'schema' || maker.kind === 'text' ? maker.schema : undefined;
    const field =
      around && links.length === 1 && links[0]?.kind === 'into' ? fieldOf(around, links[0].name) : undefined;
    const item = field && (collectionOf(field)?.item ?? field);
    const cover = own && item && runs(item, own) ? item : undefined;
    this.covered = cover !== undefined;
    this.check = own && Check.of(cover ?? node.whole ?? own);
    this.conversion =
      (maker.kind === 'text' && (maker.conversion ?? (own && conversionOf(own)))) || conversionTo('string');
    this.collections = Object.entries((this.object && shapeOf(this.object)?.shape) ?? {}).flatMap(
      ([property, schema]) => {
        const kind = isOptional(schema) ? undefined : collectionOf(schema)?.kind;
        return kind ? [[property, kind] as const] : [];
      },
    );

    this.params = [...('params' in maker ? maker.params : []), ...node.calls.flatMap((call) => call.params)];
    const consumed = new Set(this.params.flatMap((param) => (param.kind === 'attribute' ? [param.name] : [])));
    const object = maker.kind === 'group' ? around : this.object;
    const taken = new Set(takenBy(node));
    this.props = node.props && new Binder(node.props, { from: 'attribute', object, taken, consumed });
    this.nested = node.nested && new Binder(node.nested, { from: 'element', object, taken });
    this.pairs = node.pairs && new Binder(node.pairs, { from: 'pair', object, taken });
    this.body =
      body &&
      new Binder(
        { schemas: body.schema ? { [body.property]: body.schema } : {}, options: {} },
        { from: 'text', object },
      );
    this.rest = rest && restBinder(rest, node.props);
    this.completing = [this.props, this.nested, this.pairs, this.rest].filter(
      (binder): binder is Binder =>
        binder !== undefined && binder.defaulted.length + (binder.binding.options.required?.length ?? 0) > 0,
    );
    this.readsText =
      ['text', 'plugin', 'nested', 'pair', 'argument'].includes(maker.kind) ||
      body !== undefined ||
      this.params.some((param) => param.kind === 'text') ||
      node.rules.some(readsBody);
  }

  /** Whether the rules within depend on the element itself, and so cannot be told by their paths alone. */
  get isDynamic(): boolean {
    const { kind } = this.maker;
    if (kind === 'oneOf' || kind === 'lazy' || this.node.derive) return true;
    return [...this.children.keys()].some((key) => key === '?' || key.startsWith('*/'));
  }

  /** The plans for the elements within, by key. */
  get children(): ReadonlyMap<string, Plan> {
    if (!this.#children) {
      const { node, nested, object } = this;
      const nodes = new Map<string, Node>();
      const fields = nested && object && shapeOf(object);
      if (fields) for (const name of nested.names({})) nodes.set(name, NESTED);
      if (nested && (!fields || fields.catchall || typeof node.nested?.options.aliases === 'function')) {
        if (node.children.has('?')) throw new Error('.nested() and the key "?" would both take any child element');
        nodes.set('?', NESTED);
      }
      if (node.pairs) nodes.set(node.pairs.options.element ?? 'property', PAIR);
      for (const param of this.params) if (param.kind === 'child') nodes.set(param.name, ARGUMENT);
      const around = this.maker.kind === 'group' ? this.#around : object;
      const planOf = (key: string, child: Node): Plan =>
        this.#plans.of(child, key.startsWith('*/') ? undefined : around);
      this.#children = new Map([...nodes, ...node.children].map(([key, child]) => [key, planOf(key, child)]));
    }
    return this.#children;
  }

  /** The plan for a child element that only decorators know of. */
  unlisted(name: string): Plan | undefined {
    const node = this.node.nested?.listing?.find(name)?.node;
    return node && this.#plans.of(node, undefined);
  }

  /** The plan for a case of this `oneOf`, or for the target of this `lazy`. */
  variant(inner: Node): Plan {
    let plan = this.#variants.get(inner);
    if (!plan) {
      plan = new Plan(specialise(this.node, inner), this.#around, this.#plans);
      this.#variants.set(inner, plan);
    }
    return plan;
  }

  /** This plan with what an instance of its class adds. */
  derived(instance: object): Plan {
    const { derive } = this.node;
    if (!derive) return this;
    if (!this.#derived) {
      const { whole, deprecated } = this.node;
      const node = { ...specialise(derive(instance), this.node), derive: undefined, whole, deprecated };
      this.#derived = new Plan(node, this.#around, this.#plans);
    }
    return this.#derived;
  }
}

function restBinder({ property, schema }: NonNullable<Node['rest']>, props: Binding | undefined): Binder {
  const fields = schema && shapeOf(schema);
  const { aliases = {}, deprecated = {}, exclude = [] } = props?.options ?? {};
  const other = fields ? fields.catchall : conversionTo('string');
  return new Binder(
    { schemas: fields?.shape ?? {}, options: { aliases, deprecated, exclude } },
    { from: 'attribute', rest: { property, other } },
  );
}

/** The properties that hold a node's children, its parent or its text, which an attribute must not overwrite. */
function takenBy(node: Node): string[] {
  const ofChildren = (parent: Node): string[] =>
    [...parent.children.values()]
      .flatMap((child) => [child, ...variantsOf(child, false)])
      .flatMap((child) => {
        if (child.maker.kind === 'group') return ofChildren(child);
        if (child.maker.kind === 'text') return [];
        return child.links.flatMap(({ kind, name }) =>
          kind === 'into' ? [name] : kind === 'next' ? propertiesSetBy(name) : [],
        );
      });
  const ofParent = node.links.flatMap(({ kind, name }) => (kind === 'top' ? propertiesSetBy(name) : []));
  return [...ofChildren(node), ...ofParent, ...(node.body ? [node.body.property] : [])];
}
