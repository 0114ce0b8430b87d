import { Rule } from '../core.js';
import type { Mapping } from '../mapping/mapping.js';

/** A rule that a node was compiled to. Unlike any other, it says what it does. */
export abstract class TreeRule extends Rule {
  abstract readonly mapping: Mapping;
  /** Set if its key is for any depth. */
  abstract readonly isTail: boolean;
}
