// TLS settings with which no client can agree.

import { SSLHostConfig } from '../model/connector.js';
import { versionsOf } from '../syntax/tls-versions.js';
import { hasTls12Cipher, hasTls13Suite } from './ciphers.js';
import type { Check, Finding } from './finding.js';
import { connectorOf, type Settings, settingsOf } from './tls-settings.js';

/** A finding if the ciphers leave TLS 1.2 none. It only warns where clients may still use 1.3, and the file does not ask for 1.2. */
export function withoutCipher(given: Settings, key?: 'rsa' | 'ec'): Pick<Finding, 'isWarning'> | undefined {
  const [ciphers, protocols = 'all'] = [given('ciphers')?.text, given('protocols')?.text];
  const versions = versionsOf(protocols);
  if (ciphers === undefined || ciphers.includes('${') || !versions.includes('TLSv1.2') || hasTls12Cipher(ciphers, key))
    return undefined;
  return { isWarning: versions.includes('TLSv1.3') && !protocols.includes('TLSv1.2') };
}

export const handshakes: Check = (visit, { release }) => {
  const given = settingsOf(visit, SSLHostConfig, release);
  if (!given) return [];
  const [context, suites, none] = [given('sslProtocol'), given('cipherSuites'), withoutCipher(given)];
  const isJava = !/OpenSSL|Apr/.test(
    `${connectorOf(visit)?.properties.sslImplementationName} ${connectorOf(visit)?.protocol}`,
  );
  const code = 'invalid-value';
  return [
    isJava &&
      context &&
      !/^(?:TLS(?:v1(?:\.[1-3])?)?|SSL(?:v3)?|SSL_TLS\w*|\w+TLS[\w.]*)$|\$\{/i.test(context.text) && {
        attribute: context.attribute,
        code,
        message: 'it takes one name that Java knows, so this connector does not start',
        help: 'remove it, and list the versions in "protocols" of the <SSLHostConfig>, as in TLSv1.2+TLSv1.3',
      },
    none && {
      ...none,
      attribute: given('ciphers')?.attribute,
      code,
      message: 'it has no cipher for TLS 1.2, so no client can use that version',
      help: 'add one, such as ECDHE-RSA-AES128-GCM-SHA256, or write protocols="TLSv1.3"',
    },
    suites &&
      String(versionsOf(given('protocols')?.text ?? 'all')) === 'TLSv1.3' &&
      !suites.text.includes('${') &&
      !hasTls13Suite(`${suites.text}:${given('ciphers')?.text}`) && {
        attribute: suites.attribute,
        code,
        message: 'it has no suite for TLS 1.3, which is the only version allowed',
        help: 'add one, such as TLS_AES_128_GCM_SHA256',
      },
  ];
};
