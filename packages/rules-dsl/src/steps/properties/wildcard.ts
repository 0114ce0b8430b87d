// The `wildcard` of a schema's metadata: the elements or attributes of some namespaces that no field names.
import { RuleError } from '../../core.js';
import type { Draft } from '../../mapping/mapping.js';
import { admits } from '../../mapping/names/wildcard.js';
import type { Step } from '../../nodes/node.js';
import type { Wildcard } from '../../schemas/meta.js';
import { Rest } from './rest.js';

function requireNamespaces({ names }: Draft, wildcard: Wildcard): void {
  if (wildcard !== true && !names.namespaces)
    throw new RuleError('a "wildcard" for some namespaces needs the tree option "namespaces"');
}

/** For the node of any other child. An element of another namespace stays unknown. */
export function elementWildcard(wildcard: Wildcard): Step {
  return {
    compile(mapping) {
      requireNamespaces(mapping, wildcard);
      mapping.wildcard = wildcard;
      return {
        announce(frame) {
          const { element } = frame;
          if (admits(wildcard, element.namespace)) return;
          element.watcher?.unmatched(element);
          frame.element.skipped = frame.isLost = true;
        },
      };
    },
  };
}

/** Puts the other attributes into the record of a property. */
export function attributeWildcard(property: string, wildcard: Wildcard): Step {
  return {
    comesLast: true,
    compile(mapping) {
      requireNamespaces(mapping, wildcard);
      mapping.attributeWildcard = wildcard;
      const takes = (name: string): boolean => admits(wildcard, mapping.names.namespaceOfAttribute(name));
      return new Rest(property, undefined, takes).compile(mapping);
    },
  };
}
