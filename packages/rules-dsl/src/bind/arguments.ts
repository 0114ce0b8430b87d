// Gathers the arguments of constructors, factories and method calls.
import { nearest, type OpenElement, tagOf } from '../core.js';
import type { ParamSource } from '../nodes/node.js';
import { Check } from '../schemas/check.js';
import { conversionOf } from '../schemas/conversion.js';
import { isOptional, metaOf } from '../schemas/inspect.js';
import { reportValueIssues } from '../validate/issues.js';
import type { Frame } from './frame.js';
import type { Session } from './session.js';
import { convertText, runCheck } from './values.js';

/** Stands for an argument whose mistake has been reported. */
const FAILED: unique symbol = Symbol('failed');

type TextSource = Extract<ParamSource, { schema: unknown }>;

function keep(frame: Frame, param: ParamSource, value: unknown): void {
  frame.args = (frame.args ?? new Map()).set(param, value);
}

function checked(
  session: Session,
  { schema }: TextSource,
  element: OpenElement,
  attribute: string | undefined,
  value: unknown,
): unknown {
  if (!schema) return value;
  const outcome = runCheck(session, Check.of(schema), value, element, false);
  if (typeof outcome !== 'object') return FAILED;
  reportValueIssues(session.run, element, attribute, outcome.issues);
  return outcome.issues.length > 0 ? FAILED : outcome.value;
}

/** Takes the text for a parameter, which is `undefined` if a variable in it has been reported. */
export function takeArgument(
  session: Session,
  frame: Frame,
  param: TextSource,
  element: OpenElement,
  attribute: string | undefined,
  text: string | undefined,
): void {
  const conversion = param.schema && conversionOf(param.schema);
  if (param.schema && metaOf(param.schema).secret) session.run.secrets.mark(attribute ?? element.name);
  const value = text !== undefined && conversion ? convertText(session, conversion, element, attribute, text) : text;
  const result = value === undefined ? FAILED : checked(session, param, element, attribute, value);
  keep(frame, param, result);
  const origin = frame.origin ?? frame.self?.origin;
  if (origin && result !== FAILED) session.run.note(origin, undefined, result, element, attribute);
}

/** Takes the arguments that the start tag holds. */
export function takeAttributes(session: Session, frame: Frame): void {
  const { plan, element } = frame;
  for (const param of plan.params) {
    const index = param.kind === 'attribute' ? plan.names.indexOf(element.attributes, param.name) : -1;
    if (index >= 0)
      takeArgument(
        session,
        frame,
        param as TextSource,
        element,
        element.attributes.nameAt(index),
        element.attributes.valueAt(index),
      );
  }
}

function absent(session: Session, frame: Frame, param: TextSource): unknown {
  const { element } = frame;
  if (param.schema && isOptional(param.schema)) return checked(session, param, element, undefined, undefined);
  const name = 'name' in param ? param.name : undefined;
  if (name !== undefined && session.damage.has(frame, name)) return FAILED;
  const unread = element.attributes.names().filter((_, i) => !element.attributes.wasRead(i));
  const near = param.kind === 'attribute' ? nearest(param.name, unread) : undefined;
  session.run.secrets.markLike(near, name);
  const what = name === undefined ? 'a text' : param.kind === 'child' ? tagOf(name) : `"${name}"`;
  const add = name === undefined ? undefined : param.kind === 'child' ? `add <${name}>…</${name}>` : `add ${name}="…"`;
  const message = `${tagOf(element.name)} needs ${what}`;
  session.run.complain(element, {
    code: 'missing-value',
    message,
    attribute: near,
    help: near ? `did you mean "${name}"?` : add,
  });
  return FAILED;
}

function argumentOf(session: Session, frame: Frame, param: ParamSource): unknown {
  if (param.kind === 'value') return param.value;
  if (param.kind === 'path') return frame.element.node.path;
  if (param.kind !== 'ancestor') return frame.args?.has(param) ? frame.args.get(param) : absent(session, frame, param);
  const found = session.digester.objects.findLast((each) => each !== frame.value && each instanceof param.type);
  if (found) return found;
  for (let at = frame.element.parent; at; at = at.parent) if ((at.state as Frame | undefined)?.broken) return FAILED;
  throw new Error(`there is no ${param.type.name} around it`);
}

/** The values of parameters, or `undefined` once it has been reported why one has none. */
export function argumentsOf(session: Session, frame: Frame, params: readonly ParamSource[]): unknown[] | undefined {
  const values = params.map((param) => argumentOf(session, frame, param));
  return values.includes(FAILED) ? undefined : values;
}
