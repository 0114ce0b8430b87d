// The example service, started as `npm run example` starts it.
import { spawn } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commandOf, projectWith, writeFiles } from './support.js';

function start(files = {}) {
  const project = projectWith();
  const folder = join(project, 'examples/service');
  cpSync('examples/service', folder, { recursive: true });
  writeFiles(folder, files);
  const { example } = JSON.parse(readFileSync('package.json', 'utf8')).scripts;
  const [command, ...args] = example.split(' && ').at(-1).split(' ');
  const child = spawn(process.execPath, [commandOf(command), ...args], { cwd: project, env: { SHOP_PORT: '0' } });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  async function said(text) {
    await vi.waitFor(() => expect(output).toMatch(text), { timeout: 30_000 });
    return output;
  }
  return { folder, child, said };
}

test('it merges its layers, masks its secrets, reloads, and outlives a broken file', async () => {
  const { folder, said } = start();
  const output = await said(/http:.*\n/);
  expect(output).toContain('invoices runs on main every 15 min\nclean-up runs on archive every 1440 min\n');
  const config = async () => (await fetch(/http:\S+/.exec(output)[0])).json();
  expect((await config()).database.map(({ password }) => password)).toEqual(['•••', '•••']);

  writeFiles(folder, { 'conf.d/20.xml': '<service><job name="invoices" database="archive" every="5m"/></service>' });
  await said('invoices runs on archive every 5 min');
  writeFiles(folder, { 'conf.d/20.xml': '<service><job name="invoices" database="mian"/></service>' });
  await said(/Keeping the last good config.*did you mean "main"/s);
  expect((await config()).job[0]).toEqual({ name: 'invoices', database: 'archive', every: 300_000 });
});

test('it does not start with a wrong file', async () => {
  const { child, said } = start({ 'conf.d/20.xml': '<service prot="1"/>' });
  await said('did you mean "port"');
  await vi.waitFor(() => expect(child.exitCode).toBe(1), { timeout: 30_000 });
});
