// text(): the element stands for one value, its trimmed text.
import type { Frame } from '../../bind/frame.js';
import { reportNotNullable } from '../../bind/mistakes/misplaced-nil.js';
import { reportEmpty } from '../../bind/mistakes/repeated-or-missing.js';
import { readChildText, singleValue } from '../../bind/values/child-text.js';
import { convertText } from '../../bind/values/set-value.js';
import { type Draft, type Field, fieldOf, fixedFields, isAbsent } from '../../mapping/mapping.js';
import { conversionIn } from '../../mapping/names/qualified-values.js';
import { nilOf } from '../../mapping/nil.js';
import type { Actions, Compiler, Maker } from '../../nodes/node.js';
import type { Conversion } from '../../schemas/conversion/conversion.js';
import type { Schema } from '../../schemas/schema.js';

interface Options {
  /** An attribute or a child element that may hold the value instead. */
  readonly or?: string | undefined;
  /** Where no schema says. */
  readonly conversion?: Conversion;
}

export class Text implements Maker {
  readonly name: string = 'text';
  readonly #schema: Schema | undefined;
  readonly #options: Options;

  constructor(schema: Schema | undefined, options: Options = {}) {
    this.#schema = schema;
    this.#options = options;
  }

  refuses(method: string): boolean {
    return method !== 'link';
  }

  compile(mapping: Draft, compiler: Compiler): Actions {
    const { or, conversion } = this.#options;
    const plain = fieldOf('', this.#schema, conversion && { conversion });
    const field = { ...plain, conversion: conversionIn(mapping.names, this.#schema, plain.conversion) };
    mapping.makes = 'text';
    mapping.schema = this.#schema;
    mapping.takesText = true;
    mapping.fields.push(fixedFields('text', field));
    const actions: Actions = { value: (frame) => read(frame, field, or) };
    if (or === undefined) return actions;
    mapping.textAttribute = or;
    readChildText(mapping, compiler, or);
    mapping.fields.push(fixedFields('attribute', { ...field, name: or, isSecret: undefined }));
    return { ...actions, make: ({ element }) => element.attributes.accept(or) };
  }
}

function read(frame: Frame, field: Field, or: string | undefined): void {
  const text = singleValue(frame, or, field);
  const { run, holder, mapping } = frame;
  const nil = holder === frame ? undefined : nilOf(holder);
  if (nil !== undefined) {
    frame.value = mapping.isNillable ? null : undefined;
    if (!mapping.isNillable) reportNotNullable(holder, nil, 'error');
  } else if (!isAbsent(mapping, field, text)) frame.value = convertText(run, field.conversion, holder, text, frame);
  else if (mapping.links.length > 0) {
    // It is as if the element were not there, which is no mistake and so leaves no gap.
    frame.isLost = true;
    return;
  } else if (field.schema?.isOptional) return;
  else reportEmpty(run, holder);
  if (frame.value === undefined) frame.lose();
}
