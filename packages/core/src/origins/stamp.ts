// Keeps an object's origin on the object itself: as a site and an offset, until somebody asks for it.
import type { Origin, ValueOrigin } from './origin.js';
import { Site, type Way } from './site.js';

/** An element's offset. Once values are noted, it is followed by the way, the offset and the value of each. */
type Marks = number | unknown[];

/** Its subclasses put their private fields on an object that they are given. */
export class Adopter {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is what puts the subclass's private fields on `object`
    return object;
  }
}

/** What the next stamp starts with, since setting a field after defining it would cost as much again. */
let nextAt: Site | Origin | undefined;
let nextMarks: Marks = 0;

/** For frozen objects, on engines that refuse them new private fields. */
const standIns: WeakMap<object, object> = new WeakMap();
let hasStandIns: boolean = false;

/** Private fields on the user's own object: as invisible as a WeakMap entry, and far cheaper for the collector. */
class Stamp extends Adopter {
  #at: Site | Origin = nextAt as Site | Origin;
  #marks: Marks = nextMarks;

  static of(object: object): Stamp | undefined {
    return #at in object ? object : hasStandIns ? (standIns.get(object) as Stamp | undefined) : undefined;
  }

  static write(object: object, at: Site | Origin, marks: Marks): void {
    const stamp = Stamp.of(object);
    if (stamp) {
      stamp.#at = at;
      stamp.#marks = marks;
    } else Stamp.add(object, at, marks);
  }

  static add(object: object, at: Site | Origin, marks: Marks): void {
    nextAt = at;
    nextMarks = marks;
    try {
      new Stamp(object);
    } catch {
      standIns.set(object, new Stamp({}));
      hasStandIns = true;
    }
    nextAt = undefined;
    nextMarks = 0;
  }

  static at(stamp: Stamp): Site | Origin {
    return stamp.#at;
  }

  static marks(stamp: Stamp): Marks {
    return stamp.#marks;
  }
}

const offsetIn = (marks: Marks): number => (typeof marks === 'number' ? marks : (marks[0] as number));

/** Records the element that an object was made from. Gives false, and leaves the object alone, if it has one already. */
export function stamp(object: object, site: Site, offset: number): boolean {
  if (Stamp.of(object)) return false;
  site.see(object, 'made');
  Stamp.add(object, site, offset);
  return true;
}

/** Gives an object an origin that others may share. */
export function setOrigin(object: object, origin: Origin): void {
  origin.site.see(object, 'parsed');
  origin.value = object;
  Stamp.write(object, origin, 0);
}

/** Has an object that was made of another take over its origin. */
export function passOrigin(from: object, to: object): void {
  const stamp = Stamp.of(from);
  if (!stamp) return;
  const at = Stamp.at(stamp);
  if (at instanceof Site) {
    at.see(to, 'parsed');
    Stamp.write(to, at, Stamp.marks(stamp));
  } else setOrigin(to, at);
}

/** The path and the parse that an object is of. Unlike `originOf`, this makes nothing. */
export function stampOf(value: unknown): Site | Origin | undefined {
  const stamp = typeof value === 'object' && value !== null ? Stamp.of(value) : undefined;
  return stamp && Stamp.at(stamp);
}

/** Notes a value in an object's stamp. Gives false if its origin has been asked for, and so is where notes go. */
export function stampValue(object: object, way: Way, offset: number, value: unknown): boolean {
  const stamp = Stamp.of(object);
  const at = stamp && Stamp.at(stamp);
  if (!stamp || !(at instanceof Site)) return false;
  const marks = Stamp.marks(stamp);
  // The attribute of the property's own name says all there is to say.
  if (way.attribute !== undefined && way.attribute === way.property && !way.isItem && isOwn(at, marks, way, offset))
    return true;
  if (typeof marks === 'number') Stamp.write(object, at, [marks, way, offset, value]);
  else marks.push(way, offset, value);
  return true;
}

function isOwn(at: Site, marks: Marks, { site }: Way, offset: number): boolean {
  return offset === offsetIn(marks) && site.source === at.source && site.path === at.path;
}

/** The element that a value was made from, if it is an object that a parse made. */
export function originOf(value: unknown): Origin | undefined {
  const stamp = typeof value === 'object' && value !== null ? Stamp.of(value) : undefined;
  const at = stamp && Stamp.at(stamp);
  if (!stamp || !(at instanceof Site)) return at as Origin | undefined;
  const marks = Stamp.marks(stamp);
  const origin = at.originAt(offsetIn(marks));
  if (typeof marks !== 'number') origin.values = valuesIn(marks, at, origin);
  origin.value = value;
  Stamp.write(value as object, origin, 0);
  return origin;
}

function valuesIn(marks: unknown[], at: Site, owner: Origin): ValueOrigin[] {
  const values: ValueOrigin[] = [];
  for (let i = 1; i < marks.length; i += 3) {
    const [way, offset] = [marks[i] as Way, marks[i + 1] as number];
    values.push({
      property: way.property,
      value: marks[i + 2],
      element: isOwn(at, marks, way, offset) ? owner : way.site.originAt(offset),
      attribute: way.attribute,
      variables: undefined,
      secret: undefined,
      credentials: undefined,
      isItem: way.isItem,
      isKey: false,
    });
  }
  return values;
}
