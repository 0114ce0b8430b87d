// What builders make: frozen nodes, each a list of steps.
import type { Frame } from '../bind/frame.js';
import type { Pending } from '../bind/queue.js';
import type { Draft, Link, Mapping } from '../mapping/mapping.js';
import type { Schema } from '../schemas/schema.js';

/** The moments of an element, in order, at which a step can act. */
export const PHASES = {
  /** At the start tag, up to its object. */
  make: ['announce', 'arguments', 'make'],
  /** At the start tag, with the object on the stack. `withoutObject` comes only if that could not be made, and `nil` only for `xsi:nil`. `remember` starts to gather what comes within. */
  start: ['key', 'nil', 'withoutObject', 'attributes', 'otherAttributes', 'defaults', 'begin', 'remember'],
  /** At the end tag. */
  end: ['lateKey', 'text', 'complete', 'callArguments', 'call', 'end', 'value'],
  /** After the end tag, and in document order if something before it has to wait. */
  handOver: ['parseEarly', 'parse', 'validate', 'result', 'attach'],
} as const;

export type Phase = (typeof PHASES)[keyof typeof PHASES][number];

/** What a step does to one element. In the phases of `handOver` it may give what has to be waited for. */
export type Action = ((frame: Frame) => void) | ((frame: Frame) => Pending | undefined);

export type Actions = { readonly [P in Phase]?: Action };

/** What a step may ask of the compiler. */
export interface Compiler {
  /** The schema whose input the element's parent fills. */
  readonly around: Schema | undefined;
  /** Adds the node for some child elements, unless the user has given one under that key. */
  addChild(key: string, node: Node): void;
  /** Gives the node for the child elements of a name one more step. Where none takes them, `otherwise` does. */
  addToChild(name: string, step: Step, otherwise: Node): void;
  /** Whether there is a node under a key. */
  hasChild(key: string): boolean;
  /** Has the node throw when it comes into force: with its tree, or for a case when that is first chosen. */
  refuse(why: string): void;
  /** The mapping of the element once it has come to another node. */
  mappingAs(node: Node): Mapping;
}

/** One thing that is said of a node. */
export interface Step {
  /** Writes what it adds to the mapping, and gives what it does at the tags. */
  compile(mapping: Draft, compiler: Compiler): Actions;
  /** This step and a later one of its class as one. Without it, each is a step of its own. */
  join?(later: this): Step;
  /** Set if it reads what other steps add to the mapping, and so is compiled after them. */
  readonly comesLast?: boolean;
}

/** The step that says how the element's value comes about. */
export interface Maker extends Step {
  /** The builder's name, for messages. */
  readonly name: string;
  /** Whether it has no use for a builder's method, for any `link`, or for the `paths` of keys within it. */
  refuses?(method: string): boolean;
  /** For a maker that stands for others: the node that an element comes to, or none once it has reported why. */
  choose?(frame: Frame): Node | undefined;
  /** Whether the element is to wait for its end tag, so that `choose` and all steps find its content in `element.held`. */
  needsContent?(frame: Frame): boolean;
  /** Set if the element gives the property of its name, where the object around it has one. */
  readonly givesProperty?: boolean;
  /** Set if the links of the node that it comes to do not count. */
  readonly hasOwnLinks?: boolean;
}

/** A step that hands the value on. */
export interface LinkStep extends Step {
  readonly link: Link;
}

/** Everything that was said of one element. */
export interface Node {
  readonly maker: Maker;
  readonly steps: readonly Step[];
  readonly links: readonly LinkStep[];
  /** By one name, `?`, or a tail pattern. Paths have been taken apart. */
  readonly children: ReadonlyMap<string, Node>;
  /** Set if its key is the name of a field, which the tree's `naming` spells. */
  readonly hasFieldName?: boolean;
}

/** A node without links or children. */
export function nodeOf(maker: Maker, ...steps: Step[]): Node {
  return Object.freeze({ maker, steps, links: [], children: new Map() });
}

const joins = (first: Step, second: Step): boolean =>
  first.join !== undefined && first.constructor === second.constructor;

/** A node with one more step. */
export function withStep(node: Node, step: Step): Node {
  const { steps } = node;
  const earlier = steps.find((each) => joins(each, step));
  return { ...node, steps: earlier?.join ? steps.with(steps.indexOf(earlier), earlier.join(step)) : [...steps, step] };
}

/** The node that an element has come to, together with what was said of the node that stood for it. */
export function specialise(outer: Node, inner: Node): Node {
  const joined = inner.steps.map((step) => outer.steps.find((each) => joins(each, step))?.join?.(step) ?? step);
  return {
    maker: inner.maker,
    steps: [...joined, ...outer.steps.filter((step) => !inner.steps.some((each) => joins(step, each)))],
    links: outer.maker.hasOwnLinks ? outer.links : [...inner.links, ...outer.links],
    children: new Map([...outer.children, ...inner.children]),
  };
}
