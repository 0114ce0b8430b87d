// Hands a finished value to the object around it.
import { undeclared } from '../compile/binder.js';
import type { Plan } from '../compile/plan.js';
import {
  attributePlace,
  callMethod,
  findProperty,
  type Place,
  propertiesSetBy,
  tagOf,
  writeProperty,
} from '../core.js';
import type { Link } from '../nodes/node.js';
import { variantsOf } from '../nodes/walk.js';
import { keyConversionOf } from '../schemas/conversion.js';
import { collectionOf, fieldOf } from '../schemas/inspect.js';
import { Frame, type Holder } from './frame.js';
import { reportTwice } from './given.js';
import { attributeFor } from './properties.js';
import type { Session } from './session.js';
import { keyedIn, put } from './store.js';

type Members = Record<string, unknown>;
type Into = Extract<Link, { kind: 'into' }>;

/** An empty input for a schema of a list or a record. */
export function emptyCollection(kind: string): object {
  return kind === 'array' ? [] : kind === 'set' ? new Set() : kind === 'map' ? new Map() : {};
}

/** Notes that an element gives a single value, and reports it if something else has done so. */
export function claim(
  session: Session,
  { element }: Frame,
  holder: Holder,
  property: string,
  subject: string = tagOf(element.name),
): void {
  const earlier = holder.given?.get(property);
  const attribute =
    !earlier && holder instanceof Frame && holder.self === holder ? attributeFor(holder, property) : undefined;
  if (earlier) reportTwice(session, element, undefined, subject, { element: earlier });
  else if (attribute !== undefined)
    reportTwice(session, element, undefined, subject, { element: (holder as Frame).element, attribute });
  else holder.given = (holder.given ?? new Map()).set(property, { source: element.source, offset: element.offset });
}

/** Records that an object lacks what a plan would have attached, so that this is not reported as well. */
export function markLost({ damage, digester }: Session, plan: Plan, owner: unknown): void {
  const { node, maker } = plan;
  for (const { kind, name } of [node, ...variantsOf(node, false)].flatMap((each) => each.links)) {
    if (kind === 'into') damage.add(owner, name);
    else if (kind !== 'top')
      for (const property of [undefined, ...propertiesSetBy(name)])
        damage.add(kind === 'root' ? digester.getRoot() : owner, property);
  }
  if (maker.kind === 'group') damage.add(owner, maker.opens?.property);
}

/** Gives up on the value of a frame, whose mistake has been reported. */
export function lose(session: Session, { plan, owner, element }: Frame): void {
  markLost(session, plan, owner?.value);
  session.damage.addNames(element.attributes.pairs);
}

/** Hands a value on, as some links of its frame's node say. */
export function attach(session: Session, frame: Frame, value: unknown, links: readonly Link[]): void {
  const { owner, element, attribute } = frame;
  for (const link of links) {
    if (link.kind === 'root' ? session.streamed : owner?.broken) continue;
    const target = link.kind === 'root' ? session.digester.getRoot() : owner?.value;
    if (target === session.root && target !== undefined && link.kind !== 'top') {
      if (link.kind === 'into' && link.key === undefined && owner && !isList((target as Members)[link.name]))
        claim(session, frame, owner, link.name);
      session.changeRoot(element, describe(link), () => follow(session, frame, link, target, value, true));
      continue;
    }
    try {
      follow(session, frame, link, target, value, false);
    } catch (cause) {
      session.run.failed(element, cause, describe(link));
      lose(session, frame);
    }
    if (frame.plan.maker.kind === 'text' && owner?.origin && link.kind !== 'root') {
      session.run.note(owner.origin, link.kind === 'into' ? link.name : undefined, value, element, attribute);
    }
  }
}

const isList = (held: unknown): boolean => Array.isArray(held) || held instanceof Set;

function describe({ kind, name }: Link): string {
  return kind === 'into' ? `filling "${name}"` : `${name}()`;
}

function follow(session: Session, frame: Frame, link: Link, target: unknown, value: unknown, claimed: boolean): void {
  if (link.kind === 'top') callMethod(value, link.name, [target]);
  else if (link.kind !== 'into') callMethod(target, link.name, [value]);
  else if (!frame.owner) throw new Error('there is no object around it');
  else fill(session, frame, frame.owner, link, value, claimed);
}

function fill(session: Session, frame: Frame, owner: Holder, link: Into, value: unknown, claimed: boolean): void {
  const target = owner.value as Members;
  const { name } = link;
  let held = owner.given?.has(name) ? undefined : target[name];
  if (owner.object && !(isList(held) && link.key === undefined)) {
    const field = fieldOf(owner.object, name);
    if (!field) throw new Error(`the schema has no field "${name}"`);
    const kind = collectionOf(field)?.kind;
    if (kind && !Object.hasOwn(target, name)) held = target[name] = emptyCollection(kind);
  }
  if (held === undefined && link.holds && link.holds !== 'one') held = target[name] = emptyCollection(link.holds);
  if (link.key !== undefined) fillKeyed(session, frame, owner, link, value);
  // Most lists hold one item, and a first push would make room for 17.
  else if (owner.object && Array.isArray(held) && held.length === 0) target[name] = [value];
  else if (Array.isArray(held)) held.push(value);
  else if (held instanceof Set) held.add(value);
  else {
    const property = owner.object ? undefined : findProperty(target, name);
    if (!property && !owner.object && !link.holds) throw undeclared(target, name);
    if (!claimed) claim(session, frame, owner, name);
    if (property) writeProperty(target, property, value);
    else target[name] = value;
  }
}

function fillKeyed(session: Session, frame: Frame, owner: Holder, link: Into, value: unknown): void {
  const { element, key } = frame;
  const { run } = session;
  if (key === undefined) {
    lose(session, frame);
    return;
  }
  const slot = `${link.name} ${key}`;
  const first: Place | undefined = owner.given?.get(slot);
  if (first) {
    const message = `there is already a ${tagOf(element.name)} with the ${link.key} ${run.quote(element, link.key, key)}`;
    const related = { at: attributePlace(first, link.key), message: 'the first is here' };
    run.complain(element, {
      code: 'duplicate-name',
      attribute: link.key,
      message,
      help: 'rename or remove one of them',
      related,
    });
    return;
  }
  owner.given = (owner.given ?? new Map()).set(slot, { source: element.source, offset: element.offset });
  const field = owner.object && fieldOf(owner.object, link.name);
  const conversion = field && keyConversionOf(field);
  const converted = conversion ? conversion.convert(key) : key;
  if (conversion && converted === undefined) {
    run.invalid(element, link.key, key, conversion.must, conversion.help(key));
    lose(session, frame);
  } else put(keyedIn(owner.value as object, link.name), converted, value);
}
