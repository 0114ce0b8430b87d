// The combinations of metadata and schema that make no sense.
import { isName, suggest } from '../core.js';
import type { Merge, Meta } from './meta.js';
import type { Schema } from './schema.js';

type Check = (schema: Schema, meta: Meta) => string | false | undefined;

const PAIR_NAMES: readonly string[] = ['element', 'name', 'value'];
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every((each) => typeof each === 'string');
const isList = ({ collection }: Schema): boolean => collection !== undefined && !collection.key;

export const MERGES: string = '"append", "replace", "combine" or { by: field }';

export function isMerge(merge: unknown): merge is Merge {
  return ['append', 'replace', 'combine'].includes(merge as string) || typeof Object(merge).by === 'string';
}

/** What is wrong with a key that is for a single value. */
function unlessSingle(key: string, { conversion, collection }: Schema): string | undefined {
  if (conversion) return undefined;
  return `"${key}" is for a single value${collection ? ': say it of the items' : ''}`;
}

function unlessElement(key: string, { conversion, isComposite, isElement }: Schema): string | false {
  return ((conversion && !isComposite) || isElement) && `"${key}" is for an object, a list or a record`;
}

/** By key, for a schema that has it. */
const CHECKS: Readonly<Record<string, Check>> = {
  aliases: (_schema, { aliases, as, tag, item }) =>
    (!isTexts(aliases) && '"aliases" is a list of names') ||
    ((as === 'text' || (tag !== undefined && item === undefined)) && 'it has no name in the file, and so no "aliases"'),
  separator(schema, { separator, item, tag }) {
    const each = schema.collection?.item;
    if (typeof separator !== 'string' || separator === '') return '"separator" is a text, such as ","';
    if (!isList(schema) || !each?.conversion || each.isComposite || each.conversion.reference)
      return '"separator" is for a list of single values';
    if (schema.hasPreprocess) return 'a preprocess gets the whole text, so it leaves none for a "separator"';
    return (item ?? tag) !== undefined && 'with a "separator" it is one text, which has no "item" or "tag"';
  },
  trim: (schema, { trim, as }) =>
    (typeof trim !== 'boolean' && '"trim" is true or false') ||
    unlessSingle('trim', schema) ||
    (!trim &&
      !schema.conversion?.kinds.includes('string') &&
      !schema.conversion?.words.some((word) => word !== word.trim()) &&
      '"trim" is for a string') ||
    (!trim && as === 'attribute' && 'an attribute is never trimmed, so "trim" is for an element'),
  flag: (schema, { flag, empty, as }) =>
    (typeof flag !== 'boolean' && '"flag" is true or false') ||
    (flag && (schema.kind !== 'boolean' || schema.hasPreprocess) && '"flag" is for a boolean') ||
    (flag && empty !== undefined && 'an empty "flag" is true, and so cannot be absent') ||
    (flag && as === 'text' && 'a "flag" is an element of its own, and not the text'),
  empty: (schema, { empty }) => (empty !== 'absent' && '"empty" is "absent"') || unlessSingle('empty', schema),
  unknown: (schema, { unknown = '' }) =>
    (!['error', 'warn', 'ignore'].includes(unknown) && '"unknown" is "error", "warn" or "ignore"') ||
    unlessElement('unknown', schema),
  ignore: (schema, { ignore }) =>
    (!isTexts(ignore) && '"ignore" is a list of names') || unlessElement('ignore', schema),
  pairs(schema, { pairs }) {
    if (Object(pairs) !== pairs) return '"pairs" is an object, as in { element: "add", name: "key" }';
    if (!schema.fields) return `"pairs" is for an object${schema.collection?.key ? '; a record takes "key"' : ''}`;
    for (const [key, name] of Object.entries(pairs as object)) {
      if (!PAIR_NAMES.includes(key)) return `"pairs" has no "${key}"; ${suggest(key, PAIR_NAMES)}`;
      if (name !== undefined && !isName(name)) return `"${name}" in "pairs" is no XML name`;
    }
    return (pairs?.name ?? 'name') === (pairs?.value ?? 'value') && 'the name and the value of "pairs" need two names';
  },
  merge(schema, { merge }) {
    if (!isMerge(merge)) return `"merge" is ${MERGES}`;
    if (!schema.isComposite) return '"merge" is for an object, a record, or a list that has an element for each item';
    if (merge === 'replace') return false;
    if (merge === 'combine') return isList(schema) && 'the items of a list are combined with merge: { by }';
    if (!isList(schema)) return 'only a list can be appended to, or merged "by" a field';
    const hasField = (each: Schema): boolean =>
      each.fields
        ? each.fields.get(Object(merge).by)?.conversion !== undefined
        : each.options.length > 0 && each.options.every(hasField);
    return (
      merge !== 'append' &&
      !hasField(schema.collection?.item as Schema) &&
      `to be merged by "${merge.by}", each of its items needs a single value of that name`
    );
  },
  tag: (schema, { item, name }) =>
    (!(isList(schema) ? schema.collection?.item.isComposite : schema.discriminator !== undefined) &&
      '"tag" is for a list of objects, or a discriminated union') ||
    (item !== undefined && item !== '*' && 'the items of a "tag" have names of their own, so "item" can only be "*"') ||
    (item === undefined && name !== undefined && 'what has a "tag" has a name only as a wrapper: add item: "*"'),
  order: (schema, { order }) =>
    (order !== true && typeof order !== 'string' && '"order" is true, or a text such as "a, (b | c)*"') ||
    (!schema.fields && '"order" is for an object'),
  wildcard(schema, { wildcard, item }) {
    if (wildcard !== true && !isTexts(wildcard) && !isTexts(Object(wildcard).not))
      return '"wildcard" is true, a list of namespaces, or { not: list }';
    const { collection } = schema;
    if (collection?.kind === 'record' && collection.item.kind === 'string' && item === undefined) return false;
    const isElement = (isList(schema) ? collection?.item : schema)?.isElement;
    return !isElement && '"wildcard" is for anyElement(), a list of it, or a record of strings';
  },
  unique(schema, { unique }) {
    const isSelection = (each: unknown): boolean =>
      typeof Object(each).of === 'string' && isTexts(Object(each).by ?? []);
    const isUnique = (each: unknown): boolean => [each].concat(Object(each).usedBy ?? []).every(isSelection);
    if (!Array.isArray(unique) || !unique.every(isUnique)) return '"unique" is a list such as [{ of: "user/@name" }]';
    return unlessElement('unique', schema);
  },
  qname: (schema, { qname }) =>
    (typeof qname !== 'boolean' && '"qname" is true or false') ||
    (!/^(?:string|literal|enum|union)$/.test(schema.kind) &&
      schema.meta.separator !== ' ' &&
      '"qname" is for a string, a union, or a list with the separator " "'),
};

/** The keys that metadata may have. */
export const META_KEYS: readonly string[] = [
  ...['name', 'as', 'item', 'key', 'secret', 'deprecated', 'description'],
  ...Object.keys(CHECKS),
];

/** Why a schema's metadata cannot be meant for it, if so. */
export function faultOfMeta(schema: Schema): string | undefined {
  const { meta } = schema;
  for (const [key, check] of Object.entries(CHECKS)) {
    const fault = Reflect.get(meta, key) !== undefined && check(schema, meta);
    if (fault) return fault;
  }
  return undefined;
}
