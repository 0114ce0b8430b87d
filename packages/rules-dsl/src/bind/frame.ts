import type { $ZodType } from 'zod/v4/core';
import type { Slot } from '../compile/binder.js';
import type { Plan } from '../compile/plan.js';
import type { NodeBuilder, OpenElement, Origin, Place } from '../core.js';
import type { ParamSource } from '../nodes/node.js';

/** An object that is being filled. */
export interface Holder {
  readonly value: unknown;
  readonly origin: Origin | undefined;
  /** The schema that `value` is the input of. */
  readonly object: $ZodType | undefined;
  /** Set if the object could not be made. What is within its element is still checked. */
  readonly broken: boolean;
  /** Where each single value was given by an element. */
  given: Map<string, Place> | undefined;
}

/** What a node's rule keeps from the start tag to the end tag. */
export class Frame implements Holder {
  /** The plan of the rule, and the one that the element came to. */
  readonly start: Plan;
  plan: Plan;
  readonly element: OpenElement;
  /** The frame of another rule for the same element. */
  readonly previous: Frame | undefined;
  /** The object around the element. */
  readonly owner: Holder | undefined;
  /** The object that the elements within attach to: this frame, if it makes one. */
  self: Holder | undefined;
  value: unknown = undefined;
  origin: Origin | undefined = undefined;
  object: $ZodType | undefined = undefined;
  broken: boolean = false;
  given: Map<string, Place> | undefined = undefined;
  /** The key for `.into()`. */
  key: string | undefined = undefined;
  /** The arguments that are known so far. */
  args: Map<ParamSource, unknown> | undefined = undefined;
  /** The property that the element sets, if it is a nested or a name/value one. */
  slot: Slot | undefined = undefined;
  builder: NodeBuilder | undefined = undefined;
  /** The attribute that held a text node's value, if its text did not. */
  attribute: string | undefined = undefined;

  constructor(plan: Plan, element: OpenElement, owner: Holder | undefined) {
    this.start = plan;
    this.plan = plan;
    this.element = element;
    this.previous = element.state as Frame | undefined;
    this.owner = owner;
    this.self = owner;
  }

  /** The frame of the parent element, while that is open. */
  get around(): Frame {
    return this.element.parent?.state as Frame;
  }
}
