import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { inferModule } from '../../infer/module.js';
import { type Command, print } from '../call.js';
import { isTypeScript } from '../modules/file-kinds.js';
import { UsageError } from '../usage-error.js';

const command: Command = {
  usage:
    'init FILE... --out OUT\n\nWrites a module of rules from sample files, in TypeScript or JavaScript as OUT ends.',
  example: 'digester init config.xml config.prod.xml --out rules.ts',
  flags: ['out', 'force', 'format'],
  async run(call) {
    const [files, { out, force }] = [call.files(), call.flags];
    if (out === undefined || !/\.m?[jt]s$/.test(out))
      throw new UsageError('init needs --out FILE, which ends in .ts, .mts, .js or .mjs');
    if (files.some((file) => resolve(file) === resolve(out))) throw new UsageError('--out would overwrite a sample');
    const module = inferModule(files, out, isTypeScript(out));
    if (!('text' in module)) return call.report(module, process.stderr) || 1;
    mkdirSync(dirname(out), { recursive: true });
    try {
      writeFileSync(out, module.text, { flag: force ? 'w' : 'wx' });
    } catch (thrown) {
      throw Object(thrown).code === 'EEXIST'
        ? new UsageError(`${out} is there already: --force overwrites it`)
        : thrown;
    }
    print(module.notes.join('\n'));
    return 0;
  },
};

export default command;
