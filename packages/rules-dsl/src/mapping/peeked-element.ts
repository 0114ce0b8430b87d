// An element of a document as the rules would see it, for what has to know that without running them.
import { type Digester, type OpenElement, trimSpace } from '../core.js';
import type { Element, Parsed } from '../document/element.js';
import type { Mapping, Selector } from './mapping.js';
import type { Names } from './names/names.js';
import { nilOf, nullableTextOf } from './nil.js';

export type Documents = ReturnType<Digester['input']['layers']>;

/** The attribute by which a layer removes what earlier ones gave. */
export const REMOVE: string = 'digester-remove';

/** What all the elements of one document share. */
export interface Reading {
  readonly digester: Digester;
  readonly names: Names;
  readonly isEnvironment: boolean;
  /** The elements that variables name by an index, each with the earlier item that it goes into. A new item has none. */
  readonly indexed?: ReadonlyMap<Parsed, Peeked | undefined> | undefined;
}

export class Peeked {
  readonly node: Element;
  /** With its namespaces resolved, and its variables replaced. */
  readonly element: OpenElement;
  readonly reading: Reading;
  #children: Peeked[] | undefined;

  constructor(node: Element, parent: OpenElement, reading: Reading) {
    this.node = node;
    this.element = reading.digester.dispatcher.peek(this.held, parent);
    this.reading = reading;
  }

  get held(): Parsed {
    return this.node.parsed as Parsed;
  }

  get children(): readonly Peeked[] {
    this.#children ??= this.node.parsedChildren.map((each) => new Peeked(each, this.element, this.reading));
    return this.#children;
  }

  /** The name that the tree has for it. */
  get name(): string {
    return this.reading.names.namesOf(this.element)[0] as string;
  }

  /** Its first child of one of some names. */
  child(...names: readonly string[]): Peeked | undefined {
    return this.children.find(({ element }) =>
      this.reading.names.namesOf(element).some((name) => names.includes(name)),
    );
  }

  /** Its own text, as written. */
  get text(): string {
    return trimSpace(this.node.parsedText);
  }

  /** The value of one of its attributes, with its variables as written. */
  written(attribute: string): string | undefined {
    const { attributes } = this.element;
    return attributes.pairs[attributes.indexOf(attribute) * 2 + 1];
  }

  /** The white space before and after its text. */
  get spaceAround(): [before: string, after: string] {
    const whole = this.node.parsedText;
    const text = trimSpace(whole);
    const start = whole.indexOf(text);
    return [whole.slice(0, start), whole.slice(start + text.length)];
  }

  /** The names of its attributes, with the tree's prefixes. */
  get attributeNames(): string[] {
    const { attributes } = this.element;
    return attributes.names().map((_, i) => this.reading.names.attributeAt(attributes, i));
  }

  get isNil(): boolean {
    return nilOf({ element: this.element, run: this.reading.digester.run }) !== undefined;
  }

  /** What it says under one of some names. A value with a variable that is not set is taken as written. */
  says(selector: Selector): string | undefined {
    const text = this.#textOf(selector);
    return (text && selector.isQualified && this.reading.names.ofValue(this.element, text)) || text;
  }

  #textOf({ attributes, elements }: Selector): string | undefined {
    const { names } = this.reading;
    const own = this.element.attributes;
    for (const name of attributes) {
      const index = names.indexOf(own, name);
      if (index >= 0) return own.valueAt(index) ?? own.pairs[index * 2 + 1];
    }
    const child = elements.length === 0 ? undefined : this.child(...elements);
    return child && (child.element.text ?? child.text);
  }
}

/** An attribute or a child element of a name. */
export const either = (name: string): Selector => ({ attributes: [name], elements: [name] });

/** The mapping that the versions of an element come to, and the first that counts: one that names another class or case starts anew. */
export function caseOf(given: Mapping, versions: readonly Peeked[]): Case {
  const nil = versions.findLastIndex((peeked) => peeked.isNil);
  const whole = caseFrom(given, versions, 0);
  // So does `xsi:nil`, unless it is only the value of the text.
  if (nil < 0 || nullableTextOf(whole.mapping)) return whole;
  return caseFrom(given, versions, nil < versions.length - 1 ? nil + 1 : nil);
}

interface Case {
  readonly mapping: Mapping;
  readonly from: number;
}

function caseFrom(given: Mapping, versions: readonly Peeked[], first: number): Case {
  let [mapping, from] = [given, first];
  /** What the last version that says anything says. */
  const follow = (
    selector: Selector,
    isOther: (earlier: string | undefined, later: string) => boolean,
  ): string | undefined => {
    let said: string | undefined;
    for (let i = from; i < versions.length; i++) {
      const later = versions[i]?.says(selector);
      if (later === undefined) continue;
      if (i > from && isOther(said, later)) from = i;
      said = later;
    }
    return said;
  };
  for (const seen = new Set<Mapping>(); mapping.choice && seen.size < seen.add(mapping).size; ) {
    const { names, caseFor, cases } = mapping.choice;
    let next: Mapping | undefined;
    if (names && caseFor) {
      const unsaid = caseFor(undefined);
      const isOther = (earlier: string | undefined, later: string): boolean =>
        earlier === undefined ? unsaid !== undefined && unsaid !== caseFor(later) : earlier !== later;
      next = caseFor(follow(names, isOther));
    } else {
      // The second case is that of a `preprocess`, for an element that is only a text.
      const [object, text] = cases();
      const bare = text
        ? versions.findLastIndex(
            (peeked) => peeked.text !== '' && peeked.held.pairs.length + peeked.children.length === 0,
          )
        : -1;
      from = Math.max(from, bare < versions.length - 1 ? bare + 1 : bare);
      next = bare >= 0 && bare === versions.length - 1 ? text : object;
    }
    if (!next) break;
    mapping = next;
  }
  if (mapping.classAttributes.length > 0)
    follow({ attributes: mapping.classAttributes, elements: [] }, (earlier, later) => earlier !== later);
  return { mapping, from };
}
