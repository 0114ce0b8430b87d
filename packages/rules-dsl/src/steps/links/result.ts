// The value of an element with no object around it is the result of the load. Any other needs a link.
import { makesValue } from '../../mapping/mapping.js';
import type { Step } from '../../nodes/node.js';

export const RESULT: Step = {
  compile(mapping) {
    if (!makesValue(mapping)) return {};
    const standsAlone = mapping.links.every(({ on }) => on === 'root');
    const lacksLink = mapping.links.length === 0 && !mapping.mayBeKept;
    return {
      result(frame) {
        const { owner, graph, value, element, target } = frame;
        if (owner && lacksLink && !(mapping.isNillable && value === null)) graph.forgottenLinks.add(frame);
        if (owner) return;
        const { digester } = graph;
        if (standsAlone) graph.results.push({ value, element });
        if (target && value !== target.value && digester.getCount() === 0) {
          // This makes the schema's output a hand-made digester's root, in place of its input.
          digester.push(value);
          digester.pop();
        }
      },
    };
  },
};
