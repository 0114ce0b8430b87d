// Has a part of a schema tell what it made of what, and lets it be handed a result that is already known.
import type { $ZodType, ParsePayload } from 'zod/v4/core';
import { originOf, setOrigin } from '../../core.js';
import { type Result, type Run, type RunContext, run } from '../zod/internals.js';

/** Takes the place of the schema that comes to one input. It is given what runs that schema. */
export type Intercept = (run: () => Result) => Result;

/** What a load adds to the context of a run. */
export interface Context extends RunContext {
  /** By input. Each is used once, by the outermost schema. */
  readonly intercepts?: Map<unknown, Intercept> | undefined;
  /** The labels of the objects that references have been given. */
  readonly labels?: ReadonlySet<unknown> | undefined;
  /** Outputs that stand in place of their inputs, and are passed over. */
  readonly finished?: ReadonlySet<unknown> | undefined;
}

/** Goes on with a result, now or once it is there. */
export function after(result: Result, then: (done: ParsePayload) => ParsePayload): Result {
  return result instanceof Promise ? result.then(then) : then(result);
}

/** Runs a copy of a schema in that way. `code` says when it hands its input to a function of the user's, if it does. */
export function observing(copy: $ZodType, code: 'before' | 'after' | undefined): Run {
  const runAndTell = (payload: ParsePayload, context: Context): Result => {
    const origin = originOf(payload.value);
    if (!origin) return run(copy, payload, context);
    const input = payload.value as object;
    origin.input ??= input;
    if (code === 'before') origin.before ??= origin.input;
    // A copy, since a transform may change the object in place.
    else if (code && (!origin.before || origin.before === origin.input)) origin.before = { ...input };
    return after(run(copy, payload, context), (done) => {
      const { value } = done;
      if (typeof value === 'object' && value !== null && !originOf(value)) setOrigin(value, origin);
      else if (done.issues.length === 0) origin.value = value;
      return done;
    });
  };
  return (payload, context: Context) => {
    if (context.finished?.has(payload.value)) return payload;
    const intercept = context.intercepts?.get(payload.value);
    if (!intercept) return runAndTell(payload, context);
    context.intercepts?.delete(payload.value);
    return intercept(() => runAndTell(payload, context));
  };
}
