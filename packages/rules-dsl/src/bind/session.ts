import { type Digester, type OpenElement, type Origin, originOf, Rule, type Run, type Severity } from '../core.js';
import { Damage } from '../validate/damage.js';
import { Validations } from '../validate/validations.js';
import type { Frame, Holder } from './frame.js';
import { References } from './references.js';

/** Work that may have to wait for a schema. */
export type Step = () => Promise<void> | void;

/** Work that yields what it waits for, so that one piece of code serves both `parse` and `load`. */
export type Work = Generator<Promise<unknown>, void, unknown>;

/** How one load differs from the defaults of a hand-made digester. */
export interface SessionOptions {
  readonly async?: boolean;
  readonly mayRefer?: boolean;
  readonly root?: object | undefined;
  readonly unknown?: Severity | 'ignore';
  /** In a stream, each item has a session of its own, which names the item's parent. What is outside the items is not kept. */
  readonly streamed?: 'outside' | OpenElement;
}

/** The state of one parse that the rules of a tree share. */
export class Session {
  readonly digester: Digester;
  readonly run: Run;
  readonly async: boolean;
  /** Whether references, or a stream, need to know of each object. */
  readonly listsObjects: boolean;
  readonly unknown: Severity | 'ignore';
  /** The caller's own object, which is not touched unless the load succeeds. */
  readonly root: object | undefined;
  readonly damage: Damage = new Damage();
  readonly references: References = new References(this);
  readonly validations: Validations = new Validations(this);
  readonly streamed: SessionOptions['streamed'];
  /** The outermost object, as far as it has been built. */
  partial: unknown = undefined;
  /** The finished values with no object around them or, in a stream, the item. */
  readonly results: { readonly value: unknown; readonly element: OpenElement }[] = [];
  /** Once one step has to wait, all later ones queue up behind it, which keeps the document's order. */
  readonly #steps: Step[] = [];
  readonly #changesToRoot: Step[] = [];
  #foreign: WeakMap<object, Holder> | undefined;

  constructor(digester: Digester, options: SessionOptions) {
    this.digester = digester;
    this.run = digester.run;
    this.run.state = this;
    this.async = options.async ?? false;
    this.listsObjects = options.mayRefer !== false || options.streamed !== undefined;
    this.unknown = options.unknown ?? 'error';
    this.root = options.root;
    this.streamed = options.streamed;
  }

  get isWaiting(): boolean {
    return this.#steps.length > 0;
  }

  /** Queues a step for the end of the document. */
  later(step: Step): void {
    this.#steps.push(step);
  }

  /** Runs a step now, or after those that are waiting. */
  inTurn(step: () => void): void {
    if (this.isWaiting) this.later(step);
    else step();
  }

  /** Runs a user's code, and reports what it throws. Gives false if it did. */
  guard(at: OpenElement | Origin, doing: string, action: () => void): boolean {
    try {
      action();
      return true;
    } catch (cause) {
      this.run.failed(at, cause, doing);
      return false;
    }
  }

  /** Like `guard`, for a change to the caller's root. */
  changeRoot(at: OpenElement, doing: string, action: () => void): void {
    this.#changesToRoot.push(() => void this.guard(at, doing, action));
  }

  /** The holder of the object on top of the stack, which another kind of rule may have put there. */
  holderAt(element: OpenElement): Holder | undefined {
    const { objects } = this.digester;
    const value = objects[objects.length - 1];
    for (let at: OpenElement | undefined = element; at; at = at.parent) {
      const self = (at.state as Frame | undefined)?.self;
      if (self && self.value === value) return self;
    }
    if (typeof value !== 'object' || value === null) return undefined;
    this.#foreign ??= new WeakMap();
    const holder = this.#foreign.get(value) ?? {
      value,
      origin: originOf(value),
      object: undefined,
      broken: false,
      given: undefined,
    };
    this.#foreign.set(value, holder);
    return holder;
  }

  /** Resolves references, runs what has waited, and validates. */
  *finish(): Work {
    this.references.bindInputs();
    yield* this.#drain();
    this.references.bindOutputs();
    yield* this.#drain();
    this.validations.start();
    yield* this.#drain();
    for (const change of this.#changesToRoot.splice(0)) if (this.run.report.errors === 0) change();
  }

  *#drain(): Work {
    for (const step of this.#steps) {
      const waiting = step();
      if (waiting) yield waiting;
    }
    this.#steps.length = 0;
  }
}

/** Finishes the session of a hand-made digester. */
class Finish extends Rule {
  override finish(digester: Digester): void {
    sessionOf(digester).finish().next();
  }
}

/** The session of the digester's current parse. */
export function sessionOf(digester: Digester): Session {
  const { run } = digester;
  if (run.state) return run.state as Session;
  run.finishing.add(new Finish());
  return new Session(digester, {});
}
