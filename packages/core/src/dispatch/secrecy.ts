// Which values of the open elements are secret, and what may be shown of a text that we did not write.
import { classNameOf } from '../binding/classes.js';
import { messageOf, RuleError } from '../diagnostics/diagnostic.js';
import { Member } from '../origins/member.js';
import type { Origin } from '../origins/origin.js';
import { originOf } from '../origins/stamp.js';
import { mayHoldCredentials } from '../secrets/embedded.js';
import type { Facts, Verdict } from '../secrets/judge.js';
import { hasValueSibling, siblingName } from '../secrets/pairs.js';
import { Quotes } from '../secrets/quoted-secrets.js';
import type { Secrets } from '../secrets/secrets.js';
import { MASK } from '../secrets/spans.js';
import { findAttribute } from '../source/source.js';
import { trimSpace } from '../text/characters.js';
import type { OpenElement } from './open-element.js';

const WITHHELD: string = 'is withheld, since it may quote a secret';
const HOW_TO_SEE: string = 'the showSecrets option shows it';

/** The value of an attribute, or the element's text, with its variables replaced as far as it has been read. */
function valueAt({ variables, attributes, text }: OpenElement, attribute: string | undefined): string {
  const written = attribute === undefined ? text : attributes.pairs[attributes.indexOf(attribute) * 2 + 1];
  return variables?.get(attribute ?? '')?.value ?? written ?? '';
}

/** What an open element tells the judge of one of its values. */
class OpenValue implements Facts {
  readonly attribute: string | undefined;
  readonly element: string;
  readonly mark: Facts['mark'];
  readonly inherits: boolean;
  /** Set if the judge was given a name that is not in the text from which a frame is drawn. */
  isNamedElsewhere: boolean = false;
  readonly #open: OpenElement;

  constructor(open: OpenElement, attribute: string | undefined) {
    this.attribute = attribute;
    this.element = open.name;
    this.mark = open.marks?.get(attribute ?? '');
    this.inherits = open.inSecretGroup || open.variables?.get(attribute ?? '')?.secret === true;
    this.#open = open;
  }

  siblings(): [string, string][] {
    const open = this.#open;
    return open.attributes.length === 0 ? [] : open.attributes.names().map((each) => [each, valueAt(open, each)]);
  }

  hasText(): boolean {
    const { source, offset, text } = this.#open;
    // What follows a start tag is not known yet, and so is looked up in the text.
    return this.attribute === undefined ? hasValueSibling(source.text, offset) : text !== undefined;
  }

  namedBy(): string | undefined {
    const { source, offset, parent, node, namedBy } = this.#open;
    // The siblings of an included element may stand around the include.
    const outer = parent?.source === source ? undefined : source.includedAt;
    const written =
      siblingName(source.text, offset, node.traits.isValueHalf) ??
      (outer && siblingName(outer.source.text, outer.offset, node.traits.isValueHalf));
    this.isNamedElsewhere = written === undefined;
    return written ?? namedBy;
  }
}

export class Secrecy {
  readonly #secrets: Secrets;
  /** The digester's objects, which the user's code can reach. */
  readonly #stack: readonly unknown[];

  constructor(secrets: Secrets, stack: readonly unknown[]) {
    this.#secrets = secrets;
    this.#stack = stack;
  }

  /** Says whether the value of an attribute or, without one, the text is secret, whatever its name. */
  mark(element: OpenElement, attribute: string | undefined, mark: boolean | 'key'): void {
    element.marks = (element.marks ?? new Map()).set(attribute ?? '', mark);
    this.#decide(element, attribute, mark === 'key' ? element.inSecretGroup : mark);
  }

  /** Keeps frames from masking a value only because another field of its name is marked. */
  unhint(element: OpenElement, attribute: string | undefined): void {
    if (this.verdictOn(element, attribute) === undefined && !this.credentialsAt(element, attribute))
      this.#decide(element, attribute, false);
  }

  #decide(element: OpenElement, attribute: string | undefined, isSecret: boolean): void {
    const at = attribute === undefined ? element : findAttribute(element, attribute);
    if (!at) return;
    this.#secrets.decide(at, isSecret);
    // What a secret has overridden is one too.
    if (isSecret)
      for (const earlier of at.source.layering?.overridden.get(at.offset) ?? []) this.#secrets.decide(earlier, true);
  }

  /** Says the same of all that is within an element. */
  markGroup(element: OpenElement, isSecret: boolean): void {
    element.inSecretGroup = isSecret;
    this.mark(element, undefined, isSecret);
  }

  /** Makes what stands under a misspelt name secret if what was probably meant is. */
  markLike(element: OpenElement, attribute: string | undefined, meant: string | undefined): void {
    if (meant !== undefined && this.#secrets.withHints().isSecretName(meant)) this.mark(element, attribute, true);
  }

  /** The verdict on the value of an attribute or, without one, on the text. */
  verdictOn(element: OpenElement, attribute: string | undefined): Verdict {
    const facts = new OpenValue(element, attribute);
    const verdict = this.#secrets.verdictOn(facts);
    if (verdict && facts.isNamedElsewhere) this.#decide(element, attribute, true);
    return verdict;
  }

  /** Whether nothing is to be remembered of a value: it is no secret, and has no mark, variable or credentials. */
  isOrdinary(element: OpenElement, attribute: string | undefined): boolean {
    return (
      !element.variables?.has(attribute ?? '') &&
      this.verdictOn(element, attribute) === undefined &&
      !this.credentialsAt(element, attribute)
    );
  }

  /** The credentials within a value, if it has any. */
  credentialsAt(element: OpenElement, attribute: string | undefined): string[] | undefined {
    const value = valueAt(element, attribute);
    if (!mayHoldCredentials(value)) return undefined;
    const credentials = this.#secrets.credentialsIn(value);
    return credentials.length > 0 ? credentials : undefined;
  }

  /** The texts of an element's own secrets. */
  secretsOf(element: OpenElement): string[] {
    return [...element.attributes.names(), undefined].flatMap((attribute) => {
      const value = trimSpace(valueAt(element, attribute));
      const verdict = this.verdictOn(element, attribute);
      if (verdict === undefined) return this.#secrets.credentialsIn(value);
      return verdict && !/^(?:true|false|)$/i.test(value) ? [value] : [];
    });
  }

  /** Gives what masks all quotes of some secrets in a message of the user's or of a library. */
  masker(secrets: readonly string[]): (text: string) => string {
    const quotes = new Quotes(secrets);
    return (text) => {
      const spans = quotes.find(text);
      const shown = this.#secrets.withoutCredentials(text, spans);
      return spans.length > 0 ? `${shown} (${MASK} is withheld, as it may be part of a secret)` : shown;
    };
  }

  /** Like `masker`, for the secrets that code can see at an element. */
  maskerAt(element: OpenElement | undefined): (text: string) => string {
    return this.masker(this.#around(element));
  }

  /** What stands in for a message that was made of a secret. */
  get withheld(): { readonly message: string; readonly help: string } {
    return { message: `its message ${WITHHELD}`, help: HOW_TO_SEE };
  }

  /** What may be said of an exception. One from code that was given a secret could quote it in any form. */
  ofException(
    cause: unknown,
    at: OpenElement | Origin,
    given: readonly unknown[],
  ): { readonly text: string; readonly help?: string; readonly isHarmless: boolean } {
    const message = messageOf(cause);
    const element = 'attributes' in at ? at : undefined;
    const { offset } = at;
    if (cause instanceof RuleError || this.#secrets.shown) return { text: message, isHarmless: true };
    // Of an object around the element, only the single values count.
    const isGivenOne =
      (element && this.secretsOf(element).length > 0) ||
      given.some((each) => Member.secretsIn(each, originOf(each)?.offset === offset ? undefined : 1).length > 0);
    if (isGivenOne)
      return { text: `the message of its ${classNameOf(cause)} ${WITHHELD}`, help: HOW_TO_SEE, isHarmless: false };
    const around = this.#around(element);
    const text = this.masker(around)(message);
    return { text, isHarmless: around.length === 0 && text === message && this.#holdsNoCredentials(cause) };
  }

  #around(element: OpenElement | undefined): string[] {
    if (this.#secrets.shown) return [];
    const secrets = this.#stack.flatMap((object) => Member.secretsIn(object, 1));
    for (let at = element; at?.parent; at = at.parent) secrets.push(...this.secretsOf(at));
    return secrets;
  }

  /** Node prints an error's own properties and its cause too. */
  #holdsNoCredentials(cause: unknown): boolean {
    const inner: unknown = Object(cause).cause;
    return inner === undefined && Member.secretsIn(cause).length === 0;
  }
}
