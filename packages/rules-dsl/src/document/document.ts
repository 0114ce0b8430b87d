// A document that can be changed, and keeps every byte that a change does not concern. It knows nothing of rules.
import type { XmlContent } from '../core.js';
import { Element, isKind, Markup, type Node, NotInFile, type Parsed, type Surroundings } from './element.js';
import type { EncodedText } from './encoded-text.js';
import { beside, commentsOf, indentOf, lineBreak, lineOf } from './lines.js';
import { nameInValue, Qualifier } from './name-prefixes.js';
import type { Namespaces } from './namespaces.js';
import { layOut, layOutTop, type NewElement, type Style } from './new-element.js';
import { Printer } from './print.js';
import { ENTITY, endOf, indentAt, type Span } from './scan.js';

/** Where an element goes among the children of its parent. With neither, it goes last. */
export interface Position {
  readonly after?: Element | undefined;
  readonly before?: Element | undefined;
}

/** The text of a new document. */
export function printNew(top: NewElement, namespaces: Namespaces | undefined): string {
  const printer = new Printer(() => true);
  printer.element(layOutTop(top, { namespaces, quote: '"', unit: '  ', close: '/>' }));
  return `${printer.parts.join('')}\n`;
}

/** Each change throws `NotInFile` if it concerns what an entity, an include or the DTD gives. Texts are given without escapes. */
export class Document {
  readonly top: Element;
  readonly #encoded: EncodedText;
  readonly #source: Parsed['source'];
  /** That of the file as a whole. */
  readonly #style: Style;
  readonly #hasLines: boolean;

  /** With `namespaces`, new names are given with its prefixes, and are written with the document's. */
  constructor(top: Parsed, encoded: EncodedText, namespaces?: Namespaces) {
    const { text } = top.source;
    const head = text.slice(top.offset, top.offset + 100_000);
    this.top = new Element(top);
    this.#encoded = encoded;
    this.#source = top.source;
    this.#hasLines = /\n\s*</.test(head);
    this.#style = {
      namespaces,
      quote: /<[^<>!?="']*=\s*(["'])/.exec(head)?.[1] ?? '"',
      unit: /\n([ \t]+)</.exec(head)?.[1]?.slice(indentAt(text, top.offset)?.length) ?? '  ',
      close: /[^\s] \/>/.test(head) ? ' />' : '/>',
    };
  }

  /** The document as it is now, of the kind and in the encoding that it was given in. */
  get content(): XmlContent {
    const top = this.top.parsed as Parsed;
    const printer = new Printer(this.#encoded.canEncode);
    printer.add([0, top.offset]);
    printer.element(this.top);
    printer.add([endOf(top), top.source.text.length]);
    return this.#encoded.assemble(printer.parts);
  }

  /** `name` is as written, if the element has such an attribute. A new one follows the last. */
  setAttribute(element: Element, name: string, given: string): void {
    element.touch();
    const text = this.#qualified(element, given);
    const known = element.attribute(name);
    if (known?.gap !== undefined) {
      if (known.value) this.#requireLiteral(known.value);
      Object.assign(known, { text, value: undefined });
      return;
    }
    if (known) element.attributes.splice(element.attributes.indexOf(known), 1);
    const qualifier = new Qualifier(element.prefixes, this.#style.namespaces);
    const qualified = known ? name : qualifier.attribute(name);
    const { gap = '', quote = this.#style.quote } = element.attributes.findLast((each) => each.gap) ?? {};
    for (const [each, value] of [...qualifier.declarations, [qualified, text] as const])
      element.attributes.push({ name: each, text: value, gap: /\n[^\n]*$/.exec(gap)?.[0] ?? ' ', quote });
  }

  removeAttribute(element: Element, name: string): void {
    element.touch();
    const known = element.attribute(name);
    if (known && !known.gap)
      throw new NotInFile(element.parsed as Parsed, 'it is a default of the DTD for the element');
    if (known) element.attributes.splice(element.attributes.indexOf(known), 1);
  }

  /** Both names are as written. */
  renameAttribute(element: Element, name: string, to: string): void {
    element.touch();
    Object.assign(element.attribute(name) ?? {}, { name: to, head: undefined });
  }

  /** With a `namespace`, the name has no prefix. */
  rename(element: Element, name: string, namespace?: string): void {
    const qualifier = new Qualifier(element.prefixes, this.#style.namespaces);
    const qualified = qualifier.element(name, namespace, element.name);
    if (qualified !== element.name) {
      element.touch();
      // The defaults of the DTD are those of the old name.
      for (const each of element.attributes) each.gap ??= ' ';
    }
    element.name = qualified;
    for (const [each, uri] of qualifier.declarations) this.setAttribute(element, each, uri);
  }

  /** Sets an element's own text. The white space around the old one stays, unless the element is tight. */
  setText(element: Element, text: string): void {
    this.#replaceText(element, element.nodes, this.#qualified(element, text), element.first);
  }

  /** In a tight element, sets the text that follows one child, or else that before the first. */
  setTextAfter(element: Element, child: Element | undefined, text: string): void {
    const nodes: Node[] = [];
    child?.open();
    let node = element.first && (child ? child.next : element.first);
    for (; node instanceof Markup; node = node.next) nodes.push(node);
    this.#replaceText(element, nodes, text, node);
  }

  /** Puts in a new element, or one that has been removed or copied. It is laid out as its neighbour is. */
  insert(parent: Element, made: NewElement | Element, { after, before: given }: Position = {}): Element {
    // What is included has no place in the text to follow, but the next element of the file has one.
    const siblings = after && !after.isInFile ? parent.parsedChildren.slice(parent.parsedChildren.indexOf(after)) : [];
    const before = given ?? siblings.find((each) => each.isInFile && each.parent);
    before?.open();
    let last = parent.isTight ? undefined : parent.last;
    while (last instanceof Markup && last.kind !== 'include' && last.kind !== 'entity') last = last.previous;
    const neighbour = before ?? (after?.isInFile ? after : last instanceof Element ? last : undefined);
    if (!neighbour) return this.#append(parent, made);
    const indent = indentOf(neighbour);
    const [element, nodes] = layOut(made, this.#styleAt(parent, neighbour), parent.prefixes, indent);
    const hasSpace = indent === undefined && !parent.isTight && isKind(neighbour.previous, 'space');
    const gap = hasSpace ? [new Markup('space', ' ')] : lineBreak(indent);
    if (!before) parent.add([...gap, ...nodes], lineOf(neighbour)?.end ?? neighbour.next);
    else if (indent === undefined) parent.add([...nodes, ...gap], before);
    else parent.add([...gap, ...nodes], beside(before, 'previous').newline);
    return element;
  }

  /** An element that has a line to itself takes that along, with the comments on it. */
  remove(element: Element): void {
    const { parent } = element;
    if (!element.isInFile) throw new NotInFile(element.parsed as Parsed);
    if (!parent) return;
    const surroundings = surroundingsOf(element);
    const line = lineOf(element);
    const space = element[surroundings.indent === undefined ? 'previous' : 'next'];
    if (line) parent.drop([...line.before, element, ...line.after, line.end]);
    else parent.drop(isKind(space, 'space') && !parent.isTight ? [element, space] : [element]);
    element.surroundings = surroundings;
  }

  move(parent: Element, element: Element, position: Position = {}): void {
    this.remove(element);
    this.insert(parent, element, position);
  }

  /** An element as it was read, whatever has been done to it since. It can be changed, and then inserted. */
  copy(element: Element): Element {
    return Object.assign(new Element(element.parsed as Parsed), { surroundings: surroundingsOf(element) });
  }

  /** A value for an element, which declares the prefix that it may need. */
  #qualified(element: Element, text: string): string {
    if (nameInValue(text) === undefined) return text;
    const qualifier = new Qualifier(element.prefixes, this.#style.namespaces);
    const value = qualifier.value(text);
    for (const [name, uri] of qualifier.declarations) this.setAttribute(element, name, uri);
    return value;
  }

  /** At the very end, where there is no child to follow. */
  #append(parent: Element, made: NewElement | Element): Element {
    const outer = this.#hasLines && !parent.isTight && !parent.hasText ? indentOf(parent) : undefined;
    const indent = outer === undefined ? undefined : outer + this.#style.unit;
    const [element, nodes] = layOut(made, this.#styleAt(parent, undefined), parent.prefixes, indent);
    const blank: Markup[] = [];
    for (let node = parent.last; outer !== undefined && isKind(node, 'space', 'newline'); node = node.previous)
      blank.unshift(node);
    const closing = blank.some(({ kind }) => kind === 'newline') ? [] : lineBreak(outer);
    parent.add([...lineBreak(indent), ...nodes, ...closing], blank[0]);
    return element;
  }

  #styleAt(parent: Element, neighbour: Element | undefined): Style {
    const tags = neighbour?.open();
    const child = neighbour?.parsedChildren.find(
      (each) => each.isInFile && each.parent && indentOf(each) !== undefined,
    );
    const [outer, inner] = (child ? [neighbour, child] : [parent, neighbour]).map((each) => each && indentOf(each));
    const { quote = this.#style.quote } = neighbour?.attributes.at(-1) ?? parent.attributes.at(-1) ?? {};
    return {
      ...this.#style,
      quote,
      ...(outer !== undefined && inner?.startsWith(outer) && { unit: inner.slice(outer.length) }),
      ...(tags && !tags.content && { close: this.#source.text[tags.end - 3] === ' ' ? ' />' : '/>' }),
      ...(neighbour && !tags && { close: neighbour.close }),
    };
  }

  /** The first text among some nodes is replaced, and the others go. Without one, the new text goes before `otherwise`. */
  #replaceText(element: Element, nodes: readonly Node[], text: string, otherwise: Node | undefined): void {
    for (const node of nodes) {
      if (isKind(node, 'entity')) this.#requireLiteral(node.content as Span);
      if (isKind(node, 'include'))
        throw new NotInFile({ source: this.#source, offset: node.content[0] as number }, 'its text has an include,');
    }
    const old = nodes.filter(
      (node) => isKind(node, 'text', 'cdata') || (element.isTight && isKind(node, 'space', 'newline')),
    );
    if (text !== '') element.add([new Markup(isKind(old[0], 'cdata') ? 'cdata' : 'text', text)], old[0] ?? otherwise);
    if (old.length > 0) element.drop(old);
  }

  #requireLiteral(span: Span): void {
    const entity = ENTITY.exec(this.#source.text.slice(...span));
    if (entity) throw new NotInFile({ source: this.#source, offset: span[0] + entity.index });
  }
}

function surroundingsOf(element: Element): Surroundings {
  const prefixes = element.surroundings?.prefixes ?? element.parent?.prefixes ?? new Map();
  return { indent: indentOf(element), prefixes, ...commentsOf(element) };
}
