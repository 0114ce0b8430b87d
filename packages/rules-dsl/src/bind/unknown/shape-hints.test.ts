import { expect, test } from 'vitest';
import * as z from 'zod';
import { fromSchema } from '../../index.js';

test('a wrapper is suggested only for an element that has not been an item before', () => {
  const rules = fromSchema('c', z.object({ match: z.array(z.object({ bug: z.string().optional() })) }));
  const helpFor = (content) => rules.safeParse(`<c>${content}</c>`).diagnostics[0].help;
  expect(helpFor('<match><package/></match>')).toContain("item: 'package'");
  expect(helpFor('<match><bug>a</bug></match><match><package/></match>')).toBe('expected "bug"');
});
