/** A spot in a file. Lines and columns count from 1; columns count UTF-16 code units, as editors do. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Turns the offsets that are recorded while parsing into positions, when someone asks. */
export interface Source {
  readonly file: string;
  /** What the offsets index. Empty where only positions are known, and then no frame can be drawn. */
  readonly text: string;
  /** The reference that pulled this file into another. */
  readonly includedAt?: Place | undefined;
  /** Set if its positions lie in several files, so that only the offsets tell their order. */
  readonly spansFiles?: boolean;
  /** Its place among the layers of a load. */
  readonly rank?: number | undefined;
  /** What other layers have done to it. */
  layering?: Layering | undefined;
  /** Set when the whole text lies within an element that holds secrets. */
  readonly secret?: boolean;
  position(offset: number): Position;
  /** The absolute path of the file that holds an offset, if it was read from one. `file` is only a name. */
  pathAt?(offset: number): string | undefined;
  /** The offset of an attribute's name, in the start tag at `offset`. */
  attributeOffset(offset: number, name: string): number | undefined;
}

/** What has become of a source's elements in a merged document. */
export interface Layering {
  /** By the offset of a start tag, the places of all the attributes that it has come to have. */
  readonly attributes: Map<number, ReadonlyMap<string, Place>>;
  /** By the offset of an attribute or an element, what it stands in place of. */
  readonly overridden: Map<number, Overridden[]>;
  /** By the offset of an element, the one of its own layer that it repeats. In the merged document that may stand elsewhere. */
  readonly twins: Map<number, Place>;
}

/** What an earlier layer gave. A single value has its text, as written. */
export interface Overridden extends Place {
  readonly text?: string | undefined;
}

/** An offset in a source: a position that has not been worked out yet. */
export interface Place {
  readonly source: Source;
  readonly offset: number;
}

/** The place of an attribute's name, if the element has it. */
export function findAttribute({ source, offset }: Place, name: string): Place | undefined {
  const merged = source.layering?.attributes.get(offset);
  if (merged) return merged.get(name);
  const own = source.attributeOffset(offset, name);
  return own === undefined ? undefined : { source, offset: own };
}

/** The place of an attribute's name if the element has it, else the element's own. */
export function attributePlace(element: Place, name: string | undefined): Place {
  return (name !== undefined && findAttribute(element, name)) || { source: element.source, offset: element.offset };
}

/** Where the first of two duplicates stands in the layer of the second, if layers have been merged into it. */
export function twinPlace(second: Place, attribute: string | undefined): Place | undefined {
  const twin = second.source.layering?.twins.get(second.offset);
  const offset = attribute === undefined ? undefined : twin?.source.attributeOffset(twin.offset, attribute);
  return twin && { source: twin.source, offset: offset ?? twin.offset };
}

/** The position of a place. */
export function positionOf(place: Place): Position {
  return place.source.position(place.offset);
}

/** A place for which only the position is known. */
export function fixedPlace({ file, line, column }: Position): Place {
  const source: Source = { file, text: '', position: () => ({ file, line, column }), attributeOffset: () => undefined };
  return { source, offset: 0 };
}

/** A copy of a substring that does not keep the string that it was cut from alive. */
export function detach(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

/** The index of the last item that is at most `value` in a sorted list, or -1. */
export function lastAtMost(length: number, itemAt: (index: number) => number, value: number): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (itemAt(middle) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
