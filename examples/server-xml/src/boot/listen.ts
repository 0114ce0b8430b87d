import type { AddressInfo, Server } from 'node:net';
import { messageOf, type Setup } from './setup.js';

const REASONS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'it is in use',
  EACCES: 'permission is denied',
  EADDRNOTAVAIL: 'this machine has no such address',
};

/** An address of the file as Node takes it. Java gives IPv4's loopback for `localhost` and for an empty name. */
export function hostOf(address: string): string {
  return /^(?:localhost)?$/i.test(address) ? '127.0.0.1' : address.replace(/^\[|\]$/g, '');
}

/** Binds a port, or throws with the line of the component that it is for. */
export async function listen(
  server: Server,
  component: object,
  address: string | undefined,
  port: number,
  setup: Setup,
): Promise<AddressInfo> {
  try {
    await new Promise<void>((resolve, reject) => {
      server.once('error', reject).listen({ port, host: address === undefined ? undefined : hostOf(address) }, () => {
        server.off('error', reject).on('error', (error) => setup.log(`Port ${port}: ${error.message}`));
        resolve();
      });
    });
  } catch (cause) {
    const reason = REASONS[String((cause as NodeJS.ErrnoException).code)] ?? messageOf(cause);
    setup.refuse(component, 'port', `cannot listen on port ${port}${address ? ` of ${address}` : ''}: ${reason}`);
    setup.check(cause);
  }
  return server.address() as AddressInfo;
}
