import { expect, test } from 'vitest';
import { z } from 'zod';
import { create, defineRules, fromSchema, toPlain } from '../index.js';

class Peer {
  name = '';
  ring = undefined;
  others = [];
  setRing(ring) {
    this.ring = ring;
  }
}
class Ring {
  peers = [];
}
const rules = defineRules({ ring: create(Ring), 'ring/peer': create(Peer).props().setTop('setRing').into('peers') });

test('links to parents and to objects that stand elsewhere are left out', () => {
  const ring = rules.parse(`<ring>${'<peer name="p"/>'.repeat(30)}</ring>`);
  for (const peer of ring.peers) peer.others = [...ring.peers];
  expect(toPlain(ring)).toEqual({ peers: Array(30).fill({ name: 'p', others: [] }) });
});

test('an object that stands nowhere else is kept', () => {
  const ring = rules.parse('<ring><peer name="a"/><peer name="b"/></ring>');
  ring.peers[0].others.push(ring.peers.pop());
  expect(toPlain(ring)).toEqual({ peers: [{ name: 'a', others: [{ name: 'b', others: [] }] }] });
});

test('Maps and Sets become objects and arrays, and a long list is an ordinary one', () => {
  const schema = z.looseObject({ m: z.map(z.string(), z.bigint()), s: z.set(z.int()), n: z.array(z.int()) });
  const plain = toPlain(
    fromSchema('a', schema).parse(`<a xmlns="urn:a" x="y"><m name="k">1</m><s>2</s>${'<n>1</n>'.repeat(50_000)}</a>`),
  );
  expect(plain).toEqual({ m: { k: 1n }, s: [2], n: Array(50_000).fill(1), x: 'y' });
});
