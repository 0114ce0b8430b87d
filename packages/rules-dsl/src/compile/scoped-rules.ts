import { TreeRule } from '../bind/tree-rule.js';
import { type Rule, type Rules, RulesDecorator } from '../core.js';
import { belowTop } from './tails.js';

/** The rules within one node, under patterns that start with `_` for its element. */
export interface Inner {
  readonly named: Rules;
  /** For a direct child that nothing else matches. */
  readonly any: Rule | undefined;
}

/** The matcher within an element whose rules depend on the element itself: on its class, or on how deep it stands. */
export class ScopedRules extends RulesDecorator {
  readonly outer: Rules;
  readonly #inner: Inner;
  readonly #mount: number;

  constructor(inner: Inner, path: string, outer: Rules) {
    super(outer);
    this.outer = outer;
    this.#inner = inner;
    // A tail must not take the `_` for an element of that name.
    inner.named.rules().forEach(belowTop);
    this.#mount = path.length;
  }

  /** The innermost node with a rule for the name wins. Rules that are no part of a tree fire as well. */
  override match(namespace: string, path: string): readonly Rule[] {
    const outer = super.match(namespace, path);
    const own = this.#inner.named.match(namespace, `_${path.slice(this.#mount)}`);
    if (own.length > 0) return [...own, ...outer.filter((rule) => !(rule instanceof TreeRule))];
    const { any } = this.#inner;
    return any && outer.length === 0 && !path.includes('/', this.#mount + 1) ? [any] : outer;
  }
}
