import type { Work } from '../bind/session.js';
import type { Compiled } from '../compile/compile.js';
import { ChunkParser, chunksOf, type Diagnostic, nameOf, type XmlContent, type XmlLocation } from '../core.js';
import { detachOrigins } from './detach.js';
import { Load } from './load.js';
import type { LoadOptions, Options } from './options.js';
import { checkPattern, Splitter } from './splitter.js';

/** Options of `stream`. */
export interface StreamOptions extends Omit<LoadOptions, 'validators' | 'reader'> {
  /**
   * Hears of each diagnostic. With it, an item with an error is left out and the stream goes on.
   * Without it, no item comes after the first error, and the stream ends by throwing them all.
   */
  readonly onDiagnostic?: ((diagnostic: Diagnostic) => void) | undefined;
}

/** How much of a chunk is parsed before the items in it are handed over. */
const PIECE: number = 64 * 1024;

/** The values of the elements of a pattern, one by one. */
export function stream(
  tree: Compiled,
  input: XmlLocation,
  key: string,
  options: Options & StreamOptions,
): AsyncGenerator<unknown, void> {
  const pattern = tree.names.patternOf(String(key));
  checkPattern(tree, pattern);
  if (options.reader || options.validators?.length)
    throw new Error('A reader or a validator needs the whole document, so a stream can have none');
  return itemsOf(new Load(tree, options, nameOf(input), { async: true, streamed: 'outside' }), input, pattern, options);
}

/** The steps that read some chunks. The last one ends the document, or throws what kept the input from being read. */
async function* stepsOf(
  chunks: AsyncIterable<XmlContent>,
  parser: ChunkParser,
  end: () => void,
): AsyncGenerator<() => void, void> {
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += PIECE) {
        yield () =>
          parser.write(typeof chunk === 'string' ? chunk.slice(at, at + PIECE) : chunk.subarray(at, at + PIECE));
      }
    }
    yield () => {
      parser.end();
      end();
    };
  } catch (thrown) {
    yield () => {
      throw thrown;
    };
  }
}

async function* itemsOf(
  load: Load,
  input: XmlLocation,
  pattern: string,
  { signal, onDiagnostic }: StreamOptions,
): AsyncGenerator<unknown, void> {
  const { run, digester } = load;
  const { report } = run;
  const take = (): Diagnostic[] => (onDiagnostic && !report.isEmpty ? report.take() : []);
  const splitter = new Splitter(load, pattern, take);
  const complete = async (work: Work): Promise<void> => {
    if (!(await load.wait(work))) throw report.toError();
  };
  // Most work has nothing to wait for, and is spared the promises.
  const finish = (work: Work): Promise<void> | undefined => {
    let waiting: Promise<unknown> | undefined;
    const isAlive = run.attempt(() => {
      waiting = work.next().value ?? undefined;
    });
    if (!isAlive) throw report.toError();
    return waiting && complete(resume(waiting, work));
  };
  /** Errors that were found in completing an item, and so are not among its counts. */
  let late = 0;
  report.eager = true;

  const parser = new ChunkParser(run.cursor, splitter);
  for await (const step of stepsOf(chunksOf(input, run.cursor, signal), parser, () =>
    digester.dispatcher.endDocument(),
  )) {
    let fatal: { readonly thrown: unknown } | undefined;
    try {
      step();
    } catch (thrown) {
      fatal = { thrown };
    }
    const afterItems = take();
    for (const { session, before, after, diagnostics } of splitter.items.splice(0)) {
      const { errors } = report;
      const waiting = finish(session.finish());
      if (waiting) await waiting;
      late += report.errors - errors;
      for (const diagnostic of [...diagnostics, ...take()]) onDiagnostic?.(diagnostic);
      signal?.throwIfAborted();
      const [result] = session.results;
      if (!result || (onDiagnostic ? before < after || errors < report.errors : after + late > 0)) continue;
      detachOrigins(session.references.origins);
      yield result.value;
    }
    if (load.session.isWaiting) await finish(load.session.finish());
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
