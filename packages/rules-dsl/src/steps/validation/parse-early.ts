// Within a large element, gives each child its final value at once, while it is still in the processor's cache.
// Its input then dies young, and the schema around it passes over it. A child that fails is left for that schema to report.
import type { Frame } from '../../bind/frame.js';
import { leniencyAt } from '../../bind/values/set-value.js';
import type { Step } from '../../nodes/node.js';
import { passOriginsToOutput } from '../../schemas/running/pass-origins.js';
import type { Schema } from '../../schemas/schema.js';

export const PARSE_EARLY: Step = {
  compile({ schema, isParsedByParent, makes }) {
    if (!schema || !isParsedByParent || makes !== 'object') return {};
    return {
      parseEarly(frame) {
        const { graph, outer, value } = frame;
        if (frame.isLarge || !outer?.hasGrownLarge() || graph.references || graph.run.report.errors > 0) return;
        const outcome = isHandedOnAsItIs(frame) ? schema.parser.parseAlone(value) : undefined;
        if (!outcome) return;
        if (!outcome.hasOrigins) passOriginsToOutput(schema, value, outcome.value);
        frame.value = outcome.value;
        graph.outputs.finished.add(outcome.value);
      },
    };
  },
};

const triesOptions = (schema: Schema | undefined): boolean => schema?.kind === 'union' && !schema.discriminator;

/** Whether no function of the user's, and no other schema, would have been given the input. */
function isHandedOnAsItIs(frame: Frame): boolean {
  for (let at: Frame | undefined = frame; at; at = at.outer) {
    const { schema, isParsedByParent } = at.mapping;
    if (at !== frame && triesOptions(schema)) return false;
    // The second schema of a pipe would pass over the finished child too, and a transform needs its input for masking.
    if (!isParsedByParent && schema?.parser.reshapesObjects) return false;
  }
  return leniencyAt(frame) === undefined;
}
