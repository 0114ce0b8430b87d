// The components of a schema, with their references resolved and all that they inherit.
import type { Wildcard } from '../../../schemas/meta.js';
import type { QName, XsdNode } from '../read/node.js';
import type { BuiltIn } from './built-in.js';

export interface SimpleType {
  readonly kind: 'simple';
  /** There is none for a built-in type. */
  readonly node: XsdNode | undefined;
  readonly variety:
    | { readonly atomic: BuiltIn }
    | { readonly item: SimpleType }
    | { readonly members: readonly SimpleType[] };
  /** The facets of each restriction that led to it, the first first. */
  readonly restrictions: readonly (readonly XsdNode[])[];
}

export interface ComplexType {
  readonly kind: 'complex';
  /** There is none for `anyType`. */
  readonly node: XsdNode | undefined;
  readonly base: XsdType | undefined;
  readonly derivation: 'extension' | 'restriction';
  /** By `keyOf` their names. */
  readonly attributes: ReadonlyMap<string, Attribute>;
  readonly otherAttributes: Others | undefined;
  /** The type of its text, if it has only that. */
  readonly text: SimpleType | undefined;
  readonly isMixed: boolean;
  readonly content: Content | undefined;
}

export type XsdType = SimpleType | ComplexType;

export interface Attribute {
  readonly name: QName;
  readonly type: SimpleType;
  readonly isRequired: boolean;
  /** Where it is used, and then where it is declared, if that is elsewhere. */
  readonly nodes: readonly XsdNode[];
}

/** A wildcard. */
export interface Others {
  readonly node: XsdNode;
  readonly namespaces: Wildcard;
  readonly process: 'strict' | 'lax' | 'skip';
}

export type Content = { readonly min: number; readonly max: number } & (
  | { readonly kind: 'element'; readonly declaration: XsdNode; readonly use: XsdNode }
  | { readonly kind: 'any'; readonly others: Others }
  | { readonly kind: 'sequence' | 'choice' | 'all'; readonly parts: readonly Content[] }
);

/** The facets of a kind that count: those of the last restriction that has any. */
export const facetsOf = ({ restrictions }: SimpleType, kind: string): XsdNode[] =>
  restrictions.map((facets) => facets.filter((each) => each.kind === kind)).findLast((each) => each.length > 0) ?? [];

/** The elements and wildcards of some content. */
export function leavesOf(content: Content | undefined): Extract<Content, { kind: 'element' | 'any' }>[] {
  if (!content) return [];
  return 'parts' in content ? content.parts.flatMap(leavesOf) : [content];
}
