// Generates a value for a schema: a tree of `{ shape, input }`, where `input` is what zod is given.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';

const DEEPEST = 5;

/**
 * By kind of shape, what makes a value. Single ones have the `texts` that spell them, objects `fields`, those that
 * they are `lacking` and the `others` of a catchall, and collections `items`. In `around`, `isCaught` says that a catch is in force, and `named` is the target that is being made.
 */
const VALUES = {
  single({ random }, { samples, wrong }, { isCaught, named }) {
    // A target that failed would leave its references dangling.
    if (isCaught && !named && wrong !== undefined && random.oneIn(6)) return { input: wrong, texts: [wrong] };
    const [input, ...texts] = random.pick(samples);
    // Two equal dates in a file are two objects, which a Set tells apart.
    return { input: structuredClone(input), texts };
  },
  element({ random }) {
    const children = random.some(2, () => ({ name: random.pick(['host', 'within']) }));
    return { input: { name: 'any', attributes: { a: random.pick(['1', '<']) }, children } };
  },
  content: ({ random }, shape) => shape.make(random, shape),
  uid: (_context, _shape, { named }) => ({ input: named.uid, texts: [named.uid] }),
  name: (_context, _shape, { named }) => ({ input: named.uid, texts: [named.uid] }),
  reference({ random, made }, { target }) {
    const { output, names } = random.pick(made.get(target));
    return { input: output, texts: names };
  },
  object(context, object, around) {
    const { fields, catchall } = object;
    const given = fields.flatMap((field) => {
      const value = fieldValue(context, field, { ...around, depth: around.depth + 1 });
      return value ? [{ field, value }] : [];
    });
    // Without a prototype, so that zod finds no `constructor` or `toString` that the value does not have.
    const input = Object.create(null);
    for (const { field, value } of given) input[field.property] = value.input;
    const others = context.random.some(catchall ? 2 : 0, (i) => ({
      ...nilOr(context, catchall, { ...around, depth: around.depth + 1 }),
      key: ['moreOf', 'hasOwnProperty'][i],
    }));
    for (const other of others) input[other.key] = other.input;
    const lacking = fields.filter(({ property }) => !(property in input));
    return { input, object, fields: given, lacking, others };
  },
  choice: (context, { options }, around) => VALUES.object(context, context.random.pick(options), around),
  collection(context, { type, item, keys, tags, isRecursive, isPreprocessed }, around) {
    const { random } = context;
    const { target, depth } = around;
    const left = [...(keys?.samples ?? [])];
    const count = (target ? 1 : 0) + random.below(isRecursive && depth > DEEPEST ? 1 : 3);
    const made = Array.from({ length: count }, () => {
      const [key, ...keyTexts] = keys ? random.take(left) : [];
      const value = target ? targetValue(context, around, key) : (tags ? generate : nilOr)(context, item, around);
      return { ...value, key, keyTexts };
    });
    // For a preprocess a Set holds texts, so whether two equal inputs are one item depends on how they are spelled.
    const holdsTexts = type === 'set' && item.kind === 'single' && (isPreprocessed || item.isPreprocessed);
    const isTwin = ({ input }, i) => made.slice(0, i).some((other) => isDeepStrictEqual(other.input, input));
    const items = made.filter((each, i) => !(holdsTexts && isTwin(each, i)));
    const entries = items.map(({ key, input }) => [key, input]);
    const list = items.map(({ input }) => input);
    const inputs = { array: list, set: new Set(list), record: Object.fromEntries(entries), map: new Map(entries) };
    return { input: inputs[type], items };
  },
};

function generate(context, shape, around) {
  const isCaught = around.isCaught || shape.catches;
  return { shape, isCaught, ...VALUES[shape.kind](context, shape, { ...around, isCaught }) };
}

/** For what is an element of its own, and so may be nil. */
function nilOr(context, shape, around) {
  if (!shape.isNullable || !context.random.uses('nil', 3)) return generate(context, shape, around);
  return { shape, isCaught: around.isCaught || shape.catches, input: null, isNil: true };
}

/** An object that references may point at. It is noted with its output and the names that it goes by. */
function targetValue(context, { target, ...around }, key) {
  const { naming, shape } = target;
  const others = context.made.get(target) ?? [];
  const uid = `${shape.id}n${others.length}`;
  const isDefault = naming === 'default' && others.length === 0;
  const value = generate(context, shape, { ...around, named: { uid, isDefault } });
  const names = isDefault ? ['main'] : naming === 'transformed' ? [uid, uid.toUpperCase()] : [key ?? uid];
  context.made.set(target, [...others, { names, output: context.schemas[shape.id].parse(value.input) }]);
  return value;
}

/** Gives nothing for a field that is left out. */
function fieldValue(context, { shape, as, target }, around) {
  const { random, schemas } = context;
  if (target && shape.item) return generate(context, shape, { ...around, target });
  if (target) return targetValue(context, { ...around, target });
  if (shape.kind === 'name' && around.named.isDefault) return undefined;
  // A file cannot tell no text from an empty one, nor no items from an empty list: the schema decides which it is.
  const isImplied = as === 'text' || (shape.kind === 'collection' && !shape.xml.item);
  const mayLack =
    as === 'text' || shape.kind === 'collection' || shape.isList || shape.xml.flag
      ? shape.isOptional
      : mayBeLeftOut(schemas[shape.id]);
  if (mayLack && shape.kind !== 'name' && random.oneIn(3)) return undefined;
  const value = (isImplied || as === 'attribute' || (shape.tags && !shape.item) ? generate : nilOr)(
    context,
    shape,
    around,
  );
  if (!shape.isOptional && shape.implied !== undefined && value.input === shape.implied)
    return { ...value, isImplied: true };
  return isImplied && mayLack && (value.items ?? value.input).length === 0 ? undefined : value;
}

export const mayBeLeftOut = (schema) => z.object({ it: schema }).safeParse({}).success;

/** `schemas` are those that say what is right: for them, the input of a reference is its target's output. */
export function generateValue(random, { top, build }) {
  const schemas = build(() => z.custom((value) => value !== undefined));
  const value = generate({ random, schemas, made: new Map() }, top, { depth: 0 });
  return { value, schemas, expected: schemas[top.id].parse(value.input) };
}
