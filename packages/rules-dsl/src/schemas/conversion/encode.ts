// From the output of a schema back to its input.
import { type $ZodType, type ParsePayload, safeEncode } from 'zod/v4/core';
import { survey } from '../purity.js';
import { Schema } from '../schema.js';
import { definitionOf, isComposite, isPreprocess, layersOf, optionsOf } from '../unwrap.js';

/** The input, or why there is none. */
export type Inverse = { readonly input: unknown; readonly fault?: undefined } | { readonly fault: string };

const ONE_WAY: Inverse = { fault: 'its schema has a transform, which cannot be undone; a z.codec can' };

const isConverting = (zod: $ZodType): boolean =>
  survey(zod).parts.some((part) => definitionOf(part).type === 'transform' || 'transform' in definitionOf(part));

/** Undoes the wrappers of a schema. The fields and items within it have schemas of their own. */
export function inputFor(schema: Schema | undefined, output: unknown): Inverse {
  if (!schema || !(schema.reshapes || (schema.kind === 'union' && !schema.isComposite))) return { input: output };
  try {
    return undo(Schema.zodOf(schema), output);
  } catch {
    // What it threw may quote a secret.
    return { fault: 'the encode of its codec failed' };
  }
}

/** Like `inputFor`, for an object: it also undoes the wrappers of the options of a union, down to the schema `input`. */
export function objectInputFor(schema: Schema | undefined, input: Schema | undefined, output: unknown): Inverse {
  const inverse = inputFor(schema, output);
  const option = inverse.fault === undefined ? schema?.optionWith(input) : undefined;
  return option && 'input' in inverse ? objectInputFor(option, input, inverse.input) : inverse;
}

function undo(zod: $ZodType, output: unknown): Inverse {
  let value = output;
  for (const layer of layersOf(zod)) {
    const definition = definitionOf(layer);
    if (value === null && definition.type === 'nullable') break;
    if (definition.type === 'transform' || definition.type === 'success') return ONE_WAY;
    if (definition.type === 'union' && !isComposite(layer)) return undoUnion(layer, value);
    if (definition.type !== 'pipe' || isPreprocess(layer)) continue;
    const middle = isComposite(definition.out) ? undoWhole(definition.out, value) : undo(definition.out, value);
    if (middle.fault !== undefined) return middle;
    value = middle.input;
    const encode: unknown = Reflect.get(definition, 'reverseTransform');
    if (typeof encode !== 'function') continue;
    const payload: ParsePayload = { value, issues: [] };
    value = encode(value, payload);
    if (value instanceof Promise) value.catch(() => {});
    if (value instanceof Promise) return { fault: 'the encode of its codec is asynchronous' };
    if (payload.issues.length > 0) return { fault: 'the encode of its codec refuses it' };
  }
  return { input: value };
}

function undoWhole(zod: $ZodType, output: unknown): Inverse {
  if (!isConverting(zod)) return { input: output };
  if (survey(zod).parts.some((part) => definitionOf(part).type === 'transform')) return ONE_WAY;
  const result = safeEncode(zod, output);
  return result.success ? { input: result.data } : { fault: 'the encode of its codec refuses it' };
}

/** The first option that could have given the value. */
function undoUnion(union: $ZodType, output: unknown): Inverse {
  if (!isConverting(union)) return { input: output };
  const inverses = optionsOf(union).map((option) =>
    isConverting(option)
      ? undoWhole(option, output)
      : safeEncode(option, output).success
        ? { input: output }
        : undefined,
  );
  return inverses.find((each) => each && each.fault === undefined) ?? inverses.find(Boolean) ?? { input: output };
}
