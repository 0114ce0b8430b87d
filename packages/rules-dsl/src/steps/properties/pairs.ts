// .pairs(): sets properties from name/value elements.
import type { Frame } from '../../bind/frame.js';
import { reportMissing, reportTwice } from '../../bind/mistakes/repeated-or-missing.js';
import { noteIgnored } from '../../bind/mistakes/skipped-markup.js';
import { maySearch } from '../../bind/unknown/suggestion-limit.js';
import { childTextIn, readChildText, singleValue } from '../../bind/values/child-text.js';
import { announceField, markField, type Spot, setFromElement } from '../../bind/values/set-value.js';
import { nearest, suggest, tagOf } from '../../core.js';
import { type Draft, type Field, fieldOf, fixedFields, isAbsent, otherField } from '../../mapping/mapping.js';
import { nilOf } from '../../mapping/nil.js';
import { joinSaid, PropertyFields, type Said } from '../../mapping/property-fields.js';
import { type Actions, type Compiler, type Maker, nodeOf, type Step } from '../../nodes/node.js';
import { conversionTo } from '../../schemas/conversion/conversion.js';
import type { PairNames } from '../../schemas/meta.js';
import type { PropsOptions } from '../../types/builders.js';
import { ignore } from '../options/ignore.js';

export class Pairs implements Step {
  readonly #said: Said<PropsOptions & PairNames>;

  constructor(said: Said<PropsOptions & PairNames>) {
    this.#said = said;
  }

  join(later: this): Step {
    return new Pairs(joinSaid(this.#said, later.#said));
  }

  compile(mapping: Draft, compiler: Compiler): Actions {
    const { element = 'property', name = 'name', value = 'value' } = this.#said.options;
    const fields = new PropertyFields('pair', mapping, this.#said);
    // What the object ignores, its pairs do too. That is known once all its steps are compiled.
    const ignoring: Step = {
      compile: (pair, ofPair) =>
        mapping.ignored.size > 0
          ? ignore([...mapping.ignored].filter((each) => each !== name && each !== value)).compile(pair, ofPair)
          : {},
    };
    mapping.fields.push(fields);
    mapping.pairs = { element, name, value };
    compiler.addChild(element, nodeOf(new Pair(fields, name, value), ignoring));
    return {};
  }
}

/** One name/value element. */
class Pair implements Maker {
  readonly name: string = 'pairs';
  readonly #fields: PropertyFields;
  /** The attributes or child elements for the two halves. */
  readonly #name: string;
  readonly #value: string;

  constructor(fields: PropertyFields, name: string, value: string) {
    this.#fields = fields;
    this.#name = name;
    this.#value = value;
  }

  compile(mapping: Draft, compiler: Compiler): Actions {
    const value = fieldOf(this.#value, undefined);
    mapping.makes = 'part';
    mapping.takesText = true;
    mapping.fields.push(
      { ...fixedFields('attribute'), list: (object) => [this.#nameField(object), value] },
      fixedFields('text', value),
    );
    for (const half of [this.#name, this.#value]) readChildText(mapping, compiler, half);
    return {
      make: (frame) => frame.fillParent(),
      withoutObject({ element }) {
        element.skipped = true;
      },
      attributes: (frame) => this.#start(frame),
      text: (frame) => this.#end(frame),
    };
  }

  #nameField(object: object | undefined): Field {
    const text = conversionTo('string');
    const isClosed = object !== undefined && !otherField(this.#fields, object);
    const words = isClosed ? this.#fields.list(object).map(({ name }) => name) : [];
    return fieldOf(this.#name, undefined, { conversion: isClosed ? { ...text, kinds: [], words } : text });
  }

  #start(frame: Frame): void {
    const { element, mapping } = frame;
    const attribute = mapping.names.writtenAs(element.attributes, this.#name);
    element.attributes.accept(mapping.names.writtenAs(element.attributes, this.#value) ?? '');
    nilOf(frame);
    if (attribute === undefined) return;
    const field = this.#find(frame, { element, attribute }, () => element.attributes.get(attribute));
    if (field) frame.keep(this, field);
    else {
      noteIgnored(frame);
      element.skipped = true;
    }
  }

  #end(frame: Frame): void {
    const { run, element, mapping, graph } = frame;
    const child = childTextIn(frame, this.#name);
    const attribute = mapping.names.writtenAs(element.attributes, this.#name);
    if (child && attribute !== undefined)
      reportTwice(run, child.element, undefined, `the ${this.#name} of ${tagOf(element.name)}`, { element, attribute });
    else if (!child && attribute === undefined && !graph.gaps.has(frame, this.#name))
      reportMissing(run, element, this.#name);
    const field = (frame.kept(this) as Field | undefined) ?? (child && this.#find(frame, child, () => child.text()));
    if (field) this.#set(frame, field);
  }

  /** The field that a pair names, if it sets a property. */
  #find(frame: Frame, { element, attribute }: Spot, read: () => string | undefined): Field | undefined {
    const { run, filled, graph, parent, mapping, unknown } = frame;
    const object = filled.value as object;
    if (run.secrets.mayNamePair(attribute ?? element.name)) run.secrecy.mark(element, attribute, 'key');
    const name = read();
    if (name === undefined) return undefined;
    const field = this.#fields.find(name, object);
    const valueAttribute = mapping.names.writtenAs(frame.element.attributes, this.#value);
    const others: Spot[] = [
      ...(valueAttribute === undefined ? [] : [{ element: frame.element, attribute: valueAttribute }]),
      ...[childTextIn(frame, this.#value) ?? []].flat(),
    ];
    if (field) {
      announceField(run, field, frame);
      for (const spot of others) markField(run, field, spot);
    }
    if (field || unknown === 'ignore') return field?.property === undefined ? undefined : field;

    const isSearched = !parent || maySearch(parent);
    const names = isSearched ? this.#fields.list(object).map((each) => each.name) : [];
    const near = nearest(name, names);
    for (const spot of [frame, ...others]) {
      if (isSearched) run.secrecy.markLike(spot.element, spot.attribute, near);
      else run.secrecy.mark(spot.element, spot.attribute, true);
    }
    if (near !== undefined && unknown === 'error') graph.gaps.add(object, this.#fields.propertyOf(near));
    const message = `${tagOf(parent?.element.name ?? '')} has no property ${run.quote(element, attribute, name)}`;
    run.complain(element, {
      code: 'unknown-attribute',
      severity: unknown,
      attribute,
      message,
      help: suggest(name, names),
    });
    return undefined;
  }

  #set(frame: Frame, field: Field): void {
    const { element, filled, graph, mapping } = frame;
    const text = singleValue(frame, this.#value, field);
    const hasValue =
      frame.attribute !== undefined || frame.holder !== frame || text !== '' || nilOf(frame) !== undefined;
    if (hasValue || field.schema?.meta.flag || isAbsent(mapping, field, text)) {
      setFromElement(frame, field, text, `"${field.name}"`);
      return;
    }
    filled.claim(element, field.property as string, `"${field.name}"`);
    if (!graph.gaps.has(frame, this.#value)) reportMissing(graph.run, element, this.#value);
    graph.gaps.addField(filled.value, field);
  }
}
