// Writes values into the object that is being filled.
import { type Slot, undeclared } from '../compile/binder.js';
import { classNameOf, type OpenElement, writeProperty } from '../core.js';
import type { Outcome } from '../schemas/check.js';
import { reportValueIssues } from '../validate/issues.js';
import type { Holder } from './frame.js';
import type { Session } from './session.js';
import { runCheck } from './values.js';

type Members = Record<string, unknown>;

/** The Map or Record that a property holds. */
export function keyedIn(target: object, property: string): Map<unknown, unknown> | Members {
  const held = (target as Members)[property];
  if (typeof held === 'object' && held !== null && !Array.isArray(held)) return held as Members;
  if (!(property in target)) throw undeclared(target, property);
  throw new Error(`"${property}" of ${classNameOf(target)} needs a Map or a Record as its initial value`);
}

/** Puts a value into a Map or Record. */
export function put(keyed: Map<unknown, unknown> | Members, key: unknown, value: unknown): void {
  if (keyed instanceof Map) keyed.set(key, value);
  else keyed[key as string] = value;
}

function write(target: object, { property, setter, within }: Slot, value: unknown): void {
  if (within !== undefined) put(keyedIn(target, within), property, value);
  else writeProperty(target, { name: property as string, setter }, value);
}

/** Sets a slot to its final value. */
export function store(
  session: Session,
  { value: target }: Holder,
  slot: Slot,
  element: OpenElement,
  value: unknown,
): void {
  if (target === session.root) {
    session.changeRoot(element, `setting "${slot.name}"`, () => write(target as object, slot, value));
    return;
  }
  try {
    write(target as object, slot, value);
  } catch (cause) {
    session.run.failed(element, cause, `setting "${slot.name}"`);
    session.damage.addSlot(target, slot);
  }
}

/** Has the slot's schema check a converted value, and stores what it gives. `noted` is what the file says, if that differs. */
export function checkAndStore(
  session: Session,
  holder: Holder,
  slot: Slot,
  element: OpenElement,
  attribute: string | undefined,
  value: unknown,
  noted?: string,
): void {
  const outcome = slot.check ? runCheck(session, slot.check, value, element, session.async) : PASSED;
  if (typeof outcome !== 'function') accept(session, holder, slot, element, attribute, outcome, value, noted);
  else session.later(async () => accept(session, holder, slot, element, attribute, await outcome(), value, noted));
}

/** The outcome where there is no schema. */
const PASSED: Outcome = { value: undefined, issues: [] };

function accept(
  session: Session,
  holder: Holder,
  slot: Slot,
  element: OpenElement,
  attribute: string | undefined,
  outcome: Outcome | undefined,
  input: unknown,
  noted: string | undefined,
): void {
  if (!outcome || outcome.issues.length > 0) {
    if (outcome) reportValueIssues(session.run, element, attribute, outcome.issues);
    session.damage.addSlot(holder.value, slot);
    return;
  }
  const value = outcome === PASSED ? input : outcome.value;
  if (outcome === PASSED || value !== undefined) store(session, holder, slot, element, value);
  if (holder.origin)
    session.run.note(holder.origin, slot.property, noted ?? value, element, attribute, noted !== undefined);
}

/** Sets a slot that the file leaves out to the default of its schema. */
export function storeDefault(session: Session, holder: Holder, slot: Slot, element: OpenElement): void {
  const take = (outcome: Outcome | undefined): void => {
    if (outcome?.issues.length) reportValueIssues(session.run, element, slot.name, outcome.issues);
    else if (outcome?.value !== undefined) store(session, holder, slot, element, outcome.value);
  };
  const outcome = slot.check && runCheck(session, slot.check, undefined, element, session.async);
  if (typeof outcome === 'function') session.later(async () => take(await outcome()));
  else take(outcome);
}
