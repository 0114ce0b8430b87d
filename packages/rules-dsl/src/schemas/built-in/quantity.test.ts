import { expect, test } from 'vitest';
import { z } from 'zod';
import { byteSize, duration, fromSchema } from '../../index.js';

const rulesOf = (v) => fromSchema('c', z.object({ v }));
const read = (v, text) => rulesOf(v).parse(`<c v="${text}"/>`).v;
const faults = (v, text) => rulesOf(v).safeParse(`<c\nv="${text}"/>`).diagnostics;

test.each([
  [duration, '0', 0],
  [duration, ' 1h 30m ', 5_400_000],
  [duration, '1.1s', 1100],
  [duration, '1d1m1ms', 86_460_001],
  [byteSize, '10MB', 1e7],
  [byteSize, '1.5 KiB', 1536],
  [byteSize, '9007199254740991B', Number.MAX_SAFE_INTEGER],
])('%o reads %s', (schema, text, value) => expect(read(schema(), text)).toBe(value));

test.each([
  [duration, '30', 'add a unit, as in "30s" or "30ms"'],
  [duration, '1,5h', 'did you mean "1.5h"?'],
  [duration, '5 minutes', 'did you mean "5 m"?'],
  [duration, '1,500s', 'the units are'],
  [duration, '1m1h', 'the units are'],
  [duration, '', 'the units are'],
  [duration, '-1s', 'negative'],
  [duration, '0.5ms', 'whole number of milliseconds'],
  [byteSize, '10M', 'did you mean "10MB" or "10MiB"?'],
  [byteSize, '10mib', 'did you mean "10MiB"?'],
  [byteSize, '8PiB', 'the most is'],
])('%o refuses "%s"', (schema, text, help) => {
  expect(faults(schema(), text)).toMatchObject([
    { code: 'invalid-value', line: 2, help: expect.stringContaining(help) },
  ]);
});

test('what is encoded reads back', () => {
  expect([duration().encode(5_400_000), byteSize().encode(2048), byteSize().encode(3000)]).toEqual([
    '1h30m',
    '2KiB',
    '3kB',
  ]);
  for (const schema of [duration(), byteSize()])
    for (let n = Number.MAX_SAFE_INTEGER; n > 0; n = Math.floor(n / 2))
      for (const value of [n, n - (n % 1000), n - (n % 1024)]) expect(schema.decode(schema.encode(value))).toBe(value);
});

test('it works under wrappers, in unions and in lists', () => {
  expect(faults(duration().pipe(z.int().max(1000)), '2s')).toMatchObject([{ line: 2 }]);
  expect(rulesOf(duration().prefault('2s')).parse('<c/>').v).toBe(2000);
  expect(read(duration().catch(7), 'x')).toBe(7);
  expect(
    read(
      z.preprocess((text) => `${text}s`, duration()),
      '2',
    ),
  ).toBe(2000);
  expect(read(z.array(byteSize()).meta({ xml: { separator: ',' } }), '1B, 1kB')).toEqual([1, 1000]);
  const limit = z.union([z.literal('never'), duration()]);
  expect([read(limit, 'never'), read(limit, '1s')]).toEqual(['never', 1000]);
  expect(faults(limit, '3')[0].help).toContain('add a unit');
});
