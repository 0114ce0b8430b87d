// A plain description of the schemas of a module. It says nothing of where it came from, and holds no code.
import type { XmlMeta } from '../schemas/meta.js';

export type ValueKind = 'string' | 'int' | 'number' | 'boolean';

/** What any type may add. A field that is a single value always says its place, in `xml.as`. */
interface Modifiers {
  readonly isOptional?: boolean;
  readonly isNullable?: boolean;
  readonly xml?: Pick<XmlMeta, 'name' | 'as' | 'item' | 'key' | 'tag' | 'trim' | 'flag'>;
}

export interface ObjectType {
  readonly kind: 'object';
  readonly fields: ReadonlyMap<string, Type>;
  /** For the names that are no fields. */
  readonly rest?: Type | undefined;
}

/** Objects by the name of their element. Each gets that name in one more field, the `tag`. */
export interface UnionType {
  readonly kind: 'union';
  readonly tag: string;
  readonly options: ReadonlyMap<string, ObjectType | NamedType>;
}

export interface NamedType {
  readonly kind: 'named';
  readonly definition: Definition;
}

export type Type = Modifiers &
  (
    | { readonly kind: ValueKind | 'anyElement' }
    | { readonly kind: 'list'; readonly item: Type }
    | { readonly kind: 'record'; readonly key: Type; readonly item: Type }
    | ObjectType
    | UnionType
    | NamedType
  );

/** A schema with a name of its own. It is known by identity, and may hold itself. */
export interface Definition {
  /** What to call it, in any spelling. The later names are for when another schema wants the same. */
  readonly names: readonly string[];
  type: ObjectType | UnionType;
}

export interface Description {
  /** By the name of the top element. */
  readonly tops: ReadonlyMap<string, Type>;
  /** By the prefixes that the names have here. */
  readonly namespaces: ReadonlyMap<string, string>;
}
