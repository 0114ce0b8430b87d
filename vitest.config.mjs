import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const { paths } = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions;
const sources = Object.entries(paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: resolve(path),
}));

const project = (name, test = {}, alias = []) => ({
  resolve: { alias: [...sources, ...alias] },
  test: { name, testTimeout: 60_000, hookTimeout: 300_000, ...test },
});

/** The tests of generated schemas once more, with fewer cases, under another zod. */
const under = (name, { env, ...test }, alias) =>
  project(
    name,
    {
      include: ['test/generated{,-large,-layers,-secrets,-writing}.test.ts'],
      env: { RUNS: process.env.RUNS ?? '20', ...env },
      ...test,
    },
    alias,
  );

const lowest = [
  { find: /^zod$/, replacement: resolve('test/node_modules/zod-lowest/index.js') },
  { find: /^zod\/(.*)/, replacement: resolve('test/node_modules/zod-lowest/$1/index.js') },
];

export default defineConfig({
  test: {
    globalSetup: 'test/install.ts',
    projects: [
      project('all'),
      under('zod-lowest', {}, lowest),
      under('zod-compile', { setupFiles: 'test/generated/compile.ts' }),
      under('zod-mini', { env: { ZOD: 'mini' } }),
    ],
  },
});
