// The TLS settings of a component by the names of Tomcat 10, wherever a release takes them.
import { type Certificate, Connector, SSLHostConfig } from '../model/connector.js';
import { attributeOf, type Visit } from '../model/walk.js';
import type { Release } from '../options.js';
import { newPlaceOf } from '../table/moved.js';

/** An attribute as the file names it, and its value. */
export interface Given {
  readonly attribute: string;
  readonly text: string;
}

export type Settings = (name: string) => Given | undefined;

export function connectorOf(visit: Visit | undefined): Connector | undefined {
  return visit?.component instanceof Connector ? visit.component : visit && connectorOf(visit.parent);
}

/** There are none unless the component has the settings of such an element, for a connector with TLS. */
export function settingsOf(
  visit: Visit,
  kind: typeof Certificate | typeof SSLHostConfig,
  release: Release,
): Settings | undefined {
  const { component } = visit;
  const isOlder = release === 9 && (component instanceof Connector || component instanceof SSLHostConfig);
  if (!connectorOf(visit)?.SSLEnabled || !(component instanceof kind || isOlder)) return undefined;
  return (name) => {
    const attribute =
      Object.keys(component.properties).find((each) => isOlder && newPlaceOf(each)?.attribute === name) ?? name;
    const value = attributeOf(component, attribute);
    return value === undefined ? undefined : { attribute, text: String(value) };
  };
}
