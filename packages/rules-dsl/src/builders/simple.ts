// The builders that only name a maker.
import type { $ZodType, output } from 'zod/v4/core';
import type { XmlElement, XmlFragment } from '../core.js';
import { Schema } from '../schemas/schema.js';
import { Group } from '../steps/makers/group.js';
import { Lazy } from '../steps/makers/lazy.js';
import { Raw } from '../steps/makers/raw.js';
import { Text } from '../steps/makers/text.js';
import type { GroupNode, ObjectNode, ValueNode } from '../types/builders.js';
import type { RuleNode } from '../types/node.js';
import { builderOf, nodeIn } from './builder.js';

/** The element's trimmed text, or what a schema makes of it. */
export function text<S extends $ZodType = $ZodType<string>>(schema?: S): ValueNode<output<NoInfer<S>>> {
  const single = schema === undefined ? undefined : Schema.ofSingle(schema, 'text()');
  if (single?.conversion?.reference) throw new Error('A ref() belongs in .props() or .nested(), not in text()');
  return builderOf(new Text(single));
}

/** The element as a read-only node tree or, as a `'fragment'`, its content alone. */
export function raw<Content extends 'element' | 'fragment' = 'element'>(
  content?: Content,
): ValueNode<NoInfer<Content> extends 'element' ? XmlElement : XmlFragment> {
  return builderOf(new Raw(content ?? 'element'));
}

/** An element that makes no object: a wrapper, or one that calls a method of the object around it. */
export function group(): GroupNode {
  return builderOf(new Group());
}

/**
 * A node that is defined later, for recursive trees. Give the function its return type, which breaks the cycle:
 * `lazy((): RuleNode<Folder> => folder).into('folders')`. How the target attaches itself is not taken over.
 */
export function lazy<Value extends object>(get: () => RuleNode<Value>): ObjectNode<Value> {
  if (typeof get !== 'function') throw new Error('lazy() takes a function that gives a node');
  return builderOf(new Lazy(() => nodeIn(get(), 'What lazy() gives')));
}
