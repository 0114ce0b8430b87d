// The key by which an item is known across layers.
import { type ChildEntry, entriesOf, fieldNamed, type Within } from '../mapping/content-entries.js';
import { type Key, markOfKey, readKey } from '../mapping/keys.js';
import { either, REMOVE } from '../mapping/peeked-element.js';
import { conversionTo } from '../schemas/conversion/conversion.js';
import { fieldFilled, type Mode } from './merge-mode.js';

/** The key of an entry of a record, or of an item of a list that is merged by a field. */
export function keyOf(entry: ChildEntry, mode: Mode, within: Within): Key | undefined {
  const { peeked, own, link } = entry;
  if (typeof mode === 'object') return keyIn(entry, mode.by, within) ?? defaultKey(entry, mode.by);
  if (!own || link?.key === undefined) return undefined;
  const text = link.key === '*' ? peeked.name : peeked.says(either(link.key));
  const { key, kind } = fieldFilled(within.mapping, own, link)?.collection ?? {};
  return text === undefined ? undefined : readKey(text, key, kind, { element: peeked.element, attribute: undefined });
}

/** What an item says for one of its fields. */
function keyIn({ peeked, own }: ChildEntry, property: string, { scope }: Within): Key | undefined {
  const { element } = peeked;
  if (own?.tag === property) return readKey(element.name, own.input?.field(property));
  for (const mapping of own ? [own, ...(own.choice?.cases() ?? [])] : []) {
    const inner = { mapping, object: undefined, scope: { children: mapping.children, outer: scope } };
    const name = mapping.names.spell(property);
    const slots = [property, name, `@${property}`];
    const entry = entriesOf(inner, peeked).find(({ slot, isAbsent }) => !isAbsent && slots.includes(slot as string));
    if (!entry) continue;
    const text =
      entry.kind === 'attribute'
        ? element.attributes.valueAt(entry.index)
        : entry.kind === 'text'
          ? element.text
          : ((mapping.pairs && entry.peeked.says(either(mapping.pairs.value))) ?? entry.peeked.element.text);
    if (text === undefined) return undefined;
    const schema = mapping.input?.field(property) ?? fieldNamed(inner, 'attribute', name)?.schema;
    if (schema) return readKey(text, schema, undefined, { element, attribute: undefined });
    // Only an instance shows that a property is a number, so one is made for a key such as `01`.
    const number = conversionTo('number').convert(text);
    const isOdd = number !== undefined && `${number}` !== text;
    const isNumber = isOdd && typeof Reflect.get(mapping.sample(undefined) ?? {}, property) === 'number';
    return readKey(isNumber ? `${number}` : text, undefined);
  }
  return undefined;
}

function defaultKey({ peeked, own }: ChildEntry, property: string): Key | undefined {
  // Without a key, a removal is of the whole list, and a variable does not say which item it means.
  if (peeked.element.attributes.has(REMOVE) || peeked.reading.isEnvironment) return undefined;
  const field = own?.input?.field(property);
  const usual = field?.hasDefault && field.parser.isPure ? field.parser.outputFor(undefined) : undefined;
  if (usual === undefined) return undefined;
  const mark = markOfKey(usual, undefined);
  return { text: `${usual}`, written: `default ${mark}`, output: () => usual, mark: () => mark };
}
