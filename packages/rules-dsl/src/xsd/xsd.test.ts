import { join } from 'node:path';
import { Digester } from 'ts-digester/core';
import { loadSchema } from 'ts-digester/validation';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { folderWith, thrownBy } from '../../../../test/support.js';
import {
  byteSize,
  create,
  defineRules,
  duration,
  filePath,
  fromSchema,
  group,
  lazy,
  oneOf,
  param,
  raw,
  text,
} from '../index.js';
import { toXsd } from './xsd.js';

async function expectAgreement(rules, good, bad, namespace) {
  const xsd = toXsd(rules.tree, { namespace, unknown: rules.defaults.unknown });
  const digester = new Digester();
  digester.setSchema(await loadSchema(join(folderWith({ 'a.xsd': xsd }), 'a.xsd')));
  const verdicts = (xml) => [
    rules.safeParse(xml, { variables: { P: '1' } }).success,
    thrownBy(() => digester.parse(xml)).length === 0,
  ];
  for (const xml of good) expect(verdicts(xml), xml).toEqual([true, true]);
  for (const xml of bad) expect(verdicts(xml), xml).toEqual([false, false]);
}

test('from a schema', async () => {
  const schema = z.object({
    port: z.int().min(1).max(65535).default(80).describe('Where to <readChildText> & wait'),
    on: z.boolean().optional(),
    level: z.enum(['low', 'high']).optional(),
    db: z.object({ id: z.string().meta({ xml: { as: 'attribute' } }), at: z.date().optional() }),
    hosts: z.array(z.string()).meta({ xml: { item: 'host' } }),
  });
  const rules = fromSchema('a', schema);
  const db = '<db id="x"/>';
  await expectAgreement(
    rules,
    [
      `<a>${db}</a>`,
      `<a port="\${P}" on="Yes" level="low">${db}</a>`,
      '<a><hosts><host>x</host><host/></hosts><port> 1 </port><db id="" at="2030-01-31">\n</db></a>',
    ],
    [
      '<a/>',
      '<a><db/></a>',
      `<a>${db}${db}</a>`,
      `<a>${db}text</a>`,
      `<a>${db}<other/></a>`,
      ...['port="0"', 'port="x"', 'on="ture"', 'level="mid"', 'prot="1"'].map((wrong) => `<a ${wrong}>${db}</a>`),
    ],
  );
  expect(toXsd(rules.tree)).toContain(
    '<xs:documentation>Where to &#60;readChildText&#62; &#38; wait</xs:documentation>',
  );
});

test('from classes, with cases, recursion, calls, pairs, raw content, wildcards and a namespace', async () => {
  class Disk {
    path = '';
  }
  class Memory {
    size = 0;
  }
  class Folder {
    n = 0;
    items = [];
    rest = {};
    add() {}
  }
  const folder = create(Folder)
    .props()
    .pairs()
    .children({
      a: lazy(() => folder).into('items'),
      store: oneOf({ disk: Disk, memory: Memory }).props().into('items'),
      link: group().call('add', param.attribute('to', z.int())),
      free: raw().into('items'),
      open: create(Folder).nested().rest('rest').into('items'),
    });
  const a = (inner) => `<a xmlns="urn:a">${inner}</a>`;
  await expectAgreement(
    defineRules({ a: folder, '*/note': text().into('items') }, { namespaces: { '': 'urn:a' } }),
    [
      '<a n="1"><a><note>x</note></a></a>',
      '<store className="memory" size="1"> </store>',
      '<link to="1"/><property name="n" value="1"/>',
      '<free x="1">t<y/></free>',
      '<open any="x"><n>1</n></open>',
    ].map(a),
    [
      '<a/>',
      ...[
        '<a><a n="x"/></a>',
        '<store/>',
        '<store className="tape"/>',
        '<link/>',
        '<property name="m" value="1"/>',
        '<open><n>x</n></open>',
      ].map(a),
    ],
  );
});

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const attribute = (schema) => schema.meta({ xml: { as: 'attribute' } });

test.each([
  [
    z.date(),
    ['2030-01-31T12:00Z', ' 2030-01-31 ', '2030-01-31T24:00+23:59', '0000-01-01'],
    ['2030-02-30', '2030-01-31T12:00:00'],
  ],
  [z.literal(true), ['yes', ' ON ', '1'], ['no']],
  [z.literal([1, -0.5, 0, 7n]), ['+1', '1.0', '10e-1', '-.50', '-0', '07'], ['2']],
  [z.enum(['1', 'true', 'a  b']), [' 1 ', 'a  b'], ['+1', 'yes']],
  [z.number(), ['1.', '.5', '+1E+3', ' 1 ', '1e-999'], ['1,5']],
  [z.int().min(5).max(5), ['5', `${'0'.repeat(40)}5`], ['4']],
  [z.int().min(5).max(1), [], []],
  [z.bigint().min(0n), ['9'.repeat(60)], ['-1', `-${'9'.repeat(60)}`]],
  [z.int().catch(1), ['x', ''], []],
  [z.preprocess((text) => (text === '' ? 0 : text), z.int()), ['', '1'], []],
  [z.coerce.date(), ['2030-01-31T12:00:00'], []],
])('every spelling of a value, %#', (v, good, bad) => {
  const documents = (texts) => texts.flatMap((text) => [`<a v="${text}"/>`, `<a><v>${text}</v></a>`]);
  return expectAgreement(fromSchema('a', z.object({ v })), documents(good), documents(bad));
});

test('what a catch lets pass, at any depth below it', () => {
  const db = z.object({ n: attribute(z.int()), pool: z.object({ size: z.int() }) });
  return expectAgreement(
    fromSchema('a', z.object({ db: db.catch(null), all: z.array(db).catch([]), strict: db.optional() })),
    ['<a/>', '<a><db/><all/></a>', '<a><db n="-"><pool size="1"/></db></a>'],
    ['<a><strict/></a>', '<a><db other="1"/></a>'],
  );
});

test.each(['ignore', 'warn'])("what unknown: '%s' lets pass", (unknown) =>
  expectAgreement(
    fromSchema('a', z.object({ n: z.int().optional(), b: z.object({}).optional() }), { unknown }),
    ['<a x="1" xml:lang="en">text<y><z/></y><n u="s">1</n><b c="d">e</b></a>'],
    ['<a n="x"/>', '<b/>'],
  ),
);

test('rules without namespaces, for files that have one', async () => {
  const schema = z.object({ b: z.object({ n: z.int() }), 'x:c': z.string().optional() });
  const a = (inner) => `<a xmlns="urn:a" xmlns:x="urn:x">${inner}</a>`;
  await expectAgreement(fromSchema('a', schema), [a('<b n="1"/><x:c/>')], [], 'urn:a');
  await expectAgreement(fromSchema('a', schema.pick({ b: true })), [a('<b><n>1</n></b>')], [a('<b n="x"/>')], 'urn:a');
  const prefixed = fromSchema('x:a', z.object({ 'x:n': z.int() }));
  await expectAgreement(prefixed, ['<x:a xmlns:x="urn:x"><x:n>1</x:n></x:a>'], [], 'urn:x');
});

test('names in the namespace of the top element, in another, and in none', async () => {
  class A {
    n = 0;
    items = [];
  }
  const item = text(z.int()).into('items');
  const a = create(A)
    .props({}, { aliases: { 'p:m': 'n', 'xml:id': 'n' } })
    .nested()
    .children({ 'q:b': item, c: item });
  const rules = defineRules({ 'p:a': a, 'q:top': a }, { namespaces: { p: 'urn:p', q: 'urn:q' } });
  const within = (rest) => `<p:a xmlns:p="urn:p" xmlns:q="urn:q" ${rest}</p:a>`;
  const good = ['p:m="1">', '><q:b>1</q:b><c>2</c><n>3</n>', '><p:n>1</p:n>'];
  await expectAgreement(rules, good.map(within), ['><c>x</c>', 'q:m="1">'].map(within));
  await expectAgreement(rules, ['<top xmlns="urn:q"><b>1</b></top>'], [], 'urn:q');
  expect(() => toXsd(rules.tree, { namespace: 'urn:r' })).toThrow('no top element');
});

test('attributes for tools', () =>
  expectAgreement(
    fromSchema('a', z.object({ b: z.string().nullish(), 'xml:lang': attribute(z.string().optional()) })),
    [`<a ${XSI} xsi:noNamespaceSchemaLocation="a.xsd" xml:lang="en"><b xsi:nil="true"/></a>`],
    [],
  ));

test('a value with another way in is not required, and an ignored element may hold anything', () =>
  expectAgreement(
    defineRules({
      a: create(z.object({ n: z.int() }))
        .props()
        .children({ m: text(z.int()).into('n'), g: group().nested({}, { ignore: ['old'] }) }),
    }),
    ['<a><m>1</m></a>', '<a><g><old x="1"><y/></old><old/><n>1</n></g></a>'],
    ['<a n="x"/>'],
  ));

test('rules for any depth that end in one name', () => {
  class A {
    items = [];
  }
  const a = create(A).children({ b: group(), c: group() });
  const v = (n) => create(z.object({ n })).props().into('items');
  return expectAgreement(
    defineRules({ a, '*/b/v': v(z.int()), '*/c/v': v(z.boolean()) }),
    ['<a><b><v n="7"/></b><c><v n="no"/></c></a>'],
    ['<a><b><v n="x"/></b></a>'],
  );
});

test('durations, sizes and paths', async () => {
  const schema = z.object({ t: duration(), b: byteSize(), p: filePath() }).partial();
  await expectAgreement(
    fromSchema('a', schema),
    ['<a t="1h 30m" b="1.5 KiB" p="/x"/>', '<a><t> 5ms </t><b>0</b></a>', '<a t="1m5ms" b="${P}MB"/>'],
    ['<a t="30"/>', '<a t="1m1h"/>', '<a b="10mb"/>', '<a p=""/>'],
  );
});

async function mistakesBy(xsd, xml) {
  const digester = new Digester();
  digester.setSchema(await loadSchema(join(folderWith({ 'a.xsd': xsd }), 'a.xsd')));
  return thrownBy(() => digester.parse(xml)).map(({ message }) => message);
}

test.each([
  [z.int().min(1).max(65535), 'integer-from-1-up-to-65535'],
  [z.number().gt(-1.5), 'number-above-minus-1_5'],
  [z.boolean(), 'boolean'],
  [z.enum(['low', 'a <b>']), 'low-or-a-b'],
  [z.enum(['1', '2']), 'value-1-or-2'],
  [z.enum([...'abcdefg']), 'a-or-b-or-c-or-d-or-e-or-another'],
  [z.array(z.int()).meta({ xml: { separator: ' ' } }), 'list-of-integer'],
  [duration(), 'duration'],
])('a wrong value is told what its type takes: %#', async (a, name) => {
  const xsd = toXsd(fromSchema('c', z.object({ a })).tree);
  expect(await mistakesBy(xsd, '<c a="?"/>')).toEqual([expect.stringContaining(`'${name}'`)]);
});

test('two types that read alike get two names', async () => {
  const xsd = toXsd(fromSchema('c', z.object({ a: z.enum(['x y']), b: z.enum(['x-y']) })).tree);
  expect(await mistakesBy(xsd, '<c a="x y" b="x y"/>')).toEqual([expect.stringContaining("'x-y--2'")]);
});

const defaultsIn = (xsd) =>
  [...xsd.matchAll(/name="(\w+)".* default="(.*?)"/g)].map(([, name, text]) => `${name}=${text}`);

test('defaults are printed as a file would say them, unless they are wrong or secret', async () => {
  const text = z.string().default('hunter2');
  const schema = z.object({
    port: z.int().default(80),
    host: z.string().default('a&b'),
    wait: duration().default(90_000),
    wrong: z.int().max(5).default(6),
    password: text,
    ours: text,
    marked: text.meta({ xml: { secret: true } }),
    url: z.string().default('db://u:hunter2@h/'),
    credentials: z.object({ a: text }).optional(),
    group: z
      .object({ a: text })
      .optional()
      .meta({ xml: { secret: true } }),
  });
  const xsd = toXsd(fromSchema('c', schema).tree, { secrets: ['ours'] });
  expect(defaultsIn(xsd)).toEqual(['port=80', 'host=a&#38;b', 'wait=1m30s']);
  expect(xsd).toContain('<xs:documentation>Default: 80</xs:documentation>');
  expect(xsd).not.toContain('hunter2');
  expect(await mistakesBy(xsd, '<c/>')).toEqual([]);
});

test('the defaults of classes are their initial values, where all cases agree', () => {
  class A {
    port = 80;
    size = 1;
    name = '';
  }
  class B extends A {
    size = 2;
  }
  const rules = defineRules({ c: oneOf({ a: create(A).props(), b: create(B).props() }, { attribute: 'is' }) });
  expect(defaultsIn(toXsd(rules.tree))).toEqual(['port=80']);
});

test('for an editor, known elements are listed also where unknown ones pass', async () => {
  const db = z.object({ pool: z.int() }).meta({ xml: { unknown: 'ignore' } });
  const env = z.record(z.string(), z.string()).meta({ xml: { item: '*' } });
  const { tree } = fromSchema('c', z.object({ db, env }));
  const [plain, editor] = [false, true].map((isForEditor) => toXsd(tree, { unknown: 'warn', isForEditor }));
  const counts = async (xml) => [(await mistakesBy(plain, xml)).length, (await mistakesBy(editor, xml)).length];
  expect(await counts('<c x="1"><db pool="1" y="2"/><env><ANY>1</ANY></env></c>')).toEqual([0, 0]);
  expect(await counts('<c><db pool="x"/></c>')).toEqual([0, 1]);
  expect(await counts('<c><db pool="1"><other/></db></c>')).toEqual([0, 1]);
});
