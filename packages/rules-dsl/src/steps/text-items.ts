// The tag `#text`: the texts between the elements of a list are items of it too.
import type { Frame } from '../bind/frame.js';
import { trimSpace } from '../core.js';
import type { TextItems } from '../mapping/mapping.js';
import type { Step } from '../nodes/node.js';

export function textItems(items: TextItems): Step {
  const { property } = items;
  return {
    compile(mapping) {
      mapping.takesText = true;
      mapping.textItems = items;
      return {
        remember(frame) {
          const { element } = frame;
          const texts: string[] = [];
          const cut = (): void => {
            texts.push(element.text ?? '');
            element.text = '';
          };
          frame.onChild((child) => !child.isLost && child.matched.mapping.links[0]?.member === property && cut());
          frame.atEnd(() => {
            cut();
            const values = texts.map((text) => frame.graph.digester.dispatcher.substitute(text, undefined));
            frame.graph.queue.inTurn(() => interleave(frame, items, values));
          });
        },
      };
    },
  };
}

/** `texts` has the one before each element of the list, and the one after the last. */
function interleave(frame: Frame, { property, itemOf }: TextItems, texts: readonly (string | undefined)[]): void {
  const object = frame.filled.value as Record<string, unknown[] | undefined>;
  const elements = object[property] ?? [];
  const all = texts.flatMap((text, i) => [...(text ? [itemOf(text)] : []), ...elements.slice(i, i + 1)]);
  if (all.length > 0) object[property] = all;
  for (const text of texts) if (text && trimSpace(text) !== '') frame.note(property, text, frame, 'item');
}
