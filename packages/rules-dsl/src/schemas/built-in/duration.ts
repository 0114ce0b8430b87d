import { NUMBER, type Quantity, quantity } from './quantity.js';

const UNITS: ReadonlyMap<string, number> = new Map([
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['m', 60_000],
  ['s', 1000],
  ['ms', 1],
]);
/** A capital M is left out, since it may mean months. */
const SPELLINGS: Readonly<Record<string, RegExp>> = {
  d: /^(?:d|days?)$/i,
  h: /^(?:h|hrs?|hours?)$/i,
  m: /^min(?:ute)?s?$/i,
  s: /^(?:s|sec(?:ond)?s?)$/i,
  ms: /^(?:ms|msecs?|millis|milliseconds?)$/i,
};

/** One of the units, and then any of the smaller ones. */
function pattern(): string {
  const terms = [...UNITS.keys()].map((unit) => NUMBER + unit);
  return terms.map((first, i) => [first, ...terms.slice(i + 1).map((term) => `( ?${term})?`)].join('')).join('|');
}

function write(milliseconds: number): string {
  let [text, rest] = ['', milliseconds];
  for (const [unit, size] of UNITS) {
    if (rest >= size) text += `${(rest - (rest % size)) / size}${unit}`;
    rest %= size;
  }
  return text;
}

/** A schema that reads `250ms` or `1h30m` as milliseconds. The units are `d`, `h`, `m`, `s` and `ms`, and only 0 needs none. */
export function duration(): Quantity {
  return quantity({
    must: 'a duration such as 250ms, 30s or 1h30m',
    counts: 'milliseconds',
    units: UNITS,
    pattern: pattern(),
    usual: ['s', 'ms'],
    meantBy: (word) => Object.keys(SPELLINGS).filter((unit) => SPELLINGS[unit]?.test(word)),
    write,
  });
}
