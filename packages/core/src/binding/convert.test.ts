import { expect, test } from 'vitest';
import { convert } from './convert.js';

test.each([
  ['string', ' 007 ', ' 007 '],
  ['number', ' -1.5e2 ', -150],
  ['integer', '+80', 80],
  ['bigint', '9007199254740993', 9007199254740993n],
  ['boolean', 'FALSE', false],
  ['boolean', ' Yes ', true],
  ['boolean', 'off', false],
  ['boolean', '1', true],
  ['date', '2030-01-31', new Date(Date.UTC(2030, 0, 31))],
  ['date', '2030-01-31T12:00:00+01:00', new Date(Date.UTC(2030, 0, 31, 11))],
])('as a %s, %j is %s', (kind, text, value) => {
  expect(convert(text, kind)).toEqual(value);
});

test.each([
  ['number', ['', ' ', '80x', '0x10', '1,5', '1_000', 'NaN', 'Infinity', '1e999', '9007199254740993']],
  ['integer', ['1.5', '']],
  ['boolean', ['', 'ture', '2']],
  ['bigint', ['', '1.0', '1n']],
  ['date', ['', '2030-02-30', '01/02/2030', '2030-01-31T12:00:00']],
])('a %s is never guessed', (kind, texts) => {
  for (const text of texts) expect(convert(text, kind), text).toBeUndefined();
});
