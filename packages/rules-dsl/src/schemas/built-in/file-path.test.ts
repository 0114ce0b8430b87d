import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import { record } from '../../core.js';
import { filePath, fromSchema } from '../../index.js';

const top = mkdtempSync(join(tmpdir(), 'file-path-'));
mkdirSync(join(top, 'sub'));
afterAll(() => rmSync(top, { recursive: true }));
const at = (name) => join(top, name);
const file = (name, text) => {
  writeFileSync(at(name), text);
  return at(name);
};
const rulesOf = (shape) => fromSchema('c', z.object(shape));
const two = rulesOf({ a: filePath(), b: filePath().optional() });

test('a path starts from its file, however that is named', async () => {
  const path = file('sub/c.xml', '<c a="../x"><b>y</b></c>');
  const expected = { a: at('x'), b: at('sub/y') };
  expect(two.loadSync(relative('.', path), { file: 'other/name.xml' })).toEqual(expected);
  expect(await two.load(pathToFileURL(path))).toEqual(expected);
});

test('an included file and a layer have their own folders', async () => {
  file('sub/b.xml', '<b>y</b>');
  const main = file('main.xml', '<!DOCTYPE c [<!ENTITY b SYSTEM "sub/b.xml">]><c a="x">&b;</c>');
  const expected = { a: at('x'), b: at('sub/y') };
  expect(two.loadSync(main, { externalEntities: top })).toEqual(expected);
  expect(await two.load([file('1.xml', '<c a="x" b="z"/>'), file('sub/2.xml', '<c b="y"/>')])).toEqual(expected);
});

test('a compiled module resolves from where its files would be', () => {
  file('sub/b.xml', '<b>y</b>');
  const main = file('m.xml', '<!DOCTYPE c [<!ENTITY b SYSTEM "sub/b.xml">]><c a="x">&b;</c>');
  const options = { externalEntities: top };
  const rules = fromSchema('c', z.object({ a: filePath(), b: filePath() }), options);
  const document = record(main, options, (path) => relative(top, path));
  const moved = rules.compiled(document, pathToFileURL(at('moved/m.js')).href);
  expect(moved.loadSync()).toEqual({ a: at('moved/x'), b: at('moved/sub/y') });
});

test('streamed items are resolved', async () => {
  const items = [];
  const rules = rulesOf({ i: z.array(z.object({ p: filePath() })) });
  for await (const item of rules.stream(file('s.xml', '<c><i p="x"/></c>'), 'c/i')) items.push(item);
  expect(items).toEqual([{ p: at('x') }]);
});

test('in unions, lists and records, and under a catch', () => {
  const out = z.union([z.literal('stdout'), filePath()]);
  const rules = rulesOf({
    out: z.array(out),
    all: z.array(filePath()).meta({ xml: { separator: ',' } }),
    r: z.record(z.string(), filePath().refine(Boolean)),
    k: filePath().catch('/none'),
  });
  const path = file('u.xml', '<c all="a, b" k="k"><out>stdout</out><out>o</out><r name="n">r</r></c>');
  expect(rules.loadSync(path)).toEqual({
    out: ['stdout', at('o')],
    all: [at('a'), at('b')],
    r: { n: at('r') },
    k: at('k'),
  });
});

test.each([
  ['logs', 'not read from a file'],
  [' ', 'write a path'],
  ['~/x', 'shell'],
  ['file:///x', 'URL'],
])('a text cannot have "%s"', (text, help) => {
  expect(two.safeParse(`<c a="${top}"\nb="${text}"/>`).diagnostics).toMatchObject([
    { code: 'invalid-value', line: 2, help: expect.stringContaining(help) },
  ]);
});

test.each([
  filePath().default('logs'),
  z.array(filePath()).default(['logs']),
  z.preprocess(String, filePath()),
  z.string().pipe(filePath()),
  z.union([z.int(), filePath().refine(Boolean)]),
  z.looseRecord(z.string(), filePath()),
])('a path that would stay relative is refused (%#)', (a) => expect(() => rulesOf({ a })).toThrow('filePath()'));
