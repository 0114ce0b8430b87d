import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { nodeDigester, nodeOf } from '../../../../test/nodes.js';
import { folderWith, thrownBy } from '../../../../test/support.js';
import { Digester } from '../index.js';

const codes = (xml, options) => thrownBy(() => nodeOf(xml, options)).map(({ code }) => code);

test.each([
  ['inputSize', 4, '<a/>'],
  ['depth', 2, '<a><b/></a>'],
  ['attributes', 1, '<a x=""/>'],
  ['nameLength', 3, '<abc/>'],
  ['entityGrowth', 3, '<!DOCTYPE a [<!ENTITY e "abc">]><a>&e;</a>'],
  ['entityDepth', 1, '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>'],
  ['includeDepth', 1, '<!DOCTYPE a [<!ENTITY e SYSTEM "e">]><a>&e;</a>'],
])('%s allows exactly as much as it says', (name, enough, xml) => {
  const entityResolver = () => 'x';
  expect(codes(xml, { entityResolver, limits: { [name]: enough } })).toEqual([]);
  expect(thrownBy(() => nodeOf(xml, { entityResolver, limits: { [name]: enough - 1 } }))).toMatchObject([
    { code: 'limit-exceeded', help: expect.stringContaining(`limits.${name}`) },
  ]);
});

test('the defaults stop entities that multiply, and endless nesting', () => {
  const entities = Array.from({ length: 30 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('');
  for (const seed of ['ha', '']) {
    for (const use of ['<a>&e30;</a>', '<a x="&e30;"/>'])
      expect(codes(`<!DOCTYPE a [<!ENTITY e0 "${seed}">${entities}]>${use}`)).toEqual(['limit-exceeded']);
  }
  expect(codes('<a>'.repeat(100_000))).toEqual(['limit-exceeded']);
});

test('diagnostics are kept up to their limit', () => {
  const digester = new Digester({ limits: { diagnostics: 2 } });
  digester.addObjectCreate('a/b', 'Missing');
  expect(thrownBy(() => digester.parse(`<a>${'<b/>'.repeat(9)}</a>`)).map(({ code }) => code)).toEqual([
    'unknown-class',
    'unknown-class',
    'limit-exceeded',
  ]);
});

test('a wrong limit is refused', () => {
  expect(() => new Digester({ limits: { dept: 1 } })).toThrow('did you mean "depth"?');
  expect(() => new Digester({ limits: { depth: -1 } })).toThrow('0 or more');
});

test('a missing file and a folder are named', async () => {
  const folder = folderWith();
  for (const [path, reason] of [
    [join(folder, 'none.xml'), 'there is no such file'],
    [folder, 'it is a folder'],
  ]) {
    expect(thrownBy(() => nodeDigester().loadSync(path))).toMatchObject([
      { code: 'unreadable', file: path, message: expect.stringContaining(reason) },
    ]);
    await expect(nodeDigester().load(path)).rejects.toThrow(reason);
  }
});

test('a stream is closed when it fails or never ends', async () => {
  const failing = new Readable({
    read() {
      this.destroy(new Error('disk on fire'));
    },
  });
  await expect(nodeDigester().load(failing)).rejects.toThrow('disk on fire');
  const endless = new Readable({
    read() {
      this.push(' '.repeat(100));
    },
  });
  await expect(nodeDigester({ limits: { inputSize: 1000 } }).load(endless)).rejects.toThrow('larger than 1000 bytes');
  expect([failing.destroyed, endless.destroyed]).toEqual([true, true]);
});
