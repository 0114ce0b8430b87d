// Objects whose elements have a content of their own kind. `make` gives an input, and the parts of an element for it.
import { elementOf, nil } from './document.js';

const TEXTS = ['one ', ' ', '<&>', '\n  two\n', '${x}'];

export const CONTENTS = {
  mixed: {
    code: 'z.object({ parts: z.array(choice("kind", { "#text": z.string(), b: z.int() })) })',
    make(random) {
      const text = () => (random.oneIn(3) ? undefined : random.pick(TEXTS));
      const itemsFor = (value) => (value === undefined ? [] : [{ kind: '#text', value }]);
      const children = random.some(3, (i) => elementOf('b', { text: `${i}`, textBefore: text(), isOpaque: true }));
      const lastText = text();
      const parts = children.flatMap(({ textBefore }, value) => [...itemsFor(textBefore), { kind: 'b', value }]);
      return { input: { parts: [...parts, ...itemsFor(lastText)] }, layout: { children, lastText, isKept: true } };
    },
  },
  wildcards: {
    needsNamespaces: true,
    code: `z.object({ ${[
      'more: z.record(z.string(), z.string()).meta({ xml: { wildcard: ["urn:p"] } })',
      'others: z.array(anyElement()).meta({ xml: { wildcard: { not: ["", "urn:main"] } } })',
    ]} })`,
    make(random) {
      const attributes = random.some(2, (i) => ({ name: `p:at${i}`, text: random.pick(TEXTS) }));
      const names = random.some(2, () => random.pick(['w', 'host']));
      return {
        input: {
          more: Object.fromEntries(attributes.map(({ name, text }) => [name, text])),
          others: names.map((name) => ({ name, namespace: 'urn:p', attributes: {}, children: [] })),
        },
        layout: { attributes, children: names.map((name) => elementOf(`p:${name}`, { isOpaque: true, isKept: true })) },
      };
    },
  },
  nullableText: {
    code: `z.object({ ${[
      'unit: z.string().meta({ xml: { name: "unit", as: "attribute" } })',
      'amount: z.int().nullable().meta({ xml: { as: "text" } })',
    ]} })`,
    make(random, { isNullable }) {
      const unit = { name: 'unit', text: random.pick(['kg', 'm']) };
      // Where the whole object can be null, xsi:nil says that.
      const amount = !isNullable && random.uses('nil', 2) ? null : random.below(9);
      const layout =
        amount === null ? { attributes: [unit, nil()], isKept: true } : { attributes: [unit], text: `${amount}` };
      return { input: { unit: unit.text, amount }, layout };
    },
  },
};
