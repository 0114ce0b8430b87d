// Takes zod's schemas apart through `_zod.def`, which zod documents for library authors.
import { $ZodType, type $ZodTypes, util } from 'zod/v4/core';
import { mayBeAbsent, parentOf, targetOf } from './zod/internals.js';

/** The definition of any of zod's own schemas, told apart by `type`. */
type Definition = $ZodTypes['_zod']['def'];

/** The keys of a definition that hold other schemas, but for an object's `shape` and a lazy one's `getter`. */
export const PARTS: readonly string[] = [
  'innerType',
  'in',
  'out',
  'element',
  'options',
  'left',
  'right',
  'items',
  'rest',
  'keyType',
  'valueType',
  'catchall',
];

/** More wrappers than this around one schema are taken to form a ring. */
const MOST_LAYERS: number = 100;

export const definitionOf = (zod: $ZodType): Definition => zod._zod.def as Definition;

export const isZod = (value: unknown): value is $ZodType => value instanceof $ZodType;

/** The values of an enum or a literal. */
export function valuesOf(zod: $ZodType): readonly unknown[] | undefined {
  const definition = definitionOf(zod);
  if (definition.type === 'enum') return [...new Set(util.getEnumValues(definition.entries))];
  return definition.type === 'literal' ? definition.values : undefined;
}

/** A schema and all that it wraps, down to the one that says what the input is. */
export function layersOf(zod: $ZodType): $ZodType[] {
  const layers = [zod];
  for (let inner = innerOf(zod); inner && layers.length < MOST_LAYERS; inner = innerOf(inner)) layers.push(inner);
  return layers;
}

function innerOf(zod: $ZodType): $ZodType | undefined {
  const definition = definitionOf(zod);
  if (definition.type === 'lazy') return targetOf(zod);
  if (definition.type === 'pipe') return isPreprocess(zod) ? definition.out : definition.in;
  return 'innerType' in definition && definition.type !== 'promise' ? definition.innerType : undefined;
}

/** Whether a layer is a function that takes anything, before the schema that says what the value is. */
export function isPreprocess(layer: $ZodType): boolean {
  const definition = definitionOf(layer);
  if (definition.type !== 'pipe' || 'transform' in definition || definitionOf(definition.out).type === 'transform')
    return false;
  return /^(?:transform|any|unknown)$/.test(definitionOf(coreOf(definition.in)).type);
}

/** Whether a layer has a use for a value that the schema within it refuses. */
export function isLenient(layer: $ZodType): boolean {
  return definitionOf(layer).type === 'catch' || isPreprocess(layer);
}

/** Whether a layer is a record that passes on, unchecked, the items whose keys do not fit. */
export function isLooseRecord(layer: $ZodType): boolean {
  const definition = definitionOf(layer);
  return definition.type === 'record' && definition.mode === 'loose';
}

/** The schema that says what the input is. */
export function coreOf(zod: $ZodType): $ZodType {
  return layersOf(zod).at(-1) as $ZodType;
}

/** The schemas directly within one. */
export function partsOf(zod: $ZodType): $ZodType[] {
  const definition = definitionOf(zod);
  if (definition.type === 'lazy') return [targetOf(zod)];
  const fields = definition.type === 'object' ? Object.values(definition.shape) : [];
  return [...fields, ...PARTS.flatMap((key): unknown => Reflect.get(definition, key)).filter(isZod)];
}

/** The options of a union, and none for any other schema. */
export function optionsOf(zod: $ZodType): readonly $ZodType[] {
  const definition = definitionOf(zod);
  return definition.type === 'union' ? definition.options : [];
}

/** Whether the input is an object or a collection, and not a single value. */
export function isComposite(zod: $ZodType): boolean {
  const definition = definitionOf(coreOf(zod));
  return /^(?:object|array|set|record|map)$/.test(definition.type) || 'discriminator' in definition;
}

/** Whether running `outer` runs `inner`: as it is, as a copy with more checks or metadata, wrapped, or as an option. */
export function runs(outer: $ZodType, inner: $ZodType, seen: Set<$ZodType> = new Set()): boolean {
  return layersOf(outer).some((layer) => {
    for (let at: $ZodType | undefined = layer; at; at = parentOf(at))
      if (at === inner || addsChecks(at, inner)) return true;
    if (seen.has(layer)) return false;
    seen.add(layer);
    return optionsOf(layer).some((option) => runs(option, inner, seen));
  });
}

/** Whether an object schema is another with more checks. An older zod does not say what it was copied from. */
function addsChecks(outer: $ZodType, inner: $ZodType): boolean {
  const [a, b] = [definitionOf(outer), definitionOf(inner)];
  if (a.type !== 'object' || b.type !== 'object' || a.shape !== b.shape || a.catchall !== b.catchall) return false;
  return (b.checks ?? []).every((check) => a.checks?.includes(check));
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

/** Whether a value may be left out. An older zod allows that under a `catch` or a `z.preprocess` without saying so. */
export function isOptional(zod: $ZodType): boolean {
  if (mayBeAbsent(zod)) return true;
  for (const layer of layersOf(zod)) {
    const definition = definitionOf(layer);
    if (definition.type === 'nonoptional' || definition.type === 'success') break;
    if (definition.type === 'catch') return true;
    if (definition.type === 'pipe' && isPreprocess(layer))
      return definitionOf(coreOf(definition.in)).type === 'transform';
  }
  return false;
}

/** Whether a schema is optional or has a default. zod lets a value be left out under a `catch` or a `preprocess` too. */
export function expectsAbsence(zod: $ZodType): boolean {
  const isMeant = (layer: $ZodType): boolean => /^(?:optional|default|prefault)$/.test(definitionOf(layer).type);
  return isOptional(zod) && (layersOf(zod).some(isMeant) || mayBeAbsent(coreOf(zod)));
}

/** Whether a schema says that it takes `null`. */
export function takesNull(zod: $ZodType, seen: Set<$ZodType> = new Set()): boolean {
  return layersOf(zod).some(
    (layer) =>
      /^(?:nullable|null|any|unknown)$/.test(definitionOf(layer).type) ||
      (valuesOf(layer)?.includes(null) ?? false) ||
      (seen.size < seen.add(layer).size && optionsOf(layer).some((option) => takesNull(option, seen))),
  );
}

/** By each copy that `choice()` has given a tag, the schema that it was made of. */
export const UNTAGGED: WeakMap<$ZodType, $ZodType> = new WeakMap();

/** The tag of a `choice()`, by its first option. The lowest zod forgets the metadata of a union at `.refine()`. */
export const TAGS: WeakMap<$ZodType, string> = new WeakMap();
