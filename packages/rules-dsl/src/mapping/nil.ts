// xsi:nil, which says that an element stands for `null`.
import type { OpenElement, Run } from '../core.js';
import { XSI } from '../document/namespaces.js';
import { type Field, fieldsAt, type Mapping } from './mapping.js';

/** Whether an attribute is `xsi:nil`. Without the option `namespaces` nothing has resolved a prefix, and `xsi` needs no declaration. */
export function isNilAttribute(element: OpenElement, index: number): boolean {
  if (!element.attributes.nameAt(index).endsWith(':nil')) return false;
  const { namespaces } = element.attributes;
  if (namespaces) return namespaces[index] === XSI;
  const prefix = element.attributes.nameAt(index).slice(0, -':nil'.length);
  for (let at: OpenElement | undefined = element; at; at = at.parent) {
    const declared = at.attributes.indexOf(`xmlns:${prefix}`);
    if (declared >= 0) return at.attributes.pairs[declared * 2 + 1] === XSI;
  }
  return prefix === 'xsi';
}

/** The field for an object's text, if it can be `null`. */
export function nullableTextOf(mapping: Mapping): Field | undefined {
  if (mapping.makes !== 'object') return undefined;
  return fieldsAt(mapping, 'text', undefined).find(({ schema }) => schema?.isNullable);
}

/** Whether an object has a field for `xsi:nil`, or one for its text that can be `null`. It then keeps its attributes. */
export function hasFieldForNil(mapping: Mapping): boolean {
  return (
    mapping.makes === 'object' &&
    (nullableTextOf(mapping) !== undefined ||
      fieldsAt(mapping, 'attribute', undefined).some(({ name, schema }) => name === 'xsi:nil' && schema))
  );
}

/** The attribute that makes an element nil, if it is. */
export function nilOf({ element, run }: { readonly element: OpenElement; readonly run: Run }): string | undefined {
  const { attributes } = element;
  for (let i = 0; i < attributes.length; i++) {
    if (!isNilAttribute(element, i)) continue;
    const attribute = attributes.nameAt(i);
    const isFirstLook = !attributes.wasRead(i);
    const text = attributes.valueAt(i);
    if (text === undefined || /^\s*(?:false|0)\s*$/.test(text)) return undefined;
    if (/^\s*(?:true|1)\s*$/.test(text)) return attribute;
    if (isFirstLook) run.invalid(element, attribute, text, 'true or false');
  }
  return undefined;
}
