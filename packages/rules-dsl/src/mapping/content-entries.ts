// Which field each attribute, child and text of an element is for. Entries with one `slot` give the same thing.
import { lookUp, type Scope } from './lookup.js';
import { type Field, isAbsent, knownCasesOf, type Link, type Mapping, type Place } from './mapping.js';
import { caseOf, either, type Peeked, REMOVE } from './peeked-element.js';

interface Common {
  readonly owner: Peeked;
  /** There is none for what competes with nothing, such as an unknown element. */
  readonly slot: string | undefined;
  /** Set if it is empty, and that counts as not given. */
  readonly isAbsent?: boolean;
}

export interface AttributeEntry extends Common {
  readonly kind: 'attribute';
  readonly index: number;
  /** Set if its value is a name, whose prefix means what its own element says. */
  readonly isQualified?: boolean | undefined;
}

export interface ChildEntry extends Common {
  readonly kind: 'child';
  readonly peeked: Peeked;
  /** That of its key, and the one that it comes to by itself. */
  readonly mapping: Mapping | undefined;
  readonly own: Mapping | undefined;
  readonly link: Link | undefined;
}

export type Entry = AttributeEntry | ChildEntry | (Common & { readonly kind: 'text' });

/** An element's rules, with its object if that has been made. */
export interface Within {
  readonly mapping: Mapping;
  readonly object: object | undefined;
  readonly scope: Scope;
}

/** The field of a name in one place. */
export function fieldNamed(
  { mapping, object }: Pick<Within, 'mapping' | 'object'>,
  place: Place,
  name: string,
): Field | undefined {
  const found = mapping.fields.map((fields) => (fields.place === place ? fields.find(name, object) : undefined));
  return found.find((field) => field?.property !== undefined) ?? found.find(Boolean);
}

export function slotOf(
  { mapping }: Within,
  { property, within, name }: Pick<Field, 'property' | 'within' | 'name'>,
): string {
  if (property === undefined) return `@${name}`;
  // Before there is an instance, a class's property is known only as the file spells it.
  return within === undefined ? (mapping.input ? property : mapping.names.spell(property)) : `${within}/${property}`;
}

/** Whether the rules say nothing of the element's fields until its object is there. */
const isUnseen = ({ forObject, classAttributes }: Mapping): boolean =>
  forObject !== undefined || classAttributes.length > 0;

function attributeEntry(within: Within, owner: Peeked, name: string, index: number): AttributeEntry {
  const field = fieldNamed(within, 'attribute', name);
  const slot = field ? slotOf(within, field) : isUnseen(within.mapping) ? name : `@${name}`;
  return {
    kind: 'attribute',
    owner,
    index,
    slot,
    isQualified: field?.schema?.meta.qname,
    isAbsent: isAbsent(within.mapping, field, owner.element.attributes.valueAt(index)),
  };
}

/** The link by which an element's value goes to an object around it. */
function upwardLinkOf(mapping: Mapping): Link | undefined {
  for (const { links } of knownCasesOf(mapping)) for (const link of links) if (link.on !== 'child') return link;
  return undefined;
}

export function childEntry(within: Within, owner: Peeked, peeked: Peeked): ChildEntry {
  const { mapping: parent, scope } = within;
  const { element } = peeked;
  const [key = '', mapping] = lookUp(scope, element, parent.names) ?? [];
  const own = mapping && caseOf(mapping, [peeked]).mapping;
  const link = own && upwardLinkOf(own);
  const entry = (slot: string | undefined, isAbsent: boolean = false): ChildEntry => ({
    kind: 'child',
    owner,
    peeked,
    mapping,
    own,
    link,
    slot,
    isAbsent,
  });
  const names = parent.names.namesOf(element);
  const name = names[0] as string;
  const single = (field: Field | undefined, text: string | undefined): ChildEntry =>
    entry(field && slotOf(within, field), isAbsent(parent, field, text) && !peeked.isNil);

  if (parent.ignored.has(name)) return entry(undefined);
  if (key === parent.pairs?.element) {
    const { pairs } = parent;
    return single(
      fieldNamed(within, 'pair', peeked.says(either(pairs.name)) ?? ''),
      peeked.says(either(pairs.value)) ?? element.text,
    );
  }
  const property = own?.wraps ?? (link?.kind === 'property' ? (link.member === '*' ? name : link.member) : undefined);
  if (property !== undefined) {
    const text = own?.makes === 'text' ? own.fields[0]?.find('', undefined) : undefined;
    const value = (own?.textAttribute && peeked.says(either(own.textAttribute))) ?? element.text;
    return entry(
      slotOf(within, { property, within: undefined, name }),
      !!text && isAbsent(parent, text, value) && !peeked.isNil,
    );
  }
  if (link) return entry(`${link.member}()`);
  if (own && own.makes !== 'part' && !own.choice?.isOpen) return entry(`<${key === '?' ? name : key}>`);
  // What is to be removed is named by an element, wherever it stood.
  const places: Place[] = element.attributes.has(REMOVE) ? ['element', 'attribute', 'pair'] : own ? ['element'] : [];
  // A catchall has a field for any name, so the name that has a rule comes first.
  const ranked = names.includes(key) ? [key, ...names] : names;
  const field = places.flatMap((place) => ranked.flatMap((each) => fieldNamed(within, place, each) ?? []))[0];
  if (field) return single(field, element.text);
  if (parent.childTexts.has(key)) return entry(`@${key}`);
  return entry(isUnseen(parent) && !within.object ? name : undefined);
}

/** Whether an element says a text. Between the items of a list with texts, white space is one too. */
export const hasText = ({ textItems }: Mapping, { text, children }: Peeked): boolean =>
  text !== '' || (textItems !== undefined && children.length > 0);

/** All that an element says, in order. */
export function entriesOf(within: Within, owner: Peeked): Entry[] {
  const body = within.mapping.takesText ? fieldNamed(within, 'text', '') : undefined;
  const { takesText, textItems } = within.mapping;
  const text: Entry = {
    kind: 'text',
    owner,
    slot: takesText ? (body ? slotOf(within, body) : (textItems?.property ?? '@')) : undefined,
  };
  return [
    ...owner.attributeNames.flatMap((name, index) =>
      name === REMOVE && owner.element.parent?.parent ? [] : [attributeEntry(within, owner, name, index)],
    ),
    ...(hasText(within.mapping, owner) ? [text] : []),
    ...owner.children.map((peeked) => childEntry(within, owner, peeked)),
  ];
}
