import { create, lazy, type ObjectNode, oneOf } from 'ts-digester';
import * as z from 'zod';
import { ClassOfKind } from '../checks/classes.js';
import { certificates } from '../checks/tls.js';
import { Certificate, Connector, OpenSSLConf, SSLHostConfig } from '../model/connector.js';
import { type Attribute, attributesOf, classesOf } from '../table/classes.js';
import { PROTOCOLS } from '../table/connectors.js';
import { byClass, component, withAttributes } from './by-class.js';
import { listenerNode } from './common.js';
import { flag, port } from './values.js';

const NET: string = 'org.apache.tomcat.util.net';
const CONNECTOR: string = 'org.apache.catalina.connector.Connector';
const TEXT: Attribute = { type: 'text', isRemoved: false };

/** A connector hands what it does not know to its protocol, and that to its endpoint. Without a class, it takes anything. */
function connectorFor(protocol?: string): ObjectNode<Connector> {
  return lazy(() => {
    const endpoint = `${NET}.${/Nio2|Apr/.exec(protocol ?? '')?.[0] ?? 'Nio'}Endpoint`;
    const attributes = attributesOf(CONNECTOR, protocol ?? 'org.apache.coyote.AbstractProtocol', endpoint);
    for (const [name, attribute] of attributesOf(`${NET}.SocketProperties`))
      attributes.set(`socket.${name}`, attribute);
    for (const name of ['protocol', 'executor', 'sslImplementationName']) attributes.set(name, TEXT);
    return withAttributes(create(Connector), attributes, protocol === undefined, CONNECTOR);
  });
}

const protocols: Record<string, ObjectNode<Connector>> = {
  ...Object.fromEntries([...PROTOCOLS].map(([name, className]) => [name, connectorFor(className)])),
  ...Object.fromEntries(classesOf('ProtocolHandler').map((name) => [name, connectorFor(name)])),
};
const byProtocol = oneOf(protocols, { attribute: 'protocol', default: 'HTTP/1.1', otherwise: connectorFor() });

const certificateType = z
  .string()
  .toUpperCase()
  .pipe(z.enum(['UNDEFINED', 'RSA', 'DSA', 'EC', 'MLDSA']));

/** A `<Connector>`, with its TLS settings. */
export const connectorNode: ObjectNode<Connector> = byProtocol
  .props(
    {
      port,
      redirectPort: port,
      secure: flag,
      SSLEnabled: flag,
    },
    { deprecated: { portOffset: 'Tomcat overwrites it: write it on the <Server>' } },
  )
  .validate(certificates)
  .rule(new ClassOfKind('ProtocolHandler', 'protocol'))
  .children({
    Listener: listenerNode.into('listeners'),
    UpgradeProtocol: component('UpgradeProtocol').into('upgradeProtocols'),
    SSLHostConfig: byClass('SSLHostConfig', create(SSLHostConfig), { default: `${NET}.SSLHostConfig` })
      .into('sslHostConfigs')
      .children({
        Certificate: byClass('SSLHostConfigCertificate', create(Certificate), {
          default: `${NET}.SSLHostConfigCertificate`,
          also: { type: 'text' },
        })
          .props({ type: certificateType })
          .into('certificates'),
        OpenSSLConf: byClass('OpenSSLConf', create(OpenSSLConf), { default: `${NET}.openssl.OpenSSLConf` }).into(
          'openSslConf',
        ),
        'OpenSSLConf/OpenSSLConfCmd': component('OpenSSLConfCmd', `${NET}.openssl.OpenSSLConfCmd`).into('commands'),
      }),
  });
