// The rule tree of the contenders that use classes.
import * as z from 'zod';
import { create, oneOf, text } from '../../dist/index.js';
import { hasDefaultHost } from './shape.mjs';

class Parameter {
  name = '';
  value = '';
  override = true;
}
class Context {
  path = '';
  docBase = '';
  reloadable = false;
  unloadDelay = 2000;
  Parameter = [];
}
class Valve {
  className = '';
  directory = 'logs';
  prefix = '';
  suffix = '';
  pattern = '';
  maxDays = -1;
}
class Host {
  name = '';
  appBase = 'webapps';
  unpackWARs = true;
  autoDeploy = true;
  Alias = [];
  Valve = [];
  Context = [];
  addAlias(alias) {
    this.Alias.push(alias);
  }
  addValve(valve) {
    this.Valve.push(valve);
  }
}
class Engine {
  name = '';
  defaultHost = '';
  Host = [];
}
class Connector {
  port = 0;
  protocol = '';
  connectionTimeout = 60000;
  redirectPort = 443;
}
class Service {
  name = '';
  Connector = [];
  Engine = undefined;
}
class Server {
  port = 8005;
  shutdown = '';
  Service = [];
}

const port = z.int().min(0).max(65535);
const engine = z
  .object({ defaultHost: z.string(), Host: z.array(z.object({ name: z.string() })) })
  .refine(hasDefaultHost);

export const tree = {
  Server: create(Server).props({ port }),
  'Server/Service': create(Service).props().into('Service'),
  'Server/Service/Connector': create(Connector)
    .props({ port, redirectPort: port, connectionTimeout: z.int() })
    .into('Connector'),
  'Server/Service/Engine': create(Engine).props().validate(engine).into('Engine'),
  'Server/Service/Engine/Host': create(Host)
    .props({ name: z.string().min(1) })
    .into('Host')
    .children({
      Alias: text().setNext('addAlias'),
      Valve: oneOf({ 'org.apache.catalina.valves.AccessLogValve': Valve })
        .props({ maxDays: z.int().min(-1) })
        .setNext('addValve'),
      Context: create(Context)
        .props({ unloadDelay: z.int().min(0) })
        .into('Context'),
      'Context/Parameter': create(Parameter).props().into('Parameter'),
    }),
};
