// A plain description of the schemas of a module. It says nothing of where it came from, and holds no code.
import type { XmlMeta } from '../schemas/meta.js';

export type ValueKind = 'string' | 'int' | 'number' | 'boolean';

/** The values that XML Schema writes in fewer or other ways than the library does. */
export type LexicalKind = 'strictBoolean' | 'decimal' | 'double';

export type Literal = string | number | bigint | boolean | readonly Literal[];

export type Bound = 'gt' | 'gte' | 'lt' | 'lte';

export type Check =
  /** Of the length of a string or a list. */
  | { readonly kind: 'min' | 'max' | 'length'; readonly value: number }
  | { readonly kind: Bound; readonly value: number | bigint }
  | { readonly kind: 'totalDigits' | 'fractionDigits'; readonly value: number }
  /** `source` is that of a regular expression with the flag `u`, with nothing in it that would end a literal. */
  | { readonly kind: 'regex'; readonly source: string; readonly message: string }
  /** Of a string that stands for a number or a point in time. */
  | { readonly kind: 'numeric' | 'temporal'; readonly bound: Bound; readonly value: string }
  /** Makes spaces of all white space, or one space of each run of it. */
  | { readonly kind: 'replace' | 'collapse' };

/** What any type may add. A field that is a single value always says its place, in `xml.as`. */
interface Modifiers {
  readonly checks?: readonly Check[];
  /** What an empty text stands for. */
  readonly whenEmpty?: string | undefined;
  readonly isOptional?: boolean;
  readonly isNullable?: boolean;
  readonly default?: Literal | undefined;
  readonly description?: string | undefined;
  readonly xml?: { readonly [Key in keyof XmlMeta]?: XmlMeta[Key] | undefined };
}

export interface ObjectType {
  readonly kind: 'object';
  readonly fields: ReadonlyMap<string, Type>;
  /** For the names that are no fields. */
  readonly rest?: Type | undefined;
}

/** Types by the name of their element, or by its `xsi:type`. Each gets that name in one more field, the `tag`. */
export interface ChoiceType {
  readonly kind: 'choice';
  readonly tag: string;
  readonly options: ReadonlyMap<string, Type>;
  readonly byType?: { readonly default: string | undefined };
}

export interface NamedType {
  readonly kind: 'named';
  readonly definition: Definition;
}

export type Type = Modifiers &
  (
    | { readonly kind: ValueKind | LexicalKind | 'bigint' | 'anyElement' }
    /** With `through`, the values are what that type gives. */
    | { readonly kind: 'enum'; readonly values: readonly Literal[]; readonly through?: Type | undefined }
    | { readonly kind: 'list'; readonly item: Type }
    | { readonly kind: 'record'; readonly key: Type; readonly item: Type }
    /** Single values, of which the first that fits counts, or else objects that have a discriminator. */
    | {
        readonly kind: 'union';
        readonly options: readonly Type[];
        readonly discriminator?: string;
        readonly message?: string;
      }
    | ObjectType
    | ChoiceType
    | NamedType
  );

/** A schema with a name of its own. It is known by identity, and may hold itself. */
export interface Definition {
  /** What to call it, in any spelling. The later names are for when another schema wants the same. */
  readonly names: readonly string[];
  type: Type;
  /** Set if the module offers the schema and its type. */
  readonly isExported?: boolean;
  /** What the schema falls short of. */
  readonly comments?: string[];
}

export interface Description {
  /** By the name of the top element. */
  readonly tops: ReadonlyMap<string, Type>;
  /** By the prefixes that the names have here. Without any, names are taken as written. */
  readonly namespaces: ReadonlyMap<string, string> | undefined;
}

export const withXml = (type: Type, xml: Type['xml']): Type => ({ ...type, xml: { ...type.xml, ...xml } });

/** The first of some keys that an object does not have, or else the last with as many `_` as it takes. */
export function freeKey(taken: ReadonlySet<string>, ...keys: string[]): string {
  return keys.find((key) => !taken.has(key)) ?? freeKey(taken, `${keys.at(-1)}_`);
}
