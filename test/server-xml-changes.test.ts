import { linkSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandOf, folderWith, node } from './support.js';

const server = (inner) =>
  `<Server port="-1"><Service>${inner}<Engine defaultHost="h"><Host name="h"/></Engine></Service></Server>`;
const tls = (more, inner = '') =>
  `<Connector port="1" SSLEnabled="true"${more}${inner ? `>${inner}</Connector>` : '/>'}`;

/** The exit code, what was said, and the file afterwards. */
function changed(content, line, files = {}) {
  const folder = folderWith({ 's.xml': content, ...files });
  const { status, stdout, stderr } = node(folder, [commandOf('server-xml'), ...line.split(' ')]);
  return { status, said: stdout + stderr, content: readFileSync(join(folder, 's.xml'), 'utf8') };
}

test.each([
  ['port="${p:-1}"', 'Connector[port=1].port=1', 'port="1"'],
  ['port="${p}"', 'Connector[port=${p}].port=${q:-2}', 'port="${q:-2}"'],
  ['port="1"', 'Connector[protocol=HTTP/1.1].URIEncoding=utf-8', 'port="1" URIEncoding="utf-8"'],
  ['port="1"', 'Connector.secure=false Connector.socket.txBufSize=9', 'port="1" secure="false" socket.txBufSize="9"'],
  ['port="1"', 'Connector.protocol=AJP/1.3 Connector.secret=a&b', 'port="1" protocol="AJP/1.3" secret="a&amp;b"'],
  ['port="@PORT@" maxThreads="@N@"', 'Connector.port=1', 'port="1" maxThreads="@N@"'],
])('set on %s writes %s as it is given', (before, settings, after) => {
  expect(changed(server(`<Connector ${before}/>`), `set s.xml ${settings}`)).toEqual({
    status: 0,
    said: 'changed s.xml\n',
    content: server(`<Connector ${after}/>`),
  });
});

test.each([
  ['Connector.keystorePas=hunter22', 'did you mean "keystorePass"?'],
  ['Connector[keystorePass=hunter22].port=2', 'no element fits'],
  ['Connector.protocol=AJP/1.3 --tomcat 10', 'without a secret'],
])('set refuses %s', (settings, words) => {
  const content = server('<Connector port="1"/>');
  const done = changed(content, `set s.xml ${settings}`);
  expect(done).toEqual({ status: 1, said: expect.stringContaining(words), content });
  expect(done.said).not.toContain('hunter22');
});

test.each([
  [
    tls(' keystoreFile="${catalina.base}/k" keystorePass="${pw}" SSLVerifyDepth="${depth:-2}"'),
    tls(
      '',
      '<SSLHostConfig certificateVerificationDepth="${depth:-2}"><Certificate certificateKeystoreFile="${catalina.base}/k" certificateKeystorePassword="${pw}"/></SSLHostConfig>',
    ),
  ],
  [
    tls(' clientAuth="true" ciphers="a"', '<SSLHostConfig ciphers="b" certificateFile="c"/>'),
    tls(
      ' ciphers="a"',
      '<SSLHostConfig ciphers="b" certificateVerification="true"><Certificate certificateFile="c"/></SSLHostConfig>',
    ),
  ],
  [
    tls(' defaultSSLHostConfigName="a" keystoreFile="k"'),
    tls(
      ' defaultSSLHostConfigName="a"',
      '<SSLHostConfig hostName="a"><Certificate certificateKeystoreFile="k"/></SSLHostConfig>',
    ),
  ],
])('--fix moves the attributes of %s', (before, after) => {
  expect(changed(server(before), 'check s.xml --fix --tomcat 10 -D pw=hunter22')).toMatchObject({
    status: 0,
    content: server(after),
  });
});

test('--fix leaves what comes from an entity, and does the rest in spite of errors', () => {
  const file = (listener) =>
    `<!DOCTYPE Server [<!ENTITY pw "x"><!ENTITY more SYSTEM "more.xml">]>${server(`${listener}${tls(' keystoreFile="k" keystorePass="&pw;"')}&more;<Connector port="x"/>`)}`;
  const before = file('<Listener className="org.apache.catalina.core.JasperListener"/>');
  expect(changed(before, 'check s.xml --fix --tomcat 10', { 'more.xml': tls(' keystoreFile="k"') })).toMatchObject({
    status: 1,
    content: file(''),
  });
});

test('--fix on a path that is not there reports that', () => {
  expect(changed('', 'check none --fix --tomcat 10').said).toMatch(/^error\[unreadable\]/);
});

test.each([
  [server('<Connector port="1" maxThread="5" maxSpareThreads="5"/>'), 'maxThread=', 'maxThreads='],
  ['<Context relaodable="true"><Logger className="a.B"/></Context>', 'relaodable', 'reloadable'],
  ['<web-app><dispaly-name>a</dispaly-name></web-app>', 'dispaly', 'display'],
  ['<tomcat-users><user username="a" pasword="b"/></tomcat-users>', 'pasword', 'password'],
])('--fix corrects the misspelt name of %s, and no name that was once right', (before, wrong, right) => {
  expect(changed(before, 'check s.xml --fix')).toMatchObject({ status: 0, content: before.replaceAll(wrong, right) });
});

test.each(['set s.xml Connector.port=2', 'check s.xml --fix'])('%s --in-place writes into the file itself', (line) => {
  const content = server('<Connector port="1" maxThread="5"/>');
  const folder = folderWith({ 's.xml': content });
  linkSync(join(folder, 's.xml'), join(folder, 'link.xml'));
  node(folder, [commandOf('server-xml'), ...line.split(' '), '--in-place']);
  expect(readFileSync(join(folder, 'link.xml'), 'utf8')).toMatch(/port="2"|maxThreads=/);
});
