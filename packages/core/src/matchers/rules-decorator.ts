import type { Rule, Rules } from '../dispatch/rule.js';
import { RuleTable } from './rule-table.js';

/** A matcher that hands everything to another. Subclasses change a part. */
export abstract class RulesDecorator implements Rules {
  readonly #inner: Rules;

  constructor(inner: Rules) {
    if (typeof inner?.match !== 'function')
      throw new Error(`${new.target.name} needs a matcher to wrap, such as new RulesBase()`);
    this.#inner = inner;
  }

  get revision(): number | undefined {
    return this.#inner.revision;
  }

  /** @internal */
  get firstNamespace(): string | undefined {
    return firstNamespaceIn(this.#inner);
  }

  add(pattern: string, rule: Rule, namespace?: string): void {
    this.#inner.add(pattern, rule, namespace);
  }

  /** @internal */
  check(pattern: string): void {
    checkPattern(this.#inner, pattern);
  }

  match(namespace: string, path: string): readonly Rule[] {
    return this.#inner.match(namespace, path);
  }

  rules(): readonly Rule[] {
    return this.#inner.rules();
  }

  clear(): void {
    this.#inner.clear();
  }
}

/** A namespace that one of our matchers has a rule for. */
export function firstNamespaceIn(rules: Rules): string | undefined {
  return rules instanceof RuleTable || rules instanceof RulesDecorator ? rules.firstNamespace : undefined;
}

/** Throws if one of our matchers would refuse a pattern, without adding anything. */
export function checkPattern(rules: Rules, pattern: string): void {
  if (rules instanceof RuleTable || rules instanceof RulesDecorator) rules.check(pattern);
}
