import { printable } from '../../core.js';
import { pathTo, splitSetting, stepsOf } from '../../output/path.js';
import { DocumentSetter } from '../../paths/set-in-document.js';
import { assign } from '../../paths/set-in-graph.js';
import { Texts } from '../../write/anew/texts.js';
import { revise } from '../../write/edit/edit-file.js';
import type { Revision } from '../../write/file/revision.js';
import { Refusals } from '../../write/refusals.js';
import { type Call, type Command, print } from '../call.js';
import { REPORT_FLAGS, RULE_FLAGS } from '../flags.js';
import { PATHS } from '../paths-help.js';
import { PlainFile } from '../plain-file.js';
import type { RulesModule } from '../rules-module.js';
import { UsageError } from '../usage-error.js';

interface Setting {
  readonly path: string;
  readonly text: string;
  readonly mayAdd: boolean;
}

/** `tag[id=a]` alone sets the field that it picks by, and so makes the item unless it is there. */
function settingOfItem(path: string): [path?: string, text?: string] {
  const last = path.endsWith(']') ? stepsOf(path).at(-1) : undefined;
  if (last?.kind !== 'where') return [];
  const field = last.field.startsWith('@') ? `${path}.@${pathTo('', last.field.slice(1))}` : pathTo(path, last.field);
  return [last.field === '.' ? path : field, last.value];
}

/** In the order in which they were given, with or without `--add`. */
function settingsOf({ tokens }: Call): Setting[] {
  const [, file] = tokens.filter(({ kind }) => kind === 'positional');
  return tokens.flatMap((token) => {
    const mayAdd = token.kind === 'option' && token.name === 'add';
    if (!mayAdd && !(token.kind === 'positional' && file && token.index > file.index)) return [];
    const [path, text] = splitSetting(token.value as string) ?? (mayAdd ? settingOfItem(token.value as string) : []);
    // It is not quoted, since it may be a secret without its path.
    if (path === undefined || text === undefined) throw new UsageError('after the file, set takes path=value');
    return [{ path, text, mayAdd }];
  });
}

function withoutRules(call: Call, file: string, settings: readonly Setting[], unset: readonly string[]): Revision {
  const plain = new PlainFile(file, call.showSecrets);
  const setter = new DocumentSetter(plain.values);
  const refusals = new Refusals(plain.run);
  const texts = new Texts(refusals, false, () => undefined);
  for (const { path, text, mayAdd } of settings)
    if (texts.checked(text, path) !== undefined) refusals.attempt(path, () => setter.set(path, text, mayAdd));
  refusals.attempt(unset.join(', '), () => setter.unset(unset));
  refusals.check();
  return plain.revision();
}

function withRules(
  call: Call,
  module: RulesModule,
  file: string,
  settings: readonly Setting[],
  unset: readonly string[],
): Promise<Revision> {
  const { loader, root } = module;
  const options = { ...call.options(module), ...(loader.needs.length > 0 && { root }) };
  const assignments = [...settings, ...unset.map((path) => ({ path, text: undefined, mayAdd: false }))];
  return revise(loader, file, (graph, load) => assign(graph, assignments, load.graph.gaps), options, {
    isTolerant: true,
    isStrict: call.flags.strict,
  });
}

const command: Command = {
  usage: `set FILE PATH=VALUE...

Changes values, and keeps every other byte. If one path or value is wrong, nothing changes.
Without rules it changes what is there. With rules it refuses a change that brings in an error,
and with --strict one that brings in a warning.

${PATHS}`,
  example: "digester set pom.xml version=1.10 --unset 'dependencies.dependency[artifactId=junit]'",
  flags: ['add', 'unset', 'dry-run', 'in-place', ...RULE_FLAGS, 'no-rules', ...REPORT_FLAGS],
  async run(call) {
    const {
      flags,
      operands: [file],
    } = call;
    const [settings, unset] = [settingsOf(call), flags.unset ?? []];
    if (file === undefined || settings.length + unset.length === 0)
      throw new UsageError('set needs a file, and path=value, --add path=value or --unset PATH');
    const module = await call.rulesIfAny('this copy');
    const revision = module
      ? await withRules(call, module, file, settings, unset)
      : withoutRules(call, file, settings, unset);
    if (!flags['dry-run']) {
      await revision.save({ inPlace: flags['in-place'], signal: module?.loader.defaults.signal });
      print(printable(`${revision.isChange ? 'changed' : 'unchanged'} ${file}`));
    } else if (!revision.isChange) print(printable(`unchanged ${file}`), process.stderr);
    else process.stdout.write((await import('../diff.js')).diffOf(file, revision, process.stdout.isTTY));
    return 0;
  },
};

export default command;
