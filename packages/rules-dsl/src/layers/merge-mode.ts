// What a later layer's element does to those that earlier layers gave, as its rules say.
import { type ChildEntry, entriesOf, type Within } from '../mapping/content-entries.js';
import type { Link, Mapping } from '../mapping/mapping.js';
import { occurrenceOf } from '../mapping/occurrence.js';
import { REMOVE } from '../mapping/peeked-element.js';
import type { Merge } from '../schemas/meta.js';
import type { Schema } from '../schemas/schema.js';

/** The entries of a record are combined `by key`. */
export type Mode = Merge | 'by key';

export const isComposed = ({ makes }: Mapping): boolean =>
  makes === 'object' || makes === 'choice' || makes === 'nothing';

/** The field of the parent's schema that an element gives, or gives an item of. */
export const fieldFilled = (parent: Mapping, own: Mapping, link: Link | undefined): Schema | undefined =>
  parent.input?.field(own.wraps ?? (link?.kind === 'property' ? link.member : ''));

/** The mode of any element of a mapping. Only an instance, which `object` gives, tells a class's list from its single value. */
export function modeFor(parent: Mapping, own: Mapping, link: Link | undefined, object: () => object | undefined): Mode {
  if (own.makes === 'part' || (own.choice?.isOpen && !link)) return 'replace';
  const field = fieldFilled(parent, own, link);
  const merge = own.merge ?? (own.wraps === undefined ? field?.meta.merge : undefined);
  if (link?.key !== undefined && merge !== 'replace' && typeof merge !== 'object') return 'by key';
  if (merge) return merge;
  if (!link) return own.links.length > 0 || (own.makes === 'nothing' && own.calls.length > 0) ? 'append' : 'combine';
  if (link.kind === 'method') return 'append';
  const isRepeated = field
    ? field.isComposite && field.collection !== undefined
    : occurrenceOf(parent, { wraps: undefined, links: [link] }, object()).isRepeated;
  return isRepeated ? 'replace' : 'combine';
}

/** The mode of one element. */
export function modeOf(entry: ChildEntry, within: Within, object: () => object | undefined): Mode {
  const { own, link, peeked } = entry;
  if (!own) return 'replace';
  const mode = modeFor(within.mapping, own, link, object);
  if (mode === 'replace' && link?.key !== undefined && peeked.element.attributes.has(REMOVE)) return 'by key';
  return mode === 'combine' && emptiesList(entry, own, within) ? 'replace' : mode;
}

/** A wrapper's items replace the earlier ones themselves. Where there are none, the wrapper has to. */
function emptiesList({ peeked, link }: ChildEntry, own: Mapping, { mapping: parent, scope }: Within): boolean {
  if (own.makes !== 'nothing') return false;
  const items = [...own.children.values()];
  const replaces =
    own.wraps === undefined
      ? own.fields.length === 0 && items.length > 0 && items.every(({ merge }) => merge === 'replace')
      : fieldFilled(parent, own, link)?.meta.merge === 'replace';
  const inner = { mapping: own, object: undefined, scope: { children: own.children, outer: scope } };
  return replaces && !entriesOf(inner, peeked).some((each) => each.kind === 'child' && each.link && !each.isAbsent);
}
