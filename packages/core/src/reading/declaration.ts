import { Scanner } from './dtd/scanner.js';
import type { ParsedText } from './parsed-text.js';

const EXAMPLE: string = 'write <?xml version="1.0" encoding="UTF-8"?>';

/** Reads the `<?xml …?>` that a document or an included file may start with. Gives the offset after it. */
export function readDeclaration(parsedText: ParsedText, kind: 'document' | 'included'): number {
  if (!/^<\?xml[ \t\n]/.test(parsedText.text)) return 0;
  const scanner = new Scanner(parsedText, '<?xml'.length);
  let spaced = scanner.takeSpace();

  const part = (name: string, form: RegExp, required: boolean): void => {
    if (!spaced || !scanner.take(name)) {
      if (required) throw parsedText.malformed(scanner.at, `the XML declaration lacks its ${name} here`, EXAMPLE);
      return;
    }
    scanner.takeSpace();
    scanner.expect('=');
    scanner.takeSpace();
    const start = scanner.at;
    if (!scanner.seesQuote())
      throw parsedText.malformed(start, `the ${name} must be in straight quotes, not curly ones or none`, EXAMPLE);
    if (!form.test(scanner.expectLiteral())) throw parsedText.malformed(start, `this is not a valid ${name}`, EXAMPLE);
    spaced = scanner.takeSpace();
  };
  part('version', /^1\.\d+$/, kind === 'document');
  // The spec demands the encoding in an included file, but people copy the document's declaration, and Java reads that.
  part('encoding', /^[A-Za-z][\w.-]*$/, false);
  if (kind === 'document') part('standalone', /^(?:yes|no)$/, false);
  if (!scanner.take('?>'))
    throw parsedText.malformed(scanner.at, 'expected "?>", the end of the XML declaration', EXAMPLE);
  return scanner.at;
}
