// Plants one mistake in a document.
import { elementOf, elementsIn, nil } from './document.js';
import { mayBeLeftOut } from './value.js';

/** The attributes and the text of an element, each as the node that has the text and the value that it spells. */
function textsOf(element) {
  const own = element.text === undefined || !element.value ? [] : [[element, element.textValue ?? element.value]];
  return [...own, ...element.attributes.flatMap((each) => (each.value ? [[each, each.value]] : []))];
}

const changing = (node, change) => () => Object.assign(node, change);
const adding = (list, node) => () => list[list.push(node) - 1];
/** Adds an element where an order allows it too. */
const after = (element, { children }, node) => children.splice(children.indexOf(element) + 1, 0, node);

/** By kind, the ways to make the mistake at an element. Each makes it, and gives the node whose line it is at. */
const MISTAKES = {
  'a wrong value': (element) =>
    textsOf(element)
      .filter(([node, { shape, isCaught }]) => {
        const isAbsent = shape.wrong === '' && shape.isOptional && node.textValue;
        return shape.wrong !== undefined && !isCaught && !isAbsent;
      })
      .map(([node, { shape }]) => changing(node, { text: shape.wrong })),
  'a dangling reference': (element) =>
    textsOf(element)
      .filter(([, { shape, isCaught }]) => shape.kind === 'reference' && !isCaught)
      .map(([node]) => changing(node, { text: 'nowhere' })),
  'an unset variable': (element) =>
    textsOf(element).map(([node]) => changing(node, { text: '${UNSET}', isVerbatim: true })),
  'an unknown attribute': ({ attributes, value }, _parent, unknown) =>
    unknown === 'ignore' || value?.object?.catchall?.kind === 'single'
      ? []
      : [adding(attributes, { name: 'qqqqqqqq', text: '1' })],
  'an unknown element': ({ children, value, takesAnyElement }, _parent, unknown) =>
    unknown === 'ignore' || takesAnyElement || value?.object?.catchall ? [] : [adding(children, elementOf('qqqqqqqq'))],
  'a missing value': (element, _parent, _unknown, schemas) =>
    [element.attributes, element.children].flatMap((list) =>
      list
        .filter(({ isField, value }) => isField && !value.isCaught && !mayBeLeftOut(schemas[value.shape.id]))
        .filter(({ value }) => value.shape.implied === undefined && !value.shape.isList && !value.shape.item)
        // Without a whole target, each reference to it is a mistake of its own.
        .filter(({ value }) => !value.fields?.some(({ field }) => field.property === 'uid'))
        .map((node) => () => list.splice(list.indexOf(node), 1) && element),
    ),
  'a value given twice': (element, parent) =>
    element.isField && element.value.texts ? [adding(parent.children, { ...element })] : [],
  'a missing key': (element) =>
    [element.attributes, element.children].flatMap((list) =>
      list
        // References to a target without its key would be mistakes of their own.
        .filter(({ isKey, isCaught }) => isKey && !isCaught && !element.value.input?.uid)
        .map((node) => () => list.splice(list.indexOf(node), 1) && element),
    ),
  'a nil for what takes no null'(element, _parent, _unknown, schemas) {
    const { isField, value, text, attributes } = element;
    if (!isField || text === undefined || !value.texts || value.isCaught || value.shape.wrong === undefined) return [];
    if (value.shape.isDiscriminator || schemas[value.shape.id].safeParse(null).success) return [];
    return [() => changing(element, { text: undefined })() && adding(attributes, nil())()];
  },
  'a key given twice'(element, parent) {
    if (element.isNamedByKey) return [adding(parent.children, { ...element })];
    const key = [...element.attributes, ...element.children].find(({ isKey }) => isKey);
    if (!key || key.isCaught) return [];
    const twin = { ...key };
    const [attributes, children] = [element.attributes, element.children].map((list) =>
      list.map((each) => (each === key ? twin : each)),
    );
    return [() => after(element, parent, { ...element, attributes, children }) && twin];
  },
};

/** Changes the document. Gives the kind of the mistake, and the element or attribute that is to be blamed. */
export function plantMistake(random, top, schemas) {
  const kinds = Object.entries(MISTAKES)
    .map(([kind, waysAt]) => [kind, [...elementsIn(top)].flatMap((place) => waysAt(...place, schemas))])
    .filter(([, ways]) => ways.length > 0);
  // An empty element that takes anything leaves room for no other.
  if (kinds.length === 0) kinds.push(['a wrong top element', [changing(top, { name: 'qqqqqqqq' })]]);
  const [kind, ways] = random.pick(kinds);
  return { kind, node: random.pick(ways)() };
}
