#!/usr/bin/env node
// The command `server-xml`.
import { parseArgs } from 'node:util';
import { type Diagnostic, DigesterError, formatDiagnostics, toPlain } from 'ts-digester';
import { messageOf, printable } from '../boot/setup.js';
import { Catalina } from '../catalina.js';
import { Judge, mainFileOf } from '../judge.js';
import { StandardContext } from '../model/containers.js';
import { baseOf, type Release, type SystemProperties } from '../options.js';
import { drawTree } from './tree.js';

const USAGE: string = `Usage: server-xml COMMAND [options]

  check PATH...    Report every mistake in server.xml, context.xml, web.xml, tomcat-users.xml or
                   rewrite.config files, or in all that a conf folder or a base holds
  set FILE SETTING...  Change attributes, as in 'Connector[port=8080].port=9090'
  tree FILE        Print the model as a tree
  dump FILE        Print the model and the diagnostics as JSON, errors or not
  start FILE       Boot the server, until SIGTERM or its shutdown command
  stop FILE        Send the shutdown command, and wait

  -D name=value    Set a variable; it wins over the environment
  --tomcat N       Judge as Tomcat 9, 10 or 11 would
  --fix            With check: correct misspelt names. With --tomcat 10 or 11, also move TLS attributes
                   and drop listeners that are gone
  --in-place       With set or --fix: write into the file, and do not replace it
  --format FORMAT  frames (the default), json or github
  --strict         Fail on warnings too
  --show-secrets   Do not mask secrets

Exit code: 0 if all is well, 1 for problems, 2 for a wrong call.`;

const FLAGS = {
  help: { type: 'boolean', short: 'h' },
  define: { type: 'string', short: 'D', multiple: true },
  format: { type: 'string' },
  tomcat: { type: 'string' },
  fix: { type: 'boolean' },
  'in-place': { type: 'boolean' },
  strict: { type: 'boolean' },
  'show-secrets': { type: 'boolean' },
} as const;

/** What the command line says. */
interface Call {
  readonly command: string;
  readonly files: readonly [string, ...string[]];
  readonly properties: SystemProperties;
  readonly format: 'frames' | 'json' | 'github';
  readonly release: Release | undefined;
  readonly fixes: boolean;
  readonly inPlace: boolean;
  readonly strict: boolean;
  readonly showSecrets: boolean;
}

function parseCall(args: string[]): Call | undefined {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const { help, define = [], format = 'frames', strict = false, 'show-secrets': showSecrets = false } = values;
  const [command = '', file, ...more] = positionals;
  if (help) return undefined;
  if (!['check', 'set', 'tree', 'dump', 'start', 'stop'].includes(command))
    throw new Error(command ? `there is no command "${command}"` : 'a command is needed');
  if (file === undefined || (more.length > 0 && command !== 'check' && command !== 'set'))
    throw new Error(`${command} takes ${command === 'check' ? 'one or more files' : 'one file'}`);
  if (format !== 'frames' && format !== 'json' && format !== 'github')
    throw new Error('--format is frames, json or github');
  if (define.some((each) => each.indexOf('=') < 1)) throw new Error('-D takes name=value');
  if (command === 'set' && more.length === 0)
    throw new Error("set needs a setting, as in 'Connector[port=8080].port=9090'");
  const release = ([9, 10, 11] as const).find((each) => String(each) === values.tomcat);
  if (values.tomcat !== undefined && !release) throw new Error('--tomcat is 9, 10 or 11');
  if (values.fix && command !== 'check') throw new Error('--fix is for check');
  const inPlace = values['in-place'] ?? false;
  if (inPlace && command !== 'set' && !values.fix) throw new Error('--in-place is for set and --fix');
  const properties = Object.fromEntries(define.map((each) => each.split(/=(.*)/s, 2)));
  return {
    command,
    files: [file, ...more],
    properties,
    format,
    release,
    fixes: values.fix ?? false,
    inPlace,
    strict,
    showSecrets,
  };
}

function report({ format }: Call, diagnostics: readonly Diagnostic[], stream: NodeJS.WriteStream): void {
  const text = formatDiagnostics(diagnostics, {
    format,
    color: stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  });
  if (text !== '' && (diagnostics.length > 0 || stream === process.stdout)) stream.write(`${text}\n`);
}

async function boot(catalina: Catalina): Promise<void> {
  // A second signal finds no handler, and ends the process at once.
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => void catalina.stop().catch(() => {}));
  await catalina.start({ log: console.log });
  await catalina.stopped();
}

async function run(call: Call): Promise<number> {
  const { command, files, properties, release, showSecrets, inPlace } = call;
  const judge = new Judge(properties, release, showSecrets);
  if (command === 'set') {
    const hasChanged = await (await import('./set.js')).set(judge, files[0], files.slice(1), inPlace);
    console.log(printable(`${hasChanged ? 'changed' : 'unchanged'} ${files[0]}`));
    return 0;
  }
  for (const file of call.fixes ? files.map(mainFileOf) : []) {
    const say = (lines: readonly string[]): void => {
      for (const line of lines) (call.format === 'frames' ? console.log : console.error)(printable(`fixed ${line}`));
    };
    say(await judge.fix(file, inPlace));
    if (release && release > 9) say(await (await import('./upgrade.js')).upgrade(judge, file, release, inPlace));
  }
  const first = command === 'check' ? undefined : await judge.load(files[0]);
  const diagnostics = [...(first?.diagnostics ?? [])];
  for (const path of first ? [] : files) diagnostics.push(...(await judge.check(path)));
  const status = diagnostics.some(({ severity }) => severity === 'error' || call.strict) ? 1 : 0;
  if (command === 'dump') {
    const model = first?.success ? first.data : first?.partial;
    const dump = {
      [model instanceof StandardContext ? 'context' : 'server']: toPlain(model, { showSecrets }) ?? null,
      diagnostics,
    };
    console.log(JSON.stringify(dump, (_key, value: unknown) => (typeof value === 'bigint' ? String(value) : value), 2));
    return status;
  }
  report(call, diagnostics, command === 'check' ? process.stdout : process.stderr);
  if (command === 'check' || status !== 0 || !first?.success) return status;

  const model = first.data;
  if (command === 'tree') console.log(drawTree(model instanceof StandardContext ? 'Context' : 'Server', model));
  else if (model instanceof StandardContext)
    throw new Error(`${command} needs a server.xml, and this is a context.xml`);
  else if (command === 'stop') await (await import('../boot/shutdown-port.js')).sendShutdown(model);
  else {
    const catalina = new Catalina({ ...properties, 'catalina.base': baseOf(files[0], properties) });
    catalina.setServer(model);
    await boot(catalina);
  }
  return 0;
}

async function main(args: string[]): Promise<number> {
  let call: Call | undefined;
  try {
    call = parseCall(args);
    if (call) return await run(call);
    console.log(USAGE);
    return 0;
  } catch (thrown) {
    if (call && thrown instanceof DigesterError) report(call, thrown.diagnostics, process.stderr);
    else console.error(`server-xml: ${printable(messageOf(thrown))}${call ? '' : `\n\n${USAGE}`}`);
    return call ? 1 : 2;
  }
}

// A reader that has seen enough, such as `head`, is no failure, and does not end a running server.
process.stdout.on('error', () => {});
process.exitCode = await main(process.argv.slice(2));
