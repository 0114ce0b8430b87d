import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { create, defineRules, fromSchema, ref } from '../../index.js';

const pool = z.object({ name: z.string() });
class Pool {
  name = '';
}
class App {
  use = undefined;
  pool = [];
}
const kinds = {
  schema: (wrap) => fromSchema('c', z.object({ use: wrap(ref(pool)), pool: z.array(pool) })),
  class: (wrap) =>
    defineRules({ c: create(App).props({ use: wrap(ref(Pool)) }), 'c/pool': create(Pool).props().into('pool') }),
};
const file = (name) => `<c use="${name}"><pool name="a"/></c>`;

for (const [kind, rulesOf] of Object.entries(kinds)) {
  test(`a preprocess makes a reference's name, once, in a ${kind}`, () => {
    const lower = vi.fn((text) => text.toLowerCase());
    const rules = rulesOf((use) => z.preprocess(lower, use));
    const app = rules.parse(file('A'));
    expect(app.use).toBe(app.pool[0]);
    expect(lower).toHaveBeenCalledTimes(1);
    expect(rules.safeParse(file('B')).diagnostics).toMatchObject([{ code: 'unknown-reference', column: 4 }]);
  });

  test(`a preprocess may make nothing of a reference, in a ${kind}`, () => {
    const blank = (text) => text || undefined;
    expect(rulesOf((use) => z.preprocess(blank, use.optional())).parse(file('')).use).toBeUndefined();
    expect(rulesOf((use) => z.preprocess(blank, use)).safeParse(file('')).diagnostics).toHaveLength(1);
  });

  test(`a catch takes a name that nothing has, in a ${kind}`, () => {
    const fallback = { name: 'fallback' };
    const rules = rulesOf((use) => use.catch(fallback));
    expect(rules.parse(file('b')).use).toEqual(fallback);
    const app = rules.parse(file('a'));
    expect(app.use).toBe(app.pool[0]);
  });

  test(`a reference that would stay a text is refused, in a ${kind}`, () => {
    const split = (text) => text.split(',');
    for (const wrap of [
      (use) => z.string().pipe(use),
      (use) => z.preprocess(split, z.array(use)),
      (use) => z.string().transform(split).pipe(z.array(use)),
    ])
      expect(() => rulesOf(wrap)).toThrow('A ref() takes a whole value');
  });
}

test('a reference that is left out is said to be missing', () => {
  const { diagnostics } = kinds.schema((use) => use).safeParse('<c/>');
  expect(diagnostics).toMatchObject([{ message: '"use" of <c>: is missing, and must name another element' }]);
});

test('a refusal names the field', () => {
  for (const rulesOf of Object.values(kinds)) {
    expect(() => rulesOf((use) => z.string().pipe(use))).toThrow(/"use".*takes a whole value/);
    expect(() => rulesOf((use) => use.default('a'))).toThrow(/"use".*not a name/);
    expect(() => rulesOf((use) => use.prefault('a').optional())).toThrow(/"use".*not a name/);
    expect(rulesOf((use) => use.default({ name: 'z' })).parse('<c/>').use).toEqual({ name: 'z' });
    expect(rulesOf((use) => use.transform(({ name }) => name).default('z')).parse('<c/>').use).toBe('z');
  }
});

test.each([
  [z.string().toLowerCase(), 'A', 'a'],
  [z.string().transform((key) => `${key}!`), 'a', 'a!'],
  [z.int(), '01', '1'],
])('a reference may use a key as the record has it: %#', (key, written, final) => {
  const item = z.object({ size: z.int() });
  const rules = fromSchema('c', z.object({ use: ref(item), pool: z.record(key, item) }));
  for (const name of [written, final]) {
    const app = rules.parse(`<c use="${name}"><pool name="${written}" size="1"/></c>`);
    expect(app.use).toEqual({ size: 1 });
    expect(app.use).toBe(app.pool[final]);
  }
});

test('a preprocess that clones the target of a reference is reported', () => {
  const rulesOf = (copy) => fromSchema('c', z.preprocess(copy, z.object({ use: ref(pool), pool: z.array(pool) })));
  for (const clone of [structuredClone, (input) => JSON.parse(JSON.stringify(input))]) {
    const { diagnostics } = rulesOf((input) => clone(input)).safeParse(file('a'));
    expect(diagnostics).toMatchObject([{ code: 'rule-failed', column: 4 }]);
  }
  const app = rulesOf((input) => ({ use: { name: 'own' }, ...input }));
  const shallow = app.parse(file('a'));
  expect(shallow.use).toBe(shallow.pool[0]);
  expect(app.parse('<c/>').use).toEqual({ name: 'own' });
});
