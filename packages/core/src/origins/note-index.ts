// Finds an origin's notes by property, in a time that does not grow with the other properties.
import type { Origin, ValueOrigin } from './origin.js';

/** So many notes are searched faster than they are indexed. */
const FEW: number = 16;

/** The positions of the first `length` notes, by property. Notes are only ever appended. */
interface Index {
  length: number;
  readonly positions: Map<string | undefined, number[]>;
}

/** Kept, since an object may have an issue for every one of its properties. */
const indexes: WeakMap<readonly ValueOrigin[], Index> = new WeakMap();

function positionsOf(notes: readonly ValueOrigin[], property: string | undefined): readonly number[] {
  const index = indexes.get(notes) ?? { length: 0, positions: new Map() };
  for (; index.length < notes.length; index.length++) {
    const noted = notes[index.length] as ValueOrigin;
    if (!noted.isKey && !index.positions.get(noted.property)?.push(index.length))
      index.positions.set(noted.property, [index.length]);
  }
  indexes.set(notes, index);
  return index.positions.get(property) ?? [];
}

/** The notes of some properties' values in order, without those of keys. `undefined` stands for what was handed to a method. */
export function notesOf({ values = [] }: Origin, ...properties: (string | undefined)[]): ValueOrigin[] {
  if (values.length <= FEW) return values.filter(({ property, isKey }) => !isKey && properties.includes(property));
  const positions = properties.flatMap((property) => positionsOf(values, property));
  return positions.sort((a, b) => a - b).map((position) => values[position] as ValueOrigin);
}

/** The last note of a property that fits. */
export function lastNoteOf(
  { values = [] }: Origin,
  property: string | undefined,
  fits: (noted: ValueOrigin) => boolean = () => true,
): ValueOrigin | undefined {
  if (values.length <= FEW) return values.findLast((each) => each.property === property && !each.isKey && fits(each));
  return values[positionsOf(values, property).findLast((position) => fits(values[position] as ValueOrigin)) ?? -1];
}
