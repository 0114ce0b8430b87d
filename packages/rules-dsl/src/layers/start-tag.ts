// The start tag of an element of the merged document, whose attributes may come from files with different prefixes.
import type { OpenElement } from '../core.js';
import type { Place } from '../document/element.js';
import type { AttributeEntry } from '../mapping/content-entries.js';
import type { Documents, Peeked } from '../mapping/peeked-element.js';

/** The prefixes in scope at an element, or `undefined` if namespaces are not looked at. */
function scopeOf({ element, reading }: Peeked): Map<string, string> | undefined {
  if (!reading.names.namespaces) return undefined;
  const all = new Map<string, string>();
  for (let at = element.namespaces; at; at = at.outer)
    for (const [prefix, uri] of at.declared) if (!all.has(prefix)) all.set(prefix, uri);
  return all.set('', all.get('') ?? '');
}

/** Adds a namespace to a scope, and gives its prefix there: the wanted one, unless that is taken. */
function declare(scope: Map<string, string>, wanted: string, uri: string): string {
  let free = wanted;
  while ((scope.get(free) ?? uri) !== uri) free += '_';
  scope.set(free, uri);
  return free;
}

/** Declares the namespaces of the names in an attribute's value. Gives the value, if it needs other prefixes for that. */
function movedNames(scope: Map<string, string>, owner: Peeked, index: number): string | undefined {
  const text = owner.element.attributes.valueAt(index);
  const moved = text?.replace(/(?<!\S)(?:([^:\s]+):)?([\p{L}_][^:\s]*)(?!\S)/gu, (name, prefix = '', local) => {
    const uri = scopeOf(owner)?.get(prefix);
    const free = uri ? declare(scope, prefix, uri) : prefix;
    return free === prefix ? name : `${free}:${local}`;
  });
  return moved === text ? undefined : moved;
}

/** The names and values in turn, with the declarations that they need, and the place of each name. */
export function startTagOf(
  peeked: Peeked,
  attributes: readonly AttributeEntry[],
  documents: Documents,
): { readonly pairs: string[]; readonly places: Map<string, Place> } {
  const scope = scopeOf(peeked);
  const places = new Map<string, Place>();
  const pairs = attributes.flatMap(({ owner, index, isQualified }) => {
    const own = owner.element.attributes;
    const written = own.nameAt(index);
    const uri = own.namespaces?.[index];
    let name = written;
    if (scope && uri && !written.startsWith('xml:')) {
      const [prefix = '', local] = written.split(':');
      name = `${declare(scope, prefix, uri)}:${local}`;
    }
    places.set(name, documents.placeOf(owner.held, written));
    const moved = scope && isQualified && owner !== peeked ? movedNames(scope, owner, index) : undefined;
    return [name, moved ?? (own.pairs[index * 2 + 1] as string)];
  });
  for (const [prefix, uri] of scope ?? []) pairs.push(prefix === '' ? 'xmlns' : `xmlns:${prefix}`, uri);
  return { pairs, places };
}

/** The pairs of a start tag within `parent`, with an `xml:space` by which the element's text is read as in its own layer. */
export function withOwnSpace(pairs: string[], peeked: Peeked, parent: OpenElement): string[] {
  const at = pairs.findIndex((each, i) => i % 2 === 0 && each === 'xml:space');
  const isPreserved = at < 0 ? parent.preservesSpace : pairs[at + 1] === 'preserve';
  // A variable has no layout, so its white space is meant, whether the field is an attribute or an element.
  const isMeant = peeked.reading.isEnvironment
    ? [peeked, ...peeked.children].some(({ spaceAround }) => spaceAround.join('') !== '')
    : peeked.element.preservesSpace;
  if (isPreserved === isMeant) return pairs;
  return pairs.toSpliced(at < 0 ? pairs.length : at, 2, 'xml:space', isMeant ? 'preserve' : 'default');
}
