import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandOf, node, projectWith } from './support.js';

const RULES = `import { anyElement, duration, fromSchema } from 'ts-digester'; import { z } from 'zod';
  const s = z.string();
  export default fromSchema('c', z.object({
    wait: duration().optional(), size: s.transform(Number).optional(),
    db: z.object({ pool: z.int().default(1), pin: z.int().meta({ xml: { secret: true } }) }),
    tls: z.object({ on: z.boolean() }).optional(), tag: z.array(s), env: z.record(s, s), any: anyElement().optional(),
    store: z.discriminatedUnion('type', [z.object({ type: z.literal('s3'), bucket: s }), z.object({ type: z.literal('disk'), size: z.int() })]),
  }), { variables: { N: '7' } });`;
const FILE = `<c>
  <db pool="5" pin="123456"/> <!-- x -->
  <tag>a</tag>
  <tag>b</tag>
  <tag>c</tag>
  <store type="s3" bucket="b"/>
</c>
`;

function set(line, file = FILE, rules = RULES) {
  const project = projectWith({ 'rules.js': rules, 'c.xml': file });
  const { status, stdout, stderr } = node(project, [
    commandOf('digester'),
    'set',
    'c.xml',
    '--rules',
    'rules.js',
    ...line.split(' '),
  ]);
  return { status, said: stdout + stderr, file: readFileSync(join(project, 'c.xml'), 'utf8') };
}

test('each value is written as it is given, by the path that explain prints', () => {
  const line =
    'wait=90m size=07 tls.on=yes tag[3]=a=<b env.a.b=1 store.type=disk store.size=1 --unset store.bucket --unset db.pool --unset tag[0] --unset tag[1]';
  expect(set(line)).toEqual({
    status: 0,
    said: 'changed c.xml\n',
    file: `<c wait="90m" size="07">
  <db pin="123456"/> <!-- x -->
  <tls on="yes"/>
  <tag>c</tag>
  <tag>a=&lt;b</tag>
  <env name="a.b">1</env>
  <store type="disk" size="1"/>
</c>
`,
  });
});

test('a variable in a value stays one, and $${ is the literal', () => {
  expect(set('db.pool=${N} tag[0]=$${N}').file).toBe(
    FILE.replace('"5"', () => '"${N}"').replace('>a<', () => '>$${N}<'),
  );
});

test('a value within an element that was taken whole is set in place', () => {
  const file = (any) => FILE.replace('</c>', `<any><!-- k -->${any}</any></c>`);
  const line = 'any.children[0].attributes.a=2 any.children[0].children[0]=u';
  expect(set(line, file('<x a="1">t</x>')).file).toBe(file('<x a="2">u</x>'));
});

test('--dry-run prints a diff without secrets, and changes nothing', () => {
  const { said, file } = set('db.pin=654321 --dry-run');
  expect(file).toBe(FILE);
  expect(said).toContain(
    '@@ -1,6 +1,6 @@\n <c>\n-  <db pool="5" pin="•••"/> <!-- x -->\n+  <db pool="5" pin="•••"/> <!-- x -->\n',
  );
});

test.each([
  ['db.pool=2 db.pin=hunter22', 1, /"pin" of <db> must be a whole number/],
  ['db.pol=2', 2, /there is no "db.pol": did you mean "pool"/],
  ['tag=x', 2, /tag\[0\]/],
  ['tag[7]=x', 2, /the next is tag\[3\]/],
  ['hunter22', 2, /path=value/],
])('%s changes nothing', (line, status, message) => {
  const result = set(line);
  expect(result).toEqual({ status, said: expect.stringMatching(message), file: FILE });
  expect(result.said).not.toContain('hunter22');
});

test('an item is picked by a field, and [+] or --add makes one', () => {
  expect(set('tag[.=b]=x tag[-1]=y tag[+]=z --add tag[.=w]=w').file).toBe(
    FILE.replace('>b<', '>x<').replace('<tag>c</tag>', '<tag>y</tag>\n  <tag>z</tag>\n  <tag>w</tag>'),
  );
});

test('a layer that is not complete can be edited, but gets no new error', () => {
  const layer = '<c>\n  <db pool="5"/>\n</c>\n';
  expect(set('db.pool=6', layer)).toMatchObject({ status: 0, file: layer.replace('5', '6') });
  expect(set('db.pool=many', layer)).toMatchObject({ status: 1, file: layer });
});

test('a variable that is not set here stays, and a wrong value can be mended or removed', () => {
  const file = FILE.replace('123456', () => '${PIN}').replace('"5"', '"five"');
  expect(set('tag[0]=x', file).file).toBe(file.replace('>a<', '>x<'));
  expect(set('db.pool=6', file).file).toBe(file.replace('five', '6'));
  expect(set('--unset db.pool', file).file).toBe(file.replace(' pool="five"', ''));
  expect(set('db.pool=six', file)).toMatchObject({ status: 1, file });
});

test('no index is counted in a list that lacks an item because of a mistake', () => {
  const file = FILE.replace('>a<', () => '>${UNSET}<');
  expect(set('tag[1]=x', file)).toEqual({ status: 2, said: expect.stringContaining('could not be read whole'), file });
});

test('a record can be edited although one of its values cannot be read', () => {
  const file = FILE.replace('</c>', () => '<env name="a">${A}</env><env name="b">1</env><env name="c">${C}</env></c>');
  expect(set('env.b=2 env.c=3', file).file).toBe(file.replace('>1<', '>2<').replace('${C}', '3'));
});

test('an object that lacks a value because of a mistake gets no other case', () => {
  const file = FILE.replace('"b"/>', () => '"${B}"/>');
  expect(set('store.type=disk store.size=1', file)).toMatchObject({ status: 2, file });
});

test('a key that is there twice has to be corrected first', () => {
  const file = FILE.replace('</c>', '<env name="a">1</env><env name="a">2</env></c>');
  expect(set('env.b=3', file)).toEqual({ status: 1, said: expect.stringContaining('duplicate-name'), file });
});

test('every path that explain prints works in get and in set', () => {
  const file = FILE.replace('</c>', '<env name="a.b">1</env><env name="a">2</env><env name="x=[0] y">3</env></c>');
  const project = projectWith({ 'rules.js': RULES, 'c.xml': file });
  const run = (name, ...args) =>
    node(project, [commandOf('digester'), name, 'c.xml', ...args, '--rules', 'rules.js', '--show-secrets']).stdout;
  const values = [...run('explain').matchAll(/^(.+?) = (\S+)/gm)].map(([, path, json]) => [path, JSON.parse(json)]);
  expect(values).toHaveLength(10);
  for (const [path, value] of values) expect(run('get', path)).toBe(`${value}\n`);
  expect(run('set', ...values.map(([path, value]) => `${path}=${value}`))).toBe('unchanged c.xml\n');
});

test('the rules of package.json apply, unless --no-rules leaves them out', () => {
  const manifest = '{ "type": "module", "digester": { "rules": "rules.js" } }';
  const project = projectWith({ 'package.json': manifest, 'rules.js': RULES, 'c.xml': FILE.replace('"5"', '"${N}"') });
  const get = (...args) => node(project, [commandOf('digester'), 'get', 'c.xml', ...args]).stdout;
  expect([get('db.pool'), get('db.pool', '--no-rules'), get('db.pin')]).toEqual(['7\n', '${N}\n', '•••\n']);
});

const rulesOf = (code) =>
  `import { create, defineRules, fromSchema, ref } from 'ts-digester'; import { z } from 'zod'; ${code}`;

test('a property of a class is set by its initial value', () => {
  const rules = rulesOf(`class D { port = 0 } class C { name = ''; all = [] }
    export default defineRules({ c: create(C).props(), 'c/d': create(D).props().into('all') });`);
  const file = '<c name="a"><d port="1"/></c>';
  expect(set('name=b all[0].port=2 all[+].port=3', file, rules).file).toBe(
    '<c name="b"><d port="2"/><d port="3"/></c>',
  );
  expect(set('all[0].port=x', file, rules)).toMatchObject({ status: 1, file });
});

test.each([
  ['z.object({ n: z.int().default(1) }).prefault({})', 'a.n=5', '<a n="5"/>'],
  ['z.object({ n: z.int(), m: z.int() }).default({ n: 1, m: 2 })', 'a.n=5', '<a n="5" m="2"/>'],
  ["z.array(z.string()).default(['a', 'b'])", 'a[0]=x', '<a>x</a><a>b</a>'],
  ["z.record(z.string(), z.string()).default({ k: 'v' })", 'a.k=x', '<a name="k">x</a>'],
])('a value within the default of %s is written', (schema, line, inner) => {
  const rules = rulesOf(`export default fromSchema('c', z.object({ a: ${schema} }));`);
  expect(set(line, '<c></c>', rules).file.replace(/\n */g, '')).toBe(`<c>${inner}</c>`);
});

test('a layer gets a part of an object that it lacks', () => {
  expect(set('db.pool=3', '<c wait="1s"></c>')).toMatchObject({
    status: 0,
    file: expect.stringContaining('<db pool="3"/>'),
  });
});

test('no reference is left to dangle where a name cannot be read', () => {
  const rules = rulesOf(`const pool = z.object({ name: z.string() });
    export default fromSchema('c', z.object({ pool: z.array(pool), job: z.object({ pool: ref(pool) }) }), { variables: {} });`);
  const file = '<c><pool name="p"/><pool name="${Q}"/><job pool="p"/></c>';
  expect(set('--unset pool[0]', file, rules)).toMatchObject({ status: 1, file });
});

test('the name of an element that was taken whole is not set', () => {
  const file = FILE.replace('</c>', '<any/></c>');
  expect(set('any.namespace=7', file)).toMatchObject({ status: 2, file });
});

test('a flag is set by being there', () => {
  const rules = rulesOf(
    "export default fromSchema('c', z.object({ fork: z.boolean().meta({ xml: { flag: true, as: 'element' } }) }));",
  );
  expect(set('fork=false', '<c><fork/></c>', rules).file).toBe('<c></c>');
  expect(set('fork=true', '<c></c>', rules).file).toMatch(/^<c>\s*<fork\/>\s*<\/c>$/);
});

test('--strict refuses a new warning, and lets an old one be', () => {
  const rules = rulesOf(`const old = z.string().optional().meta({ xml: { deprecated: 'use n' } });
    export default fromSchema('c', z.object({ a: old, b: old, n: z.int() }));`);
  const file = '<c a="1" n="1"/>';
  expect(set('b=2 --strict', file, rules)).toEqual({ status: 1, said: expect.stringContaining('deprecated'), file });
  expect(set('n=2 --strict', file, rules)).toMatchObject({ status: 0, file: '<c a="1" n="2"/>' });
  expect(set('b=2', file, rules).status).toBe(0);
});

test('explain names a variable without a line', () => {
  const rules = rulesOf("process.env.SHOP_N = '2'; export default fromSchema('c', z.object({ n: z.int() }));");
  const project = projectWith({ 'rules.js': rules, 'c.xml': '<c n="1"/>' });
  const args = ['explain', 'c.xml', '--rules', 'rules.js', '--env-prefix', 'SHOP'];
  expect(node(project, [commandOf('digester'), ...args]).stdout).toBe('n = 2  SHOP_N, overrides "1" at c.xml:1:4\n');
});
