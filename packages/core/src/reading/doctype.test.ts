import { symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { nodeDigester, nodeOf } from '../../../../test/nodes.js';
import { folderWith, places, thrownBy } from '../../../../test/support.js';

const including = (systemId) => `<!DOCTYPE a [<!ENTITY more SYSTEM "${systemId}">]>\n<a>&more;</a>`;

test('the internal subset gives entities, markup in them, and attribute defaults and types', () => {
  const xml = `<!DOCTYPE a [<!ENTITY p "80"><!ENTITY b "<b port='&p;'/>"><!ATTLIST b ids NMTOKENS " x  y " on CDATA "yes">]><a>&b;&p;</a>`;
  expect(nodeOf(xml).children).toMatchObject([{ name: 'b', attributes: { port: '80', ids: 'x y', on: 'yes' } }, '80']);
});

test.each(['<!ENTITY e "&e;">', '<!ENTITY e "<b>">', '<!ENTITY e "x"', '<!ELEMENT a (b|c,d)>'])(
  '%s is refused',
  (subset) => {
    expect(thrownBy(() => nodeOf(`<!DOCTYPE a [${subset}]><a>&e;</a>`)).map(({ code }) => code)).toEqual([
      'malformed-xml',
    ]);
  },
);

test('external entities are off, and the error names the option', () => {
  expect(thrownBy(() => nodeOf(including('b.xml')))).toMatchObject([
    { code: 'external-entity', line: 2, help: expect.stringContaining('externalEntities') },
  ]);
});

test('when on, they are confined to a folder, links resolved, and report under their own name', () => {
  const top = folderWith({ 'outside.xml': '<b/>', 'conf/b.xml': '<b/>', 'conf/bad.xml': '\n<b x/>' });
  const options = { externalEntities: join(top, 'conf') };
  symlinkSync(join(top, 'outside.xml'), join(top, 'conf/link.xml'));
  expect(nodeOf(including('b.xml'), options).children).toMatchObject([{ name: 'b' }]);
  for (const name of ['../outside.xml', 'link.xml', '%2e%2e/outside.xml', join(top, 'outside.xml')]) {
    expect(places(thrownBy(() => nodeOf(including(name), options))), name).toEqual(['external-entity 2:4']);
  }
  expect(thrownBy(() => nodeOf(including('bad.xml'), options))).toMatchObject([
    { file: join(top, 'conf/bad.xml'), line: 2, column: 4 },
  ]);
  expect(places(thrownBy(() => nodeOf(including('none.xml'), options)))).toEqual(['unreadable 2:4']);
});

test('a registered DTD and an entity resolver are used', () => {
  const digester = nodeDigester();
  digester.register('-//T//DTD A//EN', join(folderWith({ 'a.dtd': '<!ATTLIST a x CDATA "1">' }), 'a.dtd'));
  digester.setEntityResolver((_, systemId) => (systemId === 'memory:b' ? '<b/>' : undefined));
  expect(digester.parse('<!DOCTYPE a PUBLIC "-//T//DTD A//EN" "a.dtd"><a/>').attributes).toEqual({ x: '1' });
  expect(digester.parse(including('memory:b')).children).toHaveLength(1);
});

test('nothing is fetched', async () => {
  let connections = 0;
  const server = createServer((_, response) => response.end()).on('connection', () => connections++);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}/a.dtd`;
  const options = { externalEntities: folderWith() };
  expect(nodeOf(`<!DOCTYPE a SYSTEM "${url}"><a/>`, options).name).toBe('a');
  expect(thrownBy(() => nodeOf(including(url), options))[0].message).toContain('nothing is fetched');
  await expect(nodeDigester().load(url)).rejects.toThrow('nothing is fetched');
  expect(connections).toBe(0);
});
