// Nodes whose attributes come from the table of Tomcat's classes.
import { create, lazy, type ObjectNode, oneOf, type RuleNode } from 'ts-digester';
import { z } from 'zod';
import { checkClass } from '../checks/classes.js';
import { Component } from '../model/component.js';
import { type Attribute, attributesOf, classesOf, lineageOf } from '../table/classes.js';
import { adviceForAttribute } from '../table/moved.js';
import { flag, int, long } from './values.js';

const TYPES = { text: z.string(), flags: flag, ints: int, longs: long } as const;
/** The classes that take any attribute, or any with some prefix. */
const OPEN: RegExp = /\.(?:ResourceBase|ContextTransaction|CloudMembershipService|ErrorReportValve)$/;

/** Tomcat ignores the case of a first letter. */
function canonicalIn(attributes: ReadonlyMap<string, Attribute>, name: string): string | undefined {
  const at = name.startsWith('socket.') ? 'socket.'.length : 0;
  const letter = name.charAt(at);
  return [letter, letter.toLowerCase(), letter.toUpperCase()]
    .map((each) => name.slice(0, at) + each + name.slice(at + 1))
    .find((each) => attributes.has(each));
}

/** A node that takes some attributes: into the fields that its class has, and the others into `properties`. */
export function withAttributes<Value extends Component>(
  node: RuleNode<Value>,
  attributes: ReadonlyMap<string, Attribute>,
  isOpen: boolean,
): RuleNode<Value> {
  const shape = Object.fromEntries([...attributes].map(([name, { type }]) => [name, TYPES[type]]));
  const removed = [...attributes].filter(([, attribute]) => attribute.isRemoved);
  const options = {
    aliases: (name: string) => canonicalIn(attributes, name),
    deprecated: Object.fromEntries(removed.map(([name]) => [name, adviceForAttribute(name)])),
  };
  const typed = lazy((): RuleNode<Component> => node)
    .props({}, options)
    .rest('properties', isOpen ? z.object(shape).catchall(TYPES.text) : z.object(shape));
  // The steps above keep the class of `node`, which their types cannot say while it is a type parameter.
  return typed as RuleNode as RuleNode<Value>;
}

/** How an element picks its class. */
export interface Choice<Value> {
  /** The class for an element that names none. */
  readonly default?: string;
  /** Makes the object for a class of Tomcat's that has a model class of its own. */
  readonly models?: Readonly<Record<string, RuleNode<Value>>>;
  /** Attributes that Tomcat's rules read, and not the class. */
  readonly also?: Readonly<Record<string, Attribute['type']>>;
}

/** An element whose `className` is one of Tomcat's classes of a kind, or a third party's, which takes any attribute. */
export function byClass<Value extends Component>(
  kind: string,
  node: RuleNode<Value>,
  choice: Choice<NoInfer<Value>> = {},
): ObjectNode<Value> {
  const also = Object.entries(choice.also ?? {}).map(([name, type]): [string, Attribute] => [
    name,
    { type, isRemoved: false },
  ]);
  const caseOf = (className: string, isOpen: boolean): RuleNode<Component> =>
    lazy(
      (): RuleNode<Component> =>
        withAttributes(choice.models?.[className] ?? node, new Map([...attributesOf(className), ...also]), isOpen),
    );
  const cases = Object.fromEntries(
    classesOf(kind).map((name) => [
      name,
      caseOf(
        name,
        lineageOf(name).some((each) => OPEN.test(each)),
      ),
    ]),
  );
  const className = choice.default === undefined ? z.string() : z.string().default(choice.default);
  // A third party's class most likely extends the default one, so that one's attributes keep their types.
  const chosen = oneOf(cases, {
    ...(choice.default && { default: choice.default }),
    otherwise: caseOf(choice.default ?? '', true),
  });
  const typed = lazy((): RuleNode<Component> => chosen)
    .props({ className })
    .validate(checkClass(kind));
  return typed as RuleNode as ObjectNode<Value>;
}

/** `byClass` for an element with nothing in it. */
export function component(kind: string, className?: string): ObjectNode<Component> {
  return byClass(kind, create(Component), className === undefined ? {} : { default: className });
}
