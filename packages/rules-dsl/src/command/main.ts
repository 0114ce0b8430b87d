#!/usr/bin/env node
// The command `digester`.
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import {
  type Diagnostic,
  type DigesterError,
  type FormatOptions,
  formatDiagnostics,
  messageOf,
  printable,
  suggest,
} from '../core.js';
import { layer } from '../layers/layer.js';
import type { Options } from '../load/options.js';
import { toPlain } from '../output/to-plain.js';
import { manifestAt, settingsHere } from './project.js';
import { importRules } from './rules-module.js';
import { UsageError } from './usage-error.js';

const USAGE: string = `Usage: digester COMMAND --rules MODULE [options]

  check FILE...           Report every mistake in the files
  dump FILE               Print the bound values as JSON
  explain FILE            Print each value with its line, its variable, or "default"
  set FILE PATH=VALUE...  Change values in place, and keep every other byte
  init FILE... --out OUT  Infer rules from sample files; it takes no --rules
  xsd                     Print an XML Schema for editors
  compile FILE --out OUT  Write a module that loads the file without parsing it

  -r, --rules MODULE      The JavaScript or TypeScript module that exports the rules
      --export NAME       Which of its exports, if there are several
  -D name=value           Set a variable; it wins over those of the rules
      --env               Also take variables from the environment
      --layer PATH        A file, or a folder of them, whose values win; may be repeated
      --env-prefix NAME   Let the environment's NAME_* variables win over all files
      --fix               For check: first apply the fixes that are certain
      --force             For init: overwrite OUT
      --unset PATH        For set: remove a value; may be repeated
      --dry-run           For set: print a diff, and change nothing
      --in-place          For set and --fix: write into the file, and do not replace it
      --namespace URI     For xsd: the namespace of the files' top element
      --format FORMAT     frames (the default), json or github
      --strict            Fail on warnings too
      --show-secrets      Do not mask secrets
      --version           Print the version

package.json can name the rules and the files: "digester": { "rules": "rules.ts", "files": ["config.xml"] }
Exit code: 0 if all is well, 1 for problems in a file, 2 for a wrong call.`;

const FLAGS = {
  rules: { type: 'string', short: 'r' },
  export: { type: 'string' },
  define: { type: 'string', short: 'D', multiple: true, default: [] as string[] },
  env: { type: 'boolean' },
  layer: { type: 'string', multiple: true, default: [] as string[] },
  'env-prefix': { type: 'string' },
  format: { type: 'string', default: 'frames' },
  unset: { type: 'string', multiple: true, default: [] as string[] },
  'dry-run': { type: 'boolean' },
  'in-place': { type: 'boolean', default: false },
  fix: { type: 'boolean' },
  force: { type: 'boolean' },
  namespace: { type: 'string' },
  strict: { type: 'boolean' },
  'show-secrets': { type: 'boolean' },
  out: { type: 'string', short: 'o' },
  version: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** The least and the most files that each command takes. */
const COMMANDS: ReadonlyMap<string, readonly [number, number]> = new Map([
  ['check', [1, Number.POSITIVE_INFINITY]],
  ['dump', [1, 1]],
  ['explain', [1, 1]],
  ['set', [1, Number.POSITIVE_INFINITY]],
  ['init', [1, Number.POSITIVE_INFINITY]],
  ['xsd', [0, 0]],
  ['compile', [1, 1]],
]);
const FORMATS: readonly string[] = ['frames', 'json', 'github'];

function variableOf(definition: string): [string, string] {
  const at = definition.indexOf('=');
  if (at < 1) throw new UsageError('-D takes name=value');
  return [definition.slice(0, at), definition.slice(at + 1)];
}

async function main(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const [command, ...named] = positionals;
  const print = (text: string, to: NodeJS.WriteStream = process.stdout): void => void (text && to.write(`${text}\n`));
  if (flags.help) {
    print(USAGE);
    return 0;
  }
  if (flags.version) {
    print(String(manifestAt(fileURLToPath(new URL('.', import.meta.url)))?.content.version));
    return 0;
  }
  if (command === undefined) throw new UsageError(`a command is needed\n\n${USAGE}`);
  const [least, most] = COMMANDS.get(command) ?? [];
  if (least === undefined || most === undefined)
    throw new UsageError(`there is no command "${command}": ${suggest(command, [...COMMANDS.keys()])}`);
  const lacksFiles = named.length === 0 && least > 0 && command !== 'set';
  const settings = flags.rules === undefined || lacksFiles ? settingsHere() : {};
  const files = lacksFiles ? (settings.files ?? []) : named;
  const rules = flags.rules ?? settings.rules;
  if (files.length < least || files.length > most)
    throw new UsageError(`${command} takes ${['no file', 'one file'][most] ?? 'one or more files'}`);
  if (!FORMATS.includes(flags.format))
    throw new UsageError(`there is no format "${flags.format}": ${suggest(flags.format, FORMATS)}`);
  if (flags.fix && command !== 'check') throw new UsageError('--fix is for check');
  const inPlace = flags['in-place'];
  if (inPlace && command !== 'set' && !flags.fix) throw new UsageError('--in-place is for set and --fix');
  if (command === 'init') {
    const mistakes = (await import('./init.js')).init(files, flags.out, flags.force ?? false);
    if (mistakes.length > 0)
      print(formatDiagnostics(mistakes, { format: flags.format as FormatOptions['format'] }), process.stderr);
    return mistakes.length > 0 ? 1 : 0;
  }
  if (flags.force) throw new UsageError('--force is for init');
  if (rules === undefined)
    throw new UsageError('--rules MODULE is needed, or "digester": { "rules": "…" } in package.json');
  if ((command === 'compile') !== (flags.out !== undefined))
    throw new UsageError(command === 'compile' ? '--out FILE is needed' : '--out is for compile');
  if (command !== 'xsd' && flags.namespace !== undefined) throw new UsageError('--namespace is for xsd');
  if (command !== 'set' && (flags.unset.length > 0 || flags['dry-run']))
    throw new UsageError('--unset and --dry-run are for set');
  const prefix = flags['env-prefix'];
  const layers = [
    ...flags.layer.map((path) =>
      statSync(path, { throwIfNoEntry: false })?.isDirectory() ? layer.folder(path) : path,
    ),
    ...(prefix === undefined ? [] : [layer.env(prefix, process.env)]),
  ];
  if (layers.length > 0 && !['check', 'dump', 'explain'].includes(command))
    throw new UsageError('--layer and --env-prefix are for check, dump and explain');

  const module = await importRules(rules, flags.export ?? (flags.rules === undefined ? settings.export : undefined));
  const { loader } = module;
  // The first release has no `copy`.
  const copy = loader.copy as typeof loader.copy | undefined;
  if (copy?.toPlain !== toPlain && (copy ? command === 'set' : command !== 'check' || layers.length > 0 || flags.fix))
    throw new UsageError(`the rules are of another copy of ts-digester: run that one's own "digester ${command}"`);
  const variables = [
    flags.define.length > 0 ? Object.fromEntries(flags.define.map(variableOf)) : [],
    loader.defaults.variables ?? [],
    flags.env ? process.env : [],
  ].flat();
  const showSecrets = flags['show-secrets'] ?? false;
  const options: Options = { showSecrets, variables: variables.length > 0 ? variables : undefined };
  const report = (diagnostics: readonly Diagnostic[], to: NodeJS.WriteStream): number => {
    const color = to.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    if (diagnostics.length > 0 || to === process.stdout)
      print(
        (copy?.formatDiagnostics ?? formatDiagnostics)(diagnostics, {
          format: flags.format as FormatOptions['format'],
          color,
        }),
        to,
      );
    return diagnostics.some(({ severity }) => severity === 'error' || flags.strict) ? 1 : 0;
  };

  if (command === 'set') {
    const [file = '', ...values] = files;
    const { set } = await import('./set.js');
    try {
      print(
        await set(
          module,
          { file, settings: values, unset: flags.unset, isDryRun: flags['dry-run'] ?? false, inPlace },
          options,
        ),
      );
      return 0;
    } catch (thrown) {
      if (Object(thrown).name !== 'DigesterError') throw thrown;
      return report((thrown as DigesterError).diagnostics, process.stderr);
    }
  }
  if (command === 'xsd') {
    const { toXsd } = await import('../xsd/xsd.js');
    print(toXsd(loader.tree, { root: module.root(), namespace: flags.namespace, unknown: loader.defaults.unknown }));
    return 0;
  }
  if (flags.out !== undefined)
    return report(
      await (await import('./write-module.js')).writeModule(module, files[0] as string, flags.out, { showSecrets }),
      process.stdout,
    );
  for (const file of flags.fix ? files : []) {
    const { fixFile } = await import('../write/fix/fix.js');
    for (const { line, column, what } of await fixFile(
      loader,
      file,
      () => ({ ...options, root: module.root() }),
      inPlace,
    ))
      print(
        printable(`fixed ${file}:${line}:${column}: ${what}`),
        flags.format === 'frames' ? process.stdout : process.stderr,
      );
  }
  const results = [];
  for (const file of files)
    results.push(
      await loader.safeLoad(layers.length > 0 ? [file, ...layers] : file, { ...options, root: module.root(), file }),
    );
  const status = report(
    results.flatMap((result) => result.diagnostics),
    command === 'check' ? process.stdout : process.stderr,
  );
  const [result] = results;
  if (command === 'check' || !result?.success) return status;

  const { explain, formatExplained, toJson } = await import('../output/explain.js');
  if (command === 'dump') print(toJson(loader.copy.toPlain(result.data, { showSecrets }), 2));
  else
    print(
      flags.format === 'json'
        ? toJson(explain(result.data, showSecrets, loader.copy.Member), 2)
        : formatExplained(explain(result.data, showSecrets, loader.copy.Member)),
    );
  return status;
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await main(process.argv.slice(2)).catch((thrown: unknown) => {
  process.stderr.write(`digester: ${messageOf(thrown).split('\n').map(printable).join('\n')}\n`);
  return 2;
});
