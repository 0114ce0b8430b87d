import { expect, test } from 'vitest';
import { firstIllegal, isName } from './characters.js';

test('a lone code unit is forbidden unless the production Char has it', () => {
  const isChar = (code) =>
    [9, 10, 13].includes(code) || (code >= 32 && code < 0xd800) || (code >= 0xe000 && code < 0xfffe);
  const codes = Array.from({ length: 0x10000 }, (_, code) => code);
  const forbidden = codes.filter((code) => firstIllegal(`a${String.fromCharCode(code)}b`) === 1);
  expect(forbidden).toEqual(codes.filter((code) => !isChar(code)));
});

test.each([
  ['one line', 'a'.repeat(3e6)],
  ['line ends', '\n'.repeat(3e6)],
  ['short lines', 'ab\n'.repeat(1e6)],
  ['pairs', '😀'.repeat(1e6)],
  ['nothing', ''],
])('a forbidden character is found after %s', (_, text) => {
  expect(firstIllegal(text)).toBe(-1);
  for (const last of ['\0', '\ud83d', '\ude00']) expect(firstIllegal(text + last)).toBe(text.length);
  expect(firstIllegal(`\0${text}\0`, 1)).toBe(text.length + 1);
});

test('a name is the whole text', () => {
  expect(['a', 'a:b', '𐀀x', '', 'a b', '1a', 'a\n'].filter(isName)).toEqual(['a', 'a:b', '𐀀x']);
});
