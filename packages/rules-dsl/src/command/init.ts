// The command `digester init`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Diagnostic } from '../core.js';
import { inferModule } from '../infer/module.js';
import { isTypeScript } from './modules/file-kinds.js';
import { UsageError } from './usage-error.js';

/** Writes the module, unless the samples have mistakes, which it gives. */
export function init(files: readonly string[], out: string | undefined, isForced: boolean): readonly Diagnostic[] {
  if (out === undefined || !/\.m?[jt]s$/.test(out))
    throw new UsageError('init needs --out FILE, which ends in .ts, .mts, .js or .mjs');
  if (files.some((file) => resolve(file) === resolve(out))) throw new UsageError('--out would overwrite a sample');
  const module = inferModule(files, isTypeScript(out));
  if (typeof module !== 'string') return module;
  mkdirSync(dirname(out), { recursive: true });
  try {
    writeFileSync(out, module, { flag: isForced ? 'w' : 'wx' });
  } catch (thrown) {
    throw Object(thrown).code === 'EEXIST' ? new UsageError(`${out} is there already: --force overwrites it`) : thrown;
  }
  return [];
}
