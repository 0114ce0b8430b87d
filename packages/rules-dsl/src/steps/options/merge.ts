// .merge(): what a later layer does to the elements that earlier ones gave.
import type { Step } from '../../nodes/node.js';
import type { Merge } from '../../schemas/meta.js';
import { isMerge, MERGES } from '../../schemas/meta-faults.js';

export function merge(how: Merge): Step {
  if (!isMerge(how)) throw new Error(`.merge() takes ${MERGES}`);
  return {
    compile(mapping) {
      mapping.merge = how;
      return {};
    },
  };
}
