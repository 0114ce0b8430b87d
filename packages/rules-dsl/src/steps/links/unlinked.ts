// .unlinked(): says that a value is meant to have no link.
import type { Step } from '../../nodes/node.js';

export const UNLINKED: Step = {
  compile(mapping) {
    mapping.mayBeKept = true;
    return {};
  },
};
