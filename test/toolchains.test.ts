// The installed package with the tools that projects have.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { build } from 'esbuild';
import { describe, expect, inject, test } from 'vitest';
import { COMPILERS, commandOf, node, projectWith, tsconfig } from './support.js';

const COMMONJS = { 'package.json': '{}' };
const RULES = `import { fromSchema } from 'ts-digester'; import * as z from 'zod';
  export default fromSchema('c', z.object({ port: z.int(), pin: z.string().meta({ xml: { secret: true } }).optional() }));`;
const FILE = { 'c.xml': '<c port="7" pin="hunter2"/>' };
const digester = (project, line) => node(project, [commandOf('digester'), ...line.split(' ')]);
const installed = (name) => join(inject('user'), 'node_modules', name);

/** A project with a copy of the package of its own. */
function withOwnCopy(files) {
  const project = projectWith(files);
  cpSync(installed('ts-digester'), join(project, 'node_modules/ts-digester'), { recursive: true });
  return project;
}

test('the types are right under every resolution', async () => {
  const tarball = readdirSync(inject('user')).find((name) => name.endsWith('.tgz'));
  const { problems } = await checkPackage(
    createPackageFromTarballData(new Uint8Array(readFileSync(join(inject('user'), tarball)))),
  );
  expect(problems).toEqual([]);
});

test('Jest needs no configuration', () => {
  const source = `const { fromSchema, DigesterError } = require('ts-digester'); const { edit } = require('ts-digester/write'); const z = require('zod');
    const rules = fromSchema('c', z.object({ port: z.int() }));
    test('loads', async () => expect(await rules.load('a.xml')).toEqual({ port: 7 }));
    test('edits', () => expect(edit(rules, '<c port="1"/>', (c) => c.port++)).toBe('<c port="2"/>'));
    test('is one copy', () => expect(require('ts-digester/core').DigesterError).toBe(DigesterError));`;
  const project = projectWith({ ...COMMONJS, 'a.test.js': source, 'a.xml': '<c port="7"/>' });
  expect(node(project, [join(import.meta.dirname, 'node_modules/jest/bin/jest.js')]).stderr).toMatch(
    /Tests: +3 passed/,
  );
});

describe('a bundle', () => {
  const SERVICE = `import { fromSchema } from 'ts-digester'; import * as z from 'zod';
    const rules = fromSchema('c', z.object({ port: z.int(), host: z.string() }));`;
  const bundle = (project, options) =>
    build({ absWorkingDir: project, entryPoints: ['main.js'], bundle: true, metafile: true, ...options });

  test.each([
    ['console.log(rules.parse(\'<c port="1" host="a"/>\').port);', '1', false],
    [
      `import { ref } from 'ts-digester'; const pool = z.object({ name: z.string() });
        const lazily = z.object({ pool, job: z.lazy(() => z.object({ on: ref(pool) })) });
        console.log(fromSchema('c', lazily).parse('<c><pool name="a"/><job on="a"/></c>').job.on.name);`,
      'a',
      true,
    ],
    [
      `import { edit } from 'ts-digester/write'; console.log(edit(rules, '<c port="1" host="a"/>', (c) => c.port++));`,
      '<c port="2" host="a"/>',
      false,
    ],
  ])('for browsers binds references only with ref(): %#', async (source, printed, hasBinder) => {
    const project = projectWith({ 'main.js': `${SERVICE} ${source}` });
    await bundle(project, { platform: 'browser', outfile: 'bundle.js' });
    expect(readFileSync(join(project, 'bundle.js'), 'utf8').includes('but nothing has that name')).toBe(hasBinder);
    expect(node(project, ['bundle.js']).stdout).toBe(`${printed}\n`);
  });

  test('for browsers has no sax', async () => {
    const project = projectWith({ 'main.js': `${SERVICE} console.log(rules.parse('<c port="1" host="a"/>'));` });
    const { metafile } = await bundle(project, { platform: 'browser', outfile: 'bundle.js' });
    const inputs = Object.keys(metafile.outputs['bundle.js'].inputs);
    expect(inputs.filter((path) => /\bsax\b/.test(path))).toEqual([]);
    expect(node(project, ['bundle.js']).stdout).toBe("{ port: 1, host: 'a' }\n");
  });
});

test.each(['commonjs', 'node16'])('it compiles with module %s', (module) => {
  const project = projectWith({
    ...COMMONJS,
    'rules.ts': `${RULES} export { edit } from 'ts-digester/write';`,
    'tsconfig.json': tsconfig({ module, noEmit: true }),
  });
  expect(node(project, [COMPILERS['TypeScript 5.9']]).stdout).toBe('');
});

test('it works with the lowest zod that it names', () => {
  const lowest = realpathSync(join(import.meta.dirname, 'node_modules/zod-lowest'));
  const version = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  expect(version('.').peerDependencies.zod).toBe(`^${version(lowest).version}`);
  const project = withOwnCopy({
    'a.mjs': `import { create, defineRules, duration, fromSchema } from 'ts-digester'; import { stringify } from 'ts-digester/write'; import * as z from 'zod';
      const rules = fromSchema('c', z.object({ wait: duration(), b: z.array(z.object({ n: z.int().min(1) })) }));
      const xml = (n) => '<c wait="1m">' + '<b n="1"/>'.repeat(20000) + '<b n="' + n + '"/></c>';
      class C { n = 0; }
      const { diagnostics } = defineRules({ c: create(C).props({ n: z.int().max(1) }) }).safeParse('<c n="2"/>');
      console.log(z.core.version.minor, rules.parse(xml(2)).b.at(-1).n, rules.safeParse(xml(0)).diagnostics[0].code, diagnostics[0].code, stringify(rules, { wait: 1000, b: [] }));`,
  });
  symlinkSync(lowest, join(project, 'node_modules/zod'));
  const required = `const { fromSchema, ref } = require('ts-digester'); const z = require('zod');
    const pool = z.object({ name: z.string().meta({ xml: { name: 'id' } }) });
    console.log(fromSchema('c', z.object({ use: ref(pool), pool: pool.refine(() => true) })).parse('<c use="a"><pool id="a"/></c>').use.name);`;
  expect(node(project, ['--eval', required, '--input-type=commonjs']).stdout).toBe('a\n');
  expect(node(project, ['a.mjs'])).toMatchObject({
    stdout: '1 2 validation validation <c wait="1s"/>\n\n',
    stderr: '',
  });
});

describe('the command', () => {
  test.each([
    ['rules.ts', RULES],
    ['rules.mts', RULES],
    ['rules.cts', RULES],
    [
      'rules.js',
      "exports.__esModule = true; exports.default = require('ts-digester').fromSchema('c', require('zod').looseObject({}));",
    ],
    ['rules.cjs', "module.exports = require('ts-digester').fromSchema('c', require('zod').looseObject({}));"],
  ])('loads %s in a CommonJS package', (name, source) => {
    const project = projectWith({ ...COMMONJS, ...FILE, [name]: source });
    expect(digester(project, `set c.xml port=8 --rules ${name}`)).toMatchObject({ status: 0, stderr: '' });
    expect(String(JSON.parse(digester(project, `dump c.xml --rules ${name}`).stdout).port)).toBe('8');
  });

  test('follows tsconfig paths, and runs decorators', () => {
    const project = projectWith({
      'c.xml': '<c><db max-size="2"/></c>',
      'tsconfig.json': tsconfig({ experimentalDecorators: true, paths: { '@app/*': ['./src/*'] } }),
      'src/model.ts': `import 'reflect-metadata'; import { Expose, Type } from 'class-transformer';
        class Db { @Expose({ name: 'max-size' }) size = 1; } export class Config { @Type(() => Db) db!: Db; }`,
      'rules.ts': `import { defineRules } from 'ts-digester'; import { decorated } from 'ts-digester/decorators'; import { Config } from '@app/model.js';
        export const rules = defineRules({ c: decorated(Config) });`,
    });
    const { stdout, stderr } = digester(project, 'dump c.xml --rules rules.ts');
    expect([stderr, JSON.parse(stdout || '0')]).toEqual(['', { db: { 'max-size': 2 } }]);
  });

  test('follows a tsconfig.json to the project that has the rules, and takes TSX and a second name', () => {
    const project = projectWith({
      'c.xml': '<c max-size="2"/>',
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./none" }, { "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': tsconfig({ experimentalDecorators: true, jsx: 'react', paths: { '@/*': ['./src/*'] } }),
      'src/model.tsx': `import { Expose } from 'class-transformer';
        export class Config { @Expose({ name: 'max-size' }) size = 1; view() { return <b/>; } }`,
      'src/rules.ts': `import { defineRules } from 'ts-digester'; import { decorated } from 'ts-digester/decorators'; import { Config } from '@/model';
        export const rules = defineRules({ c: decorated(Config) }); export const same = rules;`,
    });
    const { stdout, stderr } = digester(project, 'dump c.xml --rules src/rules.ts');
    expect([stderr, JSON.parse(stdout || '0')]).toEqual(['', { 'max-size': 2 }]);
  });

  test('compiles no module that would import itself as its rules', () => {
    const project = projectWith({ ...FILE, 'rules.ts': RULES });
    expect(digester(project, 'compile c.xml --rules rules.ts --out rules.js')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('what the rules compile to'),
    });
  });

  test('takes the rules of another copy, with their frames and secrets', () => {
    const project = withOwnCopy({ ...FILE, 'bad.xml': '<c prot="1" pin="hunter2"/>', 'rules.mjs': RULES });
    expect(JSON.parse(digester(project, 'dump c.xml --rules rules.mjs').stdout)).toEqual({ port: 7, pin: '•••' });
    expect(digester(project, 'check bad.xml --rules rules.mjs').stdout).toContain('<c prot="1" pin="•••"/>');
  });

  test('finds the rules and the files in package.json, and says its version', () => {
    const project = projectWith({
      'package.json': '{ "digester": { "rules": "rules.ts", "files": ["conf/bad.xml"] } }',
      'rules.ts': RULES,
      'conf/bad.xml': '<c/>',
    });
    expect(digester(join(project, 'conf'), 'check')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(' bad.xml:1:1'),
    });
    expect(digester(project, '--version').stdout).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
  });

  test.each([
    ['{}', 'js'],
    ['{}', 'mjs'],
    ['{ "type": "module" }', 'js'],
    ['{ "type": "module" }', 'cjs'],
  ])('compiles a typed module for the package %s as .%s', (manifest, extension) => {
    const main = `main.${extension.replace('js', 'ts')}`;
    const project = projectWith({
      ...FILE,
      'package.json': manifest,
      'rules.ts': RULES,
      [main]: `import { loadSync } from './out/c.${extension}'; const port: number = loadSync().port; console.log(port);`,
      'tsconfig.json': tsconfig({ skipLibCheck: true }),
    });
    expect(digester(project, `compile c.xml --rules rules.ts --out out/c.${extension}`)).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(node(project, [COMPILERS['TypeScript 7']]).stdout).toBe('');
    expect(node(project, [`main.${extension}`]).stdout).toBe('7\n');
  });
});

test.each(Object.entries(COMPILERS))(
  'with Checks, %s demands a schema for a union of literals or an enum',
  (_, tsc) => {
    const source = `import { create } from 'ts-digester'; import * as z from 'zod';
    enum Mode { fast, slow }
    class Log { level: 'info' | 'debug' = 'info'; readonly kind = 'log'; name = ''; size = 0; on = true; }
    class Run { mode: Mode = Mode.fast; }
    export const right = create(Log).props({ level: z.enum(['info', 'debug']) });
    export const log = create(Log).props();
    export const run = create(Run).nested();`;
    const errors = (more) =>
      node(projectWith({ 'a.ts': source + more, 'tsconfig.json': tsconfig({ declaration: true }) }), [
        tsc,
        '--pretty',
        'false',
      ])
        .stdout.split(/\n(?=\S)/)
        .filter(Boolean);
    expect(errors('')).toEqual([]);
    expect(errors("declare module 'ts-digester' { interface Checks { literals: true } }")).toEqual([
      expect.stringMatching(/^a.ts\(6,.*'level'/),
      expect.stringMatching(/^a.ts\(7,.*'mode'/),
    ]);
  },
);

const chromium = ['chromium', 'chromium-browser', 'google-chrome'].find(
  (name) => spawnSync(name, ['--version']).status === 0,
);

test.skipIf(!chromium)('a bundle parses and edits in Chromium', async () => {
  const project = projectWith({
    'index.html': '<meta charset="utf-8"><body><script src="bundle.js"></script></body>',
    'main.js': `import { fromSchema } from 'ts-digester'; import { edit } from 'ts-digester/write'; import * as z from 'zod';
      const rules = fromSchema('c', z.object({ port: z.int() }));
      const bytes = edit(rules, new TextEncoder().encode('<c port="1"><!-- é --></c>'), (c) => c.port++);
      document.title = [rules.parse(bytes).port, rules.safeParse('<c prot="1"/>').diagnostics[0].code].join();`,
  });
  const { warnings } = await build({
    absWorkingDir: project,
    entryPoints: ['main.js'],
    outfile: 'bundle.js',
    bundle: true,
    minify: true,
    platform: 'browser',
  });
  expect(warnings).toEqual([]);
  const flags = [
    '--headless',
    '--no-sandbox',
    '--disable-background-networking',
    '--host-resolver-rules=MAP * ~NOTFOUND',
    `--user-data-dir=${join(project, 'profile')}`,
  ];
  const page = execFileSync(chromium, [...flags, '--dump-dom', pathToFileURL(join(project, 'index.html')).href], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  expect(page).toContain('<title>2,unknown-attribute</title>');
});
