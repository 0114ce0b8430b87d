import type { Origin } from '../../core.js';
import { knownCasesOf, type Mapping, propertiesOf } from '../mapping.js';

type Spelling = NonNullable<Origin['spelling']>;
type Spelt = NonNullable<ReturnType<Spelling['spell']>>;

/** How an element's properties are written, for the messages about those that a file leaves out. */
export function spellingOf(mapping: Mapping): Spelling {
  let marks: ReadonlyMap<string, boolean | undefined> | undefined;
  // Kept, since an object may lack every one of its properties. Only an instance shows those of a class.
  const byObject = new WeakMap<object, ReadonlyMap<string | undefined, Spelt>>();
  const spelling: Spelling & { readonly mapping: Mapping } = {
    mapping,
    markOf(property) {
      marks ??= marksOf(mapping);
      return marks.get(property);
    },
    propertyOf: (attribute) =>
      mapping.fields
        .map((fields) => (fields.place === 'attribute' ? fields.propertyOf(attribute) : undefined))
        .find(Boolean),
    spell(property, object) {
      const key = mapping.input ?? Object(object);
      const spelt = byObject.get(key) ?? spellAll(mapping, object);
      byObject.set(key, spelt);
      return spelt.get(property);
    },
  };
  return spelling;
}

/** How each property is written: as its first field, or else as the first child that fills it. */
function spellAll({ fields, children }: Mapping, object: object): Map<string | undefined, Spelt> {
  const ofFields = fields.flatMap((each) =>
    each
      .list(object)
      .filter(({ within, schema }) => within === undefined && !schema?.isComposite)
      .map(({ property, name }) => [property, { name, place: each.place }] as const),
  );
  const ofChildren = [...children]
    .filter(([key]) => key !== '?')
    .flatMap(([name, child]) =>
      knownCasesOf(child)
        .flatMap(({ links, wraps }) => [wraps, ...links.filter(({ on }) => on === 'parent').flatMap(propertiesOf)])
        .map((property) => [property, { name, place: 'element' }] as const),
    );
  return new Map<string | undefined, Spelt>([...ofFields, ...ofChildren].reverse());
}

/** The mapping of the element that an object was made from. */
export function mappingOf({ spelling, value }: Pick<Origin, 'spelling' | 'value'>): Mapping | undefined {
  const mapping: Mapping | undefined = Object(spelling).mapping;
  return mapping?.forObject?.(value as object) ?? mapping;
}

/** What marks say of an element's properties. It counts for those that the file leaves to their defaults too. */
function marksOf({ fields, input, children }: Mapping): Map<string, boolean | undefined> {
  const ofChildren = [...children.values()].flatMap(({ links, isSecret }) =>
    links.flatMap(propertiesOf).map((property) => [property, isSecret] as const),
  );
  const ofSchema = [...(input?.fields ?? [])].map(
    ([property, { meta, collection }]) => [property, meta.secret ?? collection?.item.meta.secret] as const,
  );
  const ofFields = fields
    .flatMap((each) => each.list(undefined))
    .map(({ property = '', isSecret }) => [property, isSecret] as const);
  return new Map([...ofChildren, ...ofSchema, ...ofFields].filter(([, mark]) => mark !== undefined));
}
