// Installs what the lockfile names unless that is done, then builds. Prints only to standard error.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const stamp = 'node_modules/.installed';
const lockfile = readFileSync('pnpm-lock.yaml', 'utf8');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockfile) {
  execSync('npx --yes pnpm@10 install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false', {
    stdio: ['ignore', 2, 2],
  });
  writeFileSync(stamp, lockfile);
}
await import('./build.mjs');
