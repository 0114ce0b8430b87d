// An edit of a file, which may wait for asynchronous schemas and callbacks.
import type { Diagnostic } from '../../core.js';
import type { Load } from '../../load/load.js';
import type { Options } from '../../load/options.js';
import type { Loader } from '../../load/rule-tree.js';
import { type ReadFile, Revision, watchFile } from '../file/revision.js';
import { optionsFor } from '../options.js';
import { Edit, TreeLoad } from './edit.js';
import { type Judged, refuseNewErrors } from './refuse-new-errors.js';

/** Gives the mistakes of a file's content. */
export type Judge = (content: Uint8Array) => readonly Diagnostic[] | Promise<readonly Diagnostic[]>;

interface How {
  readonly judge?: Judge | undefined;
  /** Set if the file may have mistakes. `change` is then given the graph as far as it could be built, and the load for its gaps. */
  readonly isTolerant?: boolean;
  /** Set if a change must bring in no new warning either. */
  readonly isStrict?: boolean | undefined;
}

export async function revise(
  loader: Loader,
  location: string | URL,
  change: (graph: unknown, load: Load) => unknown,
  options: Options | undefined,
  { judge, isTolerant = false, isStrict }: How = {},
): Promise<Revision> {
  if (typeof location !== 'string' && !(location instanceof URL))
    throw new Error('editFile takes a path or a file: URL');
  const next = optionsFor(loader, options);
  const first = new TreeLoad(loader, next(), location, true);
  const { run } = first.load;
  const file = watchFile(run);
  await first.load.soon(first.reading((documents) => documents.file(location)));
  const edit = new Edit(first, isTolerant);
  const { path, bytes } = file() as ReadFile;
  const before = { bytes, run };
  const content = edit.write(bytes, await change(edit.draft.top, first.load)) as Uint8Array | undefined;
  if (!content) return new Revision(path, before, before);
  const second = new TreeLoad(loader, next(), location, true);
  Object.assign(second.load.run.cursor, { path: run.cursor.path, source: run.cursor.source });
  await second.load.soon(second.reading((documents) => documents.content(content)));
  edit.check(second);
  const judged = ({ text, load }: TreeLoad): Judged => ({ text, diagnostics: load.run.report.list() });
  if (isStrict) refuseNewErrors(judged(first), judged(second), 'warning');
  if (judge)
    refuseNewErrors(
      { text: first.text, diagnostics: await judge(bytes) },
      { text: second.text, diagnostics: await judge(content) },
    );
  return new Revision(path, before, { bytes: content, run: second.load.run });
}
