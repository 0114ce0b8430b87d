import type { Readings } from './value-formats.js';

/** Names of attributes by their type, each list with spaces between. */
export interface Attributes {
  readonly text?: string;
  readonly flags?: string;
  readonly ints?: string;
  readonly longs?: string;
}

/** One of Tomcat 10.1's classes, with the attributes that it adds to those of the class that it extends. */
export interface Entry extends Attributes {
  readonly extends?: string;
  /** What it can serve as, with spaces between. An abstract class has none. */
  readonly kinds?: string;
  /** How Tomcat reads some of its texts further. */
  readonly reads?: Readings;
  /** The attributes that only Tomcat 9 has. */
  readonly removed?: Attributes;
  /** Set for a class that Tomcat 10 no longer has. */
  readonly isRemoved?: boolean;
}

/** Entries by class name, without the leading `org.apache.`. */
export type Table = Readonly<Record<string, Entry>>;
