// Unread content: what an element holds and the rules skip.
import { originOf, trimSpace } from '../../core.js';
import { isDeclaration, isInFile, type Parsed } from '../../document/element.js';
import { type ChildEntry, type Entry, fieldNamed } from '../../mapping/content-entries.js';
import type { Mapping } from '../../mapping/mapping.js';
import { isLeaf, membersOf } from '../values/members.js';
import type { Mapped } from './mapped-element.js';

/** The name that the tree has for an attribute or a child. */
export function nameOf(entry: Entry): string {
  if (entry.kind === 'child') return entry.peeked.name;
  return entry.kind === 'text'
    ? ''
    : entry.owner.reading.names.attributeAt(entry.owner.element.attributes, entry.index);
}

function selectorsOf(mapping: Mapping, seen: Set<Mapping> = new Set()): string[] {
  const { choice } = mapping;
  if (!choice || seen.size === seen.add(mapping).size) return [];
  const { attributes = [], elements = [] } = choice.names ?? {};
  return [...attributes, ...elements, ...choice.cases().flatMap((each) => selectorsOf(each, seen))];
}

/** The names under which an element has its key, or says which case it is. */
export function labelsOf({ given, mapping }: Mapped): Set<string> {
  return new Set([...selectorsOf(given), ...mapping.classAttributes, ...mapping.links.flatMap(({ key }) => key ?? [])]);
}

/** The attributes, children and text of an element itself that no rule reads. */
export function unreadIn(mapped: Mapped): Entry[] {
  const { mapping, within } = mapped;
  if (mapping.makes === 'content') return [];
  const isRead = (entry: Entry): boolean => {
    if (entry.kind !== 'attribute') return entry.slot !== undefined;
    const name = nameOf(entry);
    return (
      fieldNamed(within, 'attribute', name)?.property !== undefined ||
      isDeclaration(name) ||
      /^xml:space$|:nil$/.test(name) ||
      mapping.arguments.has(name) ||
      mapping.childTexts.has(name) ||
      labelsOf(mapped).has(name)
    );
  };
  return mapped.entries.filter((entry) => !isRead(entry));
}

/** The children that are read, and give no object of their own: single values, wrappers and groups. */
export function valueElementsIn({ mapping, entries }: Mapped): ChildEntry[] {
  return entries.filter(
    (entry): entry is ChildEntry =>
      mapping.makes !== 'content' &&
      entry.kind === 'child' &&
      entry.slot !== undefined &&
      /^(?:text|part|nothing)$/.test(entry.own?.makes ?? ''),
  );
}

/** Whether there is any in an element, at any depth. Only an instance shows what a class reads, so it takes the loaded `object`. */
export function hasUnread(element: Mapped, object: object | undefined): boolean {
  const hasOwn = (mapped: Mapped): boolean =>
    unreadIn(mapped).length > 0 || valueElementsIn(mapped).some((entry) => hasOwn(mapped.of(entry)));
  if (!originOf(object)) return hasOwn(element);
  const objects = new Set([object as object]);
  for (const each of objects) {
    const origin = originOf(each);
    const mapped = origin && (each === object ? element : isInFile(origin) && element.find(origin));
    // A reference may lead out of the element.
    if (origin && (!mapped || mapped.peeked.held.offset !== origin.offset || !origin.spelling)) continue;
    if (mapped && hasOwn(mapped.for(each))) return true;
    for (const [, member] of membersOf(each)) if (!isLeaf(member)) objects.add(member as object);
  }
  return false;
}

/** What is equal for two entries that say the same, however they are laid out. */
export function markOf(entry: Entry): string {
  const canonical = ({ name, pairs, content }: Parsed): unknown => [
    name,
    pairs,
    content.flatMap((each) => ('name' in each ? [canonical(each)] : trimSpace(each.text) || [])),
  ];
  const { owner } = entry;
  if (entry.kind === 'child') return JSON.stringify(canonical(entry.peeked.held));
  return entry.kind === 'text'
    ? `#${owner.text}`
    : `@${nameOf(entry)}=${owner.element.attributes.pairs[entry.index * 2 + 1]}`;
}
