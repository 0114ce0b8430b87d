// How child elements fill a decorated property: they replace its initial value, and a `@Transform` gets them all at once.
import type { Frame } from '../bind/frame.js';
import { attributeFor, Target } from '../bind/values/target.js';
import type { OpenElement } from '../core.js';
import type { LinkStep } from '../nodes/node.js';
import { emptyCollection } from '../schemas/collections.js';
import { Into } from '../steps/links/into.js';
import { IntoKeyed } from '../steps/links/into-keyed.js';
import type { Shape } from './data.js';

type Members = Record<string, unknown>;

/** What the elements of a property have given. `target` has it under the property's name. */
export interface Collected {
  readonly target: Target;
  readonly first: OpenElement;
}

/** Holds a property's value until it is transformed. Where its parts came from is noted in the owner. */
class Collector extends Target {
  readonly #owner: Target;

  constructor(owner: Target, value: object) {
    super(owner.graph, value);
    this.#owner = owner;
  }

  override note(...note: Parameters<Target['note']>): void {
    this.#owner.note(...note);
  }
}

/** The link for a property. What it collects is kept in the parent's frame, under the link. */
export function linkFor(property: string, holds: Shape['holds'], isTransformed: boolean): LinkStep {
  const targetFor = ({ element }: Frame, owner: Target): Target => {
    const { frame } = owner;
    const known = frame?.kept(link) as Collected | undefined;
    if (known || !frame) return known?.target ?? owner;
    const object = owner.value as Members;
    const isBegun = attributeFor(frame, property) !== undefined;
    if (holds === 'one' && isTransformed && isBegun) owner.claim(element, property);
    // A new list, since instances may share the initial one.
    const start = holds === 'one' ? undefined : isBegun ? object[property] : emptyCollection(holds);
    const target = isTransformed ? new Collector(owner, { [property]: start }) : owner;
    frame.keep(link, { target, first: element });
    if (!isTransformed && holds !== 'one')
      owner.change(element, `filling "${property}"`, () => Reflect.set(object, property, start));
    return target;
  };
  class Listed extends Into {
    protected override hand(frame: Frame, owner: Target): boolean {
      return super.hand(frame, targetFor(frame, owner));
    }
  }
  class Keyed extends IntoKeyed {
    protected override hand(frame: Frame, owner: Target): boolean {
      return super.hand(frame, targetFor(frame, owner));
    }
  }
  const link = holds === 'map' ? new Keyed(property, 'name', { holds }) : new Listed(property, holds);
  return link;
}
