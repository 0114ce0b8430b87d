import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { Socket } from 'node:net';
import type { Connector } from '../model/connector.js';
import { listen } from './listen.js';
import type { Router } from './router.js';
import type { Setup } from './setup.js';
import { tlsOptionsOf } from './tls.js';

/** Whether a connector is one that can be run. */
export function isRunnable({ protocol, port }: Connector): boolean {
  return port >= 0 && /^(?:HTTP\/1\.1|org\.apache\.coyote\.http11\.Http11\w*Protocol)$/.test(protocol);
}

/** The HTTP server of one connector. */
export class Endpoint {
  readonly #connector: Connector;
  readonly #setup: Setup;
  readonly #server: Server;
  readonly #sockets: Set<Socket> = new Set();
  readonly #answering: Set<ServerResponse> = new Set();
  #onIdle: (() => void) | undefined;

  constructor(connector: Connector, router: Router, setup: Setup) {
    const {
      connectionTimeout = 60_000,
      keepAliveTimeout = connectionTimeout,
      maxConnections = 8192,
      server: name,
    } = connector.properties;
    const { maxHttpHeaderSize = 8192, maxHttpRequestHeaderSize = maxHttpHeaderSize } = connector.properties;
    // Tomcat's -1 and Node's 0 both mean no limit.
    const limit = (value: unknown): number => Math.max(0, Number(value));
    const options = { maxHeaderSize: limit(maxHttpRequestHeaderSize), keepAliveTimeout: limit(keepAliveTimeout) };
    const handle = (request: IncomingMessage, response: ServerResponse): void => {
      this.#answering.add(response);
      response.once('close', () => {
        this.#answering.delete(response);
        if (this.#answering.size === 0) this.#onIdle?.();
      });
      if (name) response.setHeader('server', String(name).replace(/[^\x20-\x7e]/g, ' '));
      if (this.#onIdle) response.setHeader('connection', 'close');
      void router.handle(request, response);
    };
    this.#connector = connector;
    this.#setup = setup;
    this.#server = connector.SSLEnabled
      ? createSecureServer({ ...options, ...tlsOptionsOf(connector, setup) }, handle)
      : createServer(options, handle);
    this.#server.setTimeout(limit(connectionTimeout));
    if (limit(maxConnections) > 0) this.#server.maxConnections = limit(maxConnections);
    this.#server.on('connection', (socket: Socket) =>
      this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket))),
    );
  }

  async open(port: number): Promise<void> {
    const connector = this.#connector;
    const bound = await listen(this.#server, connector, connector.address, port, this.#setup);
    connector.listensOn(bound.port);
    const host = bound.family === 'IPv6' ? `[${bound.address}]` : bound.address;
    this.#setup.log(`Listening on ${connector.SSLEnabled ? 'https' : 'http'}://${host}:${bound.port}`);
  }

  /** Takes no more connections, gives the requests under way some milliseconds to finish, and closes. */
  async close(patience: number): Promise<void> {
    if (!this.#server.listening) return;
    const closed = new Promise((resolve) => this.#server.close(resolve));
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.#onIdle = resolve;
      timer = setTimeout(resolve, this.#answering.size > 0 ? Math.min(patience, 2 ** 31 - 1) : 0);
    });
    clearTimeout(timer);
    for (const socket of this.#sockets) socket.destroy();
    await closed;
    this.#connector.listensOn(undefined);
  }
}
