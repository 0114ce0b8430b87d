// The paths of `unique`, in the small part of XPath that XML Schema has for keys.
import { isName } from '../core.js';

/** One way from an element to another, or to an attribute. */
export interface KeyPath {
  /** Set if it may start at any element within. */
  readonly isDeep: boolean;
  /** The names of child elements, each of which may be `*` or `prefix:*`. */
  readonly steps: readonly string[];
  readonly attribute: string | undefined;
}

/** The alternatives of a path such as `user/@name | .//admin/name`. Throws a `SyntaxError` for anything else. */
export function parseKeyPath(text: string): KeyPath[] {
  return text.split('|').map((each) => {
    const written = each.replace(/\s+/g, '');
    const isDeep = written.startsWith('.//');
    const steps = (isDeep ? written.slice(3) : written).split('/').filter((step) => step !== '.');
    const attribute = steps.at(-1)?.startsWith('@') ? steps.pop()?.slice(1) : undefined;
    if (!steps.every((step) => isName(step.replace(/(?<=^|:)\*$/, 'a'))) || !isName(attribute ?? 'a'))
      throw new SyntaxError(`"${text}" is no path such as "user/@name" or ".//name"`);
    return { isDeep, steps, attribute };
  });
}
