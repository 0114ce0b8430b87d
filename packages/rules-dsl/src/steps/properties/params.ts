// Where the arguments of constructors, factories and method calls come from.
import type { Frame } from '../../bind/frame.js';
import { reportTwice } from '../../bind/mistakes/repeated-or-missing.js';
import { convertText, markField, type Spot } from '../../bind/values/set-value.js';
import { type AnyClass, nearest, type OpenElement, RuleError, tagOf, type ValueKind } from '../../core.js';
import { type Draft, type Field, type Fields, fieldOf, isAbsent } from '../../mapping/mapping.js';
import { type Actions, type Compiler, type Maker, type Node, nodeOf } from '../../nodes/node.js';
import type { Schema } from '../../schemas/schema.js';
import { reportValueIssues } from '../../validate/issues.js';
import { runSchema } from '../../validate/run-schema.js';

/** Stands for an argument whose mistake has been reported. */
const FAILED: unique symbol = Symbol('failed');

const SAMPLES: Readonly<Record<ValueKind, unknown>> = {
  string: '',
  number: 1,
  integer: 1,
  boolean: false,
  bigint: 1n,
  date: new Date(0),
};

/** One argument. */
export abstract class Argument {
  /** What it needs, if that is not known at the start tag. */
  readonly late: string | undefined;

  constructor(late?: string) {
    this.late = late;
  }

  /** Adds to the mapping what it takes from the file. */
  describe(_mapping: Draft, _compiler: Compiler): void {}

  /** Takes what the start tag holds of it. */
  begin(_frame: Frame): void {}

  abstract value(frame: Frame): unknown;

  /** A stand-in, for making an object outside of a load. */
  abstract sample(around: object | undefined): unknown;
}

/** The arguments of one call. */
export class Arguments {
  readonly #all: readonly Argument[];

  constructor(all: readonly Argument[]) {
    this.#all = all;
  }

  compile(mapping: Draft, compiler: Compiler): Actions {
    const all = this.#all;
    for (const each of all) each.describe(mapping, compiler);
    if (all.length === 0) return {};
    return {
      arguments(frame) {
        for (const each of all) each.begin(frame);
      },
    };
  }

  /** The values, or `undefined` once it has been reported why one has none. */
  values(frame: Frame): readonly unknown[] | undefined {
    if (this.#all.length === 0) return this.#all;
    const values = this.#all.map((each) => each.value(frame));
    return values.includes(FAILED) ? undefined : values;
  }

  samples(around: object | undefined): unknown[] {
    return this.#all.map((each) => each.sample(around));
  }
}

/** A fixed value. */
export class Fixed extends Argument {
  readonly value: () => unknown;
  readonly sample: () => unknown;

  constructor(value: unknown) {
    super();
    this.value = this.sample = () => value;
  }
}

/** The element's path. */
export class Path extends Argument {
  value({ element }: Frame): string {
    return element.path;
  }

  sample(): string {
    return '';
  }
}

/** The nearest object of a class on the stack. */
export class Ancestor extends Argument {
  readonly #type: AnyClass;

  constructor(type: AnyClass) {
    super();
    this.#type = type;
  }

  override describe(mapping: Draft): void {
    // The code that gets the ancestor may hand it the element's own object.
    mapping.mayBeKept = true;
    mapping.reaches.push(this.#type);
  }

  value(frame: Frame): unknown {
    const found = frame.graph.digester.objects.findLast((each) => each !== frame.value && each instanceof this.#type);
    if (found) return found;
    for (let at = frame.outer; at; at = at.outer) if (at.target?.frame?.target?.isMissing) return FAILED;
    throw new RuleError(`there is no ${this.#type.name} around it`);
  }

  sample(around: object | undefined): unknown {
    return around;
  }
}

/** An argument that stands in the file: in an attribute, a child element or the text. */
export class Written extends Argument implements Fields {
  readonly place: 'attribute' | 'element' | 'text';
  readonly #field: Field;

  constructor(place: Written['place'], name: string, schema: Schema | undefined) {
    super({ attribute: undefined, element: 'child', text: 'text' }[place]);
    this.place = place;
    this.#field = fieldOf(name, schema, { isRequired: !schema?.isOptional && !schema?.meta.flag });
  }

  find(name: string): Field | undefined {
    return name === this.#field.name ? this.#field : undefined;
  }

  list(): Field[] {
    return [this.#field];
  }

  propertyOf(): undefined {
    return undefined;
  }

  override describe(mapping: Draft, compiler: Compiler): void {
    const { name } = this.#field;
    mapping.fields.push(this);
    if (this.place === 'attribute') mapping.arguments.add(name);
    else if (this.place === 'element') compiler.addChild(name, childFor(name));
    else mapping.takesText = true;
  }

  override begin(frame: Frame): void {
    const { element, mapping } = frame;
    const index = this.place === 'attribute' ? mapping.names.indexOf(element.attributes, this.#field.name) : -1;
    if (index >= 0)
      this.take(frame, { element, attribute: element.attributes.nameAt(index) }, element.attributes.valueAt(index));
  }

  /** Takes its text, which is `undefined` if a variable in it has been reported. */
  take(frame: Frame, spot: Spot, text: string | undefined): void {
    const { run } = frame;
    const { element, attribute } = spot;
    markField(run, this.#field, spot);
    if (isAbsent(frame.mapping, this.#field, text)) return;
    const input = convertText(run, this.#field.conversion, spot, text);
    const value = input === undefined ? FAILED : this.#checked(frame, spot, input);
    frame.keep(this, { value });
    const origin = frame.mapping.makes === 'object' ? frame.openOrigin() : frame.target?.origin;
    if (origin && value !== FAILED) run.note(origin, undefined, value, element, attribute);
  }

  value(frame: Frame): unknown {
    const spot = { element: frame.element, attribute: undefined };
    if (this.place === 'text' && !frame.kept(this)) {
      const text = frame.text(this.#field);
      // An empty element is the only way to leave an optional text out.
      if (text !== '' || this.#field.isRequired || this.#field.schema?.meta.flag) this.take(frame, spot, text);
    }
    const kept = frame.kept(this) as { readonly value: unknown } | undefined;
    if (kept) return kept.value;
    if (!this.#field.isRequired) return this.#checked(frame, spot, this.#field.schema?.whenAbsent?.());
    if (!frame.graph.gaps.has(frame, this.#field.name)) this.#reportMissing(frame);
    return FAILED;
  }

  sample(): unknown {
    return SAMPLES[this.#field.conversion.kinds[0] ?? 'string'];
  }

  #checked({ run }: Frame, { element, attribute }: Spot, input: unknown): unknown {
    const { schema } = this.#field;
    let value = schema ? FAILED : input;
    if (schema) {
      runSchema(run, element, schema.parser, input, { async: false }, (outcome) => {
        if (outcome?.issues.length === 0) value = outcome.value;
        else if (outcome) reportValueIssues(run, element, attribute, outcome.issues);
      });
    }
    return value;
  }

  #reportMissing({ run, element }: Frame): void {
    const { name } = this.#field;
    const { attributes } = element;
    const unread = attributes.names().filter((_, i) => !attributes.wasRead(i));
    const near = this.place === 'attribute' ? nearest(name, unread) : undefined;
    const [what, add] = {
      attribute: [`"${name}"`, `add ${name}="…"`],
      element: [tagOf(name), `add <${name}>…</${name}>`],
      text: ['a text'],
    }[this.place];
    if (near) run.secrecy.markLike(element, near, name);
    run.complain(element, {
      code: 'missing-value',
      message: `${tagOf(element.name)} needs ${what}`,
      attribute: near,
      help: near ? `did you mean "${name}"?` : add,
    });
  }
}

/** The node of a child element that gives its text to the arguments of its name. */
function childFor(name: string): Node {
  const maker: Maker = {
    name: 'param.child',
    compile(mapping) {
      mapping.makes = 'part';
      mapping.takesText = true;
      return {
        value(frame) {
          const { element, run } = frame;
          const parent = frame.parent as Frame;
          const first = parent.kept(maker) as OpenElement | undefined;
          if (first) reportTwice(run, element, undefined, tagOf(element.name), { element: first });
          else parent.keep(maker, element);
          for (const fields of parent.mapping.fields) {
            if (fields instanceof Written && fields.place === 'element' && fields.find(name))
              fields.take(parent, { element, attribute: undefined }, frame.text(fields.find(name)));
          }
        },
      };
    },
  };
  return nodeOf(maker);
}
