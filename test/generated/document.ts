// Lays a value out as elements: `{ name, attributes, children, text }`, with the tree's prefixes. An attribute is
// `{ name, text }`. Each also has the `value` that it stands for, and `isField` or `isKey` where it is one. An element
// `isKept` if its white space counts, and `isOpaque` if the rules do not look into it. The items of a
// collection, or else their wrapper, have it as `list`.

export const elementOf = (name, more = {}) => ({ name, attributes: [], children: [], ...more });

export const nil = (text = 'true') => ({ name: 'xsi:nil', text, isPlain: true });

const opaque = (name, a, inner) =>
  elementOf(name, {
    attributes: [{ name: 'a', text: a }],
    children: inner.map((each) => elementOf(each)),
    isOpaque: true,
  });

/** Gives an element a text under a name, as an attribute or as a child. */
function addEither(random, element, name, more) {
  if (!random.uses('children', 2)) element.attributes.push({ name, ...more });
  else
    element.children.splice(
      random.below(element.children.length + 1),
      0,
      elementOf(name, { ...more, isKept: element.isKept }),
    );
}

/** Moves an element's text to the attribute or child of this name. */
function withValueIn(random, element, name) {
  const { text, ...rest } = element;
  addEither(random, rest, name, { text, value: element.value });
  return rest;
}

export function generateDocument(random, name, value) {
  const element = elementOf(name, { value });
  if (value.isNil)
    return { ...element, attributes: [nil(random.pick(['true', '1']))], isKept: !random.uses('spaceInNil') };
  if (value.shape.kind === 'element')
    return {
      ...opaque(
        name,
        value.input.attributes.a,
        value.input.children.map((each) => each.name),
      ),
      value,
    };
  if (value.layout) return { ...element, ...value.layout };
  if (!value.texts) return objectElement(random, element, value);
  const isPreserved = random.uses('space', 8);
  if (isPreserved) element.attributes.push({ name: 'xml:space', text: 'preserve', isPlain: true });
  return { ...element, text: random.pick(value.texts), isKept: isPreserved || value.shape.xml?.trim === false };
}

function objectElement(random, element, { shape, object, fields, lacking, others }) {
  const { pairs, ignore = [], unknown, order } = { ...object.xml, ...shape.xml };
  const byField = new Map(
    fields.map(({ field, value }) => [field, fieldElements(random, element, field, value, pairs)]),
  );
  for (const field of lacking) {
    const { name, as, shape } = field;
    // White space between the children would be its text.
    if (as === 'text' && shape.xml.trim === false) element.isKept = true;
    if (shape.xml.empty && as !== 'text' && (as || !pairs) && random.oneIn(2)) {
      if (as === 'attribute') element.attributes.push({ name, text: '' });
      else byField.set(field, [elementOf(name, { isOpaque: true })]);
    }
  }
  const ofFields = object.fields.map((field) => byField.get(field) ?? []);
  const runs = order ? [ofFields.flat()] : ofFields;
  const arePairs = pairs && object.catchall?.kind === 'single';
  runs.push(
    others.map((other) =>
      arePairs
        ? { ...pairOf(random, other.key, other, pairs), isField: false }
        : generateDocument(random, other.key, other),
    ),
  );
  for (const name of [...ignore, ...(unknown === 'ignore' && !object.catchall ? ['unheard'] : [])]) {
    if (random.oneIn(2)) element.attributes.push({ name, text: 'x' });
    runs.push(random.some(2, () => opaque(name, 'x', ['host'])));
  }
  return { ...element, unknown, children: random.interleave(runs) };
}

/** The elements of a field. If it is an attribute or the text, it goes into `parent`. */
function fieldElements(random, parent, field, value, pairs) {
  const { as, shape } = field;
  const name = random.pick([field.name, ...(shape.xml.aliases ?? [])]);
  if (as === 'tag' || (value.isImplied && random.oneIn(2))) return [];
  if (value.items) return itemsOf(random, name, value);
  if (shape.tags && !shape.item) return [{ ...generateDocument(random, value.input.op, value), isField: true }];
  const isSingle = !['object', 'choice', 'element', 'content'].includes(shape.kind) && !shape.item;
  if (pairs && isSingle && !as) return [pairOf(random, name, value, pairs)];
  const place = as ?? (value.texts ? random.pick(['attribute', 'element']) : 'element');
  if (place === 'element') return [{ ...generateDocument(random, name, value), isField: true }];
  const text = random.pick(value.texts);
  if (place === 'text') Object.assign(parent, { text, textValue: value, isKept: shape.xml.trim === false });
  else parent.attributes.push({ name, text, value, isField: true });
  return [];
}

function pairOf(random, text, held, { element = 'property', name = 'name', value = 'value' }) {
  const plain = generateDocument(random, element, held);
  const pair = held.isNil ? plain : withValueIn(random, plain, value);
  if (held.isNil) pair.attributes.push({ name, text });
  else addEither(random, pair, name, { text });
  return { ...pair, isField: true };
}

/** Whether a value is that of a union whose discriminator selects no option. */
export const selectsNone = ({ fields = [] } = {}) =>
  fields.some(({ value }) => value.shape.isDiscriminator && value.input === value.shape.wrong);

function itemsOf(random, name, list) {
  const { items, isCaught } = list;
  const { xml, keys, tags } = list.shape;
  const children = items.map((item) => {
    if (tags) return generateDocument(random, item.input.op, item);
    if (xml.item === '*') return { ...generateDocument(random, item.key, item), isNamedByKey: !isCaught };
    const plain = generateDocument(random, xml.item ?? name, item);
    if (!keys) return plain;
    const element = item.texts && random.oneIn(2) ? withValueIn(random, plain, 'value') : plain;
    const key = { text: random.pick(item.keyTexts), isKey: true, isCaught };
    // The children of a union that selects no option are skipped, and so would a key among them be.
    if (item.isNil || selectsNone(item)) element.attributes.push({ name: xml.key ?? 'name', ...key });
    else addEither(random, element, xml.key ?? 'name', key);
    return element;
  });
  const elements = xml.item ? [elementOf(name, { children, takesAnyElement: xml.item === '*' && !tags })] : children;
  return elements.map((each) => ({ ...each, list }));
}

/** An element and all within it that the rules look into, each with its parent and the `unknown` that is in force. */
export function* elementsIn(element, parent, outer = 'error') {
  if (element.isOpaque) return;
  const unknown = element.unknown ?? outer;
  yield [element, parent, unknown];
  for (const child of element.children) yield* elementsIn(child, element, unknown);
}
