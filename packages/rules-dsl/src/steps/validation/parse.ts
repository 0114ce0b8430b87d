// Has the element's schema give its final value, which is what the object around it gets.
import type { Frame } from '../../bind/frame.js';
import type { Mapping } from '../../mapping/mapping.js';
import type { Step } from '../../nodes/node.js';
import type { Outcome } from '../../schemas/running/parser.js';
import { passOriginsToOutput } from '../../schemas/running/pass-origins.js';
import type { Schema } from '../../schemas/schema.js';
import { reportIssues, reportValueIssues } from '../../validate/issues.js';
import { runSchema } from '../../validate/run-schema.js';

export const PARSE: Step = {
  compile(mapping, { around }) {
    if (!mapping.schema) return {};
    const inParent = schemaInParent(mapping, around);
    const schema = inParent ?? mapping.schema;
    mapping.schema = schema;
    mapping.isParsedByParent = inParent !== undefined;
    // A list has wrappers of its own around those of its items.
    const field = inParent && around?.field(mapping.links[0]?.member ?? '');
    if (schema.isLenient || field?.isLenient)
      mapping.leniency = schema.hasCatch || field?.hasCatch ? 'catch' : 'preprocess';
    return {
      parse(frame) {
        const { graph, element, value, origin, isLarge } = frame;
        if (schema.parser.reshapesObjects) graph.run.parts.watchAll();
        const options = { async: graph.async, large: isLarge, outputs: origin && graph.outputs };
        return runSchema(graph.run, element, schema.parser, value, options, (outcome) =>
          accept(frame, schema, outcome),
        );
      },
    };
  },
};

/** The part of the parent's schema that runs the element's own, if there is one. */
function schemaInParent({ links, input, schema, makes }: Mapping, around: Schema | undefined): Schema | undefined {
  const [link, ...more] = links;
  const field = link?.kind === 'property' && more.length === 0 ? around?.field(link.member) : undefined;
  const item = (field?.isComposite && field.collection?.item) || field;
  const own = makes === 'object' ? input : schema;
  return own && item?.runs(own) ? item : undefined;
}

function accept(frame: Frame, schema: Schema, outcome: Outcome | undefined): void {
  const { run, graph, origin, value } = frame;
  if (outcome?.issues.length === 0) {
    if (origin && !outcome.hasOrigins) passOriginsToOutput(schema, value, outcome.value);
    if (origin) origin.value = outcome.value;
    frame.value = outcome.value;
    return;
  }
  if (outcome && origin) reportIssues(run, graph.gaps, { schema, value, origin, warns: false }, outcome.issues);
  else if (outcome) reportValueIssues(run, frame.holder.element, frame.attribute, outcome.issues);
  frame.lose();
}
