// What an element may hold, gathered from all the mappings that it can come to.
import { isName } from '../core.js';
import {
  type Choice,
  type Field,
  type Fields,
  fieldsAt,
  isAbsent,
  type Mapping,
  otherField,
} from '../mapping/mapping.js';
import { occurrenceOf, propertiesGivenBy } from '../mapping/occurrence.js';
import { type Conversion, conversionTo } from '../schemas/conversion/conversion.js';
import type { Wildcard } from '../schemas/meta.js';
import { defaultOf } from './defaults.js';

/** A mapping, with an instance of the object around its element. */
export interface Use {
  readonly mapping: Mapping;
  readonly around: object | undefined;
  /** Set under a `catch` or a `preprocess`, where any value may be wrong or missing. */
  readonly isLenient: boolean;
}

/** The field of a schema that some child elements are for. */
export interface Slot {
  /** Its place among the fields. */
  readonly rank: number;
  /** Set if one of the elements must be there. */
  readonly isNeeded: boolean;
}

/** An attribute or a child element. One name may have several values, from the cases of a `oneOf`. */
export class Part {
  readonly values: Conversion[] = [];
  readonly uses: Use[] = [];
  /** The numbers of the cases that need it. */
  readonly neededIn: Set<number> = new Set();
  many: boolean = false;
  /** Set for an element that is accepted and not looked into. */
  isSkipped: boolean = false;
  description: string | undefined;
  /** That of each case, as a text. */
  readonly defaults: Set<string | undefined> = new Set();
  /** Set if a schema marks it as secret. */
  isSecret: boolean = false;
  slot: Slot | undefined;

  /** A new part that takes what either does, and that no case needs. */
  static either(first: Part | undefined, second: Part): Part {
    const part = new Part();
    if (!first) part.slot = second.slot;
    for (const { values, uses, many, isSkipped, description, defaults, isSecret } of first
      ? [first, second]
      : [second]) {
      part.values.push(...values);
      part.uses.push(...uses);
      part.many ||= many;
      part.isSkipped ||= isSkipped;
      part.description ??= description;
      part.isSecret ||= isSecret;
      for (const each of defaults) part.defaults.add(each);
    }
    return part;
  }
}

/** One mapping that an element comes to, while its parts are added. */
interface Case {
  readonly mapping: Mapping;
  readonly object: object | undefined;
  readonly isLenient: boolean;
  readonly selectors: readonly Field[];
  /** Whether the file has only one way to give a property. */
  hasOneWay(property: string): boolean;
}

/** Choices within one another beyond this many are taken to form a ring. */
const MOST_CHOICES: number = 100;
const TEXT: Conversion = conversionTo('string');
const oneOfWords = (words: readonly string[]): Conversion => ({ ...TEXT, kinds: [], words });

/** What a field takes, and an empty value if that counts as not given. */
function valuesOf(mapping: Mapping, field: Field, given: Conversion = field.conversion): Conversion[] {
  // The prefix of a name is up to the file.
  const conversion = field.schema?.meta.qname ? TEXT : given;
  return isAbsent(mapping, field, '') ? [conversion, oneOfWords([''])] : [conversion];
}

function slotFor({ input }: Mapping, property: string | undefined, isNeeded: boolean): Slot | undefined {
  const rank = [...(input?.fields?.keys() ?? [])].indexOf(property as string);
  return rank < 0 ? undefined : { rank, isNeeded };
}

/** The options of the choices by `xsi:type` that some mappings are, by the names of their types. */
export function typesNamedIn(uses: readonly Use[]): [name: string, use: Use][] {
  return uses.flatMap((use) => {
    const { choice } = use.mapping;
    if (choice?.selector?.name !== 'xsi:type') return [];
    return choice.selector.conversion.words.map((name): [string, Use] => [
      name,
      { ...use, mapping: choice.caseFor?.(name) as Mapping },
    ]);
  });
}

/** The attributes, elements and text of an element. */
export class Content {
  readonly attributes: Map<string, Part> = new Map();
  readonly elements: Map<string, Part> = new Map();
  readonly text: Conversion[] = [];
  isTextOptional: boolean = false;
  isOrdered: boolean = false;
  /** A validator asks for the required attributes even of an element that is nil. */
  isNillable: boolean = false;
  anyAttribute: boolean = false;
  anyElement: boolean = false;
  /** The namespaces of the other attributes that it takes, and the other elements. */
  readonly attributeWildcards: Wildcard[] = [];
  readonly elementWildcards: { readonly wildcard: Wildcard; readonly part: Part }[] = [];
  /** Set if it lets unknown names pass. */
  isOpen: boolean = false;
  description: string | undefined;
  readonly #tails: readonly Mapping[];
  #cases: number = 0;

  /** `tails` are the rules for any depth that are in force. */
  constructor({ uses, values }: Part, tails: readonly Mapping[]) {
    this.#tails = tails;
    for (const use of uses) this.#add(use, []);
    this.text.push(...values);
    if (values.length > 0) this.#cases++;
  }

  /** Whether every case needs a part. */
  needs({ neededIn }: Part): boolean {
    return neededIn.size > 0 && neededIn.size === this.#cases;
  }

  /** Whether the slots of its children are those of one schema. */
  get hasOneCase(): boolean {
    return this.#cases === 1;
  }

  /** Lets it hold anything beside its attributes. */
  open(): void {
    this.anyAttribute = this.isOpen = true;
    this.text.push(TEXT);
  }

  #part(parts: Map<string, Part>, name: string, isNeeded: boolean, description?: string): Part {
    const part = parts.get(name) ?? new Part();
    if (isNeeded) part.neededIn.add(this.#cases);
    part.description ??= description;
    parts.set(name, part);
    return part;
  }

  /** `choices` are those that led here. */
  #add(use: Use, choices: readonly Choice[]): void {
    const { choice, unknown, isNillable } = use.mapping;
    this.isNillable ||= isNillable;
    if (unknown !== undefined && unknown !== 'error') this.open();
    if (!choice) {
      this.#addCase(use, choices);
      return;
    }
    const { selector, selectorElement, names, isOpen } = choice;
    for (const [parts, field, all] of [
      [this.attributes, selector, names?.attributes],
      [this.elements, selectorElement, names?.elements],
    ] as const) {
      if (!field) continue;
      for (const name of all ?? [field.name])
        this.#part(parts, name, false).values.push(...valuesOf(use.mapping, field));
    }
    if (isOpen) {
      this.#cases++;
      if (selector) this.#part(this.attributes, selector.name, selector.isRequired);
      this.open();
    }
    if (choices.length < MOST_CHOICES)
      for (const mapping of choice.cases()) this.#add({ ...use, mapping }, [...choices, choice]);
  }

  #addCase(use: Use, choices: readonly Choice[]): void {
    const selectors = choices.flatMap(({ selector }) => selector ?? []);
    const object = use.mapping.sample(use.around);
    const mapping = (object && use.mapping.forObject?.(object)) || use.mapping;
    const { anything, fields, children, schema } = mapping;
    const isLenient = use.isLenient || mapping.leniency !== undefined;
    this.#cases++;
    this.description ??= schema?.meta.description;
    this.isOrdered ||= mapping.isOrdered;
    if (mapping.attributeWildcard) this.attributeWildcards.push(mapping.attributeWildcard);
    for (const { name, isRequired } of selectors) {
      const { values } = this.#part(this.attributes, name, isRequired && !isLenient);
      if (isLenient) values.push(TEXT);
    }
    // Where a wrong selector is let pass, there is no telling what the element holds.
    if (isLenient && choices.some((each) => each.selector ?? each.selectorElement)) this.open();
    // Without an instance there is no telling which properties there are.
    const isUnknown =
      !object && (mapping.forObject !== undefined || fields.some((each) => otherField(each, undefined)));
    this.anyAttribute ||= isUnknown || anything.has('attribute');
    this.anyElement ||= isUnknown || anything.has('element');
    if (anything.has('text') || mapping.textItems || (isUnknown && mapping.takesText)) this.text.push(TEXT);
    if (!fields.some(({ place }) => place === 'text')) this.isTextOptional = true;

    const ways = [
      ...fields.flatMap((each) => each.list(object)).map(({ property, within }) => within ?? property),
      ...[...children.values(), ...this.#tails].flatMap((child) => propertiesGivenBy(child, object)),
    ];
    const hasOneWay = (property: string): boolean => ways.indexOf(property) === ways.lastIndexOf(property);
    const one: Case = { mapping, object, isLenient, selectors, hasOneWay };
    for (const each of fields) this.#addFields(each, one);
    for (const [key, child] of children) this.#addChild(key, child, one);
    this.#addHeard(one, choices);
    this.#addIgnored(mapping);
  }

  /** A child that holds a key or a single value takes what the attribute of its name does. */
  #addHeard({ mapping, object }: Case, choices: readonly Choice[]): void {
    const [attributes, elements] = [fieldsAt(mapping, 'attribute', object), fieldsAt(mapping, 'element', object)];
    for (const name of mapping.childTexts) {
      if (choices.some(({ names }) => names?.elements.includes(name))) continue;
      if (elements.some((field) => field.name === name)) continue;
      const values = attributes.some((field) => field.name === name) ? this.attributes.get(name)?.values : undefined;
      this.#part(this.elements, name, false).values.push(...(values ?? [TEXT]));
    }
  }

  #addIgnored({ ignored }: Mapping): void {
    for (const name of [...ignored].filter((each) => isName(each))) {
      this.#part(this.attributes, name, false).values.push(TEXT);
      const part = this.#part(this.elements, name, false);
      part.isSkipped = part.many = true;
    }
  }

  #addChild(key: string, child: Mapping, { mapping, object, isLenient: isAllLenient, hasOneWay }: Case): void {
    if (child.makes === 'part' && child.fields.length === 0) return;
    if (key === '?' && !child.wildcard) {
      this.anyElement ||= !child.choice?.isOpen;
      return;
    }
    const { needed, isRepeated, description, ...occurrence } = occurrenceOf(mapping, child, object);
    const isLenient = isAllLenient || occurrence.isLenient;
    const isNeeded = !isLenient && needed !== undefined;
    const part = child.wildcard
      ? new Part()
      : this.#part(this.elements, key, isNeeded && hasOneWay(needed), description);
    if (child.wildcard) this.elementWildcards.push({ wildcard: child.wildcard, part });
    // A value that could be an attribute has no tag and no wildcard.
    if (child.makes !== 'part')
      part.slot = slotFor(
        mapping,
        child.wraps ?? child.links[0]?.member,
        isNeeded && (child.tag ?? child.wildcard) !== undefined,
      );
    part.many ||= isRepeated;
    part.isSecret ||= [child.schema, mapping.input?.field(child.wraps ?? child.links[0]?.member ?? '')].some(
      (schema) => schema?.meta.secret,
    );
    // A pair of an ignored name is skipped, whatever it holds.
    part.isSkipped ||= key === mapping.pairs?.element && mapping.ignored.size > 0;
    part.uses.push({ mapping: child, around: object, isLenient });
  }

  #addFields(fields: Fields, { mapping, object, selectors, hasOneWay, ...one }: Case): void {
    const { place } = fields;
    if (place === 'pair') return;
    const other = object && otherField(fields, object);
    if (other && !(mapping.attributeWildcard && other.within !== undefined))
      this[place === 'attribute' ? 'anyAttribute' : 'anyElement'] = true;
    for (const field of fields.list(object)) {
      const { name, property, within, schema, deprecated } = field;
      const isLenient = one.isLenient || schema?.isLenient === true;
      const values = valuesOf(mapping, field, isLenient ? { ...TEXT, words: field.conversion.words } : undefined);
      if (place === 'text') {
        this.text.push(...values);
        this.isTextOptional ||= schema?.isOptional ?? false;
      } else if (place === 'attribute' && selectors.some((selector) => selector.name === name)) {
        // A literal that selects an option may have other spellings.
        if (schema) this.#part(this.attributes, name, false).values.push(...values);
      } else if (place === 'attribute' || (mapping.children.get(name)?.makes ?? 'part') === 'part') {
        const isOnlyWay = property === undefined || within !== undefined || hasOneWay(property);
        const description = [schema?.meta.description, deprecated && `Deprecated: ${deprecated}`]
          .filter(Boolean)
          .join(' ');
        const parts = place === 'attribute' ? this.attributes : this.elements;
        const part = this.#part(parts, name, field.isRequired && isOnlyWay && !isLenient, description || undefined);
        part.values.push(...values);
        part.slot = slotFor(mapping, property, false);
        if (within === undefined) part.defaults.add(defaultOf(field, mapping.input ? undefined : object));
        if (place === 'element' && property === undefined) part.isSkipped = part.many = true;
      }
    }
  }
}
