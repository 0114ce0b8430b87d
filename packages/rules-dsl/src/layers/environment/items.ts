// Which item of a list or a record a part of a variable's name means: by its key, or by its index.

import { groupBy } from '../../mapping/group-by.js';
import { readKey } from '../../mapping/keys.js';
import type { CollectionKind } from '../../schemas/collections.js';
import type { Schema } from '../../schemas/schema.js';
import type { Merged } from '../merge-entries.js';
import {
  below,
  byNextPart,
  cutsOf,
  finderOf,
  headOf,
  partFor,
  refuse,
  refuseRivals,
  type Variable,
  warnUnused,
} from './variable.js';

/** The variables for one item, and what the earlier layers have of that item. */
export interface Item {
  readonly variables: readonly Variable[];
  readonly earlier: Merged | undefined;
}

const isIndex = (part: string | undefined): boolean => /^(?:0|[1-9]\d*)$/.test(part ?? '');

export const hasIndex = ({ rest }: Variable): boolean => isIndex(rest[0]);

/** A key is spelt as an earlier layer has it, or as its schema lists it, or else in lower case. */
export function* itemsByKey(
  variables: readonly Variable[],
  earlier: readonly Merged[],
  schema: Schema | undefined,
  holder: CollectionKind | undefined,
): Generator<Item & { readonly key: string }> {
  const textOf = ({ key }: Merged): string => key?.text ?? '';
  const [findItems, findWords] = [finderOf(earlier, textOf), finderOf(schema?.conversion?.words ?? [], String)];
  const byWritten = groupBy(earlier, ({ key }) => key?.written);
  // Several spellings may mean one item.
  const items = new Map<string, { variables: Variable[]; earlier: Merged | undefined; key: string }>();
  for (const [part, group] of byNextPart(variables)) {
    const words = findWords(part);
    // A word of the schema that is spelt exactly is not taken for a key that is only alike.
    const isWord = words?.some((word) => partFor(word) === part);
    const found = findItems(part)?.filter((item) => !isWord || partFor(textOf(item)) === part);
    const same = found?.length ? found : byWritten.get(readKey(part.toLowerCase(), schema, holder).written);
    const keys = [...new Set(same?.map(textOf) ?? words ?? [part.toLowerCase()])];
    const key = keys[0] as string;
    const atIndex =
      !same && holder !== 'record' && holder !== 'map' && isIndex(part) ? earlier[Number(part)] : undefined;
    if (part === '') for (const variable of group) warnUnused(variable);
    else if (keys.length > 1) refuseRivals(group, keys);
    else if (atIndex && /\p{L}/u.test(textOf(atIndex)))
      refuse(group, 'could mean an index or a new key', 'these items go by their keys: put the key in its name');
    else
      items.set(key, {
        variables: [...(items.get(key)?.variables ?? []), ...group.map(below)],
        earlier: same?.[0],
        key,
      });
  }
  yield* items.values();
}

/** For a variable that goes into a list of objects, and names none of its `count` items. */
export function askForIndex(variable: Variable, count: number): void {
  const [head, tail] = [headOf(variable), variable.rest.join('__')];
  const list = tail === '' ? `${head}__` : head;
  const [index = '', after] = cutsOf(tail)[0] ?? [];
  const guesses = isIndex(index) ? [`${list}${index}__${after}`] : count <= 1 ? [`${list}0__${tail}`] : [];
  warnUnused(variable, `after ${list} comes the index of an item, as in ${list}0__`, () => guesses);
}

/** The index after the last adds an item. `count` tells how many there are by now. */
export function* itemsByIndex(
  variables: readonly Variable[],
  earlier: readonly Merged[],
  count: () => number,
): Generator<Item> {
  for (const [part, group] of [...byNextPart(variables)].sort(([a], [b]) => Number(a) - Number(b))) {
    if (Number(part) <= count()) yield { variables: group.map(below), earlier: earlier[Number(part)] };
    else
      for (const variable of group)
        variable.complain({
          severity: 'warning',
          why: 'would leave a gap in its list',
          help: `the next item is ${headOf(variable)}${count()}`,
        });
  }
}
