import type { Table } from './entry.js';
import {
  among,
  CHARSET,
  classOf,
  each,
  FILE,
  FOLDER,
  form,
  ignored,
  PATTERN,
  type Reading,
  SOLIDUS,
  unless,
} from './value-formats.js';

const X509: Reading = form(/X\.?509|PKIX/i, 'algorithm for certificates', 'write PKIX or SunX509, or remove it');
const TRUSTS_OTHERWISE: Record<string, RegExp> = {
  caCertificateFile: /./,
  caCertificatePath: /./,
  trustManagerClassName: /./,
};

/** Connectors, their protocols and endpoints, and TLS. */
export const CONNECTORS: Table = {
  'catalina.connector.Connector': {
    extends: 'catalina.util.LifecycleMBeanBase',
    kinds: 'Connector',
    text: `
      URIEncoding encodedReverseSolidusHandling encodedSolidusHandling parseBodyMethods proxyName scheme`,
    flags: `
      allowBackslash allowTrace discardFacades enableLookups enforceEncodingInGetWriter rejectSuspiciousURIs
      secure useBodyEncodingForURI useIPVHosts xpoweredBy`,
    ints: `
      maxCookieCount maxParameterCount maxPartCount maxPartHeaderSize maxPostSize maxSavePostSize port portOffset
      proxyPort redirectPort`,
    longs: 'asyncTimeout',
    reads: { URIEncoding: ignored(CHARSET), encodedReverseSolidusHandling: SOLIDUS, encodedSolidusHandling: SOLIDUS },
  },
  'coyote.AbstractProtocol': {
    text: 'address clientCertProvider',
    flags: 'tcpNoDelay',
    ints: `
      acceptCount acceptorThreadPriority connectionLinger connectionTimeout keepAliveTimeout maxConnections
      maxHeaderCount maxQueueSize maxThreads minSpareThreads port portOffset processorCache threadPriority`,
    removed: { ints: 'acceptorThreadCount' },
  },
  'coyote.ajp.AbstractAjpProtocol': {
    extends: 'coyote.AbstractProtocol',
    text: 'allowedRequestAttributesPattern requiredSecret secret',
    flags: 'ajpFlush secretRequired tomcatAuthentication tomcatAuthorization',
    ints: 'packetSize',
    reads: { allowedRequestAttributesPattern: PATTERN },
  },
  'coyote.ajp.AjpAprProtocol': {
    extends: 'coyote.ajp.AbstractAjpProtocol',
    kinds: 'ProtocolHandler',
    ints: 'pollTime',
    isRemoved: true,
  },
  'coyote.ajp.AjpNio2Protocol': { extends: 'coyote.ajp.AbstractAjpProtocol', kinds: 'ProtocolHandler' },
  'coyote.ajp.AjpNioProtocol': { extends: 'coyote.ajp.AbstractAjpProtocol', kinds: 'ProtocolHandler' },
  'coyote.http11.AbstractHttp11JsseProtocol': {
    extends: 'coyote.http11.AbstractHttp11Protocol',
    text: 'sslImplementationName',
    ints: 'sniParseLimit',
    reads: { sslImplementationName: unless(classOf('SSLImplementation'), { SSLEnabled: /false/ }) },
  },
  'coyote.http11.AbstractHttp11Protocol': {
    extends: 'coyote.AbstractProtocol',
    text: `
      allowedTrailerHeaders compressibleMimeType compression continueResponseTiming defaultSSLHostConfigName
      noCompressionEncodings noCompressionUserAgents relaxedPathChars relaxedQueryChars restrictedUserAgents
      server`,
    flags: `
      SSLEnabled allowHostHeaderMismatch disableUploadTimeout rejectIllegalHeader secure
      serverRemoveAppProvidedValues useKeepAliveResponseHeader useSendfile`,
    ints: `
      compressionMinSize connectionUploadTimeout maxExtensionSize maxHttpHeaderSize maxHttpRequestHeaderSize
      maxHttpResponseHeaderSize maxKeepAliveRequests maxSavePostSize maxSwallowSize maxTrailerSize`,
    removed: {
      text: `
        SSLCACertificateFile SSLCACertificatePath SSLCARevocationFile SSLCARevocationPath SSLCertificateChainFile
        SSLCertificateFile SSLCertificateKeyFile SSLCipherSuite SSLPassword SSLProtocol SSLVerifyClient algorithm
        ciphers clientAuth crlFile keyAlias keyPass keystoreFile keystorePass keystoreProvider keystoreType
        sslEnabledProtocols sslProtocol trustManagerClassName truststoreAlgorithm truststoreFile truststorePass
        truststoreProvider truststoreType`,
      flags: `
        SSLDisableCompression SSLDisableSessionTickets SSLHonorCipherOrder noCompressionStrongETag
        rejectIllegalHeaderName useServerCipherSuitesOrder`,
      ints: 'SSLVerifyDepth sessionCacheSize sessionTimeout trustMaxCertLength',
    },
    reads: {
      compression: ignored(
        form(
          /^(?:on|off|force|false|no|[-+]?\d+)$/,
          'value that Tomcat knows, so nothing is compressed',
          'write on, off, force or a size in bytes',
        ),
      ),
      continueResponseTiming: among('immediately onRead always'),
      noCompressionUserAgents: PATTERN,
      restrictedUserAgents: PATTERN,
    },
  },
  'coyote.http11.Http11AprProtocol': {
    extends: 'coyote.http11.AbstractHttp11Protocol',
    kinds: 'ProtocolHandler',
    flags: 'deferAccept',
    ints: 'pollTime sendfileSize',
    isRemoved: true,
  },
  'coyote.http11.Http11Nio2Protocol': { extends: 'coyote.http11.AbstractHttp11JsseProtocol', kinds: 'ProtocolHandler' },
  'coyote.http11.Http11NioProtocol': {
    extends: 'coyote.http11.AbstractHttp11JsseProtocol',
    kinds: 'ProtocolHandler',
    ints: 'pollerThreadPriority',
    longs: 'selectorTimeout',
    removed: { ints: 'pollerThreadCount' },
  },
  'coyote.http2.Http2Protocol': {
    kinds: 'UpgradeProtocol',
    flags: 'allowSchemeMismatch discardRequestsAndResponses initiatePingDisabled useSendfile',
    ints: `
      initialWindowSize maxConcurrentStreamExecution maxHeaderCount maxTrailerCount overheadContinuationThreshold
      overheadCountFactor overheadDataThreshold overheadResetFactor overheadWindowUpdateThreshold`,
    longs: `
      drainTimeout keepAliveTimeout maxConcurrentStreams readTimeout streamReadTimeout streamWriteTimeout
      writeTimeout`,
    removed: {
      text: 'allowedTrailerHeaders compressibleMimeType compression noCompressionUserAgents',
      flags: 'noCompressionStrongETag',
      ints: 'compressionMinSize maxHeaderSize maxTrailerSize',
    },
  },
  'tomcat.util.net.AbstractEndpoint': {
    text: 'address defaultSSLHostConfigName domain name',
    flags: 'SSLEnabled bindOnInit daemon strictSni tcpNoDelay useAsyncIO useSendfile useVirtualThreads',
    ints: `
      acceptCount acceptorThreadPriority connectionLinger connectionTimeout keepAliveTimeout maxConnections
      maxKeepAliveRequests maxQueueSize maxThreads minSpareThreads port portOffset threadPriority
      threadsMaxIdleTime`,
    longs: 'executorTerminationTimeoutMillis',
    removed: { ints: 'acceptorThreadCount' },
  },
  'tomcat.util.net.AbstractJsseEndpoint': {
    extends: 'tomcat.util.net.AbstractEndpoint',
    text: 'sslImplementationName',
    ints: 'sniParseLimit',
  },
  'tomcat.util.net.AprEndpoint': {
    extends: 'tomcat.util.net.AbstractEndpoint',
    kinds: 'AbstractEndpoint',
    text: 'unixDomainSocketPath unixDomainSocketPathPermissions',
    flags: 'deferAccept ipv6v6only useSendfile',
    ints: 'maxConnections pollTime sendfileSize',
    isRemoved: true,
  },
  'tomcat.util.net.Nio2Endpoint': { extends: 'tomcat.util.net.AbstractJsseEndpoint', kinds: 'AbstractEndpoint' },
  'tomcat.util.net.NioEndpoint': {
    extends: 'tomcat.util.net.AbstractJsseEndpoint',
    kinds: 'AbstractEndpoint',
    text: `
      unixDomainSocketParentOwner unixDomainSocketParentPermissions unixDomainSocketPath
      unixDomainSocketPathPermissions`,
    flags: 'useInheritedChannel',
    ints: 'pollerThreadPriority',
    longs: 'selectorTimeout',
    removed: { ints: 'pollerThreadCount' },
  },
  'tomcat.util.net.SSLHostConfig': {
    kinds: 'SSLHostConfig',
    text: `
      caCertificateFile caCertificatePath certificateRevocationListFile certificateRevocationListPath
      certificateVerification certificateVerificationAsString cipherSuites ciphers groups hostName
      keyManagerAlgorithm protocols sslProtocol trustManagerClassName truststoreAlgorithm truststoreFile
      truststorePassword truststoreProvider truststoreType`,
    flags: `
      disableCompression disableSessionTickets honorCipherOrder insecureRenegotiation ocspEnabled ocspSoftFail
      revocationEnabled tls13RenegotiationAvailable`,
    ints: 'certificateVerificationDepth ocspTimeout ocspVerifyFlags sessionCacheSize sessionTimeout',
    longs: 'openSslConfContext openSslContext',
    removed: {
      text: `
        certificateChainFile certificateFile certificateKeyAlias certificateKeyFile certificateKeyPassword
        certificateKeystoreFile certificateKeystorePassword certificateKeystoreProvider certificateKeystoreType`,
    },
    reads: {
      // Only OpenSSL reads these, and whether it is there cannot be told.
      caCertificateFile: ignored(FILE),
      caCertificatePath: ignored(FOLDER),
      certificateRevocationListPath: ignored(FOLDER),
      certificateRevocationListFile: unless(FILE, { ...TRUSTS_OTHERWISE, truststoreFile: /^$/ }),
      keyManagerAlgorithm: X509,
      trustManagerClassName: classOf('TrustManager'),
      truststoreAlgorithm: unless(X509, { ...TRUSTS_OTHERWISE, truststoreFile: /^$/ }),
      truststoreFile: unless(FILE, { ...TRUSTS_OTHERWISE, truststoreType: /PKCS11/i }),
      certificateVerification: among(
        'none optional optionalNoCA required false no want optional_no_ca true yes require',
      ),
    },
  },
  'tomcat.util.net.SSLHostConfigCertificate': {
    kinds: 'SSLHostConfigCertificate',
    text: `
      certificateChainFile certificateFile certificateKeyAlias certificateKeyFile certificateKeyPassword
      certificateKeyPasswordFile certificateKeystoreFile certificateKeystorePassword
      certificateKeystorePasswordFile certificateKeystoreProvider certificateKeystoreType`,
    reads: {
      ...each('certificateFile certificateKeyFile certificateChainFile', FILE),
      ...each('certificateKeyPasswordFile certificateKeystorePasswordFile', FILE),
      certificateKeystoreFile: unless(FILE, { certificateKeystoreType: /PKCS11/i }),
    },
  },
  'tomcat.util.net.SocketProperties': {
    kinds: 'SocketProperties',
    flags: 'directBuffer directSslBuffer ooBInline soKeepAlive soLingerOn soReuseAddress tcpNoDelay',
    ints: `
      appReadBufSize appWriteBufSize bufferPool bufferPoolSize directBufferPool eventCache performanceBandwidth
      performanceConnectionTime performanceLatency processorCache rxBufSize soLingerTime soTimeout txBufSize
      unlockTimeout`,
    longs: 'timeoutInterval',
  },
  'tomcat.util.net.openssl.OpenSSLConf': { kinds: 'OpenSSLConf' },
  'tomcat.util.net.openssl.OpenSSLConfCmd': { kinds: 'OpenSSLConfCmd', text: 'name value' },
};

/** The protocols that have a short name. */
export const PROTOCOLS: ReadonlyMap<string, string> = new Map([
  ['HTTP/1.1', 'org.apache.coyote.http11.Http11NioProtocol'],
  ['AJP/1.3', 'org.apache.coyote.ajp.AjpNioProtocol'],
]);
