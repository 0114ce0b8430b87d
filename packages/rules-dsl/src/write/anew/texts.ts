// The text of a single value.
import { asName } from '../../document/name-prefixes.js';
import type { Field } from '../../mapping/mapping.js';
import { pathTo } from '../../output/path.js';
import type { Reference } from '../../schemas/built-in/ref.js';
import { inputFor } from '../../schemas/conversion/encode.js';
import type { Schema } from '../../schemas/schema.js';
import type { Refusals } from '../refusals.js';
import { isList, Literal, memberOf } from '../values/members.js';

const NOT_IN_XML: RegExp = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

function plainText(value: unknown): string | undefined {
  if (value instanceof Date)
    return (
      value.toJSON()?.replace(/(?:T00:00:00)?\.000Z$/, (tail) => (tail.startsWith('T') ? '' : 'Z')) ?? 'Invalid Date'
    );
  // Digits beyond 2^53 are not read as a number, but an exponent is.
  if (typeof value === 'number')
    return Math.abs(value) > Number.MAX_SAFE_INTEGER
      ? value.toExponential()
      : Object.is(value, -0)
        ? '-0'
        : String(value);
  return /^(?:string|boolean|bigint)$/.test(typeof value) ? String(value) : undefined;
}

const BOOLEANS: readonly (readonly [string, string])[] = [
  ['true', 'false'],
  ['yes', 'no'],
  ['on', 'off'],
  ['1', '0'],
];

/** A boolean in the words of an old one, and in their case: `YES` becomes `NO`. */
export function booleanLike(old: string, value: boolean): string {
  const word = (BOOLEANS.find((words) => words.includes(old.toLowerCase())) ?? ['true', 'false'])[value ? 0 : 1];
  if (!/^[A-Z]/.test(old)) return word;
  return old === old.toUpperCase() ? word.toUpperCase() : word.replace(/^./, (first) => first.toUpperCase());
}

/** The name that a reference has for an object, if that has a field for it. */
export function nameOf(target: unknown, { by }: Pick<Reference, 'by'>): string | undefined {
  const names = (by === undefined ? ['name', 'id'] : [by]).map((each) => memberOf(Object(target), each));
  return names.map((each) => (each instanceof Literal ? each.text : plainText(each))).find(Boolean);
}

/** The list with a separator that a schema is, or has among its options. */
const separatedIn = (schema: Schema): Schema | undefined =>
  schema.meta.separator === undefined ? schema.options.map(separatedIn).find(Boolean) : schema;

export class Texts {
  /** The keys that objects have been given in records. A reference may go by one. */
  readonly keys: Map<unknown, string> = new Map();
  readonly #refusals: Refusals;
  readonly #hasVariables: boolean;
  readonly #keyOf: (object: object) => string | undefined;
  #isLastPass: boolean = false;
  #lacksKeys: boolean = false;

  /** `keyOf` knows the keys of objects that are not written. */
  constructor(refusals: Refusals, hasVariables: boolean, keyOf: (object: object) => string | undefined) {
    this.#refusals = refusals;
    this.#hasVariables = hasVariables;
    this.#keyOf = keyOf;
  }

  /** What `write` gives. It runs again if a reference may have come before the key of its target. */
  inPasses<T>(mayRefer: boolean, write: () => T): T {
    let result = write();
    this.#refusals.check();
    this.#isLastPass = true;
    if (this.#lacksKeys || (mayRefer && this.keys.size > 0)) result = write();
    this.#refusals.check();
    return result;
  }

  /** The text as the file is to have it. `null` stands for nil, and `undefined` for what has been refused. */
  of({ schema }: Pick<Field, 'schema'>, value: unknown, path: string): string | null | undefined {
    if (value instanceof Literal) return this.checked(value.text, path);
    const inverse = inputFor(schema, value);
    if (inverse.fault !== undefined) return this.#refusals.add(path, inverse.fault);
    const { input } = inverse;
    if (input === null) return null;
    const named = (text: string | undefined): string | undefined => (text && schema?.meta.qname ? asName(text) : text);
    const list = schema && isList(input) ? separatedIn(schema) : undefined;
    if (list) return named(this.#joined([...(input as unknown[])], list, path));
    const reference = schema?.conversion?.reference;
    const text = reference ? (nameOf(input, reference) ?? this.keys.get(input)) : plainText(input);
    if (text !== undefined) return named(this.checked(this.literal(text), path));
    if (!reference) return this.#refusals.add(path, 'it is no single value');
    const key = this.#keyOf(Object(input));
    if (key === undefined && this.#isLastPass)
      return this.#refusals.add(
        path,
        'what it refers to has no name',
        'assign an object of the graph, and not its name',
      );
    this.#lacksKeys = true;
    return this.literal(key ?? '');
  }

  /** The text of a record's key, before it is made `literal`. */
  ofKey(schema: Schema | undefined, key: unknown, path: string): string | undefined {
    const text = this.of({ schema }, key, path) ?? undefined;
    return this.#hasVariables ? text?.replaceAll('$${', () => '${') : text;
  }

  /** A text in which nothing is taken for a variable. */
  literal(text: string): string {
    return this.#hasVariables ? text.replaceAll('${', () => '$${') : text;
  }

  /** The text, if XML can hold it. */
  checked(text: string, path: string): string | undefined {
    return NOT_IN_XML.test(text)
      ? this.#refusals.add(path, 'it holds a character that XML lacks', 'write it in another form, such as Base64')
      : text;
  }

  /** The text of an item of a list with a separator. */
  ofItem(list: Schema, item: unknown, path: string): string | undefined {
    const separator = list.meta.separator as string;
    const text = this.of({ schema: list.collection?.item }, item, path);
    if (text === null) return this.#refusals.add(path, 'a list with a separator has no form for null');
    if (text === undefined) return undefined;
    return (separator === ' ' ? /[ \t\r\n]/.test(text) : text.includes(separator))
      ? this.#refusals.add(path, 'it holds the separator of its list')
      : text;
  }

  #joined(items: readonly unknown[], list: Schema, path: string): string | undefined {
    const texts = items.map((item, i) => this.ofItem(list, item, pathTo(path, i)));
    return texts.includes(undefined) ? undefined : texts.join(list.meta.separator);
  }
}
