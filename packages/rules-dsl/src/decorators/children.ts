// The nodes for the child elements of a decorated property.

import type { TypeOptions } from 'class-transformer';
import type { Frame } from '../bind/frame.js';
import { selectorIn } from '../mapping/mapping.js';
import { type Maker, type Node, nodeOf, type Step } from '../nodes/node.js';
import { OneOf } from '../steps/makers/one-of.js';
import { Text } from '../steps/makers/text.js';
import { Nested } from '../steps/properties/nested.js';
import { Props } from '../steps/properties/props.js';
import { Data, UNSEEN } from './data.js';
import { type Class, Decorated, type Derive } from './decorated.js';
import type { Typing } from './metadata.js';
import { conversionFor, introduce, KINDS, type Single } from './values.js';

const NO_CLASSES: readonly unknown[] = [Array, Set, Map];
const INTRODUCE: Step = { compile: () => ({ announce: introduce }) };

/** Whether what `@Type` gives is a class whose instances elements fill. */
export function isClass(type: unknown): type is Class {
  return typeof type === 'function' && !KINDS.has(type) && !NO_CLASSES.includes(type);
}

/** A node that stands for those that `choose` gives, which cannot be listed. */
export function openChoice(choose: (frame: Frame) => Node | undefined): Node {
  return nodeOf({
    name: 'decorated',
    compile(mapping) {
      mapping.makes = 'choice';
      mapping.choice = { isOpen: true, cases: () => [] };
      return {};
    },
    choose,
  });
}

/** The node for an element that holds one text of a property. */
export function textNodeFor(single: Single): Node {
  return nodeOf(new Text(undefined, { conversion: conversionFor({ ...single, transformer: undefined }) }), INTRODUCE);
}

/** The node for the elements of a property with `@Type`. */
export function typedNodeFor(single: Single, typing: Typing, derive: Derive): Node {
  const { fixed, options } = typing;
  const nodes = new Map<unknown, Node>();
  const nodeFor = (type: unknown): Node => {
    const node =
      nodes.get(type) ??
      (isClass(type)
        ? nodeOf(new Decorated(type, derive))
        : textNodeFor({ ...single, typing: { ...typing, fixed: { type } } }));
    nodes.set(type, node);
    return node;
  };
  const base = fixed
    ? nodeFor(fixed.type)
    : openChoice((frame) => {
        try {
          return nodeFor(Data.around(frame)?.typeOf(single.property, typing));
        } catch (thrown) {
          if (thrown !== UNSEEN) throw thrown;
          return undefined;
        }
      });
  return options.discriminator ? nodeOf(discriminated(options, base, derive)) : base;
}

/** Picks a subtype by an attribute or else by a child element. class-transformer takes the base class for a name that it does not know, which would be a guess. */
function discriminated(
  { discriminator, keepDiscriminatorProperty }: TypeOptions,
  fallback: Node,
  derive: Derive,
): Maker {
  const { property, subTypes } = discriminator as NonNullable<TypeOptions['discriminator']>;
  const keep = (name: string): Step => ({
    compile: () => ({
      attributes: (frame) => {
        const { filled, element } = frame;
        const child = maker.childOf(frame);
        filled.change(element, `setting "${property}"`, () => Reflect.set(filled.value as object, property, name));
        if (child) filled.note(property, name, { element: child, attribute: undefined });
      },
    }),
  });
  const said = { schemas: new Map(), options: { ignore: [property] }, isEither: true };
  const caseOf = (name: string, type: Class): Node =>
    nodeOf(
      new Decorated(type, derive),
      new Props(said),
      new Nested(said),
      ...(keepDiscriminatorProperty ? [keep(name)] : []),
    );
  const cases = new Map(
    subTypes
      .toReversed()
      .map(({ name, value }): [string, Node] => [name, caseOf(name, value)])
      .reverse(),
  );
  const maker: OneOf = new OneOf({
    selector: (mapping) => selectorIn(mapping, [property]),
    cases,
    fallback,
  });
  return maker;
}
