// ts-digester/catalina: Tomcat's server.xml as a typed model, with rules for it and a server that boots from it.
export { Catalina, type StartOptions } from './catalina.js';
export { Component } from './model/component.js';
export { type Certificate, Connector, type SSLHostConfig } from './model/connector.js';
export { type Container, StandardContext, StandardEngine, StandardHost } from './model/containers.js';
export type { Lifecycle, LifecycleEvent, LifecycleListener, LifecycleState } from './model/lifecycle.js';
export type { Cluster, NamingResources, Realm } from './model/parts.js';
export { StandardServer, StandardService } from './model/server.js';
export { AccessLogValve, RemoteAddrValve, type Valve } from './model/valves.js';
export { clusterNode } from './rules/cluster.js';
export { contextNode, engineNode, hostNode } from './rules/containers.js';
export { namingTree } from './rules/naming.js';
export { realmNode } from './rules/realm.js';
export { contextRules, serverRules } from './rules/server.js';
