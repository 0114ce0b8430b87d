// Masking has to end, and to stay right, where references form cycles and long chains.
import { expect, test } from 'vitest';
import { z } from 'zod';
import { create, defineRules, fromSchema, ref, toPlain } from '../index.js';

const s = z.string();
const rulesOf = (pool, more = {}) => fromSchema('c', z.object({ ...more, pool: z.array(pool) }));
const plain = (pool, xml) => toPlain(rulesOf(pool).parse(`<c>${xml}</c>`)).pool;

test('references in a cycle become names', () => {
  const pool = z.object({ name: s, password: s.optional(), next: ref(() => pool) });
  expect(
    plain(pool, '<pool name="a" next="a"/><pool name="b" next="c" password="x1"/><pool name="c" next="b"/>'),
  ).toEqual([
    { name: 'a', next: 'a' },
    { name: 'b', password: '•••', next: 'c' },
    { name: 'c', next: 'b' },
  ]);
});

test('so do those of a long chain', () => {
  const pool = z.object({ name: s, next: ref(() => pool).optional() });
  const items = Array.from({ length: 3000 }, (_, i) => ({ name: `p${i}`, ...(i > 0 && { next: `p${i - 1}` }) }));
  const xml = items.map(({ name, next }) => `<pool name="${name}"${next ? ` next="${next}"` : ''}/>`).join('');
  expect(plain(pool, xml)).toEqual(items);
});

test('a name that is a secret of its target is masked in a cycle too', () => {
  const pool = z.object({ token: s, next: ref(() => pool, { by: 'token' }) });
  expect(plain(pool, '<pool token="hunter2" next="hunter2"/>')).toEqual([{ token: '•••', next: '•••' }]);
});

test('what a transform makes of a secret in a cycle is masked', () => {
  const login = ref(() => pool).transform(({ password }) => `me:${password}`);
  const pool = z.object({ name: s, password: s, login });
  const xml = '<pool name="a" password="hunter2" login="b"/><pool name="b" password="hunter3" login="a"/>';
  expect(plain(pool, xml)).toEqual(['a', 'b'].map((name) => ({ name, password: '•••', login: '•••' })));
});

test('an unknown name is reported beside a cycle of transformed objects', () => {
  const pool = z
    .object({ name: s, size: z.int().default(1), next: ref(() => pool).optional() })
    .transform((each) => ({ ...each, kind: 1 }));
  const { diagnostics } = rulesOf(pool, { use: ref(pool) }).safeParse('<c use="b"><pool name="a" next="a"/></c>');
  expect(diagnostics).toMatchObject([{ code: 'unknown-reference', column: 4 }]);
});

test('what a transform makes of a secret two references away is masked', () => {
  const user = z.object({ name: s, password: s });
  const pool = z.object({ name: s, user: ref(user) });
  const login = ref(pool).transform((each) => `me:${each.user.password}`);
  const xml = '<c login="a"><user name="u" password="hunter2"/><pool name="a" user="u"/></c>';
  expect(toPlain(rulesOf(pool, { user, login }).parse(xml)).login).toBe('•••');
});

test('what a transform of the whole object makes of the secret of a target is masked', () => {
  const user = z.object({ name: s, password: s });
  const pool = z
    .object({ driver: s, user: ref(user) })
    .transform((each) => ({ driver: each.driver, login: `me:${each.user.password}`, who: `me:${each.user.name}` }));
  const xml = '<c><user name="u" password="postgres"/><pool driver="postgres" user="u"/></c>';
  expect(toPlain(rulesOf(pool, { user }).parse(xml)).pool).toEqual([{ driver: 'postgres', login: '•••', who: 'me:u' }]);
});

test('what a transform makes of the secret of an instance is masked', () => {
  class User {
    name = '';
    password = '';
  }
  class Top {
    login = '';
    users = [];
  }
  const login = ref(User).transform(({ password }) => `me:${password}`);
  const rules = defineRules({ c: create(Top).props({ login }), 'c/user': create(User).props().into('users') });
  expect(toPlain(rules.parse('<c login="u"><user name="u" password="hunter2"/></c>')).login).toBe('•••');
});

test('a long chain of transformed objects is masked without going through it for each', () => {
  const pool = z
    .object({ name: s, password: s, next: ref(() => pool).optional() })
    .transform(({ name, next, password }) => ({ name, password, other: `+${next?.password}` }));
  const item = (_, i) => `<pool name="p${i}" password="hunter${i}"${i > 0 ? ` next="p${i - 1}"` : ''}/>`;
  expect(JSON.stringify(plain(pool, Array.from({ length: 3000 }, item).join('')))).not.toContain('hunter');
});
