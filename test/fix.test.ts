import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as digester from 'ts-digester';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { commandOf, node, projectWith } from './support.js';

const run = (project, line) => node(project, [commandOf('digester'), ...line.split(' ')]);

test('check --fix mends what cannot change a meaning, and reports the rest', () => {
  const project = projectWith({
    'rules.js': `import { fromSchema } from 'ts-digester'; import { z } from 'zod'; const s = z.string().optional();
      export default fromSchema('c', z.object({ url: s, port: s, sort: s, name: s, include: s, tag: z.array(z.string()), pool: z.object({ size: z.int() }) }));`,
    'c.xml':
      '<C URL="http://h/?a=1&b=2&amp;c&d=4" tort="1" nmae="a" exclude="x">\r\n<name>b</name><tag>a</tag><Tag>b</Tag><pol szie="1"><!-- x --></pol ></C>',
  });
  const { status, stdout } = run(project, 'check c.xml --fix --rules rules.js');
  expect(readFileSync(join(project, 'c.xml'), 'utf8')).toBe(
    '<c url="http://h/?a=1&amp;b=2&amp;c&amp;d=4" tort="1" nmae="a" exclude="x">\r\n<name>b</name><tag>a</tag><tag>b</tag><pool size="1"><!-- x --></pool ></c>',
  );
  expect([status, stdout.match(/^fixed/gm).length, stdout.match(/^error/gm).length]).toEqual([1, 6, 3]);
});

test('a diagnostic says where its name ends', () => {
  const { diagnostics } = digester.fromSchema('c', z.object({})).safeParse('<c port="1">\n<db/></c>');
  expect(diagnostics.map(({ column, endLine, endColumn }) => [column, endLine, endColumn])).toEqual([
    [4, 1, 8],
    [1, 2, 4],
  ]);
});
