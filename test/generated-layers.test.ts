import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { fromSchema, layer } from 'ts-digester';
import { test } from 'vitest';
import { z } from 'zod';
import { forGeneratedCases } from './generated/case.js';
import { elementOf, elementsIn, selectsNone } from './generated/document.js';
import { format } from './generated/format.js';
import { randoms } from './generated/random.js';
import { folderWith, SEEDED, writeFiles } from './support.js';

const isObject = ({ value }) => value?.shape.kind === 'object' && !value.isNil;

const isKey = (node) => node.isKey;
const partFor = (name) => `${name}`.replace(/(?<=\p{Ll}|\d)(?=\p{Lu})|[^\p{L}\d]+/gu, '_').toUpperCase();

/** An element as one for each layer. A single value may have a wrong one in an earlier layer. */
function split(random, element, count) {
  const parts = Array.from({ length: count }, () => elementOf(element.name, { isKept: element.isKept }));
  // Lists, and what else belongs together, stay in one layer.
  const rest = random.pick(parts);
  rest.text = element.text;
  for (const attribute of element.attributes) {
    const at = random.below(count);
    (attribute.isField ? parts[at] : rest).attributes.push(attribute);
    if (attribute.isField && at > 0 && random.oneIn(2))
      parts[random.below(at)].attributes.push({ ...attribute, text: 'decoy' });
  }
  for (const child of element.children) {
    const key = isObject(child) && child.attributes.find(isKey);
    if (key) {
      // The first layer has each item of a record, so that their order holds. The others spell its key anew.
      for (const [i, part] of split(random, child, count).entries()) {
        part.attributes = [
          ...part.attributes.filter((each) => each !== key),
          { ...key, text: random.pick(child.value.keyTexts) },
        ];
        parts[i].children.push(part);
      }
    } else if (child.list?.shape.keys) parts[0].children.push(child);
    else if (!child.isField) rest.children.push(child);
    else if (!isObject(child)) random.pick(parts).children.push(child);
    else for (const [i, part] of split(random, child, count).entries()) parts[i].children.push(part);
  }
  return parts;
}

/** Moves some attributes into `env`, by the way through the fields, keys and indexes to each. */
function moveToEnvironment(random, document, env) {
  const names = new Map();
  const name = (value, path) => {
    names.set(value, path);
    // One element out of several goes by its tag.
    for (const { field, value: inner } of value.fields ?? [])
      name(inner, `${path}${partFor(field.shape.tags && !field.shape.item ? inner.input.op : field.property)}__`);
    for (const [i, item] of (value.items ?? []).entries()) name(item, `${path}${partFor(item.key ?? i)}__`);
  };
  name(document.value, 'APP_');
  for (const [element] of elementsIn(document)) {
    // A union whose discriminator is wrong has no fields to name.
    if (selectsNone(element.value))
      for (const [inner] of elementsIn(element)) for (const { value } of inner.attributes) names.delete(value);
    element.attributes = element.attributes.flatMap((attribute) => {
      const { isField, value, text } = attribute;
      if (!isField || !names.has(value) || value.shape.isDiscriminator || !random.oneIn(3)) return [attribute];
      env[names.get(value).slice(0, -2)] = text;
      return random.oneIn(2) ? [] : [{ ...attribute, text: 'decoy' }];
    });
  }
}

test('a value that is split over files and the environment comes back whole', async () => {
  const folder = folderWith();
  await forGeneratedCases(async ({ random, rules, schema, document, expected, shown }) => {
    const [variables, env] = [{}, {}];
    moveToEnvironment(random, document, env);
    const parts = isObject(document) ? split(random, document, 1 + random.below(3)) : [document];
    const files = Object.fromEntries(
      parts.map((part, i) => [`${i}.xml`, format(random, part, schema.namespaces, variables).xml]),
    );
    shown.push(...Object.values(files), JSON.stringify(env));
    writeFiles(folder, files);
    deepStrictEqual(
      await rules.load([...Object.keys(files).map((name) => join(folder, name)), layer.env('APP', env)], { variables }),
      expected,
    );
  });
});

/** Each key as the schema gives it, and then its spellings. The first spelling also serves a variable. */
const KEYS = [
  {
    schema: z.string(),
    keys: [
      ['a', 'a'],
      ['x:a', 'x:a'],
      ['b', 'b'],
    ],
    isOnlyKnown: (key) => key === 'x:a',
  },
  {
    schema: z.int(),
    keys: [
      [1, '1', '+1'],
      [2, '2', '02'],
      [10, '10'],
    ],
  },
  {
    schema: z.string().toLowerCase(),
    keys: [
      ['a', 'a', 'A'],
      ['b', 'b', 'B'],
    ],
  },
  {
    schema: z.string().transform((key) => key.replace(/\.$/, '')),
    keys: [
      ['a', 'a', 'a.'],
      ['b', 'b', 'b.'],
    ],
    hasNoVariables: true,
  },
];

/** A random layer for a list of `{ id, x, y }`, and what the list is after it. */
function nextLayer(random, list, merge, { keys, isOnlyKnown, hasNoVariables }, wrap) {
  const isKeyed = typeof merge === 'object';
  const values = () => ({ [random.pick(['x', 'y'])]: random.below(100) });
  const left = [...keys];
  const chosen = random.some(2, () => random.take(left));
  const after = structuredClone(list);
  const put = (id, given, at = after.findIndex((item) => item.id === id)) =>
    after[at] ? Object.assign(after[at], given) : after.push({ id, ...given });
  if (!hasNoVariables && random.oneIn(3)) {
    const env = {};
    for (const [id, text] of chosen) {
      if (isKeyed && isOnlyKnown?.(id) && !list.some((item) => item.id === id)) continue;
      const [given, at] = [values(), isKeyed ? undefined : random.below(after.length + 1)];
      const start = `APP_ITEM__${partFor(at ?? text)}__`;
      if (at === after.length) env[`${start}ID`] = text;
      for (const field in given) env[start + partFor(field)] = `${given[field]}`;
      put(id, given, at);
    }
    // Variables have no order but that of their names.
    if (isKeyed)
      after.push(...after.splice(list.length).sort((a, b) => (partFor(`${a.id}_`) < partFor(`${b.id}_`) ? -1 : 1)));
    return { env, after };
  }
  if (merge === 'replace' ? chosen.length > 0 || wrap : !merge && chosen.length > 0) after.length = 0;
  const elements = chosen.map(([id, ...texts]) => {
    const [start, at] = [
      `<${wrap ? 'one' : 'item'} id="${random.pick(texts)}"`,
      after.findIndex((item) => item.id === id),
    ];
    if (isKeyed && at >= 0 && random.oneIn(3)) return after.splice(at, 1) && `${start} digester-remove="true"/>`;
    const given = values();
    put(id, given, isKeyed ? at : -1);
    return `${start} ${Object.entries(given).map(([field, value]) => `${field}="${value}"`)}/>`;
  });
  return { xml: `<c>${wrap ? `<item>${elements.join('')}</item>` : elements.join('')}</c>`, after };
}

test('a list is merged as a model of it is, in every mode and from files and variables alike', async () => {
  const folder = folderWith();
  for (const random of randoms(SEEDED.seed, 300, [])) {
    const [merge, keys, wrap] = [
      random.pick([{ by: 'id' }, { by: 'id' }, 'append', 'replace', undefined]),
      random.pick(KEYS),
      random.oneIn(2),
    ];
    const item = z.object({ id: keys.schema, x: z.int().optional(), y: z.int().optional() });
    const rules = fromSchema(
      'c',
      z.object({ item: z.array(item).meta({ xml: { merge, item: wrap ? 'one' : undefined } }) }),
    );
    const [layers, shown] = [[], [merge]];
    let list = [];
    for (let i = 0; i < 4; i++) {
      const { xml, env, after } = nextLayer(random, list, merge, keys, wrap);
      if (xml) writeFiles(folder, { [`${i}.xml`]: xml });
      layers.push(xml ? join(folder, `${i}.xml`) : layer.env('APP', env));
      shown.push(xml ?? env);
      list = after;
    }
    const { data, diagnostics } = await rules.safeLoad(layers);
    deepStrictEqual({ shown, data, diagnostics }, { shown, data: { item: list }, diagnostics: [] });
  }
});
