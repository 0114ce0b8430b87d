import { detach } from './source.js';

/** Endless distinct names must not grow the memory without bound. */
const MOST: number = 10_000;
const LONGEST: number = 200;

/** A pure function of a name or a word, which keeps its latest results but not the text that the name was cut from. */
export function memoize<T extends object | boolean>(work: (name: string) => T): (name: string) => T {
  const known = new Map<string, T>();
  return (name) => {
    let result = known.get(name);
    if (result === undefined) {
      const own = detach(name);
      result = work(own);
      if (known.size === MOST) known.clear();
      if (own.length <= LONGEST) known.set(own, result);
    }
    return result;
  };
}
