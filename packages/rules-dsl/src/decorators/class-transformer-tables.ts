// The tables that class-transformer's decorators write to. It has no public way to ask, so nothing here is taken on trust.
import type {
  ExcludeMetadata,
  ExposeMetadata,
  TransformFnParams,
  TransformMetadata,
  TypeMetadata,
} from 'class-transformer';
// A named import that an old version lacks would fail before we could say why.
import * as classTransformer from 'class-transformer';
import { RuleError } from '../core.js';
import { loadedStorages, storagesOfBuilds } from './storages.cjs';

/** By class and property. What is said of the class itself is under `undefined`. */
export type Table<T> = ReadonlyMap<unknown, ReadonlyMap<string | undefined, T>>;

interface Tables {
  readonly storage: unknown;
  readonly exposures: Table<ExposeMetadata>;
  readonly exclusions: Table<ExcludeMetadata>;
  readonly transforms: Table<TransformMetadata[]>;
  readonly types: Table<TypeMetadata>;
  /** What `plainToInstance` gives a `@Transform`. */
  readonly toClass: TransformFnParams;
}

let known: Tables | undefined;

/** Throws if the installed version's cannot be read. */
export function tables(): Tables {
  known ??= findTables();
  if (known) return known;
  throw new RuleError(
    'decorated() cannot read the decorators of this class-transformer: install class-transformer@0.5, and in a bundle include it along with ts-digester',
  );
}

/** Decorates a class of our own, and takes the tables in which that shows as expected. */
function findTables(): Tables | undefined {
  const { Exclude, Expose, Transform, Type, plainToInstance, instanceToPlain } = { ...classTransformer };
  if (![Exclude, Expose, Transform, Type, plainToInstance, instanceToPlain].every(Boolean)) return undefined;
  class Probe {}
  const options = {};
  const tell = (given: TransformFnParams): unknown => given;
  const typeOf = (): typeof Probe => Probe;
  // Without reflect-metadata, no class can have a `@Type`.
  const hasTypes = 'getMetadata' in Reflect;
  Expose(options)(Probe.prototype, 'a');
  Transform(tell)(Probe.prototype, 'a');
  Exclude(options)(Probe.prototype, 'b');
  if (hasTypes) Type(typeOf)(Probe.prototype, 'b');
  const entryIn = <T>(table: Table<T>, property: string): T | undefined => table.get(Probe)?.get?.(property);

  for (const storage of storagesOfBuilds()) {
    const {
      _exposeMetadatas: exposures,
      _excludeMetadatas: exclusions,
      _transformMetadatas: transforms,
      _typeMetadatas: types,
    } = Object(storage);
    const isInUse =
      [exposures, exclusions, transforms, types].every((table) => typeof table?.get === 'function') &&
      entryIn<ExposeMetadata>(exposures, 'a')?.options === options &&
      entryIn<ExcludeMetadata>(exclusions, 'b')?.options === options &&
      entryIn<TransformMetadata[]>(transforms, 'a')?.[0]?.transformFn === tell &&
      (!hasTypes || entryIn<TypeMetadata>(types, 'b')?.typeFunction === typeOf);
    if (!isInUse) continue;
    const toClass = (plainToInstance(Probe, { a: 0 }) as { a: TransformFnParams }).a;
    return { storage, exposures, exclusions, transforms, types, toClass };
  }
  return undefined;
}

/** Throws if a class has decorators that we would not see, since they are those of another copy of class-transformer. */
export function requireOwnCopy(type: { readonly name: string }): void {
  const own = tables().storage;
  for (const [file, storage] of loadedStorages()) {
    if (storage === own) continue;
    // Its ancestors are listed for any class that it has merely converted.
    const others = Object.entries(Object(storage)).flatMap(([name, table]) =>
      name.endsWith('Metadatas') ? [table] : [],
    );
    for (let at: object | null = type; at; at = Object.getPrototypeOf(at)) {
      if (!others.some((table) => listsClass(table, at))) continue;
      const folder = file.replace(/(?:[\\/]cjs)?[\\/]storage\.js$/, '');
      throw new RuleError(
        `${type.name} has the decorators of another copy of class-transformer than ts-digester uses, the one in ${folder}: install a single copy of version 0.5, as "npm ls class-transformer" will show`,
      );
    }
  }
}

/** The oldest versions keep lists. */
function listsClass(table: unknown, type: unknown): boolean {
  return Array.isArray(table) ? table.some((each) => each?.target === type) : Object(table).has?.(type) === true;
}
