import { expect, test } from 'vitest';
import { z } from 'zod';
import { places } from '../../../../test/support.js';
import { create, defineRules, fromSchema, ref, toPlain } from '../index.js';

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
