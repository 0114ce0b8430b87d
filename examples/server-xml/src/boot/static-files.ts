import { readFile, realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, dirname, extname, join, relative, sep } from 'node:path';
import { lookup } from 'mime-types';
import send from 'send';
import type { Application } from './deploy.js';
import type { RequestTarget } from './request-target.js';
import { respond } from './respond.js';

/** What is never served, also in the spellings that some file systems take for the same name. A JSP's source is no content. */
const PRIVATE: RegExp = /^(?:web|meta)-inf[. ]*(?::.*)?$|\.jsp[xf]?[. ]*$/i;
const METHODS: Readonly<Record<string, string>> = { allow: 'GET, HEAD, OPTIONS' };

/** A file or folder of an application, by its real path. */
interface Found {
  readonly path: string;
  readonly segments: readonly string[];
  readonly isFolder: boolean;
}

/** There is none if it is missing, private, or reached through a link that is not allowed. */
async function find({ folder, allowsLinks }: Application, segments: readonly string[]): Promise<Found | undefined> {
  try {
    const asked = join(folder, ...segments);
    const path = await realpath(asked);
    const inner = relative(folder, path).split(sep);
    if (
      segments.includes('..') ||
      (path !== asked && !allowsLinks) ||
      [...segments, ...inner].some((part) => PRIVATE.test(part))
    )
      return undefined;
    const stats = await stat(path);
    return stats.isFile() || stats.isDirectory() ? { path, segments, isFolder: stats.isDirectory() } : undefined;
  } catch {
    return undefined;
  }
}

const encode = (segments: readonly string[]): string =>
  segments.map((segment) => `/${encodeURIComponent(segment)}`).join('');
const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

/** No charset is added, since nothing says how the file is encoded. */
function typeOf({ settings }: Application, { segments }: Found): string {
  const extension = extname(segments.at(-1) ?? '')
    .slice(1)
    .toLowerCase();
  return settings.types.get(extension) ?? (lookup(extension) || 'application/octet-stream');
}

/** Answers with the application's own page for a status, if that is a plain file. */
async function fail(response: ServerResponse, application: Application, status: number): Promise<void> {
  const { errorPages } = application.settings;
  const segments = segmentsOf(errorPages.get(status) ?? errorPages.get(0) ?? '');
  // Such a page may well be in WEB-INF.
  const isPrivate = /^WEB-INF$/.test(segments[0] ?? '');
  const within = isPrivate ? { ...application, folder: join(application.folder, 'WEB-INF') } : application;
  const page =
    segments.length > 0 && !application.settings.isForServlet(segments)
      ? await find(within, segments.slice(isPrivate ? 1 : 0))
      : undefined;
  const body = page && (await readFile(page.path).catch(() => undefined));
  if (!page || !body) return respond(response, status);
  response.writeHead(status, { 'content-type': typeOf(application, page), 'content-length': body.length }).end(body);
}

async function welcomeIn(application: Application, segments: readonly string[]): Promise<Found | undefined> {
  for (const name of application.settings.welcomeFiles) {
    const found = await find(application, [...segments, ...segmentsOf(name)]);
    if (found && !found.isFolder) return found;
  }
  return undefined;
}

/** Serves a file of an application. */
export async function serveFile(
  request: IncomingMessage,
  response: ServerResponse,
  application: Application,
  target: RequestTarget,
): Promise<void> {
  const { context, settings } = application;
  const segments = target.segments.slice(context.path.split('/').length - 1);
  if (segments.some((part) => PRIVATE.test(part))) return fail(response, application, 404);
  if (settings.isForServlet(segments)) return respond(response, 503);
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return respond(response, request.method === 'OPTIONS' ? 200 : 405, METHODS);
  let found = await find(application, segments);
  if (found?.isFolder && !target.endsWithSlash)
    return respond(response, 302, { location: `${encode(target.segments)}/${target.query}` });
  if (found?.isFolder) found = await welcomeIn(application, segments);
  else if (target.endsWithSlash) found = undefined;
  if (!found) return fail(response, application, 404);
  if (settings.isForServlet(found.segments)) return respond(response, 503);
  response.setHeader('content-type', typeOf(application, found));
  send(request, encode([basename(found.path)]), {
    root: dirname(found.path),
    index: false,
    dotfiles: 'allow',
    cacheControl: false,
  })
    .on('error', (error: { status?: number; headers?: Record<string, string> }) =>
      respond(response, error.status ?? 500, error.headers),
    )
    .pipe(response);
}
