// The place in a graph that is being written or edited, and the ways further down.
import type { Element } from '../../document/element.js';
import type { Scope } from '../../mapping/lookup.js';
import { pathTo } from '../../output/path.js';
import type { Key } from './members.js';

/** A property of an object, or a key in the list or record that the property holds. */
export interface Slot {
  readonly owner: object;
  readonly property: string;
  readonly key?: Key | undefined;
}

/** Where a value stands in the graph, and which rules for any depth hold there. */
export interface At {
  readonly path: string;
  readonly scope: Scope | undefined;
  readonly depth: number;
  readonly slot?: Slot | undefined;
  /** In an edit, the element of the document that it goes into. */
  readonly near?: Element | undefined;
}

/** Spelt out, since a spread here would take a fifth of the time of writing. */
const moved = ({ path, scope, depth, near }: At, key: Key, slot: Slot | undefined): At => ({
  path: pathTo(path, key),
  scope,
  depth,
  slot,
  near,
});

/** Goes to an item of a list or a record. */
export const down = (at: At, key: Key): At =>
  moved(at, key, at.slot && { owner: at.slot.owner, property: at.slot.property, key });

/** Goes to a property of an object. */
export const into = (at: At, owner: object, property: string): At => moved(at, property, { owner, property });

/** Goes within an element, where the rules of its children hold too. */
export const inside = ({ path, scope, depth, slot, near }: At, children: Scope['children']): At => ({
  path,
  scope: { children, outer: scope },
  depth: depth + 1,
  slot,
  near,
});

/** A value that holds itself would go on for ever, and the stack ends not much later. */
export const MOST_DEPTH: number = 300;
