// The tag `#text`: the texts between the elements of a list are items of it too.
import type { Frame } from '../../bind/frame.js';
import { markField } from '../../bind/values/set-value.js';
import { trimSpace } from '../../core.js';
import type { TextItems } from '../../mapping/mapping.js';
import type { Step } from '../../nodes/node.js';
import { TEXT_TAG } from '../../schemas/meta.js';

export function textItems(items: TextItems): Step {
  const { property, isSecret } = items;
  return {
    compile(mapping) {
      mapping.takesText = true;
      mapping.textItems = items;
      return {
        remember(frame) {
          const { element } = frame;
          markField(frame.run, { isSecret, property, name: TEXT_TAG }, frame);
          const texts: string[] = [];
          const cut = (): void => {
            texts.push(element.text ?? '');
            element.text = '';
          };
          frame.onChild((child) => !child.isLost && child.matched.mapping.links[0]?.member === property && cut());
          frame.atEnd(() => {
            cut();
            const values = substituted(frame, property, texts);
            frame.graph.queue.inTurn(() => interleave(frame, items, values));
          });
        },
      };
    },
  };
}

/** An element knows the variables of one text only, so each text is noted before the next is read. */
function substituted(frame: Frame, property: string, texts: readonly string[]): (string | undefined)[] {
  const { element, graph } = frame;
  // The tag of the items is no secret, whatever their texts are.
  if (texts.some((text) => text.includes('${'))) frame.note(property, TEXT_TAG, frame, 'item');
  return texts.map((written) => {
    element.variables?.delete('');
    const text = graph.digester.dispatcher.substitute(written, undefined);
    if (text && trimSpace(written) !== '') frame.note(property, text, frame, 'item');
    return text;
  });
}

/** `texts` has the one before each element of the list, and the one after the last. */
function interleave(frame: Frame, { property, itemOf }: TextItems, texts: readonly (string | undefined)[]): void {
  const object = frame.filled.value as Record<string, unknown[] | undefined>;
  const elements = object[property] ?? [];
  const all = texts.flatMap((text, i) => [...(text ? [itemOf(text)] : []), ...elements.slice(i, i + 1)]);
  if (all.length > 0) object[property] = all;
}
