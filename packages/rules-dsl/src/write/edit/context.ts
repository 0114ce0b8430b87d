// What the parts of one edit share.
import type { Document } from '../../document/document.js';
import type { ChildEntry } from '../../mapping/content-entries.js';
import type { Way } from '../anew/property-places.js';
import type { Texts } from '../anew/texts.js';
import type { Writer } from '../anew/writer.js';
import type { Refusals } from '../refusals.js';
import type { At } from '../values/location.js';
import type { Draft } from './draft.js';
import type { MovedValues } from './lists/moved-values.js';
import type { Mapped } from './mapped-element.js';

export interface Context {
  readonly document: Document;
  readonly top: Mapped;
  readonly draft: Draft;
  readonly refusals: Refusals;
  readonly texts: Texts;
  readonly writer: Writer;
  readonly movedValues: MovedValues;
  /** The offsets of the elements whose text has skipped markup within it. */
  readonly interruptedTexts: ReadonlySet<number>;
}

/** An element that gives a property, with the element that it stands in. */
export interface Found {
  readonly mapped: Mapped;
  readonly entry: ChildEntry;
}

/** One property of an object. `before` is as the draft has recorded it. */
export interface Change {
  readonly mapped: Mapped;
  readonly property: string;
  readonly ways: readonly Way[];
  readonly before: unknown;
  readonly after: unknown;
  readonly at: At;
}
