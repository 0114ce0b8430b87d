// Turns the decorators of a class into the rules for its element.
import { instanceToPlain } from 'class-transformer';
import { sessionOf } from '../bind/session.js';
import {
  type Attributes,
  type Digester,
  findProperty,
  kindOf,
  memberNames,
  originOf,
  Rule,
  type ValueKind,
} from '../core.js';
import { type Listing, type Node, nodeOf } from '../nodes/node.js';
import { plainForms } from '../output/to-plain.js';
import { type Conversion, conversionTo } from '../schemas/conversion.js';
import { objectNodeFor } from './children.js';
import { type Exposed, exposedNames, transformOne, typingOf } from './probe.js';

type Entry = NonNullable<ReturnType<Listing['find']>>;
type Members = Record<string, unknown>;

const KINDS: ReadonlyMap<unknown, ValueKind> = new Map<unknown, ValueKind>([
  [Number, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
  [Date, 'date'],
  [String, 'string'],
]);
const COLLECTIONS: ReadonlyMap<unknown, 'array' | 'set' | 'map'> = new Map<unknown, 'array' | 'set' | 'map'>([
  [Array, 'array'],
  [Set, 'set'],
  [Map, 'map'],
]);

const derived: WeakMap<object, Node> = new WeakMap();

/** The type that the compiler recorded, if `emitDecoratorMetadata` and `reflect-metadata` are in use. */
function designType(instance: object, property: string): unknown {
  return (Reflect as { getMetadata?(key: string, target: object, property: string): unknown }).getMetadata?.(
    'design:type',
    instance,
    property,
  );
}

/** The other attributes, for a `@Transform` that looks at `obj`. One counts as read only once it is. */
function viewOf(attributes: Attributes | undefined): Members {
  const view: Members = {};
  for (const name of attributes?.names() ?? []) {
    if (name !== 'constructor' && name !== 'then')
      Object.defineProperty(view, name, { get: () => attributes?.get(name), configurable: true });
  }
  return view;
}

/**
 * With `@Type`, text is converted by our strict rules before `@Transform` sees it. Without, `@Transform` sees the text,
 * and what is still text after it is converted to the property's own kind. An object has none.
 */
function conversionFor(exposed: Exposed, typed: ValueKind | undefined, own: ValueKind | undefined): Conversion {
  const kind = typed ?? own;
  const strict = kind
    ? conversionTo(kind)
    : {
        ...conversionTo('string'),
        convert: () => undefined,
        must: 'something that a @Transform converts',
        help: () => undefined,
      };
  const convert = (text: string, beside?: Attributes): unknown => {
    const input = typed ? strict.convert(text) : text;
    const value = input === undefined ? undefined : transformOne(exposed, input, viewOf(beside));
    if (typeof value === 'string' && !typed) return strict.convert(value);
    return Number.isNaN(value) ? undefined : value;
  };
  return { ...strict, kind: undefined, convert };
}

function entryFor(instance: object, exposed: Exposed, isDeclared: boolean): Entry | undefined {
  const { property } = exposed;
  const typing = typingOf(exposed);
  const design = designType(instance, property);
  if (!isDeclared && typing.type === undefined && design === undefined) return undefined;
  const found = findProperty(instance, property);
  const initial: unknown = found?.kind ? undefined : Reflect.get(instance, property);
  const holds = COLLECTIONS.get(initial?.constructor ?? design) ?? 'one';
  const links = [{ kind: 'into', name: property, holds, key: holds === 'map' ? 'name' : undefined } as const];
  if (typing.type === 'class') return { property, node: { ...objectNodeFor(exposed, typing, derive), links } };
  if (holds === 'one') {
    const own = found?.kind === 'string' || !found ? (KINDS.get(design) ?? kindOf(initial)) : found.kind;
    return { property, conversion: conversionFor(exposed, typing.type, own) };
  }
  const node = {
    ...nodeOf({ kind: 'text', schema: undefined, conversion: conversionTo(typing.type ?? 'string') }),
    links,
  };
  return typing.type
    ? { property, node }
    : { property, node, conversion: conversionFor(exposed, undefined, undefined) };
}

/** Runs the `@Transform` of each list of single values that child elements have filled. */
class TransformLists extends Rule {
  readonly #lists: readonly Exposed[];

  constructor(lists: readonly Exposed[]) {
    super();
    this.#lists = lists;
  }

  override end(_namespace: string, _name: string, digester: Digester): void {
    const session = sessionOf(digester);
    const { element } = session.run;
    const target = digester.peek() as Members;
    session.inTurn(() => {
      for (const list of this.#lists) {
        const held = target[list.property];
        if (
          !Array.isArray(held) ||
          !originOf(target)?.values?.some((noted) => noted.property === list.property && noted.attribute === undefined)
        )
          continue;
        session.guard(element, `@Transform of "${list.property}"`, () =>
          Reflect.set(target, list.property, transformOne(list, held)),
        );
      }
    });
  }
}

/** The rules for the class of an instance. The instance shows the fields that no decorator names. */
export function derive(instance: object): Node {
  const prototype: object = Object.getPrototypeOf(instance);
  const known = derived.get(prototype);
  if (known) return known;
  const type = instance.constructor;
  const fields = memberNames(instance).filter((name) => findProperty(instance, name));
  const exposed = [...exposedNames(type, fields)].map(([name, property]): Exposed => ({ type, name, property }));
  const isRenamed = (name: string): boolean => exposed.some((each) => each.property === name && each.name !== name);
  const named = exposed.filter(
    ({ name, property }) =>
      (name !== property || !isRenamed(name)) && (findProperty(instance, property) || !(property in instance)),
  );
  const entries = new Map(named.map((each) => [each.name, entryFor(instance, each, true) as Entry]));
  const names = [...entries.keys()];
  const find = (name: string): Entry | undefined => {
    // A field without an initial value may not exist on the instance, and shows only by its decorators.
    if (entries.has(name) || name in prototype || fields.includes(name) || isRenamed(name)) return entries.get(name);
    const entry =
      exposedNames(type, [name]).get(name) === name
        ? entryFor(Object.create(prototype), { type, name, property: name }, false)
        : undefined;
    return entry && entries.set(name, entry).get(name);
  };
  const binding = { schemas: {}, options: {}, listing: { names, find } };
  const children = new Map([...entries].flatMap(([name, { node }]) => (node ? [[name, node] as const] : [])));
  const lists = named.filter(({ name }) => children.get(name)?.maker.kind === 'text');
  const node = {
    ...nodeOf({ kind: 'existing' }),
    props: binding,
    nested: binding,
    children,
    rules: lists.length > 0 ? [new TransformLists(lists)] : [],
  };
  derived.set(prototype, node);
  plainForms.set(prototype, instanceToPlain);
  return node;
}
