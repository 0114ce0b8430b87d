import { isIPv6 } from 'node:net';
import type { RemoteAddrValve, Valve } from '../model/valves.js';
import { javaPattern } from '../syntax/java-pattern.js';
import { respond } from './respond.js';
import { messageOf, type Setup } from './setup.js';

/** An address as Java writes it: IPv4 as such also on an IPv6 socket, and IPv6 with all eight groups. */
export function javaAddress(address: string = ''): string {
  const bare = address.replace(/^::ffff:(?=\d+\.)/, '');
  if (!isIPv6(bare) || !bare.includes('::')) return bare;
  const [head = [], tail = []] = bare.split('::').map((part) => part.split(':').filter(Boolean));
  return [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail].join(':');
}

/** Tomcat's rule: `deny` wins, then `allow`, and with only `deny` everyone else may pass. With neither, no one may. */
export function remoteAddrValve(valve: RemoteAddrValve, setup: Setup): Valve {
  const [allow, deny] = (['allow', 'deny'] as const).map((name) => {
    try {
      return valve[name] === '' ? undefined : javaPattern(valve[name]);
    } catch (thrown) {
      setup.refuse(
        valve,
        name,
        `"${name}" of the RemoteAddrValve cannot be used: ${messageOf(thrown)}`,
        'write a plain regular expression',
      );
      return undefined;
    }
  });
  if (valve.denyStatus < 200 || valve.denyStatus > 599)
    setup.refuse(valve, 'denyStatus', 'denyStatus must be from 200 to 599');
  return {
    invoke({ socket }, response, next): unknown {
      const suffix = valve.addConnectorPort ? `;${socket.localPort}` : '';
      const address = javaAddress(socket.remoteAddress);
      const spellings = address.includes(':') ? [address, socket.remoteAddress] : [address];
      const matches = (pattern: RegExp | undefined): boolean => spellings.some((each) => pattern?.test(each + suffix));
      const isAllowed = address !== '' && !matches(deny) && (allow ? matches(allow) : deny !== undefined);
      return isAllowed ? next() : respond(response, valve.denyStatus);
    },
  };
}
