import { expect, test } from 'vitest';
import { nodeOf } from '../../../../test/nodes.js';
import { places, thrownBy } from '../../../../test/support.js';

const declared = (encoding, ...bytes) =>
  Buffer.concat([
    Buffer.from(`<?xml version="1.0" encoding="${encoding}"?>\n<a>`),
    Buffer.from(bytes),
    Buffer.from('</a>'),
  ]);
const text = '<a>é中😀</a>';

test.each([
  ['UTF-8', Buffer.from(text), 'é中😀'],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${text}`), 'é中😀'],
  ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le'), 'é中😀'],
  ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), 'é中😀'],
  ['UTF-16 without a BOM', Buffer.from(`<?xml version="1.0" encoding="UTF-16"?>${text}`, 'utf16le'), 'é中😀'],
  ['ISO-8859-1', declared('ISO-8859-1', 0xe9, 0x80), 'é\u0080'],
  ['ISO-8859-15', declared('ISO-8859-15', 0xa4), '€'],
  ['windows-1252', declared('windows-1252', 0x80, 0x93, 0x9f), '€“Ÿ'],
  ['windows-1251', declared('windows-1251', 0xc4, 0xe0), 'Да'],
  ['Shift_JIS', declared('Shift_JIS', 0x93, 0xfa, 0x96, 0x7b), '日本'],
  ['GBK', declared('GBK', 0xd6, 0xd0), '中'],
])('%s is read', (_, bytes, expected) => {
  expect(nodeOf(bytes).children).toEqual([expected]);
});

test.each([
  ['UTF-8', [0x78, 0xe9, 0x20]],
  ['US-ASCII', [0x78, 0xe9]],
  ['Shift_JIS', [0x78, 0x93, 0x20]],
])('bytes that are not %s are an error at their place', (encoding, bytes) => {
  const diagnostics = thrownBy(() => nodeOf(declared(encoding, ...bytes)));
  expect(places(diagnostics)).toEqual(['encoding 2:5']);
  expect(diagnostics[0].message).toContain(`not valid ${encoding}`);
});

test('an unknown encoding, or one that the bytes belie, is named', () => {
  expect(thrownBy(() => nodeOf(declared('klingon')))[0].message).toBe('the encoding "klingon" is not supported');
  expect(thrownBy(() => nodeOf(Buffer.from(`\ufeff${declared('UTF-8')}`, 'utf16le')))[0].message).toContain(
    'was saved as UTF-16LE',
  );
});

test('the option overrides the declaration', () => {
  expect(nodeOf(declared('UTF-8', 0xe9), { encoding: 'latin1' }).children).toEqual(['é']);
});
