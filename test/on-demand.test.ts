// The features that the installed package loads at first use, under each tool that has to find them.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { expect, inject, test } from 'vitest';
import { commandOf, folderWith, node, projectWith } from './support.js';

const FILES = {
  'a.xml': '<c port="1"/>',
  'b.xml': '<c port="2"/>',
  'outer.xml': '<c xmlns:xi="http://www.w3.org/2001/XInclude"><xi:include href="inner.xml"/></c>',
  'inner.xml': '<port>3</port>',
};

/** By feature, an expression that uses it, and its value. */
const USES = {
  layers: ["rules.loadSync(['a.xml', 'b.xml']).port", 2],
  includes: ["rules.loadSync('outer.xml', { includes: '.' }).port", 3],
  dtd: [`rules.parse('<!DOCTYPE c [<!ENTITY p "4">]><c port="&p;"/>').port`, 4],
  stream: ["(await rules.stream('a.xml', 'c').next()).value.port", 1],
  watch: ["await rules.watch('b.xml', { onChange() {}, onError() {} }).then((w) => (w.close(), w.current.port))", 2],
  references: [
    `fromSchema('c', z.object({ n: named, to: ref(named) })).parse('<c to="a"><n name="a"/></c>').to.name`,
    'a',
  ],
  order: ['codeOf({ order: true }, \'<c><m>1</m><n name="a"/></c>\')', 'misplaced-element'],
  unique: [`codeOf({ unique: [{ of: 'n/@name' }] }, '<c m="1"><n name="a"/><n name="a"/></c>')`, 'duplicate-name'],
};

const IMPORTS = "import { fromSchema, ref } from 'ts-digester'; import * as z from 'zod';";
const REQUIRES = "const { fromSchema, ref } = require('ts-digester'); const z = require('zod');";
const RULES = `const rules = fromSchema('c', z.object({ port: z.int() }));
  const named = z.object({ name: z.string() });
  const codeOf = (xml, text) =>
    fromSchema('c', z.object({ n: z.array(named), m: z.int() }).meta({ xml })).safeParse(text).diagnostics[0].code;`;
const ALL = `${RULES} const all = async () => [${Object.values(USES).map(([use]) => use)}];`;
const PRINT = 'all().then((values) => console.log(JSON.stringify(values)));';
const VALUES = JSON.stringify(Object.values(USES).map(([, value]) => value));

const featureOf = (file) => /^(\w+)-\w{8}\.cjs$/.exec(basename(file))?.[1] ?? [];

/** The features that Node has loaded once a program has run. */
function loadedBy(project, source) {
  const cache = "Object.keys((await import('node:module')).createRequire(import.meta.url).cache)";
  const { stdout, stderr } = node(project, ['--input-type=module', '-e', `${source}; console.log(${cache}.join())`]);
  expect(stderr).toBe('');
  return stdout.trim().split(',').flatMap(featureOf);
}

test('plain loads bring none', () => {
  const loads = `rules.loadSync('a.xml'); await rules.load('b.xml'); rules.safeParse('<c prot="1"/>')`;
  expect(loadedBy(projectWith(FILES), `${IMPORTS} ${RULES} ${loads}`)).toEqual([]);
});

test('each is tried here', () => {
  const project = projectWith({ ...FILES, 'rules.mjs': `${IMPORTS} ${RULES} export default rules;` });
  node(project, [commandOf('digester'), 'compile', 'a.xml', '--rules', 'rules.mjs', '--out', 'a.mjs']);
  const built = readdirSync(join(inject('user'), 'node_modules/ts-digester/dist/chunks')).flatMap(featureOf);
  expect(loadedBy(project, `${IMPORTS} ${ALL} await all(); await import('./a.mjs')`).sort()).toEqual(built.sort());
});

test.each([
  ['import', IMPORTS, ['--input-type=module']],
  ['require', REQUIRES, ['--input-type=commonjs']],
  ['import, where no ES module can be required', IMPORTS, ['--input-type=module', '--no-experimental-require-module']],
  ['require, where no ES module can be', REQUIRES, ['--input-type=commonjs', '--no-experimental-require-module']],
  ['another import under way', `${IMPORTS} import('ts-digester/write'); await 0;`, ['--input-type=module']],
])('they work with %s', (_, start, flags) => {
  const { stdout, stderr } = node(projectWith(FILES), [...flags, '-e', `${start} ${ALL} ${PRINT}`]);
  expect({ stdout, stderr }).toEqual({ stdout: `${VALUES}\n`, stderr: '' });
});

test('no string goes on in another line, where a bundler that indents the code would change it', () => {
  const dist = join(inject('user'), 'node_modules/ts-digester/dist');
  const files = readdirSync(dist, { recursive: true }).filter((file) => /\.c?js$/.test(file));
  expect(files.filter((file) => /(?<!\\)(?:\\\\)*\\\n/.test(readFileSync(join(dist, file), 'utf8')))).toEqual([]);
});

test.each([
  ['cjs', REQUIRES, []],
  ['mjs', IMPORTS, ['--experimental-vm-modules']],
])('Jest finds them from a .%s file', (extension, start, flags) => {
  const project = projectWith({
    ...FILES,
    'package.json': JSON.stringify({ jest: { testMatch: ['**/a.test.*'] } }),
    [`a.test.${extension}`]: `${start} ${ALL} test('all', async () => expect(await all()).toEqual(${VALUES}));`,
  });
  const jest = join(import.meta.dirname, 'node_modules/jest/bin/jest.js');
  expect(node(project, [...flags, jest]).stderr).toMatch(/Tests: +1 passed/);
});

test.each([
  ['esm', 'mjs', undefined],
  ['cjs', 'cjs', undefined],
  ['esm', 'mjs', ['bun', 'module-sync']],
  ['esm', 'mjs', ['production']],
])('a service that is bundled as %s (.%s, %j) runs without node_modules', async (format, extension, conditions) => {
  const project = projectWith({ 'main.js': `${IMPORTS} ${ALL} ${PRINT}` });
  const away = folderWith(FILES);
  const outfile = join(away, `service.${extension}`);
  const options = { absWorkingDir: project, entryPoints: ['main.js'], bundle: true, platform: 'node' };
  const { warnings } = await build({ ...options, format, outfile, conditions });
  expect(warnings).toEqual([]);
  expect(readFileSync(outfile, 'utf8')).not.toContain('createRequire');
  expect(node(away, [outfile])).toMatchObject({ stdout: `${VALUES}\n`, stderr: '' });
});
