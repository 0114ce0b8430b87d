// The language of paths, as in `dependencies.dependency[artifactId=junit].version`.

/** A path that is not well written, or fits nothing, or more than one thing. */
export class PathError extends Error {}

export type Step =
  | { readonly kind: 'name'; readonly name: string; readonly isAttribute: boolean; readonly isQuoted: boolean }
  | { readonly kind: 'index'; readonly index: number }
  /** The field `.` is the item itself. */
  | { readonly kind: 'where'; readonly field: string; readonly value: string }
  | { readonly kind: 'append' };

const QUOTED: string = String.raw`"(?:[^"\\]|\\.)*"|'[^']*'`;
const NAME: RegExp = new RegExp(String.raw`^(@?)(?:\[(${QUOTED})\]|([^.[=]+)(?![^.[]))`);
const ITEM: RegExp = new RegExp(String.raw`^\[(?:(\+)|(-?\d+)|(@?)(${QUOTED}|[^\]="']+)=(${QUOTED}|[^\]]*))\]`);
const UP_TO_VALUE: RegExp = new RegExp(String.raw`^(?:\[(?:${QUOTED}|[^\]"'])*\]|\[[^\]]*\]|[^=[])*=`);

function unquoted(text: string): string {
  if (!new RegExp(`^(?:${QUOTED})$`).test(text)) return text;
  try {
    return text.startsWith('"') ? JSON.parse(text) : text.slice(1, -1);
  } catch {
    throw new PathError('within "…" in a path, a backslash is written \\\\');
  }
}

/** The first step of a path, and the rest. */
export function firstStep(path: string): [step: Step, rest: string] {
  const restAfter = ({ 0: all }: RegExpExecArray): string => path.slice(all.length).replace(/^\.(?=.)/s, '');
  const name = NAME.exec(path);
  const item = name ? null : ITEM.exec(path);
  if (name)
    return [
      {
        kind: 'name',
        name: name[3] ?? unquoted(name[2] as string),
        isAttribute: name[1] === '@',
        isQuoted: name[3] === undefined,
      },
      restAfter(name),
    ];
  // It is not quoted, since a value that was meant to follow may be a secret.
  if (!item) throw new PathError('a step of a path is name, @name, ["odd.name"], [0], [-1], [field=value] or [+]');
  const [, plus, index, at, field = '', value = ''] = item;
  const step: Step = plus
    ? { kind: 'append' }
    : index === undefined
      ? { kind: 'where', field: at + unquoted(field), value: unquoted(value) }
      : { kind: 'index', index: Number(index) };
  return [step, restAfter(item)];
}

/** `.` is the whole document. */
export function stepsOf(path: string): Step[] {
  const steps: Step[] = [];
  for (let rest = path === '.' ? '' : path; rest !== ''; ) {
    const [step, after] = firstStep(rest);
    steps.push(step);
    rest = after;
  }
  return steps;
}

/** Like `firstStep`, among the names that an object has. A name with dots needs no brackets there: the longest wins. */
export function firstName(path: string, known: readonly string[], takesAll: boolean): [name: string, rest: string] {
  const fits = (name: string): boolean =>
    name !== '' && path.startsWith(name) && /^(?:$|[.[])/.test(path.slice(name.length));
  const [longest] = /^\[["']/.test(path) ? [] : known.filter(fits).sort((a, b) => b.length - a.length);
  const whole = longest ?? (takesAll && !/^@?\[/.test(path) ? path : undefined);
  if (whole !== undefined) return [whole, path.slice(whole.length).replace(/^\./, '')];
  const [step, rest] = firstStep(path);
  if (step.kind !== 'name') throw new PathError('only a list has items: name a field or a key, as in db.pool');
  return [step.name, rest];
}

/** The path and the value of `path=value`. An equals sign within brackets belongs to the path. */
export function splitSetting(setting: string): [path: string, value: string] | undefined {
  const end = (UP_TO_VALUE.exec(setting)?.[0].length ?? setting.indexOf('=') + 1) - 1;
  const isInBrackets = /\[[^\]]*$/.test(setting.slice(0, end)) && setting.includes(']', end);
  return end < 0 || isInBrackets ? undefined : [setting.slice(0, end), setting.slice(end + 1)];
}

/** A path with one more key. */
export function pathTo(path: string, key: string | number): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  if (/^$|^@|[.[\]="'\s]/.test(key)) return `${path}[${JSON.stringify(key)}]`;
  return path === '' ? key : `${path}.${key}`;
}

/** A path with a step that picks an item by one of its values. */
export function pathWhere(path: string, field: string, value: string): string {
  const written = (text: string): string => (/^$|[[\]="']/.test(text) ? JSON.stringify(text) : text);
  return `${path}[${written(field)}=${written(value)}]`;
}

const MOST_OFFERED: number = 12;

/** A path for a message. One that has double quotes of its own gets single ones, as a shell needs them. */
export const quoted = (path: string): string => (path.includes('"') ? `'${path}'` : `"${path}"`);

/** The paths of the first of some things for a message, each on a line. */
export function offered<T>(all: readonly T[], pathOf: (each: T) => string): string {
  const more = all.length > MOST_OFFERED ? [`and ${all.length - MOST_OFFERED} more`] : [];
  return [...all.slice(0, MOST_OFFERED).map(pathOf), ...more].map((each) => `\n  ${each}`).join('');
}
