import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { collect, piecesOf, places } from '../../../../test/support.js';
import { create, defineRules, fromSchema, ref, sourceOf, text } from '../index.js';

class Row {
  id = 0;
  tags = [];
  table = undefined;
  setTable(table) {
    this.table = table;
  }
}
class Table {
  name = '';
  rows = [];
}
const rules = defineRules({
  table: create(Table).props(),
  'table/row': create(Row)
    .props()
    .setTop('setTable')
    .into('rows')
    .validate(z.object({ id: z.int().min(1) }))
    .children({ tag: text().into('tags') }),
});
const table = (...ids) =>
  `<table name="t">\n${ids.map((id) => `<row id="${id}"><tag>é</tag></row>\n`).join('')}</table>`;

test.each([1, 7, 1000])(
  'items are whole, know their lines, and are attached to nothing (chunks of %i)',
  async (size) => {
    const rows = await collect(rules.stream(piecesOf(Buffer.from(table(1, 2)), [size]), 'table/row'));
    expect(rows).toMatchObject([{ id: 1, tags: ['é'], table: { name: 't', rows: [] } }, { id: 2 }]);
    expect(sourceOf(rows[1], 'id')).toEqual({ file: '<input>', line: 3, column: 6 });
  },
);

test.each([5, 1000])(
  'no item comes after an error, and all errors are thrown at the end (chunks of %i)',
  async (size) => {
    const ids = [];
    const error = await (async () => {
      for await (const { id } of rules.stream(piecesOf(table(1, 0, 3, 'x'), [size]), '*/row')) ids.push(id);
    })().catch((thrown) => thrown);
    expect([ids, places(error.diagnostics)]).toEqual([[1], ['validation 3:6', 'invalid-value 5:6']]);
    expect(error.message).toContain('3│ <row id="0">');
  },
);

test('with onDiagnostic, only the wrong items are left out, until the XML is malformed', async () => {
  const [ids, childTexts] = [[], []];
  const read = async (xml) => {
    for await (const { id } of rules.stream(piecesOf(xml, [1000]), 'table/row', {
      onDiagnostic: (each) => childTexts.push(each),
    }))
      ids.push(id);
  };
  await read(table(1, 0, 3, 'x', 5));
  expect([ids, places(childTexts)]).toEqual([
    [1, 3, 5],
    ['validation 3:6', 'invalid-value 5:6'],
  ]);
  await expect(read(table(6, '<'))).rejects.toThrow('malformed-xml');
  expect(ids.at(-1)).toBe(6);
});

function endless() {
  const stream = new Readable({
    highWaterMark: 1,
    read() {
      this.push(stream.count++ ? '<row id="1"/>' : '<table>');
    },
  });
  return Object.assign(stream, { count: 0 });
}

test('it reads no further than it is asked to, and an early exit closes the input', async () => {
  const input = endless();
  for await (const _ of rules.stream(input, 'table/row')) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    break;
  }
  expect([input.count < 10, input.destroyed]).toEqual([true, true]);
});

test('a signal ends it, also while the input is silent', async () => {
  for (const input of [endless(), new Readable({ read() {} })]) {
    const controller = new AbortController();
    const items = rules.stream(input, 'table/row', { signal: controller.signal });
    const rest = items.next().then(() => items.next());
    controller.abort(new Error('enough'));
    await expect(rest).rejects.toThrow('enough');
    expect(input.destroyed).toBe(true);
  }
});

test('the items of a schema are its outputs, with references within each', async () => {
  const part = z.object({ name: z.string() });
  const item = z.object({ main: ref(part), part: z.array(part), n: z.int().default(1) }).refine(async ({ n }) => n > 0);
  const xml = `<a>${'<item main="p"><part name="p"/></item>'.repeat(2)}</a>`;
  const items = await collect(
    fromSchema('a', z.object({ item: z.array(item) })).stream(piecesOf(xml, [1000]), 'a/item'),
  );
  expect(items.map(({ main, part: [first], n }) => [main === first, n])).toEqual([
    [true, 1],
    [true, 1],
  ]);
});

test('a pattern without a rule is refused', () => {
  expect(() => rules.stream(piecesOf(''), 'table/rwo')).toThrow('did you mean "row"?');
});

test('warnings past limits.diagnostics end no stream, and crowd out no error', async () => {
  const options = { unknown: 'warn', limits: { diagnostics: 2 } };
  const rows = (last, more) =>
    collect(
      rules.stream(Readable.from([`<table>${'<row id="1" a="" b="" c=""/>'.repeat(5)}${last}</table>`]), 'table/row', {
        ...options,
        ...more,
      }),
    );
  expect(await rows('')).toHaveLength(5);
  const childTexts = [];
  expect(await rows('', { onDiagnostic: (each) => childTexts.push(each) })).toHaveLength(5);
  expect(childTexts).toHaveLength(15);
  const { diagnostics } = await rows('<row id="x"/>').catch((error) => error);
  expect(diagnostics.map(({ code }) => code)).toEqual([
    'unknown-attribute',
    'unknown-attribute',
    'limit-exceeded',
    'invalid-value',
  ]);
});

test('a pattern minds namespaces, whatever prefixes the file uses', async () => {
  const ids = () => create(Row).props().into('rows');
  const tree = { 'a:t': create(Table).children({ 'a:row': ids(), 'b:row': ids() }) };
  const named = defineRules(tree, { namespaces: { a: 'A', b: 'B', c: 'C' } });
  const xml = '<t xmlns="A" xmlns:x="B"><row id="1"/><x:row id="2"/><row xmlns="B" id="3"/></t>';
  const idsAt = async (pattern) => (await collect(named.stream(piecesOf(xml, [9]), pattern))).map(({ id }) => id);
  expect([await idsAt('a:t/a:row'), await idsAt('*/b:row'), await idsAt('t/row')]).toEqual([[1], [2, 3], [1, 2, 3]]);
  expect(() => named.stream(piecesOf(xml), 'a:t/c:row')).toThrow('for "c:row"');
});

test("a reader of the user's own is refused at once", () => {
  const rules = fromSchema('r', z.object({ i: z.array(z.string()) }));
  expect(() => rules.stream(piecesOf('<r/>'), 'r/i', { reader: { read() {} } })).toThrow('scanReader or saxReader');
});

test('a tail takes the top element, unless the rules have its name within', async () => {
  const items = (rules, text) => collect(rules.stream(piecesOf(text), '*/c'));
  const flat = z.object({ n: z.int() });
  expect(await items(fromSchema('c', flat), '<c n="1"/>')).toEqual([{ n: 1 }]);
  expect(await items(fromSchema('c', flat, { namespaces: { '': 'u' } }), '<p:c xmlns:p="u" n="1"/>')).toEqual([
    { n: 1 },
  ]);
  expect(await items(fromSchema('c', z.object({ c: z.array(flat) })), '<c><c n="2"/></c>')).toEqual([{ n: 2 }]);
});
