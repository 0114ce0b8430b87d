/**
 * A Java regular expression that must match a whole text. Throws for one that means something else in JavaScript,
 * since access may hang on it.
 */
export function javaPattern(source: string): RegExp {
  const anyCase = source.startsWith('(?i)');
  const hex = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  const body = source
    .slice(anyCase ? '(?i)'.length : 0)
    .replace(/\\Q([\s\S]*?)(?:\\E|$)|\\([\s\S])/gu, (all, quoted?: string, escaped?: string) =>
      quoted !== undefined ? [...quoted].map(hex).join('') : /[a-z\d]/i.test(escaped ?? '') ? all : hex(escaped ?? ''),
    );
  if (/\[[^\]]*(?:\[|&&)|\\[pPv]/.test(body)) throw new Error('it has a character class that only Java knows');
  // Alone first, so that a stray bracket cannot pair up with ours.
  const { source: checked } = new RegExp(body, 'u');
  return new RegExp(`^(?:${checked})$`, anyCase ? 'iu' : 'u');
}
