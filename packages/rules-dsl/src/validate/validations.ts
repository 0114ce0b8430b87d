import type { Session } from '../bind/session.js';
import { runCheck } from '../bind/values.js';
import type { Plan } from '../compile/plan.js';
import type { Origin } from '../core.js';
import { Check, type Outcome } from '../schemas/check.js';
import { reportIssues } from './issues.js';

interface Entry {
  readonly value: unknown;
  readonly origin: Origin;
  readonly plan: Plan;
  readonly large: boolean;
  /** Set if `value` is only the input of a schema, whose output is yet to take over its origin. */
  readonly isInput: boolean;
}

/** The `.validate()` schemas of one parse, which run once the graph is whole. */
export class Validations {
  readonly #session: Session;
  readonly #entries: Entry[] = [];

  constructor(session: Session) {
    this.#session = session;
  }

  add(value: unknown, origin: Origin, plan: Plan, large: boolean, isInput: boolean = false): void {
    this.#entries.push({ value, origin, plan, large, isInput });
  }

  /** Runs the schemas. What is asynchronous is left for the session to wait for. */
  start(): void {
    for (const entry of this.#entries.splice(0)) {
      const value = entry.isInput ? entry.origin.object : entry.value;
      if (entry.isInput && value === entry.value) continue;
      for (const schema of entry.plan.node.checks) this.#run(Check.of(schema), value, entry);
    }
  }

  #run(check: Check, value: unknown, { origin, large }: Entry): void {
    const session = this.#session;
    if (check.surelyAccepts(value, large)) return;
    const report = (outcome: Outcome | undefined): void => {
      if (outcome?.issues.length)
        reportIssues(session, { schema: check.schema, value, origin, warns: true }, outcome.issues);
    };
    const outcome = runCheck(session, check, value, origin, session.async, large);
    if (typeof outcome === 'function') session.later(async () => report(await outcome()));
    else report(outcome);
  }
}
