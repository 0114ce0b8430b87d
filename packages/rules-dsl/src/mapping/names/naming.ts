// The conventions by which a file spells the names of fields.

/** From a field's name to that in the file. */
export type Naming = 'kebab' | 'snake' | 'pascal' | ((field: string) => string);

/** `maxHTTPSize` is `max`, `HTTP` and `Size`. */
const wordsOf = (field: string): string[] =>
  field.split(/(?<=[^_-])[_-](?=[^_-])|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u);

/** A prefix stays as it is. */
const joining =
  (join: (words: string[]) => string) =>
  (field: string): string =>
    field.replace(/[^:]*$/, (local) => join(wordsOf(local)));

export const NAMINGS: Readonly<Record<Naming & string, (field: string) => string>> = {
  kebab: joining((words) => words.join('-').toLowerCase()),
  snake: joining((words) => words.join('_').toLowerCase()),
  pascal: joining((words) => words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('')),
};

/** The function of a `naming` option. Throws for a wrong one. */
export function spellerFor(naming: Naming | undefined): ((field: string) => string) | undefined {
  if (naming === undefined || typeof naming === 'function') return naming;
  if (!Object.hasOwn(NAMINGS, naming))
    throw new Error('The option "naming" is "kebab", "snake", "pascal" or a function');
  return NAMINGS[naming];
}
