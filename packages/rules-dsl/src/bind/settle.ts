// Has a value's schema give its final form, which is what the object around it gets.
import type { Outcome } from '../schemas/check.js';
import { carryOrigins } from '../validate/carry.js';
import { reportIssues, reportValueIssues } from '../validate/issues.js';
import { attach, lose } from './attach.js';
import type { Frame } from './frame.js';
import type { Session, Step } from './session.js';
import { runCheck } from './values.js';

/** An element of this many characters holds enough for a compiled schema to pay. */
const LARGE: number = 100_000;

/** Settles and attaches the value of an element that has ended: now, or in its turn if the session is waiting. */
export function settle(session: Session, frame: Frame): void {
  const large = session.run.cursor.offset - frame.element.offset > LARGE;
  if (frame.origin && session.listsObjects) session.references.offer(frame.origin, frame.plan.object);
  if (session.isWaiting) session.later(() => start(session, frame, large)?.());
  else {
    const rest = start(session, frame, large);
    if (rest) session.later(rest);
  }
}

const isItem = ({ streamed }: Session, { element }: Frame): boolean =>
  streamed !== undefined && streamed === element.parent;

function start(session: Session, frame: Frame, large: boolean): Step | undefined {
  const { check, covered } = frame.plan;
  if (!check || (covered && !isItem(session, frame))) {
    deliver(session, frame, frame.value, large);
    return undefined;
  }
  const outcome = runCheck(session, check, frame.value, frame.element, session.async, large);
  if (typeof outcome === 'function') return async () => accept(session, frame, await outcome(), large);
  accept(session, frame, outcome, large);
  return undefined;
}

function accept(session: Session, frame: Frame, outcome: Outcome | undefined, large: boolean): void {
  const { plan, origin, element, value } = frame;
  const schema = plan.check?.schema;
  if (outcome?.issues.length === 0) {
    if (origin && schema) carryOrigins(schema, value, outcome.value);
    deliver(session, frame, outcome.value, large);
    return;
  }
  if (outcome && origin && schema) reportIssues(session, { schema, value, origin, warns: false }, outcome.issues);
  else if (outcome) reportValueIssues(session.run, element, frame.attribute, outcome.issues);
  lose(session, frame);
}

function deliver(session: Session, frame: Frame, value: unknown, large: boolean): void {
  const { plan, origin, owner, element } = frame;
  const { digester } = session;
  const { links, checks } = plan.node;
  const item = isItem(session, frame);
  if (origin && checks.length > 0) session.validations.add(value, origin, plan, large, plan.covered && !item);
  if (item || (!owner && links.every((link) => link.kind === 'root'))) session.results.push({ value, element });
  if (!owner && value !== frame.value && digester.getCount() === 0) {
    // This makes the schema's output a hand-made digester's root, in place of its input.
    digester.push(value);
    digester.pop();
  }
  attach(session, frame, value, item ? links.filter((link) => link.kind === 'top' && owner) : links);
}
