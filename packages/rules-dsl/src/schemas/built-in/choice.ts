// choice(): a discriminated union, made of schemas that do not have the discriminator yet.
import type { ZodType } from 'zod';
import { type $ZodType, clone, globalRegistry, type input, type output } from 'zod/v4/core';
import { metaOf, type XmlMeta } from '../meta.js';
import { requireZod } from '../schema.js';
import { coreOf, definitionOf, isComposite, layersOf, TAGS, UNTAGGED } from '../unwrap.js';
import { discriminatedUnion, lazy, literal, looseObject, object } from '../zod/classic.js';
import { isAnyElement } from './any-element.js';

/** An object with its tag, or else a single value beside it. */
type WithTag<Value, Tag> = [NonNullable<Value>] extends [string | number | bigint | boolean | Date | readonly unknown[]]
  ? Tag & { value: Value }
  : Tag & Value;

type TagOf<Field extends string, Name, Default> = Name extends Default
  ? { [_ in Field]?: Name }
  : { [_ in Field]: Name };

/** One of the options, as a schema takes it or as it gives it. */
type Chosen<Field extends string, Schemas, Default, Side> = {
  [Name in keyof Schemas]: WithTag<
    Side extends 'input' ? input<Schemas[Name]> : output<Schemas[Name]>,
    TagOf<Field, Name, Default>
  >;
}[keyof Schemas];

type Options = Readonly<Record<string, $ZodType>>;
type Choice<Field extends string, Schemas, Default> = ZodType<
  Chosen<Field, Schemas, Default, 'output'>,
  Chosen<Field, Schemas, Default, 'input'>
>;

/**
 * One element out of several. The name of the element picks the schema, and goes into the field `tag`.
 * A single value comes in the field `value`. `#text` is for the text between elements, and `#any` for a wildcard.
 * With `by: 'xsi:type'`, that attribute picks the schema.
 *
 * @example
 * const job = z.object({ steps: z.array(choice('op', { copy, wait: duration() })) });
 */
export function choice<const Field extends string, Schemas extends Options>(
  tag: Field,
  options: Schemas,
  how?: { readonly by: 'xsi:type'; readonly default?: undefined },
): Choice<Field, Schemas, never>;
/** One element, whose `xsi:type` picks the schema, and goes into the field `tag`. `default` is for an element without it. */
export function choice<const Field extends string, Schemas extends Options, const Default extends keyof Schemas>(
  tag: Field,
  options: Schemas,
  how: { readonly by: 'xsi:type'; readonly default: Default },
): Choice<Field, Schemas, Default>;
export function choice(
  tag: string,
  options: Options,
  { by, default: fallback }: { readonly by?: 'xsi:type'; readonly default?: string | undefined } = {},
): ZodType {
  if (typeof tag !== 'string' || Object.keys(options ?? {}).length === 0)
    throw new Error('choice() takes the name of a field, and schemas by name');
  if ((by ?? 'xsi:type') !== 'xsi:type' || (fallback !== undefined && !(by && Object.hasOwn(options, fallback))))
    throw new Error('choice() takes by: "xsi:type", and with that one of its names as the default');
  const tagged = Object.entries(options).map(([name, given]) => {
    const schema = requireZod(given, `"${name}" in choice()`);
    const word = name === fallback ? literal(name).optional() : literal(name);
    const field = by ? word.meta({ xml: { name: by, as: 'attribute', qname: true } }) : word;
    // A schema may hold itself, and then is not there yet.
    return lazy(() => withTag(schema, { tag, name, field }));
  });
  if (!by) TAGS.set(tagged[0] as $ZodType, tag);
  return discriminatedUnion(tag, tagged as never);
}

interface Tag {
  readonly tag: string;
  readonly name: string;
  readonly field: $ZodType;
}

function withMeta(zod: $ZodType, xml: XmlMeta, description?: string): $ZodType {
  globalRegistry.add(zod, { xml, ...(description !== undefined && { description }) });
  return zod;
}

function withTag(schema: $ZodType, said: Tag): $ZodType {
  const { tag, name, field } = said;
  const layers = layersOf(schema);
  const { description, ...xml } = metaOf(layers);
  const core = coreOf(schema);
  const definition = definitionOf(core);
  if (!isAnyElement(schema) && (!isComposite(schema) || xml.separator !== undefined)) {
    const value = withMeta(
      lazy(() => schema),
      { as: 'text' },
    );
    return withMeta(object({ [tag]: field, value }), {}, description);
  }
  const refuse = (why: string): never => {
    throw new Error(`choice() cannot give "${name}" the field "${tag}": ${why}`);
  };
  if (layers.some((layer) => layer !== core && definitionOf(layer).type !== 'lazy'))
    refuse('it must be a plain object schema, which is not optional and has no transform');
  let copy: $ZodType;
  if (isAnyElement(schema))
    copy = looseObject({ [tag]: field }).check(...([core, ...(definition.checks ?? [])] as never[]));
  else if (definition.type === 'object') {
    if (Object.hasOwn(definition.shape, tag)) refuse('it has one of that name');
    copy = clone(core, { ...definition, shape: { [tag]: field, ...definition.shape } } as never);
  } else if (definition.type === 'union' && xml.tag === undefined)
    copy = clone(core, { ...definition, options: definition.options.map((each) => withTag(each, said)) } as never);
  else return refuse('it must be an object or a single value');
  UNTAGGED.set(copy, core);
  return withMeta(copy, xml, description);
}
