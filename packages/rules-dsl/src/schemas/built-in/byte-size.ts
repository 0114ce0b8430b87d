import { NUMBER, type Quantity, quantity } from './quantity.js';

/** Of two units of one size, the first is written. */
const UNITS: ReadonlyMap<string, number> = new Map([
  ['B', 1],
  ['kB', 1e3],
  ['KB', 1e3],
  ['MB', 1e6],
  ['GB', 1e9],
  ['TB', 1e12],
  ['PB', 1e15],
  ['KiB', 2 ** 10],
  ['MiB', 2 ** 20],
  ['GiB', 2 ** 30],
  ['TiB', 2 ** 40],
  ['PiB', 2 ** 50],
]);

function meantBy(word: string): string[] {
  if (/^(?:b|bytes?)$/i.test(word)) return ['B'];
  const [, letter, binary] = /^([KMGTP])(I?)B?$/.exec(word.toUpperCase()) ?? [];
  if (!letter) return [];
  // Programs differ in which of the two they mean by "10m" or "10mb".
  return binary ? [`${letter}iB`] : [`${letter}B`, `${letter}iB`];
}

/** In the largest unit that leaves no fraction. */
function write(bytes: number): string {
  const [unit, size] = [...UNITS].reduce((best, each) => (bytes % each[1] === 0 && each[1] > best[1] ? each : best));
  return `${bytes / size}${unit}`;
}

/** A schema that reads `10MB` (powers of 1000) or `10MiB` (powers of 1024) as bytes. Only 0 needs no unit. */
export function byteSize(): Quantity {
  return quantity({
    must: 'a size such as 512B, 10MB or 10MiB',
    counts: 'bytes',
    units: UNITS,
    pattern: `${NUMBER}(${[...UNITS.keys()].join('|')})`,
    usual: ['B', 'MB'],
    meantBy,
    write,
  });
}
