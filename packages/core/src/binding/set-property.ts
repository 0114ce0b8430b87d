import { RuleError } from '../diagnostics/diagnostic.js';
import type { Digester } from '../digester/digester.js';
import { suggest } from '../text/suggest.js';
import { Bean } from './bean.js';
import { classNameOf } from './classes.js';
import { convertAt, type ValueKind } from './convert.js';
import { callMethod } from './methods.js';

/** The top of the object stack, which a rule is about to set properties of. */
export function topObject(digester: Digester): object {
  const top = digester.peek();
  if (typeof top !== 'object' || top === null)
    throw new RuleError('there is no object on the stack to set properties of');
  return top;
}

/** The property that text of this name sets. A `Map` takes as an entry whatever its class does not declare. */
export function textProperty(
  target: object,
  name: string,
): { kind: ValueKind; set(value: unknown): unknown } | undefined {
  const { kind, setter } = new Bean(target).property(name) ?? {};
  if (!kind) return target instanceof Map ? { kind: 'string', set: (value) => target.set(name, value) } : undefined;
  if (setter) return { kind, set: (value) => callMethod(target, setter, [value]) };
  return {
    kind,
    set: (value) => {
      (target as Record<string, unknown>)[name] = value;
    },
  };
}

/**
 * For rules: converts text to the type of a property of the top object, and sets it. A value that does not convert
 * is reported at `attribute`, or else at the current element. Gives false if there is no such property.
 */
export function setProperty(digester: Digester, name: string, text: string, attribute?: string): boolean {
  const { run } = digester;
  const target = topObject(digester);
  const property = textProperty(target, name);
  if (!property) return false;
  if (name !== attribute && run.secrets.isSecretProperty(name)) run.secrecy.mark(run.element, attribute, true);
  const value = convertAt(run, run.element, attribute, text, property.kind);
  if (value === undefined) return true;
  try {
    if (property.set(value) instanceof Promise) run.notAwaited(run.element, `setting "${name}"`);
  } catch (cause) {
    run.failed(run.element, cause, `setting "${name}"`, target);
  }
  run.noteIn(Object(target), name, value, run.element, attribute);
  return true;
}

/** Reports that the top object has no such property. */
export function reportNoProperty(digester: Digester, name: string, attribute?: string): void {
  const { run } = digester;
  const target = topObject(digester);
  run.complain(run.element, {
    code: attribute === undefined ? 'unknown-element' : 'unknown-attribute',
    attribute,
    message: `${classNameOf(target)} has no property ${JSON.stringify(name)}`,
    help: suggest(name, new Bean(target).propertyNames()),
  });
}
