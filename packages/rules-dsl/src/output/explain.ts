import { attributePlace, type Origin, originOf, type Place, placeOf, positionOf, printable } from '../core.js';
import { type Context, isLeaf, type Member, membersOf, startOfWalk } from './members.js';

/** One value of a graph, and where it came from. Without a position it is a default. */
export interface Explained {
  readonly path: string;
  readonly value: unknown;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly variables?: readonly string[];
}

/** JSON, with a bigint as a string. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(
    value ?? null,
    (_key, each: unknown) => (typeof each === 'bigint' ? String(each) : each),
    indent,
  );
}

/** Each single value of a graph, with its origin. */
export function explain(graph: unknown, showSecrets: boolean): Explained[] {
  const all: Explained[] = [];
  const visit = (object: object, path: string, context: Context, from: Omit<Explained, 'path' | 'value'>): void => {
    const own = originOf(object);
    context.above.add(object);
    for (const member of membersOf(object, context)) {
      const { key, value, noted } = member;
      const at = placeOfMember(member, own);
      const origin = at
        ? { ...positionOf(at), ...(noted?.variables?.length && { variables: noted.variables }) }
        : own
          ? {}
          : from;
      const inner = typeof key === 'number' ? `${path}[${key}]` : path === '' ? key : `${path}.${key}`;
      if (isLeaf(value)) all.push({ path: inner, value, ...origin });
      else visit(value as object, inner, member.context, origin);
    }
    context.above.delete(object);
  };
  if (isLeaf(graph)) return [{ path: '', value: graph }];
  visit(graph as object, '', startOfWalk(graph, showSecrets), {});
  return all;
}

function placeOfMember({ key, value, noted, context }: Member, own: Origin | undefined): Place | undefined {
  if (noted && (isLeaf(value) || noted.value === value)) return placeOf(noted);
  const origin = own ?? context.origin;
  const name = String(key);
  return origin && origin.source.attributeOffset(origin.offset, name) !== undefined
    ? attributePlace(origin, name)
    : undefined;
}

/** One line for each value. */
export function formatExplained(values: readonly Explained[]): string {
  const lines = values.map(({ path, value }) => printable(`${path} = ${toJson(value)}`));
  const width = lines.reduce((most, line) => (line.length > 60 ? most : Math.max(most, line.length)), 0);
  return values
    .map(({ file, line, column, variables }, i) => {
      const from = variables ? ` from ${variables.map((name) => `\${${name}}`).join(', ')}` : '';
      return `${lines[i]?.padEnd(width)}  ${file === undefined ? 'default' : printable(`${file}:${line}:${column}${from}`)}`;
    })
    .join('\n');
}
