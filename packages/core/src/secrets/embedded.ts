// The credentials within a value that is no secret itself: those of a URL, its query string, or a connection string.
import { indexOrEnd, merge, type Span } from './spans.js';

/** Each matches the credential alone. A password may hold an `@`, so the last one counts. */
const CREDENTIALS: readonly RegExp[] = [
  /(?<=:\/\/[^\s:/"<>]{0,200}:(?!\d+[/?#]))[^\s"]{1,2000}(?=@)/g,
  // A token in place of a user.
  /(?<=:\/\/)[\w.~%-]{20,2000}(?=@)/g,
  // That of a web address is a token at any length, unless a real password follows it.
  /(?<=https?:\/\/)(?:[^\s:/?#"<>]{1,2000}(?=(?::(?:x|x-oauth-basic|api_token)?)?@)|[\w.~%-]{20,2000}(?=:[^\s/"]{1,2000}@))/gi,
  // Oracle's user/password@host.
  /(?<=:(?:thin|oci8?):[^\s/"@]{1,200}\/)[^\s"]{1,2000}(?=@)/g,
  // user:password@host without a scheme.
  /(?<=(?:^|[\s"'>=,])(?!(?:mailto|sips?|xmpp|acct|urn|npm|jdbc):)[\w.-]{1,200}:(?!\/\/))[^\s"<]{1,2000}(?=@(?!sha\d+:)[\w[(/])/g,
];
const SCHEME: RegExp =
  /(?<=(?:^|[\s"'>:=])(?:Bearer|Basic) )(?=[a-z]*[^a-z\s])(?![A-Z][a-z]*\b(?![\d=+/]))[\w.~+/=-]{6,2000}/g;
const ASSIGNMENT: RegExp = /(?<![\w.-])([\w.-]{1,200})(?:\s?=\s?|(?:"|&quot;)\s?:\s?|:-)/g;
const CLOSERS: Readonly<Record<string, RegExp>> = { "'": /'(?!')/g, '"': /(?<!\\)"/g, '{': /\}(?!\})/g };

/** A quick test that is false for most values. */
export const mayHoldCredentials = (text: string): boolean => /[@=:]|Bearer |Basic /.test(text);

/** Where the credentials stand in a text. `isWritten` says that it is as in the file, with its entity references. */
export function embeddedCredentials(
  text: string,
  isSecretName: (name: string) => boolean,
  isWritten: boolean = false,
): Span[] {
  if (!mayHoldCredentials(text)) return [];
  const spans: Span[] = [];
  for (const pattern of text.includes('@') ? [...CREDENTIALS, SCHEME] : [SCHEME])
    for (const { index, 0: found } of text.matchAll(pattern)) spans.push([index, index + found.length]);
  const assignment = new RegExp(ASSIGNMENT);
  for (let match = assignment.exec(text); match; match = assignment.exec(text)) {
    const before = text.slice(Math.max(0, match.index - 5), match.index);
    const name = match[1] as string;
    const isQuery = /(?:[?&]|&amp;|&#38;)$/.test(before);
    if (!isSecretName(name) && !(isQuery && /^(?:.*-)?sig(?:nature)?$/i.test(name))) continue;
    const span = valueFrom(text, assignment.lastIndex, isQuery, isWritten);
    spans.push(span);
    assignment.lastIndex = span[1];
  }
  return merge(spans);
}

/** A value ends at the separator of its list. Where that is not known, it ends before the next name. */
function valueFrom(text: string, start: number, isQuery: boolean, isWritten: boolean): Span {
  const closer = CLOSERS[text[start] ?? ''];
  if (closer) return [start + 1, indexOrEnd(text, closer, start + 1)];
  if (isQuery) return [start, indexOrEnd(text, /(?:&amp;|&#38;|&)[\w.-]+=|\s/g, start)];
  const end = isWritten ? /(?<!&#?\w{1,8});\s*(?:$|[\w. -]+=)|\s+[\w.-]+=|\n/g : /;\s*(?:$|[\w. -]+=)|\s+[\w.-]+=|\n/g;
  return [start, indexOrEnd(text, end, start)];
}
