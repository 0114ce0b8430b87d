import { join } from 'node:path';
import { Digester } from 'ts-digester/core';
import { loadSchema } from 'ts-digester/validation';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { folderWith, thrownBy } from '../../../../test/support.js';
import { create, defineRules, fromSchema, group, lazy, oneOf, param, raw, text } from '../index.js';
import { toXsd } from './xsd.js';

async function expectAgreement(rules, good, bad) {
  const digester = new Digester();
  digester.setSchema(await loadSchema(join(folderWith({ 'a.xsd': toXsd(rules.tree) }), 'a.xsd')));
  const verdicts = (xml) => [
    rules.safeParse(xml, { variables: { P: '1' } }).success,
    thrownBy(() => digester.parse(xml)).length === 0,
  ];
  for (const xml of good) expect(verdicts(xml), xml).toEqual([true, true]);
  for (const xml of bad) expect(verdicts(xml), xml).toEqual([false, false]);
}

test('from a schema', async () => {
  const schema = z.object({
    port: z.int().min(1).max(65535).default(80).describe('Where to <listen> & wait'),
    on: z.boolean().optional(),
    level: z.enum(['low', 'high']).optional(),
    db: z.object({ id: z.string().meta({ xml: { as: 'attribute' } }), at: z.date().optional() }),
    hosts: z.array(z.string()).meta({ xml: { item: 'host' } }),
  });
  const rules = fromSchema('a', schema);
  const db = '<db id="x"/>';
  await expectAgreement(
    rules,
    [
      `<a>${db}</a>`,
      `<a port="\${P}" on="Yes" level="low">${db}</a>`,
      '<a><hosts><host>x</host><host/></hosts><port> 1 </port><db id="" at="2030-01-31">\n</db></a>',
    ],
    [
      '<a/>',
      '<a><db/></a>',
      `<a>${db}${db}</a>`,
      `<a>${db}text</a>`,
      `<a>${db}<other/></a>`,
      ...['port="0"', 'port="x"', 'on="ture"', 'level="mid"', 'prot="1"'].map((wrong) => `<a ${wrong}>${db}</a>`),
    ],
  );
  expect(toXsd(rules.tree)).toContain('<xs:documentation>Where to &#60;listen&#62; &#38; wait</xs:documentation>');
});

test('from classes, with cases, recursion, calls, pairs, raw content, wildcards and a namespace', async () => {
  class Disk {
    path = '';
  }
  class Memory {
    size = 0;
  }
  class Folder {
    n = 0;
    items = [];
    rest = {};
    add() {}
  }
  const folder = create(Folder)
    .props()
    .pairs()
    .children({
      a: lazy(() => folder).into('items'),
      store: oneOf({ disk: Disk, memory: Memory }).props().into('items'),
      link: group().call('add', param.attribute('to', z.int())),
      free: raw().into('items'),
      open: create(Folder).nested().rest('rest').into('items'),
    });
  const a = (inner) => `<a xmlns="urn:a">${inner}</a>`;
  await expectAgreement(
    defineRules({ a: folder, '*/note': text().into('items') }, { namespaces: { '': 'urn:a' } }),
    [
      '<a n="1"><a><note>x</note></a></a>',
      '<store className="memory" size="1"> </store>',
      '<link to="1"/><property name="n" value="1"/>',
      '<free x="1">t<y/></free>',
      '<open any="x"><n>1</n></open>',
    ].map(a),
    [
      '<a/>',
      ...[
        '<a><a n="x"/></a>',
        '<store/>',
        '<store className="tape"/>',
        '<link/>',
        '<property name="m" value="1"/>',
        '<open><n>x</n></open>',
      ].map(a),
    ],
  );
});
