// The steps for what metadata asks of an element's content as a whole.
import { type Node, withStep } from '../nodes/node.js';
import type { XmlMeta } from '../schemas/meta.js';
import { Order } from '../steps/validation/order.js';
import { Uniqueness } from '../steps/validation/unique.js';
import { type Path, refuse } from './derivation.js';

export function withConstraints(node: Node, { order, unique }: XmlMeta, path: Path): Node {
  const attempt = (key: string, add: () => Node): Node => {
    try {
      return add();
    } catch (thrown) {
      if (!(thrown instanceof SyntaxError)) throw thrown;
      return refuse(path, `its "${key}" cannot be read: ${thrown.message}`);
    }
  };
  const ordered = order ? attempt('order', () => withStep(node, new Order(order))) : node;
  return unique ? attempt('unique', () => withStep(ordered, new Uniqueness(unique))) : ordered;
}
