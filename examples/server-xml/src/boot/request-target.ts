/** What a request asks for. */
export interface RequestTarget {
  /** In lower case, without a port. */
  readonly host: string | undefined;
  /** Decoded, and without empty segments, dots and parameters. */
  readonly segments: readonly string[];
  readonly endsWithSlash: boolean;
  /** With its `?`, or empty. */
  readonly query: string;
}

/** Takes a request's URL apart, once, for all that follows. `undefined` for a path that cannot mean one thing only. */
export function targetOf(url: string, hostHeader: string | undefined): RequestTarget | undefined {
  const [, authority = hostHeader, path = '/', query = ''] = /^(?:https?:\/\/([^/?]*))?(\/[^?]*)?(\?.*)?$/i.exec(
    url,
  ) ?? [undefined, undefined, '/..'];
  const segments: string[] = [];
  let last = '';
  for (const written of path.split('/').slice(1)) {
    try {
      last = decodeURIComponent(written.replace(/;.*/, ''));
    } catch {
      return undefined;
    }
    if (/[/\\\p{Cc}]/u.test(last) || (last === '..' && segments.pop() === undefined)) return undefined;
    if (!/^\.{0,2}$/.test(last)) segments.push(last);
  }
  return {
    host: authority?.toLowerCase().replace(/\.?(?::\d*)?$/, ''),
    segments,
    endsWithSlash: /^\.{0,2}$/.test(last),
    query,
  };
}
