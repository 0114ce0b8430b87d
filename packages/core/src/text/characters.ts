// The character classes of XML 1.0, fifth edition.

const NAME_START: string =
  ':A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
/** The inside of a character class for whatever a name may hold. */
export const NAME_CHARACTERS: string = `\\u0300-\\u036F${NAME_START}.0-9\\u00B7\\u203F\\u2040\\-`;
/** The source of a regular expression for a name. It needs the `u` flag. */
export const NAME: string = `[${NAME_START}][${NAME_CHARACTERS}]*`;

const NAME_HERE: RegExp = new RegExp(NAME, 'uy');
/** A stretch of what XML allows. The common range stands alone, which halves the time, and the count bounds the engine's stack. */
const LEGAL: RegExp = /(?:[ -\ud7ff]+|[\t\n\r\ue000-\ufffd]|[\ud800-\udbff][\udc00-\udfff]){1,1000}/y;

/** The five entities that need no declaration. */
export const PREDEFINED: ReadonlyMap<string, string> = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

/** The name that starts at an offset, or `''`. */
export function nameAt(text: string, offset: number): string {
  NAME_HERE.lastIndex = offset;
  return NAME_HERE.exec(text)?.[0] ?? '';
}

/** Whether a text is an XML name. */
export function isName(text: string): boolean {
  NAME_HERE.lastIndex = 0;
  return NAME_HERE.test(text) && NAME_HERE.lastIndex === text.length;
}

/** Whether a text is a name without a colon, which Namespaces in XML calls an NCName. */
export function isLocalName(text: string): boolean {
  return !text.includes(':') && isName(text);
}

/** Whether a text is `name` or `prefix:name`, which Namespaces in XML calls a QName. */
export function isQualifiedName(text: string): boolean {
  const colon = text.indexOf(':');
  return isLocalName(text.slice(colon + 1)) && (colon < 0 || isLocalName(text.slice(0, colon)));
}

/** Whether a character code is XML's white space. */
export function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13;
}

/** The first offset from `offset` on that holds no white space. */
export function skipSpace(text: string, offset: number): number {
  let at = offset;
  while (at < text.length && isSpace(text.charCodeAt(at))) at++;
  return at;
}

/** Trims XML's white space, and not a no-break space as `trim` would. */
export function trimSpace(text: string): string {
  const start = skipSpace(text, 0);
  let end = text.length;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Turns CRLF and CR into LF, which leaves every line and column as it was. */
export function normaliseLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The offset of the first character that XML forbids, or -1. */
export function firstIllegal(text: string, from: number = 0): number {
  for (let at = from; at < text.length; at = LEGAL.lastIndex) {
    LEGAL.lastIndex = at;
    if (!LEGAL.test(text)) return at;
  }
  return -1;
}

/** The character of a reference's `#10` or `#xA`, unless XML forbids it. */
export function characterOf(reference: string): string | undefined {
  const code = reference[1] === 'x' ? Number.parseInt(reference.slice(2), 16) : Number(reference.slice(1));
  if (!(code <= 0x10ffff)) return undefined;
  const character = String.fromCodePoint(code);
  return firstIllegal(character) < 0 ? character : undefined;
}

/** Replaces character references and the predefined entities, and leaves the rest. */
export function decodeSimpleReferences(text: string): string {
  return text.replace(
    /&(#?\w+);/g,
    (all, name: string) => (name[0] === '#' ? characterOf(name) : PREDEFINED.get(name)) ?? all,
  );
}

/** Text as it must be written in an attribute or an element. It comes out as one line. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
