import { expect, test } from 'vitest';
import { z } from 'zod';
import { rulesOf, s, xml } from '../../../../../test/writable.js';
import { edit } from '../index.js';

const db = z.object({ host: s, password: s, pool: z.int().default(1) });
const store = z.discriminatedUnion('type', [
  xml(z.object({ type: z.literal('disk'), key: s, size: xml(s, { as: 'attribute' }) }), { ignore: ['note'] }),
  z.object({ type: z.literal('cloud'), key: s, size: z.array(z.int()) }),
]);
const rules = rulesOf(
  {
    db: z.array(db),
    store: store.optional(),
    tags: xml(z.array(s), { item: 'tag', aliases: ['labels'] }),
    id: z.set(z.int()),
    row: z.array(xml(z.array(z.int()), { separator: ',' })),
    mail: z.email().default(''),
    pools: z.object({}).catchall(db).optional(),
    text: z.object({ body: xml(s, { as: 'text', trim: false }), to: z.array(s) }).optional(),
    limits: z.object({}).catchall(z.int().default(1)).optional(),
  },
  { variables: { A: 'first', B: 'second', N: '2' } },
);

test.each([
  [
    'a changed copy keeps its own element when another item goes',
    '<db host="a" password="${A}"/><db host="b" password="${B}"><!-- b --></db>',
    (c) => ({ db: c.db.slice(1).map((each) => ({ ...each, pool: 2 })) }),
    '<db host="b" password="${B}" pool="2"><!-- b --></db>',
  ],
  [
    'changed copies move with their variables',
    '<db host="a" password="${A}"/><db host="b" password="${B}"/>',
    (c) => ({ db: c.db.toReversed().map((each) => ({ ...each, pool: 2 })) }),
    '<db host="b" password="${B}" pool="2"/><db host="a" password="${A}" pool="2"/>',
  ],
  [
    'a copy of another case keeps what both cases read',
    '<store type="disk" key="${A}" size="big"><!-- s --><note/></store>',
    (c) => ({ store: { ...c.store, type: 'cloud', size: [1] } }),
    '<store type="cloud" key="${A}"><!-- s --><size>1</size></store>',
  ],
  [
    'a wrapper that has an alias is edited in place',
    '<labels><!-- t --><tag>${A}</tag></labels>',
    (c) => ({ tags: [...c.tags, 'b'] }),
    '<labels><!-- t --><tag>${A}</tag><tag>b</tag></labels>',
  ],
  [
    'a set whose file says an item twice loses only the repeat',
    '<id>${N}</id><id>1</id><id>+2</id>',
    (c) => ({ id: c.id.add(3) }),
    '<id>${N}</id><id>1</id><id>3</id>',
  ],
  [
    'an item with a separator is set in place',
    '<row>1,2<!-- r --></row>',
    () => ({ row: [[3]] }),
    '<row>3<!-- r --></row>',
  ],
  [
    'an object in a catchall is edited in place',
    '<pools><a host="a" password="${A}"/></pools>',
    (c) => ({ pools: { a: Object.assign(c.pools.a, { pool: 2 }) } }),
    '<pools><a host="a" password="${A}" pool="2"/></pools>',
  ],
  [
    'white space that is read stays when an element goes',
    '<text>a <to>b</to></text>',
    () => ({ text: { body: 'a ', to: [] } }),
    '<text>a </text>',
  ],
  ['a default that no text gives is left out', '<mail>a@b.example</mail>', () => ({ mail: '' }), ''],
  ['a key of a catchall is written though it has the default', '', () => ({ limits: { a: 1 } }), '<limits a="1"/>'],
])('%s', (_name, before, changes, after) => {
  expect(edit(rules, `<c>${before}</c>`, (c) => Object.assign(c, changes(c)))).toBe(`<c>${after}</c>`);
});

test("a field in its parent's namespace is not taken for a key of the catchall", () => {
  const prefixed = rulesOf({ 'p:o': z.object({ 'p:n': z.int() }).catchall(z.int()) }, { namespaces: { p: 'urn:p' } });
  const file = (n) => `<c><o xmlns="urn:p"><n>${n}</n></o></c>`;
  expect(edit(prefixed, file(1), (c) => Object.assign(c['p:o'], { 'p:n': 2 }))).toBe(file(2));
});
