import type { Scanner } from './scanner.js';

/** Checks what follows `<!ELEMENT`. Only a validator has a use for the content model. */
export function readElementDeclaration(scanner: Scanner): void {
  scanner.expectSpace();
  scanner.expectName('element');
  scanner.expectSpace();
  if (scanner.take('EMPTY') || scanner.take('ANY')) return;
  if (!scanner.take('(')) throw scanner.expected('EMPTY, ANY or "("');
  scanner.takeSpace();
  if (scanner.take('#PCDATA')) readMixed(scanner);
  else readChildren(scanner);
}

function readMixed(scanner: Scanner): void {
  let named = false;
  for (scanner.takeSpace(); scanner.take('|'); scanner.takeSpace()) {
    scanner.takeSpace();
    scanner.expectName('element');
    named = true;
  }
  scanner.expect(')');
  if (!scanner.take('*') && named) throw scanner.expected('"*"');
}

/** Not recursive, so that no nesting overflows the stack. */
function readChildren(scanner: Scanner): void {
  /** For each open group, its separator once that is known. */
  const groups: (string | undefined)[] = [undefined];
  for (;;) {
    for (scanner.takeSpace(); scanner.take('('); scanner.takeSpace()) groups.push(undefined);
    scanner.expectName('element');
    scanner.match(/[?*+]/y);
    for (scanner.takeSpace(); scanner.take(')'); scanner.takeSpace()) {
      groups.pop();
      scanner.match(/[?*+]/y);
      if (groups.length === 0) return;
    }
    const known = groups.at(-1);
    const separator = (known ? [known] : ['|', ',']).find((candidate) => scanner.take(candidate));
    if (!separator) throw scanner.expected(known ? `"${known}" or ")"` : '"|", "," or ")"');
    groups[groups.length - 1] = separator;
  }
}
