import type { ZodType } from 'zod';
import type { $ZodRawIssue, $ZodType } from 'zod/v4/core';
import type { Binder } from '../../bind/references/binder.js';
import { type AnyClass, originOf } from '../../core.js';
import type { Context } from '../running/observe.js';
import { coreOf, definitionOf, isPreprocess, layersOf, partsOf } from '../unwrap.js';
import { custom } from '../zod/classic.js';
import { run, standIn } from '../zod/internals.js';

/** What a reference may point at. */
export interface Reference {
  target(): AnyClass | $ZodType;
  readonly by: string | undefined;
  /** It comes with the reference, so that a bundle without `ref()` has none. */
  readonly Binder: typeof Binder;
}

/** By the check function, which zod keeps when it copies a schema for `.meta()` or `.refine()`. */
const references: WeakMap<object, Reference> = new WeakMap();

/** The schema that `ref()` gives. */
export function schemaFor<Value>(reference: Reference): ZodType<Value, Value> {
  const isGiven = (value: unknown): boolean => value !== undefined;
  references.set(isGiven, reference);
  return custom(isGiven, 'is missing, and must name another element');
}

/** The reference that a schema stands for, if it does. */
export function referenceOf(schema: $ZodType): Reference | undefined {
  return references.get(Reflect.get(coreOf(schema)._zod.def, 'fn'));
}

/** The functions that a `preprocess` puts between the text of a reference and the name that is looked up, in order. */
export function namingOf(schema: $ZodType): $ZodType[] {
  return layersOf(schema)
    .filter(isPreprocess)
    .map((layer) => Reflect.get(layer._zod.def, 'in'));
}

/** What tells the target of a reference from the others, and from an object that a function supplies in its place. */
export function labelOf({ by }: Reference, target: unknown): unknown {
  const members = Object(target) as Record<string, unknown>;
  return by === undefined ? (members.name ?? members.id) : members[by];
}

/** A `ref()` that refuses the clone of a target, which is not the object in the graph. */
export function refusingClones(zod: $ZodType, reference: Reference): $ZodType {
  return standIn(zod, (payload, context: Context) => {
    const { value } = payload;
    const isStrange = typeof value === 'object' && value !== null && !originOf(value);
    if (!isStrange || !context.labels?.has(labelOf(reference, value))) return run(zod, payload, context);
    payload.issues.push({
      code: 'custom',
      input: value,
      inst: zod,
      message: 'a preprocess has replaced the object that it refers to by a copy',
      params: { code: 'rule-failed', help: 'have the function copy only what it changes, as in { ...input }' },
    } as $ZodRawIssue);
    return payload;
  });
}

/** Why the schema of one field cannot be meant, if it has a reference that would stay a text. */
export function faultOfReference(schema: $ZodType, seen: Set<$ZodType> = new Set()): string | undefined {
  const core = coreOf(schema);
  if (hidesReference(schema))
    return 'A ref() takes a whole value of the file: it cannot follow a pipe, or be an item of a list';
  if (referenceOf(schema) && defaultsToName(schema))
    return 'The default of a ref() is an object, and not a name: write the name in the file, or look it up in a transform';
  if (definitionOf(core).type === 'object' || seen.size === seen.add(core).size) return undefined;
  return partsOf(core)
    .map((part) => faultOfReference(part, seen))
    .find(Boolean);
}

function defaultsToName(schema: $ZodType): boolean {
  const layers = layersOf(schema);
  const transforms = (layer: $ZodType): boolean => definitionOf(layer).type === 'pipe' && !isPreprocess(layer);
  return layers.some((layer, i) => {
    const definition = definitionOf(layer);
    // A default around a transform stands for what that gives.
    if (definition.type !== 'prefault' && (definition.type !== 'default' || layers.slice(i).some(transforms)))
      return false;
    try {
      return /^(?:string|number|bigint)$/.test(typeof definition.defaultValue);
    } catch {
      // Its function may need what is not there until a load.
      return false;
    }
  });
}

/** Whether a reference would be handed a part of a text, which nothing binds: by a pipe, or as an item of what a `preprocess` makes. */
export function hidesReference(schema: $ZodType): boolean {
  if (referenceOf(schema)) return false;
  const core = coreOf(schema);
  const layers = layersOf(schema);
  const { type } = definitionOf(core);
  if (type === 'object' || type === 'union') return false;
  const holds = (part: $ZodType): boolean =>
    referenceOf(part) !== undefined ||
    (definitionOf(coreOf(part)).type !== 'object' && partsOf(coreOf(part)).some(referenceOf));
  if (partsOf(core).length > 0) return layers.some(isPreprocess) && holds(core);
  return layers.some((layer) => definitionOf(layer).type === 'pipe' && holds(Reflect.get(layer._zod.def, 'out')));
}
