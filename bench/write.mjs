// Prints the times of loads of a file and of writing it, which take turns: `node write.mjs edit|stringify CONTENDER FILE`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { edit, stringify } from '../dist/write.js';

const [action, name, file] = process.argv.slice(2);
const { rules } = await import(`./contenders/${name}.mjs`);
const xml = readFileSync(file, 'utf8');
const writers = {
  stringify: (server) => assert.ok(stringify(rules, server).endsWith('</Server>\n')),
  edit() {
    const edited = edit(rules, xml, (server) => {
      server.Service[0].Engine.defaultHost = 'shop10.example.com';
    });
    assert.equal(edited.length, xml.length + 1);
  },
};
const times = { load: [], write: [] };
for (let turn = -1; turn < 7; turn++) {
  const start = performance.now();
  const server = rules.parse(xml);
  const loaded = performance.now();
  writers[action](server);
  if (turn < 0) continue;
  times.load.push(loaded - start);
  times.write.push(performance.now() - loaded);
}
console.log(JSON.stringify(times));
