// Reads zod schemas through `_zod.def`, which zod documents for library authors.
import { type $ZodType, type $ZodTypes, globalRegistry } from 'zod/v4/core';

/** How a field stands in XML. Give it as `.meta({ xml: { … } })`. */
export interface XmlMeta {
  /** The name in the file, if it is not the field's. */
  readonly name?: string;
  /** Pins a single value to an attribute, a child element, or the element's own text. */
  readonly as?: 'attribute' | 'element' | 'text';
  /** Makes a list or record one wrapper element, whose items have this name. */
  readonly item?: string;
  /** The attribute that holds a record's keys: `name` unless given. */
  readonly key?: string;
  /** The value never shows in a diagnostic or a dump. */
  readonly secret?: boolean;
  /** Gives a warning with this text, which says what to write instead. */
  readonly deprecated?: string;
}

declare module 'zod/v4/core' {
  interface GlobalMeta {
    /** How ts-digester reads the field. */
    xml?: XmlMeta;
  }
}

/** The definition of any of zod's own schemas, told apart by `type`. */
export type Definition = $ZodTypes['_zod']['def'];

/** Fields by name. */
export type Shape = Readonly<Record<string, $ZodType>>;

export const definitionOf = (schema: $ZodType): Definition => schema._zod.def as Definition;

/** Gives a schema back if it is one. */
export function requireSchema(schema: unknown, of: string): $ZodType {
  if (typeof (schema as Partial<$ZodType> | undefined)?._zod?.run !== 'function')
    throw new Error(`${of} takes a zod 4 schema`);
  return schema as $ZodType;
}

/** A schema and all that it wraps, down to the one that says what the input is. */
export function layersOf(schema: $ZodType): $ZodType[] {
  const layers = [schema];
  for (let inner = innerOf(schema); inner && layers.length < 100; inner = innerOf(inner)) layers.push(inner);
  return layers;
}

function innerOf(schema: $ZodType): $ZodType | undefined {
  const definition = definitionOf(schema);
  if (definition.type === 'lazy') return (schema._zod as { innerType?: $ZodType }).innerType;
  if (definition.type === 'pipe') return definition.in;
  return 'innerType' in definition && definition.type !== 'promise' ? definition.innerType : undefined;
}

/** The schema that says what the input is. */
export function coreOf(schema: $ZodType): $ZodType {
  return layersOf(schema).at(-1) as $ZodType;
}

/** The fields, if the input is an object, and the schema for any other field. */
export function shapeOf(
  schema: $ZodType,
): { readonly shape: Shape; readonly catchall: $ZodType | undefined } | undefined {
  const definition = definitionOf(coreOf(schema));
  if (definition.type !== 'object') return undefined;
  const { shape, catchall } = definition;
  return { shape, catchall: catchall && definitionOf(catchall).type !== 'never' ? catchall : undefined };
}

/** The kind and the item schema, if the input is a list or a record. */
export function collectionOf(
  schema: $ZodType,
): { readonly kind: 'array' | 'set' | 'record' | 'map'; readonly item: $ZodType } | undefined {
  const definition = definitionOf(coreOf(schema));
  if (definition.type === 'array') return { kind: 'array', item: definition.element };
  const isCollection = definition.type === 'record' || definition.type === 'map' || definition.type === 'set';
  return isCollection ? { kind: definition.type, item: definition.valueType } : undefined;
}

/** Whether the value may be left out. */
export function isOptional(schema: $ZodType): boolean {
  return schema._zod.optin !== undefined;
}

/** Whether the schema gives a value where there is none. */
export function hasDefault(schema: $ZodType): boolean {
  return layersOf(schema).some((layer) => /^(?:default|prefault)$/.test(definitionOf(layer).type));
}

/** The metadata of all layers. The outer ones win. */
export function metaOf(schema: $ZodType): XmlMeta & { readonly description?: string | undefined } {
  return layersOf(schema).reduceRight((meta, layer) => {
    const { xml, description } = globalRegistry.get(layer) ?? {};
    return Object.assign(meta, xml, description !== undefined && { description });
  }, {});
}

/** The schemas directly within one. */
export function partsOf(schema: $ZodType): $ZodType[] {
  const definition = definitionOf(schema);
  const parts: unknown[] = [innerOf(schema), ...Object.values(definition.type === 'object' ? definition.shape : {})];
  for (const key of ['element', 'options', 'out', 'left', 'right', 'items', 'rest', 'keyType', 'valueType', 'catchall'])
    parts.push(Reflect.get(definition, key));
  return parts.flat().filter((part): part is $ZodType => typeof part === 'object' && part !== null && '_zod' in part);
}

/** Whether running `outer` runs `inner`: as it is, as a copy with more checks or metadata, wrapped, or as an option. */
export function runs(outer: $ZodType, inner: $ZodType, seen: Set<$ZodType> = new Set()): boolean {
  return layersOf(outer).some((layer) => {
    for (let at: $ZodType | undefined = layer; at; at = at._zod.parent) if (at === inner) return true;
    if (seen.has(layer)) return false;
    seen.add(layer);
    return optionsOf(layer).some((option) => runs(option, inner, seen));
  });
}

/** The options of a union, and none for any other schema. */
export function optionsOf(schema: $ZodType): readonly $ZodType[] {
  const definition = definitionOf(schema);
  return definition.type === 'union' ? definition.options : [];
}

/** The field that tells a union's options apart, if it has one. */
export function discriminatorOf(schema: $ZodType): string | undefined {
  return Reflect.get(coreOf(schema)._zod.def, 'discriminator');
}

/** The values of a field that select an option of a discriminated union. `undefined` is one if it may be left out. */
export function selectorsOf(option: $ZodType, field: string): ReadonlySet<unknown> {
  return coreOf(option)._zod.propValues?.[field] ?? new Set();
}

/** The option of a discriminated union that a value selects. */
export function optionFor(schema: $ZodType, value: unknown): $ZodType | undefined {
  const field = discriminatorOf(schema);
  if (field === undefined) return undefined;
  return optionsOf(coreOf(schema)).find((option) => selectorsOf(option, field).has(Reflect.get(Object(value), field)));
}

/** The schema of a field, or of any other that the object takes. */
export function fieldOf(schema: $ZodType, name: string): $ZodType | undefined {
  const fields = shapeOf(schema);
  return fields && Object.hasOwn(fields.shape, name) ? fields.shape[name] : fields?.catchall;
}

/** Whether one layer of a schema may give something else than it got. A URL, for one, is trimmed. */
export function reshapes(layer: $ZodType): boolean {
  const definition = definitionOf(layer);
  const checks = [definition, ...(definition.checks ?? []).map((check) => check._zod.def)];
  return (
    /^(?:pipe|success)$/.test(definition.type) ||
    checks.some((each) => /^(?:overwrite|string_format)$/.test(Reflect.get(each, 'check')))
  );
}
