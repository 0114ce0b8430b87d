import { escapeXml, NAME_CHARACTERS } from '../../text/characters.js';
import type { Entities } from '../entities.js';
import { type AttributeDeclaration, collapseSpaces } from './dtd.js';
import type { Scanner } from './scanner.js';

const TYPE: RegExp = /CDATA|IDREFS|IDREF|ID|ENTITY|ENTITIES|NMTOKENS|NMTOKEN/y;
const TOKEN: RegExp = new RegExp(`[${NAME_CHARACTERS}]+`, 'uy');

/** Reads what follows `<!ATTLIST` into the DTD. The first declaration of an attribute is the one that holds. */
export function readAttributeList(scanner: Scanner, entities: Entities): void {
  const { dtd } = entities;
  scanner.expectSpace();
  const element = scanner.expectName('element');
  const declared = dtd.attributes.get(element) ?? new Map<string, AttributeDeclaration>();
  while (scanner.takeSpace() && !scanner.sees('>')) {
    const start = scanner.at;
    const name = scanner.expectName('attribute');
    scanner.expectSpace();
    const tokenized = readType(scanner) !== 'CDATA';
    scanner.expectSpace();
    const hasValue = !scanner.match(/#REQUIRED|#IMPLIED/y);
    if (hasValue && scanner.take('#FIXED')) scanner.expectSpace();
    const head = scanner.parsedText.text.slice(start, scanner.at);
    const value = hasValue ? entities.attributeValue(scanner.parsedText, ...scanner.expectQuoted()) : undefined;
    if (declared.has(name)) continue;
    const fallback = value !== undefined && tokenized ? collapseSpaces(value) : value;
    dtd.attributes.set(element, declared.set(name, { tokenized, fallback }));
    dtd.declarations.push(`<!ATTLIST ${element} ${head}${fallback === undefined ? '' : `"${escapeXml(fallback)}"`}>`);
  }
}

function readType(scanner: Scanner): string | undefined {
  const keyword = scanner.match(TYPE);
  if (keyword) return keyword;
  const isNotation = scanner.take('NOTATION');
  if (isNotation) scanner.expectSpace();
  if (!scanner.take('(')) throw scanner.expected('an attribute type such as CDATA, or "("');
  do {
    scanner.takeSpace();
    if (isNotation) scanner.expectName('notation');
    else if (!scanner.match(TOKEN)) throw scanner.expected('a name');
    scanner.takeSpace();
  } while (scanner.take('|'));
  scanner.expect(')');
  return undefined;
}
