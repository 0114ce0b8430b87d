import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { piecesOf, places } from '../../../../../test/support.js';
import { create, defineRules, fromSchema, ref, toPlain } from '../../index.js';

class Pool {
  name = '';
  size = 0;
}
class Job {
  pool = undefined;
}
class App {
  pools = [];
  jobs = [];
}

const rules = defineRules({
  app: create(App).validate(z.object({ jobs: z.array(z.object({ pool: z.object({ size: z.int().min(0) }) })) })),
  'app/pool': create(Pool).props().into('pools'),
  'app/job': create(Job)
    .props({ pool: ref(Pool) })
    .into('jobs'),
});
const problems = (inner) => rules.safeParse(`<app>${inner}</app>`).diagnostics;

test('a reference binds to the object, also forward', () => {
  const app = rules.parse('<app><job pool="b"/><pool name="a"/><pool name="b"/><job pool="a"/></app>');
  expect(app.jobs[0].pool).toBe(app.pools[1]);
  expect(app.jobs[1].pool).toBe(app.pools[0]);
  expect(toPlain(app).jobs).toEqual([{ pool: 'b' }, { pool: 'a' }]);
});

test('an unknown name lists the candidates, and a duplicate shows both places', () => {
  expect(problems('<pool name="a"/><pool name="b"/><job pool="zzz"/>')).toMatchObject([
    { code: 'unknown-reference', column: 43, help: 'expected "a" or "b"' },
  ]);
  expect(problems('<pool name="a"/>\n<pool name="a"/><job pool="a"/>')).toMatchObject([
    { code: 'duplicate-name', line: 2, column: 7, related: { line: 1, column: 12 } },
  ]);
});

test('a target that a mistake kept out is not reported again', () => {
  expect(places(problems('<pol name="a"/><job pool="a"/>'))).toEqual(['unknown-element 1:6']);
});

test('in a schema, it binds to the output, by id or a field of your choice, and may form a cycle', () => {
  const task = z.object({
    id: z.string(),
    code: z.int(),
    tries: z.int().default(3),
    get after() {
      return ref(() => task).optional();
    },
  });
  const plan = fromSchema('plan', z.object({ first: ref(task, { by: 'code' }), task: z.array(task) })).parse(
    '<plan first="2"><task id="a" code="1" after="b"/><task id="b" code="2"><after>a</after></task></plan>',
  );
  expect(plan.first).toBe(plan.task[1]);
  expect(plan.first.after.after).toBe(plan.first);
  expect(plan.first.tries).toBe(3);
});

describe('gives the final output', () => {
  const pool = z.object({ name: z.string(), size: z.int().default(4) });
  const same = (value) => value;
  const wrappers = {
    none: same,
    transform: (schema) => schema.transform((value) => (Array.isArray(value) ? [...value] : { ...value })),
    readonly: (schema) => schema.readonly(),
    preprocess: (schema) => z.preprocess(same, schema),
    pipe: (schema) => schema.pipe(z.any()),
    optional: (schema) => schema.optional(),
    async: (schema) => schema.refine(async () => true),
  };
  const xml = '<c><job pool="b"/><pool name="a"/><pool name="b"/><job pool="a"/></c>';
  const spots = ['target', 'targets', 'holder', 'holders', 'top'];
  test.each(Object.keys(wrappers).flatMap((wrapper) => spots.map((place) => [wrapper, place])))(
    'with %s on the %s',
    async (wrapper, place) => {
      const at = (here, schema) => (here === place ? wrappers[wrapper](schema) : schema);
      const job = at('holders', z.array(at('holder', z.object({ pool: ref(pool) }))));
      const top = at('top', z.object({ job, pool: at('targets', z.array(at('target', pool))) }));
      const graph = await fromSchema('c', top).load(piecesOf(xml, [1000]));
      expect(graph.job[0].pool).toBe(graph.pool[1]);
      expect(graph.job[1].pool).toBe(graph.pool[0]);
      expect(graph.pool[0].size).toBe(4);
    },
  );

  test.each([
    z.array(pool).pipe(z.array(pool)),
    z.array(pool).transform((all) => all.map((each) => ({ ...each, more: 1 })).reverse()),
  ])('where a schema around its list copies it (%#)', (pools) => {
    const graph = fromSchema('c', z.object({ job: z.array(z.object({ pool: ref(pool) })), pool: pools })).parse(xml);
    expect(graph.job.map((job) => graph.pool.includes(job.pool) && job.pool.name)).toEqual(['b', 'a']);
  });

  test("to the holder's transform, and runs the target's once", () => {
    let made = 0;
    const target = pool.transform((each) => Object.assign(new Pool(), each, { made: ++made }));
    for (const reference of [ref(target), ref(Pool)]) {
      const job = z.object({ pool: reference }).transform((each) => [each.pool.size, each.pool]);
      const graph = fromSchema('c', z.object({ job: z.array(job), pool: z.array(target) })).parse(xml);
      expect(graph.job[0][0]).toBe(4);
      expect(graph.job[0][1]).toBe(graph.pool[1]);
    }
    expect(made).toBe(4);
  });

  test('in a frozen cycle, and along a chain of any length', () => {
    const task = z.object({ id: z.int(), next: ref(() => task).optional() }).readonly();
    const rules = fromSchema('c', z.object({ task: z.array(task) }));
    const ring = rules.parse('<c><task id="1" next="2"/><task id="2" next="1"/></c>').task;
    expect([ring[0].next === ring[1], ring[1].next === ring[0], Object.isFrozen(ring[0])]).toEqual([true, true, true]);
    const chain = Array.from({ length: 20_000 }, (_, i) => `<task id="${i}" next="${i + 1}"/>`);
    const { task: all } = rules.parse(`<c>${chain.join('')}<task id="20000"/></c>`);
    expect(all[19_999].next).toBe(all[20_000]);
  });

  test.each([
    [z.object({ name: z.string().default('a') }), '<pool/>'],
    [z.object({ name: z.string().toLowerCase() }), '<pool name="A"/>'],
    [z.object({ name: z.string().transform((name) => name[0]) }), '<pool name="ab"/>'],
    [z.object({ host: z.string() }).transform(({ host }) => ({ name: host })), '<pool host="a"/>'],
  ])('by a name that a default or a transform gives (%#)', (target, element) => {
    const graph = fromSchema('c', z.object({ use: ref(target), pool: target })).parse(`<c use="a">${element}</c>`);
    expect(graph.use).toBe(graph.pool);
  });

  test("by a record's key", () => {
    const target = z.object({ size: z.int() });
    const schema = z.object({ use: ref(target), pool: z.record(z.string(), target) });
    const graph = fromSchema('c', schema).parse('<c use="a"><pool name="a" size="1"/></c>');
    expect(graph.use).toBe(graph.pool.a);
  });

  test('or says why not, once', () => {
    const check = (pools) =>
      fromSchema('c', z.object({ use: ref(pool), pool: pools })).safeParse('<c use="a"><pool name="a" size="x"/></c>');
    expect(check(z.array(pool)).diagnostics).toMatchObject([{ code: 'invalid-value' }]);
    expect(check(z.array(pool).catch([])).diagnostics).toMatchObject([{ code: 'unknown-reference' }]);
  });
});

test('a transformed name counts although a transform of its object moves it', () => {
  const pool = z.object({ name: z.string().transform((name) => name.toUpperCase()) }).transform((of) => ({ of }));
  const graph = fromSchema('a', z.object({ use: ref(pool), pool })).parse('<a use="P"><pool name="p"/></a>');
  expect(graph.use).toBe(graph.pool);
});

test('a transform of a reference counts under a preprocess too', () => {
  const pool = z.object({ name: z.string() });
  const use = z.preprocess((value) => value, ref(pool)).transform((of) => ({ of }));
  const graph = fromSchema('a', z.object({ use, pool })).parse('<a use="p"><pool name="p"/></a>');
  expect(graph.use.of).toBe(graph.pool);
});

test('a target without its name, or with the key of another, is one mistake', () => {
  const [named, keyed] = [z.object({ name: z.string() }), z.object({})];
  const codes = (shape, xml) =>
    fromSchema('a', z.object(shape))
      .safeParse(xml)
      .diagnostics.map(({ code }) => code);
  expect(codes({ use: ref(named), p: named }, '<a use="x"><p/></a>')).toEqual(['validation']);
  expect(codes({ use: ref(named), p: named.catch(null) }, '<a use="x"><p/></a>')).toEqual(['unknown-reference']);
  const twice = '<a use="x"><p name="x"/><p name="x"/></a>';
  expect(codes({ use: ref(keyed), p: z.record(z.string(), keyed) }, twice)).toEqual(['duplicate-name']);
});

test('a name that is lost to a mistake does not become the default', () => {
  const pool = z.object({ name: z.string().default('main') });
  const rules = fromSchema('a', z.object({ use: ref(pool), p: z.array(pool) }), { variables: {} });
  expect(places(rules.safeParse('<a use="main"><p/><p name="${X}"/></a>').diagnostics)).toEqual([
    'unresolved-variable 1:22',
  ]);
});
