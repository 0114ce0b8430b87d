// What cannot be written.
import { DigesterError, type Run } from '../core.js';
import { NotInFile, type Place } from '../document/element.js';

export class Refusals {
  /** Where the object at hand stands, if it is in a file. */
  at: Place | undefined;
  readonly #run: Run;
  /** The errors that the file has of its own. */
  readonly #earlier: number;

  constructor(run: Run) {
    this.#run = run;
    this.#earlier = run.report.errors;
  }

  add(path: string, why: string, help?: string, at: Place | undefined = this.at): undefined {
    const { report, cursor } = this.#run;
    const message = `${path === '' ? 'the value' : `"${path}"`} cannot be written: ${why}`;
    this.#run.attempt(() =>
      report.add({ code: 'not-writable', message, help, at: at ?? { source: cursor.source, offset: 0 } }),
    );
  }

  /** Makes a change to a document, and refuses one that concerns what is not in the file. */
  attempt(path: string, change: () => void): void {
    try {
      change();
    } catch (thrown) {
      if (!(thrown instanceof NotInFile)) throw thrown;
      this.add(path, thrown.message, 'change it there', thrown.at);
    }
  }

  /** Throws if there is a reason why the file as a whole was not written. */
  ofFile(why: string | undefined): void {
    if (why === undefined) return;
    const { report, cursor } = this.#run;
    report.add({
      code: 'not-writable',
      message: `${cursor.source.file} cannot be written: ${why}`,
      at: { source: cursor.source, offset: 0 },
    });
    this.check();
  }

  /** Throws if anything has been refused. */
  check(): void {
    const { report } = this.#run;
    if (report.errors === this.#earlier) return;
    throw this.#earlier === 0
      ? report.toError()
      : new DigesterError(report.list().filter(({ code }) => code === 'not-writable'));
  }
}
