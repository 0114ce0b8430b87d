// Some schemas cannot run on a file's values as they are. A transform hides which part of its output came from which
// element, and a `preprocess` must see a text before it is converted. Those run as a copy whose parts are wrapped.
import { $ZodOptional, type $ZodType, $ZodUnknown, clone } from 'zod/v4/core';
import { referenceOf, refusingClones } from '../built-in/ref.js';
import { definitionOf, isComposite, isPreprocess, isZod, layersOf, PARTS } from '../unwrap.js';
import { standIn, targetOf } from '../zod/internals.js';
import { adapted, needsAdapting } from './adapt.js';
import { observing } from './observe.js';

/** What the input of a part is: what the file gave, or the output of another schema. */
type Side = 'file' | 'schema';

const copies: Readonly<Record<Side, WeakMap<$ZodType, $ZodType>>> = { file: new WeakMap(), schema: new WeakMap() };
const originals: WeakMap<object, $ZodType> = new WeakMap();

/** The user's own schema, for a part of a copy. Anything else is given back. */
export const originalOf = (part: unknown): unknown => originals.get(part as object) ?? part;

/** The copy of a schema that takes a file's values, and passes each input's origin on to its output. */
export function copyOf(zod: $ZodType, side: Side = 'file'): $ZodType {
  let copy = copies[side].get(zod);
  if (!copy) {
    copy = makeCopy(zod, side);
    copies[side].set(zod, copy);
  }
  return copy;
}

function makeCopy(zod: $ZodType, side: Side): $ZodType {
  const definition = definitionFor(zod, side);
  const build = (): $ZodType => {
    const built = clone(zod, definition);
    originals.set(built, zod);
    return built;
  };
  const copy = side === 'file' ? adapted(zod, definition, build) : build();
  const reference = referenceOf(zod);
  // What is made of a reference is not what its target's element comes to.
  if (reference) return side === 'file' && definition.type === 'custom' ? refusingClones(zod, reference) : copy;
  const isFunction = definition.type === 'transform';
  const hasCode = 'transform' in definition || definition.checks?.some((check) => check._zod.def.check === 'overwrite');
  return standIn(zod, observing(copy, isFunction && side === 'file' ? 'before' : hasCode ? 'after' : undefined));
}

const anything = (): $ZodType =>
  new $ZodOptional({ type: 'optional', innerType: new $ZodUnknown({ type: 'unknown' }) });

function definitionFor(zod: $ZodType, side: Side): $ZodType['_zod']['def'] {
  const definition = definitionOf(zod);
  const partOf = (part: $ZodType): $ZodType =>
    isComposite(part) || (side === 'file' && (referenceOf(part) || layersOf(part).some(needsAdapting)))
      ? copyOf(part, side)
      : part;
  if (definition.type === 'lazy')
    return { type: 'lazy', checks: definition.checks, getter: () => partOf(targetOf(zod)) } as typeof definition;
  // Descriptors, because a default's value is a getter.
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(definition);
  const set = (key: string, value: unknown): void => {
    members[key] = { value, enumerable: true, configurable: true, writable: true };
  };
  for (const key of definition.type === 'pipe' ? [] : PARTS) {
    const part: unknown = Reflect.get(definition, key);
    if (Array.isArray(part)) set(key, part.map(partOf));
    else if (isZod(part)) set(key, partOf(part));
  }
  if (definition.type === 'pipe') {
    // The function before a reference has already made the name, and is not for the object that was found by it.
    const hasRun = side === 'file' && isPreprocess(zod) && referenceOf(zod) !== undefined;
    // Both ends get the element's object, though a transform does not say so.
    set('in', hasRun ? anything() : copyOf(definition.in, side));
    if (hasRun || !referenceOf(zod)) set('out', copyOf(definition.out, isPreprocess(zod) ? side : 'schema'));
  } else if (definition.type === 'object') {
    const fields = Object.entries(definition.shape).map(([name, field]) => [
      name,
      { get: () => partOf(field), enumerable: true },
    ]);
    set('shape', Object.defineProperties({}, Object.fromEntries(fields)));
  }
  return Object.defineProperties({}, members) as typeof definition;
}
