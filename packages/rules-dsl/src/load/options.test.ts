import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { collect, folderWith, places } from '../../../../test/support.js';
import { loadDtdValidator, loadSchema } from '../../../core/src/validation/index.js';
import { record } from '../core.js';
import { fromSchema } from '../index.js';

const schema = z.object({ item: z.array(z.string()) });
const rules = fromSchema('a', schema);
const schemaFor = (top) =>
  loadSchema(
    join(
      folderWith({
        's.xsd': `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="${top}"/></xs:schema>`,
      }),
      's.xsd',
    ),
  );
const DOCTYPE = '<!DOCTYPE a [<!ELEMENT a (item*)><!ELEMENT item EMPTY><!ENTITY e "entity">]>';
const fileWith = (xml) => join(folderWith({ 'a.xml': xml }), 'a.xml');
const moduleOf = (file, isBeside, tree = rules) =>
  tree.compiled(
    record(file, tree.defaults, () => './a.xml'),
    isBeside ? pathToFileURL(file).href : undefined,
  );
const reader = {
  read(_, handler) {
    handler.startElement('a', []);
    handler.startElement('item', []);
    handler.characters('from the reader');
    handler.endElement('item');
    handler.endElement('a');
  },
};

const WAYS = {
  loadSync: (file, options) => rules.loadSync(file, options),
  load: (file, options) => rules.load(file, options),
  watch: async (file, options) => (await rules.watch(file, { ...options, onError() {} })).close(),
  'a module beside its file': (file, options) => moduleOf(file, true).loadSync(options),
  'a module alone': (file, options) => moduleOf(file, false).load(options),
};

describe.each(Object.entries(WAYS))('%s', (_, way) => {
  const load = async (options) => way(fileWith(`${DOCTYPE}\n<a>\n<item>&e;</item></a>`), options);

  test('runs every validator', async () => {
    const validators = [await schemaFor('b'), await loadDtdValidator(), await schemaFor('a')];
    expect(places((await load({ validators }).catch((error) => error)).diagnostics)).toEqual([
      'validation 2:1',
      'validation 3:1',
    ]);
  });

  test.each(['inputSize', 'depth', 'nameLength', 'entityGrowth'])('enforces or refuses limits.%s', async (name) => {
    await expect(load({ limits: { [name]: 1 } })).rejects.toThrow(`limits.${name}`);
  });

  test('explains a validator that was not awaited', async () => {
    await expect(load({ validators: [loadDtdValidator()] })).rejects.toThrow('pass await');
  });
});

test('a module reads the file for an option that needs its text, or refuses it', () => {
  const file = fileWith('<a><item>é</item></a>');
  expect(moduleOf(file, true).loadSync({ encoding: 'latin1' }).item).toEqual(['Ã©']);
  expect(moduleOf(file, true).loadSync({ reader }).item).toEqual(['from the reader']);
  for (const option of [{ encoding: 'latin1' }, { reader }, { externalEntities: '.' }, { entityResolver: () => '' }])
    expect(() => moduleOf(file, false).loadSync(option)).toThrow(`"${Object.keys(option)}" needs the XML file`);
  expect(moduleOf(file, false).loadSync({ limits: { inputSize: Infinity } }).item).toEqual(['é']);
  expect(moduleOf(file, false, fromSchema('a', schema, { reader })).loadSync().item).toEqual(['from the reader']);
});

test('a module without its DOCTYPE refuses a DTD validator', async () => {
  const { doctype: _, ...document } = record(fileWith(`${DOCTYPE}<a/>`), {}, String);
  const validators = [await loadDtdValidator()];
  expect(() => rules.compiled(document, undefined).loadSync({ validators })).toThrow('"validators" needs the XML');
});

test('another reader keeps to limits.nameLength, and options that it bypasses are named', () => {
  expect(() => rules.parse('', { reader, limits: { nameLength: 3 } })).toThrow('limits.nameLength');
  expect(rules.safeParse(`${DOCTYPE}<a/>`, { reader, externalEntities: '.' }).diagnostics).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('externalEntities has no effect') },
  ]);
});

test('a stream minds the options of reading', async () => {
  const folder = folderWith({
    'a.xml': '<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt">]><a><item>é&e;</item></a>',
    'e.txt': 'file',
  });
  const items = (options) => collect(rules.stream(join(folder, 'a.xml'), 'a/item', options));
  expect(await items({ externalEntities: folder, encoding: 'latin1' })).toEqual(['Ã©file']);
  expect(await items({ entityResolver: () => 'given' })).toEqual(['égiven']);
  await expect(items({ externalEntities: folder, limits: { nameLength: 3 } })).rejects.toThrow('limits.nameLength');
});

test('a list that libxml2 cuts short says so', async () => {
  const validators = [await loadDtdValidator()];
  const found = (count) =>
    rules.safeParse(`${DOCTYPE}<a>${'<item>x</item>\n'.repeat(count)}</a>`, { validators }).diagnostics;
  expect(found(99)).toHaveLength(99);
  expect(found(150).slice(99)).toMatchObject([
    { code: 'validation', line: 100 },
    { code: 'limit-exceeded', line: 100, message: expect.stringContaining('cut short') },
  ]);
});

test.each(['<i/>', '<j/>', '<i'])('a load of %s leaves no text of the file with the regular expressions', (item) => {
  const rules = fromSchema('c', z.object({ i: z.array(z.object({})) }));
  const inputs = [1, 2].map(() => {
    rules.safeParse(`<!DOCTYPE c><c><!--${'x'.repeat(70_000)}-->${item}</c>`);
    return RegExp.input;
  });
  expect(inputs.filter((input) => input.includes('xxx'))).toEqual([]);
});
