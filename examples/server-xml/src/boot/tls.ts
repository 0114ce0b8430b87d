import { readFileSync } from 'node:fs';
import { createSecureContext, type SecureContext, type SecureContextOptions, type TlsOptions } from 'node:tls';
import { type Connector, SSLHostConfig } from '../model/connector.js';
import { versionsOf } from '../syntax/tls-versions.js';
import { byHostName } from './router.js';
import { messageOf, type Setup } from './setup.js';

/** The files of one certificate, and the element that names them. */
interface Pem {
  readonly at: object;
  readonly file: unknown;
  readonly key: unknown;
  readonly chain: unknown;
  readonly password: unknown;
  readonly passwordFile?: unknown;
}

/** Tomcat 9 also takes a certificate on the SSLHostConfig or the Connector. */
function pemsOf(connector: Connector, config: SSLHostConfig): Pem[] {
  const [own, older] = [config.properties, connector.properties];
  const pems: Pem[] = [
    ...config.certificates.map((each) => ({
      at: each,
      file: each.certificateFile,
      key: each.certificateKeyFile,
      chain: each.certificateChainFile,
      password: each.certificateKeyPassword,
      passwordFile: each.properties.certificateKeyPasswordFile,
    })),
    {
      at: config,
      file: own.certificateFile,
      key: own.certificateKeyFile,
      chain: own.certificateChainFile,
      password: own.certificateKeyPassword,
    },
  ].filter(({ file }) => file !== undefined);
  if (pems.length > 0 || older.SSLCertificateFile === undefined) return pems;
  return [
    {
      at: connector,
      file: older.SSLCertificateFile,
      key: older.SSLCertificateKeyFile,
      chain: older.SSLCertificateChainFile,
      password: older.SSLPassword,
    },
  ];
}

function contextOf(connector: Connector, config: SSLHostConfig, setup: Setup): SecureContextOptions | undefined {
  const at = connector.sslHostConfigs.includes(config) ? config : connector;
  const { clientAuth, SSLVerifyClient, sslEnabledProtocols } = connector.properties;
  if (
    [config.certificateVerification, clientAuth, SSLVerifyClient].some((each) =>
      /^(?:required?|true|yes)$/i.test(String(each)),
    )
  ) {
    setup.refuse(at, 'certificateVerification', 'client certificates are required, and that cannot be enforced here');
  }
  const pems = pemsOf(connector, config);
  const versions = versionsOf(String(sslEnabledProtocols ?? config.protocols));
  if (versions.length === 0) setup.refuse(at, 'protocols', 'only TLSv1.2 and TLSv1.3 can be served here');
  if (config.properties.ciphers ?? connector.properties.ciphers) setup.inactive.add('the choice of TLS ciphers');
  if (pems.length === 0) {
    setup.refuse(
      config.certificates[0] ?? at,
      undefined,
      'TLS needs PEM files here, and cannot use a Java keystore',
      'set certificateFile and certificateKeyFile',
    );
    return undefined;
  }
  const read = (file: unknown): string => readFileSync(setup.resolve(String(file)), 'utf8');
  const options = {
    cert: [] as string[],
    key: [] as { pem: string; passphrase?: string }[],
    minVersion: versions[0],
    maxVersion: versions.at(-1),
  };
  for (const { at: element, file, key, chain, password, passwordFile } of pems) {
    try {
      const passphrase = passwordFile === undefined ? password : read(passwordFile).split(/\r?\n/)[0];
      options.cert.push(`${read(file)}\n${chain === undefined ? '' : read(chain)}`);
      options.key.push({ pem: read(key ?? file), passphrase: String(passphrase ?? '') });
      createSecureContext(options);
    } catch (thrown) {
      setup.refuse(element, undefined, `the certificate cannot be used: ${messageOf(thrown)}`);
      return undefined;
    }
  }
  return options;
}

/** The TLS settings of a connector, with a certificate for each host name. */
export function tlsOptionsOf(connector: Connector, setup: Setup): TlsOptions {
  const configs = connector.sslHostConfigs.length > 0 ? connector.sslHostConfigs : [new SSLHostConfig()];
  const options = new Map(configs.map((config) => [config.hostName, contextOf(connector, config, setup)]));
  const name = String(connector.properties.defaultSSLHostConfigName ?? '_default_').toLowerCase();
  if (!options.has(name))
    setup.refuse(
      connector,
      'defaultSSLHostConfigName',
      `there is no SSLHostConfig with the hostName "${name}"`,
      'set defaultSSLHostConfigName',
    );
  // Node settles the version before it looks at the host name.
  const { minVersion = '', maxVersion = '' } = options.get(name) ?? {};
  for (const config of configs) {
    const own = options.get(config.hostName);
    if (own && minVersion && ((own.minVersion ?? '') > minVersion || (own.maxVersion ?? '') < maxVersion))
      setup.refuse(
        config,
        'protocols',
        'a host name cannot allow fewer versions of TLS here than the default one does',
        'give the default SSLHostConfig the same protocols',
      );
  }
  const contexts = new Map<string, SecureContext | undefined>(
    [...options].map(([host, each]) => [host, each && createSecureContext(each)]),
  );
  return { ...options.get(name), SNICallback: (host, done) => done(null, byHostName(contexts, host.toLowerCase())) };
}
