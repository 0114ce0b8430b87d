import { realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isAbsolute, join, relative, sep } from 'node:path';
import send from 'send';
import { respond } from './respond.js';
import type { Target } from './target.js';

/** What is never served, also in the spellings that some file systems take for the same name. A JSP's source is no content. */
const PRIVATE: RegExp = /^(?:web|meta)-inf[. ]*(?::.*)?$|\.jsp[xf]?[. ]*$/i;
const METHODS: Readonly<Record<string, string>> = { allow: 'GET, HEAD, OPTIONS' };

/** The real place of a path within a folder, unless it is missing, private, or leads outside through a link. */
async function find(
  folder: string,
  segments: readonly string[],
): Promise<{ readonly segments: string[]; readonly isFolder: boolean } | undefined> {
  try {
    const real = await realpath(join(folder, ...segments));
    const inner = relative(folder, real);
    const parts = inner.split(sep);
    if (isAbsolute(inner) || parts[0] === '..' || [...segments, ...parts].some((part) => PRIVATE.test(part)))
      return undefined;
    const stats = await stat(real);
    return stats.isFile() || stats.isDirectory() ? { segments: parts, isFolder: stats.isDirectory() } : undefined;
  } catch {
    return undefined;
  }
}

const encode = (segments: readonly string[]): string =>
  segments.map((segment) => `/${encodeURIComponent(segment)}`).join('');

/** Serves a file of an application. `depth` is the number of segments in its context's path. */
export async function serveFile(
  request: IncomingMessage,
  response: ServerResponse,
  folder: string,
  target: Target,
  depth: number,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return respond(response, request.method === 'OPTIONS' ? 200 : 405, METHODS);
  const segments = target.segments.slice(depth);
  let found = await find(folder, segments);
  if (found?.isFolder && !target.endsWithSlash)
    return respond(response, 302, { location: `${encode(target.segments)}/${target.query}` });
  if (found?.isFolder)
    found = (await find(folder, [...segments, 'index.html'])) ?? (await find(folder, [...segments, 'index.htm']));
  else if (target.endsWithSlash) found = undefined;
  if (!found || found.isFolder) return respond(response, 404);
  send(request, encode(found.segments), { root: folder, index: false, dotfiles: 'allow' })
    .on('error', (error: { status?: number; headers?: Record<string, string> }) =>
      respond(response, error.status ?? 500, error.headers),
    )
    .pipe(response);
}
