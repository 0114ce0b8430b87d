import { join } from 'node:path';
import { create, defineRules } from 'ts-digester';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support.js';
import { Catalina, contextRules, hostNode, StandardContext, StandardServer, serverRules } from '../index.js';

const ENGINE = '<Engine defaultHost="a"><Host name="a"/></Engine>';
const server = (inner, attributes = '') => `<Server ${attributes}>${inner}</Server>`;
const service = (inner, attributes = '') => server(`<Service name="s">${inner}${ENGINE}</Service>`, attributes);
const engine = (inner) => server(`<Service><Engine defaultHost="a">${inner}</Engine></Service>`);
const host = (inner) => engine(`<Host name="a">${inner}</Host>`);
const load = (xml) => serverRules.safeParse(xml, { root: new Catalina() });
const tomcat = (name) => `className="org.apache.catalina.${name}"`;

test("the main components have Tomcat's defaults, and the long tail its types", () => {
  const { data, diagnostics } = load(
    server(`<Service>
    <Connector Port="8080" URIEncoding="iso-8859-1" maxThreads="9" socket.TcpNoDelay="TRUE" asyncTimeout="9223372036854775807"/>
    <Engine defaultHost="WWW.A"><Host name="A"><Alias>WWW.a</Alias>
      <Valve className="com.acme.Valve" limit="007"/>
      <Context path="app/" unloadDelay="5"><Resource name="r" singleton="false" maxTotal="2"/></Context>
    </Host></Engine></Service>`),
  );
  expect(diagnostics).toEqual([]);
  expect(data.server).toMatchObject({ port: 8005, address: 'localhost', shutdown: 'SHUTDOWN' });
  const [
    {
      connectors,
      engine: { hosts },
    },
  ] = data.server.services;
  expect(connectors).toMatchObject([
    {
      port: 8080,
      protocol: 'HTTP/1.1',
      redirectPort: 443,
      URIEncoding: 'ISO-8859-1',
      properties: { maxThreads: 9, 'socket.tcpNoDelay': true, asyncTimeout: 2n ** 63n - 1n },
    },
  ]);
  expect(hosts).toMatchObject([
    {
      name: 'a',
      appBase: 'webapps',
      aliases: ['www.a'],
      valves: [{ className: 'com.acme.Valve', properties: { limit: '007' } }],
      contexts: [
        {
          path: '/app',
          properties: { unloadDelay: 5 },
          resources: [{ name: 'r', properties: { singleton: false, maxTotal: '2' } }],
        },
      ],
    },
  ]);
});

test('clusters and realms nest', () => {
  const { data, diagnostics } = load(
    host(`
    <Cluster ${tomcat('ha.tcp.SimpleTcpCluster')}><Channel ${tomcat('tribes.group.GroupChannel')}>
      <Membership ${tomcat('tribes.membership.StaticMembershipService')}><Member ${tomcat('tribes.membership.StaticMember')} port="1"/></Membership>
      <Sender ${tomcat('tribes.transport.ReplicationTransmitter')}><Transport ${tomcat('tribes.transport.nio.PooledParallelSender')} poolSize="2"/></Sender>
    </Channel></Cluster>
    <Realm ${tomcat('realm.LockOutRealm')}><Realm ${tomcat('realm.MemoryRealm')}>
      <CredentialHandler ${tomcat('realm.NestedCredentialHandler')}><CredentialHandler ${tomcat('realm.SecretKeyCredentialHandler')} keyLength="3"/></CredentialHandler>
    </Realm></Realm>`),
  );
  expect(diagnostics).toEqual([]);
  expect(data.server.services[0].engine.hosts[0]).toMatchObject({
    cluster: {
      channel: {
        membership: { members: [{ properties: { port: 1 } }] },
        sender: { transport: { properties: { poolSize: 2 } } },
      },
    },
    realm: { realms: [{ credentialHandler: { credentialHandlers: [{ properties: { keyLength: 3 } }] } }] },
  });
});

// Each file has one mistake, at the ^.
test.each([
  ['warning', 'did you mean "maxThreads"?', service('<Connector ^maxThread="1"/>')],
  ['warning', 'did you mean "Context"?', host('^<Contxt/>')],
  [
    'warning',
    'certificateKeystoreFile on a <Certificate>',
    service('<Connector SSLEnabled="true" ^keystoreFile="k"/>'),
  ],
  ['warning', '"appBase" of <Host> uses ${none}', engine('<Host name="a" ^appBase="${none}"/>')],
  ['warning', 'valves.AccessLogValve"?', host(`<Valve ^${tomcat('valves.AccesLogValve')}/>`)],
  ['warning', 'DataSourceRealm', host(`<Realm ^${tomcat('realm.JDBCRealm')}/>`)],
  [
    'warning',
    'showReprot',
    host(`<Valve ${tomcat('valves.ErrorReportValve')} errorCode.404="a" ^showReprot="false"/>`),
  ],
  ['warning', 'no attribute "secret"', service('<Connector ^secret="x"/>')],
  ['error', 'not "ture"', service('<Connector ^secure="ture"/>')],
  ['error', 'Tomcat would read this as false', service('<Connector ^enableLookups="yes"/>')],
  ['error', 'a whole number', service('<Connector ^maxThreads="1k"/>')],
  ['error', '"secure" of <Connector> uses ${none}', service('<Connector ^secure="${none}"/>')],
  ['error', '8080 is already taken', service('<Connector port="8080"/><Connector address="127.0.0.1" ^port="8080"/>')],
  ['error', '8105 is already taken', service('<Connector ^port="8005"/>', 'portOffset="100"')],
  [
    'error',
    'already taken',
    service('<Connector address="::1" port="1"/><Connector address="0:0:0:0:0:0:0:1" ^port="1"/>'),
  ],
  ['error', 'beyond 65535', service('<Connector ^port="65535"/>', 'portOffset="1"')],
  [
    'error',
    'no Host or Alias is called "b"',
    server('<Service><Engine ^defaultHost="b"><Host name="a"/></Engine></Service>'),
  ],
  ['warning', 'write "pool"', service('<Executor name="pool"/><Connector ^executor="pol"/>')],
  [
    'error',
    'already a Service "s"',
    server(`<Service name="s">${ENGINE}</Service><Service ^name="s">${ENGINE}</Service>`),
  ],
  ['error', 'already a Host or Alias "a"', engine('<Host name="a"/><Host ^name="A"/>')],
  ['error', 'already a Host or Alias "a"', engine('<Host name="a"/><Host name="b">^<Alias>a</Alias></Host>')],
  ['error', 'already a Context at "/"', host('<Context path=""/><Context ^path="/"/>')],
  [
    'error',
    'no global resource is called "g"',
    host('<Context path=""><ResourceLink name="n" ^global="g"/></Context>'),
  ],
  ['error', '<Service> needs <Engine>', server('^<Service/>')],
  ['error', 'TLS needs a certificate', service('<Connector ^SSLEnabled="true"/>')],
  ['error', 'TLS needs a certificate', service('<Connector SSLEnabled="true">^<SSLHostConfig/></Connector>')],
  ['error', 'is no Valve', host(`<Valve ^${tomcat('realm.MemoryRealm')}/>`)],
  [
    'error',
    'cannot hold other realms',
    host(`<Realm ${tomcat('realm.MemoryRealm')}>^<Realm className="x.Y"/></Realm>`),
  ],
  ['error', 'needs "className"', host('^<Valve/>')],
])('%s: %s', (severity, words, marked) => {
  const { diagnostics } = load(marked.replace('^', ''));
  expect(diagnostics).toMatchObject([{ severity, column: marked.indexOf('^') + 1 }]);
  expect(`${diagnostics[0].message} ${diagnostics[0].help}`).toContain(words);
});

test.each([
  service(
    '<Connector port="0"/><Connector port="0"/><Connector port="-1"/><Connector port="-1"/>',
    'port="-1" portOffset="5"',
  ),
  service('<Connector port="80" address="127.0.0.1"/><Connector port="80" address="127.0.0.2"/>'),
  service('<Connector protocol="AJP/1.3" secret="x"/><Connector protocol="com.acme.Protocol" any="x"/>'),
  engine('<Host name="b"><Alias>A</Alias></Host>'),
])('%s is right', (xml) => {
  expect(load(xml).diagnostics).toEqual([]);
});

test('one bad port hides no clash of two others', () => {
  expect(
    load(service('<Connector port="x"/><Connector port="1"/><Connector port="1"/>')).diagnostics.map(
      ({ code }) => code,
    ),
  ).toEqual(['invalid-value', 'validation']);
});

test('variables come from the properties, then the environment, and includes from the folder of the file', async () => {
  const base = folderWith({
    'conf/server.xml': `<!DOCTYPE Server [<!ENTITY hosts SYSTEM "hosts.xml">]>${engine('&hosts;')}`,
    'conf/hosts.xml': '<Host name="a" appBase="${catalina.base}|${PATH}|${HOME}"/>',
  });
  const { data } = await Catalina.load(join(base, 'conf/server.xml'), { HOME: 'given' });
  expect(data.server.services[0].engine.hosts[0].appBase).toBe(`${base}|${process.env.PATH}|given`);
});

test('the classes serve rules of your own', () => {
  const own = defineRules({ Server: create(StandardServer).props().setNext('setServer') });
  expect(own.parse('<Server port="1"/>', { root: new Catalina() }).server.port).toBe(1);
});

test('a context.xml loads alone, and a subtree can be mounted elsewhere', () => {
  expect(contextRules.parse('<Context><ResourceLink name="n" global="g"/></Context>')).toBeInstanceOf(StandardContext);
  const own = defineRules({
    hosts: create(
      class {
        all = [];
      },
    ).children({ Host: hostNode.into('all') }),
  });
  expect(own.parse('<hosts><Host name="a"/></hosts>').all).toMatchObject([{ name: 'a' }]);
});
