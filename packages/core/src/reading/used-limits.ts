import type { Place } from '../source/source.js';
import type { Limits } from './limits.js';

/** What reading a file is counted as, at least, so that many references to a small one also reach the limit. */
export const INCLUDE_COST: number = 200;

/** What a document has used of its limits, together with all that it includes. */
export class Budget {
  /** The characters that entities, and files that are read again, have added. */
  growth: number = 0;
  includedBytes: number = 0;
  includeDepth: number = 0;

  /** How large a file may be that is included at a place. */
  room(limits: Limits, at: Place): number {
    return limits.inputSize - this.includedBytes - outermost(at).source.text.length;
  }
}

function outermost(place: Place): Place {
  return place.source.includedAt ? outermost(place.source.includedAt) : place;
}
