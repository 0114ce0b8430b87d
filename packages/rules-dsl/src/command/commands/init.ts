import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { moduleText } from '../../infer/module.js';
import { fromSamples } from '../../infer/samples/from-samples.js';
import { fromXsd } from '../../infer/xsd/from-xsd.js';
import { type Command, print } from '../call.js';
import { isTypeScript } from '../modules/file-kinds.js';
import { UsageError } from '../usage-error.js';

const command: Command = {
  usage:
    'init FILE... --out OUT\n       digester init --xsd SCHEMA --out OUT\n\nWrites a module of rules from sample files or an XML Schema, in TypeScript or JavaScript as OUT ends.',
  example: 'digester init config.xml config.prod.xml --out rules.ts',
  flags: ['out', 'xsd', 'top', 'catalog', 'force', 'format'],
  async run(call) {
    const { out, force, xsd, top, catalog } = call.flags;
    if (!xsd && (top ?? catalog) !== undefined) throw new UsageError('--top and --catalog go with --xsd');
    if (xsd && call.operands.length > 0) throw new UsageError('init takes samples or --xsd, and not both');
    const files = xsd ?? call.files();
    if (out === undefined || !/\.m?[jt]s$/.test(out))
      throw new UsageError('init needs --out FILE, which ends in .ts, .mts, .js or .mjs');
    if (files.some((file) => resolve(file) === resolve(out))) throw new UsageError('--out would overwrite a sample');
    const form = isTypeScript(out) ? 'TypeScript' : 'JavaScript';
    const { description, diagnostics, notes } = xsd
      ? fromXsd(xsd, { tops: top ?? [], catalog }, out)
      : fromSamples(files, out);
    const status = diagnostics.length > 0 ? call.report(diagnostics, process.stderr) : 0;
    if (status !== 0 || !description) return status || 1;
    mkdirSync(dirname(out), { recursive: true });
    try {
      writeFileSync(out, moduleText(description, form), { flag: force ? 'w' : 'wx' });
    } catch (thrown) {
      throw Object(thrown).code === 'EEXIST'
        ? new UsageError(`${out} is there already: --force overwrites it`)
        : thrown;
    }
    print(notes.join('\n'));
    return 0;
  },
};

export default command;
