// Lists of address ranges, as Tomcat's CIDR valve and filter read them.
import { BlockList, isIP, isIPv6 } from 'node:net';

/** A range of addresses, on one port or on any. */
export type Mask = (address: string, port: number | undefined) => boolean;

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIPv6(address) ? 'ipv6' : 'ipv4');

/** Throws for what is no address with an optional `/bits` and `;port`. */
function maskOf(text: string): Mask {
  const [, network = '', bits, only] = /^([^/;]*)(?:\/(\d+))?(?:;(\d+))?$/.exec(text) ?? [];
  if (!isIP(network)) throw new Error('no address');
  const list = new BlockList();
  list.addSubnet(network, bits === undefined ? (isIPv6(network) ? 128 : 32) : Number(bits), familyOf(network));
  return (address, port) =>
    familyOf(address) === familyOf(network) &&
    list.check(address, familyOf(address)) &&
    (only === undefined ? undefined : Number(only)) === port;
}

/** The masks of a list with commas, unless one of them is none. */
export function masksOf(list: string): Mask[] | undefined {
  try {
    return list
      .split(',')
      .map((each) => each.trim())
      .filter(Boolean)
      .map(maskOf);
  } catch {
    return undefined;
  }
}
