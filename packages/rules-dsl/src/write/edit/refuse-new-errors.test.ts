import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { folderWith } from '../../../../../test/support.js';
import { fromSchema } from '../../index.js';
import { editFile } from '../index.js';

const loose = fromSchema('c', z.object({ a: z.string(), b: z.string() }));
const strict = fromSchema('c', z.object({ a: z.int(), b: z.int() }));
const judge = (bytes) => strict.safeParse(bytes).diagnostics;

test.each([
  [{ a: '100' }, '<c a="100" b="x"/>'],
  [{ b: '2' }, '<c a="1" b="2"/>'],
  [{ a: 'x' }, undefined],
  [{ b: 'y' }, undefined],
])('a judge refuses only the errors that %j brings in', async (change, after) => {
  const before = '<c a="1" b="x"/>';
  const file = join(folderWith({ 'c.xml': before }), 'c.xml');
  const edited = editFile(loose, file, (c) => Object.assign(c, change), { judge });
  await (after ? edited : expect(edited).rejects.toThrow(/whole number/));
  expect(readFileSync(file, 'utf8')).toBe(after ?? before);
});
