import http from 'node:http';
import https from 'node:https';
import { createServer } from 'node:net';

/** Makes a request to 127.0.0.1, with the path as it is written. */
export function get(port, path, { tls, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const request = (tls ? https : http).request(
      { host: '127.0.0.1', port, path, agent: false, ...tls, ...options },
      async (response) => {
        const { statusCode: status, headers } = response;
        resolve({ status, headers, body: (await response.toArray()).join('') });
      },
    );
    request.on('error', reject).end();
  });
}

/** A port of 127.0.0.1 that is held until it is released. */
export async function holdPort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { port: server.address().port, release: () => new Promise((resolve) => server.close(resolve)) };
}

export async function freePorts(count) {
  const held = await Promise.all(Array.from({ length: count }, holdPort));
  await Promise.all(held.map(({ release }) => release()));
  return held.map(({ port }) => port);
}
