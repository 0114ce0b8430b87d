// The text of a module: quoting and layout.

const WIDTH: number = 110;
const ESCAPES: Readonly<Record<string, string>> = { "'": "\\'", '\\': '\\\\', '\n': '\\n' };

/** A string literal in which nothing can be taken for code. */
export function quoted(text: string): string {
  const escaped = text.replace(
    /[^ -~\p{L}\p{N}\p{P}\p{S}]|['\\]|<(?=\/script|!--)/giu,
    (each) => ESCAPES[each] ?? `\\u{${each.codePointAt(0)?.toString(16)}}`,
  );
  return `'${escaped}'`;
}

/** A comment that no text can end, or make a directive of. */
export const comment = (text: string): string =>
  `// Note: ${text.replace(/[^ -~\p{L}\p{N}]|@(?=ts-)|<(?=\/script|!--)/giu, ' ')}\n`;

/** A key of an object literal. Unless it is computed, `__proto__` sets the prototype. */
export function keyOf(name: string): string {
  if (name === '__proto__') return `[${quoted(name)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quoted(name);
}

/** Items between brackets: on one line if they fit, else one on each. */
export function listed(open: string, items: readonly string[], close: string, end: string = ','): string {
  const space = open.endsWith('{') && items.length > 0 ? ' ' : '';
  const line = `${open}${space}${items.join(`${end} `)}${space}${close}`;
  if (line.length <= WIDTH - 24 && !line.includes('\n')) return line;
  return `${open}\n${items.map((item) => `  ${item.replaceAll('\n', '\n  ')}${end}\n`).join('')}${close}`;
}

/** A schema and the methods that are called on it: on one line if they fit, else one on each. */
export function chained(schema: string, calls: readonly string[]): string {
  const line = schema + calls.join('');
  const fits = line.length <= WIDTH - 10 || schema.includes('\n') || calls.length < 2;
  return fits ? line : [schema, ...calls.map((call) => call.replaceAll('\n', '\n  '))].join('\n  ');
}

/** Plain data. */
export function literalOf(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return listed('[', value.map(literalOf), ']');
  const members = Object.entries(value ?? {}).filter(([, each]) => each !== undefined);
  return listed(
    '{',
    members.map(([key, each]) => `${keyOf(key)}: ${literalOf(each)}`),
    '}',
  );
}
