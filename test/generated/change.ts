// Changes a loaded graph as a callback of `edit` would, with the parts of another value of its schema.
import { isDeepStrictEqual } from 'node:util';

const isObject = (value) => typeof value === 'object' && value !== null && !(value instanceof Date);
const entriesOf = (keyed) =>
  keyed instanceof Map || keyed instanceof Set ? [...keyed.entries()] : Object.entries(keyed);
const memberOf = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);
const isTarget = (value) => isObject(value) && Object.hasOwn(value, 'uid');
/** Neither null, nor what a default or a catch gave. */
const isMade = (value) => isObject(value) && value.by !== 'default';
const partsOf = (value) => [value, ...(isObject(value) ? entriesOf(value).flatMap(([, each]) => partsOf(each)) : [])];

export const hasCaught = (value) => partsOf(value).includes('caught');

/** Whether a Set in it has two equal dates, which under a `preprocess` only two spellings can give. */
export const hasTwinDates = (value) =>
  partsOf(value).some((part) => {
    const times = part instanceof Set ? [...part].filter((each) => each instanceof Date).map(Number) : [];
    return new Set(times).size < times.length;
  });

/** A collection or an object like `like`, or `like` itself with these entries. */
function filled(like, entries, isCopy) {
  if (like instanceof Map || like instanceof Set) {
    const result = isCopy ? new like.constructor() : like;
    result.clear();
    for (const [key, each] of entries) result instanceof Set ? result.add(each) : result.set(key, each);
    return result;
  }
  const result = isCopy ? (Array.isArray(like) ? [] : { ...like }) : like;
  if (Array.isArray(result)) {
    for (const [i, [, each]] of entries.entries()) result[i] = each;
    result.length = entries.length;
  } else {
    for (const key of Object.keys(result)) delete result[key];
    Object.assign(result, Object.fromEntries(entries));
  }
  return result;
}

/** Its methods take a shape, the generated `node` of a value, the value and the other one, and give the changed value. */
export class Changer {
  /** The nodes whose elements may go. */
  gone = new Set();
  /** The nodes whose text may be replaced. */
  set = new Set();

  constructor(random, graph) {
    this.random = random;
    this.targets = partsOf(graph).filter(isTarget);
  }

  /** A clone, which refers to the graph's own objects. */
  adopted(value) {
    const kindOf = ({ uid }) => uid.split('n')[0];
    if (isTarget(value)) return this.random.pick(this.targets.filter((each) => kindOf(each) === kindOf(value)));
    if (!isObject(value)) return structuredClone(value);
    return filled(
      value,
      entriesOf(value).map(([key, each]) => [key, this.adopted(each)]),
      true,
    );
  }

  /** With `stays`, the value is changed in place or not at all. */
  any(shape, node, own, other, stays) {
    const { random } = this;
    if (shape.kind === 'uid' || shape.kind === 'name') return own;
    const isAlike = isMade(own) && isMade(other);
    const option = shape.options?.find(({ fields: [{ property, shape }] }) =>
      [own, other].every((each) => each?.[property] === shape.samples[0][0]),
    );
    if (isAlike && (stays || !random.oneIn(8))) {
      if (shape.kind === 'collection') return this.collection(shape, node, own, other, stays);
      if (shape.kind === 'object' || option) return this.object(option ?? shape, node, own, other, stays);
    }
    if (stays || hasCaught(other) || random.oneIn(2)) return own;
    if (isAlike && shape.options && !Object.isFrozen(own) && random.oneIn(2)) {
      this.gone.add(node);
      return filled(own, entriesOf(this.adopted(other)), false);
    }
    // A flag has no text, and what is nil or has its default has another element or none.
    const isText = (value) => value !== undefined && value !== null && value.by !== 'default';
    (shape.kind === 'single' && isText(own) && isText(other) && !shape.xml.flag ? this.set : this.gone).add(node);
    return this.adopted(other);
  }

  object(shape, node, own, other, stays) {
    const isCopy = !stays && (Object.isFrozen(own) || this.random.oneIn(4));
    const isFixed = !isCopy && Object.isFrozen(own);
    const entries = [...new Set([own, other].flatMap(Object.keys))].flatMap((key) => {
      const field = shape.fields.find(({ property }) => property === key);
      const inner =
        node?.fields?.find((each) => each.field === field)?.value ?? node?.others?.find((each) => each.key === key);
      const holdsTargets = field?.target !== undefined;
      const value = this.any(
        field?.shape ?? shape.catchall,
        inner,
        memberOf(own, key),
        memberOf(other, key),
        isFixed || holdsTargets,
      );
      return value === undefined ? [] : [[key, value]];
    });
    return isFixed ? own : filled(own, entries, isCopy);
  }

  collection(shape, node, own, other, stays) {
    const { random } = this;
    const [old, others, nodes] = [entriesOf(own), entriesOf(other), node?.items ?? []];
    const isFixed = stays && Object.isFrozen(own);
    const holdsTargets = old.some(([, each]) => isTarget(each));
    const nodeOf = (key, i) =>
      shape.keys ? nodes.find((each) => `${each.key}`.toUpperCase() === `${key}`.toUpperCase()) : nodes[i];
    const isRebuilt = !isFixed && random.oneIn(2);
    // An item that is new, or equals another, cannot be told from those beside it.
    let isVague =
      old.length !== nodes.length || old.some(([, a], i) => old.slice(0, i).some(([, b]) => isDeepStrictEqual(a, b)));
    let entries = old.map(([key, each], i) => {
      if (others.length === 0) return [key, each, nodeOf(key, i)];
      const value = this.any(shape.item, nodeOf(key, i), each, random.pick(others)[1], isFixed || holdsTargets);
      isVague ||= value !== each && (isRebuilt || !isObject(each) || Array.isArray(each));
      return [key, value, nodeOf(key, i)];
    });
    if (isFixed) return own;
    if (isRebuilt) {
      entries = random.interleave(entries.map((each) => [each]));
      // No items may stand for a default, or for none at all.
      if (!holdsTargets && entries.length > (shape.isOptional && !shape.xml.item ? 1 : 0) && random.oneIn(2))
        this.gone.add(random.take(entries)[2]);
      for (const [key, each] of holdsTargets ? [] : others) {
        if (hasCaught(each) || random.oneIn(2) || (shape.keys && entries.some(([known]) => known === key))) continue;
        if (shape.keys && entries.length > 0 && random.oneIn(3)) {
          const entry = random.pick(entries);
          entry[0] = key;
          this.gone.add(entry[2]);
        } else entries.splice(random.below(entries.length + 1), 0, [key, this.adopted(each)]);
      }
    }
    if (isVague && !shape.keys) for (const each of nodes) this.gone.add(each);
    return filled(own, entries, !stays && (Object.isFrozen(own) || random.oneIn(3)));
  }

  /** Whether a comment or a variable has to be in the edited document. */
  spares({ within, value }) {
    const isGone = (node) => node !== undefined && this.gone.has(node);
    const isInGone = within.some((each) => isGone(each.value) || isGone(each.list));
    return !isInGone && !isGone(value) && !(value && this.set.has(value));
  }
}
