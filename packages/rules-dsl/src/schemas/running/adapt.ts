// The parts of a schema that need more than a value converted beforehand: a `preprocess`, a union with refined options,
// a record that is loose or whose keys are transformed, and a Set, whose issues do not say which item they are about.
import { type $ZodRawIssue, type $ZodType, type ParsePayload, util } from 'zod/v4/core';
import { emptyCollection, itemsOf } from '../collections.js';
import { conversionOf, convertOrRefused, triesEachOption } from '../conversion/conversion.js';
import { survey } from '../purity.js';
import { coreOf, definitionOf, expectsAbsence, isLooseRecord, isPreprocess, reshapes } from '../unwrap.js';
import { type Result, run, standIn } from '../zod/internals.js';
import { after } from './observe.js';

type Definition = $ZodType['_zod']['def'];
/** Makes the copy from its definition as it then is. */
type Build = () => $ZodType;

/** The key schema of a record or a map, if two keys may come out of it as one. */
function reshapingKeyOf(zod: $ZodType): $ZodType | undefined {
  const definition = definitionOf(zod);
  const key = definition.type === 'record' || definition.type === 'map' ? definition.keyType : undefined;
  const mayMerge = (part: $ZodType): boolean => reshapes(part) || definitionOf(part).type === 'catch';
  return key && survey(key).parts.some(mayMerge) ? key : undefined;
}

/** Whether one layer of a schema is among those. */
export function needsAdapting(zod: $ZodType): boolean {
  return (
    isPreprocess(zod) ||
    isLooseRecord(zod) ||
    definitionOf(zod).type === 'set' ||
    reshapingKeyOf(zod) !== undefined ||
    (triesEachOption(zod) && conversionOf(zod) !== undefined)
  );
}

/** The copy of `zod` for a file's values. `definition` is the copy's, and is changed in place before `build` is called. */
export function adapted(zod: $ZodType, definition: Definition, build: Build): $ZodType {
  const own = definitionOf(zod);
  const copied = definition as typeof own;
  if (!needsAdapting(zod)) return build();
  if (own.type === 'record' && copied.type === 'record' && isLooseRecord(zod))
    copied.valueType = convertingOrRefusing(copied.valueType, own.valueType);
  if (own.type === 'pipe' && copied.type === 'pipe') {
    copied.in = withSoleText(copied.in, own.out);
    copied.out = converting(copied.out, own.out);
  } else if (own.type === 'union' && copied.type === 'union')
    copied.options = copied.options.map((option, i) => converting(option, own.options[i] as $ZodType));
  else if (copied.type === 'record' || copied.type === 'map') return withDistinctKeys(zod, copied, build);
  else if (copied.type === 'set') return withIndexes(copied, build);
  return build();
}

/** Converts what is still text, just before the schema runs. */
function converting(copy: $ZodType, zod: $ZodType): $ZodType {
  return standIn(copy, (payload, context) => {
    payload.value = converted(zod, payload.value);
    return run(copy, payload, context);
  });
}

/** Like `converting`, for a single value whose text nothing has checked. */
function convertingOrRefusing(copy: $ZodType, zod: $ZodType): $ZodType {
  const conversion = conversionOf(zod);
  if (!conversion) return copy;
  return standIn(copy, (payload, context) => {
    const { value: text } = payload;
    if (typeof text !== 'string') return run(copy, payload, context);
    const value = conversion.convert(text);
    if (value !== undefined) return run(copy, { ...payload, value }, context);
    const params = { code: 'invalid-value', help: conversion.help(text) };
    const message = conversion.message?.(text) ?? `must be ${conversion.must}`;
    payload.issues.push({ code: 'custom', input: text, params, message, inst: zod } as $ZodRawIssue);
    return payload;
  });
}

/** The kind and the item schema of a list of single values. */
function listIn(zod: $ZodType): { readonly kind: 'array' | 'set'; readonly item: $ZodType } | undefined {
  const definition = definitionOf(coreOf(zod));
  const item =
    definition.type === 'array' ? definition.element : definition.type === 'set' ? definition.valueType : undefined;
  return item && conversionOf(item) && { kind: definition.type as 'array' | 'set', item };
}

function converted(zod: $ZodType, value: unknown): unknown {
  const conversion = conversionOf(zod);
  if (conversion)
    return typeof value === 'string' && !conversion.reference ? convertOrRefused(conversion, value) : value;
  if (value === undefined) return expectsAbsence(zod) ? undefined : emptyOf(zod);
  const list = listIn(zod);
  if (!list || !(typeof value === 'string' || Array.isArray(value) || value instanceof Set)) return value;
  const items = (typeof value === 'string' ? [value] : itemsOf(value)).map((item) => converted(list.item, item));
  return (typeof value === 'string' ? list.kind === 'set' : value instanceof Set) ? new Set(items) : items;
}

function emptyOf(zod: $ZodType): object | undefined {
  const { type } = definitionOf(coreOf(zod));
  return type === 'array' || type === 'set' || type === 'record' || type === 'map' ? emptyCollection(type) : undefined;
}

/**
 * A function before a list may be meant for one text, which it splits, or for the list. So it gets a sole item as the
 * text, and no item as `undefined`. If it throws on that, it gets the list.
 */
function withSoleText(before: $ZodType, out: $ZodType): $ZodType {
  if (!emptyOf(out)) return before;
  return standIn(before, (payload, context): Result => {
    const { value } = payload;
    const items = Array.isArray(value) || value instanceof Set ? itemsOf(value) : [];
    const isSole = items.length === 1 && typeof items[0] === 'string';
    if (typeof value === 'string') return run(before, payload, context);
    if (!isSole && value !== undefined) return run(before, { ...payload, value: converted(out, value) }, context);
    try {
      return run(before, { ...payload, value: items[0] }, context);
    } catch (first) {
      try {
        return run(before, { ...payload, value: value === undefined ? emptyOf(out) : converted(out, value) }, context);
      } catch {
        throw first;
      }
    }
  });
}

/** Puts an item's index in the path of its issues, as zod does for an array. */
function withIndexes(definition: Definition & { valueType: $ZodType }, build: Build): $ZodType {
  /** That of the next item of the Set that is being run. */
  let next = 0;
  const { valueType } = definition;
  definition.valueType = standIn(valueType, (payload, context) => {
    const index = next++;
    return after(run(valueType, payload, context), (done) => ({
      ...done,
      issues: util.prefixIssues(index, done.issues),
    }));
  });
  const copy = build();
  return standIn(copy, (payload, context) => {
    const outer = next;
    next = 0;
    try {
      return run(copy, payload, context);
    } finally {
      next = outer;
    }
  });
}

/** Reports two keys that the key schema makes one, of which zod would keep the last. */
function withDistinctKeys(zod: $ZodType, definition: Definition & { keyType: $ZodType }, build: Build): $ZodType {
  /** Those of the record that is being run: each key as given, with what was made of it. */
  let keys: [given: unknown, made: unknown][] = [];
  const { keyType } = definition;
  definition.keyType = standIn(keyType, (payload, context) => {
    const [given, all] = [payload.value, keys];
    return after(run(keyType, payload, context), (done) => {
      if (done.issues.length === 0) all.push([given, done.value]);
      return done;
    });
  });
  const copy = build();
  return standIn(copy, (payload, context) => {
    const [outer, own] = [keys, [] as typeof keys];
    const given = isLooseRecord(zod) && util.isPlainObject(payload.value) ? Object.keys(payload.value) : [];
    keys = own;
    try {
      return after(run(copy, payload, context), (done) => {
        const fitting = new Set(own.map(([key]) => String(key)));
        for (const key of given) if (!fitting.has(key)) own.push([key, key]);
        return addDuplicates(done, own, zod);
      });
    } finally {
      keys = outer;
    }
  });
}

function addDuplicates(done: ParsePayload, keys: readonly [unknown, unknown][], inst: $ZodType): ParsePayload {
  const firsts = new Map<unknown, unknown>();
  for (const [given, made] of keys) {
    const key = done.value instanceof Map ? made : String(made);
    if (!firsts.has(key)) {
      firsts.set(key, given);
      continue;
    }
    const params = {
      code: 'duplicate-name',
      help: 'rename or remove one of them',
      related: { path: [firsts.get(key)], message: 'the first is here' },
    };
    const message = 'its key comes out the same as an earlier one';
    done.issues.push({
      code: 'custom',
      input: given,
      path: [given],
      params,
      message,
      inst,
      isKey: true,
    } as $ZodRawIssue);
  }
  return done;
}
