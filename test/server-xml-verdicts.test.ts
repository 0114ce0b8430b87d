import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Catalina } from 'ts-digester/catalina';
import { expect, onTestFinished, test } from 'vitest';
import { jarWith } from './jar.js';
import { commandOf, folderWith, node } from './support.js';

const HTTP = '<Connector port="0" address="127.0.0.1"/>';
const server = ({ top = '', connector = HTTP, host = '' } = {}) =>
  `<Server port="-1">${top}<Service name="C">${connector}<Engine name="C" defaultHost="h"><Host name="h">${host}</Host></Engine></Service></Server>`;
const run = (folder, line, env) => node(folder, [commandOf('server-xml'), ...line.split(' ')], env);
const found = (folder, line, env) =>
  JSON.parse(run(folder, `${line} --format json`, env).stdout).map(
    ({ severity, message, help }) => `${severity} ${message} (${help})`,
  );
const valve = (name, more = '') => `<Valve className="org.apache.catalina.valves.${name}" ${more}/>`;
const pool = (more) =>
  `<GlobalNamingResources><Resource name="db" type="javax.sql.DataSource" ${more}/></GlobalNamingResources>`;

test.each([
  ['9', { connector: '<Connector port="1" SSLEnabled="true" keystoreFile="a"/>' }, []],
  ['9', { top: '<Listener className="org.apache.catalina.mbeans.JmxRemoteLifecycleListener"/>' }, [/^error .*Jmx/]],
  ['10', { top: '<Listener className="org.apache.catalina.core.Nothing" optional="true"/>' }, [/^warning .*no class/]],
  ['10', { connector: '<Connector port="1" protocol="HTTP/2"/>' }, [/^error .*HTTP\/2/]],
  ['10', { host: valve('RemoteAddrValve', 'allow="(?i)(?>a)++|\\Q*\\E"') }, []],
  ['10', { host: valve('FilterValve') }, [/^error .*Tomcat 10 has no class/]],
  ['10', { top: pool('maxActive="5"') }, [/^warning .*another pool.*maxTotal/]],
  ['10', { connector: '<Connector port="1" debug="0" prot="1"/>' }, [/remove it\)$/, /^(?!.*did you mean "port")/]],
  [
    '10',
    { connector: '<Connector port="1" server="${user.home}${none}"/>' },
    [/^warning .*none.*EnvironmentPropertySource\)$/],
  ],
  ['11', { connector: '<Connector port="1" rejectIllegalHeader="true"/>' }, [/^warning .*Tomcat 11 removed/]],
  [
    '11',
    {
      host: '<Valve className="org.apache.catalina.valves.FilterValve" filterClass="a.B"><init-param><param-name>a</param-name><param-value>b</param-value></init-param></Valve>',
    },
    [],
  ],
])('Tomcat %s: %j', (release, parts, expected) => {
  expect(found(folderWith({ 'conf/server.xml': server(parts) }), `check conf/server.xml --tomcat ${release}`)).toEqual(
    expected.map((each) => expect.stringMatching(each)),
  );
});

test('variables are expanded again, and the environment counts where it is configured', () => {
  const properties =
    'a = ${b}\nb: ${PO\\\n  RT}\norg.apache.tomcat.util.digester.PROPERTY_SOURCE=org.apache.tomcat.util.digester.EnvironmentPropertySource';
  const folder = folderWith({
    'conf/server.xml': server({ connector: '<Connector port="${a}"/>' }),
    'conf/catalina.properties': properties,
  });
  expect(found(folder, 'check conf --tomcat 10', { PORT: '80' })).toEqual([]);
});

test('a base is checked whole', () => {
  const mapping = (name) =>
    `<servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>/a</url-pattern></servlet-mapping>`;
  const folder = folderWith({
    'conf/server.xml': server(),
    'conf/tomcat-users.xml': '<tomcat-users><user username="a" pasword="hunter22"/></tomcat-users>',
    'webapps/a/META-INF/context.xml': '<Context relaodable="true"/>',
    'webapps/a/WEB-INF/web.xml': `<web-app>${mapping('jsp')}${mapping('none')}</web-app>`,
  });
  expect(found(folder, 'check . --tomcat 10')).toEqual(
    [/^error .*no servlet is called "none"/, /^error .*already mapped/, /pasword/, /relaodable/].map((each) =>
      expect.stringMatching(each),
    ),
  );
  expect(run(folder, 'check .').stdout).not.toContain('hunter22');
});

const servlet = (name) => `<servlet><servlet-name>${name}</servlet-name><servlet-class>a.B</servlet-class></servlet>`;
const mapped = (name) =>
  `<servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>/${name}</url-pattern></servlet-mapping>`;
const webXml = (...parts) => `<web-app>${parts.join('')}</web-app>`;
const APP = 'webapps/a/WEB-INF/web.xml';
const RENAMED = { 'conf/web.xml': webXml(servlet('defalt'), mapped('default')) };
const NO_DEFAULT = 'the text of <servlet-name>: no servlet is called "default" (write "defalt")';

test.each([
  ['. --tomcat 11', RENAMED, [`error ${NO_DEFAULT}`]],
  ['. --tomcat 11', { ...RENAMED, [APP]: webXml() }, [`error ${NO_DEFAULT}`]],
  ['conf/web.xml --tomcat 11', RENAMED, [`error ${NO_DEFAULT}`]],
  ['.', RENAMED, [`warning ${NO_DEFAULT}`]],
  ['. --tomcat 11', { ...RENAMED, [APP]: webXml(), 'conf/C/h/web.xml.default': webXml(servlet('default')) }, []],
  [
    '. --tomcat 11',
    { 'conf/web.xml': webXml(servlet('defalt')), [APP]: webXml(mapped('default')) },
    [`error ${NO_DEFAULT}`],
  ],
  ['. --tomcat 11', { [APP]: webXml(mapped('default'), mapped('jsp')) }, []],
  ['app/conf/web.xml --tomcat 11', { 'app/conf/web.xml': webXml(mapped('default')) }, []],
  [
    '. --tomcat 11',
    { 'conf/web.xml': webXml(servlet('jsp'), mapped('jsp'), mapped('jsp')), [APP]: webXml(mapped('jsp')) },
    [expect.stringContaining('already mapped')],
  ],
  [
    '. --tomcat 11',
    { 'conf/web.xml': webXml(servlet('jsp'), servlet('b')), [APP]: webXml(servlet('jsp'), mapped('none')) },
    ['error the text of <servlet-name>: no servlet is called "none" (write one of "jsp", "b")'],
  ],
])('conf/web.xml says which servlets there are: check %s, case %#', (line, files, expected) => {
  expect(found(folderWith({ 'conf/server.xml': server(), ...files }), `check ${line}`)).toEqual(expected);
});

test.each([
  ['.', 'base', 'base'],
  ['.', 'base/conf', 'base'],
  ['.', 'link', 'link'],
  ['base', '.', '.'],
  ['base/webapps', '..', '..'],
])('in %s, the files of %s are named as the folder was', (cwd, path, base) => {
  const files = {
    'conf/C/h/b.xml': '<Context relaodable="true"/>',
    'conf/C/h/rewrite.config': '',
    'conf/C/h/web.xml.default': webXml('<wrong/>'),
    'conf/context.xml': '<Context relaodable="true"/>',
    'conf/u.xml': '<tomcat-users><usr/></tomcat-users>',
    'conf/web.xml': webXml('<wrong/>'),
    'webapps/a/META-INF/context.xml': '<Context relaodable="true"/>',
    'webapps/a/WEB-INF/lib/a.jar': 'broken',
    'webapps/a/WEB-INF/rewrite.config': '',
    [APP]: webXml(mapped('jsp'), mapped('jsp')),
  };
  const folder = folderWith({
    'base/conf/server.xml': server({
      host: '<Realm className="org.apache.catalina.realm.MemoryRealm" pathname="conf/u.xml"/>',
    }),
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`base/${name}`, text])),
  });
  symlinkSync('base', join(folder, 'link'));
  const { stdout } = run(join(folder, cwd), `check ${path} --format json`);
  expect(new Set(JSON.parse(stdout).map(({ file }) => file))).toEqual(
    new Set(Object.keys(files).map((name) => join(base, name))),
  );
  expect(stdout).not.toContain(folder);
});

test('set changes the one element that fits', () => {
  const connector = "<Connector port='8080'/> <!-- x --> <Connector port='8081'/>";
  const folder = folderWith({ 's.xml': server({ connector }) });
  expect(
    run(
      folder,
      'set s.xml Connector[port=8080].port=9090 Connector[port=8080].maxThreads=7 Service[name=C].Host.autoDeploy=false',
    ).stderr,
  ).toBe('');
  const after = server({ connector: connector.replace("'8080'", "'9090' maxThreads='7'") }).replace(
    '<Host name="h"',
    '<Host name="h" autoDeploy="false"',
  );
  for (const wrong of [
    'Connector.port=1',
    'Connector[port=9090].port=x',
    'Connector[port=9090].port=8081',
    'Connector[port=9090].prot=1',
  ])
    expect(run(folder, `set s.xml ${wrong}`).status, wrong).toBe(1);
  expect(readFileSync(join(folder, 's.xml'), 'utf8')).toBe(after);
});

test('--fix moves TLS attributes, and drops a listener that is gone', () => {
  const top = '<Listener className="org.apache.catalina.core.JasperListener"/>';
  const folder = folderWith({
    's.xml': server({
      top,
      connector: '<Connector port="1" SSLEnabled="true" keystoreFile="a" keystorePass="b" clientAuth="false"/>',
    }),
  });
  expect(run(folder, 'check s.xml --fix --tomcat 10 --strict')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^(?:fixed .*\n){2}$/),
  });
  const connector =
    '<Connector port="1" SSLEnabled="true"><SSLHostConfig certificateVerification="false"><Certificate certificateKeystoreFile="a" certificateKeystorePassword="b"/></SSLHostConfig></Connector>';
  expect(readFileSync(join(folder, 's.xml'), 'utf8')).toBe(server({ connector }));
});

test("an application's descriptors are honoured, a jar's too", async () => {
  const filter = (name) => `<filter><filter-name>f</filter-name><filter-class>${name}</filter-class></filter>`;
  const fragment = '<web-fragment><security-constraint/></web-fragment>';
  const folder = folderWith({
    'conf/server.xml': server(),
    'webapps/ROOT/WEB-INF/web.xml': `<web-app><mime-mapping><extension>odd</extension><mime-type>text/odd</mime-type></mime-mapping>
      <error-page><error-code>404</error-code><location>/WEB-INF/none.html</location></error-page>
      <jsp-config><jsp-property-group><url-pattern>*.tpl</url-pattern></jsp-property-group></jsp-config>
      ${filter('org.apache.catalina.filters.HttpHeaderSecurityFilter')}</web-app>`,
    'webapps/ROOT/a.tpl': 'source',
    'webapps/filtered/a.txt': 'private',
    'webapps/filtered/WEB-INF/web.xml': `<web-app>${filter('com.acme.LoginFilter')}</web-app>`,
    'webapps/ROOT/WEB-INF/none.html': 'none',
    'webapps/ROOT/a.odd': 'odd',
    'webapps/guarded/a.txt': 'private',
    'webapps/guarded/WEB-INF/lib/a.jar': jarWith({ 'META-INF/web-fragment.xml': fragment }),
  });
  const { data: catalina } = await Catalina.load(join(folder, 'conf/server.xml'));
  await catalina.start();
  onTestFinished(() => catalina.stop());
  const ask = async (path) => {
    const response = await fetch(`http://127.0.0.1:${catalina.server.services[0].connectors[0].localPort}${path}`);
    return [
      response.status,
      response.headers.get('content-type'),
      response.headers.get('cache-control'),
      await response.text(),
    ];
  };
  expect(await ask('/a.odd')).toEqual([200, 'text/odd', null, 'odd']);
  expect(await ask('/b')).toEqual([404, 'text/html', null, 'none']);
  for (const path of ['/guarded/a.txt', '/filtered/a.txt', '/a.tpl']) expect((await ask(path))[0], path).toBe(503);
});
