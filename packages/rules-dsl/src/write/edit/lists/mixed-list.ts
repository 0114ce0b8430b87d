// Turns the changes of a list that has texts between its elements into those of the document.
import { Element } from '../../../document/element.js';
import type { TextItems } from '../../../mapping/mapping.js';
import { down } from '../../values/location.js';
import { isList } from '../../values/members.js';
import type { Change, Context, Found } from '../context.js';
import type { Mapped } from '../mapped-element.js';

/** The elements of a list, and the text items before each and after the last. */
function split(list: readonly unknown[], { textOf }: TextItems): { elements: unknown[]; gaps: unknown[][] } {
  const [elements, gaps]: [unknown[], unknown[][]] = [[], [[]]];
  for (const item of list) {
    if (textOf(item) !== undefined) gaps.at(-1)?.push(item);
    else {
      elements.push(item);
      gaps.push([]);
    }
  }
  return { elements, gaps };
}

/** The same texts as the file has them, with their variables. */
export function writtenTexts(mapped: Mapped, property: string): string[] {
  const items = new Set<unknown>(
    mapped.entriesFor(property).map((entry) => entry.kind === 'child' && entry.peeked.held),
  );
  const texts = [''];
  for (const each of mapped.peeked.held.content) {
    if ('text' in each) texts.push(texts.pop() + each.text);
    else if (items.has(each)) texts.push('');
  }
  return texts;
}

/** `editElements` does for the elements what is done for any list. */
export function editMixedList(
  { document, writer, refusals, draft }: Context,
  { mapped, before = [], after = [], at }: Change,
  found: readonly Found[],
  editElements: (before: readonly unknown[], after: readonly unknown[]) => void,
): void {
  const { node, peeked } = mapped;
  const items = mapped.mapping.textItems as TextItems;
  if (!isList(after) || found.length < peeked.children.length) {
    if (!isList(after)) refusals.add(at.path, 'it must be a list');
    else refusals.add(at.path, 'its text has elements within it that are not in the list', 'put them in its choice()');
    return;
  }
  const [was, is] = [split(before as unknown[], items), split([...after], items)];
  const [olds, written] = [node.parsedChildren, writtenTexts(mapped, items.property)];
  const gapOf = new Map(was.gaps.map(([item], i) => [item, i]));
  const gapAfter = new Map<Element | undefined, number>([undefined, ...olds].map((each, i) => [each, i]));
  editElements(was.elements, is.elements);

  // A text that has only moved keeps its variables.
  const textOf = (item: unknown): string => {
    const old = draft.beforeOf(item) ?? item;
    const isSame = gapOf.has(old) && items.textOf(old) === items.textOf(item);
    const path = down(at, [...after].indexOf(item));
    return (
      (isSame ? written[gapOf.get(old) as number] : writer.textOf({ schema: undefined }, items.textOf(item), path)) ??
      ''
    );
  };
  const children = node.nodes.filter((each) => each instanceof Element);
  for (const [i, gap] of is.gaps.entries()) {
    const text = gap.map(textOf).join('');
    const from = gapAfter.get(children[i - 1]) ?? -1;
    if (olds[from] !== children[i] || written[from] !== text) document.setTextAfter(node, children[i - 1], text);
  }
}
