import { join } from 'node:path';
import { Digester } from 'ts-digester/core';
import { loadSchema } from 'ts-digester/validation';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { folderWith, thrownBy } from '../../../../test/support.js';
import { anyElement, choice, create, defineRules, fromSchema, oneOf, raw, text } from '../index.js';
import { toXsd } from './xsd.js';

const xml = (schema, meta) => schema.meta({ xml: meta });
const step = z.discriminatedUnion('op', [
  z.object({ op: z.literal('copy'), to: z.string() }),
  z.object({ op: z.literal('wait'), ms: z.int() }),
]);
const id = z.object({ id: xml(z.int(), { as: 'attribute' }) });
const aliased = z.discriminatedUnion('type', [
  z.object({ type: xml(z.literal('x'), { aliases: ['kind'] }), n: z.int() }),
  z.object({ type: z.literal('y') }),
]);
const settings = z.object({ size: z.int() });

// The fields, what the top element may hold, what it may not, and the tree's options.
const SHAPES = {
  aliases: [
    { name: xml(z.int(), { aliases: ['nm'] }), o: xml(id, { aliases: ['p'] }) },
    ['<nm>1</nm><p id="1"/>', '<name>1</name><o id="1"/>'],
    ['<nm>x</nm><p id="1"/>'],
  ],
  'keys in children': [
    { e: xml(z.record(z.string(), z.int()), { key: 'k' }) },
    ['<e><k>a</k><value>1</value></e><e k="b">2</e><e value="3"><k>c</k></e>'],
    ['<e><kk>a</kk></e>'],
  ],
  'keys of objects': [
    { e: xml(z.record(z.string(), id), { key: 'k' }) },
    ['<e id="1"><k>a</k></e>'],
    ['<e><k>a</k></e>'],
  ],
  'names as keys': [{ e: xml(z.record(z.string(), id), { item: '*' }) }, ['<e><x id="1"/><y id="2"/></e>'], ['<f/>']],
  tags: [
    { s: xml(z.array(step), { tag: 'op' }) },
    ['<wait ms="1"/><copy to="x"/><wait><ms>2</ms></wait>', ''],
    ['<cpy to="x"/>', '<wait ms="x"/>'],
  ],
  'wrapped tags': [
    { s: xml(z.array(step), { tag: 'op', item: '*' }) },
    ['<s><wait ms="1"/><copy to="x"/><wait ms="1"/></s>'],
    ['<s><cpy to="x"/></s>'],
  ],
  pairs: [
    { p: xml(settings, { pairs: {} }) },
    ['<p><property name="size" value="1"/></p>', '<p><property><value>1</value><name>size</name></property></p>'],
    ['<p><property name="sise" value="1"/></p>', '<p><property><name>sise</name><value>1</value></property></p>'],
  ],
  'ignored pairs': [
    { p: xml(settings, { pairs: {}, ignore: ['a b', 'note'] }) },
    ['<p><property name="a b"><x/></property><property name="size" value="1"><note/></property></p>'],
    ['<p><x/></p>'],
  ],
  separators: [
    { n: xml(z.array(z.int()), { separator: ' ' }), c: xml(z.array(z.int()), { separator: ',' }) },
    ['<n> 1\n2 </n><c>1, 2</c>', '<n/><c/>'],
    ['<n>1 x</n><c/>'],
  ],
  flags: [{ f: xml(z.boolean(), { flag: true }) }, ['', '<f/>', '<f>no</f>'], ['<f>x</f>']],
  empty: [{ n: xml(z.int().optional(), { empty: 'absent' }) }, ['<n/>', '<n> </n>'], ['<n>x</n>']],
  'empty in a tree': [
    { n: z.int().optional(), l: z.array(z.int()) },
    ['<n/><l/><l>1</l>'],
    ['<l>x</l>'],
    { empty: 'absent' },
  ],
  unknown: [
    { o: xml(id, { unknown: 'ignore' }) },
    ['<o id="1" x="1"><y><z/></y></o>'],
    ['<o id="x"/>', '<o id="1"/><y/>'],
  ],
  ignore: [{ o: xml(id, { ignore: ['x'] }) }, ['<o id="1" x="1"><x a="1"><z/></x><x/></o>'], ['<o id="1"><y/></o>']],
  catchall: [{ o: z.object({}).catchall(id) }, ['<o><x id="1"/></o>'], ['<p/>']],
  'a discriminator in a child': [
    { s: step },
    ['<s><ms>1</ms><op>wait</op></s>', '<s op="copy" to="x"/>'],
    ['<s><op>wiat</op></s>'],
  ],
  'aliases of a discriminator': [
    { s: aliased },
    ['<s kind="x" n="1"/>', '<s type="y"/>', '<s><n>1</n><kind>x</kind></s>', '<s><type>y</type></s>'],
    ['<s kind="z"/>', '<s><kind>z</kind></s>', '<s knd="y"/>'],
  ],
  nil: [
    { o: id.nullable(), n: z.int().nullable() },
    ['<o xsi:nil="true"/><n xsi:nil="true"/>'],
    ['<o id="x"/><n>1</n>'],
  ],
  naming: [{ maxSize: z.int() }, ['<max-size>1</max-size>'], ['<max_size>1</max_size>'], { naming: 'kebab' }],
  anyElement: [{ x: anyElement() }, ['<x a="1">t<y/></x>'], ['<y/>']],
  'attributes of xml:': [
    { t: z.string(), o: id },
    ['<t xml:space="preserve"> </t><o id="1" xml:lang="en"/>'],
    ['<t x="1"/><o id="1"/>'],
  ],
};

async function expectVerdicts(rules, good, bad, namespace, declarations = `xmlns="${namespace ?? ''}"`) {
  const digester = new Digester();
  digester.setSchema(await loadSchema(join(folderWith({ 'a.xsd': toXsd(rules.tree, { namespace }) }), 'a.xsd')));
  for (const content of [...good, ...bad]) {
    const text = `<a ${declarations} xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">${content}</a>`;
    const verdicts = [rules.safeParse(text).success, thrownBy(() => digester.parse(text)).length === 0];
    expect.soft(verdicts, text).toEqual([good.includes(content), good.includes(content)]);
  }
}

test.each(Object.keys(SHAPES))('%s', async (shape) => {
  const [fields, good, bad, options] = SHAPES[shape];
  for (const namespace of [undefined, 'urn:a'])
    await expectVerdicts(fromSchema('a', z.object(fields), options), good, bad, namespace);
});

class Disk {
  op = '';
  maxSize = 0;
}
class Top {
  one = null;
  list = [];
  byName = new Map();
  on = false;
  ports = [];
  count = 0;
}
const disk = create(Disk).props();
const top = create(Top);

// The top node, and the rest as above.
const CLASSES = {
  'single values': [
    top.nested({
      on: xml(z.boolean(), { flag: true }),
      ports: xml(z.array(z.int()), { separator: ' ', aliases: ['p'] }).optional(),
      one: z.int().nullable().optional(),
      count: xml(z.int().optional(), { empty: 'absent' }),
    }),
    ['', '<on/><p>1 2</p><one xsi:nil="true"/><count/>'],
    ['<on>x</on>', '<p>1 x</p>', '<count>x</count>'],
  ],
  keys: [
    top.children({ d: disk.into('byName', { key: 'id' }), t: text(z.int()).into('byName', { key: 'id' }) }),
    ['<d id="a"/><d maxSize="1"><id>b</id></d><t id="c">1</t><t><id>d</id>1</t>'],
    ['<d><di>a</di></d>'],
  ],
  'names as keys': [
    top.children({ 'e/?': disk.into('byName', { key: '*' }) }),
    ['<e><x/><y maxSize="1"/></e>'],
    ['<f/>'],
  ],
  tags: [
    top.children({ x: disk.tag('op').into('list'), y: disk.tag('op').into('list') }),
    ['<y/><x maxSize="1"/><y/>'],
    ['<z/>', '<x maxSize="x"/>'],
  ],
  pairs: [
    top.children({ d: create(Disk).pairs().into('one') }),
    ['<d><property name="op" value="x"/><property><value>1</value><name>maxSize</name></property></d>'],
    ['<d><property name="po" value="x"/></d>'],
  ],
  'a discriminator in a child': [
    top.children({ d: oneOf({ disk: create(Disk).nested(), top: Top }, { element: 'type' }).into('list') }),
    ['<d><maxSize>1</maxSize><type>disk</type></d><d><type>top</type></d>'],
    ['<d><type>dsik</type></d>', '<d type="disk"/>'],
  ],
  nil: [
    top.children({
      d: create(Disk)
        .props({}, { required: ['op'] })
        .nillable()
        .into('list'),
    }),
    ['<d xsi:nil="true"/><d op="x"/>'],
    ['<d xsi:nil="true">x</d>'],
  ],
  'what is not described': [
    top.children({ i: disk.ignore('x').into('list'), u: disk.unknown('ignore').into('list'), r: raw().into('list') }),
    ['<i x="1"><x><y/></x></i><u y="1"><z/></u><r b="1">t<c/></r>'],
    ['<i><y/></i>', '<u maxSize="x"/>'],
  ],
  naming: [top.children({ d: disk.into('one') }), ['<d max-size="1"/>'], ['<d max_size="1"/>'], { naming: 'kebab' }],
};

test.each(Object.keys(CLASSES))('for classes: %s', async (shape) => {
  const [a, good, bad, options] = CLASSES[shape];
  for (const namespace of [undefined, 'urn:a']) await expectVerdicts(defineRules({ a }, options), good, bad, namespace);
});

const prefixed = z.discriminatedUnion('type', [
  z.object({ type: xml(z.literal('x'), { name: 'p:type', aliases: ['p:kind'] }) }),
]);
const PREFIXED = {
  aliases: [
    { 'p:n': xml(z.int(), { aliases: ['p:m', 'q:m'] }) },
    ['<n>1</n>', '<m>1</m>', '<o:m>1</o:m>'],
    ['<m>x</m>'],
  ],
  keys: [
    { 'p:e': xml(z.record(z.string(), id), { key: 'p:k' }) },
    ['<e id="1"><k>a</k></e><e id="1" t:k="b"/>'],
    ['<e id="1"><kk>a</kk></e>'],
  ],
  'keys without a prefix': [
    { 'p:e': z.record(z.string(), z.int()) },
    ['<t:e xmlns=""><name>a</name><value>1</value></t:e>'],
    ['<f/>'],
  ],
  wrappers: [{ 'p:l': xml(z.array(id), { item: 'p:i' }) }, ['<l><i id="1"/></l>'], ['<l><i xmlns="" id="1"/></l>']],
  tags: [{ s: xml(z.array(z.object({ op: z.enum(['p:x', 'q:y']) })), { tag: 'op' }) }, ['<x/><o:y/><x/>'], ['<y/>']],
  pairs: [
    { 'p:s': xml(settings, { pairs: { element: 'p:set' } }) },
    ['<s><set name="size" value="1"/></s>', '<s><t:set xmlns=""><name>size</name><value>1</value></t:set></s>'],
    ['<s><set name="sise" value="1"/></s>'],
  ],
  ignore: [
    { 'p:o': xml(id, { ignore: ['p:x', 'q:y', 'z'] }) },
    ['<o id="1" o:y="1"><x><w/></x><o:y/><o:y/></o>', '<o id="1"><z xmlns=""/></o>'],
    ['<o id="1"><y/></o>'],
  ],
  'a discriminator': [
    { 'p:s': prefixed },
    ['<s t:type="x"/>', '<s t:kind="x"/>', '<s><kind>x</kind></s>'],
    ['<s><kind>y</kind></s>'],
  ],
  'a discriminator without a prefix': [
    { 'p:s': step },
    ['<t:s xmlns=""><ms>1</ms><op>wait</op></t:s>'],
    ['<t:s xmlns=""><op>wiat</op></t:s>'],
  ],
};

test.each(Object.keys(PREFIXED))('with prefixes: %s', async (shape) => {
  const [fields, good, bad] = PREFIXED[shape];
  const rules = fromSchema('p:a', z.object(fields), { namespaces: { p: 'urn:p', q: 'urn:q' } });
  await expectVerdicts(rules, good, bad, undefined, 'xmlns="urn:p" xmlns:t="urn:p" xmlns:o="urn:q"');
});

const one = choice('kind', { x: id, y: z.int() });
const other = { not: ['', 'urn:a'] };
const strings = z.record(z.string(), z.string());
const typed = (name) =>
  choice('type', { Base: id, [name]: id.extend({ n: z.int() }) }, { by: 'xsi:type', default: 'Base' });

// The top element's schema, what it may hold, and what it may not.
const CONTENTS = {
  'an order': [
    xml(z.object({ f: z.int().optional(), one, l: z.array(id) }), { order: true }),
    ['<f>1</f><y>1</y><l id="1"/><l id="2"/>', '<x id="1"/>'],
    ['<y>1</y><f>1</f>', '<l id="1"/><y>1</y>', '<f>1</f>', '<y>1</y><x id="1"/>'],
  ],
  'an order with ignored elements': [
    xml(z.object({ f: id, g: id }), { order: true, ignore: ['note'] }),
    ['<note/><f id="1"/><note/><g id="1"/>'],
    ['<h/>'],
  ],
  'an order with a wildcard': [
    xml(z.object({ f: id, any: xml(z.array(anyElement()), { wildcard: other }), g: id }), { order: true }),
    ['<f id="1"/><o:e/><o:e/><g id="1"/>'],
    ['<o:e/><f id="1"/><g id="1"/>', '<f id="x"/><g id="1"/>'],
  ],
  'one of several': [z.object({ one }), ['<y>1</y>', '<x id="1"/>'], ['', '<y>1</y><x id="1"/>']],
  'one or none': [z.object({ one: one.optional() }), ['', '<y>1</y>'], ['<y>1</y><x id="1"/>']],
  texts: [z.object({ l: z.array(choice('kind', { '#text': z.string(), x: id })) }), ['a<x id="1"/>b'], ['a<y/>']],
  'other elements': [
    z.object({ f: id.optional(), any: xml(z.array(anyElement()), { wildcard: ['urn:o', ''] }) }),
    ['<o:e/><f id="1"/><e xmlns=""/>'],
    ['<t:e/>', '<e/>', '<f id="x"/>'],
  ],
  'other attributes': [
    z.object({
      f: z.object({ more: xml(strings, { wildcard: ['urn:o'] }) }).optional(),
      g: z.object({ more: xml(strings, { wildcard: other }) }).optional(),
    }),
    ['<f o:b="1" xml:lang="en"/>', '<g t:b="1"/>'],
    ['<f t:b="1"/>', '<g b="1"/>'],
  ],
  types: [
    z.object({ s: typed('Ext') }),
    ['<s id="1"/>', '<s xsi:type="Base" id="1"/>', '<s xsi:type="Ext" id="1" n="1"/>'],
    ['<s xsi:type="Ext" id="1" n="x"/>', '<s xsi:type="Base" id="1" n="1"/>', '<s xsi:type="Other" id="1"/>'],
  ],
  'one name of a type in two choices': [
    z.object({ s: typed('Ext'), u: choice('type', { Ext: settings }, { by: 'xsi:type' }) }),
    ['<s xsi:type="Ext" id="1" n="1"/><u xsi:type="Ext" size="1"/>'],
    ['<s id="1"/><u xsi:type="Ext" size="x"/>'],
  ],
  'types of another namespace': [z.object({ s: typed('p:Ext') }), ['<s xsi:type="t:Ext" id="1" n="1"/>'], []],
  'names as values': [z.object({ r: xml(z.enum(['p:x']), { qname: true }) }), ['<r>t:x</r>'], ['<s/>']],
  'a text that is nil': [
    z.object({ f: id.extend({ n: xml(z.int().nullable(), { as: 'text' }) }) }),
    ['<f id="1" xsi:nil="true"/>', '<f id="1">2</f>'],
    ['<f id="1">x</f>'],
  ],
};

test.each(Object.keys(CONTENTS))('content: %s', async (shape) => {
  const [schema, good, bad] = CONTENTS[shape];
  const rules = fromSchema('a', schema, { namespaces: { '': 'urn:a', p: 'urn:p' } });
  await expectVerdicts(rules, good, bad, undefined, 'xmlns="urn:a" xmlns:t="urn:p" xmlns:o="urn:o"');
});
