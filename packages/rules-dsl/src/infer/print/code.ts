// The text of a module: quoting and layout.

const WIDTH: number = 110;

/** A string literal in which nothing can be taken for code. */
export function quoted(text: string): string {
  const escaped = text.replace(/[^ -~\p{L}\p{N}]|['\\<]/gu, (each) => `\\u{${each.codePointAt(0)?.toString(16)}}`);
  return `'${escaped}'`;
}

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
