import { listOf } from '../core.js';
import { type Node, withStep } from '../nodes/node.js';
import { OneOf, pickedBy } from '../steps/makers/one-of.js';
import type { ObjectNode } from '../types/builders.js';
import type { DemandsOf, RuleNode, SelfOf, ValueOf } from '../types/node.js';
import { builderOf, checkOptions, nodeIn } from './builder.js';
import { create } from './create.js';

type Case = (new () => object) | RuleNode<object>;
type CaseValue<C> = C extends new () => infer Value ? Value : ValueOf<C>;
type CaseSelf<C> = C extends new () => infer Value ? Value : SelfOf<C>;

/**
 * A node that makes one of several classes, by the value of an attribute or a child element.
 * A case is a class, or a node whose steps add to those of the `oneOf`.
 *
 * @example
 * oneOf({ disk: DiskStore, memory: MemoryStore }, { attribute: 'type' }).props().into('store');
 */
export function oneOf<Cases extends Readonly<Record<string, Case>>, Other extends Case = never>(
  cases: Cases,
  options: {
    /** `className` unless given. It also sets the property of its name, if there is one. */
    readonly attribute?: string;
    /** A child element that names the case, at any place among its siblings. Then no attribute does, unless `attribute` is given. */
    readonly element?: string;
    /** The case for an element that names none. */
    readonly default?: NoInfer<keyof Cases & string>;
    /** What to make for a name that is no case. A name that is nearly one gives a warning. */
    readonly otherwise?: Other;
  } = {},
): ObjectNode<
  CaseValue<Cases[keyof Cases] | NoInfer<Other>>,
  CaseSelf<Cases[keyof Cases] | NoInfer<Other>>,
  DemandsOf<Cases[keyof Cases] | NoInfer<Other>>
> {
  checkOptions(options, ['attribute', 'element', 'default', 'otherwise'], 'oneOf()');
  const { element, attribute = element === undefined ? 'className' : undefined } = options;
  const nodeFor = (each: Case, name: string): Node => {
    const node = nodeIn(typeof each === 'function' ? create(each) : each, `The case "${name}"`);
    return element === undefined ? node : withStep(node, pickedBy(element));
  };
  const nodes = new Map(Object.entries(cases ?? {}).map(([name, each]) => [name, nodeFor(each, name)]));
  if (nodes.size === 0 && !options.otherwise) throw new Error('oneOf() needs cases, as in oneOf({ file: FileStore })');
  if (options.default !== undefined && !nodes.has(options.default)) {
    throw new Error(`The default "${options.default}" of oneOf() is not ${listOf([...nodes.keys()])}`);
  }
  const otherwise = options.otherwise && nodeFor(options.otherwise, 'otherwise');
  return builderOf(
    new OneOf({
      selector: () => ({ attributes: [attribute ?? []].flat(), elements: [element ?? []].flat() }),
      cases: nodes,
      fallback: options.default === undefined ? undefined : nodes.get(options.default),
      otherwise,
    }),
  );
}
