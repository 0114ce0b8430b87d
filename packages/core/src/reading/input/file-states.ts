import { digestOf, pathOf, xmlFilesIn } from './files.js';
import { fs, path } from './node-builtins.js';

/** Files up to this size are compared by content, since two quick writes can have one timestamp. */
const SMALL: number = 1024 * 1024;

/** What changes when a file does. It goes by the path, so it follows a rename or a swapped link. */
function stateOf(file: string): string {
  try {
    const stats = fs().statSync(file, { bigint: true });
    if (stats.isDirectory()) return JSON.stringify(xmlFilesIn(file));
    return stats.isFile() && stats.size <= SMALL
      ? digestOf(fs().readFileSync(file))
      : `${stats.ino} ${stats.size} ${stats.ctimeNs}`;
  } catch (error) {
    return String((error as { code?: unknown }).code);
  }
}

/** The files that a load depends on, as they were when it read them. */
export class FileStates {
  readonly #states: Map<string, string> = new Map();
  readonly #folder: string;

  /** Relative paths start from `folder`. */
  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Call it before the file is read, so that a change in between is not missed. */
  add(location: string | URL): void {
    const file = path().resolve(this.#folder, pathOf(location));
    if (!this.#states.has(file)) this.#states.set(file, stateOf(file));
  }

  /** A text that stands for the files as they are now, or `undefined` if none has changed. */
  change(): string | undefined {
    const now = [...this.#states.keys()].map(stateOf).join();
    return now === [...this.#states.values()].join() ? undefined : now;
  }
}
