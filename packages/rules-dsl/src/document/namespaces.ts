export const XSI: string = 'http://www.w3.org/2001/XMLSchema-instance';

/** Namespace URIs by the prefix that a tree's keys use. `''` stands for keys without one. */
export type Namespaces = Readonly<Record<string, string>>;
