// Changes a single value where the document has it: in an attribute, a text, or a half of a pair.
import { isName } from '../../core.js';
import type { ChildEntry, Entry } from '../../mapping/content-entries.js';
import type { Field } from '../../mapping/mapping.js';
import type { Peeked } from '../../mapping/peeked-element.js';
import { booleanLike } from '../anew/texts.js';
import { needsPreserving } from '../anew/writer.js';
import { type At, down } from '../values/location.js';
import { isList } from '../values/members.js';
import type { Context } from './context.js';
import { rejoined, type Spot } from './lists/separated.js';
import type { Mapped } from './mapped-element.js';
import { hasUnread } from './unread.js';

const isPair = ({ own }: ChildEntry): boolean => own?.makes === 'part' && own.childTexts.size > 0;

/** The attribute or the child of a name, if the element has either. */
export function halfOf(peeked: Peeked, name: string): Spot | undefined {
  const attribute = peeked.reading.names.writtenAs(peeked.element.attributes, name);
  const holder = attribute === undefined ? peeked.child(name) : peeked;
  return holder && { peeked: holder, attribute };
}

export class ValueEditor {
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  /** Gives false if the value cannot stay where it is. */
  set(mapped: Mapped, entry: Entry, field: Field, value: unknown, at: At): boolean {
    const { document } = this.#context;
    let spot = spotOf(mapped, entry);
    const text = this.#textFor(spot, field, value, at);
    if (text === undefined) return true;
    if (entry.kind !== 'child') {
      if (text !== null) this.write(spot, field, text, at.path);
      return text !== null;
    }
    const { peeked } = entry;
    const isBareFlag =
      field.schema?.meta.flag && !field.schema.expectsAbsence && peeked.text === '' && entry.own?.childTexts.size === 0;
    if (isBareFlag && !hasUnread(mapped.of(entry), undefined)) return false;
    const { node } = spot.peeked;
    const nil = node.attributes.find(({ name }) => name.endsWith(':nil'))?.name;
    if (text === null) {
      // What is nil can have no children.
      if (spot.peeked.children.length > 0) return false;
      this.clear(spot, at.path);
      document.setAttribute(node, nil ?? 'xsi:nil', 'true');
      return true;
    }
    if (nil !== undefined && spot.peeked.isNil) document.removeAttribute(node, nil);
    // A pair with neither a text nor a value would lack one.
    if (isPair(entry) && spot.peeked === peeked && spot.attribute === undefined && (text === '' || peeked.isNil)) {
      this.clear(spot, at.path);
      spot = { peeked, attribute: mapped.mapping.pairs?.value };
    }
    this.write(spot, field, text, at.path);
    return true;
  }

  remove(entry: Entry, path: string): void {
    if (entry.kind === 'child') this.#context.document.remove(entry.peeked.node);
    else this.clear(spotOf(undefined, entry), path);
  }

  /** Gives an item of a record another key. */
  setKey(peeked: Peeked, name: string, key: string, path: string): void {
    const { document, texts } = this.#context;
    if (name !== '*') this.write(halfOf(peeked, name) as Spot, undefined, texts.literal(key), path);
    // The load of the result tells of any other name.
    else if (isName(key)) document.rename(peeked.node, key);
  }

  clear(spot: Spot, path: string): void {
    if (spot.attribute === undefined) this.write(spot, undefined, '', path);
    else this.#context.document.removeAttribute(spot.peeked.node, spot.attribute);
  }

  write({ peeked, attribute }: Spot, field: Field | undefined, text: string, path: string): void {
    const { document, refusals, interruptedTexts } = this.#context;
    const { node } = peeked;
    if (attribute !== undefined) document.setAttribute(node, attribute, text);
    else if (node.isInFile && interruptedTexts.has(peeked.held.offset))
      refusals.add(
        path,
        'its text has markup within it that the rules skip',
        'read the element with anyElement()',
        peeked.held,
      );
    else {
      node.isTight ||= field?.schema?.meta.trim === false || peeked.element.preservesSpace;
      if (!node.isTight && needsPreserving(field, text)) {
        document.setAttribute(node, 'xml:space', 'preserve');
        node.isTight = true;
      }
      document.setText(node, text);
    }
  }

  /** The text for a value, in the manner of the one at a spot. `null` is nil, and `undefined` has been refused. */
  #textFor(spot: Spot, field: Field, value: unknown, at: At): string | null | undefined {
    const { writer, texts } = this.#context;
    const { schema } = field;
    if (schema?.meta.separator !== undefined && !schema.reshapes && !schema.meta.qname && isList(value)) {
      const items = [...value];
      return rejoined(spot, schema, items, (i) => texts.ofItem(schema, items[i], down(at, i).path));
    }
    const text = writer.textOf(field, value, at);
    if (typeof value !== 'boolean' || text !== String(value)) return text;
    const like = booleanLike(
      (spot.attribute === undefined ? spot.peeked.text : spot.peeked.written(spot.attribute)) ?? '',
      value,
    );
    const input = field.conversion.convert(like);
    return (schema ? schema.parser.outputFor(input) : input) === value ? like : text;
  }
}

/** Where an entry has its value. */
function spotOf(mapped: Mapped | undefined, entry: Entry): Spot {
  if (entry.kind === 'text') return { peeked: entry.owner, attribute: undefined };
  if (entry.kind === 'attribute')
    return { peeked: entry.owner, attribute: entry.owner.element.attributes.nameAt(entry.index) };
  const name = isPair(entry) ? mapped?.mapping.pairs?.value : entry.own?.textAttribute;
  return (name !== undefined && halfOf(entry.peeked, name)) || { peeked: entry.peeked, attribute: undefined };
}
