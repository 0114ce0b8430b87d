import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Judge } from '../examples/server-xml/src/judge.js';
import { jarWith } from './jar.js';
import { folderWith } from './support.js';

const server = (host = '') =>
  `<Server port="-1"><Service name="C"><Connector port="0"/><Engine name="C" defaultHost="h"><Host name="h">${host}</Host></Engine></Service></Server>`;
const check = (files, release, path = '') =>
  new Judge({}, release, false).check(join(folderWith({ 'conf/server.xml': server(), ...files }), path));
const found = async (...args) =>
  (await check(...args)).map(({ severity, line, message, help }) => `${severity} ${line} ${message} (${help})`);
const like = (patterns) => patterns.map((each) => expect.stringMatching(each));
/** Without a release, the same files have no error. */
async function expectVerdicts(files, expected, release = 10) {
  expect(await found(files, release)).toEqual(like(expected));
  expect((await found(files, undefined)).filter((each) => each.startsWith('error'))).toEqual([]);
}

const WEB = 'webapps/a/WEB-INF/web.xml';
const JAR = 'webapps/a/WEB-INF/lib/a.jar';
const FRAGMENT = 'META-INF/web-fragment.xml';
const params = (all) =>
  Object.entries(all)
    .map(
      ([name, value]) =>
        `\n<init-param><param-name>${name}</param-name><param-value>${value}</param-value></init-param>`,
    )
    .join('');
const filter = (name, all = {}) =>
  `<filter><filter-name>f</filter-name><filter-class>org.apache.catalina.filters.${name}</filter-class>${params(all)}</filter>`;

test("a standard public id needs no DTD beside the file, and another's does", async () => {
  const withId = (id) => ({ [WEB]: `<!DOCTYPE web-app PUBLIC "${id}" "web-app_2_3.dtd"><web-app/>` });
  await expectVerdicts(withId('-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN'), []);
  expect(await found(withId('-//Acme//EN'), 10)).toEqual(like([/^error .*web-app_2_3/]));
});

const entries = { 'a/B.class': 'x', [FRAGMENT]: '<web-fragment><nmae/></web-fragment>' };
test.each([{}, { stored: true }, { zip64: true }])('a jar is read, also after a launch script: %j', async (options) => {
  for (const script of ['', '#!/bin/sh\nexec java -jar "$0"\n'])
    await expectVerdicts({ [JAR]: Buffer.concat([Buffer.from(script), jarWith(entries, options)]) }, [/nmae/]);
});

test('a jar that is broken says so in words', async () => {
  const jar = jarWith(entries);
  expect(await found({ [JAR]: jar.subarray(0, -30) }, 10)).toEqual(like([/^error .*no zip archive/]));
  const large = jarWith({ [FRAGMENT]: ' '.repeat(17 << 20) });
  expect(await found({ [JAR]: large }, 10)).toEqual(like([/^error .*too large/]));
  const data = jar.indexOf(FRAGMENT) + FRAGMENT.length;
  expect(await found({ [JAR]: jar.fill(255, data, data + 9) }, 10)).toEqual(like([/^error .*is damaged/]));
});

const REWRITE = '<Valve className="org.apache.catalina.valves.rewrite.RewriteValve"/>';
test.each([
  [
    '# a\r\nRewriteCond %{HTTP:X-A} "^(a b)$" [NC,OR]\nRewriteCond %{HTTPS} !=o(n\nRewriteRule ^/(.*) /%1/$1\\%20 [R=301,L] # b',
    [],
  ],
  ['RewriteRule ^/(.*) ${lc:${lc:$1}|%{ENV:a}} [E=a:$1,CO=a:b:c:5:/,T=a/b,S=1]\nRewriteMap lc int:tolower', []],
  [
    '\nRewriteEngine On\nrewriterule a b\nRewriteRule a',
    [/^error 2 .*remove the line/, /^error 3 .*write RewriteRule\)/, /^error 4 .*lacks/],
  ],
  ['\ufeff# a', [/^error 1 .*byte order mark/]],
  ['RewriteRule a b [PT,END,R=x,NS]', [/^error .*"PT"/, /^error .*write L\)/, /^error .*"R=x"/, /^warning .*as N /]],
  ['RewriteRule a b [R, L]\nRewriteRule a b [R] [L]', [/^error 1 .*brackets/, /^warning 2 .*ignores/]],
  ['RewriteCond a *b [L]\nRewriteRule (a b', [/^error 1 .*repeat/, /^error 1 .*NC or OR/, /^error 2 .*parentheses/]],
  ['RewriteRule a /b%20$1$', [/^warning .*%2 names/, /^warning .*\$1 names/, /^error .*\$ starts nothing/]],
  [
    'RewriteRule a ${m:a}${b}%{env:a}%{REQUEST_SCHEME}',
    [/^error .*no map/, /^error .*look-up/, /^error .*ENV:/, /^warning .*null/],
  ],
  ['RewriteMap a int:lower\nRewriteMap b txt:conf/none\nRewriteCond a b', [/^error 1 /, /^error 2 /, /^warning 3 /]],
])('rewrite.config: %j', (text, expected) =>
  expectVerdicts({ 'conf/server.xml': server(REWRITE), 'conf/C/h/rewrite.config': text }, expected),
);

test('a rewrite.config is looked for where its valve is, or checked by itself', async () => {
  const rules = { 'webapps/a/WEB-INF/rewrite.config': 'RewriteBase /' };
  await expectVerdicts({ ...rules, 'conf/context.xml': `<Context>${REWRITE}</Context>`, 'webapps/b/a': '' }, [
    /^error .*RewriteBase/,
  ]);
  await expectVerdicts({ ...rules, 'conf/server.xml': server(REWRITE) }, [
    /^warning .*no rules/,
    /^warning .*no RewriteValve/,
  ]);
  expect(await found(rules, 10, Object.keys(rules)[0])).toEqual(like([/^error .*RewriteBase/]));
  expect(await found({}, undefined, 'rewrite.config')).toEqual(like([/^error .*cannot read/]));
});

const GUARD = '<security-constraint><auth-constraint/></security-constraint>';
const login = (method) => `${GUARD}<login-config><auth-method>${method}</auth-method></login-config>`;
const DOMAIN = '<session-config><cookie-config><domain>.a.org</domain></cookie-config></session-config>';
const entry = (type, value) =>
  `<env-entry><env-entry-name>e</env-entry-name><env-entry-type>${type}</env-entry-type><env-entry-value>${value}</env-entry-value></env-entry>`;
const listener = (name) => `<listener><listener-class>${name}</listener-class></listener>`;
const servlet = (name, more = '') =>
  `<servlet><servlet-name>s</servlet-name><servlet-class>${name}</servlet-class>${more}</servlet>`;
test.each([
  [filter('CORSFilter'), [/^error .*did you mean .*CorsFilter/]],
  [filter('FailedRequestFilter'), []],
  [filter('FailedRequestFilter'), [/^error .*Tomcat 11 has no/], 11],
  [
    servlet('org.apache.catalina.filters.CorsFilter', '<load-on-startup>1</load-on-startup>'),
    [/^error .*is no Servlet/],
  ],
  [servlet('org.apache.catalina.servlets.InvokerServlet'), [/^warning .*has no Servlet/]],
  [listener('org.apache.catalina.core.Nothing'), [/^error /]],
  [listener('org.apache.catalina.core.JreMemoryLeakPreventionListener') + listener('a.B'), [/^warning .*is no/]],
  [
    filter('CorsFilter', { 'cors.allowed.origins': '*', 'cors.support.credentials': 'true' }),
    [/^error 3 .*any origin/],
  ],
  [filter('CorsFilter', { 'cors.allowed.origin': '*', 'cors.preflight.maxage': '1h' }), [/^warning 2 /, /^error 3 /]],
  [
    filter('HttpHeaderSecurityFilter', { HstsEnabled: 'yes', hstsmaxageseconds: '1' }),
    [/^warning 2 /, /^error 3 .*hstsMaxAgeSeconds/],
  ],
  [filter('HttpHeaderSecurityFilter', { antiClickJackingOption: 'allow-from' }), [/^error .*antiClickJackingUri/]],
  [filter('HttpHeaderSecurityFilter', { xssProtectionEnabled: 'true' }), [/^error .*removed/], 11],
  [filter('RemoteAddrFilter', { allow: '*' }), [/^error .*regular expression/]],
  [filter('ExpiresFilter', { 'ExpiresByType text/css': 'access plus 1 day', ExpiresDefault: '1 day' }), [/^error 3 /]],
  [filter('AddDefaultCharsetFilter', { encoding: 'system' }), []],
  [filter('SetCharacterEncodingFilter', { encoding: 'UTF-9', forceEncoding: 'true' }), [/^warning 2 /, /^warning 3 /]],
  ['<request-character-encoding>UTF_8</request-character-encoding>', [/^error .*charset/]],
  [entry('java.lang.Integer', '5s'), [/^error .*whole number/]],
  [entry('String', 'a'), [/^error .*full name/]],
  [DOMAIN, [/^error .*cookie/]],
  [
    '<resource-ref><res-ref-name>a</res-ref-name><res-type>jakarta.sql.DataSource</res-type></resource-ref>',
    [/javax.sql/],
  ],
  [login('Basic'), [/^error .*write BASIC/]],
  [login('KEYCLOAK'), [/^warning /]],
  [login('FORM'), [/^error .*no login page/]],
])('web.xml: %s', (content, expected, release) =>
  expectVerdicts({ [WEB]: `<web-app>${content}</web-app>` }, expected, release),
);

test('a Context may overrule what its web.xml has wrong', () =>
  expectVerdicts(
    {
      [WEB]: `<web-app>${login('FORM')}${DOMAIN}${entry('java.lang.Long', 'SET_ME')}</web-app>`,
      'webapps/a/META-INF/context.xml':
        '<Context sessionCookieDomain="a.org"><Valve className="com.acme.Saml"/><Environment name="e" type="java.lang.Long" value="1" override="false"/></Context>',
    },
    [/^warning .*no login page/, /^warning .*cookie/],
  ));

test('a fragment is judged, unless it may not be read', async () => {
  const jar = { [JAR]: jarWith({ [FRAGMENT]: `<web-fragment>${filter('Nothing')}</web-fragment>` }) };
  await expectVerdicts(jar, [/^error /]);
  await expectVerdicts({ ...jar, [WEB]: '<web-app><absolute-ordering/></web-app>' }, [/^warning /]);
});

test("a FilterValve's parameters are those of its filter", () => {
  const valve = `<Valve className="org.apache.catalina.valves.FilterValve" filterClass="org.apache.catalina.filters.RateLimitFilter">${params({ enforce: 'true', bucketRequests: 'many' })}</Valve>`;
  return expectVerdicts({ 'conf/server.xml': server(valve) }, [/^error 3 .*whole number/], 11);
});
