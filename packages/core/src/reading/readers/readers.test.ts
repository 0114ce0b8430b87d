import { expect, test } from 'vitest';
import { nodeOf } from '../../../../../test/nodes.js';
import { places, thrownBy } from '../../../../../test/support.js';
import { saxReader, scanReader } from '../../index.js';

const READERS = Object.entries({ saxReader, scanReader });

test.each(READERS)('%s serves a caller who has no digester', (_name, reader) => {
  const document = { text: '<a x="1">\n <b/>t</c>', offset: 0 };
  const events = [];
  const read = () =>
    reader.read(document, {
      startElement: (name, attributes) => events.push([document.offset, name, ...[...attributes].map((a) => a.value)]),
      characters: (text) => events.push([document.offset, text]),
      endElement: (name) => events.push([document.offset, `/${name}`]),
    });
  expect(read).toThrow('</c> does not match <a>');
  expect(events).toEqual([
    [0, 'a', '1'],
    [9, '\n '],
    [11, 'b'],
    [11, '/b'],
    [15, 't'],
  ]);
  expect(document.offset).toBe(16);
});

test.each([
  ['<a x="1" x="2" y="3"/>', '1:10'],
  ['<a x="1" x="1"\n/>', '1:10'],
  ['<a>< b/></a>', '1:4'],
  ['<a></ a>', '1:4'],
  ['<a><![cdata[x]]></a>', '1:4'],
  ['<a>< !-- c --></a>', '1:4'],
  ['<a><!ENTITY e "x"><b/></a>', '1:4'],
  ['<a></_>', '1:4'],
  ['<𐐀></𐐁>', '1:5'],
])('%j, which sax alone might let pass, is malformed at %s', (xml, place) => {
  expect(places(thrownBy(() => nodeOf(xml)))).toEqual([`malformed-xml ${place}`]);
});

test('names stay apart: those that start alike, those beyond U+FFFF, and more than the scanner keeps', () => {
  const names = [
    'ab',
    'a',
    'abc',
    'aé',
    'a.b',
    '𐐀',
    '𐐁',
    'n'.repeat(100),
    ...Array.from({ length: 9000 }, (_, i) => `n${i}x`),
  ];
  const { children, attributes } = nodeOf(
    `<r 𐐀="1" 𐐁="2">${[...names, ...names].map((name) => `<${name}/>`).join('')}</r>`,
  );
  expect(children.map(({ name }) => name)).toEqual([...names, ...names]);
  expect(attributes).toEqual({ 𐐀: '1', 𐐁: '2' });
});
