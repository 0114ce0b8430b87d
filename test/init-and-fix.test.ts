import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as digester from 'ts-digester';
import { stringify } from 'ts-digester/write';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { inferModule } from '../packages/rules-dsl/src/infer/module.js';
import { COMPILERS, commandOf, folderWith, node, projectWith, SEEDED, tsconfig, writeFiles } from './support.js';

const run = (project, line) => node(project, [commandOf('digester'), ...line.split(' ')]);

test('init writes a module that compiles, holds no value, and overwrites nothing', () => {
  const project = projectWith({
    'a.xml': `<shop xmlns="urn:s" xmlns:x="urn:x" x:zip="01234" port="80">
      <property name="hunter1" value="hunter2"/><property name="b" value="c"/>
      <menu id="1"><link>hunter3</link><menu id="2"/><link>e</link></menu>
      <note>a <b/></note><class><class/></class>
    </shop>`,
    'tsconfig.json': tsconfig({ declaration: true }),
  });
  expect(run(project, 'init a.xml --out rules.ts')).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(join(project, 'rules.ts'), 'utf8')).not.toMatch(/hunter|01234/);
  expect(node(project, [COMPILERS['TypeScript 7']]).stdout).toBe('');
  expect(JSON.parse(run(project, 'dump a.xml --rules rules.js').stdout)).toMatchObject({
    'x:zip': '01234',
    port: 80,
    property: { hunter1: 'hunter2' },
    menu: { items: [{ kind: 'link', text: 'hunter3' }, { kind: 'menu', id: 2 }, { kind: 'link' }] },
    note: { children: ['a ', { name: 'b' }] },
  });
  expect([
    run(project, 'init a.xml --out rules.ts').status,
    run(project, 'init a.xml --out rules.ts --force').status,
  ]).toEqual([2, 0]);
});

test('init on a random document loads it, loses nothing, and can write it back', () => {
  const names = ['a', 'b', 'name', 'value', 'key', 'kind', 'text', 'items', 'constructor', 'x-y', 'p:a', 'é'];
  const name = fc.oneof(
    { weight: 40, arbitrary: fc.constantFrom(...names) },
    { weight: 1, arbitrary: fc.constant('__proto__') },
  );
  const text = fc.constantFrom('', '1', '01', '1.5', 'true', 'word', ' padded ', '${x}');
  const { element } = fc.letrec((tie) => ({
    element: fc.record({
      name,
      attributes: fc.uniqueArray(fc.tuple(name, text), { maxLength: 2, selector: ([each]) => each }),
      content: fc.oneof(
        { maxDepth: 4 },
        text,
        fc.array(tie('element'), { maxLength: 4 }),
        fc.array(tie('element'), { maxLength: 4 }),
      ),
    }),
  }));
  const xmlOf = ({ name, attributes, content }, more = '') =>
    `<${name}${more}${attributes.map(([key, value]) => ` ${key}="${value}"`).join('')}>${typeof content === 'string' ? content : content.map((each) => xmlOf(each)).join('')}</${name}>`;
  const textsOf = ({ attributes, content }) => [
    ...attributes.map(([, value]) => value),
    ...(typeof content === 'string' ? [content] : content.flatMap(textsOf)),
  ];
  const leavesOf = (value) =>
    typeof value === 'object'
      ? Object.entries(value).flatMap(([key, each]) => [key, ...leavesOf(each)])
      : [String(value)];
  const count = (all, wanted) => all.filter((each) => each.trim() === wanted.trim()).length;
  const folder = folderWith();
  fc.assert(
    fc.property(
      element,
      fc.constantFrom('', ' xmlns:p="urn:p"', ' xmlns="urn:d" xmlns:p="urn:p"'),
      (top, declarations) => {
        const xml = xmlOf(top, declarations);
        const module = inferModule([join(writeFiles(folder, { 'a.xml': xml }), 'a.xml')], false);
        const body = module.replace(/^import.*/gm, '').replace('export default', 'return');
        const rules = new Function('z', '{ anyElement, fromSchema }', body)(z, digester);
        const { data, diagnostics } = rules.safeParse(xml);
        expect(diagnostics).toEqual([]);
        const [written, kept] = [textsOf(top), leavesOf(data)];
        for (const each of new Set(written.filter(Boolean)))
          expect(count(kept, each), `${each} in ${xml}\n${module}`).toBeGreaterThanOrEqual(count(written, each));
        expect(rules.parse(stringify(rules, data))).toEqual(data);
      },
    ),
    { ...SEEDED, numRuns: 200, endOnFailure: true },
  );
});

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
