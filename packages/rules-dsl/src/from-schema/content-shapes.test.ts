import { join } from 'node:path';
import { anyElement, choice, fromSchema, ref, toPlain } from 'ts-digester';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import {
  base,
  bold,
  git,
  layered,
  many,
  mixed,
  NAMESPACES,
  one,
  open,
  ordered,
  parts,
  priced,
  rulesFor,
  source,
  text,
  told,
  top,
  typed,
  xml,
} from '../../../../test/content-shapes.js';
import { collect, folderWith, piecesOf } from '../../../../test/support.js';
import { record } from '../core.js';
import { explain } from '../output/explain.js';

const string = z.string();
const user = z.object({ name: string, boss: string.optional() });
const staff = (unique) => rulesFor({ user: z.array(user) }, { unique: [unique] });
const named = staff({ of: 'user/@name', usedBy: [{ of: 'user/@boss' }] });
const login = rulesFor(
  { token: string.optional(), user: string.optional(), pin: string.optional() },
  { order: 'token | (user, pin?)' },
);
const flagged = rulesFor({
  p: z.object({ id: string, nil: xml(z.boolean().optional(), { name: 'xsi:nil' }), k: z.array(string) }),
});
const element = (name, namespace) => ({ name, namespace, attributes: {}, children: [] });

test.each([
  [
    'texts under a preprocess',
    rulesFor({ p: z.preprocess((each) => each, z.object({ parts })) }),
    '<c><p>a</p></c>',
    { p: { parts: [text('a')] } },
  ],
  ['one of several', one, '<c><folder>a</folder></c>', { source: { kind: 'folder', value: 'a' } }],
  [
    'a list of them',
    many,
    '<c><n>1</n><git url="a"/></c>',
    {
      sources: [
        { kind: 'n', value: 1 },
        { kind: 'git', url: 'a' },
      ],
    },
  ],
  ['texts', mixed, '<c>a <!-- -->b<b>x</b> </c>', { parts: [text('a b'), bold('x'), text(' ')] }],
  [
    '#any',
    rulesFor({ s: z.array(choice('kind', { b: string, '#any': anyElement() })) }),
    '<c><q/><b>1</b></c>',
    { s: [{ kind: '#any', ...element('q', '') }, bold('1')] },
  ],
  ['a type', typed, top('<s xsi:type="q:Ext" a="1" n="2"/>'), { s: { type: 'p:Ext', a: '1', n: 2 } }],
  ['the default type', typed, top('<s a="1"/>'), { s: { a: '1' } }],
  [
    'wildcards',
    open,
    top('<o:e/>', ' o:a="1" q:b="2"'),
    { more: { '{urn:o}:a': '1', 'p:b': '2' }, others: [element('e', 'urn:o')] },
  ],
  [
    'a name',
    rulesFor({ r: z.array(xml(string, { qname: true })) }, {}, NAMESPACES),
    top('<r>q:x</r><r>o:y</r><r>z</r>'),
    { r: ['p:x', '{urn:o}:y', 'z'] },
  ],
  ['a text that is nil', priced, '<c><p unit="kg" xsi:nil="true"/></c>', { p: { unit: 'kg', amount: null } }],
  ['a field for nil', flagged, '<c><p id="1" xsi:nil="true"/></c>', { p: { id: '1', nil: true, k: [] } }],
  ['an order', login, '<c><user>a</user><pin>1</pin></c>', { user: 'a', pin: '1' }],
  [
    'a key in a child',
    named,
    '<c><user><name>a</name></user><user name="b" boss="a"/></c>',
    { user: [{ name: 'a' }, { name: 'b', boss: 'a' }] },
  ],
  [
    'naming',
    rulesFor(
      { mySource: choice('theKind', { gitRepo: z.object({ maxDepth: z.int() }) }), aB: string },
      { order: 'mySource, aB' },
      { naming: 'kebab' },
    ),
    '<c><gitRepo max-depth="1"/><a-b>x</a-b></c>',
    { mySource: { theKind: 'gitRepo', maxDepth: 1 }, aB: 'x' },
  ],
  [
    'zod/mini',
    fromSchema(
      'c',
      mini.object({ s: mini.array(choice('kind', { '#text': mini.string(), o: mini.object({ n: mini.int() }) })) }),
    ),
    '<c>a<o n="1"/></c>',
    { s: [text('a'), { kind: 'o', n: 1 }] },
  ],
])('%s loads alike from a text, a layer, a stream and a compiled module', async (_name, rules, content, expected) => {
  const file = join(folderWith({ 'a.xml': content }), 'a.xml');
  expect(rules.parse(content)).toEqual(expected);
  expect(await rules.load([file])).toEqual(expected);
  expect(await collect(rules.stream(piecesOf(content), 'c'))).toEqual([expected]);
  expect(await rules.compiled(record(file, {}, String), undefined).load()).toEqual(expected);
});

test.each(
  [
    [one, '<c/>', 'validation 1:1 <c> needs <git>, <folder> or <n> | add one of them'],
    [one, '<c><gti url="a"/></c>', 'unknown-element 1:4 <c> has no element <gti> | did you mean "git"?'],
    [
      one,
      '<c><n>1</n><git url="a"/></c>',
      'duplicate-element 1:12 <git> cannot stand beside <n>, since there can be only one of them | remove one of them',
    ],
    [one, '<c><git url="a" kind="b"/></c>', 'unknown-attribute 1:17 <git> has no attribute "kind" | expected "depth"'],
    [mixed, '<c>a\n<q/>c</c>', 'unknown-element 2:1 <c> has no element <q> | expected "b"'],
    [
      typed,
      top('<s xsi:type="Ext" a="1"/>'),
      'invalid-value 2:4 "xsi:type" of <s> must be "Base" or "p:Ext", not "Ext" | give it a prefix for the namespace "urn:p"',
    ],
    [
      typed,
      top('<s xsi:type="u:Ext" a="1"/>'),
      'invalid-value 2:4 "xsi:type" of <s> must be "Base" or "p:Ext", not "u:Ext" | declare its prefix, with xmlns:u="…"',
    ],
    [open, top('<nam/>'), 'unknown-element 2:1 <c> has no element <nam> | did you mean "name"?'],
    [open, top('', '\nnme="1"'), 'unknown-attribute 2:1 <c> has no attribute "nme" | did you mean "name"?'],
    [
      ordered,
      '<c><b/><d/><a/></c>',
      'misplaced-element 1:12 <a> must come before <b> | move it up, to stand before <b>',
    ],
    [login, '<c><token/><user/></c>', 'misplaced-element 1:12 <user> cannot come after <token> | move or remove it'],
    [login, '<c><pin/></c>', 'missing-value 1:4 <c> needs <user> before <pin> | add it'],
    [login, '<c/>', 'missing-value 1:1 <c> needs <token> or <user> | add one of them'],
    [
      named,
      '<c><user name="ann" boss="anne"/></c>',
      'unknown-reference 1:21 "boss" of <user> refers to "anne", which nothing in <c> has | did you mean "ann"?',
    ],
    [
      named,
      '<c><user name="a"/>\n<user><name>a</name></user></c>',
      'duplicate-name 2:7 the text of <name> repeats "a", which must be unique in <c> | change or remove one of them',
    ],
    [
      staff({ of: 'user', by: ['name'] }),
      '<c><user><name>a</name></user>\n<user name="a"/></c>',
      'duplicate-name 2:7 "name" of <user> repeats "a", which must be unique in <c> | change or remove one of them',
    ],
    [
      staff({ of: 'user', by: ['@boss'], required: true }),
      '<c><user name="a"/></c>',
      'missing-value 1:4 <user> needs "boss", which is its key | add it',
    ],
    [
      priced,
      '<c><p unit="a" xsi:nil="true">1</p></c>',
      'invalid-value 1:4 <p> is nil, and so can have no content | remove one of the two',
    ],
    [
      priced,
      '<c><p xsi:nil="true"><unit>a</unit></p></c>',
      'invalid-value 1:4 <p> is nil, and so can have no content | remove one of the two',
    ],
    [
      flagged,
      '<c><p id="1" xsi:nil="true"><k/></p></c>',
      'invalid-value 1:4 <p> is nil, and so can have no content | remove one of the two',
    ],
  ].map(([rules, content, expected]) => [expected, rules, content]),
)('one mistake gives only %s', (expected, rules, content) => {
  expect(told(rules.safeParse(content).diagnostics)).toEqual([expected]);
});

test.each([
  ['takes the name of a field, and schemas by name', () => choice('kind', {})],
  ['one of its names as the default', () => choice('kind', { base }, { by: 'xsi:type', default: 'other' })],
  ['it has one of that name', () => rulesFor({ s: choice('url', { git }) })],
  ['it must be a plain object schema', () => rulesFor({ s: choice('kind', { git: git.optional() }) })],
  ['it must be an object or a single value', () => rulesFor({ s: choice('kind', { all: z.array(git) }) })],
  ['"a b" is no XML name', () => rulesFor({ s: choice('kind', { 'a b': git }) })],
  ['has no wrapper', () => rulesFor({ s: xml(parts, { item: '*' }) })],
  ['"#text" is for a plain string in a list', () => rulesFor({ s: choice('kind', { '#text': string, git }) })],
  ['can only replace a list with texts', () => rulesFor({ s: xml(parts, { merge: 'append' }) })],
  ['<git> is already for "source"', () => rulesFor({ source, git })],
  ['needs the tree option "namespaces"', () => rulesFor({ s: xml(z.array(anyElement()), { wildcard: ['urn:a'] }) })],
  ['it needs parentheses before "|"', () => rulesFor({ a: string }, { order: 'a, a | a' })],
  ['"b" in an "order" is no field or tag of a child element', () => rulesFor({ a: string }, { order: 'b' })],
  ['an "order" leaves out "b"', () => rulesFor({ a: string, b: z.array(string) }, { order: 'a' })],
  [
    '"unique" is for the element around a list',
    () => rulesFor({ u: xml(z.array(user), { unique: [{ of: '@name' }] }) }),
  ],
])('rules are refused as they are defined: %s', (message, define) => {
  expect(define).toThrow(message);
});

test('a ref() finds an option of a choice, by that option or by the choice', () => {
  const options = choice('kind', { user, group: z.object({ name: string }) });
  const rules = rulesFor({ all: z.array(options), owner: ref(user), any: ref(options) });
  const { all, owner, any } = rules.parse('<c owner="a" any="b"><user name="a"/><group name="b"/></c>');
  expect([all.indexOf(owner), all.indexOf(any)]).toEqual([0, 1]);
  expect(rules.safeParse('<c owner="b" any="b"><group name="b"/></c>').diagnostics[0].code).toBe('unknown-reference');
});

test('a stream gives the items of a choice with their tags', async () => {
  const items = (pattern) => collect(many.stream(piecesOf('<c><n>1</n><git url="a"/></c>'), pattern));
  expect(await items('c/n')).toEqual([{ kind: 'n', value: 1 }]);
  expect(await items('c/?')).toEqual([
    { kind: 'n', value: 1 },
    { kind: 'git', url: 'a' },
  ]);
});

test('an asynchronous option between texts is blamed at its own element', async () => {
  const rules = rulesFor({
    s: z.array(choice('kind', { '#text': string, b: string.refine(async (b) => b === 'a', 'no') })),
  });
  expect((await layered(rules, ['<c>x<b>a</b>y</c>'])).data).toEqual({ s: [text('x'), bold('a'), text('y')] });
  expect(told((await layered(rules, ['<c>x<b>a</b>\n<b>c</b></c>'])).diagnostics)).toEqual([
    'validation 2:1 the text of <b>: no | ',
  ]);
});

describe('secrets', () => {
  const options = { variables: { DB_PASSWORD: 'hunter22', A: 'open' } };
  const content = '<c>${DB_PASSWORD}<b>x</b>${A}</c>';

  test('each text is judged by its own variables', () => {
    const value = mixed.parse(content, options);
    expect(toPlain(value)).toEqual({ parts: [text('•••'), bold('x'), text('open')] });
    expect(explain(value, false).flatMap(({ value, variables }) => (variables ? [[value, ...variables]] : []))).toEqual(
      [
        ['•••', 'DB_PASSWORD'],
        ['open', 'A'],
      ],
    );
  });

  test.each([
    ['its mark', { s: z.array(choice('kind', { '#text': xml(string, { secret: true }), b: string })) }],
    ['the name of its list', { password: parts }],
  ])('a text is secret by %s', (_why, fields) => {
    const [[first]] = Object.values(toPlain(rulesFor(fields).parse('<c>hunter22<b>x</b></c>')));
    expect(first.value).toBe('•••');
  });

  test('a message does not quote a text or a wildcard attribute that is secret', () => {
    const quoting = string.refine((each) => each === 'open', { error: ({ input }) => `not ${input}` });
    const rules = rulesFor({
      s: z.array(choice('kind', { '#text': quoting, b: string })),
      more: xml(z.record(string, quoting), { wildcard: true }),
    });
    const { diagnostics } = rules.safeParse(content.replace('<c', '<c a="${DB_PASSWORD}"'), options);
    expect(diagnostics.map(({ message }) => /: not (\S+)/.exec(message)[1])).toEqual(['•••', '•••']);
    expect(toPlain(open.parse(top('', ' o:a="${DB_PASSWORD}"'), options)).more).toEqual({ '{urn:o}:a': '•••' });
  });
});

test('counts within counts take no time for each way to share out the elements', () => {
  const rules = rulesFor({ a: z.array(z.string()) }, { order: '(a{1,999}){1,999}' });
  expect(rules.parse(`<c>${'<a/>'.repeat(1200)}</c>`).a).toHaveLength(1200);
});

test('a misspelt key is not also reported where it is used', () => {
  const user = z.object({ name: z.string(), boss: z.string().optional() });
  const rules = rulesFor({ user: z.array(user) }, { unique: [{ of: 'user/@name', usedBy: [{ of: 'user/@boss' }] }] });
  const { diagnostics } = rules.safeParse('<c><user nam="a"/><user name="b" boss="a"/></c>');
  expect(diagnostics.map(({ code }) => code)).toEqual(['unknown-attribute']);
});
