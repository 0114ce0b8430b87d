import { join } from 'node:path';
import { toPlain } from 'ts-digester';
import { expect, test } from 'vitest';
import { folderWith } from '../../../test/support.js';
import { Catalina } from './index.js';
import { Judge } from './judge.js';

const server = ({ connector = '<Connector port="1"/>', host = '', ofHost = '' } = {}) =>
  `<Server port="-1"><Service>${connector}<Engine name="C" defaultHost="h"><Host name="h" ${ofHost}>${host}</Host></Engine></Service></Server>`;
const http = (more) => ({ connector: `<Connector port="1" ${more}/>` });
const tls = (more, inner) => ({ connector: `<Connector port="1" SSLEnabled="true" ${more}>${inner}</Connector>` });
const CERTIFICATE = '<Certificate certificateFile="c.pem"/>';
const config = (more = '', inner = CERTIFICATE) => `<SSLHostConfig ${more}>${inner}</SSLHostConfig>`;
const valve = (name, more = '') => ({ host: `<Valve className="org.apache.catalina.valves.${name}" ${more}/>` });
const context = (inner) => ({ host: `<Context path="">${inner}</Context>` });

async function expectVerdicts(release, files, path, expected) {
  const all = await new Judge({}, release, false).check(join(folderWith(files), path));
  expect(all.map(({ severity, message, help }) => `${severity} ${message} (${help})`)).toEqual(
    expected.map((each) => expect.stringMatching(each)),
  );
}

test.each([
  [10, http('protocol="AJP/1.3" requiredSecret="x"')],
  [10, http('protocol="AJP/1.2"'), /^error .*no protocol/],
  [10, http('protocol="org.apache.coyote.http11.Http11Protocol"'), /^error .*did you mean ".*Http11NioProtocol"/],
  [10, http('protocol="org.apache.coyote.http11.Http11AprProtocl"'), /^error (?!.*AprProtocol)/],
  [9, http('protocol="org.apache.coyote.http11.Http11AprProtocol"')],
  [10, { connector: '<Connector port="x"/>' }, /^error .*whole number/],
  [10, { connector: '<Connector port="$${x:-1}"/>' }, /^error .*not "\$1"/],
  [undefined, http('server="$${x}"')],
  [10, http('maxThreads="0"'), /^error .*needs a thread/],
  [undefined, http('maxThreads="0"'), /^warning .*needs a thread/],
  [10, http('maxThreads="5" minSpareThreads="50"')],
  [10, { connector: '<Executor name="e" maxThreads="5"/>' }, /^error .*spare threads, 25/],
  [10, http('maxSpareThreads="5"'), /^warning .*was removed from Tomcat \(remove it\)/],
  [10, http('encodedSolidusHandling="allow"'), /^error .*"passthrough"/],
  [10, http('max-threads="5"'), /^warning .*\(did you mean "maxThreads"\?\)$/],
  [10, tls('', config('hostName="a"')), /^error .*default host name/],
  [10, tls('defaultSSLHostConfigName="A"', config('hostName="a" protocols="all,-TLSv1"'))],
  [10, tls('', config('protocols="TLS1.2"')), /^error .*no version of TLS/],
  [10, tls('', config('certificateVerification="requird"')), /^error .*keeps its default/],
  [10, tls('', config('', CERTIFICATE.repeat(2))), /^error .*has a type/],
  [10, tls('', config('certificateFile="c"', '')), /^error .*only in a <Certificate>/],
  [9, tls('', config('certificateFile="c"', ''))],
  [10, tls('clientAuth="true"', config()), /^error .*lets in clients without/],
  [10, tls('clientAuth="false"', config()), /^warning .*was removed in Tomcat 10 \(write certificateVerification/],
  [9, tls('clientAuth="false"', config()), /^error .*both on a Connector/],
  [10, valve('RemoteAddrValve', 'allow="\\p{Digit}+|[a[b]]|[]a]|a{2}{3}|^*"')],
  ...['a{', '\\y', '[z-a]', 'a\\', '(a', '[a'].map((each) => [
    10,
    valve('RemoteAddrValve', `allow="${each}"`),
    /^error .*no regular/,
  ]),
  [10, valve('RemoteCIDRValve', 'allow="10.0.0.0/8, ::1, localhost"')],
  [10, valve('RemoteCIDRValve', 'allow="127\\.0\\.0\\.1"'), /^error .*no list of addresses/],
  [10, valve('RemoteCIDRValve', 'deny="10.0.0.0/40"'), /^error .*no list of addresses/],
  [10, valve('AccessLogValve', 'fileDateFormat="yyyy.log"'), /^error .*letter l/],
  [10, valve('AccessLogValve', `fileDateFormat="yyyy'.log'"`)],
  [10, { host: '<Valve className="com.acme.Valve" debug="1" fileDateFormat="q"/>' }],
  [10, context('<Manager className="org.apache.catalina.session.StandardManger"/>'), /^error .*StandardManager"/],
  [10, context('<Manager className="org.apache.catalina.session.AcmeCacheManager"/>')],
  [9, { host: '<Realm className="org.apache.catalina.realm.JDBCRealm"/>' }],
  [11, { host: '<Realm className="org.apache.catalina.realm.JDBCRealm"/>' }, /^error .*removed.*DataSourceRealm/],
])('Tomcat %s: %j', (release, parts, ...expected) =>
  expectVerdicts(release, { 'conf/server.xml': server(parts) }, 'conf/server.xml', expected),
);

const USERS = '<Realm className="org.apache.catalina.realm.MemoryRealm" pathname="conf/u.xml"/>';

test.each([
  [{ host: '<Context path="/a"/>' }, {}, /^error .*names nothing/],
  [{ host: '<Context path="/a"/>' }, { 'webapps/a.war': '' }],
  [{ host: '<Context path="/a" docBase="/elsewhere/a"/>' }, {}, /^warning .*names nothing/],
  [{}, { 'conf/C/h/a.xml': '<Context docBase="/elsewhere/a"/>' }, /^warning .*names nothing/],
  [{}, { 'webapps/a/META-INF/context.xml': '<Context docBase="/elsewhere/a"/>' }],
  [tls('', config()), {}, /^error "certificateFile".*names nothing/],
  [tls('', config()), { 'c.pem': '-----BEGIN CERTIFICATE-----\n-----END CERTIFICATE-----\nPRIVATE KEY-----' }],
  [{ host: USERS }, {}, /^error .*names nothing/],
  [{ host: USERS }, { 'conf/u.xml': '<tomcat-users><usr/></tomcat-users>' }, /<usr>/],
  [
    {},
    { 'conf/context.xml': '<Context><Realm className="org.apache.catalina.realm.UserDatabaseRealm"/></Context>' },
    /^error .*no global resource/,
  ],
  [{ host: '<Context path="/b" docBase="a"/>', ofHost: 'deployIgnore="c"' }, { 'webapps/a/x': '' }, /also deploys/],
  [{ host: '<Context path="/b" docBase="a"/>', ofHost: 'deployIgnore="a|c"' }, { 'webapps/a/x': '' }],
  [{}, { 'conf/catalina.properties/x': '', 'webapps/a/WEB-INF/lib': '' }],
])('a base with %j and %j', (parts, files, ...expected) =>
  expectVerdicts(10, { 'conf/server.xml': server(parts), ...files }, '.', expected),
);

const FILTER = '<filter><filter-name>f</filter-name></filter>';
const mapping = (kind, name, pattern) =>
  `<${kind}-mapping><${kind}-name>${name}</${kind}-name>${pattern ? `<url-pattern>${pattern}</url-pattern>` : ''}</${kind}-mapping>`;

test.each([
  [mapping('servlet', 'jsp', '/a').repeat(2), /^error .*already mapped/],
  [FILTER + mapping('servlet', 'f', '/a'), /^error .*no servlet is called "f"/],
  [FILTER + mapping('filter', 'f', 'a.do'), /^error .*no URL pattern/],
  [FILTER + mapping('filter', 'f', '*')],
  [FILTER + mapping('filter', 'f'), /^error .*maps nothing/],
  [FILTER + FILTER, /^error .*already a filter/],
  [
    '<security-constraint><web-resource-collection><url-pattern>a/*</url-pattern></web-resource-collection></security-constraint>',
    /^error .*no URL pattern/,
  ],
  ['<error-page><location>a.html</location></error-page>', /^error .*put a \//],
  ['<context-param><param-name>a</param-name></context-param>', /^error .*needs <param-value>/],
  ['<context-param id="a"><param-name>a</param-name><param-value/></context-param>'],
  ['<session-config><tracking-mode>cookie</tracking-mode></session-config>', /^error .*COOKIE/],
  ['<session-config><session-timeout>${t:-5}</session-timeout></session-config>'],
  ['<session-config session-timeout="5"/>', /^warning .*write it as an element/],
  ['<session-config>5</session-config>', /^warning (?!.*meta)/],
  ['<login-config><auth-method>Basic</auth-method></login-config>', /^error .*write BASIC/],
])('a web.xml with %s, alone and in a base', async (inner, ...expected) => {
  const files = {
    'conf/server.xml': server(),
    'webapps/a/WEB-INF/web.xml': `<web-app version="6.0">${inner}</web-app>`,
  };
  for (const path of ['.', 'webapps/a/WEB-INF/web.xml']) await expectVerdicts(10, files, path, expected);
});

test.each([undefined, 10])('for Tomcat %s, a property that names a secret is one', async (release) => {
  const folder = folderWith({
    'conf/server.xml': server(http('server="${a}"')),
    'conf/catalina.properties': 'db.password=hunter22\na=x${db.password}',
  });
  const { data } = await new Judge({}, release, false).load(join(folder, 'conf/server.xml'));
  const valueIn = (model) => model.services[0].connectors[0].properties.server;
  expect([valueIn(data), valueIn(toPlain(data))]).toEqual(['xhunter22', '•••']);
});

test('Catalina.load advises no escape', async () => {
  const folder = folderWith({ 'conf/server.xml': server(http('server="${none}" scheme="${"')) });
  const { diagnostics } = await Catalina.load(join(folder, 'conf/server.xml'));
  expect(diagnostics.map(({ help }) => help.includes('$${'))).toEqual([false, false]);
});
