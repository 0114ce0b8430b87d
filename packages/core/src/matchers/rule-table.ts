import type { Rule, Rules } from '../dispatch/rule.js';
import { isName } from '../text/characters.js';

/** A rule as it was added. */
export interface Entry {
  readonly pattern: string;
  readonly rule: Rule;
  readonly namespace: string | undefined;
  readonly order: number;
}

/** Whether a text is element names joined by slashes. */
export function isPath(text: string): boolean {
  return text.split('/').every(isName);
}

/** The rules of those entries that are for an element of this namespace. */
export function rulesFor(namespace: string, entries: readonly Entry[] = []): Rule[] {
  return entries
    .filter((entry) => entry.namespace === undefined || entry.namespace === namespace)
    .map((entry) => entry.rule);
}

/** What the matchers share: rules by pattern, in the order added. */
export abstract class RuleTable implements Rules {
  /** @internal */
  readonly entries: Entry[] = [];
  /** @internal */
  readonly byPattern: Map<string, Entry[]> = new Map();
  /** @internal The namespace of the first rule that has one. */
  firstNamespace: string | undefined;
  #revision: number = 0;

  abstract match(namespace: string, path: string): readonly Rule[];

  /** @internal Says what is allowed, if a pattern can never match. */
  abstract refuse(pattern: string): string | undefined;

  /** @internal */
  normalise(pattern: string): string {
    return pattern.length > 1 && pattern.endsWith('/') ? pattern.slice(0, -1) : pattern;
  }

  get revision(): number | undefined {
    return this.#revision;
  }

  /** @internal */
  check(pattern: string): void {
    const allowed = typeof pattern === 'string' ? this.refuse(this.normalise(pattern)) : 'a pattern is a string';
    if (allowed) throw new Error(`The pattern "${pattern}" can never match: ${allowed}`);
  }

  add(given: string, rule: Rule, namespace?: string): void {
    this.check(given);
    const pattern = this.normalise(given);
    const entry = { pattern, rule, namespace, order: this.entries.length };
    this.entries.push(entry);
    this.firstNamespace ||= namespace;
    if (!this.byPattern.get(pattern)?.push(entry)) this.byPattern.set(pattern, [entry]);
    this.#revision++;
  }

  rules(): readonly Rule[] {
    return this.entries.map((entry) => entry.rule);
  }

  clear(): void {
    this.entries.length = 0;
    this.byPattern.clear();
    this.firstNamespace = undefined;
    this.#revision++;
  }
}
