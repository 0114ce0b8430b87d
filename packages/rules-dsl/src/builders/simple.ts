// The builders that only name a maker.
import type { $ZodType, output } from 'zod/v4/core';
import type { XmlElement, XmlFragment } from '../core.js';
import type { Node } from '../nodes/node.js';
import { requireConversion } from '../schemas/conversion.js';
import type { GroupNode, ObjectNode, ValueNode } from '../types/builders.js';
import type { RuleNode } from '../types/node.js';
import { builderOf, nodeIn } from './builder.js';

/** The element's trimmed text, or what a schema makes of it. */
export function text<S extends $ZodType = $ZodType<string>>(schema?: S): ValueNode<output<NoInfer<S>>> {
  if (schema !== undefined && requireConversion(schema, 'text()').reference)
    throw new Error('A ref() belongs in .props() or .nested(), not in text()');
  return builderOf({ kind: 'text', schema });
}

/** The element as a read-only node tree or, as a `'fragment'`, its content alone. */
export function raw<Content extends 'element' | 'fragment' = 'element'>(
  content?: Content,
): ValueNode<NoInfer<Content> extends 'element' ? XmlElement : XmlFragment> {
  return builderOf({ kind: 'raw', content: content ?? 'element' });
}

/** An element that makes no object: a wrapper, or one that calls a method of the object around it. */
export function group(): GroupNode {
  return builderOf({ kind: 'group' });
}

/**
 * A node that is defined later, for recursive trees. Give the function its return type, which breaks the cycle:
 * `lazy((): RuleNode<Folder> => folder).into('folders')`. How the target attaches itself is not taken over.
 */
export function lazy<Value extends object>(get: () => RuleNode<Value>): ObjectNode<Value> {
  if (typeof get !== 'function') throw new Error('lazy() takes a function that gives a node');
  let node: Node | undefined;
  return builderOf({ kind: 'lazy', get: () => (node ??= nodeIn(get(), 'What lazy() gives')) });
}
