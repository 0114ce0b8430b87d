// Sets and removes values by the paths that `explain` prints.
import { originOf, suggest } from '../../core.js';
import { mappingOf } from '../../mapping/spelling.js';
import type { Schema } from '../../schemas/schema.js';
import { isFieldWay, Ways } from '../anew/ways.js';
import { entriesIn, isLeaf, isList, type Key, keysOf, Literal, memberOf, pathTo } from '../values/members.js';

/** A path that leads to nothing. */
export class PathError extends Error {}

/** Stands for an item until all paths have been followed, so that each index means what it did in the file. */
const GONE: unique symbol = Symbol('gone');

const objectsOf = (schema: Schema | undefined): Schema[] =>
  !schema ? [] : schema.fields ? [schema] : schema.options.flatMap(objectsOf);

/** The object schemas that a value may be of, that of its own case first. */
function schemasOf(value: unknown, given: Schema | undefined): Schema[] {
  const origin = originOf(value);
  const mapping = origin && mappingOf(origin);
  return [...objectsOf(mapping?.input), ...objectsOf(mapping?.schema ?? given)];
}

/** The next key of a path, and the rest. A key may hold dots, so the longest that is known wins. */
function split(rest: string, known: readonly string[], takesAll: boolean): [string, string] {
  const fits = (key: string): boolean => rest.startsWith(key) && /^(?:$|[.[])/.test(rest.slice(key.length));
  const [longest] = known.filter(fits).sort((a, b) => b.length - a.length);
  const key = longest ?? (takesAll ? rest : rest.slice(0, rest.search(/[.[]|$/)));
  return [key, rest.slice(key.length).replace(/^\./, '')];
}

function put(holder: object, key: Key, value: unknown): object {
  if (holder instanceof Set) return new Set(put([...holder], key, value) as unknown[]);
  if (holder instanceof Map) {
    const own = [...holder.keys()].find((each) => String(each) === key) ?? key;
    if (value === undefined) holder.delete(own);
    else holder.set(own, value);
    return holder;
  }
  const object = Object.isFrozen(holder) ? { ...holder } : holder;
  // Not through a setter, which would be handed a text that has not been converted.
  return Object.defineProperty(object, key, {
    value: value ?? (Array.isArray(object) ? GONE : undefined),
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** A fixed word is converted at once, since it may pick the case that the other paths go by. */
function valueFor(text: string, schema: Schema | undefined): unknown {
  return (
    (schema?.kind === 'literal' && !schema.reshapes ? schema.conversion?.convert(text) : undefined) ?? new Literal(text)
  );
}

class Assignment {
  readonly #text: string | undefined;

  /** Without a text, the value is removed. */
  constructor(text: string | undefined) {
    this.#text = text;
  }

  /** What a value is after the assignment to the path `rest` within it. */
  into(value: unknown, schema: Schema | undefined, rest: string, path: string, isSingle: boolean = false): unknown {
    if (rest === '') return this.#end(value, schema, path, isSingle);
    if (value === undefined && this.#text === undefined) return undefined;
    const { collection } = schema ?? {};
    const held: unknown = value ?? (collection && !collection.key ? [] : schema?.isComposite ? {} : undefined);
    if (isLeaf(held)) throw new PathError(`"${path}" has nothing within it`);
    return isList(held)
      ? this.#item(held, collection?.item, rest, path)
      : this.#member(held as object, schema, rest, path);
  }

  #end(value: unknown, schema: Schema | undefined, path: string, isSingle: boolean): unknown {
    if (this.#text === undefined) return isList(value) && !schema ? [] : undefined;
    if (schema ? schema.conversion : isSingle || isLeaf(value)) return valueFor(this.#text, schema);
    const isItems = isList(value) || (schema?.collection !== undefined && !schema.collection.key);
    throw new PathError(
      `"${path}" is no single value: name ${isItems ? `an item, as in ${path}[0]` : `one within it, as in ${path}.name`}`,
    );
  }

  #item(list: unknown[] | Set<unknown>, schema: Schema | undefined, rest: string, path: string): unknown {
    const [all, digits] = /^\[(\d+)\]\.?/.exec(rest) ?? [];
    const items = [...list];
    const index = Number(digits);
    if (all === undefined) throw new PathError(`"${path}" is a list: name an item, as in ${path}[0]`);
    if (index > items.length - (this.#text === undefined ? 1 : 0))
      throw new PathError(
        `there is no ${pathTo(path, index)}: the list has ${items.length}, and the next is ${pathTo(path, items.length)}`,
      );
    return put(list, index, this.into(items[index], schema, rest.slice(all.length), pathTo(path, index)));
  }

  #member(holder: object, schema: Schema | undefined, rest: string, path: string): unknown {
    const origin = originOf(holder);
    const mapping = origin && mappingOf(origin);
    const schemas = schemasOf(holder, schema);
    const other = schema?.collection?.item ?? schemas[0]?.catchall;
    const members = new Map(
      holder instanceof Map
        ? entriesIn(holder).map(([key, each]) => [String(key), each])
        : keysOf(holder).map((key) => [key, memberOf(holder, key)]),
    );
    const ways = mapping && !mapping.input ? new Ways(mapping, holder, undefined) : undefined;
    const known = [
      ...new Set([
        ...members.keys(),
        ...schemas.flatMap(({ fields }) => [...(fields?.keys() ?? [])]),
        ...(ways?.properties ?? []),
      ]),
    ];
    // A record of a class has no schema to say so.
    const isOpen = other !== undefined || (!origin && schemas.length === 0);
    const [key, after] = split(
      rest,
      known,
      isOpen && (other ? !other.isComposite : [...members.values()].every(isLeaf)),
    );
    if (key === '' || key === '__proto__' || !(known.includes(key) || (isOpen && this.#text !== undefined)))
      throw new PathError(`there is no "${pathTo(path, key)}": ${suggest(key, known) ?? 'it has no members'}`);
    const fields = schemas.flatMap((each) => each.fields?.get(key) ?? []);
    const field = fields.find(({ conversion }) => conversion?.words.includes(this.#text ?? '')) ?? fields[0] ?? other;
    const value = this.into(members.get(key), field, after, pathTo(path, key), ways?.of(key).some(isFieldWay));
    return value === members.get(key) ? holder : put(holder, key, value);
  }
}

function sweep(value: unknown, seen: Set<unknown>): void {
  if (isLeaf(value) || seen.size === seen.add(value).size) return;
  if (value instanceof Set) value.delete(GONE);
  if (Array.isArray(value))
    for (let at = value.indexOf(GONE); at >= 0; at = value.indexOf(GONE, at)) value.splice(at, 1);
  for (const each of isList(value) || value instanceof Map ? value.values() : Object.values(value as object))
    sweep(each, seen);
}

/** Gives each path its text, as a file would, or removes it where there is none. Throws a `PathError` for a wrong path. */
export function assign(
  graph: unknown,
  assignments: readonly (readonly [path: string, text: string | undefined])[],
): void {
  for (const [path, text] of assignments) {
    if (path === '') throw new PathError('a path is needed, as in db.pool=20');
    if (new Assignment(text).into(graph, undefined, path, '') !== graph)
      throw new PathError('the schema makes the whole value read-only');
  }
  if (assignments.some(([, text]) => text === undefined)) sweep(graph, new Set());
}
