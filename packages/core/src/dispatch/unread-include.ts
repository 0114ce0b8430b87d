// Recognises an include element that has come to the rules, instead of what it stands for.
import type { ReadOptions } from '../reading/readers/xml-reader.js';
import { localNameOf } from '../text/names.js';
import type { OpenElement } from './open-element.js';

export const XINCLUDE: string = 'http://www.w3.org/2001/XInclude';

/** The namespace of an element, also where the digester is not namespace aware. */
function namespaceOf(element: OpenElement, declaration: string): string {
  if (element.namespace !== '') return element.namespace;
  for (let at: OpenElement | undefined = element; at; at = at.parent) {
    const index = at.attributes.indexOf(declaration);
    if (index >= 0) return at.attributes.pairs[index * 2 + 1] as string;
  }
  return '';
}

/** What to do about an unknown element, if it is meant for XInclude. */
export function helpForInclude(element: OpenElement, { includes }: ReadOptions): string | undefined {
  const { name } = element;
  if (localNameOf(name) !== 'include') return undefined;
  const declaration = name === 'include' ? 'xmlns' : `xmlns:${name.slice(0, name.indexOf(':'))}`;
  const namespace = namespaceOf(element, declaration);
  if (name !== 'xi:include' && !/^https?:\/\/www\.w3\.org\/\d+\/XInclude\/?$/i.test(namespace)) return undefined;
  const declare = `declare ${name === 'include' ? 'its namespace as xmlns' : declaration}="${XINCLUDE}" in this file`;
  if (includes) return `for XInclude, ${declare}`;
  const off = 'XInclude is off: set the includes option, or setXIncludeAware, to the folder that may be read';
  return namespace === XINCLUDE ? off : `${off}, and ${declare}`;
}
