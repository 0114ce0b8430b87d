import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromSchema } from '../index.js';

test('an asynchronous transform of a field says that it needs load()', () => {
  const rules = fromSchema('c', z.object({ a: z.string().transform(async (text) => text) }));
  expect(rules.safeParse('<c a="1"/>').diagnostics).toMatchObject([{ message: expect.stringContaining('load()') }]);
});

test('an attribute in the wrong namespace is not told to become an element', () => {
  const rules = fromSchema('c', z.object({ 'p:a': z.string() }), { namespaces: { p: 'urn:p' } });
  expect(rules.safeParse('<c xmlns:o="urn:o" o:a="1"/>').diagnostics).toMatchObject([{ help: 'did you mean "p:a"?' }]);
});
