// The two halves of a pair, as in `name="password" value="…"`.
import { Code } from '../text/char-codes.js';
import { editDistance } from '../text/suggest.js';

/** How far the other half of a pair of elements is looked for. */
const REACH: number = 1000;
/** How many elements may stand between a name and its value. */
export const MOST_BETWEEN: number = 4;
/** A longer text is not the name of a pair. */
export const LONGEST_NAME: number = 200;
const NAMING: string = '(?<!display[-_.]?)(?:name|key)';
const NAMES_SIBLING: RegExp = new RegExp(`${NAMING}$`, 'i');
const NAME: string = `[\\w.:-]*${NAMING}>`;
const NAME_TEXT: string = `<${NAME}([^<]{1,${LONGEST_NAME}})`;
/** A comment, an empty element, or one with only text that is no name. */
const SIBLING: string = `\\s*(?:<!--[^<]*-->|<[\\w.:-][^<>]*/>|<(?!${NAME})[\\w.:-]+(?: [^<>]*)?>(?:[^<]*|<!\\[CDATA\\[[^\\]]*\\]\\]>)</[^<>]*>)`;
const NAME_HERE: RegExp = new RegExp(`${NAME_TEXT}</${NAME}\\s*`, 'iy');
const NAME_BEFORE: RegExp = new RegExp(`${NAME_TEXT}</${NAME}(?:${SIBLING}){0,${MOST_BETWEEN}}\\s*$`, 'i');
const NAME_AFTER: RegExp = new RegExp(`^(?:${SIBLING}){1,${MOST_BETWEEN}}\\s*${NAME_TEXT}<`, 'i');
const VALUE_AFTER_KEY: RegExp =
  /<[^<>]*>[^<]*<\/[^<>]*>\s*<(?:[\w.:-]*value|string|integer|real|true|false|date|data|dict|array)\b/iy;

/** Whether an element of this name may name a sibling. */
export const namesSibling = (name: string): boolean => NAMES_SIBLING.test(name);

/** Whether an attribute or an element is the value half of a pair. */
export function isValueHalf(name: string): boolean {
  if (/^(?:v|val|default|content)$|value$/i.test(name)) return true;
  return /^v.{2,6}$/i.test(name) ? editDistance(name.toLowerCase(), 'value', 2) <= 2 : /^.?alue$/i.test(name);
}

/** Whether an attribute or an element, with this text, could be the name half. */
export function isNameHalf(name: string, text: string): boolean {
  return (
    (/^(?:id|[kn]|prop|property|param|var|variable|env|header|setting|option|field)$|(?<!class)name$|key$/i.test(
      name,
    ) ||
      editDistance(name, 'name', 1) <= 1) &&
    /^[\w .:/-]{1,100}$/.test(text)
  );
}

function followsKey(text: string, offset: number): boolean {
  let at = offset - 1;
  while (at > 0 && text.charCodeAt(at) <= Code.Space) at--;
  return text.endsWith('</key>', at + 1);
}

/** The usual case, which needs no search. */
function nameJustBefore(text: string, offset: number): string | undefined {
  NAME_HERE.lastIndex = Math.max(0, text.lastIndexOf('<', text.lastIndexOf('<', offset - 1) - 1));
  const name = NAME_HERE.exec(text)?.[1];
  return NAME_HERE.lastIndex === offset ? name : undefined;
}

/** The text of the sibling that names the element at an offset: `<name>` beside a `<value>`, or a `<key>` before anything. */
export function siblingName(text: string, offset: number, isValue: boolean): string | undefined {
  if (!isValue && !followsKey(text, offset)) return undefined;
  const before = nameJustBefore(text, offset) ?? NAME_BEFORE.exec(text.slice(Math.max(0, offset - REACH), offset))?.[1];
  return (before ?? (isValue ? NAME_AFTER.exec(text.slice(offset, offset + REACH))?.[1] : undefined))?.trim();
}

/** Whether the `<key>` at an offset has a value beside it. */
export function hasValueSibling(text: string, offset: number): boolean {
  VALUE_AFTER_KEY.lastIndex = offset;
  return VALUE_AFTER_KEY.test(text) || /<\/[\w.:-]*value>\s*$/i.test(text.slice(Math.max(0, offset - 200), offset));
}
