import * as z from 'zod';
import { withOffset } from '../model/server.js';
import { complain, type Path } from './issue.js';

interface Listener {
  readonly port: number;
  readonly address: string;
  readonly path: Path;
}

/** One spelling for each address. `::` is all of them, as no address is. */
function normalise(address: string = '::'): string {
  const bare = address.toLowerCase().replace(/^\[|\]$/g, '');
  if (bare === 'localhost' || bare === '') return '127.0.0.1';
  return bare.includes(':') && URL.canParse(`http://[${bare}]`)
    ? new URL(`http://[${bare}]`).hostname.slice(1, -1)
    : bare;
}

function covers(wide: string, other: string): boolean {
  return wide === other || wide === '::' || (wide === '0.0.0.0' && !other.includes(':'));
}

const connectors = z.array(z.object({ port: z.number(), address: z.string().optional() }));

/** No two listeners may have one address and port, and the offset may move none beyond the last port. */
export const ports = z
  .object({
    port: z.number(),
    portOffset: z.number(),
    address: z.string(),
    services: z.array(z.object({ connectors })),
  })
  .superRefine((server, context) => {
    const all: Listener[] = [
      { port: server.port, address: normalise(server.address), path: ['port'] },
      ...server.services.flatMap((service, s) =>
        service.connectors.map(({ port, address }, c) => ({
          port,
          address: normalise(address),
          path: ['services', s, 'connectors', c, 'port'],
        })),
      ),
    ];
    const byPort = new Map<number, Listener[]>();
    for (const listener of all.filter(({ port }) => port > 0)) {
      const { address, path } = listener;
      const port = withOffset(listener.port, server);
      const others = byPort.get(port) ?? [];
      const first = others.find((other) => covers(other.address, address) || covers(address, other.address));
      if (port > 65535) {
        complain(context, path, `with the portOffset it is ${port}, which is beyond 65535`, {
          related: { path: ['portOffset'], message: 'the offset is set here' },
        });
      } else if (first) {
        const related = {
          path: first.path,
          message: first === all[0] ? 'it is the shutdown port' : 'this Connector has it',
        };
        complain(context, path, `the port ${port} is already taken on this address`, {
          help: 'give one of them another port or address',
          related,
        });
      } else byPort.set(port, [...others, listener]);
    }
  });
