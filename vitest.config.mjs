import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const { paths } = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions;

export default defineConfig({
  resolve: {
    alias: Object.entries(paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: resolve(path),
    })),
  },
  test: { testTimeout: 60_000, hookTimeout: 300_000, globalSetup: 'test/install.ts' },
});
