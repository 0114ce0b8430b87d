// What an element may hold, gathered from all the plans that it can come to.
import type { $ZodType } from 'zod/v4/core';
import type { Binder } from '../compile/binder.js';
import type { Plan } from '../compile/plan.js';
import type { ParamSource } from '../nodes/node.js';
import { variantsOf } from '../nodes/walk.js';
import { type Conversion, conversionOf, conversionTo } from '../schemas/conversion.js';
import { collectionOf, fieldOf, isOptional, metaOf } from '../schemas/inspect.js';

/** A single value. One name may have several, from the cases of a `oneOf`. */
export interface Value {
  readonly conversion: Conversion;
  readonly schema?: $ZodType | undefined;
}

/** A plan, with an instance of the object around its element. */
export interface Use {
  readonly plan: Plan;
  readonly around: object | undefined;
  /** Set for a name/value element. */
  readonly pairs?: Binder | undefined;
}

/** An attribute or a child element. `required` counts the cases that need it. */
export interface Part {
  readonly values: Value[];
  readonly uses: Use[];
  required: number;
  many: boolean;
  description: string | undefined;
}

const TEXT: Value = { conversion: conversionTo('string') };
const SAMPLES: Readonly<Record<string, unknown>> = {
  number: 1,
  integer: 1,
  boolean: false,
  bigint: 1n,
  date: new Date(0),
};

const valueFor = (schema: $ZodType | undefined): Value =>
  schema ? { conversion: conversionOf(schema) ?? TEXT.conversion, schema } : TEXT;
const oneOfWords = (words: readonly string[]): Value => ({ conversion: { ...TEXT.conversion, kinds: [], words } });
const describe = (schema: $ZodType | undefined): string | undefined => schema && metaOf(schema).description;

/** A class says what it takes only through an instance. There is none if its constructor refuses stand-in arguments. */
function instanceOf({ maker }: Plan, around: object | undefined): object | undefined {
  if (maker.kind === 'schema') return {};
  if (maker.kind !== 'class' && maker.kind !== 'factory') return around;
  const sample = (param: ParamSource): unknown =>
    param.kind === 'value'
      ? param.value
      : param.kind === 'ancestor'
        ? around
        : (SAMPLES[('schema' in param && valueFor(param.schema).conversion.kinds[0]) || ''] ?? '');
  try {
    return (
      maker.kind === 'class' ? new maker.type(...maker.params.map(sample)) : maker.make(...maker.params.map(sample))
    ) as object;
  } catch {
    return undefined;
  }
}

/** The attributes, elements and text of an element. */
export class Content {
  readonly attributes: Map<string, Part> = new Map();
  readonly elements: Map<string, Part> = new Map();
  readonly text: Value[] = [];
  /** How many cases there are. */
  cases: number = 0;
  anyAttribute: boolean = false;
  anyElement: boolean = false;
  description: string | undefined;

  constructor(uses: readonly Use[]) {
    for (const { plan, around, pairs } of uses) {
      if (pairs) this.#addPair(pairs, around);
      else this.#addPlan(plan, around, [], 0);
    }
  }

  #addPair(binder: Binder, around: object | undefined): void {
    const { name = 'name', value = 'value' } = binder.binding.options;
    const words = around && !binder.slotOf(around, ' ') ? binder.names(around) : undefined;
    this.cases++;
    this.#part(this.attributes, name, true).values.push(words ? oneOfWords(words) : TEXT);
    this.#part(this.attributes, value, false).values.push(TEXT);
    this.text.push(TEXT);
  }

  #part(parts: Map<string, Part>, name: string, required: boolean, description?: string): Part {
    const part = parts.get(name) ?? { values: [], uses: [], required: 0, many: false, description };
    if (required) part.required = Math.min(part.required + 1, this.cases);
    part.description ??= description;
    parts.set(name, part);
    return part;
  }

  #addPlan(
    plan: Plan,
    around: object | undefined,
    selectors: readonly (readonly [name: string, required: boolean])[],
    depth: number,
  ): void {
    const { maker } = plan;
    if (maker.kind !== 'oneOf' && maker.kind !== 'lazy') {
      this.cases++;
      for (const [name, required] of selectors) this.#part(this.attributes, name, required);
      this.#addCase(
        plan,
        around,
        selectors.map(([name]) => name),
      );
      return;
    }
    if (maker.kind === 'oneOf') {
      this.#part(this.attributes, maker.attribute, false).values.push(
        oneOfWords([...maker.cases.keys()]),
        ...(maker.otherwise || maker.find ? [TEXT] : []),
      );
      if (maker.find) this.anyAttribute = this.anyElement = true;
    }
    const own = maker.kind === 'oneOf' ? [...selectors, [maker.attribute, !maker.fallback] as const] : selectors;
    if (depth < 100)
      for (const node of variantsOf(plan.node, true)) this.#addPlan(plan.variant(node), around, own, depth + 1);
  }

  #addCase(start: Plan, around: object | undefined, selectors: readonly string[]): void {
    const instance = instanceOf(start, around);
    const plan = instance ? start.derived(instance) : start;
    const { maker, node, props, nested, rest, object } = plan;
    this.description ??= describe(node.whole ?? plan.check?.schema);
    if (
      maker.kind === 'raw' ||
      maker.kind === 'plugin' ||
      node.rules.length > 0 ||
      (!instance && (props || nested || node.derive))
    ) {
      this.anyAttribute = true;
      this.anyElement ||= maker.kind === 'raw' || maker.kind === 'plugin' || !instance;
      if (maker.kind === 'raw' || plan.readsText) this.text.push(TEXT);
    }
    if (maker.kind === 'text') this.text.push({ conversion: plan.conversion, schema: maker.schema });
    if (maker.kind === 'text' && maker.or)
      this.#part(this.attributes, maker.or, false).values.push(valueFor(maker.schema));
    if (plan.key !== undefined) this.#part(this.attributes, plan.key, true).values.push(TEXT);
    for (const param of plan.params) {
      if (param.kind === 'text') this.text.push(valueFor(param.schema));
      if (param.kind !== 'attribute' && param.kind !== 'child') continue;
      const parts = param.kind === 'child' ? this.elements : this.attributes;
      this.#part(parts, param.name, !param.schema || !isOptional(param.schema), describe(param.schema)).values.push(
        valueFor(param.schema),
      );
    }
    if (instance) {
      const body = node.body && plan.body?.slotOf(instance, node.body.property);
      if (body) this.text.push(body);
      const skipped = [...selectors, ...plan.params.flatMap((param) => ('name' in param ? [param.name] : []))];
      if (props) this.#addSlots(this.attributes, props, instance, skipped, nested ?? plan.pairs, object);
      if (rest) this.#addSlots(this.attributes, rest, instance, skipped, undefined, undefined);
      if (nested)
        this.#addSlots(this.elements, nested, instance, [...node.children.keys()], props ?? plan.pairs, object);
      // No file can have this name, so only a catch-all takes it.
      this.anyAttribute ||= [props, rest].some((binder) => binder?.slotOf(instance, ' '));
      this.anyElement ||= nested?.slotOf(instance, ' ') !== undefined;
    }
    for (const [key, child] of plan.children) this.#addChild(plan, key, child, instance);
  }

  /** A value that `other` can also take may stand in either place, so it is required in neither. */
  #addSlots(
    parts: Map<string, Part>,
    binder: Binder,
    instance: object,
    skipped: readonly string[],
    other: Binder | undefined,
    object: $ZodType | undefined,
  ): void {
    for (const name of binder.names(instance)) {
      const slot = binder.slotOf(instance, name);
      if (!slot || skipped.includes(name)) continue;
      const { property = '', schema, deprecated } = slot;
      const isNeeded =
        binder.binding.options.required?.includes(property) ||
        (object !== undefined && schema !== undefined && !isOptional(schema));
      const hasAlias = binder
        .names(instance)
        .some((each) => each !== name && binder.slotOf(instance, each)?.property === property);
      const description = [describe(schema), deprecated && `Deprecated: ${deprecated}`].filter(Boolean).join(' ');
      this.#part(
        parts,
        name,
        isNeeded && !hasAlias && !other?.slotFor(instance, property),
        description || undefined,
      ).values.push(slot);
    }
  }

  #addChild(plan: Plan, key: string, child: Plan, instance: object | undefined): void {
    const { kind } = child.maker;
    if (kind === 'nested' || kind === 'argument') return;
    if (key === '?') {
      this.anyElement = true;
      return;
    }
    const [link, ...more] = child.node.links;
    const into = link?.kind === 'into' && link.key === undefined && more.length === 0 ? link.name : undefined;
    const opens = child.maker.kind === 'group' ? child.maker.opens?.property : undefined;
    const filled = opens ?? (link?.kind === 'into' ? link.name : undefined);
    const field = plan.object && filled !== undefined ? fieldOf(plan.object, filled) : undefined;
    const held: unknown = into !== undefined && instance ? Reflect.get(instance, into) : [];
    const isSingle = field
      ? opens !== undefined || !collectionOf(field)
      : plan.maker.kind === 'class' &&
        link?.kind === 'into' &&
        (link.holds ?? 'one') === 'one' &&
        !Array.isArray(held) &&
        !(held instanceof Set);
    const isShared = [...plan.children.values()].some(
      (each) => each !== child && each.node.links.some(({ name }) => name === into),
    );
    const part = this.#part(
      this.elements,
      key,
      isSingle && !isShared && field !== undefined && !collectionOf(field) && !isOptional(field),
      describe(field),
    );
    part.many ||= !isSingle;
    part.uses.push({ plan: child, around: instance, pairs: kind === 'pair' ? plan.pairs : undefined });
  }
}
