// Secrets go by where a value came from: every secret is hidden, and nothing else.
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { collect, piecesOf } from '../../../../test/support.js';
import { create, defineRules, formatDiagnostics, fromSchema, group, param, raw, ref, text, toPlain } from '../index.js';

const s = z.string();
const xml = (schema, meta) => schema.meta({ xml: meta });
const marked = xml(s, { secret: true });
const variables = { API_TOKEN: 'hunter2' };
const rulesOf = (shape) => fromSchema('c', z.object(shape), { variables });
const plain = (shape, source) => toPlain(rulesOf(shape).parse(source));
const frames = (rules, source) => formatDiagnostics(rules.safeParse(source).diagnostics);
const M = '•••';

function thrownBy(rules, source) {
  try {
    rules.parse(source);
  } catch (error) {
    return `${inspect(error, { depth: 20 })} ${JSON.stringify(error)}`;
  }
  throw new Error('it loaded');
}

test.each(
  `password keystorePass db_pwd apiKey apikey clientSecret accessToken authorization secretAccessKey pasword key dbpassword
   dbpass DB_PASSWD X-Api-Key passwordHash secret_id privateKey encryptionKey storepass credentails sercet tokn dbpasword
   password2 keyData signingkey passPhrase`.split(/\s+/),
)('%s is secret', (name) => {
  expect(plain({ [name]: s }, `<c ${name}="hunter2"/>`)).toEqual({ [name]: M });
});

test.each(
  `keyspace keywords keyboard primaryKey publicKey bypass passengers maxTokens keyAlias certificateKeyFile tokenUrl passwordFile
   keystoreType tokenCount monkey compass passport secretary tokenizer passThrough accessKeyId keySize sortKey hotkey
   secretName passwordMinLength taken passive auth tokenttl`.split(/\s+/),
)('%s is not', (name) => {
  expect(plain({ [name]: s }, `<c ${name}="shown"/>`)).toEqual({ [name]: 'shown' });
});

test.each([
  ['pg://u:hunter2@h/d', `pg://u:${M}@h/d`],
  ['pg://u:hun@ter2@h/d', `pg://u:${M}@h/d`],
  ['u:hunter2@tcp(h:3306)/db', `u:${M}@tcp(h:3306)/db`],
  ['jdbc:oracle:thin:scott/hunter2@h:1521', `jdbc:oracle:thin:scott/${M}@h:1521`],
  ['jdbc:x://h?password=hunter2&ssl=true', `jdbc:x://h?password=${M}&ssl=true`],
  ['https://h/a?x=1&sig=hunter2', `https://h/a?x=1&sig=${M}`],
  ['Server=h;Pwd=hun ter&2;Pooling=true', `Server=h;Pwd=${M};Pooling=true`],
  ["host=h password='hun ter2' port=5", `host=h password='${M}' port=5`],
  ['{"user":"a","password":"hunter2"}', `{"user":"a","password":"${M}"}`],
  ['https://hunter2@h/r', `https://${M}@h/r`],
  ['git+HTTP://hun+ter2:@h/r', `git+HTTP://${M}:@h/r`],
  ['https://hunter2:x-oauth-basic@h/r', `https://${M}:${M}@h/r`],
  ['https://hunter2-0123456789abcdef:a@h/r', `https://${M}:${M}@h/r`],
  ['https://me:hunter2@h/r', `https://me:${M}@h/r`],
  ['Bearer hunter2', `Bearer ${M}`],
  ...[
    'http://h:80/a@b',
    'https://h/@me',
    'https://h?to=a@b.c',
    'mailto:a@b.c',
    'git@h:o/r',
    'app:1@sha256:ab',
    'Basic settings',
    'a?keyspace=b',
    'ssh://git@h/r',
  ].map((each) => [each, each]),
])('within %s only the credential is masked', (value, shown) => {
  const written = value.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  expect(plain({ v: s }, `<c v="${written}"/>`)).toEqual({ v: shown });
  for (const source of [`<c v="${written}" x=""/>`, `<c x=""><v>${value.replaceAll('&', '&amp;')}</v></c>`])
    expect(frames(rulesOf({ v: s }), source)).not.toMatch(/hun.?ter/);
});

test("a secret's text is not looked for elsewhere", () => {
  const shape = { user: s, password: s, url: s, kind: s.default('postgres') };
  const source = '<c user="postgres" password="postgres" url="postgres://h/d"';
  expect(plain(shape, `${source}/>`)).toEqual({
    user: 'postgres',
    password: M,
    url: 'postgres://h/d',
    kind: 'postgres',
  });
  expect(frames(rulesOf(shape), `${source} postgres=""/>`)).toContain(
    `no attribute "postgres"\n ┌─ <input>:1:61\n1│ <c user="postgres" password="${M}" url="postgres://h/d"`,
  );
});

describe('pairs', () => {
  const add = z.array(z.object({ key: s, value: s }));
  test.each([
    '<add key="Theme" value="dark"/><add key="DbPassword" value="hunter2"/>',
    '<add><key>Theme</key><value>dark</value></add><add><value>hunter2</value><key>DbPassword</key></add>',
  ])('show their names, which decide for their values: %s', (inner) => {
    expect(plain({ add }, `<c>${inner}</c>`).add).toEqual([
      { key: 'Theme', value: 'dark' },
      { key: 'DbPassword', value: M },
    ]);
    expect(frames(rulesOf({}), `<c>${inner}</c>`)).toContain(inner.replace('hunter2', M).slice(0, 85));
  });
  test("a record's key is such a name", () => {
    const shape = { e: xml(z.record(s, s), { key: 'key' }) };
    expect(plain(shape, '<c><e key="a">1</e><e key="token" value="hunter2"/></c>').e).toEqual({ a: '1', token: M });
  });
  test('also in content that is kept as it is', () => {
    const source =
      '<c><p><name>db.password</name><value>hunter2</value></p><q name="token">hunter2</q><r key="a" value="shown"/></c>';
    const dump = JSON.stringify(toPlain(defineRules({ c: raw() }).parse(source)));
    expect([dump.includes('hunter2'), dump.includes('shown'), dump.includes('db.password')]).toEqual([
      false,
      true,
      true,
    ]);
  });
});

describe('marks', () => {
  test.each([
    [marked, '<c v="hunter2"/>', M],
    [z.preprocess((x) => x, marked), '<c><v>hunter2</v></c>', M],
    [z.union([marked, z.int()]), '<c v="hunter2"/>', M],
    [marked.default('hunter2'), '<c/>', M],
    [z.array(marked), '<c><v>hunter2</v></c>', [M]],
    [xml(z.array(s), { secret: true, item: 'i' }), '<c><v><i>hunter2</i></v></c>', [M]],
    [z.record(s, marked), '<c><v name="a" value="hunter2"/></c>', { a: M }],
    [z.record(marked, s), '<c><v name="hunter2" value="a"/></c>', { [M]: 'a' }],
    [
      xml(z.object({ a: s, b: xml(s, { secret: false }) }), { secret: true }),
      '<c><v a="hunter2" b="x"/></c>',
      { a: M, b: 'x' },
    ],
  ])('hide a value (%#)', (v, source, expected) => {
    expect(plain({ v }, source).v).toEqual(expected);
    expect(frames(rulesOf({ v }), source.replace('<c', '<c x=""'))).not.toContain('hunter2');
  });
  test('or show it', () => {
    const open = (schema) => xml(schema, { secret: false });
    const shape = { token: open(s), tokens: open(z.array(s)), keys: open(z.object({ up: s })) };
    const source = '<c token="${API_TOKEN}"><tokens>IDENT</tokens><keys up="k"/></c>';
    expect(plain(shape, source)).toEqual({ token: 'hunter2', tokens: ['IDENT'], keys: { up: 'k' } });
    expect(frames(rulesOf(shape), source.replace('<c', '<c x=""'))).toContain(source.slice(2));
  });
  test('count for their own field alone', () => {
    const shape = { a: z.object({ code: marked }), b: z.object({ code: s }) };
    const source = '<c><a code="hunter2"/><b code="shown"/></c>';
    expect(plain(shape, source)).toEqual({ a: { code: M }, b: { code: 'shown' } });
    expect(frames(rulesOf(shape), source.replace('<c', '<c x=""'))).toContain(`<a code="${M}"/><b code="shown"/>`);
  });
  test('are given for classes too', () => {
    class Card {
      pin = '';
      token = '';
      hints = [];
      inner = undefined;
    }
    const card = create(Card).props({}, { secret: { pin: true, token: false } });
    const rules = defineRules({
      c: card,
      'c/hint': text().secret().into('hints'),
      'c/i': create(Card).props().secret().into('inner'),
    });
    expect(toPlain(rules.parse('<c pin="1" token="t"><hint>h</hint><i pin="2"/></c>'))).toEqual({
      pin: M,
      token: 't',
      hints: [M],
      inner: { pin: M, token: '', hints: [] },
    });
  });
});

describe('what is derived from a secret', () => {
  const db = z.object({ host: s, password: s, size: z.int().default(4) });
  const source = '<c><v host="h" password="hunter2"/></c>';
  test.each([
    [s.transform((v) => v.split('t')), '<c v="${API_TOKEN}"/>', [M, M]],
    [s.transform((v) => ({ n: v.length })), '<c><v>${API_TOKEN}</v></c>', { n: M }],
    [s.transform((v) => v.split(/[:@]/)), '<c v="user:hunter2@host"/>', ['user', M, 'host']],
    [z.array(s).transform((all) => all.join()), '<c><v>${API_TOKEN}</v><v>b</v></c>', M],
    [z.array(s.toUpperCase()), '<c><v>a</v><v>${API_TOKEN}</v></c>', ['A', M]],
    [z.record(s, s), '<c><v name="${API_TOKEN}">x</v><v name="b">y</v></c>', { [M]: 'x', b: 'y' }],
    [db.transform((o) => ({ ...o, auth: btoa(o.password) })), source, { host: 'h', password: M, size: 4, auth: M }],
    [db.transform((o) => ({ host: o.password, at: o.host })), source, { host: M, at: 'h' }],
    [db.transform((o) => Object.assign(o, { host: `${o.password}!` })), source, { host: M, password: M, size: 4 }],
    [db.transform((o) => `${o.password}/${o.host}`), source, M],
    [db.transform((o) => ({ [o.password]: o.size })), source, { [M]: 4 }],
    [z.array(db).transform((all) => all.map((o) => ({ a: o.password, n: o.size }))), source, [{ a: M, n: 4 }]],
    [z.preprocess((o) => ({ ...o, host: `${o.password}!` }), db), source, { host: M, password: M, size: 4 }],
    [z.object({ host: s }).transform((o) => ({ url: `x://${o.host}` })), '<c><v host="h"/></c>', { url: 'x://h' }],
  ])('is secret (%#)', (v, written, expected) => {
    expect(plain({ v }, written).v).toEqual(expected);
  });
  test('also where a constructor, a setter or a method makes it', () => {
    class Db {
      all = [];
      kind = 'pg';
      header = '';
      constructor(token) {
        this.first = `t ${token}`;
      }
      setPassword(password) {
        this.header = btoa(`u:${password}`);
      }
      add(...args) {
        this.all.push(args.join());
      }
    }
    const rules = defineRules({
      c: create(Db, param.attribute('token')).props(),
      'c/h': group().call('add', param.attribute('name'), param.attribute('value')),
      'c/d': fromSchema(db.transform((o) => o.password.toUpperCase())).setNext('add'),
    });
    const written =
      '<c token="hunter2" password="hunter3"><h name="Authorization" value="hunter4"/><h name="a" value="b"/><d host="h" password="hunter5"/></c>';
    expect(toPlain(rules.parse(written))).toEqual({ all: [M, 'a,b', M], kind: 'pg', header: M, first: M });
  });
  test('and what an entity with a secret name gives', () => {
    expect(plain({ v: s }, '<!DOCTYPE c [<!ENTITY password "hunter2">]><c v="a &password;"/>')).toEqual({ v: M });
  });
});

describe('text that we did not write', () => {
  const fail = (value) => {
    throw Object.assign(new Error(`no ${btoa(JSON.stringify(value))}`), { value });
  };
  test.each([
    [{ v: s.transform((v) => new URL(v)) }, '<c v="pg://u:hunter2@h:port/x"/>'],
    [{ v: s.transform((v) => JSON.parse(v)) }, '<c v="{a:${API_TOKEN} and much more than is quoted}"/>'],
    [{ v: z.object({ password: s }).transform(fail) }, '<c><v password="hunter2"/></c>'],
    [{ password: s.refine(() => false, { error: ({ input }) => btoa(input) }) }, '<c password="hunter2"/>'],
    [
      { v: z.object({ password: s }).superRefine((o, ctx) => ctx.addIssue(`no ${o.password.slice(1)}`)) },
      '<c><v password="hunter2"/></c>',
    ],
  ])('is withheld where it may quote a secret, and says so (%#)', (shape, source) => {
    const shown = thrownBy(rulesOf(shape), source);
    expect(shown).not.toMatch(/unter2|aHVudG|eyJ/);
    expect(shown).toContain('withheld');
  });
  test('but not where it is fixed, or has no secret to quote', () => {
    const weak = { password: s.min(9).refine(() => false, 'hunter is too weak') };
    expect(frames(rulesOf(weak), '<c password="hunter2"/>')).toMatch(/Too small[\s\S]*hunter is too weak/);
    expect(thrownBy(rulesOf({ v: s.transform(fail) }), '<c v="x"/>')).toMatch(/no Ingi[\s\S]*\[cause\]/);
  });
  test('stays as the cause of its diagnostic', () => {
    const [diagnostic] = rulesOf({ password: s.transform(fail) }).safeParse('<c password="hunter2"/>').diagnostics;
    expect([diagnostic.cause.value, Object.keys(diagnostic).includes('cause')]).toEqual(['hunter2', false]);
  });
});

test('a secret that is a name is not listed as one', () => {
  const pool = z.object({ name: s });
  const rules = rulesOf({ use: ref(pool), pool: z.array(pool) });
  expect(thrownBy(rules, '<c use="hunter"><pool name="${API_TOKEN}"/><pool name="${API_TOKEN}"/></c>')).not.toContain(
    'hunter2',
  );
});

test('frames are safe where no rule has run, and hide no more there', () => {
  const rules = rulesOf({ pin: marked.optional() });
  const inner =
    '<a pin="hunter2" n="1"><credentials u="hunter2"><b>hunter2</b></credentials><!-- token: hunter2 --></a>';
  expect(frames(rules, `<c>${inner}</c>`)).toContain(inner.replaceAll('hunter2', M).slice(0, 80));
  expect(frames(rules, `<c x=1>${inner}</c>`)).not.toContain('hunter2');
});

test("a stream's frames mask what is marked later in the line", async () => {
  const childTexts = [];
  const rules = rulesOf({ i: z.array(z.object({ pincode: marked.optional() })) });
  await collect(
    rules.stream(piecesOf('<c><i x=""/><i pincod="hunter2"/></c>', [99]), 'c/i', {
      onDiagnostic: (each) => childTexts.push(each),
    }),
  );
  expect([childTexts.length, formatDiagnostics(childTexts).includes('hunter2')]).toEqual([2, false]);
});
