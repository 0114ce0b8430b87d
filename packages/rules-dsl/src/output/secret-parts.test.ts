// A part of a graph is masked as it is within the whole, and an object stays masked however many elements fill it.
import { Digester } from 'ts-digester/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { collect, piecesOf } from '../../../../test/support.js';
import { create, defineRules, factory, fromSchema, param, sourceOf, text, toPlain } from '../index.js';

const s = z.string();
const xml = (schema, meta) => schema.meta({ xml: meta });
const marked = xml(s, { secret: true });
const variables = { API_TOKEN: 'hunter2' };
const M = '•••';

/** Holds each part to what the whole shows in its place, and gives that whole. */
function plainOfEachPart(part, plain = toPlain(part)) {
  expect(toPlain(part)).toEqual(plain);
  expect(toPlain({ mine: [part] })).toEqual({ mine: [plain] });
  const members = part instanceof Map || part instanceof Set ? [...part.values()] : Object.values(part);
  const shown = Object.values(plain);
  for (const [i, each] of members.entries()) if (typeof each === 'object') plainOfEachPart(each, shown[i]);
  return plain;
}

describe.each([
  ['at the top', (v) => z.object({ v }), (inner) => `<c>${inner}</c>`],
  [
    'deep within',
    (v) => z.object({ a: z.array(z.object({ b: z.array(z.object({ v })) })) }),
    (inner) => `<c><a/><a><b>${inner}</b><b>${inner}</b></a></c>`,
  ],
])('a part %s', (_, around, within) => {
  const db = z.object({ host: s, password: s });
  test.each([
    [xml(z.array(s), { secret: true }), '<v>hunter2</v>'],
    [z.object({ name: s, value: s.transform((v) => [v]) }), '<v name="password" value="hunter2"/>'],
    [s.transform((v) => v.split('@')), '<v>u:hunter2@h</v>'],
    [
      z.array(db.partial()).transform((all) => all.map((o) => [o.password ?? ''])),
      '<v host="h"/><v password="hunter2"/>',
    ],
    [z.set(s), '<v>a</v><v>${API_TOKEN}</v>'],
    [z.map(s, marked), '<v name="a">hunter2</v>'],
    [z.record(marked, s), '<v name="hunter2">a</v>'],
    [z.record(marked, z.object({ n: s })), '<v name="hunter2" n="a"/>'],
    [z.object({ credentials: xml(z.record(s, s), { item: '*' }) }), '<v><credentials><a>hunter2</a></credentials></v>'],
    [z.object({ tokens: z.array(s).default(['hunter2']) }), '<v/>'],
    [z.object({ pins: z.array(marked).default(['hunter2']) }), '<v/>'],
    [z.object({ secrets: z.object({ all: z.array(s).default(['hunter2']) }) }), '<v><secrets/></v>'],
    [s.transform((v) => ({ a: new Map([['b', [new Set([v])]]]) })), '<v>${API_TOKEN}</v>'],
    [
      db.transform((o) => Object.freeze({ args: Object.freeze([o.host, o.password]) })),
      '<v host="h" password="hunter2"/>',
    ],
    [z.array(db).transform((all) => all.map((o) => [o.password])), '<v host="h" password="hunter2"/>'],
  ])('is masked as in the whole (%#)', (v, inner) => {
    const graph = fromSchema('c', around(v)).parse(within(inner), { variables });
    const plain = JSON.stringify(plainOfEachPart(graph));
    expect([plain.includes(M), plain.includes('hunter2')]).toEqual([true, false]);
  });

  test.each([
    [{ showSecrets: true }, '', '<v name="password">hunter2</v>', 'hunter2'],
    [{ secrets: ['pin'] }, '', '<v name="pin">hunter2</v>', M],
    [{}, '<!DOCTYPE c [<!ENTITY password "hunter2">]>', '<v name="a">&password;</v>', M],
  ])('goes by its load: %j %s', (options, doctype, inner, shown) => {
    const graph = fromSchema('c', around(z.record(s, s))).parse(doctype + within(inner), options);
    expect(JSON.stringify(plainOfEachPart(graph))).toContain(shown);
  });
});

describe('a part', () => {
  const item = z.object({ v: z.array(marked) });
  const rules = fromSchema('c', z.object({ i: z.array(item) }));
  const source = '<i><v>hunter2</v></i>';

  test('has no element of its own, shows when asked to, and stays masked once it is taken out', () => {
    const [first] = rules.parse(`<c>${source}</c>`).i;
    const { v } = first;
    first.v = [];
    expect([sourceOf(v), toPlain(v), toPlain(v, { showSecrets: true })]).toEqual([undefined, [M], ['hunter2']]);
  });

  test('is masked in a large file, a stream, a failed load and a validation', async () => {
    const lists = [
      rules.parse(`<c>${source.repeat(6000)}</c>`).i.at(-1).v,
      ...(await collect(rules.stream(piecesOf(`<c>${source}${source}</c>`, [9]), 'c/i'))).map(({ v }) => v),
      rules.safeParse(`<c>${source}<`).partial.i[0].v,
    ];
    const plains = lists.map((each) => toPlain(each));
    const seen = z.custom((value) => plains.push(toPlain(value.v)));
    defineRules({ i: fromSchema(item).validate(seen) }).parse(source);
    expect(plains).toEqual(Array(5).fill([M]));
  });

  test('that a class makes is masked, also within a child, and no getter runs for that', () => {
    class Host {
      apiKeys = ['hunter2'];
      headers = [];
    }
    class Client {
      hosts = [];
      #token = '';
      constructor(token) {
        this.#token = token;
      }
      add(host) {
        host.headers.push(`t ${this.#token}`);
        host.first = this.#token;
        this.hosts.push(host);
      }
    }
    const hosts = { 'c/h': create(Host).setNext('add') };
    const client = defineRules({ c: create(Client, param.attribute('token')), ...hosts }).parse(
      '<c token="hunter3"><h/></c>',
    );
    expect(plainOfEachPart(client)).toEqual({ hosts: [{ apiKeys: [M], headers: [M], first: M }] });

    let reads = 0;
    const lazy = () => Object.defineProperty({ hosts: [] }, 'pool', { enumerable: true, get: () => ++reads });
    const loaded = defineRules({ c: factory(lazy), 'c/h': create(Host).into('hosts') }).parse('<c><h/></c>');
    expect([reads, toPlain(loaded.hosts[0].apiKeys)]).toEqual([0, [M]]);
  });

  test('is masked after a hand-made digester', () => {
    class Vault {
      tokens = [];
      add(each) {
        this.tokens.push(each);
      }
    }
    const digester = new Digester();
    digester.addObjectCreate('c', Vault);
    digester.addCallMethod('c/t', 'add', 0);
    expect(toPlain(digester.parse('<c><t>hunter2</t></c>').tokens)).toEqual([M]);
  });

  test('that is copied is masked by names alone', () => {
    const graph = fromSchema('c', z.object({ pin: marked, password: s })).parse('<c pin="1" password="2"/>');
    expect(toPlain({ ...graph })).toEqual({ pin: '1', password: M });
  });
});

describe('an object that a factory gives twice', () => {
  const rulesFor = (shared) =>
    defineRules(
      {
        c: factory(() => ({ all: [] })),
        'c/d': factory(() => shared)
          .props()
          .into('all'),
        'c/d/t': text().into('list'),
      },
      { variables },
    );
  const first = '<d a="${API_TOKEN}" b="${API_TOKEN}"><t>${API_TOKEN}</t></d>';
  const second = '<d b="open"><t>open</t></d>';
  const expected = { a: M, b: 'open', list: [M, 'open'] };

  test('keeps the secrets of the first element, unless the second replaces them', () => {
    const { all } = rulesFor({ a: '', b: '', list: [] }).parse(`<c>${first}${second}</c>`);
    expect(plainOfEachPart(all[0])).toEqual(expected);
  });

  test.each([
    ['<credentials><d value="hunter2"/></credentials><d/>'],
    ['<d name="password" value="hunter2"/><d name="a"/>'],
    ['<d/><d name="password" value="hunter2"/><d name="a"/>'],
  ])('keeps those of a group or a pair: %s', (inner) => {
    const shared = { name: '', value: '' };
    const d = factory(() => shared).props();
    defineRules({ c: factory(() => ({})), 'c/d': d, 'c/credentials/d': d }).parse(`<c>${inner}</c>`);
    expect(toPlain(shared).value).toBe(M);
  });

  test('keeps those of an earlier load', () => {
    const rules = rulesFor({ a: '', b: '', list: [] });
    rules.parse(`<c>${first}</c>`);
    rules.parse(`<c>${second}</c>`);
    const [{ list, ...rest }] = toPlain(rules.parse('<c><d/></c>')).all;
    expect([rest, list[0]]).toEqual([{ a: M, b: 'open' }, M]);
  });

  test('keeps those that the factory was given', () => {
    const shared = { seen: [] };
    const make = (each) => shared.seen.push(each) && shared;
    const rules = defineRules({
      c: factory(() => ({ all: [] })),
      'c/d': factory(make, param.attribute('a')).into('all'),
    });
    rules.parse('<c><d a="${API_TOKEN}"/><d a="open"/></c>', { variables });
    expect(toPlain(shared)).toEqual({ seen: [M, 'open'] });
  });
});
