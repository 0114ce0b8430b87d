import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { publint } from 'publint';
import { expect, inject, test } from 'vitest';
import { COMPILERS, commandOf, node, projectWith, tsconfig } from './support.js';

const ENTRIES = [
  'ts-digester',
  'ts-digester/core',
  'ts-digester/decorators',
  'ts-digester/write',
  'ts-digester/validation',
  'ts-digester/catalina',
];
const run = (name, source, flags = []) => {
  const { stdout, stderr } = node(projectWith({ [name]: source }), [...flags, name]);
  return stdout.trim() || stderr;
};
const MAIN = `
  const rules = fromSchema('a', z.object({ b: z.array(z.object({ n: z.int().min(1) })) }));
  const xml = (n) => '<a>' + '<b n="1"/>'.repeat(20000) + '<b n="' + n + '"/></a>';
  console.log(rules.parse(new TextEncoder().encode(xml(2))).b.at(-1).n, rules.safeParse(xml(0)).diagnostics[0].code);`;
const IMPORTS = "import { fromSchema } from 'ts-digester'; import { z } from 'zod';";

test('publint finds nothing', async () => {
  expect(
    (await publint({ pkgDir: join(inject('user'), 'node_modules/ts-digester'), pack: false, strict: true })).messages,
  ).toEqual([]);
});

test('nothing that it installs has an install script or a native binary', () => {
  const { packages } = JSON.parse(readFileSync(join(inject('user'), 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((name) => packages[name].hasInstallScript || packages[name].cpu)).toEqual([]);
});

test.each(Object.entries(COMPILERS))('for %s, import and require give one set of types', (_, tsc) => {
  const project = projectWith({
    'a.cts': `import { fromSchema } from 'ts-digester'; import { Digester } from 'ts-digester/core'; import * as z from 'zod';
      export const rules = fromSchema('a', z.object({ n: z.int() })), digester = new Digester();`,
    'b.mts': `import type { Digester } from 'ts-digester/core'; import { stringify } from 'ts-digester/write'; import * as z from 'zod';
      import { digester, rules } from './a.cjs';
      export const same: Digester = digester, text = stringify(rules, { n: 1 });
      // @ts-expect-error
      z.int().meta({ xml: { secret: 'yes' } });`,
    'tsconfig.json': tsconfig({ module: 'node16', declaration: true, skipLibCheck: false }),
  });
  expect(node(project, [tsc]).stdout).toBe('');
});

test('the installed command does the main job', () => {
  const tree = execFileSync(commandOf('server-xml'), ['tree', 'examples/server-xml/conf/server.xml'], {
    encoding: 'utf8',
  });
  expect(tree).toMatch(/Service name="Catalina"[\s\S]*Connector .*port=8080/);
});

test('every entry point can be imported and required, as one copy', () => {
  const source = `
    for (const entry of ${JSON.stringify(ENTRIES)}) import(entry).then((imported) => {
      if (Object.keys(imported).some((name) => require(entry)[name] !== imported[name])) throw new Error(entry);
    });
    console.log(require('ts-digester').DigesterError === require('ts-digester/core').DigesterError);`;
  expect(node(projectWith({ 'a.cjs': source }), ['a.cjs'])).toMatchObject({ status: 0, stdout: 'true\n' });
});

test('it works where code cannot be made from strings', () => {
  expect(run('a.mjs', IMPORTS + MAIN, ['--disallow-code-generation-from-strings'])).toBe('2 validation');
});

test('parsing needs no Node built-in, and only the entry point for decorators loads class-transformer', async () => {
  const project = projectWith({ 'a.mjs': IMPORTS + MAIN, 'core.mjs': "export * from 'ts-digester/core';" });
  const bundle = (name) =>
    build({
      absWorkingDir: project,
      entryPoints: [name],
      bundle: true,
      write: false,
      metafile: true,
      platform: 'browser',
    });
  const [main, core] = [await bundle('a.mjs'), await bundle('core.mjs')];
  const printed = [];
  runInNewContext(main.outputFiles[0].text, {
    TextEncoder,
    TextDecoder,
    URL,
    console: { log: (...values) => printed.push(...values) },
  });
  expect(printed).toEqual([2, 'validation']);
  expect(Object.keys(main.metafile.inputs).join()).not.toContain('class-transformer');
  expect(Object.keys(core.metafile.inputs).join()).not.toContain('zod');
});

test.each([true, false])('compiled decorators bind, with useDefineForClassFields %s', (useDefineForClassFields) => {
  const source = `
    import 'reflect-metadata';
    import { Expose, Type } from 'class-transformer';
    import { defineRules } from 'ts-digester';
    import { decorated } from 'ts-digester/decorators';
    class Db { @Expose({ name: 'max-size' }) size!: number; @Expose() ssl?: boolean; }
    class Config { @Type(() => Db) db!: Db[]; @Expose() port: number = 80; }
    console.log(JSON.stringify(defineRules({ config: decorated(Config) }).parse('<config><db max-size="2" ssl="false"/></config>')));`;
  const project = projectWith({
    'a.ts': source,
    'tsconfig.json': tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true, useDefineForClassFields }),
  });
  expect(node(project, [COMPILERS['TypeScript 7']]).stdout).toBe('');
  expect(JSON.parse(node(project, ['a.js']).stdout)).toEqual({ db: [{ size: 2, ssl: false }], port: 80 });
});

test('the manifest and the lockfile work from any registry', () => {
  expect(readFileSync('package.json', 'utf8')).not.toContain('workspace:');
  expect(readFileSync('pnpm-lock.yaml', 'utf8')).not.toContain('tarball:');
});
