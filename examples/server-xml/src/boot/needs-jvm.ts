// What of a model needs a JVM.
import type { Component } from '../model/component.js';
import type { Container, StandardContext } from '../model/containers.js';
import type { Lifecycle } from '../model/lifecycle.js';
import type { StandardServer } from '../model/server.js';
import { isRunnable } from './endpoint.js';

const nameOf = (element: string, component: Component | undefined): string[] =>
  component ? [`${element} ${component.className}`] : [];
const listenersOf = ({ listeners }: Lifecycle): string[] =>
  listeners.flatMap((each) => ('lifecycleEvent' in each ? [] : nameOf('Listener', each)));
const ofContainer = (container: Container & { readonly cluster?: Component | undefined }): string[] => [
  ...listenersOf(container),
  ...nameOf('Realm', container.realm),
  ...nameOf('Cluster', container.cluster),
];

function jndiOf(holder: StandardServer['globalNamingResources'] | StandardContext): string[] {
  const lists = holder
    ? [holder.resources, holder.environments, holder.resourceEnvRefs, holder.serviceRefs, holder.ejbs, holder.localEjbs]
    : [];
  const links = holder && 'resourceLinks' in holder ? holder.resourceLinks : [];
  return [
    ...[...lists.flat(), ...links].map(({ name }) => `JNDI resource ${name}`),
    ...(holder?.transaction ? ['JNDI transaction'] : []),
  ];
}

function ofContext(context: StandardContext): string[] {
  const { manager, loader, webResources, jarScanner, cookieProcessor } = context;
  const parts = Object.entries({
    Manager: manager,
    Loader: loader,
    Resources: webResources,
    JarScanner: jarScanner,
    CookieProcessor: cookieProcessor,
  });
  return [...ofContainer(context), ...jndiOf(context), ...parts.flatMap(([element, part]) => nameOf(element, part))];
}

/** The names of the components that are modelled and not run, but for the valves. */
export function inactiveIn(server: StandardServer): string[] {
  const ofServices = server.services.flatMap((service) => [
    ...listenersOf(service),
    ...service.executors.map(({ name }) => `Executor ${name}`),
    ...service.connectors.flatMap((connector) => [
      ...(isRunnable(connector) ? [] : [`Connector ${connector.protocol} on port ${connector.port}`]),
      ...listenersOf(connector),
      ...connector.upgradeProtocols.flatMap((each) => nameOf('UpgradeProtocol', each)),
    ]),
    ...(service.engine ? ofContainer(service.engine) : []),
    ...(service.engine?.hosts ?? []).flatMap((host) => [...ofContainer(host), ...host.contexts.flatMap(ofContext)]),
  ]);
  return [...listenersOf(server), ...jndiOf(server.globalNamingResources), ...ofServices];
}
