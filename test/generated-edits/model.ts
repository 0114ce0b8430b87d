// The contract of an edit. The callback is first run on a twin of the draft, whose objects know their elements.
import { isDeepStrictEqual } from 'node:util';
import { collect, entriesOf, FIELDS, isKeyed, pathOf } from './rules.js';

const ELEMENT = Symbol('element');

/** The lists that the twin began with. One of single values has its changes: `[method, ...arguments]` or `['at', i, text]`. */
export const histories = new WeakMap();

const fieldsOf = (object) => Object.keys(object).filter((key) => key in FIELDS && object[key] !== undefined);

export function twinOf(element, kind?) {
  const twin = { [ELEMENT]: element, ...(kind && { kind }) };
  for (const [field, entries] of Object.entries(element.fields)) {
    const { shape, ofObjects, tags } = FIELDS[field];
    const values = entries.map(([key, each]) => [key, ofObjects ? twinOf(each, tags && each.name) : each.text]);
    if (shape !== 'one' || values.length > 0) twin[field] = collect(field, values);
    if (shape === 'list') histories.set(twin[field], []);
  }
  return twin;
}

/** A deep copy in which no object is known. */
export function rebuilt(value, mapOf = (entries) => new Map(entries)) {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return Array.from(value, (item) => rebuilt(item, mapOf));
  const entries = value instanceof Map ? [...value] : Object.entries(value).filter(([, each]) => each !== undefined);
  const copies = entries.map(([key, each]) => [key, rebuilt(each, mapOf)]);
  return value instanceof Map ? mapOf(copies) : Object.fromEntries(copies);
}

/** A Map becomes a list of its entries, so that their order counts. */
export const comparable = (value) => rebuilt(value, (entries) => entries);

/** An object and all objects within it, each with its path and with where it is held. */
export function objectsOf(object, path = 'c', place?) {
  const self = { object, path, place };
  const within = (field) =>
    entriesOf(field, object[field]).flatMap(([key, each]) =>
      objectsOf(each, pathOf(path, field, key), { holder: self, field, key }),
    );
  return [
    self,
    ...fieldsOf(object)
      .filter((field) => FIELDS[field].ofObjects)
      .flatMap(within),
  ];
}

const childrenOf = (element) => Object.values(element.fields).flatMap((entries) => entries.map(([, each]) => each));
const hasUnread = (element, counts = () => true) =>
  counts(element) && (element.unread.length > 0 || childrenOf(element).some((each) => hasUnread(each, counts)));
const countOf = (texts, text) => texts.filter((each) => each === text).length;

/**
 * What must become of the document, given the twin after the callback. `placed` has each path with the old element that must
 * stand there, if any, and `refused` the paths that are `not-writable`. At and below the `open` paths, the contract has two readings.
 */
export function expectedOf(top) {
  const [placed, refused, open] = [[], [], []];
  const known = new Set(objectsOf(top).map(({ object }) => object[ELEMENT]));
  let mayRefuse = false;

  function listOfObjects(list, old, field, path) {
    if (histories.has(list) || list.length === 0 || list.some((item) => item[ELEMENT])) return [];
    const before = old.map((each) => twinOf(each, FIELDS[field].tags && each.name));
    if (isDeepStrictEqual(comparable(list), comparable(before))) return old;
    const gone = old.filter((each) => !known.has(each));
    if (gone.some((each) => hasUnread(each, (part) => !known.has(part)))) refused.push(path);
    // Open: all the unread content of the items that are gone is also in objects that stand elsewhere.
    else mayRefuse ||= old.some((each) => hasUnread(each));
    // Open: where nothing is unread, a new item may have the comments of one that is gone.
    if (gone.length > 0) open.push(...list.map((_, i) => `${path}[${i}]`));
    return [];
  }

  function byValue(list, old, path) {
    const before = old.map(({ text }) => text);
    if (isDeepStrictEqual(list, before)) return old;
    const left = [...old];
    return list.map((text, i) => {
      // Open: which of several equal values has which element.
      const isShared = before.includes(text) && Math.max(countOf(before, text), countOf(list, text)) > 1;
      if (isShared) open.push(`${path}[${i}]`);
      const at = left.findIndex((each) => each.text === text);
      return at < 0 ? undefined : left.splice(at, 1)[0];
    });
  }

  function listOfValues(list, old, path) {
    const before = old.map(({ text }) => text);
    const gone = before.filter((text) => countOf(list, text) < countOf(before, text));
    const hasCome = list.some((text) => countOf(list, text) > countOf(before, text));
    const history = histories.get(list);
    if (!history) {
      const isUnclear = (gone.length > 0 && hasCome) || gone.some((text) => list.includes(text));
      if (isUnclear && old.some((each) => hasUnread(each))) refused.push(path);
      if (gone.length > 0 && hasCome)
        open.push(...list.flatMap((text, i) => (before.includes(text) ? [] : [`${path}[${i}]`])));
      return byValue(list, old, path);
    }
    if (history.every(([method]) => method === 'at') && gone.length === 0) return byValue(list, old, path);
    // Open: assignments among other calls may amount to a swap.
    const assigned = history.filter(([method]) => method === 'at').length;
    if (assigned > 1 && assigned < history.length) open.push(...list.map((_, i) => `${path}[${i}]`));
    const cell = (text, element?) => ({ element, toString: () => text });
    const cells = old.map((each) => cell(each.text, each));
    for (const [method, ...given] of history) {
      if (method === 'at') cells[given[0]] = cell(given[1], cells[given[0]].element);
      else cells[method](...given.map((each) => (typeof each === 'string' ? cell(each) : each)));
    }
    return cells.map(({ element }) => element);
  }

  /** For each entry, the element that it has unless it is a known object. */
  function elementsFor(field, value, oldEntries, path) {
    const { shape, ofObjects } = FIELDS[field];
    const old = oldEntries.map(([, each]) => each);
    if (shape === 'list') return ofObjects ? listOfObjects(value, old, field, path) : listOfValues(value, old, path);
    const [before, after] = [new Map(oldEntries), new Map(entriesOf(field, value))];
    const come = [...after].filter(([key]) => !before.has(key)).map(([, each]) => each);
    const isRenamed = ([key, each]) => !after.has(key) && come.includes(each.text) && hasUnread(each);
    if (isKeyed(field) && !ofObjects && oldEntries.some(isRenamed)) refused.push(path);
    // Without unread content, a value that has gone from one key and come to another keeps its element.
    const gone = oldEntries.filter(([key]) => isKeyed(field) && !ofObjects && !after.has(key)).map(([, each]) => each);
    const renamed = (text) => gone.splice(gone.findIndex((each) => each.text === text) >>> 0, 1)[0];
    return [...after].map(([key, each]) => before.get(key) ?? renamed(each));
  }

  function visit(value, path, inherited) {
    const element = value[ELEMENT] ?? (typeof value !== 'string' && known.has(inherited) ? undefined : inherited);
    placed.push({ path, element });
    if (typeof value === 'string') return;
    for (const field of fieldsOf(value)) {
      const elements = elementsFor(field, value[field], element?.fields[field] ?? [], `${path}.${field}`);
      for (const [i, [key, each]] of entriesOf(field, value[field]).entries())
        visit(each, pathOf(path, field, key), elements[i]);
    }
  }

  visit(top, 'c', undefined);
  const isSettled = (path) => !open.some((each) => `${path}.`.startsWith(`${each}.`));
  return { placed, isSettled, mustRefuse: refused.some(isSettled), mayRefuse: mayRefuse || refused.length > 0 };
}
