import type { Connector } from './connector.js';
import type { StandardEngine } from './containers.js';
import { Lifecycle } from './lifecycle.js';
import type { Named, NamingResources } from './parts.js';

/** Connectors that share an engine. */
export class StandardService extends Lifecycle {
  name: string = '';
  gracefulStopAwaitMillis: number = 0;
  readonly executors: Named[] = [];
  readonly connectors: Connector[] = [];
  engine: StandardEngine | undefined = undefined;

  addConnector(connector: Connector): void {
    this.connectors.push(connector);
  }
}

/** The top of a server.xml. */
export class StandardServer extends Lifecycle {
  /** The shutdown port. -1 turns it off. */
  port: number = 8005;
  /** Added to every port above 0. */
  portOffset: number = 0;
  address: string = 'localhost';
  /** What must be sent to the shutdown port. */
  shutdown: string = 'SHUTDOWN';
  globalNamingResources: NamingResources | undefined = undefined;
  readonly services: StandardService[] = [];

  addService(service: StandardService): void {
    this.services.push(service);
  }
}

/** A port of the file as it is listened on. 0, for any free one, and those below it, for none, are not moved. */
export function withOffset(port: number, server: { readonly portOffset: number }): number {
  return port > 0 ? port + server.portOffset : port;
}
