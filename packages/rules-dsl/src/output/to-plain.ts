import { Member } from '../core.js';

/** How the instances of a class become plain, where decorators have a say. */
export const plainForms: WeakMap<object, (instance: Member) => unknown> = new WeakMap();

/**
 * Copies a loaded value as plain objects and arrays, with each secret masked, so that it is safe to log. Pass the loaded object
 * itself, not a copy. A `ref()` becomes its name, and a link to a parent or to an object that stands elsewhere is left out.
 *
 * @example
 * console.log(toPlain(config)); // { url: 'postgres://db/shop', password: '•••' }
 */
export function toPlain(value: unknown, options: { readonly showSecrets?: boolean | undefined } = {}): unknown {
  return copy(Member.top(value, options.showSecrets ?? false));
}

function copy(holder: Member): unknown {
  if (holder.isLeaf) return holder.value;
  const object = holder.value as object;
  const form = plainForms.get(Object.getPrototypeOf(object));
  if (form) return form(holder);
  const entries = holder.members().map((member) => [member.name, copy(member)]);
  return Array.isArray(object) || object instanceof Set ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}
