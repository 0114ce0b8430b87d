// Elements that make no value of their own, and give a property or an argument to the element around them.
import { nearest, suggest, tagOf } from '../core.js';
import { takeArgument } from './arguments.js';
import { claim } from './attach.js';
import type { Frame } from './frame.js';
import { reportMissing, reportTwice } from './given.js';
import { admit, bindText } from './properties.js';
import type { Session } from './session.js';

/** Finds the property that a nested or a name/value element sets. Gives the element up if there is none. */
export function openPart(session: Session, frame: Frame): void {
  const { element, around, plan } = frame;
  const holder = around.self;
  if (!holder || holder.broken) element.skipped = true;
  else if (plan.maker.kind === 'pair') openPair(session, frame, holder.value as object);
  else {
    frame.slot = around.plan.nested?.slotOf(holder.value as object, element.name);
    if (!frame.slot) {
      element.watcher?.unmatched(element);
      element.watcher?.unmatchedEnd?.(element);
    }
  }
  if (!frame.slot || !admit(session, frame.slot, element, undefined)) element.skipped = true;
}

function openPair(session: Session, frame: Frame, target: object): void {
  const { run, unknown, damage } = session;
  const { element, around } = frame;
  const binder = around.plan.pairs;
  const { name: attribute = 'name', value = 'value' } = binder?.binding.options ?? {};
  if (element.attributes.has(value)) element.attributes.markRead(element.attributes.indexOf(value));
  if (!element.attributes.has(attribute)) {
    reportMissing(session, element, attribute);
  }
  const name = element.attributes.get(attribute);
  if (name === undefined || !binder) return;
  frame.slot = binder.slotOf(target, name);
  if (frame.slot || unknown === 'ignore') return;
  const names = binder.names(target);
  const near = nearest(name, names);
  run.secrets.markLike(name, near);
  if (near !== undefined && unknown === 'error') damage.add(target, binder.slotOf(target, near)?.property ?? near);
  const message = `${tagOf(around.element.name)} has no property ${run.quote(element, attribute, name)}`;
  run.complain(element, {
    code: 'unknown-attribute',
    severity: unknown,
    attribute,
    message,
    help: suggest(name, names),
  });
}

/** The value of an element that has it either as its text or in an attribute, and that attribute if so. */
export function textOrAttribute(
  session: Session,
  { element }: Frame,
  text: string | undefined,
  name: string | undefined,
): [string | undefined, string | undefined] {
  if (name === undefined || !element.attributes.has(name)) return [text, undefined];
  if (text !== '')
    reportTwice(session, element, undefined, `the value of ${tagOf(element.name)}`, { element, attribute: name });
  return [element.attributes.get(name), name];
}

/** Hands the element's value over. `text` is `undefined` if a variable in it has been reported. */
export function closePart(session: Session, frame: Frame, text: string | undefined): void {
  const { element, around, slot, plan } = frame;
  if (!slot) {
    claim(session, frame, around, tagOf(element.name));
    for (const param of around.plan.params) {
      if (param.kind === 'child' && plan.names.patternOf(param.name) === element.name)
        takeArgument(session, around, param, element, undefined, text);
    }
    return;
  }
  const holder = around.self as Frame;
  const valueName = plan.maker.kind === 'pair' ? (around.plan.pairs?.binding.options.value ?? 'value') : undefined;
  const [value, attribute] = textOrAttribute(session, frame, text, valueName);
  claim(session, frame, holder, slot.property as string, valueName && `"${slot.name}"`);
  if (valueName !== undefined && attribute === undefined && value === '') {
    reportMissing(session, element, valueName);
    session.damage.add(holder.value, slot.property);
  } else bindText(session, holder, slot, element, attribute, value);
}
