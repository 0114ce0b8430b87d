import { printable } from '../../core.js';
import { toJson } from '../../output/explain.js';
import { getInDocument } from '../../paths/get-in-document.js';
import { getInGraph, textOfValue } from '../../paths/get-in-graph.js';
import type { Command } from '../call.js';
import { LAYER_FLAGS, REPORT_FLAGS, RULE_FLAGS } from '../flags.js';
import { PATHS } from '../paths-help.js';
import { PlainFile } from '../plain-file.js';
import { UsageError } from '../usage-error.js';

function show(value: unknown, isJson: boolean): void {
  const isSingle = typeof value !== 'object' || value instanceof Date;
  const text = isSingle && !isJson ? textOfValue(value) : toJson(value, 2);
  process.stdout.write(`${process.stdout.isTTY ? text.replace(/[^\t\n]+/g, printable) : text}\n`);
}

const command: Command = {
  usage: `get FILE PATH

Prints a single value as it is, and anything else as JSON. Secrets are masked.
With rules it prints the loaded value, with its default and its variables.

${PATHS}`,
  example: "digester get pom.xml 'dependencies.dependency[artifactId=junit].version'",
  flags: [...RULE_FLAGS, 'no-rules', ...LAYER_FLAGS, ...REPORT_FLAGS],
  async run(call) {
    const [file, path, more] = call.operands;
    if (file === undefined || path === undefined || more !== undefined)
      throw new UsageError('get takes a file and one path');
    const isJson = call.format === 'json';
    const module = await call.rulesIfAny('output');
    if (module)
      return call.show(module, file, (data) =>
        show(getInGraph(module.loader.copy.Member.top(data, call.showSecrets), path), isJson),
      );
    show(getInDocument(new PlainFile(file, call.showSecrets).values, path), isJson);
    return 0;
  },
};

export default command;
