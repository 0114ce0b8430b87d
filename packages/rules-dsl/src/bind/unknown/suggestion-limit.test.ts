import { expect, test } from 'vitest';
import { z } from 'zod';
import { formatDiagnostics, fromSchema } from '../../index.js';

const many = (count, each) => Array.from({ length: count }, (_, i) => each(i));
const FORMS = {
  attributes: (names) => `<c\n${names.map((name) => `${name}="hunter2"`).join('\n')}/>`,
  elements: (names) => `<c>\n${names.map((name) => `<${name}>hunter2</${name}>`).join('\n')}</c>`,
  pairs: (names) => `<c>\n${names.map((name) => `<property name="${name}" value="hunter2"/>`).join('\n')}</c>`,
};

function slipsAgainst(width, form) {
  const secret = z
    .string()
    .optional()
    .meta({ xml: { secret: true } });
  const object = z.object(Object.fromEntries(many(width, (i) => [`field${i}`, secret])));
  const rules = fromSchema('c', form === 'pairs' ? object.meta({ xml: { pairs: {} } }) : object);
  return rules.safeParse(FORMS[form](many(50, (i) => `feild${i}`))).diagnostics;
}

test.each(Object.keys(FORMS))('unknown %s all get a suggestion, but in a very wide object only the first', (form) => {
  const helps = (count) => many(50, (i) => (i < count ? `did you mean "field${i}"?` : undefined));
  expect(slipsAgainst(100, form).map(({ help }) => help)).toEqual(helps(50));
  const wide = slipsAgainst(300, form);
  expect(wide.map(({ help }) => help)).toEqual(helps(20));
  expect(formatDiagnostics(wide)).not.toContain('hunter2');
});
