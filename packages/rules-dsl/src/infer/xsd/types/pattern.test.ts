import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../../../../../test/support.js';
import { translatePattern } from './pattern.js';

test.each([
  ['([a-z]+ ?)*', '(?:[a-z] ?)*'],
  ['(a*b*)+', '(?:a|b)*'],
  ['((a|b+)+c?)+', '(?:(?:a|b)c?)+'],
  ['(a+b)*', '(?:a+b)*'],
])('%s has no repetition that the one around it allows', (pattern, source) => {
  expect(translatePattern(pattern)).toBe(source);
});

test('a translated pattern matches the same texts', () => {
  const count = fc.constantFrom('', '', '?', '*', '+', '{2}', '{0,2}');
  const { branches } = fc.letrec((tie) => ({
    piece: fc.tuple(
      fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('a', 'b'),
        tie('branches').map((each) => `(${each})`),
      ),
      count,
    ),
    branches: fc
      .array(fc.array(tie('piece'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((all) => all.map((pieces) => pieces.flat().join('')).join('|')),
  }));
  const texts = [''];
  for (const text of texts) if (text.length < 4) texts.push(`${text}a`, `${text}b`);
  const matching = (source) => texts.filter((text) => new RegExp(`^(?:${source})$`, 'u').test(text));
  fc.assert(
    fc.property(branches, (pattern) => {
      expect(matching(translatePattern(pattern))).toEqual(matching(pattern));
    }),
    SEEDED,
  );
});

test.each(['(a', 'a)', '*', 'a+?', '[a', '[z-a]', '\\q', 'a{2,1}'])('%s is refused', (pattern) => {
  expect(() => translatePattern(pattern)).toThrow(SyntaxError);
});
