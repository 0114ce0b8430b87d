// Finds each entry's parent, through path keys and nested children alike, and checks the entry against it.
import type { Checks } from './checks.js';
import type { AtRoot, OnRoot, Unmet } from './demands.js';
import type { Around, ChildrenOf, DemandsOf, Mistake, RuleNode, SelfOf, Unless, ValueOf } from './node.js';

/** A path without its last name, or `''`. */
type Above<Path, Done extends string = ''> = Path extends `${infer Head}/${infer Rest}`
  ? Rest extends ''
    ? Done
    : Above<Rest, Done extends '' ? Head : `${Done}/${Head}`>
  : Done;

type Entry<T, Key extends string> = Key extends keyof T ? T[Key] : `${Key}/` extends keyof T ? T[`${Key}/`] : never;

/** The node at a path, wherever the path is split between keys and `.children()`. */
export type NodeAt<T, Path extends string, Done extends string = ''> = Path extends `${infer Head}/${infer Rest}`
  ?
      | ([Entry<T, `${Done}${Head}`>] extends [never] ? never : NodeAt<ChildrenOf<Entry<T, `${Done}${Head}`>>, Rest>)
      | NodeAt<T, Rest, `${Done}${Head}/`>
  : Entry<T, `${Done}${Path}`>;

/** What the children of the element at a path attach to. `'anywhere'` under a `*`. */
type SelfAt<T, Path extends string, Outer> = Path extends ''
  ? Outer
  : Path extends '*'
    ? 'anywhere'
    : Exclude<SelfOf<NodeAt<T, Path>>, Around> extends infer Self
      ? [Self] extends [never]
        ? SelfAt<T, Above<Path>, Outer>
        : Self
      : never;

/** Every object in a tree. */
type Selves<T> = { [Key in keyof T]: SelfOf<T[Key]> | Selves<ChildrenOf<T[Key]>> }[keyof T];

type Meeting<Parent, Demand> = Parent extends object
  ? [Unmet<Parent, Demand>] extends [never]
    ? Parent
    : never
  : never;

/** The demands that ask nothing of the object around a node. */
type NotOnParent = ['root', ...unknown[]] | ['unlinked'];

/** A wildcard's parent is known only at run time. But if no object of the tree would do, the entry is wrong. */
type UnmetAnywhere<Parents, Demand> = Demand extends NotOnParent
  ? never
  : [Meeting<Parents, Demand>] extends [never]
    ? Demand extends [unknown, infer Name extends string, unknown]
      ? Mistake<'No object of this tree', `fits '${Name}' of this wildcard`>
      : never
    : never;

type KeyMistake<Key> = (Key extends `*/${infer Tail}` ? Tail : Key) extends
  | ''
  | `/${string}`
  | `${string}${'*' | '//' | ' '}${string}`
  ? Mistake<Key, `is not a key: write 'a', 'a/b', 'a/?' for any child, or '*/a' for any depth`>
  : never;

/** A node's own links. Its demands hold the `.setRoot` of the nodes within it too, which hand on other values. */
type LinksOf<N, Demand = DemandsOf<N>> = Demand extends ['root', string, [infer Handed]]
  ? [Handed] extends [ValueOf<N>]
    ? Demand
    : never
  : Demand;

/** The mistake of a node that makes a value and has no link, or of such a node within a group. */
type MissingLink<N, Key> =
  N extends RuleNode<unknown, Around, unknown, infer Children>
    ? MissingLinks<Children>
    : [LinksOf<N>] extends [never]
      ? Mistake<
          `The rule for '${Key & string}'`,
          'hands its value to nothing: add .setNext() or .into(), or .unlinked() if that is meant'
        >
      : never;

/** Those that have an object around them within the tree have been checked with it. */
type MissingLinks<T> = {
  [Key in keyof T]: [SelfAt<T, Above<Key>, Around>] extends [Around] ? MissingLink<T[Key], Key> : never;
}[keyof T];

/** Without an object around it, a node's value is the result and needs no link. */
type LinkMistake<Parent, N, Key> = Checks extends { links: true }
  ? [Parent] extends [Around]
    ? never
    : MissingLink<N, Key>
  : never;

type EntryMistake<T, Key extends keyof T, Outer> =
  SelfAt<T, Above<Key>, Outer> extends infer Parent
    ? [Parent] extends [Around]
      ? never
      : [Parent] extends ['anywhere']
        ? UnmetAnywhere<Selves<T> | Outer, DemandsOf<T[Key]>> | LinkMistake<Outer | SelfOf<Outermost<T>>, T[Key], Key>
        : Unmet<Parent, DemandsOf<T[Key]>> | LinkMistake<Parent, T[Key], Key>
    : never;

/** A tree as it is, but with a `Mistake` for each entry that is wrong under `Outer`. `Root` is `never` while unknown. */
export type Checked<T, Outer, Root = never> = {
  [Key in keyof T]: Unless<
    KeyMistake<Key> | EntryMistake<T, Key, Outer> | Unmet<Root, AtRoot<OnRoot<DemandsOf<T[Key]>>>>,
    T[Key]
  >;
};

/** The entries with no object between them and what is around the tree. */
type Outermost<T> = { [Key in keyof T]: [SelfAt<T, Above<Key>, Around>] extends [Around] ? T[Key] : never }[keyof T];

/** What a tree's outermost entries make. */
export type OuterValue<T> = ValueOf<Outermost<T>>;

/** The demands on the root, from anywhere in a tree. */
export type RootDemands<T> = OnRoot<DemandsOf<T[keyof T]>>;

/** The demands that a tree passes on to what is around it. */
export type OuterDemands<T> = DemandsOf<Outermost<T>> | RootDemands<T>;

/** What the caller's `root` must meet. `never` if no top node attaches itself, and then the top object is the root. */
export type Needed<T> = [Exclude<DemandsOf<Outermost<T>>, NotOnParent>] extends [never]
  ? never
  : AtRoot<OuterDemands<T>>;

/** The root for `.setRoot`, where that is the tree's own top object. */
export type OwnRoot<T> = [Needed<T>] extends [never] ? Exclude<SelfOf<Outermost<T>>, Around> : never;
