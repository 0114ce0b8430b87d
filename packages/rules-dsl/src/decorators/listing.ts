// Turns the decorators of a class into the rules for its element.
import type { Frame } from '../bind/frame.js';
import { Bean, kindOf } from '../core.js';
import { BY_INSTANCE } from '../mapping/declarations.js';
import type { Declarations } from '../mapping/mapping.js';
import { type Maker, type Node, nodeOf } from '../nodes/node.js';
import { plainForms } from '../output/to-plain.js';
import type { Conversion } from '../schemas/conversion/conversion.js';
import { Nested } from '../steps/properties/nested.js';
import { Props } from '../steps/properties/props.js';
import { isClass, openChoice, textNodeFor, typedNodeFor } from './children.js';
import { requireOwnCopy } from './class-transformer-tables.js';
import { Data, type Shape } from './data.js';
import { linkFor } from './links.js';
import {
  decoratedProperties,
  designTypeOf,
  exposedNames,
  type Transformer,
  transformerOf,
  typingOf,
} from './metadata.js';
import { plainFormOf } from './plain-form.js';
import { Transforms } from './transforms.js';
import { conversionFor, introduce, KINDS, type Single } from './values.js';

/** What a name in the file stands for. It has a conversion if text can set it, and a node if elements fill it. */
export interface Entry extends Shape {
  readonly name: string;
  readonly property: string;
  readonly isExposed: boolean;
  readonly transformer: Transformer | undefined;
  readonly conversion?: Conversion;
  readonly node?: Node;
}

const COLLECTIONS: ReadonlyMap<unknown, Shape['holds']> = new Map<unknown, Shape['holds']>([
  [Array, 'array'],
  [Set, 'set'],
  [Map, 'map'],
]);

/** For an element that no property takes, but that a decorator has read. */
const READ: Node = nodeOf({
  name: 'decorated',
  compile(mapping) {
    mapping.makes = 'part';
    mapping.takesText = true;
    return {
      make({ element }) {
        element.skipped =
          element.attributes.length > 0 || element.held?.content.some((each) => 'name' in each) === true;
      },
      end: (frame) => void frame.text(),
    };
  },
});

const derived: WeakMap<object, Node> = new WeakMap();

function initialValueOf(instance: object, property: string): unknown {
  try {
    return Reflect.get(instance, property);
  } catch {
    // A getter may throw until its property is set.
    return undefined;
  }
}

function entryFor(instance: object, name: string, property: string, isExposed: boolean): Entry {
  const typing = typingOf(instance.constructor, property);
  const transformer = transformerOf(instance.constructor, property);
  const design = designTypeOf(instance, property);
  const found = new Bean(instance).property(property);
  const initial = initialValueOf(instance, property);
  const holds = COLLECTIONS.get(initial?.constructor ?? design) ?? 'one';
  const isDynamic = typing !== undefined && !typing.fixed;
  const isObject = isDynamic || isClass(typing?.fixed?.type) || typing?.options.discriminator !== undefined;
  const entry = { name, property, isExposed, transformer, holds, isObject };
  const linked = (node: Node): Node => ({ ...node, links: [linkFor(property, holds, transformer !== undefined)] });

  const declared = KINDS.get(design) ?? ((initial ?? found?.setter) === undefined ? 'unknown' : kindOf(initial));
  const own = found?.kind === 'string' || !found ? declared : found.kind;
  const single: Single = { property, typing, transformer, own };
  // The first item of an initial list tells the type of those in the file.
  const sample: unknown =
    initial instanceof Map || initial instanceof Set || Array.isArray(initial)
      ? initial.values().next().value
      : undefined;
  const item: Single = {
    ...single,
    own: transformer
      ? 'string'
      : holds === 'one'
        ? (own ?? 'string')
        : sample === undefined
          ? 'unknown'
          : (kindOf(sample) ?? 'string'),
  };
  if (typing && isObject) {
    const node = linked(typedNodeFor(item, typing, derive));
    return isDynamic && holds === 'one' ? { ...entry, node, conversion: conversionFor(single) } : { ...entry, node };
  }
  if (holds === 'one') return { ...entry, conversion: conversionFor(single) };
  const node = linked(textNodeFor(item));
  if (KINDS.has(typing?.fixed?.type)) return { ...entry, node };
  return { ...entry, node, conversion: conversionFor({ ...single, own: undefined }) };
}

/** The rules for the class of an instance. The instance shows the fields that no decorator names. */
export function derive(instance: object): Node {
  const prototype: object = Object.getPrototypeOf(instance);
  const known = derived.get(prototype);
  if (known) return known;
  const type = instance.constructor;
  requireOwnCopy(type);
  const bean = new Bean(instance);
  const fields = bean.memberNames().filter((name) => bean.property(name));
  const exposed = exposedNames(type, []);
  const entries = new Map(
    [...exposedNames(type, [...fields, ...decoratedProperties(type)])]
      .filter(([, property]) => bean.property(property) || !(property in instance))
      .map(([name, property]) => [name, entryFor(instance, name, property, exposed.has(name))]),
  );
  const listed = [...entries.values()];
  const find = (name: string): Entry | undefined => {
    if (entries.has(name) || name in prototype || fields.includes(name)) return entries.get(name);
    // A field without an initial value may not exist on the instance, and show only by the type that the compiler recorded.
    if (designTypeOf(prototype, name) === undefined || exposedNames(type, [name]).get(name) !== name) return undefined;
    return entries.set(name, entryFor(Object.create(prototype), name, name, false)).get(name);
  };
  const fileNames = new Map(listed.map(({ property, name }) => [property, name]));
  const declarations: Declarations = {
    ...BY_INSTANCE,
    names: fileNames,
    namesOf: () => [],
    find(property, object) {
      const entry = find(fileNames.get(property) ?? property);
      const found = object && new Bean(object).property(property);
      return (entry || found) && { conversion: entry?.conversion, setter: found?.setter };
    },
  };
  const maker: Maker = {
    name: 'decorated',
    compile(mapping, compiler) {
      mapping.makes = 'object';
      for (const { name, node } of listed) if (node) compiler.addChild(name, node);
      return {};
    },
  };
  const isOnlyRead = ({ parent }: Frame, name: string): boolean =>
    Data.around(parent)?.read.has(name) === true &&
    !parent?.mapping.fields.some((each) => each.place === 'element' && each.find(name, parent.filled.value as object));
  const unlisted = (other: Node): Node =>
    openChoice((frame) => {
      const { name } = frame.element;
      introduce(frame);
      return find(name)?.node ?? (isOnlyRead(frame, name) ? READ : other);
    });
  const said = { schemas: new Map(), options: {}, declarations, isEither: true };
  const node = nodeOf(maker, new Props(said), new Nested(said, unlisted), new Transforms(listed, find));
  derived.set(prototype, node);
  if (prototype !== Object.prototype) plainForms.set(prototype, plainFormOf);
  return node;
}
