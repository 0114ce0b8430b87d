import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { rulesOf, s, said, xml } from '../../../../../test/writable.js';
import { edit, stringify } from '../index.js';

const codec = (decode, encode = String) => z.codec(s, z.custom(), { decode, encode });
const locale = codec((text) => new Intl.Locale(text));
class Counter {
  #n;
  constructor(n) {
    this.#n = n;
  }
  add() {
    this.#n++;
  }
  count() {
    return this.#n;
  }
}

describe('a value with a codec is compared by its text', () => {
  test.each([
    [locale, 'v="en"/>', (c) => ({ ...c, v: new Intl.Locale('de') }), 'v="de"/>'],
    [locale, 'v="EN"/>', (c) => ({ ...c, v: new Intl.Locale('en') }), 'v="EN"/>'],
    [xml(z.array(locale), { separator: ',' }), 'v="en"/>', (c) => c.v.fill(new Intl.Locale('de')), 'v="de"/>'],
    [z.array(locale), '><v>en</v></c>', (c) => ({ ...c, v: [new Intl.Locale('de')] }), '><v>de</v></c>'],
    [
      z.record(s, locale),
      '><v name="a">en</v></c>',
      (c) => ({ ...c, v: { a: new Intl.Locale('de') } }),
      '><v name="a">de</v></c>',
    ],
    [codec((text) => new URLSearchParams(text)), 'v="a=1"/>', (c) => c.v.set('a', '2'), 'v="a=2"/>'],
    [
      codec(
        (text) => new Counter(+text),
        (each) => `${each.count()}`,
      ),
      'v="1"/>',
      (c) => c.v.add(),
      'v="2"/>',
    ],
    [
      codec(
        (text) => Buffer.from(text, 'hex'),
        (bytes) => bytes.toString('hex'),
      ),
      'v="ff80"/>',
      (c) => c.v.fill(0xfe, 0, 1),
      'v="fe80"/>',
    ],
    [
      z.codec(z.object({ n: z.int() }), z.custom(), {
        decode: ({ n }) => new Counter(n),
        encode: (each) => ({ n: each.count() }),
      }),
      '><v n="1"/></c>',
      (c) => c.v.add(),
      '><v n="2"/></c>',
    ],
  ])('%#', (v, before, change, after) => expect(edit(rulesOf({ v }), `<c ${before}`, change)).toBe(`<c ${after}`));

  test('also when the result is checked', () => {
    const lossy = codec(() => new Intl.Locale('en'));
    expect(said(() => stringify(rulesOf({ v: lossy }), { v: new Intl.Locale('de') }))).toMatch(/^not-writable "v"/);
  });
});

test.each([
  [s.transform((text) => new Intl.Locale(text)), '<c v="en"/>', (c) => ({ ...c, v: new Intl.Locale('de') })],
  [s.transform((text) => new URLSearchParams(text)), '<c v="a=1"/>', (c) => c.v.set('a', '2')],
  [
    z.discriminatedUnion('t', [z.object({ t: z.literal('a'), n: s }).transform(({ t, n }) => ({ t, m: n }))]),
    '<c><v t="a" n="1"/></c>',
    (c) => Object.assign(c.v, { m: '2' }),
  ],
])('a change behind a transform is refused for that reason: %#', (v, file, change) => {
  expect(said(() => edit(rulesOf({ v }), file, change))).toMatch(/^not-writable "v" .*has a transform/);
});

test.each([
  ['YES', 'NO'],
  ['Off', 'On'],
  ['0', '1'],
  ['True', 'False'],
])('the boolean %s becomes %s', (old, now) => {
  for (const v of [z.boolean(), z.stringbool()])
    expect(edit(rulesOf({ v }), `<c v="${old}"/>`, (c) => ({ ...c, v: !c.v }))).toBe(`<c v="${now}"/>`);
});

test.each([
  [z.map(s, s), (entries) => new Map(entries)],
  [z.record(s, s), Object.fromEntries],
])('entries in another order are written so: %#', (v, make) => {
  const [a, b] = ['<v name="a">1</v>', '<v name="b">2</v>'];
  const change = (c) => ({
    ...c,
    v: make([
      ['b', '2'],
      ['a', '1'],
    ]),
  });
  expect(edit(rulesOf({ v }), `<c>${a}${b}</c>`, change)).toBe(`<c>${b}${a}</c>`);
});

describe('a new value', () => {
  const dep = z.object({ id: s, version: s.optional() });
  const shape = { a: s.optional(), b: s.optional(), dep: z.array(dep), other: z.array(dep), tag: z.array(s) };
  const version = (c) => Object.assign(c.dep[0], { version: '2' });
  const b = (c) => Object.assign(c, { b: '2' });
  test.each([
    [
      'follows the same field first',
      '<dep id="1"/><other id="2"><version>1</version></other>',
      version,
      '<dep id="1"><version>2</version></dep><other id="2"><version>1</version></other>',
    ],
    [
      'then its neighbours',
      '<dep><id>1</id></dep><x a="1" b="2"/>',
      version,
      '<dep><id>1</id><version>2</version></dep><x a="1" b="2"/>',
    ],
    ['then the file', '<x><y>1</y></x>', b, '<x><y>1</y></x><b>2</b>'],
    ['stands before a later field', '<a>1</a><!-- t --><tag>t</tag>', b, '<a>1</a><b>2</b><!-- t --><tag>t</tag>'],
    ['and last where the order is not kept', '<tag>t</tag><a>1</a>', b, '<tag>t</tag><a>1</a><b>2</b>'],
  ])('%s', (_name, before, change, after) => {
    expect(edit(rulesOf(shape, { unknown: 'ignore' }), `<c>${before}</c>`, change)).toBe(`<c>${after}</c>`);
  });

  test('takes no habit from the items of a list', () => {
    expect(edit(rulesOf(shape), '<c><tag>t</tag></c>', b)).toBe('<c b="2"><tag>t</tag></c>');
  });
});
