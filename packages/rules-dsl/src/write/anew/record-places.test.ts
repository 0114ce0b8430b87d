import { fromSchema } from 'ts-digester';
import { edit, stringify } from 'ts-digester/write';
import { expect, test } from 'vitest';
import * as z from 'zod';

const element = z.string().meta({ xml: { as: 'element' } });
const rules = fromSchema('c', z.object({ p: z.record(element, element.nullable()) }));

test('the `as` of a record says where it is written, and a nil item keeps its key in an attribute', () => {
  const xml = stringify(rules, { p: { a: 'b', c: null } }).replace(/\n */g, '');
  expect(xml).toContain('<p><name>a</name><value>b</value></p><p name="c" xsi:nil="true"/>');
});

test('a record with an `as` loads every form, and its new items have the form that it says', () => {
  const xml = '<c><p name="a" value="b"/><p name="c">d</p></c>';
  expect(rules.parse(xml)).toEqual({ p: { a: 'b', c: 'd' } });
  expect(edit(rules, xml, ({ p }) => void Object.assign(p, { a: 'x', e: 'f' }))).toBe(
    '<c><p name="a" value="x"/><p name="c">d</p><p><name>e</name><value>f</value></p></c>',
  );
});
