import { edit, stringify } from 'ts-digester/write';
import { expect, test } from 'vitest';
import { z } from 'zod';
import {
  bold,
  many,
  mixed,
  one,
  open,
  ordered,
  parts,
  priced,
  rulesFor,
  text,
  told,
  top,
  typed,
  XSI,
} from '../../../../../test/content-shapes.js';
import { thrownBy } from '../../../../../test/support.js';

const options = { variables: { DB_PASSWORD: 'hunter22', A: 'open' } };
const TEXTS = '<c>${DB_PASSWORD}<b>x</b>${A}</c>';
const set = (values) => (draft) => void Object.assign(draft, values);

test.each([
  [
    'another option',
    one,
    '<c><!--a--><git url="a"/></c>',
    set({ source: { kind: 'n', value: 1 } }),
    '<c><!--a--><n>1</n></c>',
  ],
  [
    'another order of items',
    many,
    '<c><n>1</n><git url="${A}"/></c>',
    ({ sources }) => void sources.reverse(),
    '<c><git url="${A}"/><n>1</n></c>',
  ],
  ['new elements, in order', ordered, '<c><d>1</d></c>', set({ b: ['2'], a: '3' }), '<c><a>3</a><b>2</b><d>1</d></c>'],
  [
    'another type',
    typed,
    top('<s a="1"/>'),
    set({ s: { type: 'p:Ext', a: '1', n: 2 } }),
    top('<s a="1" xsi:type="q:Ext" n="2"/>'),
  ],
  ['the default type', typed, top('<s xsi:type="q:Ext" a="1" n="1"/>'), set({ s: { a: '1' } }), top('<s a="1"/>')],
  [
    'a text for nil',
    priced,
    '<c><p unit="a" xsi:nil="true"/></c>',
    ({ p }) => set({ amount: 1 })(p),
    '<c><p unit="a">1</p></c>',
  ],
  [
    'nil for a text',
    priced,
    `<c ${XSI}><p unit="a">1</p></c>`,
    ({ p }) => set({ amount: null })(p),
    `<c ${XSI}><p unit="a" xsi:nil="true"></p></c>`,
  ],
  [
    'a new text',
    mixed,
    TEXTS,
    ({ parts }) => set({ value: '<${A}' })(parts[2]),
    '<c>${DB_PASSWORD}<b>x</b>&lt;$${A}</c>',
  ],
  ['texts for none', mixed, '<c/>', set({ parts: [bold('x'), text('y')] }), '<c><b>x</b>y</c>'],
  ['texts that come together', mixed, TEXTS, ({ parts }) => void parts.splice(1, 1), '<c>${DB_PASSWORD}${A}</c>'],
  [
    'copies of texts',
    mixed,
    TEXTS,
    (draft) => set({ parts: structuredClone(draft.parts).reverse() })(draft),
    '<c>${A}<b>x</b>${DB_PASSWORD}</c>',
  ],
  [
    'a secret text in an attribute',
    mixed,
    TEXTS,
    (draft) => set({ id: draft.parts.shift().value })(draft),
    '<c id="${DB_PASSWORD}"><b>x</b>${A}</c>',
  ],
  [
    'a secret text in an element',
    mixed,
    TEXTS,
    ({ parts }) => set({ kind: 'b' })(parts[0]),
    '<c><b>${DB_PASSWORD}</b><b>x</b>${A}</c>',
  ],
  [
    'a secret attribute under another name',
    open,
    top('', ' o:a="${DB_PASSWORD}"'),
    (draft) => set({ more: { 'p:b': draft.more['{urn:o}:a'] } })(draft),
    top('', ' q:b="${DB_PASSWORD}"'),
  ],
])('an edit writes %s', (_name, rules, before, change, after) => {
  expect(edit(rules, before, change, options)).toBe(after);
});

const unique = rulesFor({ u: z.array(z.object({ id: z.int() })) }, { unique: [{ of: 'u/@id' }] });

test.each([
  [
    'not-writable 1:4 "parts[0]" cannot be written: an element cannot become a text | put a new item in its place',
    mixed,
    '<c><b>x</b></c>',
    ({ parts }) => set({ kind: '#text' })(parts[0]),
  ],
  [
    'not-writable 1:1 "more.z" cannot be written: no attribute can have its name | ',
    open,
    top(''),
    set({ more: { z: '1' } }),
  ],
  [
    'duplicate-name 1:18 "id" of <u> repeats "1", which must be unique in <c> | change or remove one of them',
    unique,
    '<c><u id="1"/></c>',
    ({ u }) => void u.push({ id: 1 }),
  ],
])('an edit is refused: %s', (expected, rules, before, change) => {
  expect(told(thrownBy(() => edit(rules, before, change)))).toEqual([expected]);
});

test('stringify adds no white space to texts, and joins those that follow one another', () => {
  expect(stringify(mixed, { parts: [text('a'), text(''), text(' b'), bold('x'), bold('y')] })).toBe(
    '<c>a b<b>x</b><b>y</b></c>\n',
  );
});

test('an element that moves to another indentation keeps the white space that is its content', () => {
  const rules = rulesFor({ d: z.array(z.object({ parts })) });
  const xml = '<c>\n  <d>\n   <b>1</b>\n  </d>\n      <d><b>2</b></d>\n</c>';
  expect(edit(rules, xml, ({ d }) => void d.reverse())).toContain('      <d>\n   <b>1</b>\n  </d>');
});
