import { Member, printable } from '../core.js';
import { pathTo } from './path.js';

/** One value of a graph, and where it came from. Without a position it is a default. */
export interface Explained {
  readonly path: string;
  readonly value: unknown;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly variables?: readonly string[];
  /** What earlier layers gave in its place. */
  readonly overrides?: Member['overridden'];
}

const MOST_OVERRIDDEN: number = 3;

/** JSON, with a bigint as a string. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(
    value ?? null,
    (_key, each: unknown) => (typeof each === 'bigint' ? String(each) : each),
    indent,
  );
}

/** Each single value of a graph, with its origin. */
export function explain(graph: unknown, showSecrets: boolean, members: typeof Member = Member): Explained[] {
  const all: Explained[] = [];
  const visit = (holder: Member, path: string): void => {
    for (const member of holder.members()) {
      const { name: key, value } = member;
      const inner = pathTo(path, key);
      const overrides = member.isLeaf ? member.overridden : [];
      if (member.isLeaf) all.push({ path: inner, value, ...member.source, ...(overrides.length > 0 && { overrides }) });
      else visit(member, inner);
    }
  };
  const top = members.top(graph, showSecrets);
  if (top.isLeaf) return [{ path: '', value: graph }];
  visit(top, '');
  return all;
}

/** One line for each value. `environment` has the names of the variables that were a layer, which have no lines. */
export function formatExplained(values: readonly Explained[], environment: ReadonlySet<string> = new Set()): string {
  const placeOf = ({ file = '', line, column }: Omit<Explained, 'path' | 'value'>): string =>
    environment.has(file) ? file : `${file}:${line}:${column}`;
  const lines = values.map(({ path, value }) => printable(`${path} = ${toJson(value)}`));
  const width = lines.reduce((most, line) => (line.length > 60 ? most : Math.max(most, line.length)), 0);
  return values
    .map((explained, i) => {
      const { file, variables, overrides = [] } = explained;
      const earlier = overrides
        .slice(-MOST_OVERRIDDEN)
        .map((each) => `${each.text === undefined ? '' : `${toJson(each.text)} at `}${placeOf(each)}`);
      const more = overrides.length > MOST_OVERRIDDEN ? ` and ${overrides.length - MOST_OVERRIDDEN} more` : '';
      const over = earlier.length > 0 ? `, overrides ${earlier.reverse().join(', ')}${more}` : '';
      const from = variables ? ` from ${variables.map((name) => `\${${name}}`).join(', ')}` : '';
      return `${lines[i]?.padEnd(width)}  ${file === undefined ? 'default' : printable(`${placeOf(explained)}${from}${over}`)}`;
    })
    .join('\n');
}
