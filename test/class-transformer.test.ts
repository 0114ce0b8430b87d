// decorated() with the user's own class-transformer, however that is installed and loaded.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, inject, test } from 'vitest';
import { node, projectWith } from './support.js';

const IMPORTS = `
  import { Exclude, Expose } from 'class-transformer';
  import { defineRules } from 'ts-digester';
  import { decorated } from 'ts-digester/decorators';`;
const REQUIRES = IMPORTS.replace(/import (.*) from (.*);/g, 'const $1 = require($2);');
const MAIN = `
  Object.freeze(Map.prototype);
  class User { name = ''; isAdmin = false; }
  Expose({ name: 'login' })(User.prototype, 'name');
  Exclude()(User.prototype, 'isAdmin');
  try {
    console.log(JSON.stringify(defineRules({ u: decorated(User) }).parse('<u login="a" isAdmin="true"/>', { unknown: 'ignore' })));
  } catch (error) {
    console.log(error.message);
  }`;
const BOUND = '{"name":"a","isAdmin":false}\n';

function output(project, ...args) {
  const { stdout, stderr } = node(project, args);
  return stdout + stderr;
}

/** A project with a copy of its own. With `isShared`, ts-digester is installed beside that, and so takes it too. */
function projectWithCopy(version, isShared, files = { 'a.mjs': IMPORTS + MAIN }) {
  const project = projectWith({ 'package.json': '{}', ...files });
  execFileSync('npm', ['install', '--no-audit', '--prefer-offline', '--silent', `class-transformer@${version}`], {
    cwd: project,
  });
  const installed = 'node_modules/ts-digester';
  if (isShared) cpSync(join(inject('user'), installed), join(project, installed), { recursive: true });
  return project;
}

test('the peer that npm installs is read by import and by require, with Map.prototype frozen', () => {
  const project = projectWith({ 'a.mjs': IMPORTS + MAIN, 'a.cjs': REQUIRES + MAIN });
  const ways = [['a.mjs'], ['a.cjs'], ['--no-experimental-require-module', 'a.cjs']];
  expect(ways.map((args) => output(project, ...args))).toEqual(ways.map(() => BOUND));
});

test.each([
  { platform: 'browser', format: 'esm', minify: true },
  { platform: 'browser', mainFields: ['es2015', 'module', 'main'] },
  { platform: 'node', format: 'cjs' },
  { platform: 'node', format: 'cjs', mainFields: ['module', 'main'] },
  { platform: 'node', format: 'cjs', external: ['class-transformer'] },
  { platform: 'node', format: 'esm', external: ['class-transformer', 'sax'] },
])('a bundle reads the build that it holds: %j', (options) => {
  const project = projectWith({ 'a.mjs': IMPORTS + MAIN });
  const outfile = options.format === 'esm' ? 'b.mjs' : 'b.cjs';
  buildSync({ absWorkingDir: project, entryPoints: ['a.mjs'], bundle: true, outfile, ...options });
  expect(output(project, outfile)).toBe(BOUND);
});

test.each(['0.5.1', '0.2.3'])('a class with the decorators of a second copy, of %s, is refused', (version) => {
  const nested = `import 'reflect-metadata'; ${IMPORTS} import { createRequire } from 'node:module';
    class Base {} class User extends Base { isAdmin = false; } class Config { user = new User(); }
    Exclude()(Base.prototype, 'isAdmin');
    createRequire(import.meta.resolve('ts-digester'))('class-transformer').Type(() => User)(Config.prototype, 'user');
    console.log(defineRules({ c: decorated(Config) }).safeParse('<c><user isAdmin="true"/></c>').diagnostics[0].message);`;
  const project = projectWithCopy(version, false, { 'a.mjs': IMPORTS + MAIN, 'nested.mjs': nested });
  for (const file of ['a.mjs', 'nested.mjs']) {
    const said = output(project, file);
    expect(said).toContain('User has the decorators of another copy of class-transformer');
    expect(said).toContain(`${join(project, 'node_modules/class-transformer')}:`);
  }
});

test.each(['0.4.0', '0.3.1'])('version %s is refused', (version) => {
  expect(output(projectWithCopy(version, true), 'a.mjs')).toMatch(
    /^decorated\(\) cannot read .* class-transformer@0\.5/,
  );
});

test('a version that keeps one table in another way is refused', () => {
  const project = projectWithCopy('0.5.0', true);
  expect(output(project, 'a.mjs')).toBe(BOUND);
  const file = join(project, 'node_modules/class-transformer/cjs/MetadataStorage.js');
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll('_excludeMetadatas', '_exclusions'));
  expect(output(project, 'a.mjs')).toMatch(/^decorated\(\) cannot read/);
});
