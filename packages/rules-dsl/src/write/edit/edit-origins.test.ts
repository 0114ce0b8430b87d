import { runInNewContext } from 'node:vm';
import { fromSchema } from 'ts-digester';
import { edit, stringify } from 'ts-digester/write';
import { expect, test } from 'vitest';
import { z } from 'zod';

const rules = fromSchema('a', z.object({ b: z.array(z.object({ n: z.string() })) }), {
  entityResolver: () => '<b n="included"/>',
});

test('an item beside an included one can be removed', () => {
  const xml = '<!DOCTYPE a [<!ENTITY m SYSTEM "m">]><a><b n="1"/><b n="2"/>&m;<b n="3"/></a>';
  expect(edit(rules, xml, ({ b }) => void b.shift())).toBe(xml.replace('<b n="1"/>', ''));
});

test('an item can be added after an included one', () => {
  const xml = '<!DOCTYPE a [<!ENTITY m SYSTEM "m">]><a>&m;<b n="3"/></a>';
  expect(edit(rules, xml, ({ b }) => b.splice(1, 0, { n: '2' }))).toBe(xml.replace('&m;', '&m;<b n="2"/>'));
});

test("another realm's objects are written", () => {
  expect(stringify(rules, runInNewContext('({ b: [{ n: "1" }] })'))).toContain('<b n="1"/>');
});
