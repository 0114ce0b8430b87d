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

/**
 * A node for an element that is one value: its trimmed text, or what a schema makes of that.
 *
 * @example
 * text(z.int()).into('ports');
 */
export function text<S extends $ZodType = $ZodType<string>>(schema?: S): ValueNode<output<NoInfer<S>>> {
  const single = schema === undefined ? undefined : Schema.ofSingle(schema, 'text()');
  if (single?.conversion?.reference) throw new Error('A ref() belongs in .props() or .nested(), not in text()');
  return builderOf(new Text(single));
}

/** A node that keeps its element as a read-only `XmlElement` or, with `'fragment'`, only the element's content. */
export function raw<Content extends 'element' | 'fragment' = 'element'>(
  content?: Content,
): ValueNode<NoInfer<Content> extends 'element' ? XmlElement : XmlFragment> {
  return builderOf(new Raw(content ?? 'element'));
}

/**
 * A node for an element that makes no object. Its steps and children act on the object around it.
 *
 * @example
 * group().call('addAlias', param.text());
 */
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
