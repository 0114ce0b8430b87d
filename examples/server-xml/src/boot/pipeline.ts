import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Component } from '../model/component.js';
import type { Container } from '../model/containers.js';
import { AccessLogValve, RemoteAddrValve, type Valve } from '../model/valves.js';
import { AccessLog } from './access-log.js';
import { remoteAddrValve } from './remote-addr.js';
import { remoteCidrValve } from './remote-cidr.js';
import type { Setup } from './setup.js';

/** Tomcat's valves that keep no request out, so that a server without them is no more open. */
const HARMLESS: RegExp =
  /^org\.apache\.catalina\.(?:valves\.(?:\w*AccessLog|\w*ErrorReport|CrawlerSessionManager|HealthCheck|LoadBalancerDraining|Persistent|SSL|StuckThreadDetection|RemoteIp)Valve|(?:ha\.)?authenticator\.\w*SingleSignOn|ha\.\w+\.\w+Valve)$/;

/** The valves of all containers of one engine, ready to run. */
export class Pipelines {
  readonly #prepared: Map<object, Valve | AccessLog | undefined> = new Map();

  /** Each container comes with the setup that hears of its obstacles. */
  constructor(containers: readonly (readonly [Container, Setup])[]) {
    const all = containers.flatMap(([{ valves }, setup]) =>
      valves.filter((valve): valve is Component => !('invoke' in valve)).map((valve) => ({ valve, setup })),
    );
    for (const { valve, setup } of all) this.#prepared.set(valve, this.#prepare(valve, setup));
    const hasProxy = all.some(({ valve }) => valve.className.endsWith('.RemoteIpValve') && !this.#prepared.get(valve));
    for (const { valve, setup } of hasProxy
      ? all.filter((each) => /\.Remote(?:Addr|CIDR)Valve$/.test(each.valve.className))
      : [])
      setup.refuse(
        valve,
        'className',
        'RemoteIpValve cannot be run, and without it this valve would see the proxy, not the client',
        'remove one of the two',
      );
  }

  /** Opens the logs of a container. */
  open({ valves }: Container): void {
    for (const valve of valves) {
      const prepared = this.#prepared.get(valve);
      if (prepared instanceof AccessLog) prepared.open();
    }
  }

  /** Passes a request through the valves of some containers, and then to `last`. */
  run(
    containers: readonly Container[],
    request: IncomingMessage,
    response: ServerResponse,
    last: () => unknown,
  ): Promise<void> {
    const all = containers.flatMap(({ valves }) =>
      valves.map((valve) => ('invoke' in valve ? valve : this.#prepared.get(valve))),
    );
    const valves: Valve[] = [];
    for (const each of all) {
      if (each instanceof AccessLog) each.watch(request, response);
      else if (each) valves.push(each);
    }
    const step = async (i: number): Promise<void> =>
      void (await (valves[i] ? valves[i].invoke(request, response, () => step(i + 1)) : last()));
    return step(0);
  }

  #prepare(valve: Component, setup: Setup): Valve | AccessLog | undefined {
    const { className } = valve;
    const { valves = {} } = setup.options;
    if (Object.hasOwn(valves, className)) return valves[className]?.(valve);
    if (valve instanceof AccessLogValve) return new AccessLog(valve, setup);
    if (valve instanceof RemoteAddrValve) return remoteAddrValve(valve, setup);
    if (className === 'org.apache.catalina.valves.RemoteCIDRValve') return remoteCidrValve(valve, setup);
    if (HARMLESS.test(className)) setup.inactive.add(`Valve ${className}`);
    else
      setup.refuse(
        valve,
        'className',
        `the valve ${className} cannot be run here, and it may restrict access`,
        'remove it, or supply it with the valves option of start()',
      );
    return undefined;
  }
}
