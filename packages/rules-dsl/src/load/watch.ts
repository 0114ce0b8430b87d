import { type Diagnostic, FileStates } from '../core.js';
import { isDescribed, isList, type Layer } from '../layers/layer.js';
import type { Load } from './load.js';
import type { LoadOptions } from './options.js';

/** The options of `watch`: those of a load, and what to call after a change. */
export interface WatchOptions<Data> extends LoadOptions {
  /** Gets each new valid graph after the first, with its warnings. */
  onChange?(data: Data, diagnostics: readonly Diagnostic[]): unknown;
  /** Gets the `DigesterError` of a broken file, or what `onChange` threw. The last good graph stays current. */
  onError(error: Error): void;
  /** Milliseconds between two looks at the files: 250 unless given. */
  readonly interval?: number | undefined;
}

/** What `watch` gives: the last valid config, and the way to stop watching. */
export interface Watched<Data> {
  /** The last valid graph. */
  readonly current: Data;
  /** The warnings of the load that gave `current`, be it the first. */
  readonly diagnostics: readonly Diagnostic[];
  /** Stops watching, as the `signal` option does. */
  close(): void;
}

/** Loads a file, and again after each change to it or to a file that it depends on. */
export async function watch<Data>(
  location: string | URL | readonly Layer[],
  options: WatchOptions<Data>,
  newLoad: () => Load,
): Promise<Watched<Data>> {
  const { onChange, onError, interval = 250, signal } = options;
  if (typeof onError !== 'function') throw new Error('watch needs onError, or a broken file would go unnoticed');
  if (!(interval > 0)) throw new Error('The option "interval" is a number of milliseconds above 0');
  if (onChange !== undefined && typeof onChange !== 'function') throw new Error('The option "onChange" is a function');
  const isPath = (each: unknown): boolean => typeof each === 'string' || each instanceof URL;
  if (isList(location) ? !location.every((each) => isPath(each) || isDescribed(each)) : !isPath(location))
    throw new Error('watch takes a path or a file: URL');
  const folder = process.cwd();
  let files = new FileStates(folder);
  let seen: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isClosed = false;

  const load = async (): Promise<Load> => {
    const states = new FileStates(folder);
    if (!isList(location)) states.add(location);
    files = states;
    const started = newLoad();
    started.run.cursor.folder = folder;
    started.run.cursor.onDependency = (file) => states.add(file);
    return started.from(location);
  };
  const outcomeOf = ({ data, result }: Load): Pick<Watched<Data>, 'current' | 'diagnostics'> => ({
    current: data as Data,
    diagnostics: result.diagnostics,
  });
  let last = outcomeOf(await load());

  const reload = async (): Promise<void> => {
    const done = await load();
    if (isClosed) return;
    last = outcomeOf(done);
    await onChange?.(last.current, last.diagnostics);
  };
  const look = async (): Promise<void> => {
    const now = files.change();
    // A file is read once it has been the same twice, which lets a save finish.
    const isDue = now !== undefined && now === seen;
    seen = now;
    try {
      if (isDue) await reload();
    } catch (thrown) {
      if (!isClosed) onError(thrown instanceof Error ? thrown : new Error(String(thrown)));
    } finally {
      if (!isClosed) timer = setTimeout(look, interval);
    }
  };
  const close = (): void => {
    isClosed = true;
    clearTimeout(timer);
    signal?.removeEventListener('abort', close);
  };
  signal?.throwIfAborted();
  signal?.addEventListener('abort', close);
  timer = setTimeout(look, interval);
  return {
    get current(): Data {
      return last.current;
    },
    get diagnostics(): readonly Diagnostic[] {
      return last.diagnostics;
    },
    close,
  };
}
