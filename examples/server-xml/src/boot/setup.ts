import { dirname, join, relative, resolve, sep } from 'node:path';
import { type Diagnostic, DigesterError, type Position, sourceOf } from 'ts-digester';
import type { StartOptions } from '../catalina.js';
import { baseOf, type Release, type SystemProperties } from '../options.js';

/** Text that is safe on a terminal and in a log line. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export const messageOf = (thrown: unknown): string => (thrown instanceof Error ? thrown.message : String(thrown));

/** Where a server is being set up, and what stands in the way. */
export class Setup {
  readonly properties: SystemProperties;
  readonly options: StartOptions;
  /** `catalina.base`. */
  readonly base: string;
  /** What is modelled, but not run. */
  readonly inactive: Set<string>;
  /** The descriptors of contexts that have been read. */
  readonly contextFiles: Set<string>;
  readonly release: Release | undefined;
  readonly diagnostics: Diagnostic[] = [];
  readonly #server: object;
  readonly #top: Position;

  constructor(server: object, properties: SystemProperties, options: StartOptions, release?: Release, outer?: Setup) {
    this.#server = server;
    this.release = release;
    this.inactive = outer?.inactive ?? new Set();
    this.contextFiles = outer?.contextFiles ?? new Set();
    this.#top = sourceOf(server) ?? { file: 'conf/server.xml', line: 1, column: 1 };
    this.properties = properties;
    this.options = options;
    this.base = baseOf(this.#top.file, properties);
  }

  /** For one application, whose refusals do not stop the others. */
  within(): Setup {
    return new Setup(this.#server, this.properties, this.options, this.release, this);
  }

  /** The first thing that stands in the way. */
  get obstacle(): Diagnostic | undefined {
    return this.diagnostics.find(({ severity }) => severity === 'error');
  }

  /** A path of the file, as an absolute one. */
  resolve(...paths: string[]): string {
    return resolve(this.base, ...paths);
  }

  /** A path of the file, spelt from where the user named the server.xml. Outside its base and the working folder, it is absolute. */
  named(...paths: string[]): string {
    const path = this.resolve(...paths);
    const conf = dirname(this.#top.file);
    const isNear = [resolve(conf, '..'), resolve()].some((folder) => join(path, sep).startsWith(join(folder, sep)));
    return isNear ? join(conf, relative(conf, path)) : path;
  }

  log(line: string): void {
    this.options.log?.(printable(line));
  }

  /** Notes why the server cannot start, at a component or at a place in another file. */
  refuse(at: object, property: string | undefined, message: string, help?: string): void {
    const { file, line, column } = sourceOf(at, property) ?? ('line' in at ? (at as Position) : this.#top);
    this.diagnostics.push({
      code: 'cannot-start',
      severity: 'error',
      message: printable(message),
      file,
      line,
      column,
      path: '',
      ...(help && { help }),
    });
  }

  /** Throws if anything stands in the way. */
  check(cause?: unknown): void {
    const unique = new Map(this.diagnostics.map((each) => [JSON.stringify(each), each]));
    if (this.diagnostics.some(({ severity }) => severity === 'error'))
      throw new DigesterError([...unique.values()], cause === undefined ? {} : { cause });
  }
}
