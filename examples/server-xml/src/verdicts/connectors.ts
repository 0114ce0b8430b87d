// What kills a connector.
import { Connector, SSLHostConfig } from '../model/connector.js';
import { classesOf } from '../table/classes.js';
import { PROTOCOLS } from '../table/connectors.js';
import { newPlaceOf } from '../table/moved.js';
import type { Check } from './finding.js';
import { faultOfClass } from './releases.js';

export const connectors: Check = ({ component: connector }, { release }) => {
  if (!(connector instanceof Connector)) return [];
  const { protocol, port, properties } = connector;
  const isClass = /^[\w$]+(?:\.[\w$]+)+$/.test(protocol);
  const fault = faultOfClass(protocol, 'ProtocolHandler', release);
  return [
    /^AJP\/1\.3$|\.Ajp\w*Protocol$/.test(protocol) &&
      properties.secretRequired !== false &&
      !(properties.secret || properties.requiredSecret) && {
        attribute: 'protocol',
        message: 'an AJP connector does not start without a secret',
        help: 'add the attribute "secret" or, on a network that you trust, set "secretRequired" to false',
      },
    fault && { ...fault, attribute: 'protocol' },
    !isClass &&
      !PROTOCOLS.has(protocol) && {
        attribute: 'protocol',
        code: 'unknown-class',
        message: `there is no protocol "${protocol}"`,
        help: /^(?:HTTP\/2|h2)/i.test(protocol)
          ? `write HTTP/1.1, and add <UpgradeProtocol className="${classesOf('UpgradeProtocol')[0]}"/>`
          : 'write HTTP/1.1 or AJP/1.3',
      },
    port === -1 &&
      properties.unixDomainSocketPath === undefined && {
        attribute: 'port',
        code: 'missing-value',
        message: 'a Connector does not start without a port',
        help: 'add port="…"',
      },
  ];
};

/** A pool of threads cannot be made with these sizes. A Connector lowers its `minSpareThreads` by itself, and an Executor does not. */
export const threads: Check = ({ component }) => {
  const isExecutor = component.className.endsWith('.StandardThreadExecutor');
  if (!isExecutor && !(component instanceof Connector && component.executor === undefined)) return [];
  const { maxThreads = 200, minSpareThreads = 25 } = component.properties;
  const [most, least] = [Number(maxThreads), Number(minSpareThreads)];
  const code = 'invalid-value';
  if (most < 1) return [{ attribute: 'maxThreads', code, message: 'a pool needs a thread', help: 'write 1 or more' }];
  if (least < 0) return [{ attribute: 'minSpareThreads', code, message: 'it is negative', help: 'write 0 or more' }];
  return [
    isExecutor &&
      least > most && {
        attribute: 'maxThreads' in component.properties ? 'maxThreads' : 'minSpareThreads',
        message: `an Executor does not start with more spare threads, ${least}, than threads, ${most}`,
        help: 'set minSpareThreads to no more than maxThreads',
      },
  ];
};

export const tls: Check = ({ component: connector }, { release }) => {
  if (!(connector instanceof Connector)) return [];
  const { properties, sslHostConfigs } = connector;
  const older = Object.keys(properties).filter((name) => newPlaceOf(name));
  if (!connector.SSLEnabled) {
    const hasKey =
      sslHostConfigs.length > 0 || (release === 9 && older.some((each) => newPlaceOf(each)?.element === 'Certificate'));
    const message = 'it has TLS settings, but serves plain HTTP';
    return [
      hasKey && !/ajp/i.test(connector.protocol) && { code: 'missing-value', message, help: 'set SSLEnabled="true"' },
    ];
  }
  const name = String(properties.defaultSSLHostConfigName ?? '_default_').toLowerCase();
  const usual = sslHostConfigs.find(({ hostName }) => hostName === name);
  const moveThem = `check --fix --tomcat ${Math.max(release, 10)} moves the TLS attributes there`;
  const hasCertificate = older.some((each) => newPlaceOf(each)?.element === 'Certificate');
  const clientAuth = older.find((each) => newPlaceOf(each)?.attribute === 'certificateVerification');
  // Tomcat 9 makes the default SSLHostConfig of the Connector's own attributes.
  const makesOwn = release === 9 && older.length > 0;
  const isStranded = release > 9 && hasCertificate && !usual?.certificates.length;
  return [
    isStranded && {
      attribute: 'SSLEnabled',
      message: `Tomcat ${release} takes a certificate only in an <SSLHostConfig>, so this connector does not start`,
      help: moveThem,
    },
    !isStranded &&
      !makesOwn &&
      !usual &&
      sslHostConfigs.length > 0 && {
        attribute: 'defaultSSLHostConfigName' in properties ? 'defaultSSLHostConfigName' : 'SSLEnabled',
        message: `no <SSLHostConfig> has the default host name, "${name}", so this connector does not start`,
        help: 'set defaultSSLHostConfigName to the hostName of one',
      },
    makesOwn &&
      usual && {
        attribute: older[0],
        message: 'Tomcat 9 does not start with TLS attributes both on a Connector and in its default <SSLHostConfig>',
        help: moveThem,
      },
    release > 9 &&
      usual?.certificateVerification === 'none' &&
      clientAuth !== undefined &&
      /^(?:true|yes|required?)$/i.test(String(properties[clientAuth])) && {
        attribute: clientAuth,
        code: 'deprecated',
        message: `Tomcat ${release} reads it only in an <SSLHostConfig>, and lets in clients without a certificate`,
        help: moveThem,
      },
  ];
};

export const hostConfigs: Check = ({ component: config, parent }, { release }) => {
  if (!(config instanceof SSLHostConfig && parent?.component instanceof Connector)) return [];
  const { certificates, properties, protocols } = config;
  const isUsed = parent.component.SSLEnabled;
  const older = Object.keys(properties).find((name) => newPlaceOf(name)?.element === 'Certificate');
  return [
    certificates.length > 1 &&
      certificates.some(({ type }) => type === 'UNDEFINED') && {
        code: 'missing-value',
        message: 'Tomcat does not start unless each of several certificates has a type',
        help: 'add type="RSA" or type="EC" to each <Certificate>',
      },
    isUsed &&
      release > 9 &&
      certificates.length === 0 &&
      older !== undefined && {
        attribute: older,
        code: 'deprecated',
        message: `Tomcat ${release} takes a certificate only in a <Certificate>, so this connector does not start`,
        help: `check --fix --tomcat ${release} moves the TLS attributes there`,
      },
    isUsed &&
      !protocols.includes('${') &&
      !/(?:^|[+,])\s*(?:[aA][lL]{2}|TLSv1(?:\.[1-3])?|SSLv\w+)\s*(?:[-+,]|$)/.test(protocols) && {
        attribute: 'protocols',
        code: 'invalid-value',
        message: 'it names no version of TLS, so this connector does not start',
        help: 'write all, or versions as in TLSv1.2+TLSv1.3',
      },
  ];
};
