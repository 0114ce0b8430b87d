import type { Table } from './entry.js';
import {
  among,
  CHARSET,
  classOf,
  DATE_FORMAT,
  form,
  ignored,
  PATTERN,
  PROXIES,
  RANDOM,
  RANGES,
} from './value-formats.js';

/** Valves and authenticators. */
export const VALVES: Table = {
  'catalina.authenticator.AuthenticatorBase': {
    extends: 'catalina.valves.ValveBase',
    text: `
      allowCorsPreflight jaspicCallbackHandlerClass secureRandomAlgorithm secureRandomClass secureRandomProvider
      ssoReauthenticationMode`,
    flags: `
      alwaysUseSession cache changeSessionIdOnAuthentication disableProxyCaching securePagesWithPragma
      sendAuthInfoResponseHeaders`,
    reads: {
      allowCorsPreflight: ignored(among('never filter always')),
      jaspicCallbackHandlerClass: ignored(classOf('CallbackHandler')),
      secureRandomClass: RANDOM,
      ssoReauthenticationMode: ignored(among('default principal password full')),
    },
  },
  'catalina.authenticator.BasicAuthenticator': {
    extends: 'catalina.authenticator.AuthenticatorBase',
    kinds: 'Valve',
    text: 'charset',
    flags: 'trimCredentials',
    reads: {
      charset: ignored(
        form(/^(?:UTF-8|ISO-8859-1|)$/i, 'charset of Basic authentication', 'write UTF-8, or remove it'),
      ),
    },
  },
  'catalina.authenticator.DigestAuthenticator': {
    extends: 'catalina.authenticator.AuthenticatorBase',
    kinds: 'Valve',
    text: 'algorithms key opaque',
    flags: 'validateUri',
    ints: 'nonceCacheSize nonceCountWindowSize',
    longs: 'nonceValidity',
    reads: {
      algorithms: ignored(
        form(
          /^(?:(?:MD5|SHA-256|SHA-512[-/]256)(?:,|$))+$/,
          'list of digests, and Tomcat keeps its own',
          'write some of SHA-256,SHA-512-256,MD5 without spaces',
        ),
      ),
    },
  },
  'catalina.authenticator.FormAuthenticator': {
    extends: 'catalina.authenticator.AuthenticatorBase',
    kinds: 'Valve',
    text: 'characterEncoding landingPage',
    ints: 'authenticationSessionTimeout',
    reads: { characterEncoding: CHARSET },
  },
  'catalina.authenticator.NonLoginAuthenticator': {
    extends: 'catalina.authenticator.AuthenticatorBase',
    kinds: 'Valve',
  },
  'catalina.authenticator.SSLAuthenticator': { extends: 'catalina.authenticator.AuthenticatorBase', kinds: 'Valve' },
  'catalina.authenticator.SingleSignOn': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: 'cookieDomain cookieName',
    flags: 'requireReauthentication',
    reads: { cookieDomain: { as: 'cookieDomain' } },
  },
  'catalina.authenticator.SpnegoAuthenticator': {
    extends: 'catalina.authenticator.AuthenticatorBase',
    kinds: 'Valve',
    text: 'loginConfigName noKeepAliveUserAgents',
    flags: 'applyJava8u40Fix storeDelegatedCredential',
    reads: { noKeepAliveUserAgents: PATTERN },
  },
  'catalina.valves.AbstractAccessLogValve': {
    extends: 'catalina.valves.ValveBase',
    text: 'condition conditionIf conditionUnless locale pattern',
    flags: 'enabled ipv6Canonical requestAttributesEnabled',
    ints: 'maxLogMessageBufferSize',
  },
  'catalina.valves.AccessLogValve': {
    extends: 'catalina.valves.AbstractAccessLogValve',
    kinds: 'Valve',
    text: 'directory encoding fileDateFormat prefix suffix',
    flags: 'buffered checkExists renameOnRotate rotatable',
    ints: 'maxDays',
    reads: { encoding: ignored(CHARSET), fileDateFormat: DATE_FORMAT },
  },
  'catalina.valves.CrawlerSessionManagerValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: 'crawlerIps crawlerUserAgents',
    flags: 'contextAware hostAware',
    ints: 'sessionInactiveInterval',
    reads: { crawlerIps: PATTERN, crawlerUserAgents: PATTERN },
  },
  'catalina.valves.ErrorReportValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    flags: 'showReport showServerInfo',
  },
  'catalina.valves.ExtendedAccessLogValve': { extends: 'catalina.valves.AccessLogValve', kinds: 'Valve' },
  'catalina.valves.HealthCheckValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: 'path',
    flags: 'checkContainersAvailable',
  },
  'catalina.valves.JDBCAccessLogValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: `
      bytesField connectionName connectionPassword connectionURL driverName methodField pattern queryField
      refererField remoteHostField resolveHosts statusField tableName timestampField userAgentField userField
      virtualHostField`,
    flags: 'requestAttributesEnabled useLongContentLength',
  },
  'catalina.valves.JsonAccessLogValve': { extends: 'catalina.valves.AccessLogValve', kinds: 'Valve' },
  'catalina.valves.JsonErrorReportValve': { extends: 'catalina.valves.ErrorReportValve', kinds: 'Valve' },
  'catalina.valves.LoadBalancerDrainingValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: 'ignoreCookieName ignoreCookieValue',
    ints: 'redirectStatusCode',
  },
  'catalina.valves.ParameterLimitValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: 'resourcePath urlPatternLimits',
  },
  'catalina.valves.PersistentValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: 'filter',
    flags: 'semaphoreAcquireUninterruptibly semaphoreBlockOnAcquire semaphoreFairness',
    reads: { filter: PATTERN },
  },
  'catalina.valves.ProxyErrorReportValve': {
    extends: 'catalina.valves.ErrorReportValve',
    kinds: 'Valve',
    flags: 'usePropertiesFile useRedirect',
  },
  'catalina.valves.FilterValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: 'filterClass filterClassName',
    reads: { filterClass: classOf('Filter'), filterClassName: classOf('Filter') },
  },
  'catalina.valves.RemoteAddrValve': { extends: 'catalina.valves.RequestFilterValve', kinds: 'Valve' },
  'catalina.valves.RemoteCIDRValve': {
    extends: 'catalina.valves.RequestFilterValve',
    kinds: 'Valve',
    text: 'allow deny',
    reads: { allow: RANGES, deny: RANGES },
  },
  'catalina.valves.RemoteHostValve': { extends: 'catalina.valves.RequestFilterValve', kinds: 'Valve' },
  'catalina.valves.RemoteIpValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: `
      hostHeader internalProxies portHeader protocolHeader protocolHeaderHttpsValue proxiesHeader remoteIpHeader
      trustedProxies`,
    flags: 'changeLocalName changeLocalPort requestAttributesEnabled',
    ints: 'httpServerPort httpsServerPort',
    reads: { internalProxies: PROXIES, trustedProxies: PROXIES },
  },
  'catalina.valves.RequestFilterValve': {
    extends: 'catalina.valves.ValveBase',
    text: 'allow deny',
    flags: 'addConnectorPort invalidAuthenticationWhenDeny usePeerAddress',
    ints: 'denyStatus',
    reads: { allow: PATTERN, deny: PATTERN },
  },
  'catalina.valves.SSLValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: `
      sslCipherHeader sslCipherUserKeySizeHeader sslClientCertHeader sslClientEscapedCertHeader sslSessionIdHeader`,
  },
  'catalina.valves.SemaphoreValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    flags: 'block fairness interruptible',
    ints: 'concurrency highConcurrencyStatus',
  },
  'catalina.valves.StuckThreadDetectionValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    ints: 'interruptThreadThreshold threshold',
  },
  'catalina.valves.ValveBase': { extends: 'catalina.util.LifecycleMBeanBase', flags: 'asyncSupported' },
  'catalina.valves.rewrite.RewriteValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: 'configuration',
    flags: 'enabled',
  },
};
