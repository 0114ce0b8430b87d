// The installed package under zods that differ from the one that it is developed with.
import { cpSync, readdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { node, projectWith } from './support.js';

const installed = (name) => join(inject('user'), 'node_modules', name);

/** What a program prints with the zod that `install` puts in a folder. */
function printedWith(install, files) {
  const project = projectWith(files);
  cpSync(installed('ts-digester'), join(project, 'node_modules/ts-digester'), { recursive: true });
  install(join(project, 'node_modules/zod'));
  const { stdout, stderr } = node(project, [Object.keys(files)[0]]);
  return (stdout + stderr).trim();
}

const newest = (folder) => symlinkSync(installed('zod'), folder);
const lowest = (folder) => symlinkSync(realpathSync(join(import.meta.dirname, 'node_modules/zod-lowest')), folder);

const renaming = (name) => (folder) => {
  cpSync(installed('zod'), folder, { recursive: true, filter: (path) => !/\.(?:c?ts|cjs)$/.test(path) });
  for (const file of readdirSync(folder, { recursive: true }).filter((each) => each.endsWith('.js'))) {
    const path = join(folder, file);
    writeFileSync(path, readFileSync(path, 'utf8').replace(new RegExp(`\\b${name}\\b`, 'g'), `${name}2`));
  }
};

test.each([
  ['run', 'how a schema is run'],
  ['zod.compile.fallback', 'how a schema is run'],
  ['finalizeIssue', 'how an issue is worded'],
  ['optin', 'which fields are optional'],
  ['propValues', 'which option a union selects'],
  ['parent', 'where metadata is inherited from'],
])('a zod that has renamed %s is refused when the rules are defined', (name, difference) => {
  const program = `import 'zod/compile'; import { fromSchema } from 'ts-digester'; import * as z from 'zod';
    try { fromSchema('c', z.object({})); } catch ({ message }) { console.log(message); }`;
  expect(printedWith(renaming(name), { 'a.mjs': program })).toMatch(
    new RegExp(`^ts-digester cannot work with zod 4[.\\d]+, which differs in ${difference}:`),
  );
});

test.each([
  ['mjs', (name, from) => `import * as ${name} from '${from}';`],
  ['cjs', (name, from) => `const ${name} = require('${from}');`],
])('the lowest zod/mini keeps its locale in .%s', (extension, imports) => {
  const files = {
    [`a.${extension}`]: `${imports('_', `./locale.${extension}`)} ${imports('lib', 'ts-digester')} ${imports('z', 'zod/mini')}
      console.log(z.string().safeParse(1).error.issues[0].message);`,
    [`locale.${extension}`]: `${imports('z', 'zod/mini')} z.config(z.locales.de());`,
  };
  expect(printedWith(lowest, files)).toMatch(/^Ungültige Eingabe/);
});

test('the lowest zod takes some keys of an enum in a partial record', () => {
  const program = `import { fromSchema } from 'ts-digester'; import * as z from 'zod';
    for (const key of [z.enum(['a', 'b']), z.enum(['a', 'b']).transform((key) => key)]) {
      const rules = fromSchema('c', z.object({ e: z.partialRecord(key, z.int()) }));
      console.log(JSON.stringify(rules.parse('<c><e name="a">1</e></c>')), rules.safeParse('<c><e name="x">1</e></c>').success);
    }`;
  expect(printedWith(lowest, { 'a.mjs': program }).split('\n')).toEqual(new Array(2).fill('{"e":{"a":1}} false'));
});

test('the lowest zod lets an optional value under a preprocess be empty', () => {
  const program = `import { fromSchema } from 'ts-digester'; import * as z from 'zod';
    const n = z.preprocess((text) => text, z.int().default(1));
    console.log(fromSchema('c', z.object({ n }), { empty: 'absent' }).parse('<c n=""/>').n);`;
  expect(printedWith(lowest, { 'a.mjs': program })).toBe('1');
});

test.each(['zod', 'zod/mini'])('the lowest %s takes choices, with texts, types and references', (from) => {
  const program = `import { choice, fromSchema, ref } from 'ts-digester'; import * as z from '${from}';
    const user = z.object({ name: z.string() });
    const parts = z.array(choice('kind', { '#text': z.string(), user }).refine(() => true));
    const typed = choice('type', { A: z.object({}), B: z.object({ n: z.int() }) }, { by: 'xsi:type', default: 'A' });
    const rules = fromSchema('c', z.object({ parts, s: z.array(typed), owner: ref(user) }));
    console.log(JSON.stringify(rules.parse('<c owner="a">x<user name="a"/><s/><s xsi:type="B" n="1"/></c>')));`;
  const user = { kind: 'user', name: 'a' };
  expect(JSON.parse(printedWith(lowest, { 'a.mjs': program }))).toEqual({
    parts: [{ kind: '#text', value: 'x' }, user],
    s: [{}, { type: 'B', n: 1 }],
    owner: user,
  });
});

test('under zod/compile, each load keeps its secrets and references, and runs a refinement once', () => {
  const program = `import 'zod/compile'; import { fromSchema, ref, toPlain } from 'ts-digester'; import * as z from 'zod';
    let runs = 0;
    const pool = z.object({ name: z.string().refine(() => ++runs), pin: z.string().meta({ xml: { secret: true } }) })
      .transform(({ name, pin }) => ({ name, dsn: 'a:' + pin }));
    const rules = fromSchema('c', z.object({ pool, use: ref(pool), n: z.int().max(1) }));
    const plain = fromSchema('c', z.object({ a: z.string().refine(() => ++runs), n: z.int().max(1) }));
    for (let i = 0; i < 2; i++) {
      const config = rules.parse('<c use="a" n="1"><pool name="a" pin="4711"/></c>');
      runs = 0;
      plain.safeParse('<c a="" n="2"/>');
      console.log(config.use === config.pool, toPlain(config).pool.dsn, runs);
    }`;
  expect(printedWith(newest, { 'a.mjs': program })).toBe('true ••• 1\ntrue ••• 1');
});
