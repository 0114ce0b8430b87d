// Where Tomcat 10 has what it removed.
import { isRemoved } from './classes.js';

const onCertificate = (name: string): string => `write ${name} on a <Certificate> in an <SSLHostConfig>`;
const onHostConfig = (name: string): string => `write ${name} on an <SSLHostConfig>`;
const onConnector: string = 'write it on the <Connector>';

const ATTRIBUTES: Readonly<Record<string, string>> = {
  SSLCertificateChainFile: onCertificate('certificateChainFile'),
  SSLCertificateFile: onCertificate('certificateFile'),
  SSLCertificateKeyFile: onCertificate('certificateKeyFile'),
  SSLPassword: onCertificate('certificateKeyPassword'),
  keyAlias: onCertificate('certificateKeyAlias'),
  keyPass: onCertificate('certificateKeyPassword'),
  keystoreFile: onCertificate('certificateKeystoreFile'),
  keystorePass: onCertificate('certificateKeystorePassword'),
  keystoreProvider: onCertificate('certificateKeystoreProvider'),
  keystoreType: onCertificate('certificateKeystoreType'),
  SSLCACertificateFile: onHostConfig('caCertificateFile'),
  SSLCACertificatePath: onHostConfig('caCertificatePath'),
  SSLCARevocationFile: onHostConfig('certificateRevocationListFile'),
  SSLCARevocationPath: onHostConfig('certificateRevocationListPath'),
  SSLCipherSuite: onHostConfig('ciphers'),
  SSLDisableCompression: onHostConfig('disableCompression'),
  SSLDisableSessionTickets: onHostConfig('disableSessionTickets'),
  SSLHonorCipherOrder: onHostConfig('honorCipherOrder'),
  SSLProtocol: onHostConfig('protocols'),
  SSLVerifyClient: onHostConfig('certificateVerification'),
  SSLVerifyDepth: onHostConfig('certificateVerificationDepth'),
  algorithm: onHostConfig('keyManagerAlgorithm'),
  clientAuth: onHostConfig('certificateVerification'),
  crlFile: onHostConfig('certificateRevocationListFile'),
  sslEnabledProtocols: onHostConfig('protocols'),
  trustMaxCertLength: onHostConfig('certificateVerificationDepth'),
  truststorePass: onHostConfig('truststorePassword'),
  useServerCipherSuitesOrder: onHostConfig('honorCipherOrder'),
  rejectIllegalHeaderName: 'write rejectIllegalHeader',
  useAprConnector: 'remove it, as the APR connector is gone',
  reloadable: 'write it on the <Context>',
  allowedTrailerHeaders: onConnector,
  compressibleMimeType: onConnector,
  compression: onConnector,
  compressionMinSize: onConnector,
  maxHeaderSize: 'write maxHttpHeaderSize on the <Connector>',
  maxTrailerSize: onConnector,
  noCompressionUserAgents: onConnector,
};

const CLASSES: Readonly<Record<string, string>> = {
  JDBCRealm: 'org.apache.catalina.realm.DataSourceRealm',
  JDBCStore: 'org.apache.catalina.session.DataSourceStore',
  BioReceiver: 'org.apache.catalina.tribes.transport.nio.NioReceiver',
  MultipointBioSender: 'org.apache.catalina.tribes.transport.nio.ParallelNioSender',
  PooledMultiSender: 'org.apache.catalina.tribes.transport.nio.PooledParallelSender',
  AjpAprProtocol: 'org.apache.coyote.ajp.AjpNioProtocol',
  Http11AprProtocol: 'org.apache.coyote.http11.Http11NioProtocol',
  LegacyCookieProcessor: 'org.apache.tomcat.util.http.Rfc6265CookieProcessor',
};

/** What to write for an attribute that only Tomcat 9 has. */
export function adviceForAttribute(name: string): string {
  const kept = /^(?:ciphers|sslProtocol|session(?:CacheSize|Timeout)|trust(?:store|Manager).*)$/.test(name)
    ? onHostConfig(name)
    : undefined;
  if (Object.hasOwn(ATTRIBUTES, name)) return ATTRIBUTES[name] as string;
  return kept ?? (name.startsWith('certificate') ? onCertificate(name) : 'it has no successor, so remove it');
}

/** What to write for a class that Tomcat 10 no longer has. */
export function adviceForClass(className: string): string {
  const successor = CLASSES[className.slice(className.lastIndexOf('.') + 1)];
  return successor ? `write ${successor}` : 'remove this element';
}

/** The attributes that Tomcat 11 removed. */
export const GONE_IN_11: readonly string[] = [
  'rejectIllegalHeader',
  'allowHostHeaderMismatch',
  'trimCredentials',
  'useBloomFilterForArchives',
  'clearReferencesObjectStreamClassCaches',
];

/** Attributes of releases before 9, which copied files still have. */
export const LONG_GONE: readonly string[] = [
  'debug',
  'xmlValidation',
  'xmlNamespaceAware',
  'resolveHosts',
  'maxSpareThreads',
  'emptySessionPath',
  'antiJARLocking',
  'liveDeploy',
  'minProcessors',
  'maxProcessors',
];

/** Whether a release has one of the classes of the table. */
export function isIn(release: number, className: string): boolean {
  if (className.endsWith('.valves.FilterValve')) return release >= 11;
  if (/\.(?:ServiceRefFactory|FailedRequestFilter|WebdavFixFilter)$/.test(className)) return release < 11;
  return !isRemoved(className) || (release === 9 && !className.endsWith('Listener'));
}

/** Where Tomcat 10 has an attribute that 9 took on the Connector, if it is one of TLS. */
export function newPlaceOf(name: string): { readonly element: string; readonly attribute: string } | undefined {
  const [, attribute, element] =
    /write (\w+) on an? <(Certificate|SSLHostConfig)>/.exec(adviceForAttribute(name)) ?? [];
  return attribute && element ? { element, attribute } : undefined;
}
