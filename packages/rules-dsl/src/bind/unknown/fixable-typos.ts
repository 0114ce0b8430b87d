// Tells a slip of the pen, which `--fix` may mend unasked, from a name that may mean something else.

/** In a shorter word any slip makes another one: `rx` and `xr`, `dns` and `dsn`, `ws` and `wss`. */
const SHORTEST: number = 4;
/** An `s` that makes another word, mostly the secure twin of a protocol. */
const MEANINGFUL_S: RegExp =
  /(?<=http|ftp|smtp|imap|pop|ldap|sip|amqp|mqtt|coap|irc|rtsp|rtmp|grpc|stun|turn|redis|telnet|ws|new)s/g;
/** A word that takes a plain `s` for its plural. Without a vowel it is an abbreviation, as in `ttls` and `kbps`. */
const NOUN: RegExp = /[aeiouy].*(?<![sxz]|[cs]h)$/;

const wordsOf = (name: string): string[] =>
  (name.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+|[^-_]/gu) ?? []).map((word) => word.toLowerCase());

/** Without case, `-` and `_`. Between digits these count: `v1-1` is not `v11`. */
const folded = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[-_]+/g, '-')
    .replace(/(?<!\d)-|-(?!\d)/g, '');

/** Whether two words differ by two swapped letters, a doubled letter or, at the end of a name, a plural `s`. */
function isSlipOfWord(a: string, b: string, isLast: boolean): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (long.length < SHORTEST || /\d/.test(a + b)) return false;
  let at = 0;
  while (at < short.length && short[at] === long[at]) at++;
  if (short.length === long.length)
    return short[at] === long[at + 1] && short[at + 1] === long[at] && short.slice(at + 2) === long.slice(at + 2);
  const without = (index: number): string => long.slice(0, index) + long.slice(index + 1);
  if (without(at) !== short) return false;
  if ([...long.matchAll(MEANINGFUL_S)].some(({ index }) => without(index) === short)) return false;
  return long[at] === long[at - 1] || (isLast && long === `${short}s` && NOUN.test(short));
}

/** Names are compared word by word, or `httpsServer` would be `httpServer` with a doubled letter. */
function isSlip(written: string, meant: string): boolean {
  if (folded(written) === folded(meant)) return true;
  const [words, wanted] = [wordsOf(written), wordsOf(meant)];
  const [at, other] = words.flatMap((word, i) => (word === wanted[i] ? [] : [i]));
  if (words.length !== wanted.length || at === undefined || other !== undefined) return false;
  return isSlipOfWord(words[at] as string, wanted[at] as string, at === words.length - 1);
}

/** The candidate that a name is a slip for, if there is exactly one. */
export function meantBySlip(name: string, candidates: readonly string[]): string | undefined {
  if (candidates.includes(name)) return undefined;
  const [meant, other] = new Set(candidates.filter((each) => isSlip(name, each)));
  return other === undefined ? meant : undefined;
}
