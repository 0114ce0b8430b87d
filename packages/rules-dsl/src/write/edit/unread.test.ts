import { anyElement, create, defineRules, fromSchema, oneOf, ref } from 'ts-digester';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { rulesOf, s, said, xml } from '../../../../../test/writable.js';
import { Document } from '../../document/document.js';
import { edit } from '../index.js';

const user = z.object({ name: s });
const rules = rulesOf(
  {
    user: z.array(user),
    former: z.array(user.extend({ until: z.int().optional() })),
    group: z.array(z.object({ member: z.array(user) })),
    byId: xml(z.record(s, user), { key: 'id' }),
    owner: user.optional(),
    main: ref(user).optional(),
    d: z.array(s),
    t: z.record(s, s),
    note: s.nullish(),
    on: xml(z.boolean(), { flag: true }),
  },
  { unknown: 'ignore' },
);
const edited = (before, change) => edit(rules, `<c>${before}</c>`, change).slice(3, -4);
const B = 'name="b" role="admin"';

describe('unread content', () => {
  test.each([
    ['is not given to a new item', `<user ${B}/>`, (c) => c.user.splice(0, 1, { name: 'g' }), '<user name="g"/>'],
    ['nor to an equal one', `<user ${B}/>`, (c) => c.user.fill({ name: 'b' }), '<user name="b"/>'],
    [
      'goes to another schema',
      `<user ${B}/>`,
      (c) => c.former.push({ ...c.user.pop(), until: 1 }),
      `<former ${B} until="1"/>`,
    ],
    [
      'goes into a new object',
      `<user ${B}/>`,
      (c) => c.group.push({ member: [c.user.pop()] }),
      `<group><member ${B}/></group>`,
    ],
    ['goes under a key', `<user ${B}/>`, (c) => Object.assign(c.byId, { k: c.user.pop() }), `<byId ${B} id="k"/>`],
    [
      'leaves its key behind',
      `<byId id="k" ${B}/>`,
      (c) => Object.assign(c, { owner: c.byId.k, byId: {} }),
      `<owner ${B}/>`,
    ],
    [
      'is in a second copy too',
      `<user ${B}/>`,
      (c) => c.user.unshift({ ...c.user[0], name: 'a' }),
      `<user name="a" role="admin"/><user ${B}/>`,
    ],
    [
      'stays with a single field',
      `<owner ${B}/>`,
      (c) => Object.assign(c, { owner: { name: 'a' } }),
      '<owner name="a" role="admin"/>',
    ],
    [
      'unless its object has moved',
      `<owner ${B}/>`,
      (c) => Object.assign(c, { user: [c.owner], owner: { name: 'a' } }),
      `<user ${B}/><owner name="a"/>`,
    ],
    [
      'stays in a list that is replaced by an equal one',
      `<user ${B}/>`,
      (c) => Object.assign(c, structuredClone(c)),
      `<user ${B}/>`,
    ],
    ['goes with a popped value', '<d if="x">a</d>', (c) => [c.d.pop(), c.d.push('b')], '<d>b</d>'],
    [
      'stays with an assigned one',
      '<d if="x">a</d>',
      (c) => [c.d.fill('b'), c.d.unshift('z')],
      '<d>z</d><d if="x">b</d>',
    ],
    ['follows a removal that it does not see', '<d>a</d><d if="x">b</d>', (c) => [].shift.call(c.d), '<d if="x">b</d>'],
    [
      'stays with a value that is no longer nil',
      '<note a="1" xsi:nil="true"/>',
      (c) => Object.assign(c, { note: 'n' }),
      '<note a="1">n</note>',
    ],
    [
      'stays with a flag that is turned off',
      '<on why="x"/>',
      (c) => Object.assign(c, { on: false }),
      '<on why="x">false</on>',
    ],
  ])('%s', (_name, before, change, after) => expect(edited(before, change)).toBe(after));

  test('goes with a value that is taken out and put in again', () =>
    expect(edited('<d if="x">a</d><d>b</d>', (c) => c.d.push(c.d.shift()))).toBe('<d>b</d><d if="x">a</d>'));

  test('is read in a place whose rules know it', () =>
    expect(edited('<user name="b" until="1"/>', (c) => c.former.push({ ...c.user.pop(), until: 2 }))).toBe(
      '<former name="b" until="2"/>',
    ));

  test('keeps its spaces where it is a text', () =>
    expect(edited('one <d>1</d> two <d>2</d>', (c) => c.d.shift())).toBe('one  two <d>2</d>'));

  test('is not dropped by a new key of a catchall', () => {
    const site = fromSchema('c', xml(z.object({}).catchall(s), { pairs: {} }), { unknown: 'ignore' });
    const file = '<c><property name="a" value="1" final="true"/></c>';
    expect(said(() => edit(site, file, ({ a, ...rest }) => ({ ...rest, b: a })))).toMatch(/"b" .*same value is gone/);
  });

  test.each([
    ['<t name="a" x="1">v</t><t name="b">v</t>', (c) => ({ ...c, t: { k: 'v' } }), /"t.k" .*same value is gone/],
    ['<d if="x">v</d>', (c) => Object.assign(c.t, { k: c.d.pop() }), /"t" .*same value is gone/],
    [`<byId id="k" ${B}/>`, (c) => ({ ...c, byId: { K: { name: 'b' } } }), /"byId" .*record was replaced/],
    [`<user ${B}/>`, (c) => ({ ...c, user: [undefined] }), /items is undefined/],
    [`<user ${B}/>`, (c) => ({ ...c, user: [{ name: 'x' }] }), /"user" .*list was replaced/],
    ['<d>1</d><d tls="on">2</d>', (c) => ({ ...c, d: c.d.map((each) => `${+each + 1}`) }), /"d" .*list was replaced/],
    ['<d>a</d><d if="x">a</d>', (c) => ({ ...c, d: ['a'] }), /"d" .*list was replaced/],
    ['<t name="a" lang="x">v</t>', (c) => ({ ...c, t: { b: 'v' } }), /"t.b" .*same value is gone/],
    ['<t name="a">one <b>two</b> three</t>', (c) => ({ ...c, t: { a: '1' } }), /"t.a" .*markup within it/],
  ])('is not placed by a guess: %s', (before, change, message) => {
    expect(said(() => edited(before, change))).toMatch(message);
  });

  test.each([
    ['lost', (element) => element.attributes.pop()],
    ['given to another', (element) => element.attributes.push({ name: 'key', text: 'K', gap: ' ' })],
  ])('that a fault of the editor has %s is found by the last check', (_name, damage) => {
    const { setAttribute } = Document.prototype;
    const spy = vi.spyOn(Document.prototype, 'setAttribute').mockImplementation(function (element, ...rest) {
      setAttribute.call(this, element, ...rest);
      damage(element);
    });
    const message = said(() => edited(`<user ${B}/>`, (c) => Object.assign(c.user[0], { name: 'a' })));
    spy.mockRestore();
    expect(message).toMatch(/^not-writable "user\[0\]" .*would be lost, or come to another element/);
  });

  test('stays with instances of classes', () => {
    class Plain {
      level = 0;
    }
    class Logger extends Plain {}
    class Site {
      valves = [];
      spare = [];
      main = undefined;
    }
    const valve = oneOf({ plain: Plain, logger: Logger }).props();
    const tree = defineRules(
      {
        site: create(Site).children({
          valve: valve.into('valves'),
          spare: valve.into('spare'),
          main: valve.into('main'),
        }),
      },
      { unknown: 'ignore' },
    );
    const file = '<site><valve className="logger" x="1"/><main className="plain" y="2"/></site>';
    const change = (site) => {
      site.spare.push(Object.assign(site.valves.pop(), { level: 1 }));
      site.main = new Logger();
    };
    expect(edit(tree, file, change)).toBe(
      '<site><main className="logger" y="2"/><spare className="logger" x="1" level="1"/></site>',
    );
    expect(said(() => edit(tree, file, (site) => Object.assign(site, { valves: [new Plain()] })))).toMatch(
      /list was replaced/,
    );
  });
});

test('a reference follows its target into a copy', () => {
  const change = (c) => ({ ...c, user: c.user.map((each) => ({ ...each, name: 'x' })) });
  expect(edited(`<main>b</main><user ${B}/>`, change)).toBe('<main>x</main><user name="x" role="admin"/>');
});

test('of several copies, a reference stays with the one of its name', () => {
  const change = (c) => ({ ...c, user: c.user.flatMap((each) => [{ ...each, name: 'x' }, { ...each }]) });
  expect(edited('<main>b</main><user name="b"/>', change)).toBe('<main>b</main><user name="x"/><user name="b"/>');
});

test.each([
  [(c) => c.d.reverse(), 'c', 'b', 'a'],
  [(c) => c.d.splice(0, 2, 'b', 'a'), 'b', 'a', 'c'],
])('items that change places leave what stands between them where it is: %#', (change, ...order) => {
  const file = (...all) => all.map((each, i) => `<!-- ${i} --><d>${each}</d>`).join('<other/>');
  expect(edited(file('a', 'b', 'c'), change)).toBe(file(...order));
});

test('an element that gets another name keeps the defaults of the DTD', () => {
  const doctype = '<!DOCTYPE c [<!ATTLIST user name CDATA "a">]>';
  expect(edit(rules, `${doctype}<c><user/></c>`, (c) => c.former.push(c.user.pop()))).toBe(
    `${doctype}<c><former name="a"/></c>`,
  );
});

test('an element that moves is indented anew, and keeps its comment and its prefixes', () => {
  const file =
    '<c>\n  <user name="a"/>\n  <group xmlns:x="urn:x">\n    <member name="b">\n      <x:key/>\n    </member> <!-- b -->\n  </group>\n</c>';
  expect(edit(rules, file, (c) => c.user.push(c.group[0].member.pop()))).toBe(
    '<c>\n  <user name="a"/>\n  <user name="b" xmlns:x="urn:x">\n    <x:key/>\n  </user> <!-- b -->\n  <group xmlns:x="urn:x">\n  </group>\n</c>',
  );
});

test('nothing of the draft stays on the graph', () => {
  let graph: unknown;
  const result = edit(rules, `<c><user ${B}/><d>a</d></c>`, (c) => {
    c.user.push({ ...c.user[0] });
    graph = c;
  });
  expect([graph, Reflect.ownKeys(graph.d), Reflect.ownKeys(graph.user[1])]).toStrictEqual([
    rules.parse(result),
    ['0', 'length'],
    ['name'],
  ]);
});

test('read-only objects and elements can be changed and copied', () => {
  const frozen = fromSchema(
    'c',
    z.object({ user: z.array(user.readonly()).readonly(), any: anyElement() }).readonly(),
    { unknown: 'ignore' },
  );
  const change = (c) => {
    c.any.children[0].attributes.a = '2';
    c.any.children[0].name = 'q';
    return { ...c, user: c.user.map((each) => ({ ...each, name: 'x' })) };
  };
  expect(edit(frozen, `<c><user ${B}/><any><p a='1'/></any></c>`, change)).toBe(
    `<c><user name="x" role="admin"/><any><q a='2'/></any></c>`,
  );
});
