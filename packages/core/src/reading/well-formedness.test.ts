import sax from 'sax';
import { expect, test } from 'vitest';
import { nodeOf } from '../../../../test/nodes.js';
import { thrownBy } from '../../../../test/support.js';

test.each([
  ['', '1:1', 'empty'],
  ['<a/><b/>', '1:5', 'only one top element'],
  ['<a/>x', '1:5', 'after the top element'],
  ['<a x="1" x="2"/>', '1:10', 'given twice'],
  ['<a x="<"/>', '1:7', '&lt;'],
  ['<a>]]></a>', '1:4', ']]&gt;'],
  ['<a>\u0001</a>', '1:4', 'U+0001'],
  ['<a>&#0;</a>', '1:4', '&#0;'],
  ['<a>&AMP;</a>', '1:4', 'amp'],
  ['<a>&nbsp;</a>', '1:4', 'HTML'],
  ['<a u="?x=1&y=2"/>', '1:11', '&amp;'],
  ['<a>x & y</a>', '1:6', '&amp;'],
  ['<a><!-- x <!-- y --> --></a>', '1:11', 'comment'],
  ['<a>\n<b>\n</a>', '3:1', 'opened on line 2'],
  ['<a>\n<b/>', '2:5', 'add </a>'],
  ['<a x=“1”/>', '1:6', 'straight quotes'],
  ['<a x="1>\n<b y="2"/></a>', '1:6', 'closing quote'],
  ['<a x=1/>', '1:6', 'not in quotes'],
  ['<a x="1"y="2"/>', '1:9', 'space is missing'],
  ['\n<?xml version="1.0"?><a/>', '2:1', 'declaration'],
  ['<a><?xml version="1.0"?></a>', '1:4', 'declaration'],
  ['<a>\n<<<<<<< HEAD\n</a>', '2:1', 'merge conflict'],
  ['<a>\r\n\t<b\r\t\tx/></a>', '3:3', 'has no value'],
  ['conf/server.xml', '1:1', 'pass it to load'],
])('%j is malformed at %s', (xml, place, words) => {
  const diagnostics = thrownBy(() => nodeOf(xml));
  expect(diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`)).toEqual([`malformed-xml ${place}`]);
  expect(`${diagnostics[0].message} ${diagnostics[0].help}`).toContain(words);
});

test('a mismatched tag shows both ends', () => {
  expect(thrownBy(() => nodeOf('<a>\n <b>\n</a>'))[0].related).toMatchObject({ line: 2, column: 2 });
});

test('line ends and attribute space are normalised, and references are not', () => {
  expect(nodeOf('<a x="1\r\n2\t3&#10;4">5\r\n6\r7&#13;</a>')).toMatchObject({
    attributes: { x: '1 2 3\n4' },
    children: ['5\n6\n7\r'],
  });
});

test('quotes and ">" mean nothing where they start nothing', () => {
  const xml = `<a x='">' y="'>"><!-- "' > --><?p "' > ??>"'><![CDATA["'>]]></a>`;
  expect(nodeOf(xml)).toMatchObject({ attributes: { x: '">', y: "'>" }, children: [`"'>"'>`] });
});

test('any name is a name', () => {
  const { name, attributes } = nodeOf('<𐐀 hasOwnProperty="1" __proto__="2" é="😀"/>');
  expect([name, Object.entries(attributes)]).toEqual([
    '𐐀',
    [
      ['hasOwnProperty', '1'],
      ['__proto__', '2'],
      ['é', '😀'],
    ],
  ]);
});

test('long values are ordinary, and sax is left as it was', () => {
  const { attributes, children } = nodeOf(
    `<a x="${'x'.repeat(200_000)}"><!--${'c'.repeat(200_000)}-->${'&amp;'.repeat(100_000)}</a>`,
  );
  expect([attributes.x.length, children[0].length]).toEqual([200_000, 100_000]);
  expect([sax.MAX_BUFFER_LENGTH, sax.ENTITIES.nbsp]).toEqual([64 * 1024, '\u00a0']);
});
