// The command `digester set`.
import { structuredPatch } from 'diff';
import { printable } from '../core.js';
import type { Options } from '../load/options.js';
import { type Lines, revise } from '../write/edit/edit-file.js';
import { assign, PathError } from '../write/edit/paths.js';
import type { RulesModule } from './rules-module.js';
import { UsageError } from './usage-error.js';

interface Call {
  readonly file: string;
  /** Each as `path=value`. */
  readonly settings: readonly string[];
  readonly unset: readonly string[];
  readonly isDryRun: boolean;
  readonly inPlace: boolean;
}

function assignmentOf(setting: string): [string, string] {
  const at = setting.indexOf('=');
  // It is not quoted, since it may be a secret without its path.
  if (at < 0) throw new UsageError('after the file, set takes path=value');
  return [setting.slice(0, at), setting.slice(at + 1)];
}

/** The real lines are compared, so that a changed secret shows as a change, and the masked ones are printed. */
function diffOf(file: string, before: Lines, after: Lines): string {
  const { hunks } = structuredPatch('', '', `${before.real.join('\n')}\n`, `${after.real.join('\n')}\n`);
  const lines = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines: own }) => {
    let [old, now] = [oldStart - 1, newStart - 1];
    const shown = own.map(([sign]) => {
      if (sign === '+') return `+${after.shown[now++]}`;
      if (sign === ' ') now++;
      return `${sign}${before.shown[old++]}`;
    });
    return [`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`, ...shown];
  });
  const printableWithTabs = (line: string): string => line.split('\t').map(printable).join('\t');
  return lines.length === 0 ? '' : [`--- ${file}`, `+++ ${file}`, ...lines].map(printableWithTabs).join('\n');
}

/** Gives what is to be printed. Throws a `DigesterError` if the file, or what it would become, has a mistake. */
export async function set(
  { loader, root }: RulesModule,
  { file, settings, unset, isDryRun, inPlace }: Call,
  options: Options,
): Promise<string> {
  if (settings.length + unset.length === 0) throw new UsageError('set needs path=value, or --unset PATH');
  const assignments = [...settings.map(assignmentOf), ...unset.map((path) => [path, undefined] as const)];
  const change = (graph: unknown): void => {
    try {
      assign(graph, assignments);
    } catch (thrown) {
      throw thrown instanceof PathError ? new UsageError(thrown.message) : thrown;
    }
  };
  const revision = await revise(
    loader,
    file,
    change,
    { ...options, ...(loader.needs.length > 0 && { root }) },
    inPlace,
  );
  if (isDryRun) return diffOf(file, ...revision.lines());
  await revision.save();
  return '';
}
