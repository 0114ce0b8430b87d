// Makes new elements of values, by the mapping.

import { trimSpace } from '../../core.js';
import type { Form } from '../../document/attribute-or-element.js';
import { Element } from '../../document/element.js';
import { type NewElement, newElement } from '../../document/new-element.js';
import type { Scope } from '../../mapping/lookup.js';
import type { Field, Link, Mapping, Place } from '../../mapping/mapping.js';
import { isTreeName, nameIn } from '../../mapping/names/names.js';
import { pathTo } from '../../output/path.js';
import { inputFor, objectInputFor } from '../../schemas/conversion/encode.js';
import { ANY_TAG } from '../../schemas/meta.js';
import type { Refusals } from '../refusals.js';
import { differenceOf } from '../values/compare.js';
import { type At, down, inside, into, MOST_DEPTH, type Slot } from '../values/location.js';
import { entriesIn, isLeaf, isList, keysOf, Literal, memberOf } from '../values/members.js';
import { type Case, Cases } from './cases.js';
import { isDefault, isOnlyDefault } from './defaults.js';
import {
  type ChildWay,
  type FieldWay,
  isChildWay,
  isFieldWay,
  leavesOf,
  schemaOf,
  type Way,
  Ways,
} from './property-places.js';
import type { Texts } from './texts.js';
import { TreeWriter } from './tree-writer.js';

const nil = (element: NewElement): NewElement => ({
  ...element,
  attributes: [...element.attributes, ['xsi:nil', 'true']],
});

/** Whether the file has a property as repeated elements. */
export function isRepeated({ link, within }: ChildWay, value: unknown): boolean {
  const field = within.input?.field(link.member);
  return (
    link.kind === 'property' &&
    (field ? field.isComposite && field.collection !== undefined : link.key !== undefined || isList(value))
  );
}

/** What an element says of itself, beside its properties: its key in a record, and what picks its case. */
export interface Label {
  readonly name: string;
  readonly text: string;
  /** Where the rules want it, if they say. */
  readonly place?: Place;
}

/** What an element is to be. */
export interface Wanted {
  readonly name: string;
  /** The mapping of its key, and the one that it comes to. */
  readonly given: Mapping;
  readonly mapping: Mapping;
  readonly labels: readonly Label[];
  /** The value, as its schema takes it. */
  readonly input: unknown;
}

/** What an edit knows of the document that new elements go into. */
export interface Existing {
  /** The `${…}` that a value has come from. */
  textOf(value: unknown, slot: Slot): string | undefined;
  /** The element that the document has for an object, made to stand in another place. One that was taken whole keeps its name. */
  elementFor(value: unknown, wanted: Wanted | undefined, at: At): Element | undefined;
  /** How the document has a value of a name, in an element of a name. `''` is the element `at.near` itself. */
  formOf(at: At, element: string, mapping: Mapping, name: string): Form | undefined;
  /** The same for a value that may also be the text. */
  formOfHalf(at: At, element: string, mapping: Mapping, name: string): Form | 'text' | undefined;
}

export class Writer {
  readonly cases: Cases = new Cases();
  readonly trees: TreeWriter;
  readonly #refusals: Refusals;
  readonly #texts: Texts;
  readonly #existing: Existing | undefined;
  readonly #ways: Map<Mapping, Ways> = new Map();
  readonly #keyedLinks: Map<Mapping, Link | undefined> = new Map();

  /** In an edit, a field that has its default is left out. For a class, one that has its initial value always is. */
  constructor(refusals: Refusals, texts: Texts, existing?: Existing) {
    this.#refusals = refusals;
    this.#texts = texts;
    this.#existing = existing;
    this.trees = new TreeWriter(refusals, texts, {
      textOf: (value, at) => this.textOf({ schema: undefined }, value, at),
      elementFor: (value, at) => existing?.elementFor(value, undefined, at),
    });
  }

  /** The text of a single value, which is its `${…}` if it has come from one. */
  textOf(field: Pick<Field, 'schema'>, value: unknown, at: At): string | null | undefined {
    return this.#texts.of(field, this.#asWritten(value, at), at.path);
  }

  #asWritten(value: unknown, { slot }: At): unknown {
    const isText = slot && (isList(value) || isLeaf(value)) && !(value instanceof Literal);
    const text = isText ? this.#existing?.textOf(value, slot) : undefined;
    return text === undefined ? value : new Literal(text);
  }

  waysOf(mapping: Mapping, object: object, scope: Scope | undefined): Ways {
    const ways = this.#ways.get(mapping) ?? new Ways(mapping, mapping.input ? {} : object, scope);
    this.#ways.set(mapping, ways);
    return ways;
  }

  /** The element for a value, with its key in a record. */
  item(
    ways: readonly Pick<ChildWay, 'key' | 'child'>[],
    value: unknown,
    at: At,
    key?: string,
  ): NewElement | Element | undefined {
    const wanted = this.wanted(ways, value, at, key);
    return wanted && (this.#existing?.elementFor(value, wanted, at) ?? this.#element(wanted, at));
  }

  /** What that element is to be. */
  wanted(ways: readonly Pick<ChildWay, 'key' | 'child'>[], value: unknown, at: At, key?: string): Wanted | undefined {
    if (at.depth > MOST_DEPTH)
      return this.#refusals.add(`${at.path.slice(0, 60)}…`, 'it holds itself, or is nested too deeply');
    const { way, found } = this.choose(ways, value) ?? {};
    if (!way || !found) return this.#refusals.add(at.path, 'no rule makes such a value');
    const { mapping } = found;
    const { key: keyName, keyPlace } = this.#keyedLinkOf(mapping) ?? {};
    const inverse =
      mapping.makes === 'text' || value instanceof Literal
        ? { input: value }
        : objectInputFor(mapping.schema, mapping.input, value);
    if (inverse.fault !== undefined) return this.#refusals.add(at.path, inverse.fault);
    const { input } = inverse;
    const naming = mapping.wildcard ? 'name' : mapping.tag;
    const tag = naming === undefined ? undefined : memberOf(Object(input), naming);
    const name = way.key !== '?' ? way.key : keyName === '*' ? key : tag instanceof Literal ? tag.text : tag;
    if (typeof name !== 'string' || !isTreeName(name))
      return this.#refusals.add(at.path, 'its element needs a name, and what it has is none in XML');

    if (key !== undefined) this.#texts.keys.set(value, key);
    // What is nil can have no child.
    const pin = keyPlace && input !== null && { place: keyPlace };
    const labels: Label[] = [
      ...(key === undefined || keyName === '*'
        ? []
        : [{ name: keyName as string, text: this.#texts.literal(key), ...pin }]),
      ...found.says.map(({ field, place, text }) => ({ name: field.name, text, place })),
    ];
    return { name, given: way.child, mapping, labels, input };
  }

  #keyedLinkOf(mapping: Mapping): Link | undefined {
    if (!this.#keyedLinks.has(mapping)) {
      // What is nil has come to no case of a choice.
      const links = [mapping, ...leavesOf(mapping)].flatMap((each) => each.links);
      this.#keyedLinks.set(
        mapping,
        links.find(({ key }) => key !== undefined),
      );
    }
    return this.#keyedLinks.get(mapping);
  }

  /** The way and the case that a value has among those of its property. */
  choose<W extends Pick<ChildWay, 'key' | 'child'>>(
    ways: readonly W[],
    value: unknown,
  ): { readonly way: W; readonly found: Case } | undefined {
    const hasTag = ({ key, child }: W): boolean =>
      child.tag === undefined ||
      (key === '?' && !child.wildcard) ||
      isLeaf(value) ||
      [undefined, key === '?' ? ANY_TAG : key, nameIn(key)].includes(memberOf(value as object, child.tag) as string);
    const tagged = ways.filter(hasTag);
    for (const isExact of value === null ? [] : tagged.length > 1 ? [true, false] : [false]) {
      for (const way of tagged) {
        const [found] = this.cases.of(way.child, value, isExact);
        if (found) return { way, found };
      }
    }
    const [way] = ways;
    return way && value === null ? { way, found: { mapping: way.child, says: [] } } : undefined;
  }

  #element({ name, mapping, labels, input }: Wanted, at: At): NewElement | undefined {
    const element = newElement(name);
    let isNil = input === null;
    if (mapping.makes === 'content' && !isNil) return this.trees.element(element, input, at);
    if (mapping.makes === 'text' && !isNil) {
      const field = mapping.fields[0]?.find('', undefined) as Field;
      const text = this.textOf(field, input, at);
      if (text === undefined) return undefined;
      if (text === null) isNil = true;
      else this.#half(element, mapping, mapping.textAttribute, field, text, 'text', at);
    } else if (!isNil) {
      if (isLeaf(input)) return this.#refusals.add(at.path, 'it must be an object');
      this.fields(element, mapping, input as object, at);
    }
    for (const label of labels.toReversed())
      this.label(element, mapping, isNil ? { place: 'attribute', ...label } : label, at);
    return isNil ? nil(element) : element;
  }

  /** Puts a label first in an element, unless a property has given it. */
  label(element: NewElement, mapping: Mapping, { name, text, place }: Label, at: At): void {
    const { attributes, content } = element;
    if (attributes.some(([each]) => each === name) || content.some((each) => isNamed(each, name))) return;
    const hasText = content.some((each) => typeof each === 'string');
    const form = place ?? (hasText ? undefined : this.#existing?.formOf(at, element.name, mapping, name));
    if (form === 'element' && text === trimSpace(text)) content.unshift(textElement(name, undefined, text));
    else attributes.unshift([name, text]);
  }

  /** Adds all the properties of an object. */
  fields(element: NewElement, given: Mapping, object: object, outer: At): void {
    const sample = this.#sampleOf(given);
    const mapping = given.forObject?.(sample ?? object) ?? given;
    if (mapping.classAttributes.length > 0) {
      this.#refusals.add(outer.path, 'a plugin brings its own rules, which are known only while it is read');
      return;
    }
    const at = inside(outer, mapping.children);
    const ways = this.waysOf(mapping, sample ?? object, outer.scope);
    for (const method of ways.methods)
      this.#refusals.add(
        pathTo(at.path, `${method}()`),
        'what is given to a method cannot be read back',
        'have the rule use .into()',
      );
    element.isTight =
      mapping.textItems !== undefined ||
      (mapping.takesText &&
        mapping.fields.some((each) => each.place === 'text' && each.find('', object)?.schema?.meta.trim === false));
    for (const property of ways.propertiesWith(keysOf(object))) {
      const value = memberOf(object, property);
      const own = ways.of(property);
      const inner = into(at, object, property);
      if (this.isAsIfAbsent(given, own, property, value, inner)) continue;
      if (property === ways.rest?.property)
        for (const [name, each] of entriesIn(value)) this.rest(element, ways, String(name), each, inner);
      // What a class works out by itself needs no place in the file, and the load of the result tells which it is.
      else if (own.length > 0 || mapping.input) this.property(element, own, value, inner);
    }
  }

  /** Whether a property needs no place in a new element. */
  isAsIfAbsent(mapping: Mapping, ways: readonly Way[], property: string, given: unknown, at: At): boolean {
    const [way] = ways;
    const schema = schemaOf(way);
    const value = this.#asWritten(given, at);
    if (value === undefined || property === mapping.tag) return true;
    if (value instanceof Literal || (way && isFieldWay(way) && way.field.isRequired)) return false;
    if (schema?.hasDefault) return this.#existing ? isDefault(schema, value) : isOnlyDefault(ways, value);
    // An order may ask for a wrapper, though it is empty.
    if (mapping.isOrdered && way?.within.wraps !== undefined) return false;
    if (schema?.whenAbsent && way?.within.input)
      return this.#existing !== undefined && differenceOf(value, schema.whenAbsent()) === undefined;
    const sample = this.#sampleOf(mapping);
    const initial = sample && memberOf(sample, property);
    return initial !== undefined && !schema?.meta.flag && differenceOf(value, initial) === undefined;
  }

  #sampleOf(mapping: Mapping): object | undefined {
    return mapping.input || mapping.makes !== 'object' ? undefined : this.cases.sampleOf(mapping);
  }

  /** Adds one of the remaining attributes. */
  rest(element: NewElement, { rest }: Ways, name: string, value: unknown, at: At): void {
    const { path } = down(at, name);
    const field = isTreeName(name) ? rest?.find(name) : undefined;
    const text = field
      ? this.textOf(field, value, down(at, name))
      : this.#refusals.add(path, 'no attribute can have its name');
    if (text === null) this.#refusals.add(path, 'an attribute has no form for null');
    else if (text !== undefined) element.attributes.push([name, text]);
  }

  /** Adds one property. */
  property(element: NewElement, ways: readonly Way[], value: unknown, at: At): void {
    const children = ways.filter(isChildWay);
    const singles = ways.filter(isFieldWay);
    const [first] = children;
    if (singles.length > 0 && (!first || isLeaf(value))) this.#single(element, singles, value, at);
    else if (!first) this.#refusals.add(at.path, 'no rule reads it from a file');
    else if (!isRepeated(first, value) || (value instanceof Literal && !first.link.key)) {
      const way = this.choose(children, value)?.way ?? first;
      const item = this.item(children, value, at);
      if (item) within(element, way).content.push(item);
    } else this.#collection(element, children, value, at);
  }

  #collection(element: NewElement, ways: readonly ChildWay[], value: unknown, at: At): void {
    const first = ways[0] as ChildWay;
    const inverse = inputFor(first.within.input?.field(first.link.member), value);
    if (inverse.fault !== undefined) {
      this.#refusals.add(at.path, inverse.fault);
      return;
    }
    const { input } = inverse;
    const wrapper = first.within.wraps === undefined ? undefined : within(element, first);
    if (input === null && wrapper) wrapper.attributes.push(['xsi:nil', 'true']);
    else if (isLeaf(input) || isList(input) === (first.link.key !== undefined))
      this.#refusals.add(
        at.path,
        input === null
          ? 'without a wrapper there is no element to be nil'
          : `it must be a ${first.link.key === undefined ? 'list' : 'record'}`,
      );
    else {
      const entries = isList(input) ? [...input].entries() : entriesIn(input);
      const { textItems } = first.within;
      for (const [key, each] of entries) {
        const between = textItems?.property === first.link.member ? textItems.textOf(each) : undefined;
        if (between !== undefined) {
          element.content.push(this.textOf({ schema: undefined }, between, down(at, key as number)) ?? '');
          continue;
        }
        const text = isList(input) ? undefined : this.keyText(first, key, at);
        const item = isList(input)
          ? this.item(ways, each, down(at, key as number))
          : text === undefined
            ? undefined
            : this.item(ways, each, down(at, text), text);
        if (item) within(element, ways.length > 1 ? (this.choose(ways, each)?.way ?? first) : first).content.push(item);
      }
    }
  }

  /** A key of a record as a text. */
  keyText({ within: { input }, link }: ChildWay, key: unknown, at: At): string | undefined {
    return this.#texts.ofKey(input?.field(link.member)?.collection?.key, key, pathTo(at.path, String(key)));
  }

  #single(outer: NewElement, ways: readonly FieldWay[], value: unknown, at: At): void {
    const first = ways[0] as FieldWay;
    const text = this.textOf(first.field, value, at);
    const { schema } = first.field;
    if (text === undefined || (schema?.meta.flag && value === false && !schema.expectsAbsence)) return;
    const isFlag = schema?.meta.flag && value === true;
    let wanted: Place | undefined = text === null || isFlag ? 'element' : undefined;
    if (ways.some(({ place }) => place !== first.place))
      wanted ??= this.#existing?.formOf(at, first.via.at(-1)?.[0] ?? outer.name, first.within, first.field.name);
    wanted ??= text?.includes('\n') && text === trimSpace(text) ? 'element' : 'attribute';
    const way =
      ways.find(({ place }) => place === wanted) ??
      ways.find(({ place }) => text !== null || place === 'pair') ??
      first;
    const { field, place, within: mapping } = way;
    const element = within(outer, way);
    if (place !== 'pair' && place !== 'text' && !isTreeName(field.name))
      this.#refusals.add(at.path, 'its name is none in XML');
    else if (place === 'pair') element.content.push(this.#pair(mapping, field, text, at));
    else if (place === 'element')
      element.content.push(
        text === null ? nil(newElement(field.name)) : textElement(field.name, field, isFlag ? '' : text),
      );
    else if (text === null && place === 'text' && schema?.isNullable) element.attributes.push(['xsi:nil', 'true']);
    else if (text === null)
      this.#refusals.add(at.path, `${place === 'text' ? 'a text' : 'an attribute'} has no form for null`);
    else if (place === 'attribute') element.attributes.push([field.name, text]);
    else addText(element, field, text);
  }

  #pair(mapping: Mapping, field: Field, text: string | null, at: At): NewElement {
    const { element: tag, name, value } = mapping.pairs as NonNullable<Mapping['pairs']>;
    const pair = mapping.children.get(tag) as Mapping;
    const element = newElement(tag);
    const label = { name, text: this.#texts.literal(field.name) };
    if (text !== null) this.#half(element, pair, value, field, text, 'attribute', at);
    this.label(element, pair, text === null ? { ...label, place: 'attribute' } : label, at);
    return text === null ? nil(element) : element;
  }

  /** Adds a value that may be the text, or the attribute or child of a name. */
  #half(
    element: NewElement,
    mapping: Mapping,
    name: string | undefined,
    field: Field,
    text: string,
    usual: 'text' | 'attribute',
    at: At,
  ): void {
    const pinned = mapping.makes === 'text' ? field.schema?.meta.as : undefined;
    const place =
      name === undefined ? 'text' : (pinned ?? this.#existing?.formOfHalf(at, element.name, mapping, name) ?? usual);
    if (place === 'attribute' || (text === '' && usual === 'attribute' && place === 'text'))
      element.attributes.push([name as string, text]);
    else if (place === 'element') element.content.push(textElement(name as string, field, text));
    else addText(element, field, text);
  }
}

/** Whether a text would lose white space. */
export function needsPreserving(field: Pick<Field, 'schema'> | undefined, text: string): boolean {
  return text !== trimSpace(text) && field?.schema?.meta.trim !== false;
}

function addText(element: NewElement, field: Field | undefined, text: string): void {
  if (needsPreserving(field, text)) element.attributes.push(['xml:space', 'preserve']);
  element.content.unshift(text);
}

function textElement(name: string, field: Field | undefined, text: string): NewElement {
  const element = newElement(name);
  addText(element, field, text);
  return element;
}

const isNamed = (node: NewElement['content'][number], name: string): node is NewElement =>
  typeof node !== 'string' && !(node instanceof Element) && node.name === name;

/** The innermost wrapper of a way, which is added if it is not there. */
function within(element: NewElement, { via }: Pick<Way, 'via'>): NewElement {
  return via.reduce((outer, [name]) => {
    const known = outer.content.findLast((each) => isNamed(each, name));
    const inner = known ?? newElement(name);
    if (!known) outer.content.push(inner);
    return inner;
  }, element);
}
