// Lays out an element that comes to a place in a document: its prefixes, quotes and indentation.
import { Element, isDeclaration, isKind, Markup, Node, type Prefixes } from './element.js';
import { indentText, lineBreak } from './lines.js';
import { nameInValue, Qualifier } from './name-prefixes.js';
import { type Namespaces, prefixOfValue } from './namespaces.js';

/** An element to be written. Its names have the caller's prefixes. It may hold elements that have left another place. */
export interface NewElement {
  readonly name: string;
  /** For a name that has no prefix. */
  readonly namespace?: string;
  readonly attributes: [name: string, text: string][];
  readonly content: (NewElement | Element | string)[];
  /** Set if white space within it would be content. */
  isTight?: boolean;
}

export const newElement = (name: string): NewElement => ({ name, attributes: [], content: [] });

/** How the markup at one place is written. */
export interface Style {
  readonly namespaces: Namespaces | undefined;
  readonly quote: string;
  /** One level of indentation. */
  readonly unit: string;
  /** What an empty element ends with. */
  readonly close: string;
}

/** A start tag that is longer has each attribute on a line. */
const WIDTH: number = 116;

/** A child in a new document. It is laid out when it is printed, so that the whole tree is never held. */
export class Deferred extends Node {
  readonly layOut: () => Element;

  constructor(layOut: () => Element) {
    super();
    this.layOut = layOut;
  }
}

/** Gives the nodes for a child. */
type ChildLayout = (made: NewElement | Element, style: Style, prefixes: Prefixes, indent: string | undefined) => Node[];

const atOnce: ChildLayout = (...args) => layOut(...args)[1];
// A new document has no element that has left another place.
const deferred: ChildLayout = (made, style, prefixes, indent) => [
  new Deferred(() => elementOf(made as NewElement, style, prefixes, indent, deferred)),
];

/** The nodes for an element, which are itself and the comments of its line. Without an `indent`, all is on one line. */
export function layOut(
  made: NewElement | Element,
  style: Style,
  prefixes: Prefixes,
  indent: string | undefined,
): [element: Element, nodes: Node[]] {
  if (made instanceof Element) return [made, adopt(made, style, prefixes, indent)];
  const element = elementOf(made, style, prefixes, indent, atOnce);
  return [element, [element]];
}

/** The top element of a new document, which declares the prefixes of all within it. It is only for printing. */
export function layOutTop(top: NewElement, style: Style): Element {
  return elementOf(top, style, new Map(), '', deferred, prefixedIn(top));
}

function elementOf(
  made: NewElement,
  style: Style,
  prefixes: Prefixes,
  indent: string | undefined,
  nodesFor: ChildLayout,
  hoisted: Iterable<string> = [],
): Element {
  const own = made.attributes
    .filter(([name]) => isDeclaration(name))
    .map(([name, uri]) => [name.slice(6), uri] as const);
  const qualifier = new Qualifier(own.length > 0 ? new Map([...prefixes, ...own]) : prefixes, style.namespaces);
  const element = new Element(qualifier.element(made.name, made.namespace));
  // A field may be the `xml:space` that its element's text needs.
  const attributes = [...new Map(made.attributes)].map(
    ([name, text]) => [qualifier.attribute(name), qualifier.value(text)] as const,
  );
  const content = made.content
    .map((each) => (typeof each === 'string' ? qualifier.value(each) : each))
    .filter((each) => each !== '');
  for (const name of hoisted) qualifier.attribute(name);
  const all = [...qualifier.declarations, ...attributes];
  const length = all.reduce((sum, [name, text]) => sum + name.length + text.length + 4, element.name.length - 1);
  const gap =
    indent !== undefined && all.length > 2 && indent.length + length > WIDTH ? `\n${indent}${style.unit}` : ' ';
  for (const [name, text] of all) element.attributes.push({ name, text, gap, quote: style.quote });
  element.close = style.close;

  element.isTight = made.isTight || content.some((each) => typeof each === 'string');
  const inner = element.isTight || indent === undefined ? undefined : indent + style.unit;
  for (const each of content) {
    element.add(lineBreak(inner));
    element.add(
      typeof each === 'string' ? [new Markup('text', each)] : nodesFor(each, style, qualifier.prefixes, inner),
    );
  }
  if (content.length > 0 && inner !== undefined) element.add(lineBreak(indent));
  return element;
}

/** Has an element that has left another place mean the same in this one. */
function adopt(element: Element, style: Style, prefixes: Prefixes, indent: string | undefined): Node[] {
  const { surroundings: old, parsed } = element;
  if (!old) throw new Error('The element is still in its parent');
  element.surroundings = undefined;
  const isUsed = (prefix: string): boolean =>
    prefix === '' ? style.namespaces !== undefined : element.isChanged || element.markup.includes(`${prefix}:`);
  for (const [prefix, uri] of new Map([['', ''], ...old.prefixes])) {
    const name = prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
    if ((prefixes.get(prefix) ?? '') === uri || element.attribute(name) || !isUsed(prefix)) continue;
    element.touch();
    element.attributes.push({ name, text: uri, gap: ' ', quote: style.quote });
  }
  if (parsed && indent !== undefined && old.indent !== undefined && indent !== old.indent)
    reindent(element, old.indent, indent);
  return [...old.before, element, ...old.after];
}

function reindent(element: Element, from: string, to: string): void {
  const shifted = (indent: string): string => (indent.startsWith(from) ? to + indent.slice(from.length) : indent);
  element.touch();
  for (const attribute of element.attributes) {
    if (!attribute.gap?.includes('\n')) continue;
    attribute.gap = attribute.gap.replace(/[^\n]*$/, shifted);
    attribute.head = undefined;
  }
  const { nodes } = element;
  const isLayout = !element.isTight && !element.hasText && element.attribute('xml:space')?.text !== 'preserve';
  for (const node of isLayout ? nodes : []) {
    if (node instanceof Element) reindent(node, from, to);
    if (!isKind(node, 'newline') || isKind(node.next, 'newline')) continue;
    const indent = shifted(indentText(node));
    if (isKind(node.next, 'space')) element.drop([node.next]);
    element.add(lineBreak(indent).slice(1), node.next);
  }
}

/** The names with a prefix in an element and all within it, and the values that look like such names. */
function prefixedIn(top: NewElement): Set<string> {
  const names = new Set<string>();
  const addValue = (text: string): void => {
    const value = nameInValue(text) ?? text;
    if (prefixOfValue(value)) names.add(value);
  };
  const elements = [top];
  for (const { name, attributes, content } of elements) {
    if (name.includes(':')) names.add(name);
    for (const [attribute] of attributes) if (attribute.includes(':')) names.add(attribute);
    for (const [, text] of attributes) addValue(text);
    for (const each of content) {
      if (typeof each === 'string') addValue(each);
      else if (!(each instanceof Element)) elements.push(each);
    }
  }
  return names;
}
