// What the order of children in the samples says.
import { groupBy } from '../../mapping/group-by.js';
import { hasOnlyText, type Sample } from './sample.js';

/** All the names, in an order that the lists keep as far as they agree. */
export function mergedOrder(lists: readonly (readonly string[])[]): string[] {
  const order: string[] = [];
  for (const list of lists) {
    const names = [...new Set(list)];
    for (const [i, name] of names.entries()) {
      if (order.includes(name)) continue;
      const next = names.slice(i + 1).find((each) => order.includes(each));
      order.splice(next === undefined ? order.length : order.indexOf(next), 0, name);
    }
  }
  return order;
}

/** Two names of children that are no single values, and that some elements have in one order and some in the other. */
export function swappedIn(samples: readonly Sample[], counts: (name: string) => boolean): [string, string] | undefined {
  const seen = new Set<string>();
  for (const { children } of samples) {
    const names = [...new Set(children.filter((each) => !hasOnlyText(each)).map(({ name }) => name))].filter(counts);
    for (const [i, name] of names.entries()) {
      const next = names[i + 1];
      if (next === undefined) continue;
      if (seen.has(`${next} ${name}`)) return [next, name];
      seen.add(`${name} ${next}`);
    }
  }
  return undefined;
}

/** How the children of an element interleave. */
export interface Interleaving {
  /** The names of those that only one list for them all can keep in order. */
  readonly listed: readonly string[];
  /** The one name that comes again among plain settings, as a `<link>` may. That is taken to mean nothing. */
  readonly stray?: string;
}

export function interleavingIn({ children }: Sample): Interleaving {
  const nameAt = (i: number): string => (children[i] as Sample).name;
  const places = [...groupBy(children.keys(), nameAt).values()];
  const [split, other] = places.filter((each) => (each.at(-1) as number) - (each[0] as number) >= each.length);
  if (!split) return { listed: [] };
  const start = split[0] as number;
  const isSetting = (i: number): boolean => hasOnlyText(children[i] as Sample) && children[i]?.text !== '';
  const settings = places.filter((each) => each.length === 1 && each.every(isSetting)).length;
  const isStray = !other && settings > split.length && settings * 2 > places.length;
  return isStray ? { listed: [], stray: nameAt(start) } : { listed: children.slice(start).map(({ name }) => name) };
}
