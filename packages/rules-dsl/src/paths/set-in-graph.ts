// Sets and removes what paths lead to in a draft. A value is given as a text, which is written as it is.
import { originOf, suggest } from '../core.js';
import { mappingOf } from '../mapping/names/spelling.js';
import { firstName, firstStep, PathError, pathTo, quoted } from '../output/path.js';
import type { Schema } from '../schemas/schema.js';
import type { Gaps } from '../validate/gaps.js';
import { isChildWay, isFieldWay, leavesOf, type Way, Ways } from '../write/anew/property-places.js';
import { nameOf } from '../write/anew/texts.js';
import {
  isLeaf,
  isList,
  isPlain,
  isTakenWhole,
  type Key,
  Literal,
  memberOf,
  membersOf,
  REMOVED,
} from '../write/values/members.js';
import { textOfValue } from './get-in-graph.js';
import { indexFor } from './items.js';

/** Without a text, the value is removed. With `mayAdd`, an item that `[field=value]` does not find is made. */
interface Setting {
  readonly path: string;
  readonly text: string | undefined;
  readonly mayAdd: boolean;
}

/** What the rules say of a value: its schema or, for a class, how it stands in the file. */
interface Known {
  readonly schema: Schema | undefined;
  readonly ways?: readonly Way[] | undefined;
  /** Set for a record that a mistake has kept an entry out of. */
  readonly lacksKeys?: boolean;
}

/** Stands for an item until all paths have been followed, so that each index means what it did in the file. */
const GONE: unique symbol = Symbol('gone');

const notWhole = (path: string): PathError =>
  new PathError(
    `${quoted(path || '.')} could not be read whole: set its variables with -D, correct what "digester check" reports there, or use --no-rules`,
  );

const objectsOf = (schema: Schema | undefined): Schema[] =>
  !schema ? [] : schema.fields ? [schema] : schema.options.flatMap(objectsOf);

/** The object schemas that a value may be of, that of its own case first. */
function schemasOf(value: unknown, given: Schema | undefined): Schema[] {
  const origin = originOf(value);
  const mapping = origin && mappingOf(origin);
  return [...objectsOf(mapping?.input), ...objectsOf(mapping?.schema ?? given)];
}

function textOf(item: unknown, field: string): string | undefined {
  const value = field === '.' ? item : isLeaf(item) ? undefined : memberOf(item as object, field);
  if (value instanceof Literal) return value.text;
  if (!isLeaf(value)) return originOf(value) && field !== '.' ? nameOf(value, { by: undefined }) : undefined;
  return value === undefined || value === GONE ? undefined : textOfValue(value);
}

/** What a path goes on in where there is no value yet. A class must be the only one that the place takes. */
function emptyFor({ schema, ways = [] }: Known): unknown {
  if (schema) return schema.collection && !schema.collection.key ? [] : schema.isComposite ? {} : undefined;
  const [only, other] = ways.filter(isChildWay).flatMap(({ child }) => leavesOf(child));
  return only?.makes === 'object' && !other ? only.sample(undefined) : undefined;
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

/** A fixed word is converted at once, since it may pick the case that the other paths go by. So is a flag, which is said by being there. */
function valueFor(text: string, schema: Schema | undefined): unknown {
  return (
    ((schema?.kind === 'literal' || schema?.meta.flag) && !schema.reshapes
      ? schema.conversion?.convert(text)
      : undefined) ?? new Literal(text)
  );
}

class Assignment {
  readonly #setting: Setting;
  readonly #gaps: Gaps;

  constructor(setting: Setting, gaps: Gaps) {
    this.#setting = setting;
    this.#gaps = gaps;
  }

  /** What a value is after the assignment to the path `rest` within it. */
  into(value: unknown, known: Known, rest: string, path: string): unknown {
    if (rest === '') return this.#end(value, known, path);
    if (value === undefined && this.#setting.text === undefined) return undefined;
    const held: unknown = value ?? emptyFor(known);
    if (isLeaf(held)) throw new PathError(`${quoted(path)} has nothing within it`);
    return isList(held) ? this.#item(held, known, rest, path) : this.#member(held as object, known, rest, path);
  }

  #end(value: unknown, { schema, ways }: Known, path: string): unknown {
    const { text } = this.#setting;
    if (text === undefined) return isList(value) && !schema ? [] : undefined;
    if (schema ? schema.conversion : ways?.some(isFieldWay) || isLeaf(value)) return valueFor(text, schema);
    const isItems = isList(value) || (schema?.collection !== undefined && !schema.collection.key);
    throw new PathError(
      `${quoted(path)} is no single value: name ${isItems ? `an item, as in ${path}[0]` : `one within it, as in ${path}.name`}`,
    );
  }

  #item(list: unknown[] | Set<unknown>, { schema, ways }: Known, rest: string, path: string): unknown {
    const [step, after] = firstStep(rest);
    const { text, mayAdd } = this.#setting;
    const items = [...list];
    const known = { schema: schema?.collection?.item, ways: ways?.filter(isChildWay) };
    const isMade = mayAdd && step.kind === 'where' && !items.some((item) => textOf(item, step.field) === step.value);
    const index = isMade ? items.length : indexFor(step, items, path, textOf, text !== undefined);
    const own = pathTo(path, index);
    const field = isMade && step.field !== '.' ? pathTo('', step.field) : '';
    const item = isMade
      ? new Assignment({ path, text: step.value, mayAdd }, this.#gaps).into(undefined, known, field, own)
      : items[index];
    return put(list, index, this.into(item, known, after, own));
  }

  #member(holder: object, { schema, ways: outer, lacksKeys = false }: Known, rest: string, path: string): unknown {
    const { text } = this.#setting;
    const origin = originOf(holder);
    const isInstance = !origin && !schema && !isPlain(holder) && !(holder instanceof Map);
    const mapping = origin
      ? mappingOf(origin)
      : isInstance
        ? outer?.filter(isChildWay).flatMap(({ child }) => leavesOf(child))[0]
        : undefined;
    const schemas = schemasOf(holder, schema);
    const other = schema?.collection?.item ?? schemas[0]?.catchall;
    const members = new Map(membersOf(holder) as [string, unknown][]);
    const ways = mapping && !mapping.input ? new Ways(mapping, holder, undefined) : undefined;
    const names = [
      ...new Set([
        ...members.keys(),
        ...schemas.flatMap(({ fields }) => [...(fields?.keys() ?? [])]),
        ...(ways?.properties ?? []),
      ]),
    ];
    // A record of a class has no schema to say so.
    const isOpen = other !== undefined || (!origin && !mapping && schemas.length === 0);
    const [key, after] = firstName(
      rest,
      names,
      isOpen && (other ? !other.isComposite : [...members.values()].every(isLeaf)),
    );
    const own = pathTo(path, key);
    if (key === '__proto__' || !(names.includes(key) || (isOpen && text !== undefined)))
      throw new PathError(`there is no ${quoted(own)}: ${suggest(key, names) ?? 'it has no members'}`);
    if (isTakenWhole(holder) && key !== 'attributes' && key !== 'children')
      throw new PathError(`${quoted(own)} cannot be set: only attributes and children can`);
    const fields = schemas.flatMap((each) => each.fields?.get(key) ?? []);
    const field = fields.find(({ conversion }) => conversion?.words.includes(text ?? '')) ?? fields[0] ?? other;
    const known = { schema: field, ways: ways?.of(key) };
    const isSingle = after === '' && (field ? field.conversion !== undefined : known.ways?.some(isFieldWay));
    const old = members.get(key);
    // Another case would be written without what is lacking.
    const picksCase = key === mapping?.tag || key === mapping?.schema?.discriminator || key === schema?.discriminator;
    if (this.#gaps.carryTo(holder) && picksCase) throw notWhole(path);
    // An item that a mistake has kept out would shift the others, and an object would be written over. A key shifts nothing.
    const lacks = !isSingle && (this.#gaps.mayAffect(holder, key) || (lacksKeys && !members.has(key)));
    if (lacks && !(field?.collection?.key && after !== '')) throw notWhole(own);
    if (isSingle && text === undefined && this.#gaps.has(holder, key)) return put(holder, key, REMOVED);
    const value = this.into(old, { ...known, lacksKeys: lacks }, after, own);
    return value === old ? holder : put(holder, key, value);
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

/** `gaps` are those of a load that has failed. Throws a `PathError` for a wrong path. */
export function assign(graph: unknown, settings: readonly Setting[], gaps: Gaps): void {
  for (const setting of settings) {
    if (setting.path === '') throw new PathError('a path is needed, as in db.pool=20');
    if (new Assignment(setting, gaps).into(graph, { schema: undefined }, setting.path, '') !== graph)
      throw new PathError('the schema makes the whole value read-only');
  }
  if (settings.some(({ text }) => text === undefined)) sweep(graph, new Set());
}
