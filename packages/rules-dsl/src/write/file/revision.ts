// A change to a file that has been checked, and is yet to be saved.
import type { Run } from '../../core.js';
import { Refusals } from '../refusals.js';
import { type ReplaceOptions, replaceFile } from './replace-file.js';

/** The bytes of a file, with the parse that has read them and knows their secrets. */
export interface Version {
  readonly bytes: Uint8Array;
  readonly run: Run;
}

/** A file that has been read, by its absolute path. */
export interface ReadFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** To be called before a parse reads its file. What it gives then tells of that file, if it could be read. */
export function watchFile({ cursor }: Run): () => ReadFile | undefined {
  let file: ReadFile | undefined;
  cursor.onFile = (path, bytes) => {
    file ??= { path: cursor.absolute(path), bytes };
  };
  return () => file;
}

export class Revision {
  readonly before: Version;
  readonly after: Version;
  readonly #path: string;

  constructor(path: string, before: Version, after: Version) {
    this.#path = path;
    this.before = before;
    this.after = after;
  }

  get isChange(): boolean {
    const [before, after] = [this.before.bytes, this.after.bytes];
    return before.length !== after.length || before.some((byte, i) => byte !== after[i]);
  }

  /** Replaces the file, unless nothing has changed. */
  async save(options: ReplaceOptions): Promise<void> {
    if (this.isChange)
      new Refusals(this.before.run).ofFile(await replaceFile(this.#path, this.before.bytes, this.after.bytes, options));
  }
}
