import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { host, rulesOf, s, said, site, step, valve, xml } from '../../../../../test/writable.js';
import { anyElement, byteSize, defineRules, duration, fromSchema, ref } from '../../index.js';
import { edit, stringify } from '../index.js';

describe('stringify', () => {
  test('writes every shape tidily', () => {
    const rules = rulesOf(
      {
        maxSize: byteSize(),
        timeout: z.union([z.literal('never'), duration()]),
        dry: xml(z.boolean(), { flag: true }),
        codes: xml(z.array(z.int()), { separator: ',' }),
        note: s.nullable(),
        main: ref(host),
        hosts: xml(z.array(host), { item: 'host' }),
        env: xml(z.record(s, s), { item: '*' }),
        limit: z.map(z.int(), z.date()),
        site: xml(z.object({ 'fs.root': s }), { pairs: {} }),
        steps: xml(z.array(step), { tag: 'op' }),
        step,
        label: z.object({ text: xml(s, { as: 'text' }) }).catchall(s),
        extra: anyElement(),
      },
      { naming: 'kebab', variables: {} },
    );
    const file = `<c xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" max-size="1KiB" timeout="1h30m" codes="1,2" main="a">
  <dry/>
  <note xsi:nil="true"/>
  <hosts>
    <host name="a" port="80"/>
  </hosts>
  <env>
    <A xml:space="preserve"> $\${a} </A>
  </env>
  <limit name="1">2030-01-31</limit>
  <site>
    <property name="fs.root" value="/"/>
  </site>
  <wait ms="1"/>
  <step op="copy" to="&lt;&quot;&#10;"/>
  <label lang="en">a &amp; b</label>
  <extra k="v">x<b/> y</extra>
</c>
`;
    expect(stringify(rules, rules.parse(file))).toBe(file);
  });

  test('declares the namespaces that it uses', () => {
    const rules = rulesOf(
      { 'x:a': s, 'x:o': z.object({ l: z.array(s) }) },
      { namespaces: { '': 'urn:c', x: 'urn:x', y: 'urn:y' } },
    );
    expect(stringify(rules, { 'x:a': '1', 'x:o': { l: ['b'] } })).toBe(
      '<c xmlns="urn:c" xmlns:x="urn:x" x:a="1">\n  <x:o>\n    <l>b</l>\n  </x:o>\n</c>\n',
    );
  });

  test('writes classes, without their initial values', () => {
    const file =
      '<site name="a">\n  <valve className="logger" file="f"/>\n  <valve className="plain" level="1"/>\n  <aliases>\n    <alias>b</alias>\n  </aliases>\n</site>\n';
    const rules = defineRules({ site });
    expect(stringify(rules, rules.parse(file))).toBe(file);
  });

  test.each([
    [{ o: z.object({ n: s.transform(Number) }) }, { o: { n: 1 } }, /^not-writable "o.n" .*transform/],
    [{ l: z.array(s) }, { l: ['a', '\ud800'] }, /^not-writable "l\[1\]" .*character/],
    [{ l: xml(z.array(s), { separator: ',' }) }, { l: ['a,b'] }, /^not-writable "l\[0\]".* separator/],
    [{ r: xml(z.record(s, s), { item: '*' }) }, { r: { 'a b="': 'x' } }, /^not-writable "r\["a b=\\""\]" .*name/],
    [{ a: s }, { a: 'x', b: 'y' }, /^not-writable "b"/],
    [{ n: z.int().max(5) }, { n: 6 }, /^validation/],
  ])('refuses what would not load as it is: %#', (shape, value, message) => {
    expect(said(() => stringify(rulesOf(shape), value))).toMatch(message);
  });

  test('refuses what went only to a method', () => {
    const rules = defineRules({ site: site.children({ more: valve.setNext('add') }) });
    expect(said(() => stringify(rules, rules.parse('<site name="a"><more className="plain"/></site>')))).toMatch(
      /^not-writable "add\(\)"/,
    );
  });
});

test('a default that no text gives is left out', () => {
  const rules = rulesOf({
    mail: z.email().default(''),
    port: s.transform(Number).default(80),
    note: xml(s.nullable().default(null), { as: 'attribute' }),
    pool: z.int().default(1),
  });
  expect(stringify(rules, rules.parse('<c/>'))).toBe('<c pool="1"/>\n');
});

test('a nil entry has its key, whatever its schema', () => {
  const rules = rulesOf({
    r: z.record(
      s,
      z.preprocess((v) => v, s.nullable()),
    ),
  });
  expect(rules.parse(stringify(rules, { r: { a: null } }))).toEqual({ r: { a: null } });
});

test('a value that holds itself is refused', () => {
  const node = z.object({
    get inner() {
      return node.optional();
    },
  });
  const value = {};
  value.inner = value;
  expect(said(() => stringify(fromSchema('c', node), value))).toMatch(/^not-writable .*holds itself/);
});

test('a long list is written whole and in order, in a new document and in an old one with CRLF', () => {
  const rules = fromSchema('c', z.object({ a: z.array(z.object({ n: z.int() })) }));
  const a = Array.from({ length: 3000 }, (_, n) => ({ n }));
  const text = `<c>\n${a.map(({ n }) => `  <a n="${n}"/>\n`).join('')}</c>\n`;
  expect(stringify(rules, { a })).toBe(text);
  const edited = edit(rules, '<c>\r\n  <a n="0"/>\r\n</c>\r\n', (c) => c.a.push(...a.slice(1)));
  expect(edited).toBe(text.replaceAll('\n', '\r\n'));
});
