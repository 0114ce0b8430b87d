import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromSchema } from '../../index.js';

const load = (e, items) =>
  fromSchema('c', z.object({ e })).safeParse(
    `<c>${Object.entries(items)
      .map(([name, text]) => `\n<e name="${name}">${text}</e>`)
      .join('')}</c>`,
  );

test.each([
  z.map(z.int().catch(0), z.string()),
  z.partialRecord(z.enum(['a']).catch('a'), z.string()),
  z.map(z.union([z.int(), z.string().transform(() => 0)]), z.string()),
  z.looseRecord(
    z.literal('x').transform(() => 'y'),
    z.string(),
  ),
])('keys that come out as one are reported: %#', (schema) => {
  expect(load(schema, { x: 1, y: 2 }).diagnostics).toMatchObject([{ code: 'duplicate-name', line: 3 }]);
});

test('a loose record converts only the values whose keys fit', () => {
  const schema = z.looseRecord(z.string().regex(/^n/), z.int());
  expect(load(schema, { n: '01', a: '01', b: 'x' }).data).toEqual({ e: { n: 1, a: '01', b: 'x' } });
  expect(load(schema, { a: 'x', n: 'x' }).diagnostics).toMatchObject([{ code: 'invalid-value', line: 3 }]);
  expect(load(z.looseRecord(z.enum(['n']), z.int()), { n: 1, a: 2 }).data).toEqual({ e: { n: 1, a: '2' } });
});

test('for a preprocess a Set holds texts, so equal ones are one item', () => {
  const rules = fromSchema('c', z.object({ d: z.set(z.preprocess((text) => text, z.date())) }));
  expect(rules.parse('<c><d>2030-01-31</d><d>2030-01-31</d></c>').d).toEqual(new Set([new Date('2030-01-31')]));
});
