// Reads what a path fits in a document that has no rules.
import { type Element, isDeclaration } from '../document/element.js';
import { PathError, stepsOf } from '../output/path.js';
import type { DocumentValues, Selected } from './document-values.js';
import { Selector, segmentsOf } from './select.js';
import { unreadIn } from './unread-entities.js';

/** An element as data. A name that repeats gives a list, an attribute beside an element of its name has `@`, and a text beside those is `#text`. */
function dataOf(values: DocumentValues, element: Element): unknown {
  const text = values.shownOf({ element });
  const groups = new Map<string, unknown[]>();
  const add = (key: string, value: unknown): unknown => groups.get(key)?.push(value) ?? groups.set(key, [value]);
  const children = values.childrenOf(element);
  for (const { name } of element.attributes.filter((each) => !isDeclaration(each.name)))
    add(
      children.some((child) => child.name === name) ? `@${name}` : name,
      values.shownOf({ element, attribute: name }),
    );
  for (const child of children) add(child.name, dataOf(values, child));
  if (groups.size === 0) return text;
  if (text !== '') add('#text', text);
  return Object.fromEntries([...groups].map(([key, all]) => [key, all.length > 1 ? all : all[0]]));
}

/** A text for a single value, and else data. A name that repeats in one element gives the list of those. */
export function getInDocument(values: DocumentValues, path: string): unknown {
  const selector = new Selector(values);
  const segments = segmentsOf(stepsOf(path));
  const [found, left] = selector.follow(segments);
  if (left.length > 0) throw selector.nothing(found, left);
  const isItem = ({ element, attribute }: Selected): boolean =>
    attribute === undefined && element.parent === found[0]?.element.parent;
  if (found.length > 1 && found.every(isItem) && segments.at(-1)?.picks.length === 0)
    return found.map(({ element }) => dataOf(values, element));
  const target = selector.only(found);
  if (!values.isSingle(target)) return dataOf(values, target.element);
  const unread = unreadIn(values.textOf(target));
  if (unread)
    throw new PathError(`the value holds ${unread}, whose text is in another file: without rules, none is read`);
  return values.shownOf(target);
}
