// Compares two lists of marks in which a mark may repeat.

/** For each mark, whether it is left over once each of the others has taken one like it. */
export function surplusOf(marks: readonly string[], others: readonly string[]): boolean[] {
  const counts = new Map<string, number>();
  for (const mark of others) counts.set(mark, (counts.get(mark) ?? 0) + 1);
  return marks.map((mark) => {
    const left = counts.get(mark) ?? 0;
    counts.set(mark, left - 1);
    return left <= 0;
  });
}
