import { type Diagnostic, printable } from '../../core.js';
import { type Command, print } from '../call.js';
import { LAYER_FLAGS, REPORT_FLAGS, RULE_FLAGS } from '../flags.js';
import { UsageError } from '../usage-error.js';

const command: Command = {
  usage: 'check FILE...\n\nReports every mistake in the files, each at its line.',
  example: 'digester check config.xml --layer conf.d --rules rules.ts --strict',
  flags: [...RULE_FLAGS, ...LAYER_FLAGS, 'fix', 'in-place', ...REPORT_FLAGS],
  async run(call) {
    const { fix, 'in-place': inPlace } = call.flags;
    if (inPlace && !fix) throw new UsageError('--in-place is for --fix');
    const files = call.files();
    const module = await call.rules(call.hasLayers || fix ? 'output' : 'loading');
    for (const file of fix ? files : []) {
      const { fixFile } = await import('../../write/fix/fix.js');
      for (const { line, column, what } of await fixFile(module.loader, file, () => call.options(module), inPlace))
        print(
          printable(`fixed ${file}:${line}:${column}: ${what}`),
          call.format === 'frames' ? process.stdout : process.stderr,
        );
    }
    const diagnostics: (readonly Diagnostic[])[] = [];
    for (const file of files) diagnostics.push((await call.load(module, file)).diagnostics);
    return call.report(diagnostics.flat(), process.stdout);
  },
};

export default command;
