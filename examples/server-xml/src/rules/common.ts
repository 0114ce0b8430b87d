// Elements that several others can hold.
import { create, fromSchema, type ObjectNode } from 'ts-digester';
import * as z from 'zod';
import { errorPages } from '../checks/classes.js';
import { Component } from '../model/component.js';
import { AccessLogValve, FilterValve, RemoteAddrValve } from '../model/valves.js';
import { byClass, component } from './by-class.js';
import { flag, int } from './values.js';

export const listenerNode: ObjectNode<Component> = byClass('LifecycleListener', create(Component), {
  also: { optional: 'flags' },
});

export const valveNode: ObjectNode<Component> = byClass('Valve', create(Component), {
  models: {
    'org.apache.catalina.valves.FilterValve': create(FilterValve).children({
      'init-param': fromSchema(z.object({ 'param-name': z.string(), 'param-value': z.string() })).into('initParams'),
    }),
    'org.apache.catalina.valves.AccessLogValve': create(AccessLogValve).props({
      rotatable: flag,
      renameOnRotate: flag,
      enabled: flag,
      maxDays: int,
    }),
    'org.apache.catalina.valves.RemoteAddrValve': create(RemoteAddrValve).props({
      denyStatus: int,
      addConnectorPort: flag,
    }),
  },
}).validate(errorPages);

export const sessionIdGeneratorNode: ObjectNode<Component> = component(
  'SessionIdGenerator',
  'org.apache.catalina.util.StandardSessionIdGenerator',
);
