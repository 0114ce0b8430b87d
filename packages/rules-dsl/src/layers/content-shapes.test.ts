import { expect, test } from 'vitest';
import { z } from 'zod';
import {
  bold,
  layered,
  many,
  mixed,
  NAMESPACES,
  one,
  open,
  ordered,
  priced,
  rulesFor,
  text,
  told,
  top,
  typed,
  XSI,
  xml,
} from '../../../../test/content-shapes.js';

const named = rulesFor({ r: xml(z.string(), { qname: true }) }, {}, NAMESPACES);
const [GIT, NIL] = ['<c><git url="a"/></c>', '<c><p unit="kg" xsi:nil="true"/></c>'];

test.each([
  ['white space alone is a text', mixed, ['<c> </c>'], {}, { parts: [text(' ')] }],
  ['another option replaces', one, [GIT, '<c><n>1</n></c>'], {}, { source: { kind: 'n', value: 1 } }],
  [
    'the same option is combined',
    one,
    [GIT, '<c><git depth="1"/></c>'],
    { APP_GIT__URL: 'b' },
    { source: { kind: 'git', url: 'b', depth: 1 } },
  ],
  ['a variable picks an option', one, [GIT], { APP_FOLDER__VALUE: 'f' }, { source: { kind: 'folder', value: 'f' } }],
  ['a variable changes an item', many, [GIT], { APP_SOURCES__0__URL: 'b' }, { sources: [{ kind: 'git', url: 'b' }] }],
  [
    'texts are replaced with their list',
    mixed,
    ['<c>a<b>x</b></c>', '<c><b>y</b> z</c>', '<c id="1"> </c>'],
    {},
    { parts: [bold('y'), text(' z')], id: '1' },
  ],
  [
    'what is added is put in order',
    ordered,
    ['<c><d>1</d></c>', '<c><b>2</b></c>'],
    { APP_A: '3' },
    { a: '3', b: ['2'], d: '1' },
  ],
  [
    'other attributes go by their namespaces',
    open,
    [top('', ' o:a="1" q:b="2"'), '<c xmlns="urn:a" xmlns:k="urn:o" k:a="3"/>'],
    {},
    { more: { '{urn:o}:a': '3', 'p:b': '2' }, others: [] },
  ],
  [
    'a type may have another prefix',
    typed,
    [
      top('<s xsi:type="q:Ext" a="1" n="1"/>'),
      `<c xmlns="urn:a" xmlns:r="urn:p" ${XSI}><s xsi:type="r:Ext" n="2"/></c>`,
    ],
    {},
    { s: { type: 'p:Ext', a: '1', n: 2 } },
  ],
  [
    'a variable picks a type',
    typed,
    [top('<s a="1"/>')],
    { APP_S__TYPE: 'p:Ext', APP_S__A: '2', APP_S__N: '3' },
    { s: { type: 'p:Ext', a: '2', n: 3 } },
  ],
  [
    'a prefix means what its own layer says',
    named,
    [top('', ' r="q:x"'), '<c xmlns="urn:a" xmlns:q="urn:z" r="q:y"/>'],
    {},
    { r: '{urn:z}:y' },
  ],
  [
    'and so does the lack of one',
    named,
    [top('', ' r="x"'), '<a:c xmlns:a="urn:a" xmlns="urn:p" r="y"/>'],
    {},
    { r: 'p:y' },
  ],
  ['a text replaces nil', priced, [NIL, '<c><p>1</p></c>'], {}, { p: { unit: 'kg', amount: 1 } }],
  [
    'nil replaces only the text',
    priced,
    ['<c><p unit="kg">1</p></c>', '<c><p xsi:nil="true"/></c>'],
    {},
    { p: { unit: 'kg', amount: null } },
  ],
  ['nil stays beside a new attribute', priced, [NIL], { APP_P__UNIT: 'g' }, { p: { unit: 'g', amount: null } }],
])('%s', async (_name, rules, files, env, expected) => {
  const { data, diagnostics } = await layered(rules, files, env);
  expect(told(diagnostics)).toEqual([]);
  expect(data).toEqual(expected);
});

test('a variable leaves a list with texts alone, and says so', async () => {
  const { data, diagnostics } = await layered(mixed, ['<c>a<b>x</b></c>'], { APP_PARTS__0__VALUE: 'y' });
  expect(data).toEqual({ parts: [text('a'), bold('x')] });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'the environment variable APP_PARTS__0__VALUE fits no field',
  ]);
});

test('what is out of order in its own layer is reported', async () => {
  const { diagnostics } = await layered(ordered, ['<c><d>1</d><a>2</a></c>', '<c><b>3</b></c>']);
  expect(diagnostics.map(({ code }) => code)).toEqual(['misplaced-element']);
});
