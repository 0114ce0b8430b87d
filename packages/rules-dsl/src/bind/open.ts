// What a node's rule does at a start tag.
import type { Plan } from '../compile/plan.js';
import { NodeBuilder, type OpenElement, originOf, setOrigin, tagOf } from '../core.js';
import { argumentsOf, takeAttributes } from './arguments.js';
import { claim, emptyCollection, lose } from './attach.js';
import { choosePlan } from './choose.js';
import { Frame } from './frame.js';
import { reportMissing } from './given.js';
import { openPart } from './parts.js';
import { applyDefaults, bindAttributes } from './properties.js';
import type { Session } from './session.js';

/** Opens an element's frame. Gives `undefined` if the element is given up on. */
export function openElement(session: Session, start: Plan, element: OpenElement): Frame | undefined {
  const frame = new Frame(start, element, session.holderAt(element));
  try {
    const plan = choosePlan(session, start, element);
    if (plan) {
      frame.plan = plan;
      element.state = frame;
      open(session, frame);
    } else {
      element.skipped = true;
      lose(session, frame);
    }
  } catch (thrown) {
    lose(session, frame);
    throw thrown;
  }
  return element.skipped ? undefined : frame;
}

function open(session: Session, frame: Frame): void {
  const { element } = frame;
  const { run, digester } = session;
  const { deprecated } = frame.plan.node;
  if (deprecated !== undefined) {
    run.complain(element, {
      code: 'deprecated',
      severity: 'warning',
      message: `${tagOf(element.name)} is deprecated`,
      help: deprecated,
    });
  }
  make(session, frame);
  if (element.skipped) return;

  const { plan, self } = frame;
  if (plan.key !== undefined) readKey(session, frame, plan.key);
  if (plan.readsText) element.text ??= '';
  if (self ? self.broken : session.streamed) {
    // Without the object there is no telling which attributes it takes.
    if (frame.broken || plan.props) for (let i = 0; i < element.attributes.length; i++) element.attributes.markRead(i);
  } else if (plan.props || plan.rest) {
    if (!self) throw new Error('there is no object around it to set properties of');
    if (plan.props) bindAttributes(session, frame, self, plan.props);
    if (plan.rest) bindAttributes(session, frame, self, plan.rest);
    if (plan.completing.length > 0 && !plan.nested && !plan.pairs) applyDefaults(session, frame, self);
  }
  if (frame.broken) return;
  for (const rule of plan.node.rules) {
    run.finishing.add(rule);
    if (!element.skipped) rule.begin(element.namespace, element.name, element.attributes, digester);
  }
}

function make(session: Session, frame: Frame): void {
  const { plan, element, owner } = frame;
  const { maker } = plan;
  const { run, digester } = session;
  if (maker.kind === 'class' || maker.kind === 'factory' || maker.kind === 'schema')
    frame.origin = run.originOf(element);
  if (plan.params.length > 0) takeAttributes(session, frame);
  switch (maker.kind) {
    case 'class':
    case 'factory': {
      const value = construct(session, frame, maker);
      frame.broken = value === undefined;
      if (value) frame.plan = plan.derived(value);
      else if (plan.node.derive) element.skipped = true;
      if (!value) lose(session, frame);
      push(session, frame, value ?? {});
      break;
    }
    case 'schema': {
      const input: Record<string, unknown> = {};
      for (const [property, kind] of plan.collections) input[property] = emptyCollection(kind);
      frame.object = plan.object;
      push(session, frame, input);
      break;
    }
    case 'plugin':
      maker.rule.begin(element.namespace, element.name, element.attributes, digester);
      if (element.skipped) lose(session, frame);
      else {
        frame.value = digester.peek();
        frame.origin = originOf(frame.value);
        frame.self = frame;
      }
      break;
    case 'raw':
      frame.builder = new NodeBuilder(digester, maker.content);
      frame.value = frame.builder.node;
      break;
    case 'text':
      if (maker.or !== undefined && element.attributes.has(maker.or))
        element.attributes.markRead(element.attributes.indexOf(maker.or));
      break;
    case 'group':
      if (maker.opens && owner) {
        claim(session, frame, owner, tagOf(element.name));
        (owner.value as Record<string, unknown>)[maker.opens.property] ??= emptyCollection(maker.opens.kind);
      }
      break;
    case 'nested':
    case 'pair':
      openPart(session, frame);
  }
}

function construct(
  session: Session,
  frame: Frame,
  maker: Extract<Plan['maker'], { params: unknown }>,
): object | undefined {
  const args = maker.params.length > 0 ? argumentsOf(session, frame, maker.params) : maker.params;
  if (!args) return undefined;
  try {
    const value =
      maker.kind === 'factory' ? maker.make(...args) : args.length > 0 ? new maker.type(...args) : new maker.type();
    if (typeof value === 'object' && value !== null && !(value instanceof Promise)) return value;
    throw new Error(value instanceof Promise ? 'it gave a promise, and cannot be asynchronous' : 'it gave no object');
  } catch (cause) {
    session.run.failed(frame.element, cause, maker.kind === 'class' ? `new ${maker.type.name}()` : 'a factory');
    return undefined;
  }
}

function push(session: Session, frame: Frame, value: object): void {
  const { digester } = session;
  if (frame.origin) setOrigin(value, frame.origin);
  digester.push(value);
  // A stack action may have put another object in its place.
  frame.value = digester.objects[digester.objects.length - 1];
  frame.self = frame;
  session.partial ??= frame.value;
}

function readKey(session: Session, frame: Frame, name: string): void {
  const { element, plan } = frame;
  const index = plan.names.indexOf(element.attributes, name);
  const key = index < 0 ? undefined : element.attributes.valueAt(index);
  if (index < 0) reportMissing(session, element, name);
  else if (key === '__proto__')
    session.run.invalid(element, element.attributes.nameAt(index), key, 'a name that objects do not reserve');
  else frame.key = key;
}
