// A demand is what a node needs of its parent. Demands are plain tuples, so that declarations can spell them out:
//   ['call', method, arguments]   ['top', method, child]   ['into', property, value]   ['keyed', property, value]
//   ['root', method, arguments], which is passed up until the root is known.
//   ['unlinked'], which needs nothing, and says that this is meant.
import type { Mistake } from './node.js';

type AnyFunction = (...args: never) => unknown;

/** The parameter lists of a function's overloads, up to four. */
type Overloads<F> = F extends {
  (...args: infer A): unknown;
  (...args: infer B): unknown;
  (...args: infer C): unknown;
  (...args: infer D): unknown;
}
  ? A | B | C | D
  : never;

/** Parameters are compared as a tuple, because comparing methods would also let a supertype pass. */
type Takes<Target, Method, Args> = Method extends keyof Target
  ? [Args] extends [Overloads<Target[Method]>]
    ? true
    : false
  : false;

/** The names of an object's methods. */
export type MethodsOf<T> = { [K in keyof T]-?: T[K] extends AnyFunction ? K : never }[keyof T] & string;

/** The names of an object's other members. */
export type FieldsOf<T> = Exclude<keyof T, MethodsOf<T>> & string;

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** Whether a property can be assigned. */
export type IsWritable<T, K extends keyof T> =
  Same<Pick<T, K>, { -readonly [P in K]: T[P] }> extends true
    ? true
    : Same<Pick<T, K>, Readonly<Pick<T, K>>> extends true
      ? false
      : true;

/** Whether a method needs more arguments than these, in each of its overloads. */
type NeedsMore<Target, Method, Args> = Method extends keyof Target
  ? Target[Method] extends AnyFunction
    ? true extends IsEnough<Overloads<Target[Method]>, Args>
      ? false
      : true
    : false
  : false;

/** Whether so many arguments are enough for a list of parameters, or too many. */
type IsEnough<Params, Args> = Params extends readonly [unknown, ...infer Rest]
  ? Args extends readonly [unknown, ...infer More]
    ? IsEnough<Rest, More>
    : false
  : true;

/** The mistake of calling a method with these arguments, if it is one. Each member of a union must take them. */
export type CallMistake<Target, Method extends string, Args> = Target extends unknown
  ? NeedsMore<Target, Method, Args> extends true
    ? Mistake<
        Target,
        `has a method '${Method}', but it gets too few arguments: it needs those`,
        Overloads<Target[Method & keyof Target]>
      >
    : Args extends [infer Only]
      ? Only extends unknown
        ? Takes<Target, Method, [Only]> extends true
          ? never
          : Mistake<Target, `has no method '${Method}' that takes a`, Only>
        : never
      : Takes<Target, Method, Args> extends true
        ? never
        : Mistake<Target, `has no method '${Method}' that takes the arguments`, Args>
  : never;

type Holds<Target, Name extends string, Value, Item> = [Value] extends [Item]
  ? never
  : Mistake<Target, `has a property '${Name}', but it cannot hold a`, Value>;

type IntoMistake<Target, Name extends string, Value> =
  Name extends FieldsOf<Target>
    ? NonNullable<Target[Name]> extends readonly (infer Item)[] | ReadonlySet<infer Item>
      ? [Extract<Target[Name], undefined | null>] extends [never]
        ? Holds<Target, Name, Value, Item>
        : Mistake<
            Target,
            `has an optional list '${Name}', which looks like a single value at run time: give it the initial value []`
          >
      : IsWritable<Target, Name> extends true
        ? Holds<Target, Name, Value, Target[Name]>
        : Mistake<Target, `has a property '${Name}', but it is read-only`>
    : Mistake<Target, `has no property '${Name}' for a`, Value>;

/** The mistake of putting values by name into a property, if it is one. */
export type KeyedMistake<Target, Name extends string, Value> =
  Name extends FieldsOf<Target>
    ? NonNullable<Target[Name]> extends ReadonlyMap<string, infer Item>
      ? Holds<Target, Name, Value, Item>
      : string extends keyof NonNullable<Target[Name]>
        ? Holds<Target, Name, Value, NonNullable<Target[Name]>[string & keyof NonNullable<Target[Name]>]>
        : Mistake<Target, `has a property '${Name}', but it is neither a Map nor a Record`>
    : Mistake<Target, `has no property '${Name}' for a`, Value>;

/** Each way in which a parent fails some demands. `never` if it meets them all. */
export type Unmet<Parent, Demand> = Parent extends unknown
  ? Demand extends [infer Kind, infer Name extends string, infer With]
    ? Kind extends 'call'
      ? CallMistake<Parent, Name, With>
      : Kind extends 'top'
        ? CallMistake<With, Name, [Parent]>
        : Kind extends 'into'
          ? IntoMistake<Parent, Name, With>
          : Kind extends 'keyed'
            ? KeyedMistake<Parent, Name, With>
            : never
    : never
  : never;

/** Demands as they are once the `Value` that they hand on may be `null`. */
export type OrNull<Demand, Value> = Demand extends [infer Kind extends 'into' | 'keyed', infer Name, infer Held]
  ? [Kind, Name, Held | null]
  : Demand extends [infer Kind extends 'call' | 'root', infer Name, [infer Only extends Value]]
    ? [Kind, Name, [Only | null]]
    : Demand;

/** The demands that are on the root, among others. */
export type OnRoot<Demand> = Extract<Demand, ['root', string, unknown]>;

/** Demands on the root, as the root's own. */
export type AtRoot<Demand> = Demand extends ['root', infer Method, infer Args] ? ['call', Method, Args] : Demand;
