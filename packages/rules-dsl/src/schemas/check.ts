import { $ZodAsyncError, type $ZodRawIssue, type $ZodType, compile, config, validate } from 'zod/v4/core';
import { definitionOf, layersOf, partsOf, reshapes } from './inspect.js';

/** What a schema made of a value. The issues are raw, because those still say which check raised them. */
export interface Outcome {
  readonly value: unknown;
  readonly issues: readonly $ZodRawIssue[];
}

/** Compiling a schema costs about as much as running it this often. */
const WORTH_COMPILING: number = 200;
/** Beyond this many parts, or this deep, a schema is taken to be one that makes new ones for ever. */
const MOST_PARTS: number = 10_000;
const DEEPEST: number = 100;

const checks: WeakMap<$ZodType, Check> = new WeakMap();

/** Runs a schema so that each refinement and transform in it runs once. */
export class Check {
  readonly schema: $ZodType;
  /** Whether it has no code of the user's. Only then may it be compiled, since a compiled schema runs twice on bad input. */
  readonly #isPure: boolean;
  /** Whether it gives a single value back as it is. */
  readonly #keeps: boolean;
  #fast: $ZodType;
  #uses: number = 0;

  private constructor(schema: $ZodType) {
    this.schema = schema;
    this.#fast = schema;
    this.#isPure = isPure(schema);
    this.#keeps = !layersOf(schema).some(reshapes);
  }

  static of(schema: $ZodType): Check {
    if (!checks.has(schema)) checks.set(schema, new Check(schema));
    return checks.get(schema) as Check;
  }

  /** Gives a promise only if `async` allows one and the schema needs it. `large` says that the value may be a big graph. */
  run(value: unknown, async: boolean, large: boolean = false): Outcome | Promise<Outcome> {
    try {
      const outcome = this.#warm(large)._zod.run({ value, issues: [] }, { async: async && !this.#isPure });
      if (!(outcome instanceof Promise)) return outcome;
      // It may be awaited much later, or never.
      outcome.catch(() => {});
      if (async) return outcome;
    } catch (thrown) {
      if (!(thrown instanceof $ZodAsyncError) && (thrown as Error | undefined)?.constructor?.name !== '$ZodAsyncError')
        throw thrown;
    }
    throw new Error('its schema is asynchronous, which needs load() or safeLoad() and cannot serve a param');
  }

  /** True if the value is known to pass, found without building the schema's output. */
  surelyAccepts(value: unknown, large: boolean): boolean {
    return this.#isPure && validate(this.#warm(large), value);
  }

  /** True if a single value is known to pass unchanged. */
  surelyKeeps(value: unknown): boolean {
    return this.#keeps && this.surelyAccepts(value, false);
  }

  /** False if the value is known to fail. Runs no code of the user's. */
  mayAccept(value: unknown): boolean {
    return !this.#isPure || this.surelyAccepts(value, false);
  }

  #warm(large: boolean): $ZodType {
    if (this.#uses < WORTH_COMPILING && (large || this.#uses + 1 === WORTH_COMPILING)) {
      this.#uses = WORTH_COMPILING;
      // Where code cannot be made from strings, `compile` gives the schema back.
      if (this.#isPure && !config().jitless) this.#fast = compile(this.schema);
    } else if (this.#uses < WORTH_COMPILING) this.#uses++;
    return this.#fast;
  }
}

function isPure(schema: $ZodType): boolean {
  const parts = new Map([[schema, 0]]);
  for (const [part, depth] of parts) {
    const definition = definitionOf(part);
    const hasCode = /^(?:custom|transform|promise|function|catch)$/.test(definition.type) || 'transform' in definition;
    if (
      hasCode ||
      parts.size > MOST_PARTS ||
      depth > DEEPEST ||
      definition.checks?.some((check) => /^(?:custom|propert)/.test(check._zod.def.check))
    )
      return false;
    for (const inner of partsOf(part)) if (!parts.has(inner)) parts.set(inner, depth + 1);
  }
  return true;
}
