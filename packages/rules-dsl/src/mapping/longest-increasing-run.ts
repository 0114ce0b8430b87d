/** The indices of a longest rising run, not necessarily adjacent, among the numbers that are there. Those items need not move. */
export function longestRise(numbers: readonly (number | undefined)[]): number[] {
  const ends: number[] = [];
  const before = new Map<number, number | undefined>();
  for (const [i, number] of numbers.entries()) {
    if (number === undefined) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((numbers[ends[middle] as number] as number) < number) low = middle + 1;
      else high = middle;
    }
    before.set(i, ends[low - 1]);
    ends[low] = i;
  }
  const run: number[] = [];
  for (let i = ends.at(-1); i !== undefined; i = before.get(i)) run.push(i);
  return run.reverse();
}
