// .into(): appends the value to the parent's list, or sets its property.
import type { Frame } from '../../bind/frame.js';
import { reportRival } from '../../bind/mistakes/repeated-or-missing.js';
import { assign, type Target } from '../../bind/values/target.js';
import { Bean, RuleError } from '../../core.js';
import type { Link } from '../../mapping/mapping.js';
import { emptyCollection } from '../../schemas/collections.js';
import { Linking } from './link.js';

type Members = Record<string, unknown>;

/** What a property holds. A list or record that a schema or a decorator declares is made when its first item comes. */
export function heldBy({ value, input }: Target, { member, holds }: Link): unknown {
  const object = value as Members;
  const held = object[member];
  if (held !== undefined && (!input || Array.isArray(held) || Object.hasOwn(object, member))) return held;
  const field = input?.field(member);
  if (input && !field) throw new RuleError(`the schema has no field "${member}"`);
  const kind = field?.collection?.kind ?? holds;
  if (kind === undefined || kind === 'one') return undefined;
  object[member] = emptyCollection(kind);
  return object[member];
}

export class Into extends Linking {
  constructor(property: string, holds?: Link['holds']) {
    super({ on: 'parent', kind: 'property', member: property, holds });
  }

  protected hand(frame: Frame, target: Target): boolean {
    const { member } = this.link;
    // A single value that an earlier element gave may itself be a list.
    const held = target.givenAt(member) ? undefined : heldBy(target, this.link);
    if (!Array.isArray(held) || !target.input) return this.#change(frame, target, held);
    // Most lists hold one item, and a first push would make room for 17.
    if (held.length > 0) held.push(frame.value);
    else (target.value as Members)[member] = [frame.value];
    return true;
  }

  #change({ element, value, mapping, run }: Frame, target: Target, held: unknown): boolean {
    const { member, holds } = this.link;
    const object = target.value as Members;
    if (Array.isArray(held)) return target.change(element, this.doing, () => held.push(value));
    if (held instanceof Set) return target.change(element, this.doing, () => held.add(value));

    const bean = target.input ? undefined : new Bean(object);
    const property = bean?.property(member);
    if (bean && !property && !holds) throw bean.lacks('property', member);
    const rival = mapping.tag === undefined ? undefined : target.givenAt(member);
    if (rival && rival.name !== element.name) reportRival(run, element, rival);
    else target.claim(element, member);
    return target.change(element, this.doing, () => assign(object, member, property?.setter, value));
  }
}
