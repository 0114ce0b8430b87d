// The classes that a web.xml can name. A filter's attributes are its init parameters.
import type { Table } from './entry.js';
import {
  CHARSET,
  classOf,
  each,
  form,
  ignored,
  PATTERN,
  PROXIES,
  RANGES,
  type Reading,
  unless,
} from './value-formats.js';

const EXPIRY: Reading = form(
  /^(?:[am][-+]?\d+|(?:access|now|modification)(?: +plus)?(?: +[-+]?\d+ +(?:year|month|week|day|hour|minute|second)s?)+)$/i,
  'time of expiry',
  'write it as in "access plus 1 month 2 days"',
);
/** The others ignore a parameter that they do not know. */
const STRICT: string = 'catalina.filters.FilterBase';

export const FILTERS: Table = {
  [STRICT]: {},
  'catalina.filters.AddDefaultCharsetFilter': {
    kinds: 'Filter',
    text: 'encoding',
    reads: { encoding: unless(CHARSET, { encoding: /^(?:default|system)$/i }) },
  },
  'catalina.filters.CorsFilter': {
    kinds: 'Filter',
    text: 'cors.allowed.headers cors.allowed.methods cors.allowed.origins cors.exposed.headers',
    flags: 'cors.request.decorate cors.support.credentials',
    longs: 'cors.preflight.maxage',
  },
  'catalina.filters.CsrfPreventionFilter': {
    extends: 'catalina.filters.CsrfPreventionFilterBase',
    kinds: 'Filter',
    text: 'entryPoints noNonceURLPatterns nonceRequestParameterName',
    flags: 'enforce',
    ints: 'nonceCacheSize',
  },
  'catalina.filters.CsrfPreventionFilterBase': { extends: STRICT, text: 'randomClass', ints: 'denyStatus' },
  'catalina.filters.ExpiresFilter': {
    kinds: 'Filter',
    text: 'ExpiresByType ExpiresDefault ExpiresExcludedResponseStatusCodes',
    reads: {
      ...each('ExpiresByType ExpiresDefault', EXPIRY),
      ExpiresExcludedResponseStatusCodes: form(
        /^\d+(?:\s*,\s*\d+)*[\s,]*$/,
        'list of numbers',
        'write it as in 304, 404',
      ),
    },
  },
  'catalina.filters.FailedRequestFilter': { extends: STRICT, kinds: 'Filter' },
  'catalina.filters.HttpHeaderSecurityFilter': {
    extends: STRICT,
    kinds: 'Filter',
    text: 'antiClickJackingOption antiClickJackingUri',
    flags: `
      antiClickJackingEnabled blockContentTypeSniffingEnabled hstsEnabled hstsIncludeSubDomains hstsPreload
      xssProtectionEnabled`,
    ints: 'hstsMaxAgeSeconds',
    reads: {
      antiClickJackingOption: form(
        /^(?:DENY|SAMEORIGIN|ALLOW-FROM)$/i,
        'value of X-Frame-Options',
        'write DENY, SAMEORIGIN or ALLOW-FROM',
      ),
    },
  },
  'catalina.filters.RateLimitFilter': {
    extends: STRICT,
    kinds: 'Filter',
    text: 'policyName rateLimitClassName statusMessage',
    flags: 'enforce exposeHeaders',
    ints: 'bucketDuration bucketRequests statusCode',
    reads: { rateLimitClassName: classOf('RateLimiter') },
  },
  'catalina.filters.RemoteAddrFilter': { extends: 'catalina.filters.RequestFilter', kinds: 'Filter' },
  'catalina.filters.RemoteCIDRFilter': {
    extends: STRICT,
    kinds: 'Filter',
    text: 'allow deny',
    reads: each('allow deny', RANGES),
  },
  'catalina.filters.RemoteHostFilter': { extends: 'catalina.filters.RequestFilter', kinds: 'Filter' },
  'catalina.filters.RemoteIpFilter': {
    kinds: 'Filter',
    text: `
      hostHeader internalProxies portHeader protocolHeader protocolHeaderHttpsValue proxiesHeader remoteIpHeader
      trustedProxies`,
    flags: 'changeLocalName changeLocalPort enableLookups',
    ints: 'httpServerPort httpsServerPort',
    reads: each('internalProxies trustedProxies', PROXIES),
  },
  'catalina.filters.RequestDumperFilter': { kinds: 'Filter' },
  'catalina.filters.RequestFilter': {
    extends: STRICT,
    text: 'allow deny',
    ints: 'denyStatus',
    reads: each('allow deny', PATTERN),
  },
  'catalina.filters.RestCsrfPreventionFilter': {
    extends: 'catalina.filters.CsrfPreventionFilterBase',
    kinds: 'Filter',
    text: 'pathsAcceptingParams',
  },
  'catalina.filters.SessionInitializerFilter': { kinds: 'Filter' },
  'catalina.filters.SetCharacterEncodingFilter': {
    kinds: 'Filter',
    text: 'encoding',
    flags: 'ignore',
    // By default it is not used, since conf/web.xml gives each request an encoding.
    reads: { encoding: ignored(CHARSET) },
  },
  'catalina.filters.WebdavFixFilter': { kinds: 'Filter' },
  'catalina.ssi.SSIFilter': {
    kinds: 'Filter',
    text: 'contentType',
    flags: 'allowExec isVirtualWebappRelative',
    ints: 'debug',
    longs: 'expires',
    reads: { contentType: PATTERN },
  },
  'tomcat.websocket.server.WsFilter': { kinds: 'Filter' },

  'catalina.util.ExactRateLimiter': { kinds: 'RateLimiter' },
  'catalina.util.FastRateLimiter': { kinds: 'RateLimiter' },

  'catalina.manager.HTMLManagerServlet': { kinds: 'Servlet' },
  'catalina.manager.JMXProxyServlet': { kinds: 'Servlet' },
  'catalina.manager.ManagerServlet': { kinds: 'Servlet' },
  'catalina.manager.StatusManagerServlet': { kinds: 'Servlet' },
  'catalina.manager.host.HTMLHostManagerServlet': { kinds: 'Servlet' },
  'catalina.manager.host.HostManagerServlet': { kinds: 'Servlet' },
  'catalina.servlets.CGIServlet': { kinds: 'Servlet' },
  'catalina.servlets.DefaultServlet': { kinds: 'Servlet' },
  'catalina.servlets.WebdavServlet': { kinds: 'Servlet' },
  'catalina.ssi.SSIServlet': { kinds: 'Servlet' },
  'jasper.servlet.JspServlet': { kinds: 'Servlet' },

  'tomcat.websocket.server.WsContextListener': { kinds: 'ServletContextListener' },
};

/** The filters that descend from this do not start with a parameter that they do not know. */
export const STRICT_FILTER: string = `org.apache.${STRICT}`;

/** A parameter that a filter does not start with, given the others and the release. */
export interface Conflict {
  readonly name: string;
  readonly holds: (values: ReadonlyMap<string, string>, release: number) => boolean;
  readonly message: string;
  readonly help: string;
}

export const CONFLICTS: readonly Conflict[] = [
  {
    name: 'cors.support.credentials',
    holds: (values) =>
      values.get('cors.support.credentials')?.toLowerCase() === 'true' && values.get('cors.allowed.origins') === '*',
    message: 'the filter does not start with credentials for any origin',
    help: 'list the origins in cors.allowed.origins, in place of *',
  },
  {
    name: 'antiClickJackingOption',
    holds: (values) =>
      values.get('antiClickJackingOption')?.toUpperCase() === 'ALLOW-FROM' && !values.has('antiClickJackingUri'),
    message: 'the filter does not start with ALLOW-FROM and no address',
    help: 'add the parameter antiClickJackingUri',
  },
  {
    name: 'xssProtectionEnabled',
    holds: (_values, release) => release >= 11,
    message: 'Tomcat 11 removed xssProtectionEnabled, and the filter does not start with it',
    help: 'remove this parameter',
  },
];
