// A file that is read without rules.
import { Digester, type Run } from '../core.js';
import { Document } from '../document/document.js';
import type { Parsed } from '../document/element.js';
import { EncodedText } from '../document/encoded-text.js';
import { DocumentValues } from '../paths/document-values.js';
import { standIn } from '../paths/unread-entities.js';
import { type ReadFile, Revision, type Version, watchFile } from '../write/file/revision.js';

export class PlainFile {
  readonly values: DocumentValues;
  readonly run: Run;
  readonly #file: string;
  readonly #showSecrets: boolean;
  readonly #path: string;
  readonly #before: Version;

  /** Throws a `DigesterError` if it cannot be read, or is not well-formed. */
  constructor(file: string, showSecrets: boolean) {
    this.#file = file;
    this.#showSecrets = showSecrets;
    const digester = this.#digester();
    const { run } = digester;
    const read = watchFile(run);
    const top = required(digester.input.layers().file(file), run);
    const { path, bytes } = read() as ReadFile;
    this.run = run;
    this.values = new DocumentValues(new Document(top, new EncodedText(bytes, run.cursor.encoding)), run.secrets);
    this.#path = path;
    this.#before = { bytes, run };
  }

  /** What has been done to its values. The result is read again, and throws if that fails. */
  revision(): Revision {
    const bytes = this.values.document.content as Uint8Array;
    const { input, run } = this.#digester();
    required(input.layers().content(bytes), run);
    return new Revision(this.#path, this.#before, { bytes, run });
  }

  #digester(): Digester {
    const digester = new Digester({ showSecrets: this.#showSecrets });
    digester.open(this.#file);
    digester.run.cursor.standIn = standIn;
    return digester;
  }
}

function required(top: Parsed | undefined, { report }: Run): Parsed {
  if (!top || report.errors > 0) throw report.toError();
  return top;
}
