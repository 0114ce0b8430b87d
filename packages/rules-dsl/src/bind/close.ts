// What a node's rule does at an end tag.
import { undeclared } from '../compile/binder.js';
import { callMethod, readsBody, trimSpace } from '../core.js';
import { isOptional } from '../schemas/inspect.js';
import { argumentsOf, takeArgument } from './arguments.js';
import { lose } from './attach.js';
import type { Frame, Holder } from './frame.js';
import { closePart, textOrAttribute } from './parts.js';
import { admit, applyDefaults, bindText, requireProperties } from './properties.js';
import type { Session } from './session.js';
import { settle } from './settle.js';
import { storeDefault } from './store.js';
import { convertText } from './values.js';

/** Completes an element's object, and hands it on. */
export function closeElement(session: Session, frame: Frame): void {
  try {
    close(session, frame);
  } catch (thrown) {
    lose(session, frame);
    throw thrown;
  } finally {
    frame.element.state = frame.previous;
  }
}

function close(session: Session, frame: Frame): void {
  const { plan, element, self } = frame;
  const { maker, node } = plan;
  const { digester } = session;
  const text =
    plan.readsText && maker.kind !== 'plugin'
      ? digester.dispatcher.substitute(trimSpace(element.text ?? ''), undefined)
      : undefined;
  if (maker.kind === 'nested' || maker.kind === 'pair' || maker.kind === 'argument') {
    closePart(session, frame, text);
    return;
  }
  frame.builder?.endElement();
  if (self && !self.broken) {
    if (plan.body) bindBody(session, frame, self, text);
    if (plan.completing.length > 0) {
      if (plan.nested || plan.pairs) applyDefaults(session, frame, self);
      requireProperties(session, frame, self);
    }
  }
  if (node.calls.length > 0) makeCalls(session, frame, text);
  if (!frame.broken && (node.rules.length > 0 || maker.kind === 'plugin')) endRules(session, frame);
  if (self === frame && maker.kind !== 'plugin') digester.pop();

  if (frame.broken || maker.kind === 'group') return;
  if (maker.kind === 'existing') {
    if (self?.origin && node.checks.length > 0) session.validations.add(self.value, self.origin, plan, false);
    return;
  }
  if (maker.kind === 'text') {
    const [given, attribute] = textOrAttribute(session, frame, text, maker.or);
    frame.attribute = attribute;
    frame.value = given === undefined ? undefined : convertText(session, plan.conversion, element, attribute, given);
  }
  if (frame.value === undefined || element.skipped) lose(session, frame);
  else if (session.streamed !== 'outside') settle(session, frame);
}

function bindBody(session: Session, { plan, element }: Frame, holder: Holder, text: string | undefined): void {
  const property = plan.node.body?.property as string;
  const slot = plan.body?.slotOf(holder.value as object, property);
  if (!slot)
    throw holder.object
      ? new Error(`the schema has no single value "${property}"`)
      : undeclared(holder.value as object, property);
  if (text === '' && slot.schema && isOptional(slot.schema)) storeDefault(session, holder, slot, element);
  else {
    admit(session, { ...slot, name: element.name }, element, undefined);
    bindText(session, holder, slot, element, undefined, text);
  }
}

function makeCalls(session: Session, frame: Frame, text: string | undefined): void {
  const { plan, element, self } = frame;
  for (const param of plan.params) {
    if (param.kind === 'text' && text !== '') takeArgument(session, frame, param, element, undefined, text);
  }
  for (const { method, params } of plan.node.calls) {
    const args = argumentsOf(session, frame, params);
    if (self?.broken || session.streamed === 'outside') continue;
    const target = self?.value;
    const call = (): void => callMethod(target, method, args as unknown[]);
    const step = (): void => {
      if (!args || !session.guard(element, `${method}()`, call)) session.damage.add(target, undefined);
    };
    if (args && self && target === session.root) session.changeRoot(element, `${method}()`, call);
    else session.inTurn(step);
  }
}

/** Fires `body` and `end` of a plugin's rule and of the user's own. */
function endRules({ digester }: Session, { plan, element }: Frame): void {
  const { maker, node } = plan;
  const { namespace, name } = element;
  const rules = maker.kind === 'plugin' ? [maker.rule, ...node.rules] : node.rules;
  const text = rules.some(readsBody) ? digester.dispatcher.substitute(element.text ?? '', undefined) : '';
  if (text === undefined) element.skipped = true;
  for (const rule of rules) if (!element.skipped) rule.body(namespace, name, text as string, digester);
  for (const rule of rules.toReversed()) if (!element.skipped) rule.end(namespace, name, digester);
}
