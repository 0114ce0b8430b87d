import type { StartOptions } from '../catalina.js';
import type { Connector } from '../model/connector.js';
import type { StandardHost } from '../model/containers.js';
import type { Lifecycle } from '../model/lifecycle.js';
import { type StandardServer, type StandardService, withOffset } from '../model/server.js';
import type { SystemProperties } from '../options.js';
import { Endpoint, isRunnable } from './endpoint.js';
import { inactiveIn } from './needs-jvm.js';
import { Router } from './router.js';
import { Setup } from './setup.js';
import { openShutdownPort } from './shutdown-port.js';
import { init, start, Teardown } from './transitions.js';

/** The least time, in milliseconds, that requests under way get to finish. */
const PATIENCE: number = 10_000;

/** A service with all that it needs to start. */
interface Prepared {
  readonly service: StandardService;
  readonly router: Router;
  readonly endpoints: ReadonlyMap<Connector, Endpoint>;
}

/** A server from its start to its end, in Tomcat's order. */
export class Running {
  readonly stopped: Promise<void>;
  readonly #server: StandardServer;
  readonly #setup: Setup;
  readonly #services: readonly Prepared[];
  #closeShutdownPort: (() => void) | undefined;
  #beginStop: () => void = () => {};

  private constructor(server: StandardServer, setup: Setup, services: readonly Prepared[]) {
    this.#server = server;
    this.#setup = setup;
    this.#services = services;
    this.stopped = new Promise<void>((resolve) => {
      this.#beginStop = resolve;
    }).then(() => this.#stop());
    // Whoever waits for it hears of a failure. No one has to.
    this.stopped.catch(() => {});
  }

  /** Every reason not to start is found before anything is started. */
  static async start(server: StandardServer, properties: SystemProperties, options: StartOptions): Promise<Running> {
    const setup = new Setup(server, properties, options);
    const services: Prepared[] = [];
    for (const service of server.services) {
      if (!service.engine) setup.refuse(service, undefined, 'a Service needs an Engine');
      const router = service.engine && (await Router.prepare(service.engine, setup));
      const connectors = service.connectors.filter(isRunnable);
      if (router)
        services.push({
          service,
          router,
          endpoints: new Map(connectors.map((each) => [each, new Endpoint(each, router, setup)])),
        });
    }
    setup.check();
    const running = new Running(server, setup, services);
    try {
      await running.#start();
    } catch (thrown) {
      await running.stop().catch(() => {});
      throw thrown;
    }
    return running;
  }

  stop(): Promise<void> {
    this.#beginStop();
    return this.stopped;
  }

  async #start(): Promise<void> {
    const server = this.#server;
    const setup = this.#setup;
    setup.log(`The base is ${setup.base}`);
    await init(server, async () => {
      for (const { service, router, endpoints } of this.#services) {
        await init(service, async () => {
          for (const each of [router.engine, ...endpoints.keys()]) await init(each);
        });
      }
    });
    await start(server, {
      before: () => server.fire('configure_start'),
      after: async () => {
        for (const service of this.#services) await this.#startService(service);
        if (server.port >= 0) this.#closeShutdownPort = await openShutdownPort(server, setup, this.#beginStop);
      },
    });
    const inactive = new Set([...inactiveIn(server), ...setup.inactive]);
    if (inactive.size > 0) setup.log(`Modelled but inactive: ${[...inactive].join('; ')}`);
    setup.log('Server started');
  }

  async #startService({ service, router, endpoints }: Prepared): Promise<void> {
    const { engine, pipelines } = router;
    router.announce();
    const startHosts = async (): Promise<void> => {
      for (const host of engine.hosts) await startHost(host, router);
      pipelines.open(engine);
    };
    await start(service, {
      after: async () => {
        await start(engine, { before: startHosts });
        for (const [connector, endpoint] of endpoints)
          await start(connector, { after: () => endpoint.open(withOffset(connector.port, this.#server)) });
      },
    });
  }

  async #stop(): Promise<void> {
    const server = this.#server;
    const teardown = new Teardown();
    const services = this.#services.toReversed();
    await teardown.stop(server, {
      after: () =>
        teardown.all([
          () => server.fire('configure_stop'),
          ...services.map((each) => () => stopService(each, teardown)),
        ]),
    });
    const destroy = (component: Lifecycle): Promise<void> =>
      teardown.destroy(
        component,
        partsOf(component).map((part) => () => destroy(part)),
      );
    await destroy(server);
    this.#closeShutdownPort?.();
    this.#setup.log('Server stopped');
    if (teardown.errors.length > 0) throw teardown.errors[0];
  }
}

/** A host starts its own contexts before its `start` event, and those that deploy themselves after it. */
function startHost(host: StandardHost, { applications, pipelines }: Router): Promise<void> {
  const served = (applications.get(host) ?? []).flatMap(({ context, setup }) => (setup.obstacle ? [] : [context]));
  const own = host.contexts.filter((context) => served.includes(context));
  const deployed = served.filter((context) => !own.includes(context));
  const startAll = async (contexts: typeof own): Promise<void> => {
    for (const context of contexts)
      await start(context, { before: () => context.fire('configure_start').then(() => pipelines.open(context)) });
  };
  return start(host, {
    before: async () => {
      await startAll(own);
      pipelines.open(host);
      host.contexts.push(...deployed);
    },
    after: () => startAll(deployed),
  });
}

/** The connectors close first, so that the containers stop with no request in them. */
function stopService({ service, router, endpoints }: Prepared, teardown: Teardown): Promise<void> {
  const stop = (component: Lifecycle): Promise<void> => {
    const configure = 'docBase' in component ? () => component.fire('configure_stop') : undefined;
    return teardown.stop(component, {
      after: () => teardown.all([configure, ...partsOf(component).map((part) => () => stop(part))]),
    });
  };
  return teardown.stop(service, {
    before: () =>
      Promise.all(
        [...endpoints.values()].map((endpoint) => endpoint.close(Math.max(PATIENCE, service.gracefulStopAwaitMillis))),
      ),
    after: () => teardown.all([router.engine, ...[...endpoints.keys()].reverse()].map((each) => () => stop(each))),
  });
}

/** The components directly within one, the last first. */
function partsOf(component: Lifecycle): Lifecycle[] {
  const lists = ['services', 'engine', 'connectors', 'hosts', 'contexts'].map(
    (key) => (Reflect.get(component, key) ?? []) as Lifecycle | Lifecycle[],
  );
  return lists.flat().reverse();
}
