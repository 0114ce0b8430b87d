import { originOf } from '../../core.js';
import { itemsOf } from '../../schemas/collections.js';
import type { Candidate } from './target-names.js';

/** The items of one list or record: as they are, by origin, and by name for those that have no origin. */
type Items = Map<unknown, unknown>;

/** Finds the object that stands in the finished graph for an element, though a schema around it has made a copy. */
export class Finals {
  readonly #items: Map<unknown, Items> = new Map();

  /** `name` is the one that a reference knows it by. */
  of({ origin, frame }: Candidate, name: string): unknown {
    const [link] = frame?.mapping.links ?? [];
    const owner = frame?.owner?.input && frame.owner.origin?.value;
    if (link?.kind !== 'property' || typeof owner !== 'object' || owner === null) return origin.value;
    const held: unknown = Reflect.get(owner, link.member);
    if (typeof held !== 'object' || held === null) return origin.value;
    const isCollection = frame?.owner?.input?.field(link.member)?.collection !== undefined;
    const items = this.#items.get(held) ?? indexed(isCollection ? itemsOf(held) : [held]);
    this.#items.set(held, items);
    return items.get(origin.value) ?? items.get(origin) ?? items.get(name) ?? origin.value;
  }
}

function indexed(items: readonly unknown[]): Items {
  const index: Items = new Map();
  for (const item of items) {
    if (typeof item !== 'object' || item === null) continue;
    const { name, id } = item as Record<string, unknown>;
    index.set(item, item).set(originOf(item) ?? String(name ?? id), item);
  }
  return index;
}
