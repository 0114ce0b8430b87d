// Nodes whose attributes come from the table of Tomcat's classes.
import { create, lazy, type ObjectNode, oneOf, type RuleNode } from 'ts-digester';
import type { Rule } from 'ts-digester/core';
import * as z from 'zod';
import { ClassOfKind } from '../checks/classes.js';
import { RemovedAttributes } from '../checks/removed.js';
import { Component, type Properties } from '../model/component.js';
import { type Attribute, attributesOf, canonicalIn, classesOf, lineageOf } from '../table/classes.js';
import { flag, int, long } from './values.js';

const TYPES = { text: z.string(), flags: flag, ints: int, longs: long } as const;
/** The classes that take any attribute, or any with some prefix. */
const OPEN: RegExp = /\.(?:ResourceBase|ContextTransaction|CloudMembershipService|ErrorReportValve)$/;

/** The steps that are taken here. The compiler checks them where a node of a known class is passed, as it cannot for a type parameter. */
export interface ComponentNode<Value> extends RuleNode<Value> {
  props(
    schemas: { className: z.ZodType<string> },
    options: { aliases(name: string): string | undefined },
  ): ComponentNode<Value>;
  rest(
    property: 'properties',
    schema: z.ZodObject<Record<string, z.ZodType<Properties[string]>>>,
  ): ComponentNode<Value>;
  rule(rule: Rule): ComponentNode<Value>;
}

/** A node that takes some attributes: into the fields that its class has, and the others into `properties`. */
export function withAttributes<Value>(
  node: ComponentNode<Value>,
  attributes: ReadonlyMap<string, Attribute>,
  isOpen: boolean,
  usualClass: string | undefined,
): ComponentNode<Value> {
  const shape = z.object(Object.fromEntries([...attributes].map(([name, { type }]) => [name, TYPES[type]])));
  const className = usualClass === undefined ? z.string() : z.string().default(usualClass);
  return node
    .props({ className }, { aliases: (name) => canonicalIn(attributes, name) })
    .rest('properties', isOpen ? shape.catchall(TYPES.text) : shape)
    .rule(new RemovedAttributes(attributes, isOpen));
}

/** How an element picks its class. */
export interface Choice<Value> {
  /** The class for an element that names none. */
  readonly default?: string;
  /** Makes the object for a class of Tomcat's that has a model class of its own. */
  readonly models?: Readonly<Record<string, ComponentNode<Value>>>;
  /** Attributes that Tomcat's rules read, and not the class. */
  readonly also?: Readonly<Record<string, Attribute['type']>>;
}

/** An element whose `className` is one of Tomcat's classes of a kind, or a third party's, which takes any attribute. */
export function byClass<Value extends Component>(
  kind: string,
  node: ComponentNode<Value>,
  { default: usual, models, also = {} }: Choice<NoInfer<Value>> = {},
): ObjectNode<Value> {
  // Of some two hundred classes, only those that a file names get their rules.
  const caseOf = (name: string, isOpen: boolean): ObjectNode<Value> =>
    lazy(() => {
      const attributes = attributesOf(name);
      for (const [each, type] of Object.entries(also)) attributes.set(each, { type, isRemoved: false });
      return withAttributes(models?.[name] ?? node, attributes, isOpen, usual);
    });
  const isOpen = (name: string): boolean => lineageOf(name).some((each) => OPEN.test(each));
  const cases = Object.fromEntries(classesOf(kind).map((name) => [name, caseOf(name, isOpen(name))]));
  // A third party's class most likely extends the default one, so that one's attributes keep their types.
  return oneOf(cases, { default: usual, otherwise: caseOf(usual ?? '', true) }).rule(new ClassOfKind(kind));
}

/** `byClass` for an element with nothing in it. */
export function component(kind: string, className?: string): ObjectNode<Component> {
  return byClass(kind, create(Component), className === undefined ? {} : { default: className });
}
