// The `item` of a schema's metadata: one element around the items of a list or a record.
import { tagOf } from '../../core.js';
import type { Draft } from '../../mapping/mapping.js';
import type { Actions, Step } from '../../nodes/node.js';
import { type CollectionKind, emptyCollection } from '../../schemas/collections.js';

export class Wrapper implements Step {
  readonly #property: string;
  readonly #kind: CollectionKind;

  constructor(property: string, kind: CollectionKind) {
    this.#property = property;
    this.#kind = kind;
  }

  compile(mapping: Draft): Actions {
    const [property, kind] = [this.#property, this.#kind];
    mapping.wraps = property;
    return {
      nil({ filled, element }) {
        filled.claim(element, tagOf(element.name));
        (filled.value as Record<string, unknown>)[property] = null;
        filled.note(property, null, { element, attribute: undefined });
      },
      attributes({ filled, element }) {
        filled.claim(element, tagOf(element.name));
        (filled.value as Record<string, unknown>)[property] ??= emptyCollection(kind);
      },
    };
  }
}
