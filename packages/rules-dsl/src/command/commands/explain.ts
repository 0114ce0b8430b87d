import { explain, formatExplained, toJson } from '../../output/explain.js';
import { type Command, print } from '../call.js';
import { LAYER_FLAGS, REPORT_FLAGS, RULE_FLAGS } from '../flags.js';

const command: Command = {
  usage:
    'explain FILE\n\nPrints each value with its path, and its line, its variable, or "default". The paths work in get and set.',
  example: 'digester explain config.xml --env-prefix APP --rules rules.ts',
  flags: [...RULE_FLAGS, ...LAYER_FLAGS, ...REPORT_FLAGS],
  async run(call) {
    const file = call.file();
    const module = await call.rules('output');
    const prefix = call.flags['env-prefix'];
    const environment = new Set(Object.keys(process.env).filter((name) => prefix && name.startsWith(prefix)));
    return call.show(module, file, (data) => {
      const values = explain(data, call.showSecrets, module.loader.copy.Member);
      print(call.format === 'json' ? toJson(values, 2) : formatExplained(values, environment));
    });
  },
};

export default command;
