// The ways in which Tomcat reads a text further, once it has taken it.

/** What a text must be. `faultOf` in verdicts/format-faults.ts judges by it. */
export type Reading = (
  | { readonly as: 'pattern' | 'dateFormat' | 'ranges' | 'proxies' | 'charset' | 'int' | 'long' | 'cookieDomain' }
  /** A whole number that may be written in octal or hexadecimal. */
  | { readonly as: 'literal'; readonly bits: number }
  /** The table has all of Tomcat's classes of the kind. Without a kind, any class will do. */
  | { readonly as: 'class'; readonly kind?: string }
  /** A `path` is a file or a folder. A relative one starts at the base or, with `isFromCwd`, wherever Tomcat was started. */
  | { readonly as: 'file' | 'folder' | 'path'; readonly isFromCwd?: boolean }
  /** `what` ends the sentence "it is no …". */
  | { readonly as: 'form'; readonly form: RegExp; readonly what: string; readonly help: string }
  /** One of some words, in any case. Tomcat refuses another, and keeps its default. */
  | { readonly as: 'word'; readonly words: readonly string[] }
) & {
  /** Set where a wrong text breaks nothing, so that it is a warning. With `false` it is an error even in doubt. */
  readonly isIgnored?: boolean;
  /** The text is not read where another attribute has one of these forms. One that is absent is empty, and an element is its class name. */
  readonly unless?: Readonly<Record<string, RegExp>>;
  /** A text that is never worse than a warning. */
  readonly tolerates?: string;
  readonly default?: string;
  readonly isRequired?: boolean;
};

/** Readings by the name of an attribute or parameter. */
export type Readings = Readonly<Record<string, Reading>>;

export const PATTERN: Reading = { as: 'pattern' };
export const DATE_FORMAT: Reading = { as: 'dateFormat' };
/** Addresses and ranges of them, with commas between. */
export const RANGES: Reading = { as: 'ranges' };
/** A regular expression or, from Tomcat 11 on, ranges. */
export const PROXIES: Reading = { as: 'proxies' };
export const CHARSET: Reading = { as: 'charset' };
export const INT: Reading = { as: 'int' };
export const LONG: Reading = { as: 'long' };
export const FILE: Reading = { as: 'file' };
export const FOLDER: Reading = { as: 'folder' };
export const CLASS: Reading = { as: 'class' };

export const classOf = (kind: string): Reading => ({ as: 'class', kind });
/** The words have spaces between. */
export const among = (words: string): Reading => ({ as: 'word', words: words.split(' ') });
export const form = (form: RegExp, what: string, help: string): Reading => ({ as: 'form', form, what, help });
export const ignored = (reading: Reading): Reading => ({ ...reading, isIgnored: true });
export const unless = (reading: Reading, unless: Readonly<Record<string, RegExp>>): Reading => ({ ...reading, unless });
/** One reading for several names, with spaces between. */
export const each = (names: string, reading: Reading): Readings =>
  Object.fromEntries((names.match(/\S+/g) ?? []).map((name) => [name, reading]));

/** Java reads any word but "true" as false. */
export const FLAG: Reading = ignored(
  form(/^(?:true|false|no|off|0)$/i, 'boolean, and reads as false', 'write true or false'),
);
export const SOLIDUS: Reading = among('reject decode passthrough');
/** A class that makes random numbers. Tomcat falls back on Java's. */
export const RANDOM: Reading = ignored(classOf('SecureRandom'));
