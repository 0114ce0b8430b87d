import type { Command } from '../call.js';
import { REPORT_FLAGS } from '../flags.js';
import { UsageError } from '../usage-error.js';
import { writeModule } from '../write-module.js';

const command: Command = {
  usage: 'compile FILE --out OUT\n\nChecks a file, and writes a module that loads it without parsing it.',
  example: 'digester compile config.xml --rules rules.ts --out config.gen.ts',
  flags: ['out', 'rules', 'export', ...REPORT_FLAGS],
  async run(call) {
    const [file, { out }] = [call.file(), call.flags];
    if (out === undefined) throw new UsageError('--out FILE is needed');
    const module = await call.rules('output');
    return call.report(await writeModule(module, file, out, { showSecrets: call.showSecrets }), process.stdout);
  },
};

export default command;
