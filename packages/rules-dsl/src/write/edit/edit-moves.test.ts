import { anyElement, duration, filePath, ref } from 'ts-digester';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { rulesOf, s, said, xml } from '../../../../../test/writable.js';
import { edit, stringify } from '../index.js';

const variables = { PW: 'hunter2', N: '5', ON: 'true', TWO: 'x,y', WAIT: '90m', DAY: '2030-01-31' };
const user = z.object({ password: s.optional(), n: z.int().default(1), m: z.int().optional() });
const pool = z.object({ size: z.int() });
const rules = rulesOf(
  {
    u: z.record(s, user),
    a: z.array(user),
    b: z.array(user),
    one: user.optional(),
    env: xml(z.record(s, s), { ignore: ['note'] }),
    day: z.record(s, z.union([z.date(), z.boolean()])),
    job: z.array(z.object({ wait: z.array(duration()) })),
    old: z.array(z.object({ wait: z.array(duration()) })),
    rest: z.object({}).catchall(s).optional(),
    tags: xml(z.array(s), { separator: ',' }).optional(),
    line: z.set(xml(s, { trim: false })),
    pool: z.record(s, pool),
    use: ref(pool).optional(),
    any: anyElement().optional(),
    text: z.object({ body: xml(s, { as: 'text', trim: false }).optional() }).optional(),
  },
  { variables },
);
const check = (_name, before, change, after) => expect(edit(rules, `<c>${before}</c>`, change)).toBe(`<c>${after}</c>`);
const rename = (record, from, to) => {
  record[to] = record[from];
  delete record[from];
};

describe('an entry of a record', () => {
  test.each([
    [
      'takes its element to the key of another',
      '<u name="a" n="${N}"><!-- a --></u><u name="b"/>',
      (c) => rename(c.u, 'a', 'b'),
      '<u name="b" n="${N}"><!-- a --></u>',
    ],
    [
      'swaps keys with another',
      '<u name="a" n="${N}"/><u name="b"/>',
      ({ u }) => Object.assign(u, { a: u.b, b: u.a }),
      '<u name="b" n="${N}"/><u name="a"/>',
    ],
    [
      'of a single value is renamed',
      '<env name="a">${PW}<!-- a --></env>',
      (c) => rename(c.env, 'a', 'b'),
      '<env name="b">${PW}<!-- a --></env>',
    ],
    [
      'is followed by the references to its key',
      '<use>a</use><pool name="a" size="1"/>',
      (c) => rename(c.pool, 'a', 'b'),
      '<use>b</use><pool name="b" size="1"/>',
    ],
  ])('%s', check);
});

describe('a variable goes with its value', () => {
  test.each([
    ['to another list', '<a n="${N}"/>', (c) => c.b.push(c.a.pop()), '<b n="${N}"/>'],
    ['though it gives the default', '<a n="${UNSET:-1}"/>', (c) => c.b.push(c.a.pop()), '<b n="${UNSET:-1}"/>'],
    ['to a field', '<a n="${N}"/>', (c) => Object.assign(c, { one: c.a.pop() }), '<one n="${N}"/>'],
    [
      'as an item that a codec has read',
      '<job><wait>1s</wait><wait>${WAIT}</wait></job>',
      (c) => c.old.push(c.job.pop()),
      '<old><wait>1s</wait><wait>${WAIT}</wait></old>',
    ],
    [
      'to a copy under another key',
      '<u name="a" n="${N}"/>',
      (c) => Object.assign(c, { u: { b: { ...c.u.a, m: 2 } } }),
      '<u name="b" n="${N}" m="2"/>',
    ],
    ['to another name in a catchall', '<rest a="${N}"/>', (c) => rename(c.rest, 'a', 'b'), '<rest b="${N}"/>'],
    [
      'to a second object, if it is secret',
      '<a password="${PW}" n="${N}"/>',
      (c) => c.a.push(structuredClone(c.a[0])),
      '<a password="${PW}" n="${N}"/><a password="${PW}" n="5"/>',
    ],
    [
      'to another secret name',
      '<env name="password">${PW}</env>',
      (c) => Object.assign(c.env, { 'db.password': c.env.password }),
      '<env name="password">${PW}</env><env name="db.password">${PW}</env>',
    ],
    [
      'past a repeat in a set',
      '<line> a</line><line>${PW}</line><line> a</line><line>a</line>',
      (c) => c.line.add('b'),
      '<line> a</line><line>${PW}</line><line>a</line><line>b</line>',
    ],
  ])('%s', check);
});

describe('a variable is not given to an equal value', () => {
  test.each([
    [
      'of another key',
      '<env name="a">${ON}</env>',
      (c) => Object.assign(c.env, { b: 'true' }),
      '<env name="a">${ON}</env><env name="b">true</env>',
    ],
    ['of another field', '<one n="${N}"/>', (c) => Object.assign(c.one, { n: 2, m: 5 }), '<one n="2" m="5"/>'],
    [
      'of an object that is gone',
      '<a n="${N}"/><a n="2"/>',
      (c) => Object.assign(c.a.shift() && c.a[0], { n: 5 }),
      '<a n="5"/>',
    ],
    [
      'of a key that is gone',
      '<env name="a">${ON}</env><env name="b">x</env>',
      (c) => Object.assign(c, { env: { b: 'true' } }),
      '<env name="b">true</env>',
    ],
    [
      'beside it in a copy',
      '<rest a="${ON}"/>',
      (c) => Object.assign(c, { rest: { ...c.rest, b: 'true' } }),
      '<rest a="${ON}" b="true"/>',
    ],
    [
      'while its object lives on in a copy',
      '<b n="${N}"/>',
      (c) => Object.assign(c, { a: [{ n: 5 }], b: [{ ...c.b[0], m: 2 }] }),
      '<a n="5"/><b n="${N}" m="2"/>',
    ],
    [
      'that its default gave',
      '<a password="${UNSET:-dev}"/>',
      (c) => c.a.push({ password: 'dev', n: 1 }),
      '<a password="${UNSET:-dev}"/><a password="dev"/>',
    ],
    [
      'nor to that of its neighbour',
      '<day name="a">2030-01-31</day><day name="b">${ON}</day>',
      (c) => rename(c.day, 'a', 'b'),
      '<day name="b">2030-01-31</day>',
    ],
  ])('%s', check);
});

describe('a list with a separator', () => {
  test.each([
    [
      'keeps its variables and its spacing',
      '<tags>${PW}, b</tags>',
      (c) => c.tags.push('c'),
      '<tags>${PW}, b, c</tags>',
    ],
    [
      'keeps a variable that gives two items',
      '<tags>${TWO},${UNSET:-p,q}</tags>',
      (c) => c.tags.unshift('a'),
      '<tags>a,${TWO},${UNSET:-p,q}</tags>',
    ],
    ['spells out one that has lost an item', '<tags>${TWO},${N}</tags>', (c) => c.tags.shift(), '<tags>y,${N}</tags>'],
    ['keeps a literal ${', '<tags>$${a,b}</tags>', (c) => c.tags.push('${c}'), '<tags>$${a,b},$${c}</tags>'],
  ])('%s', check);

  test('keeps its paths as they are written', () => {
    const paths = rulesOf({ p: xml(z.array(filePath()), { separator: ':' }) });
    expect(edit(paths, '<c p="/a/../b"/>', (c) => c.p.push('/c'))).toBe('<c p="/a/../b:/c"/>');
  });
});

describe('an element that was taken whole', () => {
  const node = (name, ...children) => ({ name, namespace: '', attributes: {}, children });
  const cloned = (change) => (c) => {
    c.any = structuredClone(c.any);
    change(c.any);
  };
  const P = '<!-- p --><p>${PW}</p>';
  test.each([
    [
      'has an attribute set',
      `<any a='1' b="2">${P}</any>`,
      cloned((any) => Object.assign(any, { attributes: { a: '3' } })),
      `<any a='3'>${P}</any>`,
    ],
    [
      'has a text set',
      `<any>${P}<l><![CDATA[1]]></l></any>`,
      cloned((any) => any.children[1].children.fill('<')),
      `<any>${P}<l><![CDATA[<]]></l></any>`,
    ],
    ['loses a child', `<any> <l/> ${P}</any>`, cloned((any) => any.children.splice(1, 1)), `<any>  ${P}</any>`],
    [
      'gains a child',
      `<any>${P} </any>`,
      cloned((any) => any.children.push(node('l', '1'), '\n')),
      `<any>${P} <l>1</l>\n</any>`,
    ],
    ['gains its first', '<any/>', cloned((any) => any.children.push('a', node('l'))), '<any>a<l/></any>'],
    [
      'is reordered',
      `<any>${P}<l a='1'/></any>`,
      cloned((any) => any.children.reverse()),
      "<any><!-- p --><l a='1'/><p>${PW}</p></any>",
    ],
    [
      'has a child moved further in',
      `<any>${P}</any>`,
      (c) => Object.assign(c, { any: node('any', node('l', ...c.any.children)) }),
      '<any><!-- p --><l><p>${PW}</p></l></any>',
    ],
  ])('%s', check);
});

test('a text of white space is removed', () => check('', '<text> </text>', (c) => delete c.text.body, '<text></text>'));

test('a secret is found beside the declaration of a namespace', () => {
  const prefixed = rulesOf({ a: z.array(user), b: z.array(user) }, { variables, namespaces: { p: 'urn:p' } });
  expect(
    edit(prefixed, '<c><a xmlns:p="urn:p" password="${PW}"/></c>', (c) => c.b.push(structuredClone(c.a.pop()))),
  ).toBe('<c><b password="${PW}"/></c>');
});

test('a text that an include gives is refused', () => {
  const include =
    '<i:include xmlns:i="http://www.w3.org/2001/XInclude" href="none" parse="text"><i:fallback>a</i:fallback></i:include>';
  const change = () =>
    edit(rulesOf({ m: s }), `<c><m>${include}</m></c>`, (c) => Object.assign(c, { m: 'b' }), { includes: '.' });
  expect(said(change)).toBe('not-writable "m" cannot be written: its text has an include, at <input>:1:7');
});

test('a nil literal is written under a preprocess', () => {
  const nil = rulesOf({ o: z.preprocess((v) => v, z.object({ l: z.literal('a').nullable() })) });
  expect(nil.parse(stringify(nil, { o: { l: null } }))).toEqual({ o: { l: null } });
});

test.each([
  [z.int(), '2', 'it is a string, and would load as a number'],
  [xml(s, { empty: 'absent' }).optional(), '', 'it is empty, and would count as not given'],
  [
    z.set(z.preprocess((v) => v, z.date())),
    new Set([new Date(0), new Date(0)]),
    'two of its items have one text, and would load as one',
  ],
])('a value that would come back different has the reason as its help: %#', (v, value, help) => {
  expect(() => stringify(rulesOf({ v }), { v: value })).toThrow(help);
});
