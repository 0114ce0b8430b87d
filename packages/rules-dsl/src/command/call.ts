// One call of the command: its arguments, its rules, and its output.
import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type Diagnostic, type FormatOptions, formatDiagnostics, suggest } from '../core.js';
import { layer } from '../layers/layer.js';
import type { LoadResult } from '../load/load.js';
import type { Options } from '../load/options.js';
import { toPlain } from '../output/to-plain.js';
import { FLAGS, type Flag } from './flags.js';
import { settingsHere } from './project.js';
import { importRules, type RulesModule } from './rules-module.js';
import { UsageError } from './usage-error.js';

/** What a file of `commands/` exports as its default. */
export interface Command {
  /** What its `--help` says before the flags, and the example after them. */
  readonly usage: string;
  readonly example: string;
  readonly flags: readonly Flag[];
  /** Gives the exit code. A `DigesterError` that it throws is reported. */
  run(call: Call): Promise<number>;
}

type Parsed = ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true; tokens: true }>>;

const FORMATS: readonly string[] = ['frames', 'json', 'github'];

export function print(text: string, to: NodeJS.WriteStream = process.stdout): void {
  if (text !== '') to.write(`${text}\n`);
}

function variableOf(definition: string): [string, string] {
  const at = definition.indexOf('=');
  if (at < 1) throw new UsageError('-D takes name=value');
  return [definition.slice(0, at), definition.slice(at + 1)];
}

export class Call {
  readonly name: string | undefined;
  /** What follows the command's name, but for flags. */
  readonly operands: readonly string[];
  readonly flags: Parsed['values'];
  readonly tokens: Parsed['tokens'];
  readonly format: NonNullable<FormatOptions['format']>;
  readonly showSecrets: boolean;
  #module: RulesModule | undefined;

  constructor(args: string[]) {
    const { values, positionals, tokens } = parseArgs({ args, options: FLAGS, allowPositionals: true, tokens: true });
    const { format = 'frames' } = values;
    if (!FORMATS.includes(format)) throw new UsageError(`there is no format "${format}": ${suggest(format, FORMATS)}`);
    if (values['no-rules'] && values.rules !== undefined)
      throw new UsageError('--no-rules and --rules exclude each other');
    [this.name, ...this.operands] = positionals;
    this.flags = values;
    this.tokens = tokens;
    this.format = format as Call['format'];
    this.showSecrets = values['show-secrets'] ?? false;
  }

  /** Those that are named, or else those of package.json. */
  files(): readonly string[] {
    const files = this.operands.length > 0 ? this.operands : (settingsHere().files ?? []);
    if (files.length === 0) throw new UsageError(`${this.name} takes one or more files`);
    return files;
  }

  file(): string {
    const [file, other] = this.operands.length > 0 ? this.operands : (settingsHere().files ?? []);
    if (file === undefined || other !== undefined) throw new UsageError(`${this.name} takes one file`);
    return file;
  }

  /** The rules that a flag or package.json names, if any. `needs` says how much the command needs of another copy of the package. */
  async rulesIfAny(needs: 'loading' | 'output' | 'this copy'): Promise<RulesModule | undefined> {
    const { flags } = this;
    const settings = flags.rules === undefined && !flags['no-rules'] ? settingsHere() : {};
    const path = flags.rules ?? settings.rules;
    if (path === undefined) {
      const stray = (['export', 'define', 'env', 'layer', 'env-prefix'] as const).find(
        (flag) => flags[flag] !== undefined,
      );
      if (stray && (this.name === 'get' || this.name === 'set'))
        throw new UsageError(`--${stray} needs rules: without them, values are as written`);
      return undefined;
    }
    this.#module = await importRules(path, flags.export ?? settings.export);
    // The first release has no `copy`.
    const copy = this.#module.loader.copy as RulesModule['loader']['copy'] | undefined;
    if (copy?.toPlain !== toPlain && (copy ? needs === 'this copy' : needs !== 'loading'))
      throw new UsageError(`the rules are of another copy of ts-digester: run that one's own "digester ${this.name}"`);
    return this.#module;
  }

  async rules(needs: Parameters<Call['rulesIfAny']>[0]): Promise<RulesModule> {
    const module = await this.rulesIfAny(needs);
    if (!module) throw new UsageError('--rules MODULE is needed, or "digester": { "rules": "…" } in package.json');
    return module;
  }

  /** Those of one load, with a root of its own. */
  options({ loader, root }: RulesModule): Options {
    const { define, env } = this.flags;
    const variables = [
      define ? Object.fromEntries(define.map(variableOf)) : [],
      loader.defaults.variables ?? [],
      env ? process.env : [],
    ].flat();
    return { showSecrets: this.showSecrets, variables: variables.length > 0 ? variables : undefined, root: root() };
  }

  get hasLayers(): boolean {
    return this.flags.layer !== undefined || this.flags['env-prefix'] !== undefined;
  }

  /** Loads a file, with the layers on top of it. */
  load(module: RulesModule, file: string): Promise<LoadResult<unknown>> {
    const { layer: paths = [], 'env-prefix': prefix } = this.flags;
    const layers = [
      ...paths.map((path) => (statSync(path, { throwIfNoEntry: false })?.isDirectory() ? layer.folder(path) : path)),
      ...(prefix === undefined ? [] : [layer.env(prefix, process.env)]),
    ];
    return module.loader.safeLoad(layers.length > 0 ? [file, ...layers] : file, { ...this.options(module), file });
  }

  /** Loads a file, reports its mistakes, and has `show` print its value if it has one. Gives the exit code. */
  async show(module: RulesModule, file: string, show: (data: unknown) => void): Promise<number> {
    const result = await this.load(module, file);
    const status = this.report(result.diagnostics, process.stderr);
    if (result.success) show(result.data);
    return status;
  }

  /** Gives the exit code. To standard output it also says that there is nothing to report. */
  report(diagnostics: readonly Diagnostic[], to: NodeJS.WriteStream): number {
    const color = to.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    const format = this.#module?.loader.copy?.formatDiagnostics ?? formatDiagnostics;
    if (diagnostics.length > 0 || to === process.stdout) print(format(diagnostics, { format: this.format, color }), to);
    const fails = diagnostics.some(({ severity }) => severity === 'error' || this.flags.strict);
    const mayDoWithout = this.#module && this.flags.rules === undefined && (this.name === 'get' || this.name === 'set');
    if (fails && mayDoWithout && this.format === 'frames')
      print('\nThese are the rules that package.json names. --no-rules leaves them out.', to);
    return fails ? 1 : 0;
  }
}
