// The commands `get` and `set` without rules.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandOf, node, projectWith } from './support.js';

const POM = `<project xmlns="urn:pom" xmlns:x="urn:x" name="a">
  <name>b</name>
  <version> 1.9 </version> <!-- keep -->
  <x:port x:tls='no'>80</x:port>
  <properties>
    <java.version>17</java.version>
  </properties>
  <deps>
    <dep>
      <id>junit</id>
      <version>4</version>
    </dep>
    <dep>
      <id>log</id>
      <version>2</version>
    </dep>
  </deps>
  <module>m</module>
  <module>n</module>
</project>
`;

function run(file, command, ...args) {
  const project = projectWith({ 'c.xml': file });
  const { status, stdout, stderr } = node(project, [commandOf('digester'), command, 'c.xml', ...args]);
  return { status, said: stdout + stderr, file: readFileSync(join(project, 'c.xml'), 'utf8') };
}

test.each([
  ['version', '1.9'],
  ['@name', 'a'],
  ['name[0]', 'b'],
  ['x:port', '80'],
  ['x:port.x:tls', 'no'],
  ['properties["java.version"]', '17'],
  ['deps.dep[id=log].version', '2'],
  ['deps.dep[-2]', JSON.stringify({ id: 'junit', version: '4' }, null, 2)],
  ['module', JSON.stringify(['m', 'n'], null, 2)],
])('get %s', (path, value) => {
  expect(run(POM, 'get', path)).toMatchObject({ status: 0, said: `${value}\n` });
});

test.each([
  ["version=1.10 x:port.x:tls=a<'b", [' 1.9 ', ' 1.10 '], ["'no'", "'a&lt;&apos;b'"]],
  ['module[.=n]=o module[+]=p', ['<module>n</module>', '<module>o</module>\n  <module>p</module>']],
  [
    'deps.dep[+].id=new deps.dep[-1].version=1',
    ['  </deps>', '    <dep>\n      <id>new</id>\n      <version>1</version>\n    </dep>\n  </deps>'],
  ],
  [
    '--add deps.dep[id=new].version=1 --add deps.dep[id=new].version=3',
    ['  </deps>', '    <dep>\n      <id>new</id>\n      <version>3</version>\n    </dep>\n  </deps>'],
  ],
  ['--add properties["a.b"]=1', ['  </properties>', '    <a.b>1</a.b>\n  </properties>']],
  ['--unset module[0] --unset module[1] --unset @name', [/ {2}<module>.*\n/g, ''], [' name="a"', '']],
])('set %s changes just that', (line, ...changes) => {
  const file = changes.reduce((text, [from, to]) => text.replace(from, to), POM);
  expect(run(POM, 'set', ...line.split(' '))).toEqual({ status: 0, said: 'changed c.xml\n', file });
});

test('set says so if a value is there already', () => {
  expect(run(POM, 'set', 'version=1.9')).toEqual({ status: 0, said: 'unchanged c.xml\n', file: POM });
});

test.each([
  ['version=2 name=c', /fits 2 places.*\n {2}@name\n {2}name\[0\]/s],
  ['deps.dep.version=1', /deps.dep\[id=junit\].version\n {2}deps.dep\[id=log\].version/],
  ['deps.dep[id=junt].version=1', /These would:\n {2}deps.dep\[id=junit\]\n$/],
  ['verison=2', /did you mean "version"/],
  ['properties.java.version=21', /no "properties.java": did you mean 'properties\["java.version"\]'\?/],
  ['properties["java.version"].a=1', /there is no 'properties\["java.version"\].a' \(--add would make it\)/],
  ['project.version=2', /starts below the top element/],
  ['deps=1', /is no single value/],
  ['modul[+]=p', /did you mean "module"/],
  ['--add module[5]=p', /These would/],
  ['--add y:a=1', /prefix of "y:a" is not declared/],
  ['--add version.a[+]=1', /has no room for <a>/],
  ['--add a&b=1', /no name in XML/],
  ['--unset module', /fits 2 places/],
  ['--unset .', /cannot be removed/],
  ['version=2 -D a=b', /needs rules/],
])('set %s changes nothing', (line, message) => {
  expect(run(POM, 'set', ...line.split(' '))).toEqual({ status: 2, said: expect.stringMatching(message), file: POM });
});

const SECRETS = `<c password="hunter22" url="db://u:hunter22@h/">
  <property name="db.password" value="hunter22"/>
  <property><name>api.token</name><value>hunter22</value></property>
  <user password="hunter22"/>
  <user password="hunter23"/>
</c>
`;

test.each([
  ['get', '.'],
  ['get', 'password'],
  ['get', 'url'],
  ['get', 'property[0].value'],
  ['get', 'property[1].value'],
  ['get', 'user.password'],
  ['get', 'user[password=hunter24]'],
  ['set', 'password=hunter25', '--dry-run'],
  ['set', 'password=hunter25\u0001'],
])('%s %s shows no secret', (...args) => {
  const { said } = run(SECRETS, ...args);
  expect(said).toMatch(/•••|user\[0\]|cannot be written/);
  expect(said).not.toContain('hunter');
});

test('--show-secrets unmasks', () => {
  expect(run(SECRETS, 'get', 'password', '--show-secrets').said).toBe('hunter22\n');
});

test.each([
  '<!DOCTYPE c SYSTEM "c.dtd">',
  '<!DOCTYPE c [<!ENTITY e SYSTEM "e.xml">]>',
  '<!DOCTYPE c [<!ENTITY % p SYSTEM "p.ent"> %p; %q;]>',
])('an entity that is not read stays as it is: %s', (doctype) => {
  const file = `${doctype}<c a="1"><b>x&e;</b></c>`;
  expect(run(file, 'set', 'a=2').file).toBe(file.replace('"1"', '"2"'));
  expect(JSON.parse(run(file, 'get', '.').said)).toEqual({ a: '1', b: 'x&e;' });
  expect(run(file, 'get', 'b')).toMatchObject({ status: 2, said: expect.stringContaining('holds &e;') });
  expect(run(file, 'set', 'b=y')).toMatchObject({ status: 1, file });
});

test('an entity that nothing could declare is an error', () => {
  expect(run('<c a="1">&e;</c>', 'get', 'a')).toMatchObject({ status: 1, said: expect.stringMatching(/not declared/) });
});

test.skipIf(spawnSync('patch', ['--version']).error).each([
  ['CRLF', Buffer.from(POM.replaceAll('\n', '\r\n'))],
  ['a byte order mark, and no last line end', Buffer.from(`\ufeff${POM.trim()}`)],
  ['Latin-1', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>\n${POM.replace('keep', 'ké')}`, 'latin1')],
])('patch does with the diff what set does: %s', (_, bytes) => {
  const project = projectWith({ 'a b.xml': bytes, 'set.xml': bytes });
  const set = (...args) =>
    spawnSync(process.execPath, [commandOf('digester'), 'set', ...args, 'version=é', 'module[+]=o'], { cwd: project });
  const input = set('--dry-run', 'a b.xml').stdout;
  expect(spawnSync('patch', ['-p0', '--binary'], { cwd: project, input }).status).toBe(0);
  expect(set('set.xml').status).toBe(0);
  expect(readFileSync(join(project, 'a b.xml'))).toEqual(readFileSync(join(project, 'set.xml')));
});

test.each(['get', 'set', 'init', 'check', 'dump', 'explain', 'xsd', 'compile'])('%s has a help of its own', (name) => {
  const { status, stdout } = node(projectWith(), [commandOf('digester'), name, '--help']);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`^Usage: digester ${name}\\b.*\\nExample:\\n  digester ${name} `, 's'));
});

const APP = `<app xmlns:a="urn:a" a:label="x">
  <system.web debug="1"/>
  <uses a:name="NET"/>
</app>
`;

test.each([
  ['system.web.debug=0', /write \["system.web"\]/],
  ['java.version=21', /write \["java.version"\], or \["java"\]/],
  ['label=y', /the file has "a:label"/],
  ['uses[name=NET].a:max=3', /the file has "a:name"/],
  ['Uses[+].a:name=CAM', /the file has "uses"/],
])('--add %s is refused, since another name may be meant', (setting, message) => {
  expect(run(APP, 'set', '--add', setting)).toEqual({ status: 2, said: expect.stringMatching(message), file: APP });
});

test('--add takes a quoted name as it is, and makes an item just once', () => {
  const args = ['["label"]=y', 'uses[a:name=NET]', 'uses[a:name=CAM]', 'uses[a:name=CAM]'].flatMap((x) => ['--add', x]);
  expect(run(APP, 'set', ...args).file).toBe(
    APP.replace('"x"', '"x" label="y"').replace('</app>', '  <uses a:name="CAM"/>\n</app>'),
  );
});

test('a new key and its value stay a pair', () => {
  const file = '<dict><key>a</key><string>1</string><key>b</key><true/></dict>';
  expect(run(file, 'set', 'key[+]=c', 'string[+]=2').file).toBe(
    file.replace('</dict>', '<key>c</key><string>2</string></dict>'),
  );
});

test.each([
  ['<p><name>db.password</name><final/><value>hunter22</value></p>', 'get', 'p.value'],
  ['<p><name>db.password</name><display-name>x</display-name><value>hunter22</value></p>', 'get', '.'],
  ['<add key="DbPassword" value="hunter22"/>', 'set', 'add.key=Other', '--dry-run'],
  ['<add key="Other" value="hunter22"/>', 'set', 'add.key=DbPassword', '--dry-run'],
  ['<a password="x"/>', 'set', '--unset', 'a.password=hunter22'],
])('the secret of %s stays hidden', (inner, ...args) => {
  const { said } = run(`<c>${inner}</c>`, ...args);
  expect(said).toMatch(/•••|a step of a path/);
  expect(said).not.toContain('hunter');
});
