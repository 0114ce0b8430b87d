import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { inject, onTestFinished } from 'vitest';

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A folder with these files, which is removed after the test. */
export function folderWith(files = {}, parent = tmpdir()) {
  const folder = realpathSync(mkdtempSync(join(parent, 'case-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return writeFiles(folder, files);
}

/** Like `folderWith`, in a project that has the package installed. */
export const projectWith = (files = {}) => folderWith(files, inject('user'));

export const commandOf = (name) => join(inject('user'), 'node_modules/.bin', name);

/** Runs Node in a folder, with no environment but what is given. */
export const node = (cwd, args, env = {}) =>
  spawnSync(process.execPath, args, { cwd, encoding: 'utf8', env, maxBuffer: 1e8 });

export const COMPILERS = {
  'TypeScript 7': join(import.meta.dirname, '../node_modules/typescript/bin/tsc'),
  'TypeScript 5.9': join(import.meta.dirname, 'node_modules/typescript5/bin/tsc'),
};

export const tsconfig = (options = {}) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      module: 'nodenext',
      target: 'es2022',
      skipLibCheck: true,
      types: ['node'],
      ...options,
    },
  });

/** The diagnostics that an action throws. Any other exception is thrown on. */
export function thrownBy(action) {
  try {
    action();
  } catch (thrown) {
    if (thrown.name !== 'DigesterError') throw thrown;
    return thrown.diagnostics;
  }
  return [];
}

export const places = (diagnostics) => diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`);

/** A stream of a text's or some bytes' pieces. */
export async function* piecesOf(whole, sizes = [1]) {
  for (let at = 0, i = 0; at < whole.length; i++) {
    const size = sizes[i % sizes.length];
    yield whole.slice(at, at + size);
    at += size;
  }
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** The parameters of every property test. */
export const SEEDED = { seed: 20261217, numRuns: 300 };
