// Writes what an element does not have yet into it.
import type { Position } from '../../document/document.js';
import { Element } from '../../document/element.js';
import { type NewElement, newElement } from '../../document/new-element.js';
import type { Entry } from '../../mapping/content-entries.js';
import { isFieldWay, type Way } from '../anew/property-places.js';
import type { Change, Context } from './context.js';
import type { Mapped } from './mapped-element.js';
import type { ValueEditor } from './value-editor.js';

export class Adder {
  readonly #context: Context;
  readonly #values: ValueEditor;
  /** The elements that have been added, each with its property and the name that the tree has for it. */
  readonly #added: Map<Element, { readonly slot: string | undefined; readonly name: string }> = new Map();

  constructor(context: Context, values: ValueEditor) {
    this.#context = context;
    this.#values = values;
  }

  /** Takes out all that the document says of a property, and writes it anew. */
  renew(change: Change, found: readonly { readonly entry: Entry }[]): void {
    const { mapped, ways, after, at } = change;
    const wrapped = ways.find(({ within }) => within.wraps !== undefined);
    for (const { entry } of found) this.#values.remove(entry, at.path);
    // A text that is only white space is no entry, though it may be read.
    if (found.length === 0 && mapped.node.isTight && ways.some((way) => isFieldWay(way) && way.place === 'text'))
      this.#values.clear({ peeked: mapped.peeked, attribute: undefined }, at.path);
    for (const wrapper of wrapped ? mapped.along(wrapped.via) : []) this.#context.document.remove(wrapper.node);
    if (after !== undefined) this.add(change);
  }

  /** Writes a property that the document does not have. */
  add({ mapped, ways, property, after, at }: Change): void {
    const made = newElement('');
    this.#context.writer.property(made, ways, after, { ...at, near: mapped.node });
    this.graft(mapped, made, property, ways);
  }

  /** Gives an element the attributes and content of a new one. A wrapper or a group that it has already is filled. */
  graft(into: Mapped | Element, made: NewElement, slot?: string, ways: readonly Way[] = [], depth: number = 0): void {
    const { document } = this.#context;
    const [node, mapped] = into instanceof Element ? [into, undefined] : [into.node, into];
    for (const [name, text] of made.attributes) {
      document.setAttribute(
        node,
        mapped?.mapping.names.writtenAs(mapped.peeked.element.attributes, name) ?? name,
        text,
      );
      if (name === 'xml:space' && text === 'preserve') node.isTight = true;
    }
    let last: Element | undefined;
    for (const each of made.content) {
      if (typeof each === 'string') {
        const nil = mapped?.peeked.isNil && node.attributes.find(({ name }) => name.endsWith(':nil'));
        if (nil) document.removeAttribute(node, nil.name);
        document.setText(node, each);
        continue;
      }
      const step = ways.map(({ via }) => via[depth]).find((child) => child?.[0] === each.name);
      const group =
        step &&
        (mapped?.along([step]).findLast((inner) => inner.node.parent) ??
          childrenOf(node).find((child) => this.#added.get(child)?.name === each.name));
      if (group) this.graft(group, each as NewElement, slot, ways, depth + 1);
      else {
        last = document.insert(
          node,
          each,
          last ? { after: last } : mapped && this.#positionFor(mapped, slot, each.name),
        );
        this.#added.set(last, { slot, name: each.name });
      }
    }
  }

  /** After its like, or where the order of the schema's fields puts it, as far as its siblings keep that order. */
  #positionFor(mapped: Mapped, slot: string | undefined, name: string): Position {
    const like = mapped.peeked.children.findLast((child) => child.node.parent && child.name === name);
    const fields = [...(mapped.mapping.input?.fields?.keys() ?? [])];
    const own = fields.indexOf(slot as string);
    if (like || own < 0) return { after: like?.node };
    const slots = new Map(
      mapped.entries.flatMap((entry) => (entry.kind === 'child' ? [[entry.peeked.node, entry.slot]] : [])),
    );
    const children = childrenOf(mapped.node);
    const ranks = children.map((child) => fields.indexOf((slots.get(child) ?? this.#added.get(child)?.slot) as string));
    const later = ranks.findIndex((rank) => rank > own);
    if (later < 0 || ranks.slice(later).some((rank) => rank >= 0 && rank < own)) return {};
    // A comment above the later one stays with that.
    return later > 0 ? { after: children[later - 1] } : { before: children[later] };
  }
}

const childrenOf = ({ nodes }: Element): Element[] => nodes.filter((node) => node instanceof Element);
