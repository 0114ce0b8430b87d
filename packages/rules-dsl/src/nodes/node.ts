// What builders make: frozen data, which only the compiler reads.
import type { $ZodObject, $ZodType } from 'zod/v4/core';
import type { AnyClass, Rule } from '../core.js';
import type { Conversion } from '../schemas/conversion.js';
import type { PairNames, PropsOptions } from '../types/builders.js';

/** Where an argument comes from. */
export type ParamSource =
  | { readonly kind: 'attribute' | 'child'; readonly name: string; readonly schema: $ZodType | undefined }
  | { readonly kind: 'text'; readonly schema: $ZodType | undefined }
  | { readonly kind: 'path' }
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'ancestor'; readonly type: AnyClass };

/** How an element's value comes about. */
export type Maker =
  | {
      readonly kind: 'class';
      readonly type: new (...args: unknown[]) => object;
      readonly params: readonly ParamSource[];
    }
  | {
      readonly kind: 'factory';
      readonly make: (...args: unknown[]) => unknown;
      readonly params: readonly ParamSource[];
    }
  | { readonly kind: 'schema'; readonly schema: $ZodType }
  /** `or` is an attribute that may hold the value instead. */
  | {
      readonly kind: 'text';
      readonly schema: $ZodType | undefined;
      readonly or?: string;
      readonly conversion?: Conversion;
    }
  | { readonly kind: 'raw'; readonly content: 'element' | 'fragment' }
  | { readonly kind: 'plugin'; readonly rule: Rule }
  | Choice
  | { readonly kind: 'lazy'; readonly get: () => Node }
  /** No value. `implicit` if the element is only named in a path; `opens` is the list that it wraps. */
  | {
      readonly kind: 'group';
      readonly implicit?: boolean;
      readonly opens?: { readonly property: string; readonly kind: string };
    }
  /** The object on top of the stack, which another rule made. */
  | { readonly kind: 'existing' }
  /** No value of its own: the element gives a property or an argument to the node around it. */
  | { readonly kind: 'nested' | 'pair' | 'argument' };

/** An attribute picks one of several nodes. */
export interface Choice {
  readonly kind: 'oneOf';
  readonly attribute: string;
  readonly cases: ReadonlyMap<string, Node>;
  /** For an element without the attribute. */
  readonly fallback: Node | undefined;
  readonly otherwise?: Node | undefined;
  /** Finds a case that cannot be listed. */
  readonly find?: (name: string) => Node | undefined;
  /** The diagnostic code for a value that is no case. */
  readonly code: 'unknown-class' | 'invalid-value';
}

/** How a value is handed on. */
export type Link =
  | { readonly kind: 'next' | 'top' | 'root'; readonly name: string }
  /** `holds` is what the property is known to be for, although the instance may not show that it exists. */
  | {
      readonly kind: 'into';
      readonly name: string;
      readonly key?: string | undefined;
      readonly holds?: 'one' | 'array' | 'set' | 'map';
    };

/** What decorators say of a class. Not all of it can be listed, so it can also be asked by a name in the file. */
export interface Listing {
  readonly names: readonly string[];
  /** The property that a name stands for. It has a conversion if text can set it, and a node if elements fill it. */
  find(name: string): { readonly property: string; readonly conversion?: Conversion; readonly node?: Node } | undefined;
}

/** How text sets properties: from attributes, child elements or name/value elements. */
export interface Binding {
  readonly schemas: Readonly<Record<string, $ZodType>>;
  readonly options: PropsOptions & PairNames;
  /** The properties, where the instance is not to be asked. */
  readonly listing?: Listing | undefined;
}

/** Everything that was said of one element. */
export interface Node {
  readonly maker: Maker;
  readonly props?: Binding | undefined;
  readonly nested?: Binding | undefined;
  readonly pairs?: Binding | undefined;
  readonly body?: { readonly property: string; readonly schema: $ZodType | undefined } | undefined;
  readonly rest?: { readonly property: string; readonly schema: $ZodObject | undefined } | undefined;
  /** More rules, which only an instance of the class can tell. */
  readonly derive?: ((instance: object) => Node) | undefined;
  readonly calls: readonly { readonly method: string; readonly params: readonly ParamSource[] }[];
  readonly links: readonly Link[];
  readonly checks: readonly $ZodType[];
  readonly rules: readonly Rule[];
  /** By one name, `?`, or a tail pattern. Paths have been taken apart. */
  readonly children: ReadonlyMap<string, Node>;
  /** The schema to run instead of the maker's, of which that is a part. */
  readonly whole?: $ZodType | undefined;
  /** What to write instead of this element. */
  readonly deprecated?: string | undefined;
}

/** A node with nothing but its maker. */
export function nodeOf(maker: Maker): Node {
  return Object.freeze({ maker, calls: [], links: [], checks: [], rules: [], children: new Map() });
}

/** Two bindings as one. Where both speak, the second wins. */
export function joinBindings(first: Binding | undefined, second: Binding | undefined): Binding | undefined {
  if (!first || !second) return first ?? second;
  const [a, b] = [first.options, second.options];
  const aliases =
    typeof a.aliases === 'function' || typeof b.aliases === 'function'
      ? (name: string) => aliasOf(b, name) ?? aliasOf(a, name)
      : { ...a.aliases, ...b.aliases };
  const both = (key: 'ignore' | 'exclude' | 'required'): string[] => [...(a[key] ?? []), ...(b[key] ?? [])];
  const lists = { ignore: both('ignore'), exclude: both('exclude'), required: both('required') };
  return {
    listing: second.listing ?? first.listing,
    schemas: { ...first.schemas, ...second.schemas },
    options: { ...a, ...b, ...lists, aliases, deprecated: { ...a.deprecated, ...b.deprecated } },
  };
}

/** The property that a name in the file is an alias of. */
export function aliasOf({ aliases }: PropsOptions, name: string): string | undefined {
  if (typeof aliases === 'function') return aliases(name);
  return aliases && Object.hasOwn(aliases, name) ? aliases[name] : undefined;
}

/** A case of a `oneOf`, or the target of a `lazy`, together with what was said of the node around it. */
export function specialise(outer: Node, inner: Node): Node {
  return {
    maker: inner.maker,
    props: joinBindings(outer.props, inner.props),
    nested: joinBindings(outer.nested, inner.nested),
    pairs: joinBindings(outer.pairs, inner.pairs),
    body: inner.body ?? outer.body,
    rest: inner.rest ?? outer.rest,
    derive: inner.derive,
    calls: [...inner.calls, ...outer.calls],
    links: outer.maker.kind === 'lazy' ? outer.links : [...inner.links, ...outer.links],
    checks: [...inner.checks, ...outer.checks],
    rules: [...outer.rules, ...inner.rules],
    children: new Map([...outer.children, ...inner.children]),
    whole: outer.whole ?? inner.whole,
    deprecated: outer.deprecated,
  };
}
