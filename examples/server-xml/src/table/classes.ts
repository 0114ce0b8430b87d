// Answers questions about Tomcat's classes, by their full names.
import { APPLICATIONS } from './applications.js';
import { CLUSTER } from './cluster.js';
import { CONNECTORS } from './connectors.js';
import { CONTAINERS } from './containers.js';
import type { Attributes, Entry } from './entry.js';
import { FACTORIES } from './factories.js';
import { FILTERS } from './filters.js';
import { LISTENERS } from './listeners.js';
import { PLUGGED } from './named-classes.js';
import { REALMS } from './realms.js';
import type { Readings } from './value-formats.js';
import { VALVES } from './valves.js';

/** The type of an attribute, and whether only Tomcat 9 has it. */
export interface Attribute {
  readonly type: keyof Attributes;
  readonly isRemoved: boolean;
}

const PREFIX: string = 'org.apache.';
const ENTRIES: ReadonlyMap<string, Entry> = new Map(
  [APPLICATIONS, CLUSTER, CONNECTORS, CONTAINERS, FACTORIES, FILTERS, LISTENERS, PLUGGED, REALMS, VALVES].flatMap(
    (table) => Object.entries(table).map(([name, entry]) => [PREFIX + name, entry]),
  ),
);

const words = (list: string | undefined): string[] => list?.match(/\S+/g) ?? [];

/** A class and those that it extends. Empty for a class that is not Tomcat's. */
export function lineageOf(className: string): string[] {
  const entry = ENTRIES.get(className);
  return entry ? [className, ...(entry.extends ? lineageOf(PREFIX + entry.extends) : [])] : [];
}

/** What a class can serve as, such as `Valve`. */
export function kindsOf(className: string): string[] {
  return words(ENTRIES.get(className)?.kinds);
}

/** The classes that can serve as a kind or, without one, as any. */
export function classesOf(kind?: string): string[] {
  return [...ENTRIES.keys()].filter((className) => kindsOf(className).some((each) => each === (kind ?? each)));
}

/** Whether Tomcat 10 no longer has a class. */
export function isRemoved(className: string): boolean {
  return ENTRIES.get(className)?.isRemoved ?? false;
}

/** The attributes that some classes have between them. Where two have the same, the first wins, and a present one over a removed one. */
export function attributesOf(...classNames: string[]): Map<string, Attribute> {
  const all = new Map<string, Attribute>();
  const entries = classNames.flatMap(lineageOf).map((name) => ENTRIES.get(name) as Entry);
  for (const removed of [false, true]) {
    for (const entry of entries) {
      for (const type of ['text', 'flags', 'ints', 'longs'] as const) {
        for (const name of words((removed ? entry.removed : entry)?.[type]))
          if (!all.has(name)) all.set(name, { type, isRemoved: removed });
      }
    }
  }
  return all;
}

/** How some classes read their texts further. The first wins, and a class over the one that it extends. */
export function readingsOf(...classNames: string[]): Readings {
  const entries = classNames.flatMap(lineageOf).map((name) => ENTRIES.get(name) as Entry);
  return Object.fromEntries(entries.reverse().flatMap(({ reads = {} }) => Object.entries(reads)));
}

/** The attribute that a name stands for. Tomcat ignores the case of a first letter. */
export function canonicalIn(attributes: ReadonlyMap<string, Attribute>, name: string): string | undefined {
  const at = name.startsWith('socket.') ? 'socket.'.length : 0;
  const letter = name.charAt(at);
  return [letter, letter.toLowerCase(), letter.toUpperCase()]
    .map((each) => name.slice(0, at) + each + name.slice(at + 1))
    .find((each) => attributes.has(each));
}
