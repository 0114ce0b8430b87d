import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support.js';
import { Judge } from '../judge.js';

const server = ({ connector = '<Connector port="1"/>', host = '', ofHost = '' }) =>
  `<Server port="-1"><Service>${connector}<Engine name="C" defaultHost="h"><Host name="h" ${ofHost}>${host}</Host></Engine></Service></Server>`;
const http = (more, inner = '') => ({ connector: `<Connector port="1" ${more}>${inner}</Connector>` });
const tls = (more) =>
  http(
    'SSLEnabled="true"',
    `<SSLHostConfig ${more}><Certificate certificateKeystoreType="PKCS11" certificateKeystoreFile="x"/></SSLHostConfig>`,
  );
const context = (inner, more = '') => ({ host: `<Context path="" ${more}>${inner}</Context>` });
const resource = (more) => context(`<Resource name="r" ${more}/>`);
const pool = (more) => resource(`type="javax.sql.DataSource" ${more}`);
const JDBC = 'factory="org.apache.tomcat.jdbc.pool.DataSourceFactory"';
const users = (more) =>
  resource(
    `type="org.apache.catalina.UserDatabase" factory="org.apache.catalina.users.MemoryUserDatabaseFactory" ${more}`,
  );
const entry = (type, value) => context(`<Environment name="e" type="${type}" value="${value}"/>`);
const set = (kind, more) =>
  context(
    `<Resources><PreResources className="org.apache.catalina.webresources.${kind}ResourceSet" ${more}/></Resources>`,
  );
const handler = (kind, algorithm) => ({
  host: `<Realm className="org.apache.catalina.realm.NullRealm"><CredentialHandler className="org.apache.catalina.realm.${kind}CredentialHandler" algorithm="${algorithm}"/></Realm>`,
});
const valve = (name, more) => ({ host: `<Valve className="org.apache.catalina.valves.${name}Valve" ${more}/>` });
const versions = (more = '') => ({
  host: `<Context path="" webappVersion="1"/><Context path="" webappVersion="2" ${more}/>`,
});

test.each([
  [10, http('protocol="org.apache.coyote.http2.Http2Protocol"'), /^error .*is no ProtocolHandler/],
  [10, { ofHost: 'errorReportValveClass=""' }],
  [10, { ofHost: 'errorReportValveClass="org.apache.catalina.realm.NullRealm"' }, /^error .*is no Valve/],
  [10, context('<Loader loaderClass="org.apache.catalina.loader.WebappClassloader"/>'), /^error .*WebappClassLoader"/],
  [10, context('<Loader loaderClass="com.acme.Loader"/>')],
  [10, pool('factory="org.apache.tomcat.dbcp.dbcp.BasicDataSourceFactory"'), /^error .*dbcp2.BasicDataSourceFactory"/],
  [10, pool('factory="org.apache.commons.dbcp2.BasicDataSourceFactory"')],
  [10, pool('factory="com.acme.Pool" maxIdle="many"')],
  [10, resource('type="jakarta.sql.DataSource"'), /^error .*write javax.sql.DataSource/],
  [10, resource(`type="java.sql.DataSource" ${JDBC}`), /^error .*this factory makes/],
  [10, resource('type="javax.mail.Session"'), /^error .*write jakarta.mail.Session/],
  [10, resource('type="javax.mail.Session" factory="com.acme.Mail"'), /^warning .*write jakarta.mail.Session/],
  [9, resource('type="javax.mail.Session"')],
  [9, resource('type="jakarta.mail.Session"'), /^error .*write javax.mail.Session/],
  [10, pool('maxWaitMillis="10s"'), /^error .*whole number/],
  [undefined, pool('maxWaitMillis="10s"'), /^warning .*whole number/],
  [10, pool('maxWaitMillis="-1" minEvictableIdleTimeMillis="3000000000"')],
  [10, pool(`${JDBC} minEvictableIdleTimeMillis="3000000000"`), /^error .*32 bits/],
  [10, pool('testOnBorrow="yes"'), /^warning .*reads as false/],
  [10, entry('java.lang.Integer', '-0x1F')],
  [10, entry('java.lang.Integer', '08'), /^error .*whole number/],
  [10, entry('java.lang.Byte', '128'), /^error .*8 bits/],
  [10, entry('java.lang.Double', '1,5'), /^error .*no number/],
  [10, entry('java.net.URL', 'http://a/')],
  [10, entry('String', 'a'), /^error .*full name/],
  [10, context('<Environment name="e" value="a"/>'), /^error .*add type/],
  [10, context('<Environment name="e" lookupName="java:comp/env/a"/>')],
  [10, users('pathname="conf/u.xml"'), /^error .*names nothing/],
  [10, users('pathname="conf/u.xml" readonly="false"')],
  [10, users('pathname="conf/tomcat-users.xml"'), /^warning .*names nothing/],
  [10, tls('truststoreFile="conf"'), /^error .*names a folder/],
  [10, { host: '<Realm className="org.apache.catalina.realm.MemoryRealm"/>' }, /^error .*names nothing/],
  [10, tls('truststoreFile="t.jks"'), /^error .*names nothing/],
  [10, tls('truststoreFile="on-class-path.jks"')],
  [10, tls('truststoreFile="t.jks" trustManagerClassName="com.acme.Trust"')],
  [10, tls('caCertificateFile="ca.pem"'), /^warning .*names nothing/],
  [10, tls('keyManagerAlgorithm="RSA"'), /^error .*PKIX/],
  [10, set('Dir', 'base="${catalina.base}/none" webAppMount="/"'), /^error .*names nothing/],
  [10, set('Dir', 'base="none" webAppMount="/"')],
  [10, set('Dir', 'base="${catalina.base}/conf" webAppMount="img"'), /^error .*put a \//],
  [10, set('Dir', 'base="${catalina.base}/conf"'), /^error .*add webAppMount/],
  [10, set('File', 'base="${catalina.base}/conf" internalPath="/server.xml" webAppMount="/a"')],
  [10, handler('MessageDigest', 'sha-512/256')],
  [10, handler('MessageDigest', 'bcrypt'), /^error .*no digest/],
  [10, handler('SecretKey', 'PBKDF2WithHmacSHA512')],
  [10, handler('SecretKey', 'SHA-256'), /^error .*derives keys/],
  [10, http('URIEncoding="UFT-8"'), /^warning .*no charset/],
  [10, http('URIEncoding="Shift_JIS" compression="2048"')],
  [10, http('compression="true"'), /^warning .*nothing is compressed/],
  [10, context('', 'sessionCookieDomain=".example.com"'), /^error .*no domain/],
  [9, context('', 'sessionCookieDomain=".example.com"'), /^warning .*no domain/],
  [10, context('<CookieProcessor/>', 'sessionCookieDomain=".example.com"'), /^error .*no domain/],
  [10, context('<CookieProcessor className="com.acme.Cookies"/>', 'sessionCookieDomain=".example.com"')],
  [10, valve('RemoteIp', 'internalProxies="10.0.0.0/8"'), /^warning .*matches no address/],
  [11, valve('RemoteIp', 'internalProxies="10.0.0.0/8, ::1"')],
  [11, valve('RemoteIp', 'trustedProxies="10.0.0.1, 10.0.0.2"'), /^warning .*write ranges/],
  [10, valve('RemoteIp', 'internalProxies="10\\.\\d{1,3}\\..*"')],
  [10, valve('RemoteCIDR', 'addConnectorPort="true" allow="10.0.0.0/8;80|443"')],
  [10, versions(), /^error .*two Contexts of one path/],
  [undefined, versions(), /^warning .*two Contexts of one path/],
  [10, versions('name="##2"')],
])('Tomcat %s: %j', async (release, parts, ...expected) => {
  const base = folderWith({ 'conf/server.xml': server(parts), 'webapps/ROOT/a': '', 'lib/on-class-path.jks': '' });
  const all = await new Judge({}, release, false).check(join(base, 'conf'));
  expect(all.map(({ severity, message, help }) => `${severity} ${message} (${help})`)).toEqual(
    expected.map((each) => expect.stringMatching(each)),
  );
});
