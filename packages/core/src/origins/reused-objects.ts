// An object that a factory gives for several elements has the origin of the last, and the secrets of them all.

import { Member } from './member.js';
import { noteOf, type Origin, type ValueOrigin } from './origin.js';
import { originOf, setOrigin } from './stamp.js';
import { isLeaf, textOf } from './value-entries.js';

/** Gives an object the origin of its element, in place of any that it has. */
export function takeOver(object: object, origin: Origin): void {
  const earlier = originOf(object);
  if (earlier && earlier !== origin) {
    const notes = earlier.values ?? [];
    if (!earlier.sharesObject) notes.push(...unnotedSecretsOf(object, earlier));
    earlier.values = notes;
    // Within one text the two share their notes. Reloads and streams must not pile them up.
    const isSameText = earlier.secrets === origin.secrets && earlier.source === origin.source;
    const values = isSameText ? notes : lastingSecretsIn(notes);
    values.push(...(origin.values ?? []));
    origin.values = values;
    origin.sharesObject = earlier.sharesObject = true;
    origin.site.parts.watch(origin.path);
  }
  setOrigin(object, origin);
}

/** Notes for the values that are secret only by their element, as in a group or a pair. It runs no getter. */
function unnotedSecretsOf(object: object, element: Origin): ValueOrigin[] {
  const members = Object.entries(Object.getOwnPropertyDescriptors(object));
  const entries = members.map(([property, { value }]): [string, unknown] => [property, value]);
  const hidden = Member.hiddenIn(object, entries);
  return entries
    .filter(([property, value]) => hidden.has(property) && !noteOf(element, property, value))
    .map(([property, value]) => ({
      property,
      value,
      element,
      attribute: property,
      variables: undefined,
      secret: true,
      credentials: undefined,
      isItem: false,
      isKey: false,
    }));
}

/** The notes of secrets that an object may still hold, each once. */
function lastingSecretsIn(values: readonly ValueOrigin[]): ValueOrigin[] {
  const latest = new Map<string, ValueOrigin>();
  for (const noted of values) {
    const { property, value, isItem, isKey } = noted;
    const isOneOfMany = property === undefined || isItem || isKey;
    const key = isOneOfMany ? `${property} ${isKey} ${isLeaf(value) ? textOf(value) : ''}` : property;
    if (noted.secret || noted.credentials) latest.set(key, noted);
    else if (!isOneOfMany) latest.delete(key);
  }
  return [...latest.values()];
}
