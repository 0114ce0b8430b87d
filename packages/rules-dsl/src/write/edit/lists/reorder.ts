// Puts the elements of a list in a new order.
import type { Document } from '../../../document/document.js';
import type { Element } from '../../../document/element.js';
import { newElement } from '../../../document/new-element.js';
import { longestRise } from '../../../mapping/longest-increasing-run.js';

/** An element, with its place in the old order. */
interface Item {
  readonly node: Element;
  readonly rank: number;
  beforeMove(): void;
}

/** The items take each other's places, so that what stands between them stays. Only if a few have gone far do those move alone. */
export function reorder(document: Document, items: readonly Item[]): void {
  const places = items.toSorted((a, b) => a.rank - b.rank);
  const displaced = [...items.keys()].filter((i) => items[i] !== places[i]);
  const staying = new Set(longestRise(items.map(({ rank }) => rank)));
  if (2 * (items.length - staying.size) < displaced.length) {
    const first = (items[staying.values().next().value as number] as Item).node;
    for (const [i, { node, beforeMove }] of items.entries()) {
      const after = items[i - 1]?.node;
      if (staying.has(i)) continue;
      beforeMove();
      document.move((after ?? first).parent as Element, node, after ? { after } : { before: first });
    }
    return;
  }
  const holders = displaced.map((i) => {
    const { node, beforeMove } = places[i] as Item;
    beforeMove();
    return document.insert(node.parent as Element, newElement('place'), { before: node });
  });
  for (const [at, holder] of holders.entries()) {
    document.move(holder.parent as Element, (items[displaced[at] as number] as Item).node, { before: holder });
    document.remove(holder);
  }
}
