// An edit of a file, which may wait for asynchronous schemas and callbacks.
import type { Load } from '../../load/load.js';
import type { Options } from '../../load/options.js';
import type { Loader } from '../../load/rule-tree.js';
import { replaceFile } from '../file/replace-file.js';
import { optionsFor } from '../options.js';
import { Edit, TreeLoad } from './edit.js';

/** The lines of a document, as they are and with their secrets masked. */
export interface Lines {
  readonly real: readonly string[];
  readonly shown: readonly string[];
}

/** A change to a file, which has been checked. */
export interface Revision {
  lines(): [before: Lines, after: Lines];
  /** Replaces the file, unless nothing has changed. */
  save(): Promise<void>;
}

function linesOf({ run: { secrets, cursor } }: Load): Lines {
  let { source } = cursor;
  while (source.includedAt) source = source.includedAt.source;
  const { text } = source;
  let [shown, at] = ['', 0];
  for (const [from, to] of secrets.spansIn(source, 0, text.length)) {
    shown +=
      text.slice(at, from) +
      text.slice(from, to).replace(/.+/gs, (secret) => secret.split('\n').fill('•••').join('\n'));
    at = to;
  }
  const split = (whole: string): string[] => whole.replace(/\n$/, '').split('\n');
  return { real: split(text), shown: split(shown + text.slice(at)) };
}

export async function revise(
  loader: Loader,
  location: string | URL,
  change: (graph: unknown) => unknown,
  options: Options | undefined,
  inPlace?: boolean,
): Promise<Revision> {
  if (typeof change !== 'function') throw new Error('editFile takes a function that changes the graph in place');
  if (typeof location !== 'string' && !(location instanceof URL))
    throw new Error('editFile takes a path or a file: URL');
  const next = optionsFor(loader, options);
  const first = new TreeLoad(loader, next(), location, true);
  const { cursor } = first.load.run;
  let file: { readonly path: string; readonly bytes: Uint8Array } | undefined;
  cursor.onFile = (path, bytes) => {
    file ??= { path: cursor.absolute(path), bytes };
  };
  await first.load.soon(first.reading((documents) => documents.file(location)));
  const edit = new Edit(first);
  const { path, bytes: before } = file as NonNullable<typeof file>;
  const after = edit.write(before, await change(edit.draft.top)) as Uint8Array | undefined;
  const second = after ? new TreeLoad(loader, next(), location, true) : first;
  if (after) {
    Object.assign(second.load.run.cursor, { path: cursor.path, source: cursor.source });
    await second.load.soon(second.reading((documents) => documents.content(after)));
    edit.check(second);
  }
  const signal = options?.signal ?? loader.defaults.signal;
  return {
    lines: () => [linesOf(first.load), linesOf(second.load)],
    async save() {
      if (after?.length !== before.length || after.some((byte, i) => byte !== before[i]))
        edit.refusals.ofFile(after && (await replaceFile(path, before, after, { signal, inPlace })));
    },
  };
}
