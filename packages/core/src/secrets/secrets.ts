import { lastAtMost, type Place, type Source } from '../source/source.js';
import { decodeSimpleReferences } from '../text/characters.js';
import { embeddedCredentials } from './embedded.js';
import { matcherFor, SecrecyJudge, type SecretMarks } from './judge.js';
import { secretSpans } from './scan.js';
import { masked, type Span } from './spans.js';

/** The judge of one parse, and where its secrets stand in texts. It keeps none of them, but for those of entities. */
export class Secrets extends SecrecyJudge {
  /** The texts of the entities with secret names. The reader expands those, so a value does not say that it holds one. */
  readonly entities: Set<string> = new Set();
  /** What rules have said, by the offset of an attribute's name or an element's `<`. */
  readonly #verdicts: WeakMap<Source, Map<number, boolean>> = new WeakMap();
  readonly #scans: WeakMap<Source, readonly Span[]> = new WeakMap();

  constructor(marks: SecretMarks = [], shown: boolean = false) {
    super(matcherFor(marks), shown);
  }

  /** Whether a value holds the text of a secret entity. */
  holdsEntity(text: string): boolean {
    return this.entities.size > 0 && [...this.entities].some((each) => each !== '' && text.includes(each));
  }

  /** The credentials within a value. */
  credentialsIn(text: string): string[] {
    return this.#credentials(text).map(([start, end]) => text.slice(start, end));
  }

  /** A value with the credentials in it masked, and any other spans. */
  withoutCredentials(text: string, more: Span[] = []): string {
    return masked(text, [...this.#credentials(text), ...more]);
  }

  /** Has frames show or mask the value of an attribute, or the content of an element, whatever its name. */
  decide({ source, offset }: Place, isSecret: boolean): void {
    if (source.text === '') return;
    this.#verdicts.set(source, (this.#verdicts.get(source) ?? new Map<number, boolean>()).set(offset, isSecret));
    this.#scans.delete(source);
  }

  /** Whether a place lies within a secret. */
  hides({ source, offset }: Place): boolean {
    return this.spansIn(source, offset, offset + 1).length > 0;
  }

  /** The secrets that reach into a stretch of a source. */
  spansIn(source: Source, start: number, end: number): Span[] {
    const spans = this.#scan(source);
    const near: Span[] = [];
    const first = lastAtMost(spans.length, (i) => (spans[i] as Span)[1], start) + 1;
    for (let i = first; i < spans.length && (spans[i] as Span)[0] < end; i++) near.push(spans[i] as Span);
    return near;
  }

  /** What looks secret in the text of a file, for a message about the file as a whole. */
  textsIn(source: Source): string[] {
    return this.#scan(source).flatMap(([start, end]) => {
      const raw = source.text.slice(start, end).trim();
      return [raw, decodeSimpleReferences(raw)];
    });
  }

  #credentials(text: string): Span[] {
    return this.shown ? [] : embeddedCredentials(text, this.isSecretName);
  }

  /** A source is scanned only once something of it is to be shown. */
  #scan(source: Source): readonly Span[] {
    let spans = this.#scans.get(source);
    if (!spans) {
      const all: Span[] = [[0, source.text.length]];
      spans = this.shown ? [] : source.secret ? all : secretSpans(source.text, this, this.#verdicts.get(source));
      this.#scans.set(source, spans);
    }
    return spans;
  }
}
