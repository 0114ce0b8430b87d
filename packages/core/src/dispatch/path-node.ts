import { RulesBase } from '../matchers/rules-base.js';
import { type Traits, traitsOf } from '../secrets/name-traits.js';
import { detach } from '../source/source.js';
import type { Rule, Rules } from './rule.js';

/** A document with endless distinct names must not grow the tree without bound. */
const MOST_NODES: number = 20_000;

const tops: WeakMap<Rules, PathNode> = new WeakMap();

/** One match path. Elements of the same path share it, so neither the string nor the match is worked out twice. */
export class PathNode {
  readonly name: string;
  readonly path: string;
  /** A small number. Only the nodes that the tree has no room for share one. */
  readonly id: number;
  readonly traits: Traits;
  rules: readonly Rule[] = [];
  readonly #tree: { size: number };
  #children: Map<string, PathNode> | undefined = undefined;
  #recent: PathNode | undefined = undefined;
  #matcher: Rules | undefined = undefined;
  #revision: number | undefined = undefined;
  #namespace: string = '';

  private constructor(name: string = '', parent?: PathNode) {
    this.name = name;
    this.path = parent?.path ? `${parent.path}/${name}` : name;
    this.traits = traitsOf(name);
    this.#tree = parent ? parent.#tree : { size: 0 };
    this.id = Math.min(this.#tree.size++, MOST_NODES);
  }

  /** The path of a document. What a plain `RulesBase` has matched holds for its next parse too. */
  static top(matcher: Rules): PathNode {
    const known = tops.get(matcher);
    if (known && known.#tree.size < MOST_NODES) return known;
    const top = new PathNode();
    if (matcher.match === RulesBase.prototype.match) tops.set(matcher, top);
    return top;
  }

  child(name: string): PathNode {
    if (this.#recent?.name === name) return this.#recent;
    let child = this.#children?.get(name);
    if (!child) {
      child = new PathNode(detach(name), this);
      if (child.id === MOST_NODES) return child;
      this.#children = (this.#children ?? new Map()).set(child.name, child);
    }
    this.#recent = child;
    return child;
  }

  /** Brings `rules` up to date. */
  match(matcher: Rules, namespace: string): void {
    const { revision } = matcher;
    const isKnown = matcher === this.#matcher && revision === this.#revision && namespace === this.#namespace;
    if (isKnown && revision !== undefined) return;
    this.rules = matcher.match(namespace, this.path);
    this.#matcher = matcher;
    this.#revision = revision;
    this.#namespace = namespace;
  }
}
