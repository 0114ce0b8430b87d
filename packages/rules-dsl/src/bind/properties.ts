// Sets properties from attributes, child elements and name/value elements.
import type { Binder, Slot } from '../compile/binder.js';
import { convert, isToolAttribute, type OpenElement, subjectOf, tagOf } from '../core.js';
import type { Frame, Holder } from './frame.js';
import { reportTwice } from './given.js';
import type { Session } from './session.js';
import { checkAndStore, store, storeDefault } from './store.js';
import { convertText } from './values.js';

/** Binds the attributes that have a slot. The others stay unread, which is what makes them unknown. */
export function bindAttributes(session: Session, frame: Frame, holder: Holder, binder: Binder): void {
  const { plan, element } = frame;
  const { attributes } = element;
  const target = holder.value as object;
  const isRest = binder === plan.rest;
  binder.aim(target);
  for (let i = 0; i < attributes.length; i++) {
    if (isRest && (attributes.wasRead(i) || isToolAttribute(attributes, i))) continue;
    const slot = binder.slotAt(target, plan.names.attributeAt(attributes, i), i);
    if (!slot) continue;
    const written = attributes.nameAt(i);
    if (!slot.isPlain) {
      attributes.markRead(i);
      if (!admit(session, slot, element, written)) continue;
      const twin = attributes
        .names()
        .find(
          (name, j) =>
            (j < i || name === slot.property) && j !== i && binder.slotOf(target, name)?.property === slot.property,
        );
      if (twin !== undefined)
        reportTwice(session, element, written, subjectOf(element.name, written), { element, attribute: twin });
    }
    const text = attributes.valueAt(i);
    const isDone =
      slot.isPlain && holder === frame && !element.variables && bindPlain(session, frame, slot, text as string);
    if (!isDone) bindText(session, holder, slot, element, written, text);
  }
}

/** What `bindText` does for a right value that needs no note of its origin. Gives false, having done nothing, for any other. */
function bindPlain(session: Session, frame: Frame, slot: Slot, text: string): boolean {
  const { kind } = slot.conversion;
  const value = kind && convert(text, kind);
  if (value === undefined || (slot.check && !slot.check.surelyKeeps(value))) return false;
  store(session, frame, slot, frame.element, value);
  return true;
}

/** Warns of a deprecated name and marks a secret one. Gives false for a name that sets nothing. */
export function admit({ run }: Session, slot: Slot, element: OpenElement, attribute: string | undefined): boolean {
  const { name, property, deprecated } = slot;
  if (slot.secret || (property !== undefined && run.secrets.isSecretName(property))) run.secrets.mark(name);
  if (deprecated !== undefined) {
    const subject =
      attribute === undefined && name === element.name ? tagOf(name) : subjectOf(element.name, attribute ?? name);
    run.complain(element, {
      code: 'deprecated',
      severity: 'warning',
      attribute,
      message: `${subject} is deprecated`,
      help: deprecated,
    });
  }
  return property !== undefined;
}

/** Sets a slot from a text, which is `undefined` if a variable in it has been reported. */
export function bindText(
  session: Session,
  holder: Holder,
  slot: Slot,
  element: OpenElement,
  attribute: string | undefined,
  text: string | undefined,
): void {
  const value = text === undefined ? undefined : convertText(session, slot.conversion, element, attribute, text);
  if (value === undefined) session.damage.addSlot(holder.value, slot);
  else if (slot.conversion.reference)
    session.references.add({ holder, slot, element, attribute, name: value as string });
  else checkAndStore(session, holder, slot, element, attribute, value);
}

/** The attribute of a frame's element that sets a property, if there is one. */
export function attributeFor({ plan, element, self }: Frame, property: string): string | undefined {
  const { attributes } = element;
  for (let i = 0; i < attributes.length; i++) {
    const name = plan.names.attributeAt(attributes, i);
    const slot = plan.props?.slotOf(self?.value as object, name) ?? plan.rest?.slotOf(self?.value as object, name);
    if (slot?.property === property) return attributes.nameAt(i);
  }
  return undefined;
}

const isGiven = (frame: Frame, property: string): boolean =>
  frame.self?.given?.has(property) || attributeFor(frame, property) !== undefined;

/** Gives each property that the file leaves out the default of its schema. */
export function applyDefaults(session: Session, frame: Frame, holder: Holder): void {
  const done = new Set<string>();
  for (const binder of frame.plan.completing) {
    for (const property of binder.defaulted) {
      const slot =
        done.has(property) || isGiven(frame, property) ? undefined : binder.slotFor(holder.value as object, property);
      done.add(property);
      if (slot) storeDefault(session, holder, slot, frame.element);
    }
  }
}

/** Reports each required property that the file leaves out. */
export function requireProperties({ run, damage }: Session, frame: Frame, holder: Holder): void {
  const { plan, element } = frame;
  for (const binder of plan.completing) {
    for (const property of binder.binding.options.required ?? []) {
      if (isGiven(frame, property) || damage.has(holder.value, property)) continue;
      const name = binder.nameOf(property);
      const help =
        binder === plan.props ? `add ${name}="…"` : binder === plan.nested ? `add <${name}>…</${name}>` : undefined;
      run.complain(element, { code: 'missing-value', message: `${tagOf(element.name)} needs "${name}"`, help });
      damage.add(holder.value, property);
    }
  }
}
