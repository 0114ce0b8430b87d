// Where a file has a shape that its schema lacks: the metadata or option that would take it.
import { type OpenElement, trimSpace } from '../../core.js';
import type { Mapping } from '../../mapping/mapping.js';
import { NAMINGS } from '../../mapping/names/naming.js';
import type { Conversion } from '../../schemas/conversion/conversion.js';
import type { Schema } from '../../schemas/schema.js';
import type { Frame } from '../frame.js';

const give = (whom: string, meta: string): string => `give ${whom} .meta({ xml: { ${meta} } })`;

/** The known name that an unknown one is by another convention, with the hint for that. */
export function byNaming(
  { mapping }: Frame,
  element: OpenElement,
  name: string,
  known: readonly string[],
): { readonly meant: string; readonly hint: string } | undefined {
  if (mapping.names.naming) return undefined;
  for (const [naming, spell] of Object.entries(NAMINGS)) {
    const meant = known.find((each) => each !== name && spell(each) === name);
    // One word in another case is more likely a slip, unless the element around it is written so too.
    const isSlip =
      meant?.toLowerCase() === name.toLowerCase() &&
      !(mapping.input && /^\p{Lu}/u.test(name) && (/.\p{Lu}/u.test(name) || /^\p{Lu}/u.test(element.name)));
    if (meant !== undefined && !isSlip) return { meant, hint: `give the tree the option naming: '${naming}'` };
  }
  return undefined;
}

/** The field of the schema around it that an element fills, with its name. */
function fieldOf({ mapping, owner, element }: Frame): [string, Schema] | undefined {
  const [link] = mapping.links;
  const property =
    mapping.makes === 'part'
      ? owner?.frame?.mapping.fields.find(({ place }) => place === 'element')?.propertyOf(element.name)
      : link?.kind === 'property'
        ? link.member
        : undefined;
  const field = property === undefined ? undefined : owner?.input?.field(property);
  return field && [property as string, field];
}

/** For an element that is unknown in that of `frame`. */
export function hintForElement(frame: Frame, child: OpenElement): string | undefined {
  const [property, field] = fieldOf(frame) ?? [];
  const own = frame.mapping.input;
  if (/^(?:any|unknown)$/.test((field?.collection?.item ?? field)?.kind ?? ''))
    return `use anyElement() for "${property}"`;
  const tagged = own && tagHint(own, child.name);
  if (tagged) return tagged;
  const pairs = own && pairsHint(frame.mapping, child);
  if (pairs) return pairs;
  const isBare = frame.element.attributes.length === 0;
  if (!field?.collection || !field.isComposite || field.meta.item !== undefined || !isBare) return undefined;
  // An element that has given an item before repeats, and so is no wrapper.
  const earlier: unknown = Reflect.get(Object(frame.owner?.value), property as string);
  if (Array.isArray(earlier) && earlier.length > 0) return undefined;
  const { key, item } = field.collection;
  const isKeyed = child.attributes.has(field.meta.key ?? 'name');
  const tag = item.discriminator !== undefined && tagHint(frame.owner?.input as Schema, child.name);
  return give(
    `"${property}"`,
    tag ? `tag: '${item.discriminator}', item: '*'` : `item: '${key && !isKeyed ? '*' : child.name}'`,
  );
}

function tagHint(object: Schema, name: string): string | undefined {
  for (const [property, { collection, tag: given }] of object.fields ?? []) {
    const tag = given === undefined && !collection?.key ? collection?.item.discriminator : undefined;
    if (tag !== undefined && collection?.item.optionFor({ [tag]: name })) return give(`"${property}"`, `tag: '${tag}'`);
  }
  return undefined;
}

function pairsHint({ input, pairs }: Mapping, { name, attributes }: OpenElement): string | undefined {
  if (pairs) return undefined;
  const key = attributes.names().find((_, i) => input?.fields?.get(attributes.pairs[i * 2 + 1] as string)?.conversion);
  if (key === undefined && name !== 'property') return undefined;
  const names = [
    name !== 'property' && `element: '${name}'`,
    key !== undefined && key !== 'name' && `name: '${key}'`,
  ].filter(Boolean);
  return give('its object', names.length > 0 ? `pairs: { ${names.join(', ')} }` : 'pairs: {}');
}

/** For an attribute that has the name of a field with elements of its own. */
export function hintForAttribute({ mapping }: Frame, name: string): string | undefined {
  const { collection } = mapping.input?.fields?.get(name) ?? {};
  const meta = mapping.as === 'element' ? "separator: ',', as: 'attribute'" : "separator: ','";
  return collection && !collection.key && collection.item.conversion ? give(`"${name}"`, meta) : undefined;
}

/** For a text in an element that takes none. */
export function hintForText({ mapping }: Frame): string | undefined {
  const takesValues = [...(mapping.input?.fields?.values() ?? [])].some(({ conversion }) => conversion);
  return mapping.makes === 'object' && takesValues ? give('a field', "as: 'text'") : undefined;
}

/** For a text that does not convert, and goes into the input of a schema. */
export function hintForValue({ mapping }: Frame, { kinds, convert }: Conversion, text: string): string | undefined {
  if (text === '') return give('its field', kinds[0] === 'boolean' ? 'flag: true' : "empty: 'absent'");
  const isListed = mapping.makes === 'text' && mapping.isParsedByParent && mapping.links[0]?.key === undefined;
  const separator = [',', ';', ' '].find(
    (each) =>
      isListed && text.includes(each) && text.split(each).every((part) => convert(trimSpace(part)) !== undefined),
  );
  return separator && give('its list', `separator: '${separator}'`);
}
