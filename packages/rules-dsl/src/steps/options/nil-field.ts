// For an object that has a field for `xsi:nil`: it keeps its attributes, but like any nil element it has no content.
import { reportNotEmpty } from '../../bind/mistakes/misplaced-nil.js';
import { trimSpace } from '../../core.js';
import { nilOf, nullableTextOf } from '../../mapping/nil.js';
import type { Step } from '../../nodes/node.js';

export const NIL_FIELD: Step = {
  compile: () => ({
    remember(frame) {
      if (nilOf(frame) === undefined) return;
      const { mapping, element } = frame;
      let hasContent = false;
      const isTextUnchecked = mapping.takesText && !nullableTextOf(mapping);
      frame.onChild(() => {
        hasContent = true;
      });
      frame.atEnd(() => {
        if (hasContent || (isTextUnchecked && trimSpace(element.text ?? '') !== '')) reportNotEmpty(frame);
      });
    },
  }),
};
