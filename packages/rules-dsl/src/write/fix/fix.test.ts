import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { folderWith } from '../../../../../test/support.js';
import { rulesOf, s } from '../../../../../test/writable.js';
import { fixFile } from '../index.js';

const host = z.object({ name: s.optional(), port: z.int().optional() });
const rules = rulesOf({ port: z.int().optional(), size: z.int().max(9).optional(), host: z.array(host) });

test.each([
  ['<c prot = "80" Size="1"/>', '<c port = "80" size="1"/>'],
  ['<c prot="tcp" Size="1"/>', '<c prot="tcp" size="1"/>'],
  ['<c><sizes>10</sizes></c>', '<c><sizes>10</sizes></c>'],
  ['<c><hosts nmae="a"/></c>', '<c><host name="a"/></c>'],
  ['<c><hosts><host name="a"/></hosts></c>', '<c><hosts><host name="a"/></hosts></c>'],
  ['<c><Host port="x"/></c>', '<c><host port="x"/></c>'],
])('a name is corrected only if its value then fits: %s', async (before, after) => {
  const file = join(folderWith({ 'c.xml': before }), 'c.xml');
  const fixed = await fixFile(rules, file);
  expect([readFileSync(file, 'utf8'), fixed.length > 0]).toEqual([after, before !== after]);
});
