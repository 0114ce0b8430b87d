// xsi:nil, which says that an element stands for `null`.
import type { OpenElement, Run } from '../core.js';
import { XSI } from '../document/namespaces.js';
import { fieldsAt, type Mapping } from './mapping.js';

/** Without the option `namespaces` nothing has resolved a prefix, and `xsi` needs no declaration. */
function isXsi(element: OpenElement, index: number): boolean {
  const { namespaces } = element.attributes;
  if (namespaces) return namespaces[index] === XSI;
  const prefix = element.attributes.nameAt(index).slice(0, -':nil'.length);
  for (let at: OpenElement | undefined = element; at; at = at.parent) {
    const declared = at.attributes.indexOf(`xmlns:${prefix}`);
    if (declared >= 0) return at.attributes.pairs[declared * 2 + 1] === XSI;
  }
  return prefix === 'xsi';
}

/** Whether an object has a field for `xsi:nil`, or one for its text that can be `null`. It then keeps its attributes. */
export function hasFieldForNil(mapping: Mapping): boolean {
  return (
    mapping.makes === 'object' &&
    (fieldsAt(mapping, 'text', undefined).some(({ schema }) => schema?.isNullable) ||
      fieldsAt(mapping, 'attribute', undefined).some(({ name, schema }) => name === 'xsi:nil' && schema))
  );
}

/** The attribute that makes an element nil, if it is. */
export function nilOf({ element, run }: { readonly element: OpenElement; readonly run: Run }): string | undefined {
  const { attributes } = element;
  for (let i = 0; i < attributes.length; i++) {
    const attribute = attributes.nameAt(i);
    if (!attribute.endsWith(':nil') || !isXsi(element, i)) continue;
    const isFirstLook = !attributes.wasRead(i);
    const text = attributes.valueAt(i);
    if (text === undefined || /^\s*(?:false|0)\s*$/.test(text)) return undefined;
    if (/^\s*(?:true|1)\s*$/.test(text)) return attribute;
    if (isFirstLook) run.invalid(element, attribute, text, 'true or false');
  }
  return undefined;
}
