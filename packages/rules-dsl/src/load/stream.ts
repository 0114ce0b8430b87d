import { Session } from '../bind/session.js';
import type { Compiled } from '../compile/compile.js';
import {
  type AttributesInit,
  ChunkParser,
  type ContentHandler,
  chunksOf,
  type Diagnostic,
  localNameOf,
  nameOf,
  suggest,
  type XmlLocation,
} from '../core.js';
import { visitsOf } from '../nodes/walk.js';
import { detachOrigins } from './detach.js';
import { Load } from './load.js';
import type { LoadOptions, Options } from './options.js';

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

interface Item {
  readonly session: Session;
  /** How many errors there had been at its start tag, and at its end tag. */
  readonly before: number;
  after: number;
}

/** Gives each element of a pattern a session of its own. */
class Splitter implements ContentHandler {
  /** The items that have ended. */
  readonly items: Item[] = [];
  readonly #load: Load;
  readonly #names: readonly string[];
  readonly #isTail: boolean;
  readonly #localNames: boolean;
  #open: Item | undefined;

  constructor(load: Load, pattern: string) {
    this.#load = load;
    this.#isTail = pattern.startsWith('*/');
    this.#names = pattern.replace(/^\*\//, '').replace(/\/$/, '').split('/').reverse();
    this.#localNames = load.digester.getNamespaceAware();
  }

  startElement(name: string, attributes: AttributesInit): void {
    const { run, digester, settings } = this.#load;
    if (!this.#open && this.#matches(this.#localNames ? localNameOf(name) : name)) {
      const { errors } = run.report;
      this.#open = {
        session: new Session(digester, { ...settings, streamed: run.element }),
        before: errors,
        after: errors,
      };
    }
    digester.dispatcher.startElement(name, attributes);
  }

  characters(text: string): void {
    this.#load.digester.dispatcher.characters(text);
  }

  endElement(name: string): void {
    const { run, digester, session } = this.#load;
    digester.dispatcher.endElement(name);
    if (this.#open?.session.streamed !== run.element) return;
    this.#open.after = run.report.errors;
    this.items.push(this.#open);
    this.#open = undefined;
    run.state = session;
  }

  #matches(name: string): boolean {
    const names = this.#names;
    if (names[0] !== name && names[0] !== '?') return false;
    let at = this.#load.run.element;
    for (let i = 1; i < names.length; i++) {
      if (!at.parent || (names[i] !== at.name && names[i] !== '?')) return false;
      at = at.parent;
    }
    return this.#isTail === (at.parent !== undefined);
  }
}

/** Throws for a pattern that no element with a rule can have. */
function checkPattern(tree: Compiled, pattern: string): void {
  const visits = visitsOf(tree.nodes, true);
  const nameIn = (key: string | undefined): string | undefined => key && tree.names.patternOf(key).replace(/.*\//, '');
  const names = String(pattern).replace(/\/$/, '').split('/');
  const candidates = visits.filter(({ node }) => node.maker.kind !== 'group' && !node.derive);
  const isOpen = visits.some(({ node }) => node.derive || node.maker.kind === 'plugin');
  for (const [i, name] of names.entries()) {
    const isAnywhere = i === 1 && names[0] === '*';
    const here = (i === names.length - 1 ? candidates : visits).filter(
      ({ key, parent }) => isAnywhere || key.startsWith('*/') || nameIn(parent) === names[i - 1] || parent === '?',
    );
    const known = here.map(({ key }) => nameIn(key) as string);
    if ((i === 0 && name === '*') || isOpen || known.includes(name) || known.includes('?')) continue;
    throw new Error(
      `No rule makes a value at "${pattern}": for "${name}", ${suggest(name, [...new Set(known)]) ?? 'there is none'}`,
    );
  }
}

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

async function* itemsOf(
  load: Load,
  input: XmlLocation,
  pattern: string,
  { signal, onDiagnostic }: StreamOptions,
): AsyncGenerator<unknown, void> {
  const { run } = load;
  const { report } = run;
  const splitter = new Splitter(load, pattern);
  const parser = new ChunkParser(run.cursor, splitter);
  report.eager = true;
  let isDead = false;
  /** Errors that were found in completing an item, and so are not among its counts. */
  let late = 0;

  async function* handOver(): AsyncGenerator<unknown, void> {
    for (const { session, before, after } of splitter.items.splice(0)) {
      const { errors } = report;
      const work = session.finish();
      let waiting: Promise<unknown> | undefined;
      // Most items have nothing to wait for, and are spared the promises.
      let isAlive = run.attempt(() => {
        waiting = work.next().value ?? undefined;
      });
      if (waiting) isAlive = await load.wait(resume(waiting, work));
      isDead ||= !isAlive;
      if (!isAlive) break;
      late += report.errors - errors;
      if (onDiagnostic) for (const diagnostic of report.take()) onDiagnostic(diagnostic);
      const [result] = session.results;
      const isRight = onDiagnostic ? before === after && errors === report.errors : after + late === 0;
      signal?.throwIfAborted();
      if (!result || !isRight) continue;
      detachOrigins(session.references.origins);
      yield result.value;
    }
    if (!isDead && load.session.isWaiting) isDead = !(await load.wait(load.session.finish()));
    if (onDiagnostic && !isDead) for (const diagnostic of report.take()) onDiagnostic(diagnostic);
  }

  let fatal: { readonly thrown: unknown } | undefined;
  const chunks = chunksOf(input, run.cursor, signal);
  try {
    while (!fatal && !isDead) {
      const [next] = await Promise.allSettled([chunks.next()]);
      const chunk = next.status === 'fulfilled' && !next.value.done ? next.value.value : undefined;
      for (let at = 0; !fatal && !isDead && (at === 0 || at < (chunk?.length ?? 0)); at += PIECE) {
        try {
          if (next.status === 'rejected') throw next.reason;
          if (chunk !== undefined)
            parser.write(typeof chunk === 'string' ? chunk.slice(at, at + PIECE) : chunk.subarray(at, at + PIECE));
          else {
            parser.end();
            load.digester.dispatcher.endDocument();
          }
        } catch (thrown) {
          fatal = { thrown };
        }
        yield* handOver();
      }
      if (chunk === undefined) break;
    }
  } finally {
    await chunks.return(undefined);
  }
  if (fatal) run.stop(fatal.thrown);
  if (fatal || isDead || (!onDiagnostic && report.errors > 0)) throw report.toError();
}

function* resume<T>(first: T, rest: Iterable<T>): Generator<T, void> {
  yield first;
  yield* rest;
}
