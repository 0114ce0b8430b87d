import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { folderWith, writeFiles } from '../../../../test/support.js';
import { create, defineRules, fromSchema, secretFiles } from '../index.js';

const rules = fromSchema('a', z.object({ n: z.int() }));
const eventually = (read) => expect.poll(read, { timeout: 10_000, interval: 5 });

async function watching(folder, options = {}) {
  const childTexts = [];
  const onError = (error) => childTexts.push(error.diagnostics?.[0].code ?? error.message);
  const watched = await rules.watch(join(folder, 'a.xml'), {
    interval: 5,
    onChange: ({ n }) => childTexts.push(n),
    onError,
    ...options,
  });
  onTestFinished(() => watched.close());
  return { childTexts, watched };
}

test('each valid graph is given once, and the last good one outlasts a broken or missing file', async () => {
  const folder = folderWith({ 'a.xml': '<a n="1"/>' });
  const { childTexts, watched } = await watching(folder);
  const steps = [
    [() => writeFiles(folder, { 'a.xml': '<a n="2"/>' }), 2, 2],
    [() => writeFiles(folder, { 'a.xml': '<a n="x"/>' }), 'invalid-value', 2],
    [() => rmSync(join(folder, 'a.xml')), 'unreadable', 2],
    [() => renameSync(join(writeFiles(folder, { 'a.tmp': '<a n="3"/>' }), 'a.tmp'), join(folder, 'a.xml')), 3, 3],
  ];
  for (const [change, news, current] of steps) {
    change();
    await eventually(() => childTexts.at(-1)).toBe(news);
    expect(watched.current.n).toBe(current);
  }
  expect(childTexts).toHaveLength(steps.length);
});

test('it follows a swapped link, as a mounted volume has', async () => {
  const folder = folderWith({ 'v1/a.xml': '<a n="1"/>', 'v2/a.xml': '<a n="2"/>' });
  for (const [target, name] of [
    ['v1', '..data'],
    ['..data/a.xml', 'a.xml'],
    ['v2', '..next'],
  ])
    symlinkSync(target, join(folder, name));
  const { childTexts } = await watching(folder);
  renameSync(join(folder, '..next'), join(folder, '..data'));
  await eventually(() => childTexts).toEqual([2]);
});

test('it follows included files and secret files', async () => {
  const folder = folderWith({
    'a.xml': '<!DOCTYPE a [<!ENTITY n SYSTEM "n.xml">]><a>&n;</a>',
    'n.xml': '<n>1</n>',
    pin: '2',
  });
  const { childTexts } = await watching(folder, { externalEntities: folder, variables: secretFiles(folder) });
  writeFiles(folder, { 'n.xml': '<n>${pin}</n>' });
  await eventually(() => childTexts).toEqual([2]);
  writeFiles(folder, { pin: '3' });
  await eventually(() => childTexts).toEqual([2, 3]);
});

test('what onChange throws goes to onError, and a signal stops it', async () => {
  const [folder, controller] = [folderWith({ 'a.xml': '<a n="1"/>' }), new AbortController()];
  const { childTexts, watched } = await watching(folder, {
    signal: controller.signal,
    onChange: async () => {
      throw new Error('mine');
    },
  });
  writeFiles(folder, { 'a.xml': '<a n="2"/>' });
  await eventually(() => childTexts).toEqual(['mine']);
  controller.abort();
  writeFiles(folder, { 'a.xml': '<a n="3"/>' });
  await setTimeout(50);
  expect(watched.current.n).toBe(2);
});

test('the first load must succeed, and each gets a new root', async () => {
  await expect(watching(folderWith({ 'a.xml': '<a/>' }))).rejects.toThrow('needs "n"');
  const attaching = defineRules({ a: create(Object).into('all') });
  const file = join(folderWith({ 'a.xml': '<a/>' }), 'a.xml');
  await expect(attaching.watch(file, { onError() {}, root: { all: [] } })).rejects.toThrow('a new root for each load');
  const watched = await attaching.watch(file, { onError() {}, root: () => ({ all: [] }) });
  watched.close();
  expect(watched.current).toEqual({ all: [{}] });
});

test('it gives the warnings of the current graph, from the first on', async () => {
  const folder = folderWith({ 'a.xml': '<a n="1" old=""/>' });
  const { watched } = await watching(folder, { unknown: 'warn' });
  expect(watched.diagnostics).toMatchObject([{ code: 'unknown-attribute', severity: 'warning' }]);
  writeFiles(folder, { 'a.xml': '<a n="2"/>' });
  await eventually(() => watched.diagnostics).toEqual([]);
});

test('relative paths keep their meaning when the working directory changes', async () => {
  const xml = (n) => `<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt">]><a><n>${n}&e;\${digit}</n></a>`;
  const folder = folderWith({ 'conf/a.xml': xml(1), 'conf/e.txt': '1', 'run/digit': '1' });
  const [before, elsewhere] = [process.cwd(), folderWith()];
  process.chdir(folder);
  try {
    const { childTexts } = await watching('conf', { externalEntities: 'conf', variables: secretFiles('run') });
    process.chdir(elsewhere);
    for (const [files, n] of [
      [{ 'conf/a.xml': xml(2) }, 211],
      [{ 'conf/e.txt': '2' }, 221],
      [{ 'run/digit': '2' }, 222],
    ]) {
      writeFiles(folder, files);
      await eventually(() => childTexts.at(-1)).toBe(n);
    }
    expect(childTexts).toHaveLength(3);
  } finally {
    process.chdir(before);
  }
});
