import type { Pending } from '../bind/queue.js';
import type { OpenElement, Origin, Run } from '../core.js';
import type { Outcome, ParseOptions, Parser } from '../schemas/running/parser.js';

/**
 * Runs a schema and hands the outcome to `then`, or none once it has reported that the schema threw.
 * If the schema is asynchronous, that is left to what it gives.
 */
export function runSchema(
  run: Run,
  at: OpenElement | Origin,
  parser: Parser,
  value: unknown,
  options: ParseOptions,
  then: (outcome: Outcome | undefined) => void,
): Pending | undefined {
  let outcome: Outcome | Promise<Outcome> | undefined;
  try {
    outcome = parser.parse(value, options);
  } catch (cause) {
    run.failed(at, cause, 'a schema', value);
  }
  if (outcome instanceof Promise) {
    const waiting = outcome;
    return async () => then(await waiting.catch((cause: unknown) => void run.failed(at, cause, 'a schema', value)));
  }
  then(outcome);
  return undefined;
}
