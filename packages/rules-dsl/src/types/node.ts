// What the type of a node records. All of it exists only at compile time.

/**
 * Any node of a rule tree. `RuleNode<Folder>` is the return type that a function in `lazy` needs.
 * `Value` is what the node makes, `Self` what its children attach to, and `Demands` what it needs of its parent and the root.
 */
export interface RuleNode<Value = unknown, Self = unknown, Demands = unknown, Children = unknown> {
  /** Only a type: there is no such property at run time. */
  readonly '~types': { value: Value; self: Self; demands: Demands; children: Children };
}

/** Nodes by element name or path. */
export type Tree = { readonly [key: string]: RuleNode };

/** The `Self` of an element that makes no object: its children attach to what is around it. */
export type Around = 'around';

export type ValueOf<N> = N extends RuleNode ? N['~types']['value'] : never;
export type SelfOf<N> = N extends RuleNode ? N['~types']['self'] : never;
export type DemandsOf<N> = N extends RuleNode ? N['~types']['demands'] : never;
export type ChildrenOf<N> = N extends RuleNode ? N['~types']['children'] : never;

/** The compiler cannot spell a type within a text, so those follow the sentence. */
type Sentence<Subject, Says extends string, Object> = `${Subject extends string ? Subject : 'The class'} ${Says}${[
  Object,
] extends ['.']
  ? ''
  : Says extends `${string} a`
    ? ' value of this type'
    : ' shown below'}`;

/**
 * A compile error. No value has this type, so the compiler reports it on the entry that it is expected of. It does that by
 * naming the property that is missing, which is therefore the sentence.
 */
export type Mistake<Subject, Says extends string, Object = '.'> = {
  readonly [Words in Sentence<Subject, Says, Object>]: [Subject, Object];
};

/** `Right` if there are no `Mistakes`. */
export type Unless<Mistakes, Right> = [Mistakes] extends [never] ? Right : Mistakes;
