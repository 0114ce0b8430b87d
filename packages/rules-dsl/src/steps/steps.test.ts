import { expect, test } from 'vitest';
import { z } from 'zod';
import { places } from '../../../../test/support.js';
import { setField } from '../bind/values/set-value.js';
import { builderOf, nodeIn } from '../builders/builder.js';
import { create, defineRules, formatDiagnostics, toPlain } from '../index.js';
import { fieldOf, fixedFields } from '../mapping/mapping.js';
import { withStep } from '../nodes/node.js';
import { Schema } from '../schemas/schema.js';
import { toXsd } from '../xsd/xsd.js';

// A step that the library lacks: it takes one attribute into the property `code`.
const pin = {
  compile(mapping) {
    const field = fieldOf('pincode', Schema.of(z.int()), { property: 'code', isSecret: true, isRequired: true });
    mapping.fields.push(fixedFields('attribute', field));
    return {
      attributes(frame) {
        const { element } = frame;
        if (element.attributes.has('pincode'))
          setField(frame, field, { element, attribute: 'pincode' }, element.attributes.get('pincode'));
      },
    };
  },
};
class Card {
  code = 0;
}
const rules = defineRules({ card: builderOf(withStep(nodeIn(create(Card), ''), pin)) });

test('a new step binds, and the XSD, suggestions and masking know of it with no change', () => {
  expect(rules.parse('<card pincode="4711"/>').code).toBe(4711);
  expect(toXsd(rules.tree)).toMatch(/<xs:attribute name="pincode" type="integer" use="required"/);
  expect(rules.safeParse('<card pincod="1"/>').diagnostics).toMatchObject([{ help: 'did you mean "pincode"?' }]);
  expect(toPlain(rules.parse('<card pincode="4711"/>'))).toEqual({ code: '•••' });
  const { diagnostics } = rules.safeParse('<card pincode="4711" & />');
  expect(places(diagnostics)).toEqual(['malformed-xml 1:22']);
  expect(formatDiagnostics(diagnostics)).toContain('pincode="•••');
});

test('an element runs only the steps that its node has', () => {
  const sizeOf = (node) => {
    let size = 0;
    const probe = { compile: () => ({ make: ({ program }) => (size = Object.values(program).flat().length) }) };
    defineRules({ a: builderOf(withStep(nodeIn(node, ''), probe)) }).parse('<a/>');
    return size;
  };
  expect(sizeOf(create(Card).props()) - sizeOf(create(Card))).toBe(1);
  // Besides the probe: making the object, and giving it as the result.
  expect(sizeOf(create(Card))).toBe(3);
});
