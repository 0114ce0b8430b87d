// V8 discards the optimised code for a class once a few collections have found no instance of it. Between two loads
// there is none of most of ours, so that a service would wait for the optimiser at each reload. This keeps one of each.
import { CompiledTree } from '../compile/compiled-tree.js';
import { type Maker, nodeOf } from '../nodes/node.js';
import { Load } from './load.js';

let loads: number = 0;
const kept: unknown[] = [];

const MAKER: Maker = {
  name: 'create',
  compile(mapping) {
    mapping.makes = 'object';
    return { make: (frame) => frame.push({}) };
  },
};

/** Is told of each load. At the second one, it starts a load of its own that never ends, with nothing of the user's. */
export function keepSpecimen(): void {
  if (++loads !== 2) return;
  const tree = new CompiledTree(new Map([['a', nodeOf(MAKER)]]), {});
  kept.push(new Load(tree, {}, undefined, { async: false, root: undefined }).digester.input.begin('<a><!---->'));
}
