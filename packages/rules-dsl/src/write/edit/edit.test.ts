import 'reflect-metadata';
import { Type } from 'class-transformer';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { folderWith } from '../../../../../test/support.js';
import { host, rulesOf, s, said, site, step, Valve, valve, xml } from '../../../../../test/writable.js';
import { decorated } from '../../decorators/index.js';
import { defineRules, ref } from '../../index.js';
import { edit } from '../index.js';

describe('edit', () => {
  const rules = rulesOf(
    {
      main: ref(host).optional(),
      on: xml(z.boolean(), { flag: true }),
      note: s.nullish(),
      db: z
        .object({
          url: s.optional(),
          pool: z.int().default(10),
          tls: z.object({ on: z.boolean(), level: z.int().default(1) }).optional(),
        })
        .prefault({}),
      host: z.array(host),
      tags: xml(z.array(s), { item: 'tag' }),
      env: z.record(s, s),
      site: xml(z.object({ a: s, b: s }).partial(), { pairs: {} }).optional(),
      steps: xml(z.array(step), { tag: 'op' }),
    },
    { variables: { V: 'v' } },
  );
  const lines = (...all) => `<c>\n${all.map((line) => `\t${line}\n`).join('')}</c>`;

  test.each([
    [
      'an attribute follows its neighbours',
      "<c><db url='${V}'/></c>",
      (c) => {
        c.db.pool = 2;
      },
      "<c><db url='${V}' pool='2'/></c>",
    ],
    [
      'also on lines of their own',
      '<c><db\n    url="u"\n/></c>',
      (c) => {
        c.db.pool = 2;
      },
      '<c><db\n    url="u"\n    pool="2"\n/></c>',
    ],
    [
      'and so does an element',
      lines('<db>', '\t<url>u</url> <!-- x -->', '</db>'),
      (c) => {
        c.db.pool = 2;
      },
      lines('<db>', '\t<url>u</url> <!-- x -->', '\t<pool>2</pool>', '</db>'),
    ],
    [
      'a value is removed',
      '<c><db url="u" pool="2"/></c>',
      (c) => {
        delete c.db.pool;
      },
      '<c><db url="u"/></c>',
    ],
    [
      'a default that nobody touched is not written',
      lines('<on/>'),
      (c) => {
        c.db.tls = { on: true, level: 1 };
      },
      lines('<on/>', '<db>', '\t<tls on="true"/>', '</db>'),
    ],
    [
      'an empty element is opened',
      lines('<db url="u" />'),
      (c) => {
        c.db.tls = { on: true, level: 1 };
      },
      lines('<db url="u">', '\t<tls on="true" />', '</db>'),
    ],
    [
      'a copy takes over the element',
      '<c><db url="${V}"><!-- x --></db></c>',
      (c) => {
        c.db = { ...c.db, pool: 2 };
      },
      '<c><db url="${V}" pool="2"><!-- x --></db></c>',
    ],
    [
      'a text keeps what is around it',
      '<c><note>\n  a <!-- x -->\n</note></c>',
      (c) => {
        c.note = '${b}';
      },
      '<c><note>\n  $${b} <!-- x -->\n</note></c>',
    ],
    [
      'CDATA stays',
      '<c><note><![CDATA[a]]></note></c>',
      (c) => {
        c.note = 'a<b';
      },
      '<c><note><![CDATA[a<b]]></note></c>',
    ],
    [
      'unless it cannot',
      '<c><note><![CDATA[a]]></note></c>',
      (c) => {
        c.note = ']]>';
      },
      '<c><note>]]&gt;</note></c>',
    ],
    [
      'white space is preserved',
      '<c><note> a </note></c>',
      (c) => {
        c.note = 'b ';
      },
      '<c><note xml:space="preserve">b </note></c>',
    ],
    [
      'null is nil',
      '<c note="a"/>',
      (c) => {
        c.note = null;
      },
      '<c><note xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/></c>',
    ],
    [
      'a flag goes',
      lines('<on/>', '<db/>'),
      (c) => {
        c.on = false;
      },
      lines('<db/>'),
    ],
    [
      'a list is reordered with its changes',
      lines('<host name="a"/>', '<host  name="b"/>'),
      (c) => {
        c.host.reverse();
        c.host[0].port = 1;
        c.host[1].port = 2;
      },
      lines('<host  name="b" port="1"/>', '<host name="a" port="2"/>'),
    ],
    [
      'an item comes first',
      lines('<host name="a"/>'),
      (c) => {
        c.host.unshift({ name: 'z', port: 80 });
      },
      lines('<host name="z"/>', '<host name="a"/>'),
    ],
    [
      'a list of clones keeps its elements',
      lines('<host name="${V}"/>', "<host name='b'/>"),
      (c) => {
        c.host = c.host.map((each) => ({ ...each })).slice(1);
      },
      lines("<host name='b'/>"),
    ],
    [
      'an empty wrapper is filled',
      lines('<tags>', '</tags>'),
      (c) => {
        c.tags.push('a', 'b');
      },
      lines('<tags>', '\t<tag>a</tag>', '\t<tag>b</tag>', '</tags>'),
    ],
    [
      'a missing one is made',
      '<c/>',
      (c) => {
        c.tags.push('a');
      },
      '<c><tags><tag>a</tag></tags></c>',
    ],
    [
      'a record',
      lines('<env name="a" value="1"/>', '<env name="b" value="2"/>'),
      (c) => {
        delete c.env.a;
        c.env.b = '3';
        c.env.c = '4';
      },
      lines('<env name="b" value="3"/>', '<env name="c" value="4"/>'),
    ],
    [
      'pairs',
      '<c><site><property><name>a</name><value>1</value></property></site></c>',
      (c) => {
        c.site.a = '2';
        c.site.b = '3';
      },
      '<c><site><property><name>a</name><value>2</value></property><property><name>b</name><value>3</value></property></site></c>',
    ],
    [
      'a reference follows its target',
      '<c main="a"><host name="a"/></c>',
      (c) => {
        c.host[0].name = 'b';
      },
      '<c main="b"><host name="b"/></c>',
    ],
    [
      'or gets another',
      '<c main="a"><host name="a"/><host name="b"/></c>',
      (c) => {
        c.main = c.host[1];
      },
      '<c main="b"><host name="a"/><host name="b"/></c>',
    ],
    [
      'a tag changes in place',
      '<c><copy to="a"><!-- x --></copy></c>',
      (c) => {
        delete c.steps[0].to;
        Object.assign(c.steps[0], { op: 'wait', ms: 1 });
      },
      '<c><wait ms="1"><!-- x --></wait></c>',
    ],
    [
      'line ends and a mark stay',
      '\ufeff<c>\r\n <host name="a"/>\r\n</c>\r\n',
      (c) => {
        c.host.push({ name: 'b' });
      },
      '\ufeff<c>\r\n <host name="a"/>\r\n <host name="b"/>\r\n</c>\r\n',
    ],
  ])('%s', (_name, before, change, after) => {
    expect(edit(rules, before, change)).toBe(after);
  });

  test.each([
    ['ISO-8859-1', [0xe9], 'ü€', [0xfc, ...Buffer.from('&#8364;')]],
    ['Shift_JIS', [0x82, 0xa0], 'い', [...Buffer.from('&#12356;')]],
  ])('bytes stay in %s', (encoding, old, note, bytes) => {
    const file = (value) =>
      Buffer.from([
        ...Buffer.from(`<?xml version="1.0" encoding="${encoding}"?>\r\n<c><!--`),
        ...old,
        ...Buffer.from('--><note>'),
        ...value,
        ...Buffer.from('</note></c>'),
      ]);
    expect(
      edit(rules, file(old), (c) => {
        c.note = note;
      }),
    ).toEqual(file(bytes));
  });

  test("new names have the file's prefixes", () => {
    const prefixed = rulesOf({ 'x:l': z.array(s), 'y:a': s.optional() }, { namespaces: { x: 'urn:x', y: 'urn:y' } });
    expect(
      edit(prefixed, '<c xmlns:y="urn:x"><y:l>a</y:l></c>', (c) => {
        c['x:l'].push('b');
        c['y:a'] = '1';
      }),
    ).toBe('<c xmlns:y="urn:x" xmlns:y2="urn:y" y2:a="1"><y:l>a</y:l><y:l>b</y:l></c>');
  });

  test('what came from an entity is refused, with its place', () => {
    const folder = folderWith({ 'db.xml': '<db url="u"/>' });
    const file = `<!DOCTYPE c [<!ENTITY n "a"><!ENTITY db SYSTEM "${folder}/db.xml">]>\n<c note="&n;">&db;<host name="a"/></c>`;
    const options = { externalEntities: folder };
    expect(
      said(() =>
        edit(
          rules,
          file,
          (c) => {
            c.note = 'b';
          },
          options,
        ),
      ),
    ).toMatch(/^not-writable "note" .*&n;.*:2:10/);
    expect(
      said(() =>
        edit(
          rules,
          file,
          (c) => {
            c.db.url = 'b';
          },
          options,
        ),
      ),
    ).toMatch(/^not-writable "db.*db\.xml:1:1/);
    expect(
      edit(
        rules,
        file,
        (c) => {
          c.host[0].name = 'b';
        },
        options,
      ),
    ).toBe(file.replace('name="a"', 'name="b"'));
  });

  test('classes: setters, arguments, cases, and objects that went to a method', () => {
    const tree = defineRules({ site: site.children({ more: valve.setNext('add') }) });
    const file = '<site name="a"><valve className="logger" file="f"/></site>';
    const change = (value) => {
      value.name = 'b';
      value.valves[0].setFile('g');
      value.valves.push(Object.assign(new Valve(), { level: 1 }));
    };
    expect(edit(tree, file, change)).toBe(
      '<site name="b"><valve className="logger" file="g"/><valve className="plain" level="1"/></site>',
    );
    expect(
      said(() =>
        edit(tree, file, (value) => {
          value.other = 1;
        }),
      ),
    ).toMatch(/^not-writable "other"/);
  });
});

test('decorated classes are edited by their decorators', () => {
  class Db {
    pool = 1;
  }
  class Config {
    dbs = [];
  }
  Type(() => Db)(Config.prototype, 'dbs');
  const change = ({ dbs }) => {
    dbs[0].pool = 3;
    dbs.push(Object.assign(new Db(), { pool: 4 }));
  };
  expect(edit(defineRules({ c: decorated(Config) }), '<c><dbs pool="2"/></c>', change)).toBe(
    '<c><dbs pool="3"/><dbs pool="4"/></c>',
  );
});
