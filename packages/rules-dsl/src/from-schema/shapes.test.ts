import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { places } from '../../../../test/support.js';
import {
  anyElement,
  create,
  defineRules,
  formatDiagnostics,
  fromSchema,
  oneOf,
  param,
  ref,
  sourceOf,
  text,
  toPlain,
} from '../index.js';

const s = z.string();
const xml = (schema, meta) => schema.meta({ xml: meta });
const rulesOf = (shape, options) => fromSchema('c', z.object(shape), options);
const read = (shape, file, options) => rulesOf(shape, options).parse(file);
const mistakes = (shape, file, options) => rulesOf(shape, options).safeParse(file).diagnostics;
const at = (...args) => places(mistakes(...args));
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const step = z.discriminatedUnion('op', [
  z.object({ op: z.literal('copy'), to: s }),
  z.object({ op: z.literal('wait'), ms: z.int() }),
]);

describe('names', () => {
  test('an alias is the same value, of any kind', () => {
    const shape = {
      a: xml(s, { aliases: ['b'] }),
      o: xml(z.object({}), { aliases: ['p'] }),
      l: xml(z.array(s), { aliases: ['m'] }),
    };
    expect(read(shape, '<c b="1"><p/><l>x</l><m>y</m></c>')).toEqual({ a: '1', o: {}, l: ['x', 'y'] });
    expect(at(shape, '<c a="1">\n<b>2</b><o/>\n<p/></c>')).toEqual(['duplicate-element 2:1', 'duplicate-element 3:1']);
  });

  test.each([
    ['kebab', 'max-http-size'],
    ['snake', 'max_http_size'],
    ['pascal', 'MaxHTTPSize'],
    [(name) => name.toUpperCase(), 'MAXHTTPSIZE'],
  ])('naming %s serves schemas and classes', (naming, name) => {
    class Pool {
      maxHTTPSize = 0;
    }
    for (const rules of [
      rulesOf({ maxHTTPSize: z.int() }, { naming }),
      defineRules({ c: create(Pool).props().nested() }, { naming }),
    ]) {
      expect({ ...rules.parse(`<c ${name}="1"/>`) }).toEqual({ maxHTTPSize: 1 });
      expect({ ...rules.parse(`<c><${name}>2</${name}></c>`) }).toEqual({ maxHTTPSize: 2 });
      expect(rules.safeParse('<c maxHTTPSize="1"/>').diagnostics.map(({ help }) => help)).toContain(
        `did you mean "${name}"?`,
      );
    }
  });

  test('naming reaches discriminators and pairs, and leaves keys alone', () => {
    const store = z.discriminatedUnion('storeType', [z.object({ storeType: z.literal('onDisk') })]);
    const shape = { myStore: store, site: xml(z.object({ maxAge: z.int() }).catchall(s), { pairs: {} }) };
    const file =
      '<c><my-store store-type="onDisk"/><site><property name="max-age" value="1"/><property name="fooBar">x</property></site></c>';
    expect(read(shape, file, { naming: 'kebab' })).toEqual({
      myStore: { storeType: 'onDisk' },
      site: { maxAge: 1, fooBar: 'x' },
    });
  });
});

describe('keys and values in child elements', () => {
  const property = z.record(s.regex(/^[a-z]+$/i), z.int().max(9));

  test('each mistake is at its half', () => {
    const file =
      '<c><property>\n<name>a1</name>\n<value>1</value></property><property><name>b</name>\n<value>x</value></property><property><name>c</name>\n<value>10</value></property><property>\n<name>c</name>1</property></c>';
    expect(at({ property }, file)).toEqual([
      'validation 2:1',
      'invalid-value 4:1',
      'validation 5:1',
      'duplicate-name 6:1',
    ]);
  });

  test('a misspelt half is one mistake', () => {
    expect(at({ property }, '<c><property><nmae>a</nmae>1</property></c>')).toEqual(['unknown-element 1:14']);
    expect(
      at(
        { o: xml(z.object({ a: s.optional() }), { pairs: {} }) },
        '<c><o><property><name>a</name><valeu>1</valeu></property></o></c>',
      ),
    ).toEqual(['unknown-element 1:31']);
  });

  test('a key may be a field too, and a reference finds it', () => {
    const pool = z.object({ id: s });
    const data = read(
      { use: ref(pool), pool: xml(z.record(s, pool), { key: 'id' }) },
      '<c use="a"><pool><id>a</id></pool></c>',
    );
    expect(data.use).toBe(data.pool.a);
  });

  test('a secret name hides a value that came before it', () => {
    const file = '<c><o><property><value>hunter22</value><name>db.password</name></property></o></c>';
    for (const o of [xml(z.object({ 'db.password': s }), { pairs: {} }), z.object({ property: z.record(s, s) })])
      expect(JSON.stringify(toPlain(read({ o }, file)))).toMatch(/"db.password":"•••"/);
    const wrong = mistakes({ o: xml(z.object({ 'db.password': z.int() }), { pairs: {} }) }, file);
    expect(places(wrong)).toEqual(['invalid-value 1:17']);
    expect(formatDiagnostics(wrong)).not.toContain('hunter22');
  });

  test('pairs stand beside pinned values and objects, and ignore what their object does', () => {
    const o = xml(z.object({ v: xml(s, { as: 'attribute' }), 'a b': z.int(), inner: z.object({}) }), {
      pairs: {},
      ignore: ['description', 'old'],
    });
    const data = read(
      { o },
      '<c><o v="1"><inner/><property name="old"/><property><name>a b</name>\n<value>2</value><description><b/></description></property></o></c>',
    );
    expect(data).toEqual({ o: { v: '1', 'a b': 2, inner: {} } });
    expect(sourceOf(data.o, 'a b')).toMatchObject({ line: 2, column: 1 });
  });
});

describe('names as keys and tags', () => {
  test('a catchall takes objects, lists and whole elements, but never a field', () => {
    const item = z.object({ n: z.int() });
    expect(read({ p: z.object({}).catchall(z.array(item)) }, '<c><p><a n="1"/><a n="2"/></p></c>')).toEqual({
      p: { a: [{ n: 1 }, { n: 2 }] },
    });
    expect(read({ p: z.object({}).catchall(anyElement()) }, '<c><p><a>x</a></p></c>').p.a.children).toEqual(['x']);
    const p = z.object({ id: xml(s.optional(), { as: 'attribute' }) }).catchall(item);
    expect(at({ p }, '<c><p><id n="1"/>\n<a n="1"/>\n<a n="2"/>\n<__proto__ n="1"/></p></c>')).toEqual([
      'unknown-element 1:7',
      'duplicate-element 3:1',
      'unknown-element 4:1',
    ]);
  });

  test('a tag may be any name, and no attribute overwrites it', () => {
    const shape = { all: xml(z.array(z.object({ kind: s, n: z.int() })), { tag: 'kind' }), n: z.int().optional() };
    expect(read(shape, '<c><x n="1"/><n>5</n><y n="2"/></c>')).toEqual({
      n: 5,
      all: [
        { kind: 'x', n: 1 },
        { kind: 'y', n: 2 },
      ],
    });
    expect(at(shape, '<c><x n="1" kind="y"/></c>')).toEqual(['unknown-attribute 1:13']);
  });

  test('a late discriminator is wrong at its own element, and counts against the limits', () => {
    expect(at({ step }, '<c><step><to>a</to>\n<op>cpy</op></step></c>')).toEqual(['invalid-value 2:1']);
    expect(at({ step }, '<c><step><to>a</to>\n<Op>copy</Op></step></c>')).toEqual(['missing-value 2:1']);
    expect(at({ step }, '<c><step><a><b><d/></b></a></step></c>', { limits: { depth: 3 } })).toEqual([
      'limit-exceeded 1:13',
    ]);
  });
});

describe('single values', () => {
  test('a wrong item of a separated list is at its attribute', () => {
    const shape = { a: xml(z.array(z.int().max(5)), { separator: ',' }), b: xml(z.set(s), { separator: ' ' }) };
    expect(read(shape, '<c a="" b="x y"/>')).toEqual({ a: [], b: new Set(['x', 'y']) });
    expect(mistakes(shape, '<c a="1,x"/>')).toMatchObject([
      { column: 4, help: expect.stringMatching(/^correct item 2:/) },
    ]);
    expect(at(shape, '<c>\n<a>1,7</a></c>')).toEqual(['validation 2:1']);
  });

  test('xml:space is inherited, and kept space stands around a variable', () => {
    const file = '<c xml:space="preserve"><a> ${V} </a><b xml:space="default"> y </b><n> 1 </n></c>';
    expect(read({ a: s, b: s, n: z.int() }, file, { variables: { V: 'x' } })).toEqual({ a: ' x ', b: 'y', n: 1 });
  });

  test('what is absent is not given twice, and is missing where it stands', () => {
    const options = { empty: 'absent' };
    expect(read({ n: z.int(), l: z.array(z.int()) }, '<c n="1"><n/><l/><l>2</l></c>', options)).toEqual({
      n: 1,
      l: [2],
    });
    expect(read({ n: z.int() }, '<c n=""><n>1</n></c>', options)).toEqual({ n: 1 });
    expect(at({ n: z.int() }, '<c>\n<n/></c>', options)).toEqual(['missing-value 2:1']);
    expect(read({ on: xml(z.boolean(), { flag: true }) }, '<c><on/></c>', options)).toEqual({ on: true });
  });

  test('nil serves items, wrappers and unions, under any prefix', () => {
    const shape = {
      l: z.array(z.int().nullable()),
      w: xml(z.array(s).nullable(), { item: 'i' }),
      step: step.nullable(),
      r: z.record(s, s.nullable()),
    };
    const file = `<c ${XSI.replace('xsi', 'i')}><l i:nil="true"/><l i:nil="false">1</l><w i:nil="1"/><step i:nil="true"/><r name="a" i:nil="true"/></c>`;
    expect(read(shape, file)).toEqual({ l: [null, 1], w: null, step: null, r: { a: null } });
  });

  test('nil is wrong where there is no null, and with content', () => {
    const shape = { a: s, o: z.object({ n: z.int() }), p: z.object({ n: z.int() }).nullable() };
    const file = `<c ${XSI}>\n<a xsi:nil="true"/>\n<o xsi:nil="true"/>\n<p xsi:nil="true"><n>1</n></p></c>`;
    expect(at(shape, file)).toEqual(['invalid-value 2:4', 'invalid-value 3:4', 'invalid-value 4:1']);
  });
});

test('a strict section stands within a lenient one', () => {
  const o = xml(z.object({ strict: xml(z.object({}), { unknown: 'error' }) }), { unknown: 'ignore' });
  expect(at({ o }, '<c><o a="1">text<b/><strict\na="1"/></o></c>')).toEqual(['unknown-attribute 2:1']);
});

test('classes have each shape', () => {
  class Disk {
    op = '';
    size = 0;
  }
  class Job {
    dry = true;
    codes = [9];
    limit = 8;
    steps = [];
    env = new Map();
    spare = new Disk();
    retry(times) {
      this.times = times;
    }
  }
  const disk = create(Disk).nested();
  const job = create(Job)
    .props({ codes: xml(z.array(z.int()), { separator: ',' }) })
    .nested({ dry: xml(z.boolean(), { flag: true }) })
    .ignore('note')
    .call('retry', param.attribute('retry', z.int().default(3)))
    .children({
      step: oneOf({ disk }, { element: 'type' }).tag('op').into('steps'),
      spare: disk.nillable().unknown('ignore').into('spare'),
      'env/?': text().into('env', { key: '*' }),
    });
  const file = `<job ${XSI} codes="1,2" limit="" retry="" note="x"><note><a/></note><step><size>4</size><type>disk</type></step><spare xsi:nil="true"/><env><A>1</A></env></job>`;
  expect(defineRules({ job }, { empty: 'absent' }).parse(file)).toEqual(
    Object.assign(new Job(), {
      dry: false,
      codes: [1, 2],
      steps: [{ op: 'step', size: 4 }],
      env: new Map([['A', '1']]),
      spare: null,
      times: 3,
    }),
  );
});

test.each([
  [{ separator: ',' }, s],
  [{ separator: ',', item: 'i' }, z.array(s)],
  [{ flag: true }, z.int()],
  [{ flag: true, empty: 'absent' }, z.boolean()],
  [{ trim: false }, z.int()],
  [{ empty: 'absent' }, z.object({})],
  [{ pairs: {} }, z.record(s, s)],
  [{ pairs: { key: 'k' } }, z.object({})],
  [{ tag: 'op' }, z.array(s)],
  [{ tag: 'kind' }, z.array(step)],
  [{ item: '*' }, z.array(step)],
  [{ item: '*', key: 'id' }, z.record(s, s)],
  [{ ignore: ['a'] }, z.object({ a: s })],
  [{ unknown: 'ignore' }, s],
  [{ aliases: ['other'] }, s],
])('%j is refused where it makes no sense, with the name of the field', (meta, schema) => {
  expect(() => rulesOf({ other: s, wrong: xml(schema, meta) })).toThrow(/cannot map the field "wrong/);
});

test.each([
  [{ maxSize: z.int().optional() }, '<c max-size="1"/>', "naming: 'kebab'"],
  [{ maxSize: z.int().optional() }, '<c><max_size>1</max_size></c>', "naming: 'snake'"],
  [{ a: z.unknown() }, '<c><a><b/></a></c>', 'anyElement()'],
  [{ tags: z.array(s) }, '<c><tags><tag>a</tag></tags></c>', "item: 'tag'"],
  [{ env: z.record(s, s) }, '<c><env><A>a</A></env></c>', "item: '*'"],
  [{ tags: z.array(s) }, '<c tags="a,b"/>', 'separator'],
  [{ n: z.array(z.int()) }, '<c><n>1 2</n></c>', "separator: ' '"],
  [{ on: z.boolean() }, '<c><on/></c>', 'flag: true'],
  [{ n: z.int() }, '<c n=""/>', "empty: 'absent'"],
  [{ steps: z.array(step) }, '<c><copy to="a"/></c>', "tag: 'op'"],
  [{ Port: z.int().optional() }, '<c><add key="Port" value="1"/></c>', "pairs: { element: 'add', name: 'key' }"],
  [{ a: s.optional() }, '<c>x</c>', "as: 'text'"],
])('the help for shape %# names the key that would take it', (shape, file, key) => {
  expect(
    mistakes(shape, file)
      .map(({ help }) => help)
      .join(),
  ).toContain(key);
});

test('without hints, no help speaks of the rules, and a source says how to set a variable', () => {
  const rules = rulesOf({ maxSize: s.optional(), b: s.optional() }, { limits: { depth: 2 } });
  const variables = { getProperty: () => undefined, help: 'ask for it' };
  const helps = (hints) =>
    rules
      .safeParse('<c max-size="1" b="${b}"><d><e/></d></c>', { hints, variables })
      .diagnostics.map(({ help }) => help);
  expect(helps(false)).toEqual(['did you mean "maxSize"?', 'ask for it', 'expected "maxSize" or "b"', undefined]);
  expect(helps(true).filter((help) => /f the file is right/.test(help))).toHaveLength(2);
});
