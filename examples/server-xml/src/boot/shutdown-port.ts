import { createHash, timingSafeEqual } from 'node:crypto';
import { connect, createServer, type Socket } from 'node:net';
import { type StandardServer, withOffset } from '../model/server.js';
import { hostOf, listen } from './listen.js';
import type { Setup } from './setup.js';

/** How long a client may take to send the command. */
const PATIENCE: number = 10_000;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Listens for a server's shutdown command, and gives the function that closes the port and its connections. */
export async function openShutdownPort(server: StandardServer, setup: Setup, stop: () => void): Promise<() => void> {
  const sockets = new Set<Socket>();
  const listener = createServer({ allowHalfOpen: true }, (socket) => {
    let received = '';
    const decide = (): void => {
      socket.off('data', take).off('end', decide).setTimeout(0);
      // The connection stays open until the server has stopped, which is how the sender learns of it.
      if (timingSafeEqual(digest(received.replace(/\p{Cc}[\s\S]*/u, '')), digest(server.shutdown))) stop();
      else {
        setup.log('The shutdown port got a wrong command');
        socket.end('wrong command\n', () => socket.destroy());
      }
    };
    const take = (text: string): void => {
      received += text;
      if (/\p{Cc}/u.test(text) || received.length > server.shutdown.length + 1024) decide();
    };
    sockets.add(socket);
    socket.setEncoding('utf8').setTimeout(PATIENCE, () => socket.destroy());
    socket
      .on('data', take)
      .on('end', decide)
      .on('error', () => socket.destroy())
      .on('close', () => sockets.delete(socket));
  });
  const { address, port } = await listen(listener, server, server.address, withOffset(server.port, server), setup);
  setup.log(`Shutdown port ${port} on ${address}`);
  return () => {
    listener.close();
    for (const socket of sockets) socket.destroy();
  };
}

/** Sends a running server its shutdown command, and waits until it has stopped. */
export function sendShutdown(server: StandardServer): Promise<void> {
  const port = withOffset(server.port, server);
  const host = hostOf(server.address).replace(/^(?:0\.0\.0\.0|::)$/, '127.0.0.1');
  if (port <= 0) return Promise.reject(new Error('the file gives no shutdown port: send the server SIGTERM instead'));
  return new Promise((resolve, reject) => {
    connect({ port, host })
      .end(server.shutdown)
      .setTimeout(60_000, function (this: Socket): void {
        this.destroy(new Error('it has not stopped within a minute'));
      })
      .once('data', function (this: Socket): void {
        this.destroy(new Error('it does not take the shutdown command of this file'));
      })
      .on('error', (error: NodeJS.ErrnoException) =>
        reject(
          new Error(
            `cannot stop the server on port ${port}: ${error.code === 'ECONNREFUSED' ? 'none is listening' : error.message}`,
          ),
        ),
      )
      .on('close', () => resolve());
  });
}
