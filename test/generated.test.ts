import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { loadSchema } from 'ts-digester/validation';
import { expect, test } from 'vitest';
import { record } from '../packages/rules-dsl/src/core.js';
import { toXsd } from '../packages/rules-dsl/src/xsd/xsd.js';
import { forGeneratedCases } from './generated/case.js';
import { elementOf, elementsIn, selectsNone } from './generated/document.js';
import { plantMistake } from './generated/mistake.js';
import { collect, folderWith, piecesOf, writeFiles } from './support.js';

/** The ways to load a whole document. A stream whose pattern is the top element has it as its one item. */
function waysToLoad({ rules, schema, random }, { xml, variables }, folder) {
  const file = join(writeFiles(folder, { 'a.xml': xml }), 'a.xml');
  const pieces = piecesOf(Buffer.from(xml), [1 + random.below(200)]);
  return Object.entries({
    parse: async () => rules.parse(xml, { variables }),
    load: () => rules.load(file, { variables }),
    stream: async () => (await collect(rules.stream(pieces, schema.name, { variables })))[0],
    compiled: () => rules.compiled(record(file, {}, String), undefined).load({ variables }),
  });
}

/** The objects in a graph that references may point at. */
function targetsIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  const parts = value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value);
  return [...(Object.hasOwn(value, 'uid') ? [value] : []), ...parts.flatMap(targetsIn)];
}

const refers = ({ shape, fields = [], items = [], others = [] }) =>
  shape.kind === 'reference' || [...items, ...others].some(refers) || fields.some(({ value }) => refers(value));

/** The patterns for a list of the top element, each with the items that it picks. */
function patternsFor(top, { name, shape: { xml, tags } }, { items }) {
  const patternOf = (...names) => [top, ...names].filter(Boolean).join('/');
  if (!tags) return [[patternOf(name, xml.item === '*' ? '?' : xml.item), items]];
  return tags.map((tag) => [patternOf(xml.item && name, tag), items.filter(({ input }) => input.op === tag)]);
}

test('every way to load gives what zod gives, and a reference the very object', async () => {
  const folder = folderWith();
  await forGeneratedCases(async (generated) => {
    for (const [way, load] of waysToLoad(generated, generated.write(), folder)) {
      const loaded = await load();
      deepStrictEqual({ [way]: loaded }, { [way]: generated.expected });
      const targets = targetsIn(loaded);
      expect(new Set(targets).size, way).toBe(new Set(targets.map(({ uid }) => uid)).size);
    }
  });
});

test('a stream gives the items of a list as zod does', () =>
  forGeneratedCases(async ({ rules, schema, schemas, value, write }) => {
    const { xml, variables } = write();
    // A reference is resolved within its item, and these point out of it.
    for (const { field, value: list } of value.fields.filter(({ value }) => value.items && !refers(value))) {
      for (const [pattern, wanted] of patternsFor(schema.name, field, list)) {
        const results = wanted.map(({ shape, input }) => schemas[shape.id].safeParse(input));
        const items = await collect(rules.stream(piecesOf(xml, [64]), pattern, { variables, onDiagnostic() {} }));
        deepStrictEqual(
          { [pattern]: items },
          { [pattern]: results.flatMap((each) => (each.success ? [each.data] : [])) },
        );
      }
    }
  }));

test('the XSD accepts the document', async () => {
  const folder = folderWith();
  await forGeneratedCases(
    async ({ rules, write }) => {
      const { xml, variables, namespace } = write();
      writeFiles(folder, { 'a.xsd': toXsd(rules.tree, { namespace }) });
      const validators = [await loadSchema(join(folder, 'a.xsd'))];
      expect(rules.safeParse(xml, { variables, validators }).diagnostics).toEqual([]);
    },
    // XML Schema allows nothing at all in an element that is nil.
    { without: ['spaceInNil'] },
  );
});

test('one mistake gives one diagnostic, at its line', async () => {
  const folder = folderWith();
  await forGeneratedCases(async (generated) => {
    const { kind, node } = plantMistake(generated.random, generated.document, generated.schemas);
    const written = generated.write();
    for (const [way, load] of waysToLoad(generated, written, folder)) {
      const { diagnostics, message } = await load().then(
        () => ({ diagnostics: [], message: 'it loads' }),
        (thrown) => thrown,
      );
      const lines = diagnostics?.map(({ line }) => line);
      expect(lines, `${kind}, by ${way}: ${message}`).toEqual([written.lines.get(node)]);
    }
  });
});

test('markup that is skipped in a text gives one warning, at its line, and the same value', async () => {
  const folder = folderWith();
  let planted = 0;
  await forGeneratedCases(async ({ random, rules, schema, document, expected, write }) => {
    const all = [...elementsIn(document, undefined, 'ignore')];
    // Nothing is read within a union that selects no option.
    const unread = all.flatMap(([each]) =>
      selectsNone(each.value) ? [...elementsIn(each)].map(([inner]) => inner) : [],
    );
    const texts = all
      .filter(([each]) => !unread.includes(each))
      .filter(
        ([{ text, value }, , unknown]) =>
          unknown === 'ignore' &&
          text !== undefined &&
          (!value?.object || (text.trim() !== '' && !value.object.catchall)),
      );
    if (texts.length === 0) return;
    planted++;
    const markup = elementOf('qqqqqqqq', { text: 'x' });
    random.pick(texts)[0].children.push(markup);
    const { xml, variables, lines } = write();
    const file = join(writeFiles(folder, { 'a.xml': xml }), 'a.xml');
    const options = { variables, unknown: 'ignore' };
    const heard = [];
    const onDiagnostic = (each) => heard.push(each);
    const [item] = await collect(rules.stream(piecesOf(xml, [64]), schema.name, { ...options, onDiagnostic }));
    for (const [way, { data, diagnostics }] of Object.entries({
      parse: rules.safeParse(xml, options),
      layers: await rules.safeLoad([file], options),
      stream: { data: item, diagnostics: heard },
      compiled: await rules.compiled(record(file, {}, String), undefined).safeLoad(options),
    })) {
      const found = diagnostics.map(({ severity, code, line }) => [severity, code, line]);
      expect(found, way).toEqual([['warning', 'unknown-element', lines.get(markup)]]);
      deepStrictEqual({ [way]: data }, { [way]: expected });
    }
  });
  expect(planted).toBeGreaterThan(0);
});
