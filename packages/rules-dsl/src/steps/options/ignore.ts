// .ignore(): attributes and child elements that are accepted, and skipped whole.
import { noteIgnored } from '../../bind/mistakes/skipped-markup.js';
import { isName } from '../../core.js';
import { type Node, nodeOf, type Step } from '../../nodes/node.js';

const SKIPPED: Node = nodeOf({
  name: 'ignore',
  compile(mapping) {
    mapping.makes = 'part';
    mapping.anything.add('attribute').add('element').add('text');
    return {
      make(frame) {
        noteIgnored(frame);
        frame.element.skipped = true;
      },
    };
  },
});

export function ignore(names: readonly string[]): Step {
  return {
    compile(mapping, compiler) {
      for (const name of names) {
        mapping.ignored.add(name);
        // The name of a pair need not be one that an element can have.
        if (isName(name)) compiler.addChild(name, SKIPPED);
      }
      return {
        make({ element: { attributes } }) {
          for (let i = 0; i < attributes.length; i++)
            if (mapping.ignored.has(mapping.names.attributeAt(attributes, i))) attributes.markRead(i);
        },
      };
    },
  };
}
