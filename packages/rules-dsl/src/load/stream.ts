import type { CompiledTree } from '../compile/compiled-tree.js';
import type { Diagnostic, XmlLocation } from '../core.js';
import { Load, type Waiting } from './load.js';
import type { LoadOptions, Options } from './options.js';
import { OUTSIDE, Splitter } from './splitter.js';
import { StreamPattern } from './stream-pattern.js';

/** The options of `stream`: those of a load but `validators`, and `onDiagnostic`. */
export interface StreamOptions extends Omit<LoadOptions, 'validators'> {
  /**
   * Hears of each diagnostic. With it, an item with an error is left out and the stream goes on.
   * Without it, no item comes after the first error, and the stream ends by throwing them all.
   */
  readonly onDiagnostic?: ((diagnostic: Diagnostic) => void) | undefined;
}

/** The values of the elements of a pattern, one by one. */
export function stream(
  tree: CompiledTree,
  input: XmlLocation,
  key: string,
  options: Options & StreamOptions,
): AsyncGenerator<unknown, void> {
  const pattern = new StreamPattern(tree, String(key));
  if (options.validators?.length) throw new Error('A validator needs the whole document, so a stream can have none');
  if (options.onDiagnostic !== undefined && typeof options.onDiagnostic !== 'function')
    throw new Error('The option "onDiagnostic" is a function');
  const load = new Load(tree, options, input, OUTSIDE);
  const { report } = load.run;
  const take = (): Diagnostic[] => (options.onDiagnostic && !report.isEmpty ? report.take() : []);
  const splitter = new Splitter(load, pattern, take);
  return itemsOf(load, splitter, load.digester.input.pieces(input, splitter, options.signal), take, options);
}

async function* itemsOf(
  load: Load,
  splitter: Splitter,
  steps: AsyncIterable<() => void>,
  take: () => Diagnostic[],
  { signal, onDiagnostic }: StreamOptions,
): AsyncGenerator<unknown, void> {
  const { run } = load;
  const { report } = run;
  const complete = async (work: Waiting): Promise<void> => {
    if (!(await load.wait(work))) throw report.toError();
  };
  // Most work has nothing to wait for, and is spared the promises.
  const finish = (work: Waiting): Promise<void> | undefined => {
    let waiting: Promise<unknown> | undefined;
    const isAlive = run.attempt(() => {
      waiting = work.next().value ?? undefined;
    });
    if (!isAlive) throw report.toError();
    return waiting && complete(resume(waiting, work));
  };
  /** Errors that were found in completing an item, and so are not among its counts. */
  let late = 0;
  report.excessWarnings = onDiagnostic ? 'keep' : 'drop';

  for await (const step of steps) {
    let fatal: { readonly thrown: unknown } | undefined;
    try {
      step();
    } catch (thrown) {
      fatal = { thrown };
    }
    const afterItems = take();
    report.draw();
    for (const { graph, sites, before, after, diagnostics } of splitter.items.splice(0)) {
      const { errors } = report;
      const waiting = finish(graph.finish());
      if (waiting) await waiting;
      late += report.errors - errors;
      report.draw();
      for (const diagnostic of [...diagnostics, ...take()]) onDiagnostic?.(diagnostic);
      signal?.throwIfAborted();
      const [result] = graph.results;
      if (!result || (onDiagnostic ? before < after || errors < report.errors : after + late > 0)) continue;
      sites.detach();
      yield result.value;
    }
    if (load.graph.queue.length > 0) await finish(load.graph.finish());
    for (const diagnostic of [...afterItems, ...take()]) onDiagnostic?.(diagnostic);
    if (fatal) {
      run.stop(fatal.thrown);
      throw report.toError();
    }
  }
  if (!onDiagnostic && report.errors > 0) throw report.toError();
}

function* resume<T>(first: T, rest: Iterable<T>): Generator<T, void> {
  yield first;
  yield* rest;
}
