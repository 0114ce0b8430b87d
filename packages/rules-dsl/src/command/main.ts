#!/usr/bin/env node
// The command `digester`, which hands each call to a file of `commands/`.
import { fileURLToPath } from 'node:url';
import { type DigesterError, messageOf, printable, suggest } from '../core.js';
import { Call, type Command, print } from './call.js';
import { ACCEPTED_BY_ALL, FLAGS, type Flag, helpFor } from './flags.js';
import { manifestAt } from './project.js';
import { UsageError } from './usage-error.js';

const COMMANDS: ReadonlyMap<string, () => Promise<{ readonly default: Command }>> = new Map([
  ['get', () => import('./commands/get.js')],
  ['set', () => import('./commands/set.js')],
  ['init', () => import('./commands/init.js')],
  ['check', () => import('./commands/check.js')],
  ['dump', () => import('./commands/dump.js')],
  ['explain', () => import('./commands/explain.js')],
  ['xsd', () => import('./commands/xsd.js')],
  ['compile', () => import('./commands/compile.js')],
]);

const USAGE: string = `Usage: digester COMMAND [options]

On any XML file:
  get FILE PATH           Print a value
  set FILE PATH=VALUE...  Change values, and keep every other byte
  init FILE... --out OUT  Write a module of rules from sample files

With --rules MODULE:
  check FILE...           Report every mistake in the files
  dump FILE               Print the bound values as JSON
  explain FILE            Print each value with its line, its variable, or "default"
  xsd                     Print an XML Schema for editors
  compile FILE --out OUT  Write a module that loads the file without parsing it

Options:
${helpFor(Object.keys(FLAGS) as Flag[])}

"digester COMMAND --help" gives its own options and an example.
package.json can name the rules and the files: "digester": { "rules": "rules.ts", "files": ["config.xml"] }
Exit code: 0 if all is well, 1 for problems in a file, 2 for a wrong call.`;

async function main(args: string[]): Promise<number> {
  const call = new Call(args);
  const { name, flags } = call;
  const command = (await COMMANDS.get(name ?? '')?.())?.default;
  if (flags.help)
    print(
      command
        ? `Usage: digester ${command.usage}\n\n${helpFor(command.flags)}\n\nExample:\n  ${command.example}`
        : USAGE,
    );
  else if (flags.version) print(String(manifestAt(fileURLToPath(new URL('.', import.meta.url)))?.content.version));
  if (flags.help || flags.version) return 0;
  if (name === undefined) throw new UsageError(`a command is needed\n\n${USAGE}`);
  if (!command) throw new UsageError(`there is no command "${name}": ${suggest(name, [...COMMANDS.keys()])}`);
  const stray = (Object.keys(flags) as Flag[]).find((flag) => ![...ACCEPTED_BY_ALL, ...command.flags].includes(flag));
  if (stray) throw new UsageError(`--${stray} is not for ${name}: see "digester ${name} --help"`);
  try {
    return await command.run(call);
  } catch (thrown) {
    if (Object(thrown).name !== 'DigesterError') throw thrown;
    return call.report((thrown as DigesterError).diagnostics, process.stderr);
  }
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await main(process.argv.slice(2)).catch((thrown: unknown) => {
  process.stderr.write(`digester: ${messageOf(thrown).split('\n').map(printable).join('\n')}\n`);
  return 2;
});
