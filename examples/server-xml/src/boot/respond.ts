import { type ServerResponse, STATUS_CODES } from 'node:http';

/** Answers with a status and its name alone, so that nothing of the request or the server is given away. */
export function respond(
  response: ServerResponse,
  status: number,
  headers: Readonly<Record<string, string>> = {},
): void {
  if (response.headersSent) {
    response.destroy();
    return;
  }
  const body = `${status} ${STATUS_CODES[status] ?? ''}\n`;
  for (const name of ['etag', 'last-modified', 'cache-control']) response.removeHeader(name);
  response
    .writeHead(status, { ...headers, 'content-type': 'text/plain; charset=utf-8', 'content-length': body.length })
    .end(body);
}
