// Sorts the elements of samples into kinds. Each kind is to have one schema.
import { groupBy } from '../../mapping/group-by.js';
import { isBagName, isPlural, isPluralOf, localOf } from './names.js';
import { hasOnlyText, type Sample } from './sample.js';

export interface Kind {
  readonly samples: readonly Sample[];
  /** Set if the names of its children are free, so that all its children are of one kind. */
  readonly isBag: boolean;
  readonly whyUntyped: string | undefined;
  /** Set if any parent has several of one name. */
  readonly isRepeated: boolean;
}

/** The names of the attributes and children that any of the elements has. */
function membersOf(samples: readonly Sample[]): Set<string> {
  return new Set(
    samples.flatMap(({ attributes, children }) => [...attributes.keys(), ...children.map(({ name }) => name)]),
  );
}

/** Whether most of the smaller set is in the larger. Half will do, unless that is one name. */
function haveMuchInCommon(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  const shared = [...a].filter((name) => b.has(name)).length;
  return shared * 2 >= Math.min(a.size, b.size) + (shared > 1 ? 0 : 1);
}

function isWithinAny({ parent }: Sample, outer: ReadonlySet<Sample>): boolean {
  return parent !== undefined && (outer.has(parent) || isWithinAny(parent, outer));
}

const hasRepeats = ({ children }: Sample): boolean => new Set(children.map(({ name }) => name)).size < children.length;

/** Whether elements hold settings under free names, as `<properties>` does, or like objects, as `<users><ann>` does. */
function areBags(samples: readonly Sample[]): boolean {
  const { name } = samples[0] as Sample;
  const children = samples.flatMap((sample) => sample.children);
  const byName = groupBy(children, (child) => child.name);
  const names = [...byName.keys()];
  if (
    names.length === 0 ||
    // A catchall takes no name that all objects have.
    names.some((each) => each in Object.prototype) ||
    samples.some(
      (sample) => sample.text !== '' || hasRepeats(sample) || names.some((each) => sample.attributes.has(each)),
    ) ||
    children.some((child) => child.isNil || child.whyUntyped || isPluralOf(name, child.name))
  )
    return false;
  if (children.every(hasOnlyText))
    return isBagName(name) || names.filter((each) => localOf(each).includes('.')).length * 2 > names.length;
  const all = membersOf(children);
  return (
    isPlural(name) &&
    samples.every(({ attributes, parent }) => attributes.size === 0 && parent) &&
    children.every((child) => child.attributes.size === 0 && child.children.length > 0) &&
    (byName.has('default') ||
      (names.length > 1 && [...byName.values()].every((each) => membersOf(each).size * 2 > all.size)))
  );
}

/** The elements and all within them, parents first, but for the content of those that are `isClosed`. */
function within(tops: readonly Sample[], isClosed: (sample: Sample) => boolean = () => false): Sample[] {
  const all = [...tops];
  for (const sample of all) if (!isClosed(sample)) for (const child of sample.children) all.push(child);
  return all;
}

/** Elements of one name, in parents of one name or of several. */
interface Group {
  readonly samples: ReadonlySet<Sample>;
  readonly members: ReadonlySet<string>;
  readonly hasText: boolean;
  readonly isBag: boolean;
  readonly whyUntyped: string | undefined;
}

/** `next` has no more members than `known`. */
function areAlike(known: Group, next: Group): boolean {
  if (known.whyUntyped || next.whyUntyped) return known.whyUntyped === next.whyUntyped;
  if (next.members.size === 0) return !next.hasText || known.members.size === 0;
  if (known.isBag || next.isBag) return known.isBag === next.isBag;
  const holds = (outer: Group, inner: Group): boolean =>
    [...inner.samples].some((each) => isWithinAny(each, outer.samples));
  return haveMuchInCommon(known.members, next.members) || holds(known, next) || holds(next, known);
}

/** Joins the groups that are alike. The fullest go first, so that what is empty or sparse finds one to join. */
function joinAlike(groups: readonly Group[]): Group[] {
  const joined: Group[] = [];
  for (const next of groups.toSorted(
    (a, b) => b.members.size - a.members.size || Number(b.hasText) - Number(a.hasText),
  )) {
    const at = joined.findIndex((known) => areAlike(known, next));
    const known = joined[at];
    if (!known) joined.push(next);
    else
      joined[at] = {
        ...known,
        samples: new Set([...known.samples, ...next.samples]),
        members: new Set([...known.members, ...next.members]),
      };
  }
  return joined;
}

/**
 * The kind of each element, but for those within an untyped one. Elements of one name in parents of one name are always of
 * one kind. Those in other parents join them, unless they have little in common and neither holds the other.
 */
export function survey(tops: readonly Sample[]): Map<Sample, Kind> {
  const all = within(tops);
  const bags = new Set<Sample>();
  /** An element's name, unless that is free. */
  const roleOf = ({ name, parent }: Sample): string => (parent && bags.has(parent) ? `${parent.name}/*` : name);
  const contextOf = (sample: Sample): string => `${sample.parent ? roleOf(sample.parent) : ''} ${roleOf(sample)}`;
  const isInBag = ({ parent }: Sample): boolean => [parent, parent?.parent].some((each) => each && bags.has(each));
  for (const samples of groupBy(all, contextOf).values())
    if (!samples.some(isInBag) && areBags(samples)) for (const sample of samples) bags.add(sample);
  const untyped = new Map(all.flatMap((each) => (each.whyUntyped ? [[contextOf(each), each.whyUntyped]] : [])));
  const typed = within(tops, (sample) => untyped.has(contextOf(sample)));
  const repeated = new Set(
    typed.flatMap(({ children }) =>
      [...groupBy(children, ({ name }) => name).values()].flatMap(([, second]) => second ?? []),
    ),
  );

  const kinds = new Map<Sample, Kind>();
  for (const named of groupBy(typed, roleOf).values()) {
    const groups = [...groupBy(named, contextOf)].map(([context, samples]) => ({
      samples: new Set(samples),
      members: membersOf(samples),
      hasText: samples.some(({ text }) => text !== ''),
      isBag: samples.some((each) => bags.has(each)),
      whyUntyped: untyped.get(context),
    }));
    for (const group of joinAlike(groups)) {
      const samples = named.filter((each) => group.samples.has(each));
      const { isBag, whyUntyped } = group;
      const kind = { samples, isBag, whyUntyped, isRepeated: samples.some((each) => repeated.has(each)) };
      for (const sample of samples) kinds.set(sample, kind);
    }
  }
  return kinds;
}
