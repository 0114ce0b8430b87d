import { symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { collect, folderWith, writeFiles } from '../../../../test/support.js';
import { saxReader } from '../../../core/src/index.js';
import { loadSchema } from '../../../core/src/validation/index.js';
import { Digester, record } from '../core.js';
import { filePath, formatDiagnostics, fromSchema, ref, sourceOf } from '../index.js';

const XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"';
const schema = z.object({ db: z.object({ port: z.int() }), tag: z.array(z.string()) });
const rules = fromSchema('c', schema);
const DB = '<db port="1"/>';
const c = (...lines) => `<c ${XI}>\n${lines.join('\n')}\n</c>`;
const include = (href, fallback, more = '') =>
  `<xi:include href="${href}" ${more}>${fallback === undefined ? '' : `<xi:fallback>${fallback}</xi:fallback>`}</xi:include>`;
const brief = ({ diagnostics }) =>
  diagnostics.map(
    ({ severity, code, file, line }) => `${severity === 'error' ? '' : '~'}${code} ${basename(file)}:${line}`,
  );
const load = (files, options = {}, tree = rules) => {
  const includes = folderWith(files);
  return tree.safeLoad(join(includes, 'c.xml'), { includes, ...options });
};

test('every way of loading gives the same, and names the included file', async () => {
  const xml = c(include('sub/db.xml'), include('none.xml', '<tag>f</tag>'), include('t.xml', '<xi:wrong/>'));
  const includes = folderWith({
    'c.xml': xml,
    'sub/db.xml': `<xi:include ${XI} xml:base="x/" href="é%23 b.xml"/>`,
    'sub/x/é# b.xml': '<!DOCTYPE db [<!ENTITY p "1">]>\n<db port="&p;"/>',
    't.xml': `<tag ${XI}>${include('t.txt', undefined, 'parse="text" encoding="latin1"')}</tag>`,
    't.txt': Buffer.from('<é>\r\n&', 'latin1'),
    'over.xml': '<c/>',
  });
  const [file, options] = [join(includes, 'c.xml'), { includes }];
  const reader = { read: (document, handler) => saxReader.read(document, handler) };
  for (const data of [
    rules.parse(xml, options),
    rules.loadSync(file, { includes: pathToFileURL(includes) }),
    await rules.load(file, { ...options, reader }),
    await rules.load([file, join(includes, 'over.xml')], options),
    fromSchema('c', schema, options)
      .compiled(record(file, options, String), undefined)
      .loadSync(),
  ]) {
    expect(data).toEqual({ db: { port: 1 }, tag: ['f', '<é>\r\n&'] });
    expect(sourceOf(data.db, 'port')).toMatchObject({ file: join(includes, 'sub/x/é# b.xml'), line: 2 });
  }
  expect(await collect(rules.stream(file, 'c/tag', options))).toEqual(['f', '<é>\r\n&']);
});

test('off, it is named whatever the prefix, and what is lacking is not another mistake', async () => {
  const xml = '<c xmlns:x="http://www.w3.org/2001/XInclude"><x:include href="db.xml"/></c>';
  const file = join(folderWith({ 'c.xml': xml }), 'c.xml');
  for (const { diagnostics } of [
    rules.safeParse(xml),
    fromSchema('c', schema, { namespaces: {} }).safeParse(xml),
    await rules.safeLoad([file]),
  ])
    expect(diagnostics).toMatchObject([{ code: 'unknown-element', help: expect.stringContaining('includes option') }]);
  expect((await load({ 'c.xml': '<c><xi:include href="a"/></c>' })).diagnostics[0].help).toMatch(/declare xmlns:xi=/);
  expect(() => rules.parse(xml, { includes: true })).toThrow('is the folder');
});

test('the core has setXIncludeAware', () => {
  const file = join(folderWith({ 'c.xml': c(include('db.xml')), 'db.xml': DB }), 'c.xml');
  const digester = new Digester();
  digester.setRulesValidation('error');
  digester.addObjectCreate('c', class {});
  digester.addObjectCreate('c/db', class {});
  digester.setFakeAttributes(new Map([[Object, ['port']]]));
  expect(() => digester.loadSync(file)).toThrow();
  expect(digester.getDiagnostics()[0].help).toMatch(/setXIncludeAware/);
  digester.setXIncludeAware(true);
  digester.loadSync(file);
  expect([digester.getXIncludeAware(), digester.getDiagnostics()]).toEqual([true, []]);
  expect(() => digester.parse(c(include('db.xml')))).toThrow(/in no folder/);
});

test('independent mistakes are all reported, in document order', async () => {
  const result = await load({
    'c.xml': c(
      include('none.xml'),
      include('bad.xml', ''),
      include('t.xml', '', 'xpointer="a"'),
      include('t.xml#a', ''),
      include('${A}.xml', ''),
      include('t.xml', '', 'parse="txt"'),
      '<xi:include hfer="t.xml"/>',
      '<xi:fallback/>',
      '<xi:include href="t.xml"><xi:fallback/><xi:fallback/></xi:include>',
      '<xi:include href="t.xml"><fallback/></xi:include>',
      include('odd.xml'),
      `<tag>${include('bin', '', 'parse="text"')}</tag>`,
      include('100%.xml', ''),
    ),
    't.xml': '<tag>t</tag>',
    'bad.xml': '\n<a></b>',
    'odd.xml': '<odd/>',
    bin: 'a\n\0',
  });
  expect(brief(result)).toEqual([
    'unreadable c.xml:2',
    'malformed-xml bad.xml:2',
    ...[4, 5, 6, 7, 8].map((line) => `include c.xml:${line}`),
    '~unknown-attribute c.xml:8',
    'include c.xml:9',
    'include c.xml:10',
    '~unknown-element c.xml:11',
    'unknown-element odd.xml:1',
    'include bin:2',
    'include c.xml:14',
  ]);
});

test.each([
  ['', 'nothing'],
  ['text', 'text'],
  [`<c>${DB}</c><c/>`, 'several'],
])('an include at the top cannot give %j', async (fallback, what) => {
  const { diagnostics } = await load({ 'c.xml': include('none.xml', fallback, XI) });
  expect(diagnostics.map(({ message }) => message.split(' ').at(-1))).toEqual([what]);
});

test('it stays in its folder', async () => {
  const at = folderWith({ 'db.xml': DB, 'conf/sub/a': '' });
  const options = { includes: join(at, 'conf'), file: 'c.xml' };
  symlinkSync(join(at, 'db.xml'), join(at, 'conf/link.xml'));
  for (const href of ['../db.xml', '%2e%2e/db.xml', '../none.xml', 'link.xml', join(at, 'db.xml'), 'urn:x:db'])
    expect(brief(rules.safeParse(c(include(href)), options))).toEqual(['include c.xml:2']);
  expect(brief(rules.safeParse(c(include('db.xml', undefined, 'xml:base="../"')), options))).toEqual([
    'include c.xml:2',
  ]);
  expect(brief(rules.safeParse(c(include('sub')), options))).toEqual(['unreadable c.xml:2']);
  const result = rules.safeParse(c(include('link.xml', '<db port="2"/>')), options);
  expect([result.data.db.port, brief(result)]).toEqual([2, ['~include c.xml:2']]);
});

test('a cycle has its chain', async () => {
  const files = { 'c.xml': c(include('a.xml')), 'a.xml': include('b.xml', '', XI), 'b.xml': include('c.xml', '', XI) };
  const { diagnostics } = await load(files);
  expect(diagnostics).toMatchObject([{ message: expect.stringMatching(/c\.xml → .*a\.xml → .*b\.xml → .*c\.xml$/) }]);
});

test('the limits hold for all the files together', async () => {
  const limit = async (files, limits) => (await load(files, { limits, unknown: 'ignore' })).diagnostics.at(-1)?.help;
  const doubling = { 'c.xml': c(include('0.xml')), '12.xml': '<a/>' };
  for (let i = 0; i < 12; i++) doubling[`${i}.xml`] = c(include(`${i + 1}.xml`).repeat(10));
  expect(await limit(doubling, { entityGrowth: 100_000 })).toMatch(/entityGrowth/);
  expect(await limit(doubling, { includeDepth: 3 })).toMatch(/includeDepth/);
  expect(await limit(doubling, { inputSize: 2000 })).toMatch(/inputSize/);
  const grown = `<!DOCTYPE tag [<!ENTITY e "${'x'.repeat(60)}">]><tag>&e;</tag>`;
  const two = { 'c.xml': c(DB, include('a.xml'), include('b.xml')), 'a.xml': grown, 'b.xml': grown };
  expect(await limit(two, { entityGrowth: 100 })).toMatch(/entityGrowth/);
});

test('each element keeps the namespaces of its own place', async () => {
  const tree = fromSchema('c', schema, { namespaces: { '': 'urn:c' } });
  const main = (inner) => `<c xmlns="urn:c" ${XI}>${inner}</c>`;
  const { diagnostics } = await load({ 'c.xml': main(include('db.xml')), 'db.xml': DB }, {}, tree);
  expect(diagnostics.at(-1).help).toMatch(/is in no namespace/);
  const fallback = main(include('none.xml', '<p:db port="1"/>', 'xmlns:p="urn:c"'));
  expect((await load({ 'c.xml': fallback }, {}, tree)).data.db).toEqual({ port: 1 });
});

test('a validator sees what is included', async () => {
  const at = folderWith({
    's.xsd': `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="c"><complexType><sequence>
      <element name="db"><complexType/></element></sequence></complexType></element></schema>`,
  });
  const validators = [await loadSchema(join(at, 's.xsd'))];
  const result = await load({ 'c.xml': c(include('db.xml')), 'db.xml': DB }, { validators });
  expect(brief(result)).toEqual(['validation db.xml:1']);
});

test('frames of included files show no secret', async () => {
  const vault = z.object({ v: z.object({ a: z.string() }) }).meta({ xml: { secret: true } });
  const tree = fromSchema('c', z.object({ db: z.object({ password: z.string() }), box: vault, password: z.int() }));
  const text = include('p.txt', undefined, 'parse="text"');
  const files = {
    'c.xml': c(include('db.xml'), `<box>${include('v.xml')}</box>`, `<password>${text}</password>`, text),
    'db.xml': '<db password="hunter2" odd="1"/>',
    'v.xml': '<v odd="1" a="hunter2"/>',
    'p.txt': 'hunter2',
  };
  const { diagnostics } = await load(files, {}, tree);
  expect(diagnostics).toHaveLength(4);
  expect(formatDiagnostics(diagnostics)).not.toContain('hunter2');
});

test('watch and a compiled module see a missing file appear', async () => {
  const includes = folderWith({ 'c.xml': c(include('db.xml', DB)) });
  const [file, tree] = [join(includes, 'c.xml'), fromSchema('c', schema, { includes })];
  const compiled = tree.compiled(record(file, { includes }, String), pathToFileURL(join(includes, 'm.js')).href);
  const watched = await tree.watch(file, { interval: 5, onError() {} });
  try {
    expect([watched.current.db.port, compiled.loadSync().db.port]).toEqual([1, 1]);
    writeFiles(includes, { 'db.xml': '<db port="2"/>' });
    expect(compiled.loadSync().db.port).toBe(2);
    await vi.waitFor(() => expect(watched.current.db.port).toBe(2), { timeout: 4000 });
  } finally {
    watched.close();
  }
});

test('a compiled module keeps the diagnostics of its files apart and in order', async () => {
  const files = { 'a.xml': '\n\n\n\n\n<odd/>', 'b.xml': '<odd/>', 'd.xml': '<odd/>' };
  const includes = folderWith({ ...files, 'c.xml': c(DB, ...Object.keys(files).map((name) => include(name))) });
  const document = record(join(includes, 'c.xml'), { includes }, String);
  const result = await fromSchema('c', schema, { includes }).compiled(document, undefined).safeLoad();
  expect(brief(result)).toEqual(['a.xml:6', 'b.xml:1', 'd.xml:1'].map((at) => `unknown-element ${at}`));
});

test('a reference may cross files, and one to what was lost is not another mistake', async () => {
  const pool = z.object({ name: z.string() });
  const tree = fromSchema('c', z.object({ use: ref(pool), pool: z.array(pool) }));
  const files = { 'c.xml': c('<use>a</use>', include('p.xml')) };
  const { data } = await load({ ...files, 'p.xml': '<pool name="a"/>' }, {}, tree);
  expect(data.use).toBe(data.pool[0]);
  expect(brief(await load(files, {}, tree))).toEqual(['unreadable c.xml:3']);
});

test('filePath goes by the included file, whose variables are replaced', async () => {
  const includes = folderWith({ 'c.xml': c(include('sub/log.xml')), 'sub/log.xml': '<log to="${N}.log"/>' });
  const options = { includes, variables: { N: 'a' } };
  const tree = fromSchema('c', z.object({ log: z.object({ to: filePath() }) }), options);
  const file = join(includes, 'c.xml');
  const compiled = tree.compiled(record(file, options, String), pathToFileURL(join(includes, 'm.js')).href);
  for (const data of [tree.loadSync(file), await tree.load([file]), compiled.loadSync()])
    expect(data.log.to).toBe(join(includes, 'sub/a.log'));
});

test('an included value is secret by the name beside the include', async () => {
  const tree = fromSchema('c', z.object({ name: z.string(), value: z.int() }));
  const files = { 'c.xml': c('<name>password</name>', include('v.xml')), 'v.xml': '<value>hunter2</value>' };
  const result = await load(files, {}, tree);
  expect(brief(result)).toEqual(['invalid-value v.xml:1']);
  expect(formatDiagnostics(result.diagnostics)).not.toContain('hunter2');
});

test('an included file and an external entity have their own encodings', async () => {
  const folder = folderWith({
    'c.xml': Buffer.from(
      `<!DOCTYPE c [<!ENTITY e SYSTEM "a.xml">]>${c(DB, '<tag>é</tag>&e;', include('a.xml'), include('b.xml'))}`,
      'latin1',
    ),
    'a.xml': '<tag>é</tag>',
    'b.xml': Buffer.from('\ufeff<tag>é</tag>', 'utf16le'),
  });
  const options = { includes: folder, externalEntities: folder, encoding: 'iso-8859-1' };
  expect((await rules.load(join(folder, 'c.xml'), options)).tag).toEqual(['é', 'é', 'é', 'é']);
});

test('an included file declares its own prefixes, and an include keeps to namespaces too', async () => {
  const tree = fromSchema('c', schema, { namespaces: {}, unknown: 'ignore' });
  const main = (inner) => `<c xmlns:p="urn:p" ${XI}>${inner}\n<db port="x"/></c>`;
  const files = { 'c.xml': main(include('t.xml')), 't.xml': '<tag><p:a/></tag>' };
  expect(brief(await load(files, {}, tree))).toEqual(['malformed-xml t.xml:1', 'invalid-value c.xml:2']);
  expect(brief(await load({ 'c.xml': main(include('none', '', 'q:a=""')) }, {}, tree))).toEqual([
    'malformed-xml c.xml:1',
  ]);
});

test('a bomb is refused by its size, after few of its files have been read', async () => {
  const files = { 'c.xml': c(DB, include('9.xml')), '0.xml': '<a/>' };
  for (let i = 1; i <= 9; i++) files[`${i}.xml`] = `<a ${XI}>${include(`${i - 1}.xml`).repeat(10)}</a>`;
  const read = vi.fn((document, handler) => saxReader.read(document, handler));
  const options = { unknown: 'ignore', reader: { read } };
  expect((await load(files, options)).diagnostics).toMatchObject([{ help: expect.stringContaining('entityGrowth') }]);
  expect(read.mock.calls.length).toBeLessThan(200);

  // Measuring never makes more of a document than it is.
  files['c.xml'] = c(DB, include('2.xml'), include('3.xml'));
  const again = { 0: 1099, 1: 109, 2: 10 };
  const growth = Object.entries(again).reduce((sum, [i, times]) => sum + times * (files[`${i}.xml`].length + 200), 0);
  const fits = async (entityGrowth) => (await load(files, { unknown: 'ignore', limits: { entityGrowth } })).success;
  expect([await fits(growth), await fits(growth - 1)]).toEqual([true, false]);
});
