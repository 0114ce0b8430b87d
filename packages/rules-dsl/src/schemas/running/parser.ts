import { $ZodAsyncError, type $ZodType, config, type ParsePayload } from 'zod/v4/core';
import { type Origin, RuleError } from '../../core.js';
import { type Issue, issueOf } from '../issue.js';
import { alters, survey } from '../purity.js';
import { definitionOf, isComposite, layersOf, reshapes } from '../unwrap.js';
import { compile, validate } from '../zod/fast-paths.js';
import { run, runAtOnce, UNCOMPILED } from '../zod/internals.js';
import { needsAdapting } from './adapt.js';
import { copyOf } from './copy.js';
import { after, type Context, type Intercept } from './observe.js';

/** What a schema made of a value. */
export interface Outcome {
  readonly value: unknown;
  readonly issues: readonly Issue[];
  /** Set if the objects in `value` have taken over the origins of their inputs. */
  readonly hasOrigins: boolean;
}

/** How a schema is run. */
export interface ParseOptions {
  /** Whether it may give a promise. */
  readonly async: boolean;
  /** Set if the value is a finished object, and not what a file gave. */
  readonly isFinal?: boolean;
  /** Whether the value may be a big graph. */
  readonly large?: boolean;
  /** Set if the output is to replace the input, with what is already known of some of its objects. */
  readonly outputs?: Outputs;
}

/** Compiling a schema costs about as much as running it this often. */
const WORTH_COMPILING: number = 200;
const NO_ISSUES: readonly Issue[] = [];

const parsers: WeakMap<$ZodType, Parser> = new WeakMap();

/** What the schemas of one load are to give for some inputs, so that a reference and the graph hold the same object. */
export class Outputs {
  readonly intercepts: Map<unknown, Intercept> = new Map();
  /** The labels of the objects that references have been given. */
  readonly labels: Set<unknown> = new Set();

  /** The outputs that have already taken the place of their inputs. */
  readonly finished: Set<unknown> = new Set();
  readonly #kept: Set<object> = new Set();

  /** Whether an input has become its output. */
  hasBecome(input: object): boolean {
    return this.#kept.has(input);
  }

  /** Has the output be the very object that is the input, as far as a plain object can be. */
  keepIdentity(input: object, origin: Origin): void {
    const become = (result: ParsePayload): ParsePayload => {
      const { value } = result;
      if (result.issues.length > 0 || value === input || Object.getPrototypeOf(value ?? 0) !== Object.prototype)
        return result;
      // Masking goes on needing what the schema was given.
      const given = { ...input };
      if (origin.input === input) origin.input = given;
      if (origin.before === input) origin.before = given;
      for (const key of Object.keys(input)) Reflect.deleteProperty(input, key);
      Object.defineProperties(Object.setPrototypeOf(input, Object.prototype), Object.getOwnPropertyDescriptors(value));
      if (!Object.isExtensible(value)) Object.preventExtensions(input);
      this.#kept.add(input);
      origin.value = input;
      return { ...result, value: input };
    };
    this.intercepts.set(input, (run) => after(run(), become));
  }
}

const ALONE: ParseOptions = { async: false, outputs: new Outputs() };

/** Runs a schema so that each refinement and transform in it runs once. */
export class Parser {
  /** Whether it has no refinement or transform, so that it may be asked ahead of its turn what it makes of a value. */
  readonly isPure: boolean;
  /** Whether a pipe, a transform or an `overwrite` in it is handed an object or a list. */
  readonly reshapesObjects: boolean;
  readonly #zod: $ZodType;
  /** Whether it is known to run no code of the user's. Only then may it be compiled, which runs it twice on bad input. */
  readonly #isCodeless: boolean;
  /** Whether, besides, its output is no more than a copy of its input. */
  readonly #onlyChecks: boolean;
  /** Whether it gives a single value back as it is. */
  readonly #keeps: boolean;
  /** Whether walking its input and output side by side may pair the wrong objects, or miss some. */
  readonly #hidesParts: boolean;
  /** Whether it needs more than values that are converted beforehand. */
  readonly #isAdapted: boolean;
  /** Whether a part may give a promise unasked, on which zod's generated code for objects throws a TypeError. */
  readonly #transforms: boolean;
  #fast: $ZodType;
  #uses: number = 0;

  private constructor(zod: $ZodType) {
    const { parts, isPure, isCodeless } = survey(zod);
    this.#zod = zod;
    this.#fast = zod;
    this.isPure = isPure;
    this.#isCodeless = isCodeless;
    this.#onlyChecks = isCodeless && !parts.some(alters);
    this.#keeps = !layersOf(zod).some(reshapes);
    this.reshapesObjects = parts.some((part) => reshapes(part) && isComposite(part));
    // An asynchronous schema fills a Set, a Map or a record in the order in which its items are done.
    this.#hidesParts =
      this.reshapesObjects || (!isPure && parts.some((part) => /^(?:set|map|record)$/.test(definitionOf(part).type)));
    this.#isAdapted = parts.some(needsAdapting);
    this.#transforms = parts.some(
      (part) => definitionOf(part).type === 'transform' || 'transform' in definitionOf(part),
    );
  }

  static of(zod: $ZodType): Parser {
    if (!parsers.has(zod)) parsers.set(zod, new Parser(zod));
    return parsers.get(zod) as Parser;
  }

  /** Gives a promise only if the options allow one and the schema needs it. */
  parse(value: unknown, options: ParseOptions): Outcome | Promise<Outcome> {
    const { outputs } = options;
    const hasOrigins =
      (this.#isAdapted && !options.isFinal) ||
      (outputs !== undefined && (this.#hidesParts || outputs.intercepts.size > 0 || outputs.finished.size > 0));
    const result = this.#run(hasOrigins ? copyOf(this.#zod) : this.#warm(options.large), value, options);
    if (!(result instanceof Promise)) return outcomeOf(result, hasOrigins);
    const outcome = result.then((done) => outcomeOf(done, hasOrigins));
    // It may be awaited much later, or never.
    outcome.catch(() => {});
    return outcome;
  }

  /**
   * Runs the schema before its turn, which then gets the same result, or the same exception.
   * Gives the output, unless the input is refused.
   */
  parseAhead(
    input: object,
    options: Required<Pick<ParseOptions, 'async' | 'outputs'>>,
  ): { readonly value: unknown } | undefined | Promise<{ readonly value: unknown } | undefined> {
    const { intercepts } = options.outputs;
    const keep = (result: ParsePayload): ParsePayload | undefined => {
      intercepts.set(input, () => result);
      return result.issues.length === 0 ? result : undefined;
    };
    const keepThrown = (thrown: unknown): undefined => {
      intercepts.set(input, () => {
        throw thrown;
      });
    };
    try {
      const result = this.#run(copyOf(this.#zod), input, options);
      return result instanceof Promise ? result.then(keep, keepThrown) : keep(result);
    } catch (thrown) {
      return keepThrown(thrown);
    }
  }

  /** The outcome for an input that is whole by itself, if it passes, and nobody could tell that the schema ran early. */
  parseAlone(input: unknown): Outcome | undefined {
    if (!this.#onlyChecks) return undefined;
    try {
      const outcome = this.parse(input, ALONE) as Outcome;
      return outcome.issues.length === 0 ? outcome : undefined;
    } catch {
      // The run in its turn reports it.
      return undefined;
    }
  }

  /** The output, if the value passes at once. */
  outputFor(value: unknown): unknown {
    try {
      const { issues, value: output } = this.#run(this.#isAdapted ? copyOf(this.#zod) : this.#fast, value, {
        async: false,
      }) as ParsePayload;
      return issues.length === 0 ? output : undefined;
    } catch {
      // The run in its turn reports it.
      return undefined;
    }
  }

  /** True if the value is known to pass, found without building the schema's output. */
  surelyAccepts(value: unknown, large: boolean): boolean {
    if (!this.isPure) return false;
    if (validate) return validate(this.#warm(large), value);
    return (runAtOnce(this.#zod, value) as ParsePayload).issues.length === 0;
  }

  /** True if a single value is known to pass unchanged. */
  surelyKeeps(value: unknown): boolean {
    return this.#keeps && this.surelyAccepts(value, false);
  }

  #run(zod: $ZodType, value: unknown, { async, outputs }: ParseOptions): ParsePayload | Promise<ParsePayload> {
    const context: Context = {
      async: async && !this.isPure,
      jitless: this.#transforms,
      intercepts: outputs?.intercepts,
      labels: outputs?.labels,
      finished: outputs?.finished,
      // Last, since the engine adds all that follows a computed key in a slow way.
      [UNCOMPILED]: !this.#isCodeless || zod !== this.#fast,
    };
    try {
      const result = run(zod, { value, issues: [] }, context);
      if (async || !(result instanceof Promise)) return result;
      result.catch(() => {});
    } catch (thrown) {
      if (!(thrown instanceof $ZodAsyncError) && (thrown as Error | undefined)?.constructor?.name !== '$ZodAsyncError')
        throw thrown;
    }
    throw new RuleError('its schema is asynchronous, which needs load() or safeLoad() and cannot serve a param');
  }

  #warm(large: boolean = false): $ZodType {
    if (this.#uses < WORTH_COMPILING && (large || this.#uses + 1 === WORTH_COMPILING)) {
      this.#uses = WORTH_COMPILING;
      if (compile && this.#isCodeless && !config().jitless) this.#fast = compile(this.#zod);
    } else if (this.#uses < WORTH_COMPILING) this.#uses++;
    return this.#fast;
  }
}

function outcomeOf({ value, issues }: ParsePayload, hasOrigins: boolean): Outcome {
  return { value, issues: issues.length === 0 ? NO_ISSUES : issues.map(issueOf), hasOrigins };
}
