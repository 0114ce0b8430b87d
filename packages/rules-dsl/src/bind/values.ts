// From a text in the file to a value: conversion, then the schema.
import type { OpenElement, Origin } from '../core.js';
import type { Check, Outcome } from '../schemas/check.js';
import type { Conversion } from '../schemas/conversion.js';
import type { Session } from './session.js';

/** Converts an attribute's value or, without one, an element's text. Gives `undefined` once it has reported why not. */
export function convertText(
  { run }: Session,
  conversion: Conversion,
  element: OpenElement,
  attribute: string | undefined,
  text: string,
): unknown {
  let value: unknown;
  try {
    value = conversion.convert(text, element.attributes);
  } catch (cause) {
    run.failed(element, cause, `converting "${attribute ?? element.name}"`);
    return undefined;
  }
  if (value === undefined) run.invalid(element, attribute, text, conversion.must, conversion.help(text));
  return value;
}

/** Runs a schema. Gives `undefined` once it has reported that the schema threw. */
export function runCheck(
  { run }: Pick<Session, 'run'>,
  check: Check,
  value: unknown,
  at: OpenElement | Origin,
  async: boolean,
  large: boolean = false,
): Outcome | undefined | Waiting {
  try {
    const outcome = check.run(value, async, large);
    if (!(outcome instanceof Promise)) return outcome;
    return () => outcome.catch((cause: unknown) => void run.failed(at, cause, 'a schema'));
  } catch (cause) {
    run.failed(at, cause, 'a schema');
    return undefined;
  }
}

/** An asynchronous schema under way. It is a function so that nothing is reported before the session waits for it. */
export type Waiting = () => Promise<Outcome | undefined>;
