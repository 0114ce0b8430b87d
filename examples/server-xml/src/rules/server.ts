import { create, defineRules, type LoadOptions, type ObjectNode } from 'ts-digester';
import * as z from 'zod';
import { executorNames, executors, hasEngine, resourceLinks, serviceNames } from '../checks/names.js';
import { ports } from '../checks/ports.js';
import { Named, NamingResources } from '../model/parts.js';
import { StandardServer, StandardService } from '../model/server.js';
import { byClass } from './by-class.js';
import { listenerNode } from './common.js';
import { connectorNode } from './connector.js';
import { contextNode, engineNode } from './containers.js';
import { namingTree } from './naming.js';

const serviceNode: ObjectNode<StandardService> = byClass('Service', create(StandardService), {
  default: 'org.apache.catalina.core.StandardService',
})
  .props({ gracefulStopAwaitMillis: z.int() })
  .validate(hasEngine)
  .validate(executorNames)
  .validate(executors)
  .children({
    Listener: listenerNode.into('listeners'),
    Executor: byClass('Executor', create(Named), { default: 'org.apache.catalina.core.StandardThreadExecutor' })
      .props({}, { required: ['name'] })
      .into('executors'),
    Connector: connectorNode.setNext('addConnector'),
    Engine: engineNode.into('engine'),
  });

/** A `<Server>`, with all that is in it. The port -2 is that of an embedded server, and like -1 means none. */
export const serverNode: ObjectNode<StandardServer> = byClass('Server', create(StandardServer), {
  default: 'org.apache.catalina.core.StandardServer',
})
  .props({ port: z.int().min(-2).max(65535), portOffset: z.int().min(0).max(65535) })
  .validate(ports)
  .validate(serviceNames)
  .validate(resourceLinks)
  .children({
    Listener: listenerNode.into('listeners'),
    GlobalNamingResources: byClass('NamingResourcesImpl', create(NamingResources), {
      default: 'org.apache.catalina.deploy.NamingResourcesImpl',
    })
      .into('globalNamingResources')
      .children(namingTree),
    Service: serviceNode.setNext('addService'),
  });

/** Tomcat goes on after an unknown name and after a variable that is not set, so those are warnings. */
export const AS_TOMCAT: LoadOptions = {
  unknown: 'warn',
  unresolved: 'warn',
  variables: {},
  secrets: ['shutdown'],
  hints: false,
};

/** The rules for a server.xml. They attach to a `Catalina`. */
export const serverRules = defineRules({ Server: serverNode.setNext('setServer') }, AS_TOMCAT);

/** The rules for a context.xml. */
export const contextRules = defineRules({ Context: contextNode }, AS_TOMCAT);
