// The `deprecated` of a schema's metadata, for a whole element.
import { reportDeprecated } from '../../bind/mistakes/repeated-or-missing.js';
import { tagOf } from '../../core.js';
import type { Step } from '../../nodes/node.js';

export function deprecated(help: string | undefined): Step {
  return {
    compile: () =>
      help === undefined
        ? {}
        : { announce: ({ run, element }) => reportDeprecated(run, element, undefined, tagOf(element.name), help) },
  };
}
