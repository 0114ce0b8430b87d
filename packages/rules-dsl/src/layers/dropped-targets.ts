// Finds the element that a reference names among those that a later layer has replaced or removed.
import type { Gone } from '../bind/references/references.js';
import type { ChildEntry, Within } from '../mapping/content-entries.js';
import type { Reference } from '../schemas/built-in/ref.js';
import { Schema } from '../schemas/schema.js';
import { keyOf } from './item-key.js';

/** A dropped element, with the rules of its parent and an object like its own. */
export interface Dropped {
  readonly entry: ChildEntry;
  readonly within: Within;
  readonly object: object | undefined;
  readonly gone: Gone;
}

/** What has become of the elements that a reference may mean, by their names. */
export function goneByName(all: readonly Dropped[], { target: targetOf, by }: Reference): Map<unknown, Gone> {
  const target = targetOf();
  const byName = new Map<unknown, Gone>();
  for (const { entry, within, object, gone } of all) {
    const { own } = entry;
    if (!(typeof target === 'function' ? object instanceof target : own?.input?.makesSameAs(Schema.of(target))))
      continue;
    const keys = (by === undefined ? ['name', 'id'] : [by]).map((property) => keyOf(entry, { by: property }, within));
    for (const key of [...keys, keyOf(entry, 'by key', within)])
      if (key) byName.set(key.text, gone).set(key.output(), gone);
  }
  return byName;
}
