import { type $ZodType, type GlobalMeta, globalRegistry } from 'zod/v4/core';
import { definitionOf, isComposite, isPreprocess, layersOf, optionsOf, TAGS } from './unwrap.js';
import { parentOf } from './zod/internals.js';

/** The names of a name/value element. */
export interface PairNames {
  /** `property` unless given. */
  readonly element?: string;
  /** The attribute or child element that names the property: `name` unless given. */
  readonly name?: string;
  /** The attribute or child element that holds the value: `value` unless given. */
  readonly value?: string;
}

/** `by` combines the items that agree in a field, and appends the others. */
export type Merge<Field extends string = string> = 'append' | 'replace' | 'combine' | { readonly by: Field };

/** Any namespace, those in a list, or all but those. `''` is no namespace. */
export type Wildcard = true | readonly string[] | { readonly not: readonly string[] };

/** Some values within an element. A path is one such as `user/@name`, `group/name` or `.//@id | .//@key`. */
export interface Selection {
  /** The path to the values or, with `by`, to the elements that have them. */
  readonly of: string;
  /** The paths from each of those elements to the values that count together. */
  readonly by?: readonly string[];
}

/** Values that must differ. */
export interface Unique extends Selection {
  /** Makes it a mistake for an element to lack one of the values in `by`. */
  readonly required?: boolean;
  /** Values that must be among these. */
  readonly usedBy?: readonly Selection[];
}

/** The tags of `choice()` that are no names: for the text between elements, and for the elements of a wildcard. */
export const TEXT_TAG: string = '#text';
export const ANY_TAG: string = '#any';

/**
 * How a field is written in the XML.
 *
 * @example
 * z.array(z.string()).meta({ xml: { item: 'module' } }); // <modules><module>core</module></modules>
 */
export interface XmlMeta {
  /** The name in the file, if it is not the field's. */
  readonly name?: string;
  /** More names in the file. */
  readonly aliases?: readonly string[];
  /** Pins a single value to an attribute, a child element, or the element's own text. For a record's key and item, it only says how they are written. */
  readonly as?: 'attribute' | 'element' | 'text';
  /** Makes a list or record one wrapper element, whose items have this name. With `'*'` their names are the keys, or the tags. */
  readonly item?: string;
  /** The attribute or child element that holds a record's keys: `name` unless given. */
  readonly key?: string;
  /** For one element out of several, or a list of them: the field that gets the element's name. */
  readonly tag?: string;
  /** Has an object's child elements come in the order of its fields. A text such as `'a, (b | c)+, d?'` also says which may come together. */
  readonly order?: true | string;
  /** For `anyElement()` or a list of it, the child elements that no field names. For a record of strings, such attributes. */
  readonly wildcard?: Wildcard;
  /** Values within the element that must differ, and others that must be among them. */
  readonly unique?: readonly Unique[];
  /** For a string that is a name with a prefix: it gets the prefix that the tree has for that namespace. */
  readonly qname?: boolean;
  /** Has an object's single values come from name/value elements. */
  readonly pairs?: PairNames;
  /** Makes a list one attribute or text, which is split here. `' '` is any white space. */
  readonly separator?: string;
  /** With `false`, an element's text is taken as it stands. */
  readonly trim?: boolean;
  /** For a boolean: an empty element is true, and none is false. */
  readonly flag?: boolean;
  /** Has an empty value count as not given. */
  readonly empty?: 'absent';
  /** The load option of this name, for the element and all within it. */
  readonly unknown?: 'error' | 'warn' | 'ignore';
  /** Attributes and child elements that are accepted, and skipped whole. */
  readonly ignore?: readonly string[];
  /** What a later layer does to what earlier ones gave. A list is replaced, and an object or a record combined, unless this is given. */
  readonly merge?: Merge;
  /** With `true` the value never shows in a diagnostic or a dump, and with `false` it does, whatever its name. */
  readonly secret?: boolean;
  /** Gives a warning with this text, which says what to write instead. */
  readonly deprecated?: string;
}

declare module 'zod/v4/core' {
  interface GlobalMeta {
    /** How ts-digester reads the field. */
    xml?: XmlMeta;
  }
}

/** What a schema's metadata says. */
export type Meta = XmlMeta & { readonly description?: string | undefined };

/** The metadata of a schema's layers, of the far ends of its pipes, and of each `.meta()` call. The outer and later ones win. */
export function metaOf(layers: readonly $ZodType[], seen: Set<$ZodType> = new Set()): Meta {
  const meta: Meta = {};
  for (const layer of layers.toReversed()) {
    const definition = definitionOf(layer);
    if (definition.type === 'pipe') {
      const farEnd = metaOf(layersOf(isPreprocess(layer) ? definition.in : definition.out), seen);
      Object.assign(meta, { ...farEnd, ...meta });
    }
    // Nothing says which option a text was meant for.
    if (
      optionsOf(layer).some(
        (option) => !isComposite(option) && seen.size < seen.add(option).size && metaOf(layersOf(option), seen).secret,
      )
    )
      Object.assign(meta, { secret: true });
    const tag = definition.type === 'union' ? TAGS.get(definition.options[0] as $ZodType) : undefined;
    if (tag !== undefined) Object.assign(meta, { tag });
    const calls: $ZodType[] = [];
    for (let at: $ZodType | undefined = layer; at; at = parentOf(at)) calls.unshift(at);
    for (const { xml, description } of calls.map((each) => registered(each)))
      Object.assign(meta, xml, description !== undefined && { description });
  }
  return meta;
}

/** In an older zod, the CommonJS and the ES build each have a registry, and only a schema's own method knows which. */
function registered(zod: $ZodType): GlobalMeta {
  const own: unknown = Reflect.get(zod, 'meta');
  return globalRegistry.get(zod) ?? (typeof own === 'function' ? own.call(zod) : undefined) ?? {};
}
