import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { folderWith } from '../../../../test/support.js';
import {
  create,
  defineRules,
  formatDiagnostics,
  fromSchema,
  group,
  layer,
  lazy,
  oneOf,
  param,
  ref,
  secretFiles,
  sourceOf,
  text,
} from '../index.js';
import { explain, formatExplained } from '../output/explain.js';

const s = z.string();
const xml = (schema, meta) => schema.meta({ xml: meta });
const rulesOf = (shape, options) => fromSchema('c', z.object(shape), options);
/** Texts become the files 0.xml, 1.xml and so on, and a record becomes the environment. */
function layersOf(...all) {
  const folder = folderWith(
    Object.fromEntries(all.flatMap((each, i) => (typeof each === 'string' ? [[`${i}.xml`, each]] : []))),
  );
  return all.map((each, i) => (typeof each === 'string' ? join(folder, `${i}.xml`) : layer.env('APP', each)));
}
const load = (rules, ...all) => rules.loadSync(layersOf(...all));
const check = async (rules, ...all) => (await rules.safeLoad(layersOf(...all))).diagnostics;
const where = (diagnostics) =>
  diagnostics.map(({ code, file, line, column }) => `${code} ${basename(file)}:${line}:${column}`);
const store = z.discriminatedUnion('type', [
  z.object({ type: z.literal('s3'), bucket: s, size: z.int().default(0) }),
  z.object({ type: z.literal('disk'), size: z.int().default(1) }),
]);
const host = z.object({ name: s, port: z.int().default(80) });

describe('merging', () => {
  test('a value is one in any form, and keeps its origin', () => {
    const rules = rulesOf({
      a: z.int(),
      b: xml(z.int(), { aliases: ['old'] }),
      c: z.int(),
      body: xml(s, { as: 'text' }),
    });
    const data = load(rules, '<c a="1" old="1"><c>1</c>x</c>', '<c c="2"><a>2</a></c>', '<c\n b="3">y</c>');
    expect(data).toEqual({ a: 2, b: 3, c: 2, body: 'y' });
    const at = (property) => basename(sourceOf(data, property).file);
    expect(['a', 'b', 'c', 'body'].map(at)).toEqual(['1.xml', '2.xml', '1.xml', '2.xml']);
    expect(sourceOf(data, 'b')).toMatchObject({ line: 2, column: 2 });
  });

  test('records, wrappers, pairs and mixed lists', () => {
    const rules = rulesOf({
      r: z.record(s, host.partial()),
      env: xml(z.record(s, s), { item: '*' }),
      w: xml(z.array(s), { item: 'i' }),
      p: xml(z.object({ x: z.int(), y: z.int() }), { pairs: {} }),
      stores: xml(z.array(store), { tag: 'type' }),
    });
    const data = load(
      rules,
      '<c><r name="a" port="1"/><r name="b"/><env><A>1</A><B>1</B></env><w><i>a</i></w><p><property name="x" value="1"/><property name="y" value="1"/></p><disk/><s3 bucket="b"/></c>',
      '<c><r port="2"><name>b</name></r><env><B>2</B></env><w/><p><property><name>y</name><value>2</value></property></p><disk size="2"/></c>',
    );
    expect(data).toEqual({
      r: { a: { name: 'a', port: 1 }, b: { name: 'b', port: 2 } },
      env: { A: '1', B: '2' },
      w: ['a'],
      p: { x: 1, y: 2 },
      stores: [{ type: 'disk', size: 2 }],
    });
  });

  test('another case replaces the element, and the same or none is merged', () => {
    const base = '<c><store type="s3" bucket="b" size="5"/></c>';
    const rules = rulesOf({ store });
    expect(load(rules, base, '<c><store><type>disk</type></store></c>').store).toEqual({ type: 'disk', size: 1 });
    expect(load(rules, base, '<c><store size="6"/></c>', '<c><store><type>s3</type></store></c>').store).toEqual({
      type: 's3',
      bucket: 'b',
      size: 6,
    });
  });

  test('nil replaces, and what is absent does not', () => {
    const rules = rulesOf({ o: host.nullable(), n: xml(z.int(), { empty: 'absent' }) });
    const base = '<c n="1"><o name="a" port="1"/></c>';
    expect(load(rules, base, '<c n=""><o xsi:nil="true"/></c>')).toEqual({ o: null, n: 1 });
    expect(load(rules, base, '<c><o xsi:nil="true"/></c>', '<c><o name="b"/></c>').o).toEqual({ name: 'b', port: 80 });
  });

  test('references cross files, and transforms run once', () => {
    const seen = vi.fn((value) => value);
    const rules = rulesOf({ use: ref(host), host: z.array(host), n: z.int().transform(seen) });
    const data = load(rules, '<c use="a" n="1"/>', '<c n="2"><host name="a"/></c>');
    expect(data.use).toBe(data.host[0]);
    expect(seen.mock.calls.map(([value]) => value)).toEqual([2]);
  });

  test('each file has its own prefixes', () => {
    const rules = rulesOf({ 'x:a': s, 'y:a': s, 'x:o': host }, { namespaces: { '': 'urn:c', x: 'urn:x', y: 'urn:y' } });
    const data = load(
      rules,
      '<c xmlns="urn:c" xmlns:p="urn:x" p:a="1"><p:o name="n"/></c>',
      '<q:c xmlns:q="urn:c" xmlns:p="urn:y" p:a="2"><o xmlns="urn:x" port="2"/></q:c>',
      { APP_O__NAME: 'e' },
    );
    expect(data).toEqual({ 'x:a': '1', 'y:a': '2', 'x:o': { name: 'e', port: 2 } });
  });

  test('a layer removes a value, an object, a list, or one item', async () => {
    const rules = rulesOf({
      n: xml(z.int().default(8), { as: 'attribute' }),
      o: host.optional(),
      l: z.array(s),
      r: z.record(s, s),
      h: xml(z.array(host), { merge: { by: 'name' } }),
    });
    const base = '<c n="1"><o name="a"/><l>a</l><r name="a">1</r><r name="b">2</r><h name="a"/><h name="b"/></c>';
    const gone = ['n', 'o', 'l', 'r name="a"', 'h name="b"'].map((tag) => `<${tag} digester-remove="true"/>`).join('');
    expect(load(rules, base, `<c>${gone}</c>`)).toEqual({ n: 8, l: [], r: { b: '2' }, h: [{ name: 'a', port: 80 }] });
    expect(
      where(
        await check(rules, base, '<c><r name="z" digester-remove="true"/>\n<o digester-remove="true" port="1"/></c>'),
      ),
    ).toEqual(['unknown-element 1.xml:1:16', 'invalid-value 1.xml:2:4']);
  });

  test('streams are layers too', async () => {
    expect(await rulesOf({ a: s, b: s }).load([Readable.from(['<c a="1"/>']), Readable.from(['<c b="2"/>'])])).toEqual({
      a: '1',
      b: '2',
    });
  });
});

describe('classes', () => {
  let made = [];
  class Valve {
    name = '';
    level = 0;
    constructor() {
      made.push(this);
    }
  }
  class Other extends Valve {}
  class App {
    maxHTTPSize = 1;
    main = undefined;
    spares = [];
    added = [];
    named = [];
    add(valve) {
      this.added.push(valve);
    }
    addNamed(valve) {
      this.named.push(valve);
    }
    note(text) {
      this.added.push(text);
    }
  }
  const valve = oneOf({ plain: Valve, other: Other }, { default: 'plain' }).props().nested();
  const rules = defineRules({
    c: create(App)
      .props()
      .children({
        main: valve.into('main'),
        'spares/spare': lazy(() => valve).into('spares'),
        valve: valve.setNext('add'),
        named: valve.merge({ by: 'name' }).setNext('addNamed'),
        note: group().call('note', param.text()),
      }),
  });

  test('are merged as schemas are, and each object is made once', () => {
    made = [];
    const app = load(
      rules,
      '<c><main name="m" level="1"/><spares><spare name="a"/></spares><valve name="1"/><named name="x" level="1"/><note>n</note></c>',
      '<c><main><level>2</level></main><spares><spare name="b"/></spares><valve name="2"/><named name="x" className="plain" level="3"/></c>',
    );
    expect({ ...app }).toEqual({
      maxHTTPSize: 1,
      main: { name: 'm', level: 2 },
      spares: [{ name: 'b', level: 0 }],
      added: [{ name: '1', level: 0 }, 'n', { name: '2', level: 0 }],
      named: [{ name: 'x', level: 3 }],
    });
    expect(made).toHaveLength(5);
  });

  test('another className replaces', () => {
    expect(load(rules, '<c><main name="m"/></c>', '<c><main className="other"/></c>').main).toStrictEqual(new Other());
  });

  test('take the environment', async () => {
    const env = { APP_MAX_HTTP_SIZE: '5', APP_MAIN__LEVEL: '2', APP_NAMED__X__LEVEL: '3', APP_VALVE__LEVEL: '4' };
    const { data, diagnostics } = await rules.safeLoad(layersOf('<c><main name="m"/><named name="X"/></c>', env));
    expect(data).toMatchObject({
      maxHTTPSize: 5,
      main: { name: 'm', level: 2 },
      named: [{ name: 'X', level: 3 }],
      added: [],
    });
    expect(where(diagnostics)).toEqual(['unknown-attribute APP_VALVE__LEVEL:1:1']);
  });

  test('a node says otherwise, at any depth', () => {
    const tails = defineRules({ c: create(App), '*/tag': text().merge('replace').setNext('note') });
    expect(tails.loadSync(layersOf('<c><tag>a</tag></c>', '<c><tag>b</tag></c>')).added).toEqual(['b']);
  });
});

describe('mistakes', () => {
  const rules = rulesOf({ port: z.int().default(1), host: z.array(host), store: store.optional() });

  test('unknown names are reported in every layer, in what is replaced too, and in the order of the layers', async () => {
    const found = await check(
      rules,
      '<c>\n\n<host name="a" prot="1"><x/></host><store type="s3" buckt="b"/></c>',
      '<c prot="1">\n<host name="b"/><store type="disk"/></c>',
      '<c prot="2"/>',
    );
    expect(where(found)).toEqual([
      'unknown-attribute 0.xml:3:16',
      'unknown-element 0.xml:3:25',
      'unknown-attribute 0.xml:3:53',
      'unknown-attribute 1.xml:1:4',
      'unknown-attribute 2.xml:1:4',
    ]);
    expect(found[0].help).toBe('did you mean "port"?');
  });

  test('a value given twice in one layer is still a mistake', async () => {
    expect(where(await check(rules, '<c port="1"/>', '<c port="2">\n<port>3</port></c>'))).toEqual([
      'duplicate-element 1.xml:2:1',
    ]);
  });

  test('each broken file is reported, and no value is missed for it', async () => {
    const found = await check(rulesOf({ a: s }), '<c', '<c b="1"/>', '<c></d>');
    expect(found.map(({ code, file }) => `${code} ${basename(file)}`)).toEqual([
      'malformed-xml 0.xml',
      'unknown-attribute 1.xml',
      'malformed-xml 2.xml',
    ]);
  });

  test('a wrong top element is one', async () => {
    expect(where(await check(rules, '<c/>', '<d/>'))).toEqual(['unknown-element 1.xml:1:1']);
  });
});

describe('the environment', () => {
  const rules = rulesOf(
    {
      tags: xml(z.array(s), { separator: ',' }),
      db: z
        .object({
          poolSize: z.int().default(1),
          password: s.optional(),
          pin: xml(z.int().optional(), { secret: true }),
        })
        .prefault({}),
      labels: z.record(s, s),
      site: xml(z.object({ 'fs.root': s }), { pairs: {} }).optional(),
      store: store.optional(),
    },
    { naming: 'kebab', variables: {} },
  );

  test('follows the mapping, and its values are text', () => {
    const env = {
      APP_TAGS: 'a,b',
      APP_DB__PASSWORD: '${x}<',
      APP_LABELS__MY_TEAM: '2',
      APP_LABELS__NEW: '3',
      APP_STORE__TYPE: 's3',
      APP_STORE__BUCKET: 'b',
      APP_SITE__FS_ROOT: '/',
    };
    expect(load(rules, '<c><labels name="myTeam">1</labels><store type="disk" size="9"/></c>', env)).toEqual({
      tags: ['a', 'b'],
      db: { poolSize: 1, password: '${x}<' },
      labels: { myTeam: '2', new: '3' },
      site: { 'fs.root': '/' },
      store: { type: 's3', bucket: 'b', size: 0 },
    });
  });

  test('a name that fits nothing gets a suggestion, and a secret stays one', async () => {
    const found = await check(rules, { APP_DB_POOL_SIZE: '1', APP_DB__POOLSIZE: '1', APP_DB__PIN: 'hunter22' });
    expect(found.map(({ file, help }) => [file, help])).toEqual([
      ['APP_DB_POOL_SIZE', 'did you mean APP_DB__POOL_SIZE?'],
      ['APP_DB__PIN', undefined],
      ['APP_DB__POOLSIZE', 'did you mean APP_DB__POOL_SIZE?'],
    ]);
    expect(formatDiagnostics(found)).not.toContain('hunter22');
  });
});

test('explain says what a value overrode, but not what a secret was', () => {
  const data = load(
    rulesOf({ port: z.int(), password: s, tag: z.array(s) }),
    '<c port="1" password="hunter22"><tag>a</tag></c>',
    '<c><port>2</port><tag>b</tag></c>',
    { APP_PORT: '3', APP_PASSWORD: 'x' },
  );
  expect(
    formatExplained(explain(data, false), new Set(['APP_PORT', 'APP_PASSWORD']))
      .replace(/\S*\//g, '')
      .split('\n')
      .map((line) => line.replace(/ +/g, ' ')),
  ).toEqual([
    'port = 3 APP_PORT, overrides "2" at 1.xml:1:4, "1" at 0.xml:1:4',
    'password = "•••" APP_PASSWORD, overrides "•••" at 0.xml:1:13',
    'tag[0] = "b" 1.xml:1:18, overrides "a" at 0.xml:1:33',
  ]);
});

test('watch sees layers appear, change and go, and keeps the last good graph', async () => {
  const folder = folderWith({ 'c.xml': '<c n="1"/>' });
  const at = (name) => join(folder, name);
  const onError = vi.fn();
  const watched = await rulesOf({ n: z.int() }).watch(
    [at('c.xml'), layer.folder(at('d')), layer.optional(at('local.xml'))],
    { onError, interval: 5 },
  );
  const comesTo = (n) => vi.waitFor(() => expect(watched.current).toEqual({ n }), 10_000);
  mkdirSync(at('d'));
  writeFileSync(at('d/a.xml'), '<c n="2"/>');
  await comesTo(2);
  writeFileSync(at('local.xml'), '<c n="x"/>');
  await vi.waitFor(() => expect(onError).toHaveBeenCalled(), 10_000);
  await comesTo(2);
  writeFileSync(at('local.xml'), '<c n="3"/>');
  await comesTo(3);
  rmSync(at('local.xml'));
  rmSync(at('d/a.xml'));
  await comesTo(1);
  watched.close();
});

test('a misspelt secret stays one in what a later layer replaces', async () => {
  const rules = rulesOf({ l: z.array(z.object({ pin: xml(s.optional(), { secret: true }) })) });
  const found = await check(rules, '<c><l pinn="hunter22"/></c>', '<c><l/></c>');
  expect(formatDiagnostics(found)).toContain('<l pinn="•••"/>');
});

describe('white space is read as its own layer says', () => {
  const rules = rulesOf({ a: s, r: z.record(s, s), o: z.object({ t: xml(s, { as: 'text' }) }).optional() });
  const [kept, plain] = ['<c xml:space="preserve">', '<c>'];
  const later = '<r name="k"> 2 </r><o> 3 </o></c>';

  test.each([
    [[`${kept}<a> 1 </a></c>`, plain + later], { a: ' 1 ', r: { k: '2' }, o: { t: '3' } }],
    [[`${plain}<a> 1 </a></c>`, kept + later], { a: '1', r: { k: ' 2 ' }, o: { t: ' 3 ' } }],
    [['<c/>', { APP_A: ' 1 ', APP_R__K: ' 2 ' }], { a: ' 1 ', r: { k: ' 2 ' } }],
  ])('%j', async (layers, expected) => {
    expect(await rules.load(layersOf(...layers))).toEqual(expected);
  });
});

test('an item that leaves out the field of "by" goes by its default', async () => {
  const host = z.object({ name: s.default('main'), port: z.int().optional(), ip: s.optional() });
  const rules = rulesOf({ host: xml(z.array(host), { merge: { by: 'name' } }) });
  const { host: hosts } = await rules.load(layersOf('<c><host ip="a"/></c>', '<c><host name="main" port="1"/></c>'));
  expect(hosts).toEqual([{ name: 'main', ip: 'a', port: 1 }]);
});

test('a variable goes to the field of its name before one that the file calls so, and never to one of two', async () => {
  const rules = rulesOf({ a: xml(s, { name: 'b' }), b: xml(s, { name: 'c' }), poolSize: s, pool_size: s });
  const base = '<c b="1" c="2" poolSize="3" pool_size="4"/>';
  expect(load(rules, base, { APP_B: 'x' })).toMatchObject({ a: '1', b: 'x' });
  expect(await check(rules, base, { APP_POOL_SIZE: 'x' })).toMatchObject([
    { code: 'duplicate-name', severity: 'error', message: expect.stringMatching(/"poolSize" or "pool_size"/) },
  ]);
});

describe('keys', () => {
  const by = (name) =>
    rulesOf({ h: xml(z.array(z.object({ name, n: z.int().optional() })), { merge: { by: 'name' } }) });
  const count = (name, a, b) => load(by(name), `<c><h name="${a}"/></c>`, `<c><h name="${b}"/></c>`).h.length;

  test('are compared as the schema leaves them, and not as texts', () => {
    expect(
      count(
        s.transform((each) => ({ host: each.toLowerCase() })),
        'A',
        'a',
      ),
    ).toBe(1);
    expect(
      count(
        s.transform((each) => ({ host: each })),
        'a',
        'b',
      ),
    ).toBe(2);
    expect(count(z.union([z.literal('1'), z.int()]), '1', '01')).toBe(2);
    expect(count(xml(z.set(s), { separator: ',' }), 'a', 'b')).toBe(2);
    expect(count(xml(z.set(s), { separator: ',' }), 'a,b', 'b,a')).toBe(1);
    expect(
      load(rulesOf({ r: z.record(s.toLowerCase(), s) }), '<c><r name="A">1</r></c>', '<c><r name="a">2</r></c>'),
    ).toEqual({ r: { a: '2' } });
  });

  test('go through a transform once where they agree as written', () => {
    const seen = vi.fn((each) => each);
    expect(count(s.transform(seen), 'a', 'a')).toBe(1);
    expect(seen).toHaveBeenCalledTimes(1);
  });

  test('of a class go by its schemas and its initial values', () => {
    class Item {
      id = 0;
      name = '';
    }
    class All {
      items = [];
    }
    const items = (field, ...texts) => {
      const item = create(Item).props({ name: s.toLowerCase().optional() }).merge({ by: field }).into('items');
      return load(
        defineRules({ c: create(All), 'c/i': item }),
        ...texts.map((each) => `<c><i ${field}="${each}"/></c>`),
      ).items;
    };
    expect(items('id', '1', '01')).toHaveLength(1);
    expect(items('name', 'A', 'a')).toHaveLength(1);
    expect(items('name', '1', '01')).toHaveLength(2);
  });

  test('an item that fits two earlier ones is refused', async () => {
    expect(where(await check(by(s), '<c><h name="a"/><h name="a"/></c>', '<c><h name="a" n="1"/></c>'))).toEqual([
      'duplicate-name 1.xml:1:4',
    ]);
  });
});

describe('a variable', () => {
  const texts = z.record(s, s);
  const messages = async (...given) =>
    (await check(...given)).map(({ severity, message }) => `${severity}: ${message}`);

  test.each([
    [texts, (name, value) => `<property name="${name}" value="${value}"/>`, { item: 'property' }],
    [z.object({}).catchall(s), (name, value) => `<property name="${name}" value="${value}"/>`, { pairs: {} }],
    [texts, (name, value) => `<${name}>${value}</${name}>`, { item: '*' }],
    [z.object({}).catchall(s), (name, value) => `<${name}>${value}</${name}>`, {}],
  ])('means the whole of one key, and never one of two: %#', async (schema, entry, meta) => {
    const rules = rulesOf({ s: xml(schema, meta) });
    const file = (...keys) => `<c><s>${keys.map((key) => entry(key, 'old')).join('')}</s></c>`;
    expect(load(rules, file('Logging:Level', 'log:level'), { APP_S__LOGGING_LEVEL: '1', APP_S__LEVEL: '2' }).s).toEqual(
      { 'Logging:Level': '1', 'log:level': 'old', level: '2' },
    );
    expect(load(rules, file('NuGet.org', 'v1.5'), { APP_S__NUGET_ORG: '1', APP_S__V15: '2' }).s).toEqual({
      'NuGet.org': '1',
      'v1.5': 'old',
      v15: '2',
    });
    expect(load(rules, file('NuGet', 'nuget'), { APP_S__NUGET: '1' }).s).toEqual({ NuGet: 'old', nuget: '1' });
    expect(load(rules, file('a-bc'), { APP_S__ABC: '1' }).s).toEqual({ 'a-bc': 'old', abc: '1' });
    expect(await messages(rules, file('aBc', 'abC'), { APP_S__ABC: 'x' })).toEqual([
      'error: the environment variable APP_S__ABC could mean "aBc" or "abC"',
    ]);
    expect(await messages(rules, file('db-1', 'db.1'), { APP_S__DB_1: 'x' })).toEqual([
      'error: the environment variable APP_S__DB_1 could mean "db-1" or "db.1"',
    ]);
  });

  test('means one item in any spelling of its key', () => {
    const rules = rulesOf({ r: z.record(s, z.object({ a: s, b: s })) });
    const env = { APP_R__NUGET_ORG__A: '1', APP_R__NU_GET_ORG__B: '2' };
    expect(load(rules, '<c><r name="NuGet.org"/></c>', env).r).toEqual({ 'NuGet.org': { a: '1', b: '2' } });
  });

  describe('that fits nothing', () => {
    const logger = z.object({ name: s, level: s.optional() });
    const rules = rulesOf({
      logger: z.array(logger),
      wrapped: xml(z.array(logger), { item: 'i' }),
      host: z.record(s, z.object({ poolSize: s.optional() })),
      open: z.object({ poolSize: s.optional() }).catchall(s).optional(),
      store: store.optional(),
      tags: xml(z.array(s), { separator: ',' }).optional(),
    });
    const file = '<c><logger name="a"/><logger name="b"/><wrapped><i name="a"/></wrapped><host name="my-db"/></c>';
    const helps = async (name) =>
      (await check(rules, file, { APP_STORE__TYPE: 'disk', [`APP_${name}`]: '1' })).map(({ help }) => help);

    test.each([
      ['LOGGER_0_LEVEL', 'LOGGER__0__LEVEL'],
      ['LOGGER__1_LEVEL', 'LOGGER__1__LEVEL'],
      ['LOGER_1_LEVL', 'LOGGER__1__LEVEL'],
      ['WRAPPED_0_LEVEL', 'WRAPPED__0__LEVEL'],
      ['HOST_MY_DB_POOL_SIZE', 'HOST__MY_DB__POOL_SIZE'],
      ['OPEN__POOLSIZE', 'OPEN__POOL_SIZE'],
      ['STORE_SIZ', 'STORE__SIZE'],
    ])('is offered a name that works: %s', async (given, meant) => {
      expect(await helps(given)).toEqual([`did you mean APP_${meant}?`]);
      expect(await helps(meant)).toEqual([]);
    });

    test.each(['LOGGER_LEVEL', 'LOGGER_7_LEVEL', 'STORE_BUCKET'])('is offered none that fails: %s', async (given) => {
      expect(await helps(given)).toEqual([expect.stringMatching(/^after APP_ can come/)]);
    });

    test('is told that a separated list has no index', async () => {
      expect(await helps('TAGS__0')).toEqual(['APP_TAGS is one value, and is set whole']);
    });

    test.each(['LOGGER', 'WRAPPED'])('is told that an index comes next: %s', async (list) => {
      expect(await helps(`${list}__CONSOLE__LEVEL`)).toEqual([
        `after APP_${list}__ comes the index of an item, as in APP_${list}__0__`,
      ]);
    });
  });

  test('spells a key as its enum does, and sets it where its field stands', () => {
    const item = z.object({ name: xml(z.enum(['EU', 'US']), { as: 'element' }), n: z.int() });
    expect(load(rulesOf({ h: xml(z.array(item), { merge: { by: 'name' } }) }), { APP_H__EU__N: '1' }).h).toEqual([
      { name: 'EU', n: 1 },
    ]);
  });

  test('names an item by its index', () => {
    const rules = rulesOf({ tag: z.array(s), steps: xml(z.array(store), { tag: 'type' }) });
    const env = { APP_TAG__1: 'x', APP_TAG__2: 'y', APP_STEPS__1__BUCKET: 'z' };
    const data = load(rules, '<c><tag>a</tag><tag>b</tag><disk/><s3 bucket="b"/></c>', env);
    expect(data).toEqual({
      tag: ['a', 'x', 'y'],
      steps: [
        { type: 'disk', size: 1 },
        { type: 's3', bucket: 'z', size: 0 },
      ],
    });
    expect(sourceOf(data.steps[1], 'bucket').file).toBe('APP_STEPS__1__BUCKET');
    const many = Array.from({ length: 12 }, (_, i) => `${i}`);
    expect(load(rules, Object.fromEntries(many.map((i) => [`APP_TAG__${i}`, i]))).tag).toEqual(many);
  });

  test('names an item of a class by its index', () => {
    class Queue {
      url = '';
    }
    class App {
      queues = [];
      added = [];
      add(queue) {
        this.added.push(queue);
      }
    }
    const queue = create(Queue).props();
    const rules = defineRules({ c: create(App), 'c/q': queue.into('queues'), 'c/more': queue.setNext('add') });
    const app = load(rules, '<c><q url="a"/><q url="b"/><more url="c"/></c>', {
      APP_QUEUES__1__URL: 'x',
      APP_MORE__0__URL: 'y',
    });
    expect({ ...app }).toEqual({ queues: [{ url: 'a' }, { url: 'x' }], added: [{ url: 'y' }] });
  });

  test.each([
    [{ APP_TAG__2: 'x' }, /^warning.*would leave a gap/],
    [{ APP_TAG: 'x', APP_TAG__0: 'y' }, /^error.*APP_TAG__0 gives an item of the list that APP_TAG gives/],
    [{ APP_TAG__0: 'x', APP_tag__0: 'y' }, /^error.*means the same as/],
    [{ APP_H__0__PORT: '1' }, /^error.*an index or a new key/],
    [{ APP_H__A__NAME: 'b' }, /^error.*would change the key/],
    [{ APP_ONE__0__PORT: '1' }, /^warning.*fits no field/],
  ])('is not guessed at: %j', async (env, message) => {
    const rules = rulesOf({ tag: z.array(s), one: host, h: xml(z.array(host), { merge: { by: 'name' } }) });
    expect(await messages(rules, '<c><tag>a</tag><one name="a"/><h name="a"/></c>', env)).toEqual([
      expect.stringMatching(message),
    ]);
  });
});

test('an empty wrapper empties what is to be replaced', () => {
  const rules = rulesOf({ r: xml(z.record(s, s), { item: '*', merge: 'replace' }) });
  const base = '<c><r><a>1</a><b>2</b></r></c>';
  expect(load(rules, base, '<c><r/></c>').r).toEqual({});
  expect(load(rules, base, '<c><r><a digester-remove="true"/></r></c>').r).toEqual({ b: '2' });
  class App {
    ips = [];
  }
  const classes = defineRules({ c: create(App), 'c/allow/ip': text().merge('replace').into('ips') });
  expect(load(classes, '<c><allow><ip>any</ip></allow></c>', '<c><allow/></c>').ips).toEqual([]);
});

describe('a mistake is told by its own layer', () => {
  test('a slip', async () => {
    const helps = async (...files) => (await check(rulesOf({ port: z.int() }), ...files)).map(({ help }) => help);
    expect(await helps('<c port="1"/>', '<c prot="2"/>')).toEqual(['did you mean "port"?']);
    expect(await helps('<c port="1"/>', '<c port="2" prot="2"/>')).toEqual([
      '"port" is there already: remove this one',
    ]);
  });

  test.each([
    [['<c><o name="0"/></c>', '<c><o/><o name="2"/></c>'], '1.xml:4'],
    [['<c><r name="a"/></c>', '<c><r name="a"/><r name="a"/></c>'], '1.xml:7'],
    [['<c><r name="a"/><r name="a"/></c>', '<c><r name="a"/></c>'], '0.xml:7'],
    [['<c><w/></c>', '<c><w/><w/></c>'], '1.xml:4'],
  ])('a duplicate: %j', async (files, place) => {
    const rules = rulesOf({ o: host.optional(), r: z.record(s, host), w: xml(z.array(s), { item: 'i' }) });
    const found = await check(rules, ...files);
    expect(found.map(({ related }) => `${basename(related.file)}:${related.column}`)).toEqual([place]);
  });

  test('a reference to what is gone', async () => {
    const other = z.object({ name: s });
    const rules = rulesOf({ use: ref(host), g: z.object({ h: z.array(host) }).optional(), other: z.array(other) });
    const told = async (use, later) =>
      (await check(rules, `<c use="${use}"><g><h name="a"/></g><other name="o"/></c>`, `<c>${later}</c>`))[0].message;
    expect(await told('a', '<g digester-remove="true"/>')).toMatch(/"a", which \S*1\.xml has removed/);
    expect(await told('a', '<g><h name="b"/></g>')).toMatch(/"a", which \S*1\.xml has replaced/);
    expect(await told('o', '<other digester-remove="true"/>')).toMatch(/nothing has that name/);
  });
});

test.each(['error', 'warn'])('a missing secret names its folder, with unresolved: %s', (unresolved) => {
  const folder = folderWith();
  const { diagnostics } = rulesOf({ a: s }).safeParse('<c a="${db}"/>', {
    variables: [{}, secretFiles(folder)],
    unresolved,
  });
  expect(diagnostics[0].message).toContain(`is no file in ${folder}`);
});

test('a folder warns of a .XML that it skips', async () => {
  const folder = folderWith({ 'a.xml': '<c n="1"/>', 'b.XML': '<c n="2"/>', 'c.xml.bak': '' });
  const { data, diagnostics } = await rulesOf({ n: z.int() }).safeLoad([layer.folder(folder)]);
  expect([data, where(diagnostics)]).toEqual([{ n: 1 }, ['unreadable b.XML:1:1']]);
});

test('an index does not drop the items of a default', async () => {
  const { diagnostics } = await rulesOf({ t: z.array(s).default(['a', 'b']) }).safeLoad(
    layersOf('<c/>', { APP_T__0: 'x' }),
  );
  expect(diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringContaining('only its default gives') },
  ]);
});

test('a number is a new key of a record', () => {
  const layers = layersOf('<c><s name="a">x</s></c>', { APP_S__0: 'y' });
  expect(rulesOf({ s: z.record(s, s) }).loadSync(layers)).toEqual({ s: { a: 'x', 0: 'y' } });
});

test('a key that a catch replaces means no other item', async () => {
  const rules = rulesOf({ h: xml(z.array(z.object({ id: z.int().catch(0) })), { merge: { by: 'id' } }) });
  const { data, diagnostics } = await rules.safeLoad(
    layersOf('<c><h id="0"/></c>', '<c><h id="1O" digester-remove="true"/></c>'),
  );
  expect([data, diagnostics.length]).toEqual([{ h: [{ id: 0 }] }, 1]);
});
