export const XSI: string = 'http://www.w3.org/2001/XMLSchema-instance';

/** Namespace URIs by the prefix that a tree's keys use. `''` stands for keys without one. */
export type Namespaces = Readonly<Record<string, string>>;

/** The prefix of a value that looks like a name, as that of `xsi:type` does. */
export const prefixOfValue = (text: string): string | undefined =>
  text.includes(':') ? /^([\p{L}_][\w.-]*):[\p{L}_][\p{L}\w.-]*$/u.exec(text)?.[1] : undefined;
