// Follows a path through a loaded graph, as `explain` shows it.
import { type Member, suggest } from '../core.js';
import { firstName, firstStep, PathError, pathTo, quoted } from '../output/path.js';
import { indexFor } from './items.js';

/** A single value as a text. */
export const textOfValue = (value: unknown): string => (value instanceof Date ? value.toJSON() : String(value));

function plainOf(member: Member): unknown {
  if (member.isLeaf) return member.value;
  const entries = member.members().map((each) => [each.name, plainOf(each)] as const);
  return isList(member) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}

const isList = ({ value }: Member): boolean => Array.isArray(value) || value instanceof Set;

function textOf(item: unknown, field: string): string | undefined {
  const own = item as Member;
  const member = field === '.' ? own : own.isLeaf ? undefined : own.members().find(({ name }) => name === field);
  return member?.isLeaf ? textOfValue(member.value) : undefined;
}

/** The value at a path, as plain data and masked as `top` is. Throws a `PathError` if there is none. */
export function getInGraph(top: Member, wanted: string): unknown {
  let [member, rest, path] = [top, wanted === '.' ? '' : wanted, ''];
  while (rest !== '') {
    if (member.isLeaf) throw new PathError(`${quoted(path)} has nothing within it`);
    const members = member.members();
    let next: Member | undefined;
    if (isList(member)) {
      const [step, after] = firstStep(rest);
      [next, rest] = [members[indexFor(step, members, path, textOf, false)], after];
    } else {
      const names = members.map(({ name }) => String(name));
      const [name, after] = firstName(rest, names, false);
      [next, rest] = [members[names.indexOf(name)], after];
      if (!next)
        throw new PathError(
          `there is no ${quoted(pathTo(path, name))}: ${suggest(name, names) ?? 'it has no members'}`,
        );
    }
    member = next as Member;
    path = pathTo(path, member.name);
  }
  return plainOf(member);
}
