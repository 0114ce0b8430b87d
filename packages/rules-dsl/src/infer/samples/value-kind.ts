// The type of a single value, from its texts and its names.
import type { ValueKind } from '../description.js';
import { isIdName, isLabelName } from './names.js';

function isNumber(text: string): boolean {
  const number = Number(text);
  return String(number) === text && !text.includes('e') && Math.abs(number) <= Number.MAX_SAFE_INTEGER;
}

/** Such as 1, 2, 3: ids that only number their elements. */
function areCounted(texts: readonly string[]): boolean {
  return (
    texts.length > 1 &&
    /^[01]$/.test(texts[0] as string) &&
    texts.every((text, i) => text === `${Number(texts[0]) + i}`)
  );
}

/** The narrowest type that gives each text back as it is. A version, an id or a secret that is all digits is still a text. */
export function valueKindOf(
  texts: readonly string[],
  names: readonly string[],
  isSecretName: (name: string) => boolean,
): ValueKind {
  if (texts.length === 0) return 'string';
  if (texts.every((text) => text === 'true' || text === 'false')) return 'boolean';
  const isLabel = (name: string): boolean =>
    isSecretName(name) || isLabelName(name) || (isIdName(name) && !areCounted(texts));
  if (!texts.every(isNumber) || [...new Set(names)].some(isLabel)) return 'string';
  return texts.some((text) => text.includes('.')) ? 'number' : 'int';
}
