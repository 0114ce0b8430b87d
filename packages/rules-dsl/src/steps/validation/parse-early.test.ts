import { expect, test } from 'vitest';
import { z } from 'zod';
import { collect, piecesOf, places } from '../../../../../test/support.js';
import { fromSchema, sourceOf, toPlain } from '../../index.js';

const COUNT = 5000;
const large = (last = '') =>
  `<r>\n${Array.from({ length: COUNT }, (_, i) => `<i n="${i}" password="p${i}"><t>t${i}</t></i>\n`).join('')}${last}</r>`;
const item = z.object({
  n: z.int().min(0),
  password: z.string(),
  t: z.string(),
});

test('each item of a large list keeps its origins and secrets', async () => {
  const rules = fromSchema('r', z.object({ i: z.array(item) }));
  const [streamed] = await collect(rules.stream(piecesOf(large(), [1e6]), 'r'));
  for (const { i } of [rules.parse(large()), streamed]) {
    expect(i).toEqual(Array.from({ length: COUNT }, (_, n) => ({ n, password: `p${n}`, t: `t${n}` })));
    expect(sourceOf(i.at(-1), 't')).toMatchObject({ line: COUNT + 1, column: 30 });
    expect(toPlain(i.at(-1))).toEqual({ n: COUNT - 1, password: '•••', t: `t${COUNT - 1}` });
  }
});

test('a wrong item, and a refinement of the list, are reported at their lines', () => {
  const list = z.array(item).superRefine((_, context) => context.addIssue({ code: 'custom', path: [COUNT - 1, 't'] }));
  const { diagnostics } = fromSchema('r', z.object({ i: list })).safeParse(large('<i n="-1" password="p" t="x"/>'));
  expect(places(diagnostics)).toEqual([`validation ${COUNT + 1}:30`, `validation ${COUNT + 2}:4`]);
});

test('a preprocess around a large list is given the inputs', () => {
  let seen = [];
  const look = (value) => {
    seen = value.i.map((each) => each.d);
    return value;
  };
  fromSchema('r', z.preprocess(look, z.object({ i: z.array(item.extend({ d: z.int().default(7) })) }))).parse(large());
  expect(seen).toEqual(new Array(COUNT).fill(undefined));
});

const LONG = `<!--${' '.repeat(110_000)}-->`;
const named = z.object({ name: z.string(), n: z.int(), password: z.string().optional() });
const names = z.array(named);
const small = z.object({ n: z.int().max(2) });
const copyInPlace = (items) => items.map((each) => Object.assign(each, { name: each.password }));

test.each([
  ['a list that is piped to a check', z.object({ i: names.pipe(z.array(small)) })],
  ['a list that is piped to a default', z.object({ i: names.pipe(z.array(z.object({ x: z.int().default(5) }))) })],
  ['a transform and then a pipe', z.object({ i: names.transform((all) => all.toReversed()).pipe(z.array(small)) })],
  ['a pipe at the top', z.object({ i: names }).pipe(z.object({ i: z.array(small) }))],
  ['a transform that moves a secret', z.object({ i: names.transform(copyInPlace) }).transform((all) => ({ ...all }))],
])('size makes no difference to %s', (_what, schema) => {
  const outcomeOf = (filler) => {
    const result = fromSchema('r', schema).safeParse(`<r>${filler}\n<i name="a" n="3" password="hunter22"/></r>`);
    return { data: result.data, plain: toPlain(result.data), diagnostics: result.diagnostics };
  };
  expect(outcomeOf(LONG)).toEqual(outcomeOf(''));
});

test("the function of a string format runs once, also in a large element's wrong child", () => {
  let runs = 0;
  const name = z.stringFormat('counted', () => ++runs > 0);
  fromSchema('r', z.object({ i: z.array(small.extend({ name })) })).safeParse(`<r>${LONG}<i name="a" n="3"/></r>`);
  expect(runs).toBe(1);
});

const SHARED = { shared: true };

test.each([
  ['a default', (next) => z.int().default(next)],
  ['a prefault', (next) => z.int().prefault(next)],
  ['a default that is one object', () => z.any().default(() => SHARED)],
  ['an overwrite', (next) => z.string().overwrite(next).optional()],
  ['a condition of a check', (next) => z.string().regex(/a/, { when: next }).optional()],
  ['a URL', () => z.url().optional()],
])('size changes neither the calls, the result nor the partial of %s', (_what, make) => {
  const outcomeOf = (filler, attribute, last) => {
    let calls = 0;
    const rules = fromSchema('r', z.object({ i: z.array(z.object({ id: make(() => ++calls), n: z.int().max(2) })) }));
    const i = (n) => `<i ${attribute} n="${n}"/>`;
    const { data, partial } = rules.safeParse(`<r>${i(1)}${filler}${i(1)}${i(last)}</r>`);
    return { data, partial, calls, shared: data?.i.map(({ id }) => id === SHARED) };
  };
  for (const attribute of ['', 'id=" http://a "'])
    for (const last of [2, 3]) expect(outcomeOf(LONG, attribute, last)).toEqual(outcomeOf('', attribute, last));
});
