// Which item of a list or a record a part of a variable's name means: by its key, or by its index.

import type { Run } from '../../core.js';
import { groupBy } from '../../mapping/group-by.js';
import { readKey } from '../../mapping/keys.js';
import type { CollectionKind } from '../../schemas/collections.js';
import type { Schema } from '../../schemas/schema.js';
import type { Merged } from '../merge-entries.js';
import { below, byNextPart, headOf, partFor, refuse, refuseRivals, type Variable, warnUnused } from './variable.js';

/** The variables for one item, and what the earlier layers have of that item. */
export interface Item {
  readonly variables: readonly Variable[];
  readonly earlier: Merged | undefined;
}

const isIndex = (part: string | undefined): boolean => /^(?:0|[1-9]\d*)$/.test(part ?? '');

export const hasIndex = ({ rest }: Variable): boolean => isIndex(rest[0]);

/** A key is spelt as an earlier layer has it, or as its schema lists it, or else in lower case. */
export function* itemsByKey(
  run: Run,
  variables: readonly Variable[],
  earlier: readonly Merged[],
  schema: Schema | undefined,
  holder: CollectionKind | undefined,
): Generator<Item & { readonly key: string }> {
  const textOf = ({ key }: Merged): string => key?.text ?? '';
  const byPart = groupBy(earlier, (item) => partFor(textOf(item)));
  const wordsByPart = groupBy(schema?.conversion?.words ?? [], partFor);
  const byWritten = groupBy(earlier, ({ key }) => key?.written);
  for (const [part, group] of byNextPart(variables)) {
    const same = byPart.get(part) ?? byWritten.get(readKey(part.toLowerCase(), schema, holder).written);
    const keys = [...new Set(same?.map(textOf) ?? wordsByPart.get(part) ?? [part.toLowerCase()])];
    const atIndex =
      !same && holder !== 'record' && holder !== 'map' && isIndex(part) ? earlier[Number(part)] : undefined;
    if (part === '') for (const variable of group) warnUnused(run, variable);
    else if (keys.length > 1) refuseRivals(run, group, keys);
    else if (atIndex && /\p{L}/u.test(textOf(atIndex)))
      refuse(run, group, 'could mean an index or a new key', 'these items go by their keys: put the key in its name');
    else yield { variables: group.map(below), earlier: same?.[0], key: keys[0] as string };
  }
}

/** The index after the last adds an item. `count` tells how many there are by now. */
export function* itemsByIndex(
  run: Run,
  variables: readonly Variable[],
  earlier: readonly Merged[],
  count: () => number,
): Generator<Item> {
  for (const [part, group] of [...byNextPart(variables)].sort(([a], [b]) => Number(a) - Number(b))) {
    if (Number(part) <= count()) yield { variables: group.map(below), earlier: earlier[Number(part)] };
    else
      for (const variable of group)
        warnUnused(run, variable, `the next item is ${headOf(variable)}${count()}`, 'would leave a gap in its list');
  }
}
