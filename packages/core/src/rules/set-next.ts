import type { Digester } from '../digester/digester.js';
import { LinkRule } from './link.js';

/** Calls `parent.method(child)` at the end tag. */
export class SetNextRule extends LinkRule {
  override end(_namespace: string, _name: string, digester: Digester): void {
    this.link(digester.peek(1), digester.peek(), digester);
  }
}
