import { Component } from './component.js';
import { Lifecycle } from './lifecycle.js';

/** A `<Certificate>` of an `<SSLHostConfig>`: its PEM files, or its keystore. */
export class Certificate extends Component {
  type: string = 'UNDEFINED';
  certificateFile: string | undefined = undefined;
  certificateKeyFile: string | undefined = undefined;
  certificateChainFile: string | undefined = undefined;
  certificateKeyPassword: string | undefined = undefined;
}

export class OpenSSLConf extends Component {
  readonly commands: Component[] = [];
}

/** The TLS settings for one host name. */
export class SSLHostConfig extends Component {
  hostName: string = '_default_';
  protocols: string = 'all';
  certificateVerification: string = 'none';
  openSslConf: OpenSSLConf | undefined = undefined;
  readonly certificates: Certificate[] = [];

  setHostName(name: string): void {
    this.hostName = name.toLowerCase();
  }
}

/** Listens on a port, for a service. */
export class Connector extends Lifecycle {
  protocol: string = 'HTTP/1.1';
  port: number = -1;
  /** All addresses unless given. */
  address: string | undefined = undefined;
  executor: string | undefined = undefined;
  scheme: string = 'http';
  secure: boolean = false;
  SSLEnabled: boolean = false;
  redirectPort: number = 443;
  URIEncoding: string = 'UTF-8';
  readonly sslHostConfigs: SSLHostConfig[] = [];
  readonly upgradeProtocols: Component[] = [];
  #localPort: number | undefined;

  /** The port that it listens on while it does, with the server's offset. This is how to learn what port 0 became. */
  get localPort(): number | undefined {
    return this.#localPort;
  }

  /** Keeps the name as Java spells it. */
  setURIEncoding(name: string): void {
    this.URIEncoding = name
      .replace(/^utf8$/i, 'UTF-8')
      .replace(/^(?:utf|iso|gb|euc|us-).*/i, (all) => all.toUpperCase());
  }

  /** @internal */
  listensOn(port: number | undefined): void {
    this.#localPort = port;
  }
}
