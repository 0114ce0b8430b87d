import type { Rule } from '../dispatch/rule.js';
import { RulesDecorator } from './rules-decorator.js';

/** Wraps a matcher, and fires default rules for the elements that it has none for. */
export class WithDefaultsRulesWrapper extends RulesDecorator {
  #defaults: readonly Rule[] = [];
  /** For each default, how many rules the wrapped matcher had when it was added. */
  #positions: number[] = [];
  #changes: number = 0;

  override get revision(): number | undefined {
    const inner = super.revision;
    return inner === undefined ? undefined : inner + this.#changes;
  }

  addDefault(rule: Rule): void {
    this.#defaults = [...this.#defaults, rule];
    this.#positions.push(super.rules().length);
    this.#changes++;
  }

  getDefaults(): readonly Rule[] {
    return this.#defaults;
  }

  override match(namespace: string, path: string): readonly Rule[] {
    const matched = super.match(namespace, path);
    return matched.length > 0 ? matched : this.#defaults;
  }

  override rules(): readonly Rule[] {
    const all = [...super.rules()];
    for (const [i, rule] of this.#defaults.entries()) all.splice((this.#positions[i] as number) + i, 0, rule);
    return all;
  }

  override clear(): void {
    super.clear();
    this.#defaults = [];
    this.#positions = [];
  }
}
