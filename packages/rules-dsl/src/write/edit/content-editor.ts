// Turns the changes of an element that was taken whole, by anyElement() or raw(), into those of its markup.
import { isName, type XmlElement } from '../../core.js';
import type { Element } from '../../document/element.js';
import { longestRise } from '../../mapping/longest-increasing-run.js';
import { type At, down } from '../values/location.js';
import { isLeaf, joinTexts, Literal } from '../values/members.js';
import type { Context } from './context.js';
import { matchItems, reuseElements } from './lists/match-items.js';

/** An element, or with only `children` the content of one. What a callback gives may be anything. */
type Node = Partial<XmlElement>;

/** The child elements of a node with their indexes, and the texts before each and after the last. */
interface Content {
  readonly elements: Node[];
  readonly indexes: number[];
  readonly texts: unknown[];
}

function contentOf({ children = [] }: Node): Content {
  const content: Content = { elements: [], indexes: [], texts: [''] };
  for (const [index, each] of joinTexts(children).entries()) {
    if (isLeaf(each)) content.texts[content.elements.length] = each;
    else {
      content.elements.push(each as Node);
      content.indexes.push(index);
      content.texts.push('');
    }
  }
  return content;
}

export function isNode(value: unknown): boolean {
  const { name = 'a', attributes, children }: Node = Object(value);
  return Array.isArray(children) && [name, ...Object.keys(attributes ?? {})].every(isName);
}

/** Whether a node can have the element of another. */
export function isLikeNode(before: unknown, after: unknown): boolean {
  const [old, now]: [Node, Node] = [Object(before), Object(after)];
  return isNode(now) && old.name === now.name && old.namespace === now.namespace;
}

/** `before` is as the draft has recorded it. All within the element is done too. */
export function updateContent(context: Context, element: Element, before: Node, after: Node, at: At): void {
  const { document, writer } = context;
  const attributesOf = ({ attributes }: Node): Map<string, unknown> => new Map(Object.entries(attributes ?? {}));
  const [old, now] = [attributesOf(before), attributesOf(after)];
  element.isTight = true;
  if (after.name !== undefined && !isLikeNode(before, after))
    document.rename(element, after.name, after.namespace ?? '');
  for (const name of old.keys()) if (!now.has(name)) document.removeAttribute(element, name);
  for (const [name, value] of now)
    if (value !== old.get(name))
      document.setAttribute(element, name, writer.trees.text(after, 'attributes', name, value, at));
  updateChildren(context, element, contentOf(before), after, at);
}

function updateChildren(context: Context, parent: Element, old: Content, after: Node, outer: At): void {
  const { document, writer, draft } = context;
  const at = { ...down(outer, 'children'), depth: outer.depth + 1 };
  const [now, children] = [contentOf(after), parent.parsedChildren];
  const matches = matchItems(old.elements, now.elements, draft).map((from, to) =>
    isNode(now.elements[to]) ? from : undefined,
  );
  reuseElements(
    matches,
    old.elements,
    now.elements,
    (from, to) => !draft.originalOf(now.elements[to]) && isLikeNode(old.elements[from], now.elements[to]),
  );
  const staying = new Set(longestRise(matches));
  const kept = new Set([...staying].map((to) => matches[to]));
  for (const [from, child] of children.entries()) if (!kept.has(from)) document.remove(child);
  const setText = (previous: Element | undefined, i: number): void =>
    document.setTextAfter(
      parent,
      previous,
      writer.trees.text(after, 'children', (now.indexes[i - 1] ?? -1) + 1, now.texts[i], outer),
    );

  // Each stretch between two elements that stay is done by itself. New elements go after its old text.
  let [first, start] = [0, 0];
  for (const end of [...staying, matches.length]) {
    const last = matches[end] ?? children.length;
    const text = now.texts[start];
    if (text instanceof Literal || text !== old.texts.slice(first, last + 1).join(''))
      setText(children[first - 1], start);
    for (let to = start; to <= Math.min(end, matches.length - 1); to++) {
      const [node, from] = [now.elements[to] as Node, matches[to] ?? -1];
      const inner = down(at, now.indexes[to] as number);
      if (from >= 0) updateContent(context, children[from] as Element, old.elements[from] as Node, node, inner);
      const made = to === end ? undefined : (children[from] ?? writer.trees.child(node, inner));
      if (made) setText(document.insert(parent, made, { before: children[last] }), to + 1);
    }
    [first, start] = [last + 1, end + 1];
  }
}
