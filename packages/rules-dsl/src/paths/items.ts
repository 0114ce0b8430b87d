// Picks an item of a list in a graph, by a step of a path.
import { suggest } from '../core.js';
import { offered, PathError, pathTo, quoted, type Step } from '../output/path.js';

/** The text of an item's field, or with `.` of the item, if that is a single value. */
export type TextOf = (item: unknown, field: string) => string | undefined;

/** The index that a step means. With `mayAdd`, that may be the one after the last. */
export function indexFor(step: Step, items: readonly unknown[], path: string, textOf: TextOf, mayAdd: boolean): number {
  if (step.kind === 'name')
    throw new PathError(`${quoted(path)} is a list: name an item, as in ${path}[0] or ${path}[name=…]`);
  if (step.kind === 'where') {
    const field = step.field.replace(/^@/, '');
    const fitting = [...items.keys()].filter((i) => textOf(items[i], field) === step.value);
    if (fitting.length === 1) return fitting[0] as number;
    if (fitting.length > 1)
      throw new PathError(
        `${fitting.length} items of ${quoted(path)} have that ${field}:${offered(fitting, (i) => pathTo(path, i))}`,
      );
    const help = suggest(
      step.value,
      items.flatMap((item) => textOf(item, field) ?? []),
    );
    throw new PathError(
      `no item of ${quoted(path)} has that ${field === '.' ? 'value' : field}${help ? `: ${help}` : ''}`,
    );
  }
  const index = step.kind === 'append' ? items.length : step.index + (step.index < 0 ? items.length : 0);
  if (index >= 0 && index < items.length + (mayAdd ? 1 : 0)) return index;
  const next = mayAdd ? `, and the next is ${pathTo(path, items.length)}` : '';
  throw new PathError(
    `there is no ${step.kind === 'append' ? `${path}[+]` : pathTo(path, step.index)}: the list has ${items.length}${next}`,
  );
}
