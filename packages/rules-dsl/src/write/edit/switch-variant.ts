// Clears an element that is to be read by other rules, for its tag, discriminator or place, of all that they would read otherwise.
import { isForTools } from '../../document/element.js';
import type { Entry } from '../../mapping/content-entries.js';
import { isFieldWay, schemaOf, type Way } from '../anew/property-places.js';
import { differenceOf } from '../values/compare.js';
import { keysOf, memberOf } from '../values/members.js';
import type { Context } from './context.js';
import type { Mapped } from './mapped-element.js';
import { labelsOf, nameOf } from './unread.js';
import type { ValueEditor } from './value-editor.js';

const nodeOf = (entry: Entry): unknown =>
  entry.kind === 'child' ? entry.peeked.node : entry.kind === 'attribute' ? entry.index : entry.kind;

/** What is the same for two fields whose elements are read alike. */
function shapeOf(way: Way | undefined): unknown[] {
  const schema = schemaOf(way);
  return [schema?.kind, schema?.meta.item, schema?.meta.key, (schema?.collection?.item ?? schema)?.core];
}

/** `old` and `now` are the element under each. Gives the properties that stay where they are, or nothing if all do. */
export function changeCase(
  { writer }: Context,
  values: ValueEditor,
  [old, now]: readonly [Mapped, Mapped],
  [before, after]: readonly [object, object],
  path: string,
): Set<string> | undefined {
  const isSameKind = old.mapping.input
    ? old.mapping.input === now.mapping.input
    : old.within.object?.constructor === after.constructor;
  if (old.mapping === now.mapping || (isSameKind && old.entries.every(({ slot }, i) => slot === now.entries[i]?.slot)))
    return undefined;
  const [oldWays, ways] = [writer.waysOf(old.mapping, before, old.outer), writer.waysOf(now.mapping, after, now.outer)];
  const stays = (property: string): boolean => {
    const [was, is] = [old.entriesFor(property), now.entriesFor(property)];
    if (was.length === 0 || was.length !== is.length || memberOf(after, property) === undefined) return false;
    const own = [oldWays.of(property)[0], ways.of(property)[0]];
    return (
      was.every((entry, i) => nodeOf(entry) === nodeOf(is[i] as Entry)) &&
      (own.every((way) => way && isFieldWay(way)) ||
        shapeOf(own[0]).every((each, i) => each === shapeOf(own[1])[i]) ||
        differenceOf(memberOf(before, property), memberOf(after, property)) === undefined)
    );
  };
  const staying = new Set(keysOf(before).filter(stays));
  const kept = new Set([...staying].flatMap((property) => old.entriesFor(property).map(nodeOf)));
  const isLenient = old.mapping.unknown !== undefined && old.mapping.unknown !== now.mapping.unknown;
  const labels = labelsOf(now);
  /** What the rules take no notice of goes only if it was the old case that let it pass. */
  const goes = (entry: Entry): boolean => {
    if (entry.kind === 'text') return false;
    const name = nameOf(entry);
    if (old.mapping.ignored.has(name)) return !now.mapping.ignored.has(name);
    if (entry.slot !== undefined && (entry.slot !== `@${name}` || Object.hasOwn(before, entry.slot)))
      return !labels.has(name) || memberOf(after, name) !== undefined || ways.of(entry.slot).length > 0;
    return isLenient && !isForTools(name) && !labelsOf(old).has(name);
  };
  for (const entry of old.entries) if (!kept.has(nodeOf(entry)) && goes(entry)) values.remove(entry, path);
  if ((old.mapping.takesText || now.mapping.takesText) && !kept.has('text'))
    values.clear({ peeked: old.peeked, attribute: undefined }, path);
  return staying;
}
