// The values of a loaded graph that variables went into, by what their objects' origins have noted.
import { type Origin, originOf } from '../../core.js';
import type { TextItems } from '../../mapping/mapping.js';
import { mappingOf } from '../../mapping/names/spelling.js';
import type { Slot } from '../values/location.js';
import { entriesIn, isLeaf, isList, isTakenWhole, type Key, markOfLeaf } from '../values/members.js';
import type { Draft } from './draft.js';

/** A loaded value that has variables in it. */
export interface Use extends Slot {
  readonly value: unknown;
  readonly element: Origin;
  readonly attribute: string | undefined;
  readonly isSecret: boolean;
  /** For a text between the elements of a list, how many of those come before it. */
  readonly gap: number | undefined;
}

type Note = NonNullable<Origin['values']>[number];
/** The key of an item, if it is one, a value, and what is noted of it. */
type Noted = readonly [key: Key | undefined, value: unknown, note: Note | undefined, gap?: number];

/** An item is known by its value or, if a schema has made another of it, by its place. */
function itemsOf(held: unknown, notes: readonly Note[]): Noted[] {
  const all: [Key, unknown][] = isList(held)
    ? [...[...held].entries()]
    : entriesIn(held).map(([key, each]) => [String(key), each]);
  const items = all.filter(([, each]) => isLeaf(each));
  // An object puts such keys first.
  const isInOrder = isList(held) || held instanceof Map || !items.some(([key]) => /^\d+$/.test(String(key)));
  const byValue = new Map<string, Note[]>();
  for (const note of notes.filter(({ value }) => isLeaf(value)).reverse())
    if (!byValue.get(markOfLeaf(note.value))?.push(note)) byValue.set(markOfLeaf(note.value), [note]);
  const found = items.map(([, each]) => byValue.get(markOfLeaf(each))?.pop());
  const goesByPlace = found.includes(undefined) && isInOrder && notes.length === items.length;
  return items.map(([key, each], i) => [key, each, (goesByPlace ? notes : found)[i]]);
}

function notedIn(property: string, held: unknown, notes: readonly Note[]): Noted[] {
  const own = notes.filter((note) => note.property === property && !note.isKey);
  // An argument of a constructor is noted without a property.
  if (isLeaf(held))
    return [[undefined, held, own.at(-1) ?? notes.find((note) => note.property === undefined && note.value === held)]];
  // The other attributes of an element are noted under their own names, and not under their record's.
  if (own.length === 0 && !isList(held))
    return entriesIn(held).map(([key, each]) => [
      String(key),
      each,
      notes.find((note) => note.property === key && note.attribute !== undefined && note.value === each),
    ]);
  const whole = own.find(({ isItem }) => !isItem);
  return whole ? [[undefined, held, isList(held) && [...held].every(isLeaf) ? whole : undefined]] : itemsOf(held, own);
}

/** The same for an element that was taken whole. The texts of mixed content share one place, and so are left out. */
function notedInNode(property: string, held: unknown, notes: readonly Note[]): Noted[] {
  if (isList(held))
    return [...held].length === 1
      ? itemsOf(
          held,
          notes.filter(({ attribute }) => attribute === undefined),
        )
      : [];
  const entries = property === 'attributes' ? entriesIn(held) : [];
  return entries.map(([name, each]) => [name as string, each, notes.find(({ attribute }) => attribute === name)]);
}

/** The same for a list with texts. Equal texts take their notes in turn. */
function notedInTexts({ property, textOf }: TextItems, held: unknown, notes: readonly Note[]): Noted[] {
  const own = notes.filter((note) => note.property === property && note.attribute === undefined);
  let gap = 0;
  return (isList(held) ? [...held] : []).flatMap((item, i): Noted[] => {
    const text = textOf(item);
    if (text === undefined) gap++;
    const at = text === undefined ? -1 : own.findIndex(({ value }) => value === text);
    return at < 0 ? [] : [[i, text, own.splice(at, 1)[0], gap]];
  });
}

export function usesIn(draft: Draft): Use[] {
  return [...draft.objects].flatMap((owner) => {
    const origin = originOf(owner);
    const notes = origin?.values ?? [];
    if (!notes.some(({ variables }) => variables)) return [];
    const find = isTakenWhole(owner) ? notedInNode : notedIn;
    const texts = origin && mappingOf(origin)?.textItems;
    return Object.entries(draft.beforeOf(owner) as object).flatMap(([property, held]) =>
      (texts?.property === property ? notedInTexts(texts, held, notes) : find(property, held, notes)).flatMap(
        ([key, value, note, gap]): Use[] => {
          if (!note?.variables) return [];
          const { element, attribute, variables, secret, credentials } = note;
          // A default, as in `${PASSWORD:-dev}`, is in the file already.
          const isSecret = variables.length > 0 && value !== '' && (secret === true || !!credentials?.length);
          return [{ owner, property, key, value, element, attribute, isSecret, gap }];
        },
      ),
    );
  });
}
