// The type of a stream's items. Of a schema only the output is known, and neither its metadata nor the tree's `naming`.
import type { Around, ChildrenOf, SelfOf, ValueOf } from './node.js';
import type { NodeAt } from './tree.js';

type Or<First, Second> = [First] extends [never] ? Second : First;
type IfAny<Some, Then, Else> = [Some] extends [never] ? Else : Then;

/** The keys that are declared, without that of a catchall. */
type KeysOf<Value> = Value extends object
  ? keyof { [Key in keyof Value as string extends Key ? never : Key]: 0 }
  : never;
type Member<Value, Key> = Value extends unknown ? NonNullable<Value[Key & keyof Value]> : never;
/** What a record or a catchall holds. */
type Others<Value> = Value extends object
  ? string extends keyof Value
    ? Exclude<Value[string & keyof Value], undefined>
    : never
  : never;
/** What has elements of its own, which a single value has not. */
type Composite<Value> = Value extends string | number | bigint | boolean | Date ? never : Extract<Value, object>;

/** The lists and records among some types. Only a catchall can hold lists of objects by name. */
type Collections<Value> = Value extends readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
  ? Value
  : IfAny<KeysOf<Value> | Composite<Listed<Others<Value>>>, never, IfAny<Others<Value>, Value, never>>;
type Listed<Value> = Value extends readonly (infer Each)[] | ReadonlySet<infer Each> ? Each : never;
type Item<Value> =
  Value extends ReadonlyMap<unknown, infer Each>
    ? Each
    : Or<Listed<Value>, IfAny<Collections<Value>, Others<Value>, Value>>;

/** A name without what a `naming` changes. */
type Folded<Name> = Name extends `${infer Head}${'-' | '_'}${infer Rest}`
  ? Folded<`${Head}${Rest}`>
  : Lowercase<Name & string>;
type KeyLike<Value, Name, Key = KeysOf<Value>> = Key extends string
  ? Folded<Key> extends Folded<Name>
    ? Key
    : never
  : never;
type Plural<Name extends string> =
  `${Name}${'s' | 'es' | 'list'}` | (Name extends `${infer Stem}y` ? `${Stem}ies` : never);

type Words<Value> = Value extends string ? (string extends Value ? never : Value) : never;
/** The options that have a name as the fixed value of a field that all options have, as those of a `tag` do. */
type Tagged<Options, Name, Key extends PropertyKey = keyof Options> = Options extends object
  ? Name extends { [Each in Key]: Words<Options[Each & keyof Options]> }[Key]
    ? Options
    : never
  : never;
type IsUnion<Value, All = Value> = Value extends unknown ? ([All] extends [Value] ? false : true) : never;

/**
 * Where a path has come to: an element that makes a `Value`. If it has the name of a list or a record, it may be a wrapper
 * instead, and the next name that of the items.
 */
type Stop<Value, Collection = never, Name = never> = [Value, Collection, Name];
type StopAt<Field, Name = never> = IfAny<Field, Stop<Item<Field>, Collections<Field>, Name>, never>;
type StopOf<Value> = IfAny<Value, Stop<Value>, never>;

type FieldStops<Value, Key = KeysOf<Value>> = Key extends unknown
  ? IfAny<Composite<Member<Value, Key>>, StopAt<Member<Value, Key>, Key>, never>
  : never;
type TagStops<Value, Name, Key = KeysOf<Value>> = Key extends unknown
  ? StopOf<Tagged<Listed<Member<Value, Key>>, Name>>
  : never;
type OtherStops<Value, Other = Others<Value>> = IfAny<Composite<Other>, Stop<Or<Listed<Other>, Other>>, never>;
/** A name that a catchall would take may as well be one that the metadata gives a field. */
type CatchallStops<Value, Other = OtherStops<Value>> =
  Other extends Stop<infer Each> ? ([Made<FieldStops<Value>>] extends [Each] ? Other : Stop<unknown>) : never;
type Made<Stops> = Stops extends Stop<infer Value, unknown, unknown> ? Value : never;

/** The child of an object's element. */
type Child<Value, Name> =
  Name extends KeysOf<Value>
    ? StopAt<Member<Value, Name>, Name>
    : IfAny<
        FieldStops<Value, KeyLike<Value, Name>> | TagStops<Value, Name>,
        FieldStops<Value, KeyLike<Value, Name>> | TagStops<Value, Name> | OtherStops<Value>,
        CatchallStops<Value>
      >;

/** The items in a wrapper. What looks like a record of lists may be a catchall, whose elements are the lists' items. */
type Wrapped<Value, Collection> = Stop<Value | IfAny<Listed<Collection>, never, Listed<Value>>>;

/** After the name of a list or a record, a name is that of a child of its items if they have one, or else their own. */
type ChildOrItem<Value, Collection, List, Name> =
  Name extends KeysOf<Value>
    ? IfAny<Composite<Member<Value, Name>>, Child<Value, Name>, Or<ItemNamed<Value, List, Name>, Child<Value, Name>>>
    : Or<
        ItemNamed<Value, List, Name>,
        IfAny<OtherStops<Value>, Child<Value, Name> | Stop<Value>, Or<Child<Value, Name>, Wrapped<Value, Collection>>>
      >;
type ItemNamed<Value, List, Name> =
  Folded<List> extends Plural<Folded<Name>> ? Stop<Value> : StopOf<Tagged<Value, Name>>;

/** The items of a record or of a union's list have names of their own, so there `?` is taken for those. */
type AnyChild<Value, Collection> = [Collection] extends [never]
  ? FieldStops<Value> | OtherStops<Value>
  :
      | Wrapped<Value, Collection>
      | (true extends IsUnion<NonNullable<Value>> | IfAny<Listed<Collection>, false, true>
          ? never
          : FieldStops<Value> | OtherStops<Value>);

type Next<Stops, Name> =
  Stops extends Stop<infer Value, infer Collection, infer List>
    ? Or<
        '?' extends Name
          ? AnyChild<Value, Collection>
          : IfAny<Collection, ChildOrItem<Value, Collection, List, Name>, Child<Value, Name>>,
        Stop<unknown>
      >
    : never;
type Follow<Stops, Path> = Path extends `${infer Head}/${infer Rest}`
  ? Follow<Next<Stops, Head>, Rest>
  : Made<Next<Stops, Path>>;

/** The values of all nodes in a tree whose keys are like these. A tree with any keys has no end. */
type Keyed<T, Keys> = string extends keyof T
  ? unknown
  : {
      [Key in keyof T]: (Key extends Keys ? ValueOf<T[Key]> : never) | Keyed<ChildrenOf<T[Key]>, Keys>;
    }[keyof T];
type Named<T, Name extends string> = Keyed<T, Name | `${string}/${Name}`>;

type Last<Path> = Path extends `${string}/${infer Rest}` ? Last<Rest> : Path & string;
type IfAgree<A, B, Then> = '?' extends A | B ? Then : A extends B ? Then : never;
/** What is left of a path after a key, where a `?` in either is any name. */
type After<Key, Path> = Key extends `${infer Own}/${infer More}`
  ? Path extends `${infer Head}/${infer Rest}`
    ? IfAgree<Own, Head, After<More, Rest>>
    : never
  : Path extends `${infer Head}/${infer Rest}`
    ? IfAgree<Key, Head, Rest>
    : IfAgree<Key, Path, ''>;
type Reached<T, Path> = { [Key in keyof T]: ReachedFrom<T[Key], After<Key, Path>> }[keyof T];
type ReachedFrom<Node, Rest> = Rest extends ''
  ? [SelfOf<Node>] extends [Around]
    ? never
    : ValueOf<Node>
  : Reached<ChildrenOf<Node>, Rest>;
/** The values of the rules for any depth, and of those within them, that may have a name. */
type Tails<T, Name extends string> = {
  [Key in keyof T]: Key extends `*/${string}` ? Named<Pick<T, Key>, Name> : Tails<ChildrenOf<T[Key]>, Name>;
}[keyof T];

/** What a pattern makes that is not just the keys of one node. */
type Matched<
  T,
  Pattern,
  Name extends string = Last<Pattern> extends '?' ? string : Last<Pattern>,
> = Pattern extends `*/${string}`
  ? Or<Named<T, Name>, Named<T, '?'>>
  : IfAny<
      Reached<T, Pattern>,
      Reached<T, Pattern> | Tails<T, Name>,
      Pattern extends `${string}?${string}` ? unknown : Named<T, Name>
    >;

/** What the elements of a pattern make. `Nodes` is a tree of nodes, or `[Output]` for one from a schema. */
export type ItemAt<Nodes, Pattern extends string> = unknown extends Nodes
  ? unknown
  : Nodes extends [infer Output]
    ? Pattern extends `*/${string}`
      ? unknown
      : Pattern extends `${string}/${infer Rest}`
        ? Follow<Stop<Output>, Rest>
        : Output
    : Pattern extends `${string}?${string}`
      ? Matched<Nodes, Pattern>
      : [NodeAt<Nodes, Pattern>] extends [never]
        ? Matched<Nodes, Pattern>
        : ValueOf<NodeAt<Nodes, Pattern>>;
