import type { Component } from '../model/component.js';
import type { Valve } from '../model/valves.js';
import { type Mask, masksOf } from '../syntax/address-ranges.js';
import { javaAddress } from './remote-addr.js';
import { respond } from './respond.js';
import type { Setup } from './setup.js';

/** Tomcat's rule: `deny` wins, then `allow`, and with only `deny` everyone else may pass. With neither, no one may. */
export function remoteCidrValve(valve: Component, setup: Setup): Valve {
  const { denyStatus = 403, addConnectorPort } = valve.properties;
  const [allow = [], deny = []] = ['allow', 'deny'].map((name) => {
    const masks = masksOf(String(valve.properties[name] ?? ''));
    const help = 'write addresses or ranges, as in 10.0.0.0/8, with commas between';
    if (!masks) setup.refuse(valve, name, `"${name}" of the RemoteCIDRValve cannot be used`, help);
    return masks;
  });
  if (Number(denyStatus) < 200 || Number(denyStatus) > 599)
    setup.refuse(valve, 'denyStatus', 'denyStatus must be from 200 to 599');
  return {
    invoke({ socket }, response, next): unknown {
      const address = javaAddress(socket.remoteAddress).replace(/%.*/, '');
      const matches = (masks: readonly Mask[]): boolean =>
        masks.some((mask) => mask(address, addConnectorPort ? socket.localPort : undefined));
      const isAllowed = address !== '' && !matches(deny) && (allow.length > 0 ? matches(allow) : deny.length > 0);
      return isAllowed ? next() : respond(response, Number(denyStatus));
    },
  };
}
