// The attributes that the table says Tomcat reads further.
import { Connector } from '../model/connector.js';
import { attributeOf, type Visit } from '../model/walk.js';
import { readingsOf } from '../table/classes.js';
import { classesBehind } from '../table/connectors.js';
import type { Check } from './finding.js';
import { faultOf } from './readings.js';

/** A Connector opens none of its files unless it has TLS on. */
const isIdle = (visit: Visit | undefined): boolean =>
  visit !== undefined && (visit.component instanceof Connector ? !visit.component.SSLEnabled : isIdle(visit.parent));

export const values: Check = (visit, { release, base, isWholeBase }) => {
  const { component } = visit;
  const classNames = component instanceof Connector ? classesBehind(component.protocol) : [component.className];
  return Object.entries(readingsOf(...classNames)).map(([attribute, reading]) => {
    const text = attributeOf(component, attribute);
    const fault =
      typeof text === 'string' && faultOf(text, reading, release, isWholeBase && !isIdle(visit) ? base : undefined);
    return fault && { ...fault, attribute };
  });
};
