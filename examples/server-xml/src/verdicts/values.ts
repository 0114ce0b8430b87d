// The attributes that the table says Tomcat reads further.
import { Component } from '../model/component.js';
import { Certificate, Connector, SSLHostConfig } from '../model/connector.js';
import { attributeOf, type Visit } from '../model/walk.js';
import { readingsOf } from '../table/classes.js';
import { PROTOCOLS } from '../table/connectors.js';
import { ENVIRONMENT_VALUES, factoryOf } from '../table/factories.js';
import type { Readings } from '../table/value-formats.js';
import type { Check } from './finding.js';
import { faultOf, isExempt } from './format-faults.js';
import { connectorOf } from './tls-settings.js';

/** Some elements hand their attributes on: to a protocol, a factory or a type. */
function readingsFor({ component, element, parent }: Visit): Readings {
  const { className, properties } = component;
  if (component instanceof Connector)
    return readingsOf(className, PROTOCOLS.get(component.protocol) ?? component.protocol);
  if (component instanceof SSLHostConfig || component instanceof Certificate) {
    const connector = connectorOf(parent);
    if (connector && !connector.SSLEnabled) return {};
  }
  if (properties.lookupName) return {};
  if (element === 'Resource') return readingsOf(factoryOf(properties), className);
  const value = element === 'Environment' && ENVIRONMENT_VALUES.get(properties.type);
  return value ? { value } : readingsOf(className);
}

export const values: Check = (visit, { release, base, isWholeBase }) => {
  const textOf = (name: string): string | undefined => {
    const value = attributeOf(visit.component, name);
    return value instanceof Component ? value.className : value?.toString();
  };
  return Object.entries(readingsFor(visit)).map(([attribute, reading]) => {
    if (isExempt(reading, textOf)) return false;
    const text = textOf(attribute) ?? reading.default;
    const fault =
      text === undefined
        ? reading.isRequired && {
            code: 'missing-value',
            message: 'Tomcat cannot do without it',
            help: `add ${attribute}="…"`,
          }
        : faultOf(text, reading, release, isWholeBase ? base : undefined);
    return fault && { ...fault, attribute };
  });
};
