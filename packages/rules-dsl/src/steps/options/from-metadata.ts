import { type Node, withStep } from '../../nodes/node.js';
import type { XmlMeta } from '../../schemas/meta.js';
import { ignore } from './ignore.js';
import { unknown } from './unknown.js';

/** A node with what metadata says of the names that it has no field for. */
export function withLeniency(node: Node, meta: XmlMeta): Node {
  const lenient = meta.unknown ? withStep(node, unknown(meta.unknown)) : node;
  return meta.ignore ? withStep(lenient, ignore(meta.ignore)) : lenient;
}
