import type { Secrets } from '../secrets/secrets.js';
import { attributePlace, findAttribute, type Place, type Position, positionOf, type Source } from '../source/source.js';
import { lastNoteOf } from './note-index.js';
import type { Site } from './site.js';
import { originOf } from './stamp.js';

/** Where a value of an object came from, when that is not simply the attribute of the property's name. */
export interface ValueOrigin {
  /** Unknown for a value that was handed to a method. */
  readonly property: string | undefined;
  readonly value: unknown;
  /** The element that held it. */
  readonly element: Origin;
  readonly attribute: string | undefined;
  readonly variables: readonly string[] | undefined;
  /** `false` by a mark, and `undefined` where nothing makes it secret. */
  readonly secret: boolean | undefined;
  /** Those within its text, if a schema or the user's code may have taken that apart. */
  readonly credentials: readonly string[] | undefined;
  /** Set for one item of a list or a record, and for a secret that is the key of one. */
  readonly isItem: boolean;
  readonly isKey: boolean;
}

/** How an element's rules want a property written. */
export interface Spelling {
  /** Whether a mark makes a property secret, or not. */
  markOf(property: string): boolean | undefined;
  /** The property that an attribute is for, if that is known. */
  propertyOf(attribute: string): string | undefined;
  spell(
    property: string,
    object: object,
  ): { readonly name: string; readonly place: 'attribute' | 'element' | 'pair' | 'text' } | undefined;
}

/** The element that an object or a value was made from. */
export interface Origin extends Place {
  source: Source;
  offset: number;
  readonly path: string;
  readonly site: Site;
  /** What the parse knows to be secret. Also tells one parse from another. */
  readonly secrets: Secrets;
  readonly spelling: Spelling | undefined;
  /** Whether it is within an element that holds secrets, or is one. */
  readonly inSecretGroup: boolean;
  values: ValueOrigin[] | undefined;
  /** Set if another element was given the same object. Then all values are noted, so that the latest counts. */
  sharesObject: boolean;
  /** Where there are transforms: what the schema was given, and a copy of what the first one was. For a `preprocess` that is `input`. */
  input: object | undefined;
  before: object | undefined;
  /** The objects that the references of its load have named. Code that is given a reference can reach them. */
  referred: readonly Origin[] | undefined;
  /** The element's value. A schema's output takes over from its input. */
  value: unknown;
}

/** Whether an element has an attribute of a property's name, and that is not for another property. */
export function hasOwnAttribute(origin: Origin, property: string): boolean {
  return (
    findAttribute(origin, property) !== undefined && (origin.spelling?.propertyOf(property) ?? property) === property
  );
}

/** What is noted about a property. A value that went through a method is recognised by being equal. */
export function noteOf(origin: Origin, property: string, value: unknown): ValueOrigin | undefined {
  const named = lastNoteOf(origin, property);
  if (named || !origin.values || hasOwnAttribute(origin, property)) return named;
  return lastNoteOf(origin, undefined, (noted) => noted.value === value);
}

/** The place of a noted value. */
export function placeOf(noted: ValueOrigin): Place {
  return attributePlace(noted.element, noted.attribute);
}

/**
 * Where a loaded object, or one of its properties, stands in its file. A property that the file
 * does not set gives the object's element; an object that no load made gives `undefined`.
 *
 * @example
 * sourceOf(config.db, 'url'); // { file: 'config.xml', line: 2, column: 7 }
 */
export function sourceOf<T extends object>(
  object: T,
  property?: (keyof T & string) | (string & {}),
): Position | undefined {
  const origin = originOf(object);
  if (!origin || property === undefined) return origin && positionOf(origin);
  const value: unknown = Reflect.get(object, property);
  const noted = noteOf(origin, property, value);
  if (noted) return positionOf(placeOf(noted));
  return positionOf(hasOwnAttribute(origin, property) ? attributePlace(origin, property) : (originOf(value) ?? origin));
}
