// .into(property, { key }): puts the value into the parent's Record or Map, under an attribute, a child's text, or the element's name.
import type { Frame } from '../../bind/frame.js';
import { reportMissing, reportTwice } from '../../bind/mistakes/repeated-or-missing.js';
import type { Pending } from '../../bind/queue.js';
import { childTextIn, isOnlyChildText, readChildText } from '../../bind/values/child-text.js';
import { convertText, leniencyAt, markText, type Spot } from '../../bind/values/set-value.js';
import { keyedIn, put, type Target } from '../../bind/values/target.js';
import { tagOf } from '../../core.js';
import { markOfKey } from '../../mapping/keys.js';
import { type Draft, fieldOf, fixedFields, type Link } from '../../mapping/mapping.js';
import type { Actions, Compiler } from '../../nodes/node.js';
import type { Schema } from '../../schemas/schema.js';
import { reportValueIssues } from '../../validate/issues.js';
import { runSchema } from '../../validate/run-schema.js';
import { heldBy } from './into.js';
import { Linking } from './link.js';

export class IntoKeyed extends Linking {
  readonly #key: string;

  constructor(property: string, key: string, more: Pick<Link, 'holds' | 'keyPlace'> = {}) {
    super({ on: 'parent', kind: 'property', member: property, key, ...more });
    this.#key = key;
  }

  override compile(mapping: Draft, compiler: Compiler): Actions {
    const key = this.#key;
    const actions: Actions = { ...super.compile(mapping, compiler), parse: (frame) => this.#checkApart(frame) };
    if (key === '*')
      return { ...actions, key: (frame) => this.#take(frame, frame, mapping.names.namesOf(frame.element)[0]) };
    mapping.fields.push(fixedFields('attribute', fieldOf(key, undefined)));
    readChildText(mapping, compiler, key);
    return { ...actions, key: (frame) => this.#fromAttribute(frame), lateKey: (frame) => this.#fromChild(frame) };
  }

  #fromAttribute(frame: Frame): void {
    const { element, mapping } = frame;
    const index = mapping.names.indexOf(element.attributes, this.#key);
    if (index < 0) return;
    const spot = { element, attribute: element.attributes.nameAt(index) };
    this.#mark(frame, spot);
    this.#take(frame, spot, element.attributes.valueAt(index));
  }

  #fromChild(frame: Frame): void {
    const { run, element, mapping } = frame;
    const child = childTextIn(frame, this.#key);
    const attribute = mapping.names.writtenAs(element.attributes, this.#key);
    if (attribute !== undefined) {
      if (child && isOnlyChildText(child) && frame.unknown === 'error')
        reportTwice(run, child.element, undefined, `the ${this.#key} of ${tagOf(element.name)}`, {
          element,
          attribute,
        });
    } else if (child) {
      this.#mark(frame, child);
      this.#take(frame, child, child.text());
    } else if (!frame.graph.gaps.has(frame, this.#key)) reportMissing(run, element, this.#key);
  }

  #schemaOfKeys({ owner }: Frame): Schema | undefined {
    return owner?.input?.field(this.link.member)?.collection?.key;
  }

  #mark(frame: Frame, { element, attribute }: Spot): void {
    const { secrets, secrecy } = frame.run;
    const mark = this.#schemaOfKeys(frame)?.meta.secret;
    if (mark !== undefined || secrets.mayNamePair(attribute ?? element.name))
      secrecy.mark(element, attribute, mark ?? 'key');
  }

  #take(frame: Frame, { element, attribute }: Spot, text: string | undefined): void {
    const { run, mapping } = frame;
    // The key is the name of the pair.
    if (text && mapping.makes === 'text' && !frame.element.marks?.has('') && run.secrets.isSecretName(text))
      markText(frame, true);
    if (text === '__proto__') run.invalid(element, attribute, text, 'a name that objects do not reserve');
    else if (text !== undefined) frame.key = { element, attribute, text };
  }

  /** The record's schema could point only at the item, so a key in an element of its own is checked here. */
  #isRefused(frame: Frame, { element }: Spot, key: unknown): boolean {
    const parser = this.#schemaOfKeys(frame)?.parser;
    if (element === frame.element || !parser?.isPure || leniencyAt(frame)) return false;
    let isRefused = false;
    runSchema(frame.run, element, parser, key, { async: false }, (outcome) => {
      isRefused = outcome?.issues.length !== 0;
      if (outcome) reportValueIssues(frame.run, element, undefined, outcome.issues);
    });
    return isRefused;
  }

  /** An item of a stream goes into no record, whose schema would check its key. */
  #checkApart(frame: Frame): Pending | undefined {
    const { run, graph, element, mapping, key: given } = frame;
    const { key: schema, isLoose } = frame.owner?.input?.field(this.link.member)?.collection ?? {};
    if (!given || !schema?.conversion || isLoose || graph.modeOf(element).keeps('attach', this, mapping))
      return undefined;
    const key = convertText(run, schema.conversion, given, given.text);
    if (key === undefined) return undefined;
    return runSchema(run, given.element, schema.parser, key, { async: graph.async }, (outcome) => {
      if (outcome) reportValueIssues(run, given.element, given.attribute, outcome.issues);
    });
  }

  protected hand(frame: Frame, target: Target): boolean {
    const { run, value, key: given } = frame;
    const { member } = this.link;
    heldBy(target, this.link);
    if (!given) return false;
    const { element, attribute, text } = given;
    const conversion = this.#schemaOfKeys(frame)?.conversion;
    const { isLoose, kind } = target.input?.field(member)?.collection ?? {};
    const key =
      conversion && !isLoose ? convertText(run, conversion, given, text, frame) : (conversion?.convert(text) ?? text);
    if (key === undefined || (!isLoose && this.#isRefused(frame, given, key))) return false;

    // No property has a line break in its name, so this is none of those that `claim` notes.
    const entry = `${member}\n${markOfKey(key, kind)}`;
    const first = target.givenAt(entry);
    if (first) {
      run.complain(element, {
        code: 'duplicate-name',
        attribute,
        message: `there is already a ${tagOf(frame.element.name)}${this.#key === '*' ? '' : ` with the ${this.#key} ${run.quote(element, attribute, text)}`}`,
        help: 'rename or remove one of them',
        related: { element: first, attribute, message: 'the first is here' },
      });
      return true;
    }
    target.markGiven(entry, element);
    // The keys within a secret group say what its secrets are for.
    const mark = element.marks?.get(attribute ?? '');
    const isSecret =
      this.#key !== '*' && (mark === true || (mark !== false && element.variables?.get(attribute ?? '')?.secret));
    if (isSecret) target.note(member, key, { element, attribute }, 'key');
    const keyed = keyedIn(target.value, member);
    return target.change(frame.element, this.doing, () => put(keyed, key, value));
  }
}
