// .unlinked(): says that a value is meant to have no link. And the step that looks for those which are not.
import { makesValue } from '../mapping/mapping.js';
import type { Step } from '../nodes/node.js';

export const UNLINKED: Step = {
  compile(mapping) {
    mapping.mayBeKept = true;
    return {};
  },
};

/** It acts in the phase `result`, which a stream leaves out for its items and all around them. */
export const FORGOTTEN_LINK: Step = {
  compile(mapping) {
    if (!makesValue(mapping) || mapping.links.length > 0 || mapping.mayBeKept) return {};
    return {
      result(frame) {
        const isNil = mapping.isNillable && frame.value === null;
        if (frame.owner && !isNil) frame.graph.forgottenLinks.add(frame);
      },
    };
  },
};
