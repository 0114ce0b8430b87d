import { toJson } from '../../output/explain.js';
import { type Command, print } from '../call.js';
import { LAYER_FLAGS, REPORT_FLAGS, RULE_FLAGS } from '../flags.js';

const command: Command = {
  usage: 'dump FILE\n\nPrints the bound values as JSON. Secrets are masked.',
  example: 'digester dump config.xml --rules rules.ts --env',
  flags: [...RULE_FLAGS, ...LAYER_FLAGS, ...REPORT_FLAGS],
  async run(call) {
    const file = call.file();
    const module = await call.rules('output');
    return call.show(module, file, (data) =>
      print(toJson(module.loader.copy.toPlain(data, { showSecrets: call.showSecrets }), 2)),
    );
  },
};

export default command;
