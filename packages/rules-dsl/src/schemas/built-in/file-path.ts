// A path is resolved by its conversion, which knows where the text stands. The schema only checks the result.
import type { ZodString } from 'zod';
import type { $ZodType } from 'zod/v4/core';
import { trimSpace } from '../../core.js';
import type { Conversion } from '../conversion/conversion.js';
import { coreOf, definitionOf, isLooseRecord, isPreprocess, layersOf, partsOf } from '../unwrap.js';
import { string } from '../zod/classic.js';

/** zod keeps it when it copies a schema for `.meta()` or `.refine()`, so it marks the schema too. */
const ABSOLUTE: RegExp = /^(?:\/|\\\\|[A-Za-z]:[\\/])/;

/** A schema for a path, which it makes absolute. A relative one starts from the folder of the file that holds it. */
export function filePath(): ZodString {
  return string().regex(ABSOLUTE, 'must be an absolute path');
}

/** The help for a text that is a path nowhere. */
function mistakeIn(text: string): string | undefined {
  if (text === '') return 'write a path, or "." for the folder of this file';
  if (/^~(?:$|[\\/])/.test(text)) return 'only a shell knows "~": write the folder out, or use a variable';
  return /^(?:file:\/|[a-z][a-z\d+.-]+:\/\/)/i.test(text) ? 'write a path, and not a URL' : undefined;
}

const PATH: Conversion = {
  convert(written, _beside, spot) {
    const text = trimSpace(written);
    if (mistakeIn(text)) return undefined;
    const path = spot ? spot.element.resolve(text, spot.attribute) : text;
    return path && ABSOLUTE.test(path) ? path : undefined;
  },
  must: 'an absolute path, or one relative to its file',
  help: (text) =>
    mistakeIn(trimSpace(text)) ??
    'this value was not read from a file: write an absolute path, or load the document by its path',
  kinds: [],
  words: [],
  patterns: ['.+'],
};

const isPath = (zod: $ZodType): boolean =>
  (coreOf(zod)._zod.def.checks ?? []).some((check) => Reflect.get(check._zod.def, 'pattern') === ABSOLUTE);

/** The conversion for a `filePath()`. */
export const pathIn = (zod: $ZodType): Conversion | undefined => (isPath(zod) ? PATH : undefined);

/** Whether a schema is a path, or has one among its items or options. */
function holdsPath(zod: $ZodType, seen: Set<$ZodType> = new Set()): boolean {
  const core = coreOf(zod);
  if (isPath(core)) return true;
  if (!/^(?:union|array|set)$/.test(definitionOf(core).type) || seen.size === seen.add(core).size) return false;
  return partsOf(core).some((part) => holdsPath(part, seen));
}

/** Whether a layer would hand a path a text whose place is no longer known. */
function hidesPath(layer: $ZodType, isLate: (union: $ZodType) => boolean): boolean {
  const definition = definitionOf(layer);
  if (definition.type === 'pipe')
    return holdsPath(definition.out) && (isPreprocess(layer) || !holdsPath(definition.in));
  if (definition.type === 'record') return isLooseRecord(layer) && partsOf(layer).some((part) => holdsPath(part));
  return definition.type === 'union' && holdsPath(layer) && isLate(layer);
}

function defaultsToRelative(layer: $ZodType): boolean {
  const definition = definitionOf(layer);
  if (definition.type !== 'default' && definition.type !== 'prefault') return false;
  const layers = layersOf(layer);
  // A default around a transform stands for what that gives.
  if (definition.type === 'default' && layers.some((each) => definitionOf(each).type === 'pipe')) return false;
  const core = definitionOf(coreOf(layer));
  if (!isPath(core.type === 'array' ? core.element : layer)) return false;
  try {
    return [definition.defaultValue].flat().some((each) => typeof each === 'string' && !ABSOLUTE.test(each));
  } catch {
    // Its function may need what is not there until a load.
    return false;
  }
}

/** Why a schema cannot be meant, if it has a path that would stay relative. `isLate` tells a union that converts as it runs. */
export function faultOfPath(zod: $ZodType, isLate: (union: $ZodType) => boolean): string | undefined {
  const layers = layersOf(zod);
  if (layers.some(defaultsToRelative))
    return "The default of a filePath() stands in no file, so it must be absolute, as in .default(resolve('logs'))";
  return layers.some((layer) => hidesPath(layer, isLate))
    ? 'A filePath() is resolved as it is read, so it cannot follow a preprocess or a pipe, or be in a loose record or a union with a refinement or a transform: put your function after it, or after the union'
    : undefined;
}
