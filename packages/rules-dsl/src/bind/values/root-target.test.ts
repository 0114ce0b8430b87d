import { expect, test } from 'vitest';
import { z } from 'zod';
import { places } from '../../../../../test/support.js';
import { create, defineRules, group, param } from '../../index.js';

class Item {
  name = '';
  n = 0;
  root = undefined;
  join(root) {
    this.root = root;
    root.items.push(this);
    root.last = this;
  }
}
const item = create(Item).props();

test('a failed load puts nothing under a key, and reports every duplicate', () => {
  const root = { byName: new Map(), one: undefined };
  const rules = defineRules({ 'c/i': item.into('byName', { key: 'name' }), 'c/o': item.into('one') });
  const { diagnostics } = rules.safeParse('<c><i name="a"/><i name="b"/><i name="a"/><i name="b"/><o/><o/></c>', {
    root,
  });
  expect(diagnostics.map(({ code }) => code)).toEqual(['duplicate-name', 'duplicate-name', 'duplicate-element']);
  expect(root).toEqual({ byName: new Map(), one: undefined });
});

test.each(['<i/><i n="x"/>', '<i/><i n="2"/>', '<i/><'])('nor does .setTop change the root for %s', (inner) => {
  const checked = item.setTop('join').validate(z.object({ n: z.int().max(1), root: z.object({}) }));
  const rules = defineRules({ 'c/i': checked });
  const root = { items: [] };
  expect(rules.safeParse(`<c>${inner}</c>`, { root }).diagnostics).toHaveLength(1);
  expect(root).toStrictEqual({ items: [] });
  expect(rules.parse('<c><i/></c>', { root }).items).toHaveLength(1);
});

test('what one instance declares is not taken for the next', () => {
  class Cell {
    constructor(kind) {
      this.v = kind === 'n' ? 0 : '';
      if (kind === 'n') this.only = undefined;
    }
  }
  const rules = defineRules({ c: create(Cell, param.attribute('k')).props() });
  expect(['n', 's', 'n'].map((kind) => rules.parse(`<c k="${kind}" v="007"/>`).v)).toEqual([7, '007', 7]);
  expect(rules.parse('<c k="n" only="1"/>').only).toBe('1');
  expect(places(rules.safeParse('<c k="s" only="1"/>').diagnostics)).toEqual(['unknown-attribute 1:10']);
});

test('a setter or method that gives a promise is warned of', () => {
  class Slow {
    port = 0;
    async setPort() {}
    async add() {}
  }
  const rules = defineRules({ a: create(Slow).props(), 'a/b': item.setNext('add'), 'a/c': group().call('add') });
  const { success, diagnostics } = rules.safeParse('<a port="1"><b/><c/></a>');
  expect([success, places(diagnostics)]).toEqual([true, ['not-awaited 1:1', 'not-awaited 1:13', 'not-awaited 1:17']]);
});
