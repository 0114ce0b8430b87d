// Describes the schemas for the kinds of elements that samples have. No value of a sample goes into the description.
import { groupBy } from '../../mapping/group-by.js';
import {
  type Definition,
  type Description,
  freeKey,
  type NamedType,
  type ObjectType,
  type Type,
} from '../description.js';
import { interleavingIn, mergedOrder, swappedIn } from './child-order.js';
import { isPluralOf, localOf, singularOf } from './names.js';
import { hasOnlyText, type Sample, type Samples, valueIn } from './sample.js';
import { type Kind, survey } from './survey.js';
import { valueKindOf } from './value-kind.js';

/** A description, with a sentence for each thing that it leaves untyped or could only guess. */
export interface Described {
  readonly description: Description;
  readonly notes: readonly string[];
}

const STRING: Type = { kind: 'string' };
/** The attributes and children that name a value. */
const KEYS: readonly string[] = ['name', 'key'];

const firstOf = ({ samples }: Kind): Sample => samples[0] as Sample;
const isNullable = ({ samples }: Kind): boolean => samples.some(({ isNil }) => isNil);
const filledOf = ({ samples }: Kind): Sample[] => samples.filter(({ isNil }) => !isNil);
const isEmpty = ({ samples }: Kind): boolean =>
  samples.every((each) => hasOnlyText(each) && each.text === '' && !each.isNil);
const childrenOf = ({ samples }: Kind): Sample[] => samples.flatMap(({ children }) => children);
const trimOf = (samples: readonly Sample[]): Type['xml'] =>
  samples.some(({ isPadded }) => isPadded) ? { trim: false } : {};
const placeOf = ({ name, parent }: Sample): string => `<${name}>${parent ? ` in <${parent.name}>` : ''}`;

export function describe({ tops, namespaces }: Samples, isSecretName: (name: string) => boolean): Described {
  const describer = new Describer(survey(tops), isSecretName);
  const types = new Map(tops.map((top) => [top.name, describer.whole(top)]));
  return {
    description: { tops: types, namespaces: namespaces.size > 0 ? namespaces : undefined },
    notes: [...describer.notes],
  };
}

class Describer {
  readonly notes: Set<string> = new Set();
  readonly #kinds: ReadonlyMap<Sample, Kind>;
  readonly #isSecretName: (name: string) => boolean;
  readonly #definitions: Map<Kind, Definition> = new Map();

  constructor(kinds: ReadonlyMap<Sample, Kind>, isSecretName: (name: string) => boolean) {
    this.#kinds = kinds;
    this.#isSecretName = isSecretName;
  }

  /** The type of an element that is no single value, list or record. */
  whole(sample: Sample): Type {
    const kind = this.#kindOf(sample);
    if (!kind.whyUntyped) return { ...this.#named(kind), isNullable: !!sample.parent && isNullable(kind) };
    this.notes.add(`${placeOf(sample)} is left untyped, as anyElement(): ${kind.whyUntyped}.`);
    return { kind: 'anyElement' };
  }

  #kindOf(sample: Sample): Kind {
    return this.#kinds.get(sample) as Kind;
  }

  #named(kind: Kind): NamedType {
    let definition = this.#definitions.get(kind);
    if (!definition) {
      definition = { names: this.#namesOf(kind), type: { kind: 'object', fields: new Map() } };
      this.#definitions.set(kind, definition);
      definition.type = this.#object(kind);
    }
    return { kind: 'named', definition };
  }

  #namesOf(kind: Kind): string[] {
    const { name, parent } = firstOf(kind);
    const own = localOf(name);
    if (!parent) return [own, own];
    const outer = localOf(parent.name);
    if (this.#kindOf(parent).isBag) return [singularOf(outer), `${outer} entry`];
    return [own, `${outer} ${own}`, `${outer} ${name}`, `${parent.parent?.name ?? ''} ${parent.name} ${name}`];
  }

  /** The type of one element, wherever it stands. */
  #item(sample: Sample): Type {
    const kind = this.#kindOf(sample);
    if (kind.whyUntyped || !kind.samples.every(hasOnlyText)) return this.whole(sample);
    const filled = filledOf(kind);
    const value = this.#value(
      sample.name,
      filled.map(({ parent, text }) => [parent, text]),
    );
    return { ...value, isNullable: isNullable(kind), xml: trimOf(filled) };
  }

  /** A `value` also goes by the name of the element that owns it, and by the name that this gives it as a pair. */
  #value(name: string, texts: readonly (readonly [owner: Sample | undefined, text: string])[]): Type {
    const owners = /value$/i.test(localOf(name)) ? texts.flatMap(([owner]) => owner ?? []) : [];
    const namesOf = (owner: Sample): string[] => [
      owner.name,
      ...[...owner.attributes, ...owner.children.map((each) => [each.name, each.text] as const)]
        .filter(([key]) => /(?:name|key)$/i.test(key))
        .map(([, text]) => text),
    ];
    return {
      kind: valueKindOf(
        texts.map(([, text]) => text),
        [name, ...owners.flatMap(namesOf)],
        this.#isSecretName,
      ),
    };
  }

  #object(kind: Kind): ObjectType {
    const samples = filledOf(kind);
    const children = groupBy(kind.isBag ? [] : childrenOf(kind), ({ name }) => name);
    const attributes = mergedOrder(samples.map((each) => [...each.attributes.keys()]));
    const listed = this.#listedTogether(kind, children);
    const taken = new Set([...attributes, ...children.keys()]);
    const fields = new Map<string, Type>();

    for (const name of attributes) {
      const texts = samples.flatMap((each) =>
        each.attributes.has(name) ? [[each, each.attributes.get(name) as string] as const] : [],
      );
      const key = children.has(name) ? freeKey(taken, `${name}Attribute`) : name;
      fields.set(key, {
        ...this.#value(name, texts),
        isOptional:
          texts.length < samples.length ||
          name.startsWith('xsi:') ||
          samples.some(({ defaulted }) => defaulted.has(name)),
        xml: { ...(key !== name && { name }), as: 'attribute' },
      });
    }
    for (const name of kind.isBag ? [] : mergedOrder(samples.map((each) => each.children.map((child) => child.name)))) {
      const own = children.get(name) as Sample[];
      const isOptional = new Set(own.map(({ parent }) => parent)).size < samples.length;
      if (!listed.has(name)) fields.set(name, this.#child(own[0] as Sample, isOptional));
      else if (name === [...listed.keys()][0])
        fields.set(freeKey(taken, 'items', 'children'), this.#mixedList(kind, listed));
    }
    const texts = samples.filter(({ text }) => text !== '');
    if (texts.length > 0)
      fields.set(freeKey(taken, 'text', 'content'), {
        ...this.#value(
          'value',
          texts.map((each) => [each, each.text]),
        ),
        isOptional: texts.length < samples.length,
        xml: { as: 'text', ...(children.size === 0 && trimOf(texts)) },
      });
    const rest = kind.isBag ? this.#bagItem(kind) : undefined;
    return {
      kind: 'object',
      fields,
      rest: rest?.kind === 'string' ? { ...rest, xml: { ...rest.xml, as: 'element' } } : rest,
    };
  }

  #bagItem(kind: Kind): Type {
    const children = childrenOf(kind);
    return children.every(hasOnlyText) ? { ...STRING, xml: trimOf(children) } : this.#item(children[0] as Sample);
  }

  #isMany(sample: Sample): boolean {
    return this.#kindOf(sample).isRepeated || isPluralOf(sample.parent?.name ?? '', sample.name);
  }

  /** The field for the children of one name. */
  #child(sample: Sample, isOptional: boolean): Type {
    const kind = this.#kindOf(sample);
    if (this.#isMany(sample)) return this.#collection(sample);
    if (kind.whyUntyped) return { ...this.whole(sample), isOptional };
    const wrapped = this.#wrapped(kind);
    if (wrapped) return { ...wrapped, isOptional, isNullable: isNullable(kind) };
    if (isEmpty(kind)) {
      this.notes.add(`<${sample.name}> is always empty, so it is taken to be a flag: true if it is there.`);
      return { kind: 'boolean', xml: { flag: true, as: 'element' } };
    }
    const item = this.#item(sample);
    return item.kind === 'named'
      ? { ...item, isOptional }
      : { ...item, isOptional, xml: { ...item.xml, as: 'element' } };
  }

  /** The list or record for an element that only holds the items. */
  #wrapped(kind: Kind): Type | undefined {
    const children = childrenOf(kind);
    const [first] = children;
    if (!first || kind.samples.some(({ attributes, text }) => attributes.size > 0 || text !== '')) return undefined;
    if (kind.isBag) return { kind: 'record', key: STRING, item: this.#bagItem(kind), xml: { item: '*' } };
    if (children.some(({ name }) => name !== first.name) || !this.#isMany(first)) return undefined;
    const collection = this.#collection(first);
    return { ...collection, xml: { item: first.name, ...collection.xml } };
  }

  #collection(sample: Sample): Type {
    return this.#pairs(this.#kindOf(sample)) ?? { kind: 'list', item: this.#item(sample) };
  }

  /** Elements that have a name and a value, and nothing else, are a record. It says where the two stand, for writing. */
  #pairs({ samples, whyUntyped }: Kind): Type | undefined {
    const formOf = ({ attributes, children }: Sample): string =>
      [...[...attributes.keys()].map((name) => `@${name}`), ...children.map(({ name }) => name)].sort().join();
    const first = samples[0] as Sample;
    const key = KEYS.find((name) => valueIn(first, name) !== undefined);
    const hasValue = valueIn(first, 'value') !== undefined;
    const isPlain = (each: Sample): boolean => !each.isNil && !each.isPadded && !each.whyUntyped;
    const isPair = (each: Sample): boolean =>
      formOf(each) === formOf(first) &&
      isPlain(each) &&
      each.children.every((child) => isPlain(child) && hasOnlyText(child)) &&
      !(hasValue && each.text !== '');
    if (whyUntyped || key === undefined || first.attributes.size + first.children.length !== (hasValue ? 2 : 1))
      return undefined;
    if (!samples.every(isPair) || (!hasValue && samples.every(({ text }) => text === ''))) return undefined;
    const keysByParent = new Map<Sample | undefined, Set<string | undefined>>();
    for (const each of samples) {
      const keys = keysByParent.get(each.parent) ?? new Set(['__proto__']);
      const text = valueIn(each, key) as string;
      // An object would sort the keys that are whole numbers.
      if (keys.size === keys.add(text).size || /^\d+$/.test(text)) return undefined;
      keysByParent.set(each.parent, keys);
    }
    return {
      kind: 'record',
      key: first.attributes.has(key) ? STRING : { ...STRING, xml: { as: 'element' } },
      item: hasValue ? { ...STRING, xml: { as: first.attributes.has('value') ? 'attribute' : 'element' } } : STRING,
      xml: key === 'name' ? {} : { key },
    };
  }

  /** The kinds of the children that go into one list, by name. An item of such a list has to be an object. */
  #listedTogether(kind: Kind, children: ReadonlyMap<string, readonly Sample[]>): Map<string, Kind> {
    const listed = new Map<string, Kind>();
    const interleavings = kind.samples.map(interleavingIn);
    const ordered = new Set(interleavings.flatMap((each) => each.listed));
    for (const name of new Set([...ordered, ...interleavings.flatMap(({ stray }) => stray ?? [])])) {
      const sample = children.get(name)?.[0] as Sample;
      const own = this.#kindOf(sample);
      if (ordered.has(name) && !own.whyUntyped && !isNullable(own)) listed.set(name, own);
      else
        this.notes.add(`${placeOf(sample)} has a field of its own, which does not keep its place among its siblings.`);
    }
    const swapped = swappedIn(kind.samples, (name) => listed.size < 2 || !listed.has(name));
    if (swapped)
      this.notes.add(
        `<${swapped[0]}> and <${swapped[1]}> come in both orders in <${firstOf(kind).name}>. They are fields, which keep no order: if it matters, make them one list with "tag".`,
      );
    return listed.size > 1 ? listed : new Map();
  }

  #mixedList(owner: Kind, listed: ReadonlyMap<string, Kind>): Type {
    const members = [...listed.values()]
      .flatMap(({ samples }) => samples)
      .flatMap(({ attributes, children }) => [...attributes.keys(), ...children.map(({ name }) => name)]);
    const tag = freeKey(new Set(members), 'kind', 'tag', 'element');
    const options = new Map<string, Type>(
      [...listed].map(([name, kind]) => [
        name,
        kind.samples.every(hasOnlyText) ? this.#object(kind) : this.#named(kind),
      ]),
    );
    const names = this.#namesOf(owner).map((name) => `${name} item`);
    const definition: Definition = { names, type: { kind: 'choice', tag, options } };
    return { kind: 'list', item: { kind: 'named', definition } };
  }
}
