import { Member } from '../origins/member.js';
import type { Secrets } from '../secrets/secrets.js';
import { detach, type Place, positionOf } from '../source/source.js';
import { printable, shorten } from '../text/printable.js';
import { Abort, type Diagnostic, Fatal, messageOf, type Problem } from './diagnostic.js';
import { DigesterError } from './digester-error.js';
import { excerptAt, excerpts, markedLength } from './excerpt.js';

/** Hears of each diagnostic as it arises. A method that throws ends the parse with that exception. */
export interface ErrorHandler {
  warning?(diagnostic: Diagnostic): void;
  error?(diagnostic: Diagnostic): void;
  /** An error after which the file cannot be read on, such as malformed XML. */
  fatalError?(diagnostic: Diagnostic): void;
}

interface Entry {
  readonly diagnostic: Diagnostic;
  /** The layer, and then line and column in each file, from the document down through its includes. */
  readonly order: readonly number[];
}

/** What may be said of an element only because some of its content could not be read. */
const OF_CONTENT: readonly string[] = ['missing-value', 'invalid-value', 'validation'];

/** Collects the problems of one parse. */
export class Report {
  /** How many errors there have been, also those that were taken. */
  errors: number = 0;
  /**
   * What becomes of warnings past the limit. They `end` the parse as errors do, or else do not count against those:
   * a stream can `keep` them, if it takes them as it goes, or `drop` them.
   */
  excessWarnings: 'end' | 'keep' | 'drop' = 'end';
  #entries: Entry[] = [];
  /** The diagnostics, and their related parts, whose excerpts are yet to be drawn. */
  #undrawn: object[] = [];
  /** How many of the entries are warnings that do not count against the limit of errors. */
  #spared: number = 0;
  #cause: { readonly cause: unknown } | undefined;
  readonly #seen: Set<string> = new Set();
  /** The orders of the elements that lack content because of an error. */
  #excused: Set<string> | undefined;
  /** Whether such an error is among the entries, and so a reference may be to what was lost. */
  #lacksNames: boolean = false;
  readonly #secrets: Secrets;
  readonly #limit: number;
  readonly #handler: ErrorHandler | undefined;

  /** Off where those who read the diagnostics cannot change the rules. */
  givesHints: boolean = true;

  constructor(secrets: Secrets, limit: number, handler?: ErrorHandler) {
    this.#secrets = secrets;
    this.#limit = limit;
    this.#handler = handler;
  }

  /** A help text, and after it what the author of the rules can do. */
  withHint(help: string | undefined, hint: string | undefined): string | undefined {
    if (hint === undefined || !this.givesHints) return help;
    if (help === undefined) return `if the file is right, ${hint}`;
    return `${help}${help.endsWith('?') ? ' If' : '; if'} the file is right, ${hint}`;
  }

  add(problem: Problem): void {
    const isSpared = problem.severity === 'warning' && this.excessWarnings !== 'end';
    if (isSpared && this.excessWarnings === 'drop' && this.#spared >= this.#limit) {
      if (this.#spared > this.#limit) return;
      const message = `there are more than ${this.#limit} warnings, and the rest are not listed`;
      const help = 'pass onDiagnostic to hear of each';
      problem = { code: 'limit-exceeded', severity: 'warning', message, at: problem.at, help };
    }
    const entry = this.#entryOf(problem);
    const { diagnostic } = entry;
    if (diagnostic.severity === 'error') this.errors++;
    if (this.#excused?.has(String(entry.order)) && OF_CONTENT.includes(diagnostic.code)) return;
    if (this.#lacksNames && diagnostic.code === 'unknown-reference') return;
    const key = `${entry.order} ${diagnostic.code} ${diagnostic.message}`;
    if (this.#seen.has(key)) return;
    if (isSpared) this.#spared++;
    else if (this.#entries.length - this.#spared >= this.#limit) {
      const message = `there are more than ${this.#limit} diagnostics, so the rest of the file was not checked`;
      throw new Fatal({
        code: 'limit-exceeded',
        message,
        at: problem.at,
        help: 'raise limits.diagnostics to see more',
      });
    }
    this.#seen.add(key);
    this.#entries.push(entry);
    this.#keepCause(problem);
    try {
      this.#handler?.[diagnostic.severity]?.(diagnostic);
    } catch (cause) {
      throw new Abort('the error handler threw', { cause });
    }
  }

  /** Says that an error has cost an element some of its content, so that what it lacks is not listed as another. */
  excuse(element: Place): void {
    this.#lacksNames = true;
    this.#excused = (this.#excused ?? new Set<string>()).add(String(orderOf(element)));
  }

  /** Takes the exception that ended a parse as its last diagnostic. Any other kind is thrown on. */
  end(thrown: unknown, path: string = ''): void {
    if (!(thrown instanceof Fatal)) throw thrown instanceof Abort ? thrown.cause : thrown;
    const entry = this.#entryOf({ path, ...thrown.problem });
    if (thrown.noiseFrom) {
      const from = orderOf(thrown.noiseFrom);
      this.#entries = this.#entries.filter(({ order }) => compare(order, from) < 0);
    }
    this.errors++;
    this.#entries.push(entry);
    this.#keepCause(thrown.problem);
    this.#handler?.fatalError?.(entry.diagnostic);
  }

  /** The diagnostics, in document order. */
  list(): Diagnostic[] {
    return this.#entries.sort((a, b) => compare(a.order, b.order)).map((entry) => entry.diagnostic);
  }

  /** Draws the excerpts now, so that the diagnostics do not keep a stream's chunk alive. */
  draw(): void {
    for (const owner of this.#undrawn.splice(0))
      excerpts.set(owner, constant(structuredClone(excerpts.get(owner)?.())));
  }

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** Hands the diagnostics over and forgets them. */
  take(): Diagnostic[] {
    const diagnostics = this.list();
    this.#entries = [];
    this.#spared = 0;
    this.#lacksNames = false;
    this.#seen.clear();
    return diagnostics;
  }

  toError(): DigesterError {
    return new DigesterError(this.list(), this.#cause);
  }

  /** Node prints an error's cause, so one that may hold a secret stays on its diagnostic alone. */
  #keepCause({ cause, message, isHarmless }: Problem): void {
    if (cause === undefined) return;
    if (isHarmless ?? (message.includes(messageOf(cause)) && Member.secretsIn(cause).length === 0))
      this.#cause ??= { cause };
  }

  #entryOf({
    code,
    severity = 'error',
    message,
    at,
    path = '',
    help: ownHelp,
    hint,
    related,
    cause,
    length = 1,
    fix,
  }: Problem): Entry {
    const [position, help] = [positionOf(at), this.withHint(ownHelp, hint)];
    const clean = (text: string): string => detach(printable(shorten(text, 1000)));
    const diagnostic: Diagnostic = {
      code,
      severity,
      message: clean(message),
      ...position,
      endLine: position.line,
      endColumn: position.column + (markedLength(at, this.#secrets) ?? length),
      path,
      ...(help !== undefined && { help: clean(help) }),
      ...(related && { related: { message: clean(related.message), ...positionOf(related.at) } }),
    };
    if (cause !== undefined) Object.defineProperty(diagnostic, 'cause', { value: cause });
    if (fix) Object.defineProperty(diagnostic, 'fix', { value: fix });
    this.#keepExcerpt(diagnostic, at);
    if (related && diagnostic.related) this.#keepExcerpt(diagnostic.related, related.at);
    return { diagnostic, order: orderOf(at) };
  }

  #keepExcerpt(owner: object, at: Place): void {
    excerpts.set(owner, excerptAt.bind(undefined, at, this.#secrets));
    this.#undrawn.push(owner);
  }
}

function constant<T>(value: T): () => T {
  return () => value;
}

function orderOf(place: Place): number[] {
  const { includedAt, rank = 0, spansFiles } = place.source;
  if (spansFiles) return [rank, place.offset];
  const { line, column } = positionOf(place);
  return includedAt ? [...orderOf(includedAt), line, column] : [rank, line, column];
}

function compare(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return (a[i] as number) - (b[i] as number);
  return a.length - b.length;
}
