import 'reflect-metadata';
import { join } from 'node:path';
import { Type } from 'class-transformer';
import { loadSchema } from 'ts-digester/validation';
import { stringify } from 'ts-digester/write';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { folderWith } from '../../../../test/support.js';
import { decorated } from '../decorators/index.js';
import { create, defineRules, fromSchema, layer } from '../index.js';
import { toXsd } from '../xsd/xsd.js';

const s = z.string();
const xml = (schema, meta) => schema.meta({ xml: meta });
const rulesOf = (shape, options) => fromSchema('c', z.object(shape), options);
const codes = (rules, text) => rules.safeParse(text).diagnostics.map(({ code }) => code);
const inAttribute = (name, value, element = 'c') => `<${element} ${name}="${value}"/>`;
const inElement = (name, value, element = 'c') => `<${element}><${name}>${value}</${name}></${element}>`;
const union = (first = z.literal('x')) =>
  z.discriminatedUnion('a', [z.object({ a: first }), z.object({ a: z.literal('y') })]);

class Plain {
  a = '';
}

describe.each([
  ['attribute', inAttribute, inElement, 'element'],
  ['element', inElement, inAttribute, 'attribute'],
])('as: %s', (as, right, wrong, other) => {
  test.each([
    ['a field', () => rulesOf({ a: s }, { as })],
    ['a mounted schema', () => defineRules({ c: fromSchema(z.object({ a: s })) }, { as })],
    ['a catchall', () => fromSchema('c', z.object({}).catchall(s), { as })],
    ['a decorated class', () => defineRules({ c: decorated(Plain) }, { as })],
  ])('pins %s', (_what, make) => {
    expect(make().parse(right('a', 'x'))).toEqual({ a: 'x' });
    expect(codes(make(), wrong('a', 'x'))).toEqual([`unknown-${other}`]);
    expect(stringify(make(), make().parse(right('a', 'x'))).replace(/\n\s*/g, '')).toContain(right('a', 'x'));
  });

  test('pins aliases and separated lists, under a naming', () => {
    const shape = { myList: xml(z.array(z.int()), { separator: ',', aliases: ['old'] }) };
    const rules = rulesOf(shape, { as, naming: 'kebab' });
    for (const name of ['my-list', 'old']) {
      expect(rules.parse(right(name, '1,2'))).toEqual({ myList: [1, 2] });
      expect(codes(rules, wrong(name, '1,2'))).toEqual([`unknown-${other}`]);
    }
  });

  test('pins a discriminator', () => {
    const rules = fromSchema('c', union(), { as });
    expect(rules.parse(right('a', 'y'))).toEqual({ a: 'y' });
    expect(codes(rules, wrong('a', 'y'))).toEqual(['missing-value']);
    expect(() => fromSchema('c', union(xml(z.literal('x'), { as: other })), { as })).toThrow('the same in all options');
  });

  test('pins the discriminator of a decorated class', () => {
    class Disk extends Plain {}
    class Top {
      store = new Plain();
    }
    const discriminator = { property: 'kind', subTypes: [{ name: 'disk', value: Disk }] };
    Type(() => Plain, { discriminator })(Top.prototype, 'store');
    const rules = defineRules({ c: decorated(Top) }, { as });
    expect(rules.parse(`<c>${right('kind', 'disk', 'store')}</c>`).store).toBeInstanceOf(Disk);
    expect(codes(rules, `<c>${wrong('kind', 'disk', 'store')}</c>`)).toEqual([`unknown-${other}`]);
  });

  test('gives way to what a field or a step says', () => {
    const step = other === 'attribute' ? 'props' : 'nested';
    for (const c of [
      fromSchema(z.object({ a: xml(s, { as: other }) })),
      create(Plain)[step](),
      fromSchema(z.object({ a: s }))[step](),
    ])
      expect(defineRules({ c }, { as }).parse(wrong('a', 'x'))).toEqual({ a: 'x' });
  });

  test('leaves pairs, records, lists and objects as they are', () => {
    const o = z.preprocess((value) => value, z.object({ n: z.array(z.int()) }));
    const rules = rulesOf({ p: xml(z.object({ a: s }), { pairs: {} }), r: z.record(s, s), o }, { as });
    const text = '<c><p><property name="a" value="1"/></p><r name="k"><value>v</value></r><o><n>1</n></o></c>';
    const value = { p: { a: '1' }, r: { k: 'v' }, o: { n: [1] } };
    expect([rules.parse(text), rules.parse(stringify(rules, value))]).toEqual([value, value]);
  });

  test('holds in the XSD, the environment and the help', async () => {
    const rules = rulesOf({ a: s }, { as });
    const schema = await loadSchema(join(folderWith({ 'a.xsd': toXsd(rules.tree, {}) }), 'a.xsd'));
    const judged = (text) => rulesOf({ a: s }).safeParse(text, { validators: [schema] }).success;
    expect([right('a', 'x'), wrong('a', 'x'), '<c/>'].map(judged)).toEqual([true, false, false]);
    expect(await rules.load([layer.env('APP_', { APP_A: 'x' })])).toEqual({ a: 'x' });
    const help = (text) => rules.safeParse(text).diagnostics[0].help;
    expect(help('<c/>')).toBe(as === 'element' ? 'add <a>…</a>' : 'add a="…"');
    expect(help(wrong('a', 'x'))).toContain(`write it as an ${as}`);
  });
});

test.each([undefined, {}, { i: 'http://www.w3.org/2001/XMLSchema-instance' }])(
  'xml: and xsi: names stay attributes, with the namespaces %j',
  (namespaces) => {
    const option = (name) => z.object({ 'xsi:type': z.literal(name), 'xml:lang': s });
    const schema = z.discriminatedUnion('xsi:type', [option('x'), option('y')]);
    const text = '<c xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="y" xml:lang="de"/>';
    expect(fromSchema('c', schema, { as: 'element', namespaces }).parse(text)).toEqual({
      'xsi:type': 'y',
      'xml:lang': 'de',
    });
  },
);

test('an attribute may have the name of a field that the option makes an element', () => {
  const shape = { a: s, own: xml(s, { name: 'a', as: 'attribute' }) };
  const rules = rulesOf(shape, { as: 'element' });
  const value = rules.parse('<c a="1"><a>2</a></c>');
  expect([value, rules.parse(stringify(rules, value))]).toEqual(Array(2).fill({ own: '1', a: '2' }));
  for (const as of [undefined, 'attribute']) expect(() => rulesOf(shape, { as })).toThrow('is already for "a"');
});

test('the hint for a list in an attribute pins it too', () => {
  const [{ help }] = rulesOf({ a: z.array(s) }, { as: 'element' }).safeParse('<c a="1,2"/>').diagnostics;
  expect(help).toContain("separator: ',', as: 'attribute'");
});

test('only a tree has the option, and it has two values', () => {
  expect(() => rulesOf({}, { as: 'text' })).toThrow('The option "as" is "attribute" or "element"');
  expect(() => rulesOf({}).parse('<c/>', { as: 'element' })).toThrow('"as"');
});
