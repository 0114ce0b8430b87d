// The line that an element stands on.
import { type Element, isKind, Markup, type Node } from './element.js';
import { indentAt } from './scan.js';

/** A new line with an indentation. Without one, there are no nodes. */
export function lineBreak(indent: string | undefined): Markup[] {
  if (indent === undefined) return [];
  return [new Markup('newline', '\n'), ...(indent === '' ? [] : [new Markup('space', indent)])];
}

/** The white space after a line break. */
export function indentText({ next, parent }: Node): string {
  if (!isKind(next, 'space')) return '';
  return typeof next.content === 'string' ? next.content : (parent?.parsed?.source.text.slice(...next.content) ?? '');
}

/** What is beside an element in one direction: spaces and comments, and the line break if that comes next. */
export function beside(element: Element, side: 'previous' | 'next'): { nodes: Markup[]; newline: Markup | undefined } {
  element.parent?.open();
  const nodes: Markup[] = [];
  let node = element[side];
  for (; isKind(node, 'space', 'comment'); node = node[side]) nodes.push(node);
  return { nodes: side === 'next' ? nodes : nodes.reverse(), newline: isKind(node, 'newline') ? node : undefined };
}

/** The indentation of an element that is the first on its line, where white space is only layout. */
export function indentOf(element: Element): string | undefined {
  const { parent, parsed, surroundings } = element;
  if (surroundings) return surroundings.indent;
  if (!parent) return parsed ? indentAt(parsed.source.text, parsed.offset) : '';
  const { newline } = beside(element, 'previous');
  return newline && !parent.isTight ? indentText(newline) : undefined;
}

/** The nodes before and after an element that has a line to itself, the line break that ends it included. */
export function lineOf(element: Element): { before: Markup[]; after: Markup[]; end: Markup } | undefined {
  const [before, after] = [beside(element, 'previous'), beside(element, 'next')];
  if (!before.newline || !after.newline || element.parent?.isTight) return undefined;
  return { before: before.nodes, after: after.nodes, end: after.newline };
}

/** Copies of the comments on an element's own line, with the spaces between them and the element. */
export function commentsOf(element: Element): { before: Markup[]; after: Markup[] } {
  const { before = [], after = [] } = element.surroundings ?? lineOf(element) ?? {};
  const isComment = (node: Markup): boolean => node.kind === 'comment';
  const copy = ({ kind, content }: Markup): Markup => new Markup(kind, content);
  return {
    before: before.some(isComment) ? before.slice(before.findIndex(isComment)).map(copy) : [],
    after: after.slice(0, after.findLastIndex(isComment) + 1).map(copy),
  };
}
