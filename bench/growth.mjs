// Prints the times of one kind of load at two sizes, which take turns: `node growth.mjs KIND COUNT CONTENDER FOLDER`.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { create, defineRules, fromSchema, layer, ref } from '../dist/index.js';
import { rules as classes } from './contenders/classes.mjs';
import { rules as schema } from './contenders/schema.mjs';
import { serverXml } from './input.mjs';

const [kind, size, style, folder] = process.argv.slice(2);
const rules = { classes, schema }[style];

class Job {
  name = '';
  retries = 0;
  after = undefined;
}
class Jobs {
  job = [];
}
const job = z.object({
  name: z.string(),
  retries: z.int(),
  get after() {
    return ref(() => job).optional();
  },
});
const by = { by: 'name' };
const jobs = (refers) =>
  style === 'classes'
    ? defineRules({
        jobs: create(Jobs),
        'jobs/job': create(Job)
          .props(refers ? { after: ref(Job) } : {})
          .merge(by)
          .into('job'),
      })
    : fromSchema(
        'jobs',
        z.object({ job: z.array(refers ? job : job.omit({ after: true })).meta({ xml: { merge: by } }) }),
      );
const jobsXml = (count, more) =>
  `<jobs>\n${Array.from({ length: count }, (_, n) => `  <job name="j${n}" ${more(n)}/>\n`).join('')}</jobs>\n`;

/** A load of one object with so many fields, which has a mistake for each. */
function wide(count, schemaOf, elementOf) {
  const names = Array.from({ length: count }, (_, n) => `field${n}`);
  const object = z.object(Object.fromEntries(names.map((name) => [name, schemaOf()])));
  class Wide {
    constructor() {
      for (const name of names) this[name] = 0;
    }
  }
  const tree =
    style === 'classes' ? defineRules({ c: create(Wide).nested().validate(object) }) : fromSchema('c', object);
  const xml = `<c>\n${names.map(elementOf).join('\n')}\n</c>\n`;
  const limits = { diagnostics: Number.POSITIVE_INFINITY };
  return () => assert.equal(tree.safeParse(xml, { limits }).diagnostics.length, count);
}

/** Each gives a load of so many hosts, jobs or fields. */
const KINDS = {
  plain(count) {
    const xml = serverXml(count);
    return () => rules.parse(xml);
  },
  mistakes(count) {
    const xml = serverXml(count).replaceAll('appBase=', 'apBase=').replaceAll('maxDays="', 'maxDays="x');
    const limits = { diagnostics: Number.POSITIVE_INFINITY };
    return () => assert.equal(rules.safeParse(xml, { limits }).diagnostics.length, count * 2);
  },
  missing: (count) =>
    wide(
      count,
      () => z.int().min(1),
      () => '',
    ),
  unknown: (count) =>
    wide(
      count,
      () => z.int().optional(),
      (name) => `<${name}x/>`,
    ),
  wrong: (count) =>
    wide(
      count,
      () => z.int().min(5),
      (name) => `<${name}>1</${name}>`,
    ),
  layers(count) {
    const files = [1, 2].map((retries) => {
      const file = join(folder, `layer-${count}-${retries}.xml`);
      writeFileSync(
        file,
        jobsXml(count, () => `retries="${retries}"`),
      );
      return file;
    });
    const tree = jobs(false);
    return () => assert.equal(tree.loadSync(files).job[count - 1].retries, 2);
  },
  environment(count) {
    const file = join(folder, `environment-${count}.xml`);
    writeFileSync(
      file,
      jobsXml(count, () => 'retries="1"'),
    );
    const variables = Array.from({ length: count / 10 }, (_, n) => [`APP_JOB__J${n * 10}__RETRIES`, '2']);
    const layers = [file, layer.env('APP', Object.fromEntries(variables))];
    const tree = jobs(false);
    return () => assert.equal(tree.loadSync(layers).job[count - 10].retries, 2);
  },
  references(count) {
    const xml = jobsXml(count, (n) => `retries="1" after="j${n + 1}"`).replace(` after="j${count}"`, '');
    const tree = jobs(true);
    return () => assert.equal(tree.parse(xml).job[0].after.name, 'j1');
  },
};

const count = Number(size);
const loads = { small: KINDS[kind](count), large: KINDS[kind](count * 10) };
const times = { small: [], large: [] };
for (let turn = 0; turn < 4; turn++) {
  for (const key in loads) {
    // The same work for both, so that each pays for its own garbage.
    const repeats = key === 'small' ? 10 : 1;
    const start = performance.now();
    for (let i = 0; i < repeats; i++) loads[key]();
    if (turn > 0) times[key].push((performance.now() - start) / repeats);
  }
}
console.log(JSON.stringify(times));
