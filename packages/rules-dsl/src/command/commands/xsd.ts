import { toXsd } from '../../xsd/xsd.js';
import { type Command, print } from '../call.js';
import { UsageError } from '../usage-error.js';

const command: Command = {
  usage: 'xsd\n\nPrints an XML Schema of the rules, for editors.',
  example: 'digester xsd --rules rules.ts > config.xsd',
  flags: ['rules', 'export', 'namespace', 'editor'],
  async run(call) {
    if (call.operands.length > 0) throw new UsageError('xsd takes no file');
    const { loader, root } = await call.rules('output');
    const [{ namespace, editor }, { unknown, secrets }] = [call.flags, loader.defaults];
    print(toXsd(loader.tree, { root: root(), namespace, unknown, secrets, isForEditor: editor }));
    return 0;
  },
};

export default command;
