import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as digester from 'ts-digester';
import { stringify } from 'ts-digester/write';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { moduleText } from '../packages/rules-dsl/src/infer/module.js';
import { fromSamples } from '../packages/rules-dsl/src/infer/samples/from-samples.js';
import { COMPILERS, commandOf, folderWith, node, projectWith, SEEDED, tsconfig } from './support.js';

const run = (project, line) => node(project, [commandOf('digester'), ...line.split(' ')]);

/** The module for some samples, and its rules. */
function inferred(...samples) {
  const folder = folderWith(Object.fromEntries(samples.map((xml, i) => [`${i}.xml`, xml])));
  const { description, notes } = fromSamples(
    samples.map((_, i) => join(folder, `${i}.xml`)),
    'rules.js',
  );
  const text = moduleText(description, 'JavaScript');
  const body = text.replace(/^import.*/gm, '').replace('export default', 'return');
  const rules = new Function('z', '{ anyElement, choice, defineRules, fromSchema }', body)(z, digester);
  return {
    text,
    notes: notes.slice(0, -2),
    rules,
    names: [...text.matchAll(/^const (\w+)/gm)].map(([, name]) => name),
  };
}

const loaded = (xml) => inferred(xml).rules.parse(xml);

/** The path of each element, attribute and text of a document. */
function formsIn(xml) {
  const pathsOf = ({ name, attributes, children }, outer) => {
    const path = `${outer}/${name.replace(/.*:/, '')}`;
    return [
      path,
      ...Object.keys(attributes)
        .filter((key) => !key.startsWith('xml'))
        .map((key) => `${path}@${key.replace(/.*:/, '')}`),
      ...children.flatMap((each) => (typeof each !== 'string' ? pathsOf(each, path) : each.trim() ? [`${path}#`] : [])),
    ];
  };
  const top = /<([^?][^\s/>]*)/.exec(xml)[1];
  return pathsOf(digester.fromSchema(top, digester.anyElement()).parse(xml), '').sort();
}

test('init writes a module that compiles, holds no value, and overwrites nothing', () => {
  const project = projectWith({
    'a.xml': `<shop xmlns="urn:s" xmlns:x="urn:x" x:zip="01234" port="80">
      <property name="hunter1" value="hunter2"/><property name="b" value="c"/>
      <menu id="1"><link>hunter3</link><menu id="2"/><link>e</link></menu>
      <note>a <b/></note><class><class/></class>
    </shop>`,
    'tsconfig.json': tsconfig({ declaration: true }),
  });
  expect(run(project, 'init a.xml --out rules.ts')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(
      /^<note> in <shop> is left untyped.*\n.*digester dump a.xml --rules rules.ts\n.*More samples, or an XSD/,
    ),
  });
  expect(readFileSync(join(project, 'rules.ts'), 'utf8')).not.toMatch(/hunter|01234/);
  expect(node(project, [COMPILERS['TypeScript 7']]).stdout).toBe('');
  expect(JSON.parse(run(project, 'dump a.xml --rules rules.js').stdout)).toMatchObject({
    'x:zip': '01234',
    port: 80,
    property: { hunter1: 'hunter2' },
    menu: { items: [{ kind: 'link', text: 'hunter3' }, { kind: 'menu', id: 2 }, { kind: 'link' }] },
    note: { children: ['a ', { name: 'b' }] },
  });
  expect([
    run(project, 'init a.xml --out rules.ts').status,
    run(project, 'init a.xml --out rules.ts --force').status,
  ]).toEqual([2, 0]);
});

test('init on a random document loads it, loses nothing, and can write it back', () => {
  const names = [
    'a',
    'b',
    'name',
    'value',
    'key',
    'kind',
    'text',
    'items',
    'constructor',
    'x-y',
    'p:a',
    'é',
    'as',
    'env',
    'a.b',
    'default',
  ];
  const name = fc.oneof(
    { weight: 40, arbitrary: fc.constantFrom(...names) },
    { weight: 1, arbitrary: fc.constant('__proto__') },
  );
  const text = fc.constantFrom('', '1', '01', '1.5', 'true', 'word', ' padded ', '${x}');
  const { element } = fc.letrec((tie) => ({
    element: fc.record({
      name,
      attributes: fc.uniqueArray(fc.tuple(name, text), { maxLength: 2, selector: ([each]) => each }),
      content: fc.oneof(
        { maxDepth: 4 },
        text,
        fc.array(tie('element'), { maxLength: 4 }),
        fc.array(tie('element'), { maxLength: 4 }),
      ),
    }),
  }));
  const xmlOf = ({ name, attributes, content }, more = '') =>
    `<${name}${more}${attributes.map(([key, value]) => ` ${key}="${value}"`).join('')}>${typeof content === 'string' ? content : content.map((each) => xmlOf(each)).join('')}</${name}>`;
  const textsOf = ({ attributes, content }) => [
    ...attributes.map(([, value]) => value),
    ...(typeof content === 'string' ? [content] : content.flatMap(textsOf)),
  ];
  const leavesOf = (value) =>
    typeof value === 'object'
      ? Object.entries(value).flatMap(([key, each]) => [key, ...leavesOf(each)])
      : [String(value)];
  const count = (all, wanted) => all.filter((each) => each.trim() === wanted.trim()).length;
  fc.assert(
    fc.property(
      element,
      fc.constantFrom('', ' xmlns:p="urn:p"', ' xmlns="urn:d" xmlns:p="urn:p"'),
      (top, declarations) => {
        const xml = xmlOf(top, declarations);
        const { text: module, notes, rules } = inferred(xml);
        const { data, diagnostics } = rules.safeParse(xml);
        expect(diagnostics).toEqual([]);
        const [written, kept] = [textsOf(top), leavesOf(data)];
        for (const each of new Set(written.filter(Boolean)))
          expect(count(kept, each), `${each} in ${xml}\n${module}`).toBeGreaterThanOrEqual(count(written, each));
        const again = stringify(rules, data);
        expect(rules.parse(again)).toEqual(data);
        expect(formsIn(again), `${xml}\n${module}`).toEqual(formsIn(xml));
        expect(notes.join(), xml).not.toContain('no typed rules');
      },
    ),
    { ...SEEDED, numRuns: 200, endOnFailure: true },
  );
});

test('elements of one name share a schema, unless they have little in common', () => {
  const dep = '<dep id="a" scope="b"/>';
  expect(inferred(`<c><x n="1">${dep}</x><y n="1"><dep id="a"/></y></c>`).names).toEqual(['dep', 'x', 'y', 'c']);
  expect(inferred(`<c><x n="1">${dep}</x><y n="1"><dep url="a"/></y></c>`).names).toEqual([
    'xDep',
    'x',
    'yDep',
    'y',
    'c',
  ]);
  expect(inferred('<c><realm a="1"><realm b="1"/></realm></c>').names).toEqual(['realm', 'c']);
});

test('a schema goes by the name of its own element, and hides no global', () => {
  const { names } = inferred('<c><level value="a"/><file value="b"/><Console a="1"/><class a="1"/></c>');
  expect(names).toEqual(['level', 'file', 'consoleElement', 'classElement', 'c']);
});

test.each([
  ['a wrapper', '<c><w><i>a</i><i>b</i></w></c>', { w: ['a', 'b'] }],
  [
    'a plural of one item',
    '<c><entries><entry>a</entry></entries><w><i>a</i></w></c>',
    { entries: ['a'], w: { i: 'a' } },
  ],
  ['what repeats elsewhere', '<c><i>a</i><i>b</i><x n="1"><i>c</i></x></c>', { i: ['a', 'b'], x: { n: 1, i: ['c'] } }],
  [
    'a bag',
    '<c><properties><a>1</a></properties><x><b.c>2</b.c></x></c>',
    { properties: { a: '1' }, x: { 'b.c': '2' } },
  ],
  ['what no bag can hold', '<env><constructor>a</constructor></env>', { constructor: 'a' }],
  ['a bag with attributes', '<c><env if="x"><A>1</A></env></c>', { env: { if: 'x', A: '1' } }],
  [
    'versions',
    '<c version="1.9" ratio="1.5"><source>8</source><apiVersion value="2"/></c>',
    { version: '1.9', ratio: 1.5, source: '8', apiVersion: { value: '2' } },
  ],
  [
    'ids',
    '<c id="1" userId="7" grid="3"><i id="17"/><i id="4"/></c>',
    { id: '1', userId: '7', grid: 3, i: [{ id: '17' }, { id: '4' }] },
  ],
  ['ids that count', '<c><i id="1"/><i id="2"/></c>', { i: [{ id: 1 }, { id: 2 }] }],
  [
    'secret pairs',
    '<c><p name="password" value="12"/><q key="token">34</q></c>',
    { p: { name: 'password', value: '12' }, q: { key: 'token', text: '34' } },
  ],
  [
    'alternating values',
    '<c><k>a</k><s>b</s><k>c</k><t/></c>',
    { items: [{ kind: 'k', text: 'a' }, { kind: 's', text: 'b' }, { kind: 'k', text: 'c' }, { kind: 't' }] },
  ],
  ['a stray among settings', '<c><a>x</a><l>1</l><b>x</b><l>2</l><d>x</d></c>', { a: 'x', l: [1, 2], b: 'x', d: 'x' }],
])('init knows %s', (_, xml, value) => expect(loaded(xml)).toEqual(value));

test('like objects under free names are a record', () => {
  const { rules } = inferred('<c><users><ann><age>1</age></ann><bob><age>2</age></bob></users></c>');
  expect(rules.parse('<c><users><eve><age>3</age></eve></users></c>')).toEqual({ users: { eve: { age: 3 } } });
});

test('an element that is always empty is a flag', () => {
  const { rules, notes } = inferred('<c n="1"><clear/></c>');
  expect([rules.parse('<c n="1"><clear/></c>').clear, rules.parse('<c n="1"/>').clear]).toEqual([true, false]);
  expect(notes).toEqual([expect.stringContaining('<clear> is always empty')]);
});

test('only the mixed element is untyped, and a note says so', () => {
  const xml = '<c><s>A</s><p n="1"><s>x</s></p><s>B <b>b</b></s></c>';
  const { rules, notes } = inferred(xml);
  expect(rules.parse(xml)).toMatchObject({ s: [{ children: ['A'] }, { name: 's' }], p: { n: 1, s: 'x' } });
  expect(notes).toContain('<s> in <c> is left untyped, as anyElement(): it has text beside elements.');
});

test('the tree option says the usual place, and only the others say their own', () => {
  const { text } = inferred('<c id="a"><x>b</x><y>c</y></c>');
  expect(text.match(/as: '\w+'/g)).toEqual(["as: 'attribute'", "as: 'element'"]);
  expect(text).toContain("c, { as: 'element' })");
});

test.each([
  '<p name="K" value="b"/>',
  '<p key="K">b</p>',
  '<p name="K"><value>b</value></p>',
  '<p value="b"><name>K</name></p>',
  '<p><name>K</name><value>b</value></p>',
])('a record of %s is written in that form', (pair) => {
  const xml = `<c>${pair.replace('K', 'x')}${pair.replace('K', 'y')}</c>`;
  const { rules } = inferred(xml);
  expect(rules.parse(xml)).toEqual({ p: { x: 'b', y: 'b' } });
  expect(stringify(rules, { p: { x: 'b', y: 'b' } }).replace(/<\?.*|\n */g, '')).toBe(xml);
});

test('samples with different top elements give rules for each', () => {
  const { rules } = inferred('<a n="1"/>', '<b><m>x</m></b>');
  expect([rules.parse('<a n="2"/>'), rules.parse('<b><m>y</m></b>')]).toEqual([{ n: 2 }, { m: 'y' }]);
});

test('a prefix that only a value uses is declared again', () => {
  const xml =
    '<c xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:t="urn:t"><v xsi:type="t:Foo" a="u:v"/></c>';
  const { rules } = inferred(xml);
  expect(stringify(rules, rules.parse(xml)).match(/xmlns:\w+="urn.*?"/g)).toEqual(['xmlns:t="urn:t"']);
});

test('order is kept or told of', () => {
  const [allow, deny] = ['<allow ip="a"/>', '<deny ip="b"/>'];
  expect(inferred(`<c>${allow}${deny}</c>`, `<c>${deny}${allow}</c>`).notes).toEqual([
    expect.stringContaining('<allow> and <deny> come in both orders in <c>'),
  ]);
  const { rule } = loaded('<c><rule name="20" value="a"/><rule name="10" value="b"/></c>');
  expect(rule.map(({ name }) => name)).toEqual(['20', '10']);
});

test('an attribute that only the DTD gives is optional', () => {
  const { rules } = inferred('<!DOCTYPE c [<!ATTLIST c weight CDATA "50">]><c a="1"/>');
  expect(rules.parse('<c a="2"/>')).toEqual({ a: 2 });
});
