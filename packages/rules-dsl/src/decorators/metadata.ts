// What the decorators of a class say.
import type {
  ExcludeMetadata,
  ExposeMetadata,
  TransformMetadata,
  TypeHelpOptions,
  TypeMetadata,
} from 'class-transformer';
import { type Table, tables } from './class-transformer-tables.js';

type Direction = 'toClassOnly' | 'toPlainOnly';
type WithMetadata = { getMetadata?(key: string, target: object, property: string): unknown };

/** All `@Transform`s of a property as one. */
export type Transformer = (value: unknown, obj: object) => unknown;

/** What `@Type` says of a property. */
export interface Typing {
  typeFor(options: TypeHelpOptions): unknown;
  /** Set if the type does not depend on the data. */
  readonly fixed: { readonly type: unknown } | undefined;
  readonly options: TypeMetadata['options'];
}

/** A table's entries for a class and then for its ancestors. */
function rowsOf<T>(table: Table<T>, type: object): ReadonlyMap<string | undefined, T>[] {
  const rows = [];
  for (let at: object | null = type; at; at = Object.getPrototypeOf(at)) rows.push(table.get(at));
  return rows.filter((row) => row !== undefined);
}

const nearestOf = <T>(table: Table<T>, type: object, property: string): T | undefined =>
  rowsOf(table, type)
    .find((row) => row.has(property))
    ?.get(property);

const runs = (options: { readonly [D in Direction]?: boolean } | undefined, direction: Direction): boolean =>
  options?.[direction] || !(options?.toClassOnly || options?.toPlainOnly);

/** The properties that have a `@Type` or a `@Transform`. */
export function decoratedProperties(type: object): string[] {
  const rows = [...rowsOf(tables().types, type), ...rowsOf(tables().transforms, type)];
  return [...new Set(rows.flatMap((row) => [...row.keys()]))].filter((name) => typeof name === 'string');
}

/** The type that the compiler recorded, if `emitDecoratorMetadata` and `reflect-metadata` are in use. */
export function designTypeOf(instance: object, property: string): unknown {
  return (Reflect as WithMetadata).getMetadata?.('design:type', instance, property);
}

/** What a plain object calls a property. */
export function plainNameOf(type: object, property: string): string {
  return nearestOf(tables().exposures, type, property)?.options.name || property;
}

/** The `@Transform`s that run in one direction, in their order. */
export function transformsOf(type: object, property: string, direction: Direction): TransformMetadata[] {
  return rowsOf(tables().transforms, type)
    .flatMap((row) => row.get(property) ?? [])
    .reverse()
    .filter(({ options }) => !options?.groups?.length && runs(options, direction));
}

/** What `plainToInstance` runs on a property, if anything. */
export function transformerOf(type: object, key: string): Transformer | undefined {
  const all = transformsOf(type, key, 'toClassOnly');
  if (all.length === 0) return undefined;
  const { options, type: direction } = tables().toClass;
  return (first, obj) =>
    all.reduce((value, each) => each.transformFn({ value, key, obj, type: direction, options }), first);
}

export function typingOf(type: object, property: string): Typing | undefined {
  const metadata = nearestOf(tables().types, type, property);
  if (!metadata) return undefined;
  const typeFor = (options: TypeHelpOptions): unknown =>
    metadata.typeFunction ? metadata.typeFunction(options) : metadata.reflectedType;
  let looks = false;
  const look = (): never => {
    looks = true;
    throw new Error('there is no object yet');
  };
  let fixed: Typing['fixed'];
  try {
    fixed = {
      type: typeFor(
        Object.defineProperties({ property } as TypeHelpOptions, { object: { get: look }, newObject: { get: look } }),
      ),
    };
  } catch (thrown) {
    if (!looks) throw thrown;
  }
  return { typeFor, fixed: looks ? undefined : fixed, options: metadata.options ?? {} };
}

/** Of some properties, and of all that have `@Expose`, those that plain data can set: each under its name there. */
export function exposedNames(type: object, candidates: readonly string[]): Map<string, string> {
  const { exposures, exclusions } = tables();
  const marked = (table: Table<ExposeMetadata | ExcludeMetadata>): string[] =>
    rowsOf(table, type)
      .reverse()
      .flatMap((row) => [...row.values()])
      .flatMap(({ propertyName, options }) => (propertyName && runs(options, 'toClassOnly') ? [propertyName] : []));
  const onClass = (table: Table<unknown>): boolean => table.get(type)?.has(undefined) ?? false;
  const takesAll = !onClass(exclusions) || onClass(exposures);
  const excluded = marked(exclusions);
  const properties = [...(takesAll ? candidates : []), ...marked(exposures)].filter(
    (property) => !excluded.includes(property) && !nearestOf(exposures, type, property)?.options.groups?.length,
  );
  const renamed = marked(exposures);
  return new Map(
    properties.map((property) => [renamed.includes(property) ? plainNameOf(type, property) : property, property]),
  );
}
