/** Control characters, line separators and the marks that reorder text on a terminal. */
const unprintable = (): RegExp => /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text that stays text on a terminal or in a log: one line, with control characters written as escapes. */
export function printable(text: string): string {
  return text.replace(unprintable(), (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The start of a long text. */
export function shorten(text: string, length: number = 80): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
