// The components that hold others, and are only modelled.
import { Component } from './component.js';

export class CredentialHandler extends Component {
  readonly credentialHandlers: CredentialHandler[] = [];
}

/** A `<Realm>`, which says who the users are. It is checked, but not run. */
export class Realm extends Component {
  credentialHandler: CredentialHandler | undefined = undefined;
  readonly realms: Realm[] = [];
}

/** A session manager. */
export class Manager extends Component {
  store: Component | undefined = undefined;
  sessionIdGenerator: Component | undefined = undefined;
}

/** A membership service or an interceptor, either of which may list members. */
export class Membership extends Component {
  localMember: Component | undefined = undefined;
  readonly members: Component[] = [];
}

export class Sender extends Component {
  transport: Component | undefined = undefined;
}

export class Channel extends Component {
  membership: Membership | undefined = undefined;
  sender: Sender | undefined = undefined;
  receiver: Component | undefined = undefined;
  readonly interceptors: Membership[] = [];
  readonly channelListeners: Component[] = [];
  readonly membershipListeners: Component[] = [];
}

/** A `<Cluster>`, which shares sessions between servers. It is checked, but not run. */
export class Cluster extends Component {
  manager: Manager | undefined = undefined;
  channel: Channel | undefined = undefined;
  deployer: Component | undefined = undefined;
  readonly valves: Component[] = [];
  readonly listeners: Component[] = [];
  readonly clusterListeners: Component[] = [];
}

/** `<Resources>`. */
export class WebResources extends Component {
  cacheStrategy: Component | undefined = undefined;
  readonly preResources: Component[] = [];
  readonly jarResources: Component[] = [];
  readonly postResources: Component[] = [];
}

export class JarScanner extends Component {
  jarScanFilter: Component | undefined = undefined;
}

/** A component with a name: an executor, a parameter or a naming resource. */
export class Named extends Component {
  name: string = '';
}

export class ResourceLink extends Named {
  global: string = '';
}

/** `<GlobalNamingResources>`. */
export class NamingResources extends Component {
  transaction: Component | undefined = undefined;
  readonly ejbs: Named[] = [];
  readonly localEjbs: Named[] = [];
  readonly environments: Named[] = [];
  readonly resources: Named[] = [];
  readonly resourceEnvRefs: Named[] = [];
  readonly serviceRefs: Named[] = [];
}
