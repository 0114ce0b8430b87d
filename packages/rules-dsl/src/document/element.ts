// The tree of a document, with all that is in its text. An element is taken apart only when its markup is asked for.
import { type OpenElement, trimSpace } from '../core.js';
import { endOf, type Kind, type Span, type Tags, tagsOf, tokensIn } from './scan.js';

/** An element as the core's reader gave it: with its entities expanded, and its includes in place. */
export type Parsed = NonNullable<OpenElement['held']>;
export type Place = Pick<Parsed, 'source' | 'offset'>;
/** Namespaces by the document's prefix. */
export type Prefixes = ReadonlyMap<string, string>;

/** Thrown for a change to what the document only refers to. The message says what that is, and where. */
export class NotInFile extends Error {
  readonly at: Place;

  constructor(at: Place, what: string = `it comes from ${originOf(at)}`) {
    const { file, line, column } = at.source.position(at.offset);
    super(`${what} at ${file}:${line}:${column}`);
    this.at = at;
  }
}

/** Whether an element is written in the document itself, and comes from no entity or include. */
export const isInFile = ({ source, offset }: Place): boolean => !source.includedAt && source.text[offset] === '<';

function originOf({ source, offset }: Place): string {
  const entity = /^&[^;]*;/.exec(source.text.slice(offset, offset + 200))?.[0];
  return entity ? `the entity ${entity}, which is used` : 'an included file,';
}

export interface Attribute {
  name: string;
  /** Its value, without escapes. */
  text: string;
  /** The white space before it. There is none for a default of the DTD, which is not in the text. */
  gap?: string | undefined;
  /** The equals sign, with the white space around it. */
  equals?: string;
  quote?: string;
  /** What is still as it was written: from the white space up to the opening quote, and the value. */
  head?: Span | undefined;
  value?: Span | undefined;
}

/** What an element holds. The nodes of one element are linked, so that a change costs the same in a list of any length. */
export class Node {
  parent: Element | undefined;
  previous: Node | undefined;
  next: Node | undefined;
}

/** A node that is no element: as it was written, or a new text without escapes. */
export class Markup extends Node {
  readonly kind: Kind;
  readonly content: Span | string;

  constructor(kind: Kind, content: Span | string) {
    super();
    this.kind = kind;
    this.content = content;
  }
}

export const isKind = (node: Node | undefined, ...kinds: Kind[]): node is Markup =>
  node instanceof Markup && kinds.includes(node.kind);

/** What an element takes along from the place that it has left. */
export interface Surroundings {
  readonly indent: string | undefined;
  readonly prefixes: Prefixes;
  /** The comments on its line, with the spaces between. */
  readonly before: readonly Markup[];
  readonly after: readonly Markup[];
}

export class Element extends Node {
  /** With its prefix. */
  name: string;
  /** There is none for a new element. */
  readonly parsed: Parsed | undefined;
  /** Set if the white space within it is content, so that none may be added or removed. */
  isTight: boolean = false;
  /** Set if it, or anything within it, has to be printed anew. */
  isChanged: boolean;
  /** Set while it is in no parent. */
  surroundings: Surroundings | undefined;
  /** What a new element without content ends with. */
  close: string = '/>';
  #attributes: Attribute[] | undefined;
  #parsedChildren: readonly Element[] | undefined;
  #inFile: readonly Element[] | undefined;
  #tags: Tags | undefined;
  #first: Node | undefined;
  #last: Node | undefined;

  constructor(of: Parsed | string, parent?: Element) {
    super();
    this.parsed = typeof of === 'string' ? undefined : of;
    this.name = typeof of === 'string' ? of : of.name;
    this.isChanged = !this.parsed;
    this.parent = parent;
  }

  get isInFile(): boolean {
    return !this.parsed || isInFile(this.parsed);
  }

  /** The children that it was read with, wherever they are by now. */
  get parsedChildren(): readonly Element[] {
    this.#parsedChildren ??= (this.parsed?.content ?? [])
      .filter((each) => 'name' in each)
      .map((each) => new Element(each, this));
    return this.#parsedChildren;
  }

  /** The child that it was read with, and that an offset of the file lies in. */
  childAt(offset: number): Element | undefined {
    this.#inFile ??= this.parsedChildren.filter((each) => each.isInFile);
    let [low, high] = [0, this.#inFile.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#inFile[middle]?.parsed?.offset as number) <= offset) low = middle + 1;
      else high = middle;
    }
    const child = this.#inFile[low - 1];
    return child?.parsed && offset < endOf(child.parsed) ? child : undefined;
  }

  /** The text that it was read with, untrimmed and without that of its children. */
  get parsedText(): string {
    return (this.parsed?.content ?? []).map((each) => ('text' in each ? each.text : '')).join('');
  }

  /** Its markup as it was read. */
  get markup(): string {
    return this.parsed?.source.text.slice(this.parsed.offset, endOf(this.parsed)) ?? '';
  }

  /** Whether it was read with a text that is more than white space. */
  get hasText(): boolean {
    return this.parsed?.content.some((each) => 'text' in each && trimSpace(each.text) !== '') ?? false;
  }

  get attributes(): Attribute[] {
    this.#attributes ??= (this.parsed?.pairs ?? []).flatMap((name, i, pairs) =>
      i % 2 === 0 ? [{ name, text: pairs[i + 1] as string }] : [],
    );
    return this.#attributes;
  }

  attribute(name: string): Attribute | undefined {
    return this.attributes.find((each) => each.name === name);
  }

  /** The prefixes in scope. */
  get prefixes(): Prefixes {
    const outer = this.surroundings?.prefixes ?? this.parent?.prefixes ?? new Map<string, string>();
    const own = this.attributes.filter(({ name }) => isDeclaration(name));
    return own.length === 0
      ? outer
      : new Map([...outer, ...own.map(({ name, text }) => [name.slice(6), text] as const)]);
  }

  /** Where its tags stand, unless it is new. Asking takes it apart, and throws if it is not in the file. */
  open(): Tags | undefined {
    const { parsed } = this;
    if (!parsed || this.#tags) return this.#tags;
    if (!this.isInFile) throw new NotInFile(parsed);
    const tags = tagsOf(parsed);
    this.#tags = tags;
    const byName = new Map(tags.attributes.map((each) => [each.name, each]));
    for (const attribute of this.attributes) Object.assign(attribute, byName.get(attribute.name));
    let [at, end] = tags.content ?? [0, 0];
    const addUpTo = (offset: number): void => {
      for (const [kind, span] of tokensIn(parsed.source.text, [at, offset])) this.#link(new Markup(kind, span));
    };
    for (const child of this.parsedChildren) {
      if (!child.isInFile) continue;
      addUpTo((child.parsed as Parsed).offset);
      this.#link(child);
      at = endOf(child.parsed as Parsed);
    }
    addUpTo(end);
    return tags;
  }

  get first(): Node | undefined {
    this.open();
    return this.#first;
  }

  get last(): Node | undefined {
    this.open();
    return this.#last;
  }

  get nodes(): Node[] {
    const nodes: Node[] = [];
    for (let node = this.first; node; node = node.next) nodes.push(node);
    return nodes;
  }

  /** Says that it has changed. Throws if it cannot. */
  touch(): void {
    for (let at: Element | undefined = this; at && !at.isChanged; at = at.parent) {
      at.open();
      at.isChanged = true;
    }
  }

  /** Puts nodes before one of its own, or else last. */
  add(nodes: readonly Node[], before?: Node): void {
    this.touch();
    for (const node of nodes) this.#link(node, before);
  }

  /** Takes out some of its own nodes. */
  drop(nodes: readonly Node[]): void {
    this.touch();
    for (const node of nodes) {
      this.#join(node.previous, node.next);
      node.parent = node.previous = node.next = undefined;
    }
  }

  #link(node: Node, before?: Node): void {
    node.parent = this;
    this.#join(before ? before.previous : this.#last, node);
    this.#join(node, before);
  }

  #join(first: Node | undefined, second: Node | undefined): void {
    if (first) first.next = second;
    else this.#first = second;
    if (second) second.previous = first;
    else this.#last = first;
  }
}

/** Whether an attribute declares a namespace. */
export const isDeclaration = (name: string): boolean => /^xmlns(?::|$)/.test(name);

/** Whether an attribute speaks to XML tools, and so is no value of the document's own. */
export const isForTools = (name: string): boolean => /^(?:xmlns$|xmlns:|xml:|xsi:)/.test(name);
