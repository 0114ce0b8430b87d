import type { Digester } from '../digester/digester.js';
import { LinkRule } from './link.js';

/** Calls `root.method(child)` at the end tag. */
export class SetRootRule extends LinkRule {
  override end(_namespace: string, _name: string, digester: Digester): void {
    this.link(digester.getRoot(), digester.peek(), digester);
  }
}
