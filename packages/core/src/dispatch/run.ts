import type { Class } from '../binding/classes.js';
import { type DiagnosticCode, endsParse, type Fix, type Severity } from '../diagnostics/diagnostic.js';
import type { Report } from '../diagnostics/report.js';
import type { Origin, Spelling } from '../origins/origin.js';
import { Parts } from '../origins/part-holders.js';
import { takeOver } from '../origins/reused-objects.js';
import { Sites } from '../origins/site.js';
import { originOf, stamp, stampValue } from '../origins/stamp.js';
import type { Cursor } from '../reading/readers/xml-reader.js';
import type { Secrets } from '../secrets/secrets.js';
import { MASK } from '../secrets/spans.js';
import { attributePlace, type Place, twinPlace } from '../source/source.js';
import { lastNameOf, subjectOf, tagOf } from '../text/names.js';
import { shorten } from '../text/printable.js';
import { Suggester } from '../text/suggest.js';
import type { OpenElement } from './open-element.js';
import type { Rule } from './rule.js';
import { Secrecy } from './secrecy.js';
import { helpForInclude } from './unread-include.js';

/** A mistake at an element, or at one of its attributes. */
export interface Complaint {
  readonly code: DiagnosticCode;
  readonly message: string;
  /** `error` unless given. */
  readonly severity?: Severity | undefined;
  /** The attribute to point at. */
  readonly attribute?: string | undefined;
  /** What to write instead. */
  readonly help?: string | undefined;
}

/** The other place that a mistake involves. */
interface Related {
  readonly element: Place;
  readonly attribute?: string | undefined;
  readonly message: string;
}

type NoteKind = 'value' | 'reference' | 'item' | 'key';

/** The state of one parse, and the wording of what goes wrong in it. */
export class Run {
  readonly cursor: Cursor;
  readonly secrets: Secrets;
  readonly secrecy: Secrecy;
  readonly parts: Parts;
  readonly sites: Sites;
  readonly report: Report;
  readonly suggester: Suggester = new Suggester();
  /** The innermost open element. */
  element: OpenElement;
  /** The instances of factory classes, which last for one parse. */
  readonly factories: Map<Class, object> = new Map();
  /** Rules to be finished besides the matcher's. */
  readonly finishing: Set<Rule> = new Set();
  /** Set while an element is held: hands the rules what has come of it so far. */
  release: (() => void) | undefined;
  #isQuiet: boolean = false;

  constructor(cursor: Cursor, report: Report, document: OpenElement, stack: readonly unknown[]) {
    this.cursor = cursor;
    this.secrets = cursor.secrets;
    this.secrecy = new Secrecy(cursor.secrets, stack);
    this.parts = new Parts(cursor.secrets);
    this.sites = new Sites(cursor.secrets, this.parts);
    this.report = report;
    this.element = document;
  }

  /** Runs a step of the parse. Gives false if the parse cannot go on, and then the report says why. */
  attempt(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (thrown) {
      this.stop(thrown);
      return false;
    } finally {
      // The engine keeps the text of the last match, as `RegExp.input`. That must not be the file, with its secrets.
      /^/.test('');
    }
  }

  /** Reports the exception that ended the parse. */
  stop(thrown: unknown): void {
    // The mistakes that stand before the fault are reported too, unless one of them ends the parse itself.
    if (this.release && !this.attempt(this.release)) return;
    this.report.end(thrown, this.element.node.path);
  }

  /** Works something out for an element that is yet to come. Its mistakes are left to be reported then. */
  quietly<T>(element: OpenElement, work: () => T): T | undefined {
    const current = this.element;
    this.element = element;
    this.#isQuiet = true;
    try {
      return work();
    } catch (thrown) {
      if (endsParse(thrown)) throw thrown;
      return undefined;
    } finally {
      this.element = current;
      this.#isQuiet = false;
    }
  }

  originOf(element: OpenElement, spelling?: Spelling): Origin {
    return this.sites.of(element, spelling).originAt(element.offset);
  }

  /** Records that an object was made from an element. Takes and gives the element's origin, if that has been made. */
  stamp(object: object, element: OpenElement, spelling?: Spelling, given?: Origin): Origin | undefined {
    if (!given && stamp(object, this.sites.of(element, spelling), element.offset)) return undefined;
    const origin = given ?? this.originOf(element, spelling);
    takeOver(object, origin);
    return origin;
  }

  complain(
    element: OpenElement | Origin,
    {
      attribute,
      related,
      ...rest
    }: Complaint & { readonly related?: Related | undefined; readonly fix?: Fix | undefined },
  ): void {
    if (this.#isQuiet) return;
    const isUnknown = rest.code === 'unknown-element' && 'attributes' in element;
    const help = isUnknown ? helpForInclude(element, this.cursor.options) : undefined;
    if (isUnknown && help && element.parent && rest.severity !== 'warning') this.report.excuse(element.parent);
    const isRepeat = related && related.element !== element && rest.code.startsWith('duplicate-');
    const twin = isRepeat ? twinPlace(element, related.attribute) : undefined;
    this.report.add({
      ...rest,
      help: help ?? rest.help,
      at: attributePlace(element, attribute),
      length: attribute?.length ?? lastNameOf(element.path).length + 1,
      path: element.path,
      related: related && { at: twin ?? attributePlace(related.element, related.attribute), message: related.message },
    });
  }

  /** Reports an attribute that no rule has read. */
  unknownAttribute(
    element: OpenElement,
    attribute: string,
    severity: Severity,
    help: string | undefined,
    meant?: string,
  ): void {
    const message = `${tagOf(element.name)} has no attribute "${shorten(attribute)}"`;
    this.complain(element, {
      code: 'unknown-attribute',
      severity,
      attribute,
      message,
      help,
      fix: meant === undefined ? undefined : { meant },
    });
  }

  /** Reports what a user's constructor, setter, rule or schema threw. `given` is what that was handed, besides the element. */
  failed(at: OpenElement | Origin, cause: unknown, doing?: string, ...given: unknown[]): void {
    if (endsParse(cause)) throw cause;
    const { path, source, offset } = at;
    const where = path === '' ? 'at the end of the document' : `at ${tagOf(lastNameOf(path))}`;
    const { text, help, isHarmless } = this.secrecy.ofException(cause, at, given);
    const message = `${doing ?? 'a rule'} failed ${where}: ${text}`;
    this.report.add({ code: 'rule-failed', message, help, at: { source, offset }, path, cause, isHarmless });
  }

  /** Warns of a setter or a method that gave a promise. */
  notAwaited(element: OpenElement, doing: string): void {
    this.complain(element, {
      code: 'not-awaited',
      severity: 'warning',
      message: `${doing} gave a promise at ${tagOf(element.name)}, and nothing waits for it`,
      help: 'make it synchronous; asynchronous work belongs in a schema, or after the load',
    });
  }

  /** Reports a value that is not what it `must` be. */
  invalid(element: OpenElement, attribute: string | undefined, text: string, must: string, help?: string): void {
    if (this.blameVariables(element, attribute)) return;
    const use = element.variables?.get(attribute ?? '');
    const shown = this.quote(element, attribute, text);
    const variablesAreOff = !use && text.includes('${');
    this.complain(element, {
      code: 'invalid-value',
      attribute,
      message: `${subjectOf(element.name, attribute, use?.names)} must be ${must}, not ${shown}`,
      help: variablesAreOff
        ? 'variables are off: pass the variables option, as in { variables: process.env }'
        : shown === MASK
          ? undefined
          : help,
    });
  }

  /** Reports the variables that were left as written in a value that has proved wrong. Gives false if there are none. */
  blameVariables(element: OpenElement, attribute: string | undefined): boolean {
    const names = element.variables?.get(attribute ?? '')?.unresolved.splice(0) ?? [];
    for (const name of names) this.unresolved(element, attribute, name, 'error');
    return names.length > 0;
  }

  unresolved(
    element: OpenElement,
    attribute: string | undefined,
    name: string,
    severity: Severity,
    help?: string,
  ): void {
    // Spring's `${name:default}` and the shell's `${name:=default}`.
    const [, meant, mark, fallback] = /^([^:]+)(:=?)(.*)$/s.exec(name) ?? [];
    if (meant !== undefined) {
      const isSecret = this.secrets.isSecretName(meant) || this.isSecret(element, attribute);
      const shown = isSecret ? MASK : this.secrets.withoutCredentials(fallback as string);
      name = meant + mark + shown;
      help ??= `a default follows ":-": write \${${shorten(meant)}:-${shorten(shown)}}`;
    }
    const { folders, help: ofSource } = element.variables?.get(attribute ?? '') ?? {};
    const sought = folders ? `, and is no file in ${[...folders].join(' or ')}` : '';
    this.complain(element, {
      code: 'unresolved-variable',
      severity,
      attribute,
      message: `${subjectOf(element.name, attribute)} uses \${${shorten(name)}}, which is not set${sought}`,
      help:
        help ?? ofSource ?? `set it, give a default as in \${${shorten(name)}:-value}, or write $\${ for a literal \${`,
    });
  }

  /** A value in quotes, for a message, or the mask. */
  quote(element: OpenElement, attribute: string | undefined, text: string): string {
    const verdict = this.secrecy.verdictOn(element, attribute);
    if (verdict || (verdict === undefined && this.secrets.holdsEntity(text))) return MASK;
    return JSON.stringify(shorten(verdict === false ? text : this.secrets.withoutCredentials(text)));
  }

  /** Whether an attribute's value or, without one, the element's text is secret. */
  isSecret(element: OpenElement, attribute: string | undefined): boolean {
    return this.secrecy.verdictOn(element, attribute) === true;
  }

  /** Like `note`, given the object. An ordinary value takes no more than a place in its stamp. */
  noteIn(
    object: object,
    property: string | undefined,
    value: unknown,
    element: OpenElement,
    attribute: string | undefined,
    kind: NoteKind = 'value',
  ): void {
    if ((kind === 'value' || kind === 'item') && this.secrecy.isOrdinary(element, attribute)) {
      const way = this.sites.of(element).way(property, attribute, kind === 'item');
      if (stampValue(object, way, element.offset, value)) return;
    }
    const origin = originOf(object);
    if (origin) this.note(origin, property, value, element, attribute, kind);
  }

  /** Records where a value of the object made at `owner` came from. */
  note(
    owner: Origin,
    property: string | undefined,
    value: unknown,
    element: OpenElement,
    attribute: string | undefined,
    kind: NoteKind = 'value',
  ): void {
    const use = element.variables?.get(attribute ?? '');
    const own = owner.source === element.source && owner.offset === element.offset && owner.path === element.path;
    const secret = this.secrecy.verdictOn(element, attribute);
    const credentials = secret === undefined ? this.secrecy.credentialsAt(element, attribute) : undefined;
    // The attribute of the property's own name says all there is to say.
    const isPlain = kind === 'value' && own && !owner.sharesObject && !use && secret === undefined && !credentials;
    if (isPlain && attribute !== undefined && attribute === property) return;
    if (secret !== undefined || credentials) this.parts.watch(owner.path);
    const noted = {
      property,
      value,
      element: own ? owner : this.originOf(element),
      attribute,
      variables: use?.names,
      secret,
      credentials,
      isItem: kind === 'item',
      isKey: kind === 'key',
    };
    if (owner.values) owner.values.push(noted);
    else owner.values = [noted];
  }
}
