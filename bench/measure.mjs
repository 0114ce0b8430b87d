// One contender on one file, in a process of its own: `node measure.mjs CONTENDER FILE`.
// It loads the file once. If it was forked, it then gives its peak memory, and times one more load for each message.
import { readFileSync } from 'node:fs';

const [contender, file] = process.argv.slice(2);
const { load } = await import(`./contenders/${contender}.mjs`);
const xml = readFileSync(file, 'utf8');
let graph = await load(xml, file);

if (process.send) {
  const memory = process.resourceUsage().maxRSS / 1024;
  const { createHash } = await import('node:crypto');
  const sorted = (_key, value) =>
    Array.isArray(value) || typeof value !== 'object'
      ? value
      : Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  process.send({ memory, values: graph && createHash('sha256').update(JSON.stringify(graph, sorted)).digest('hex') });
  // A small file is loaded many times over for each sample.
  const repeats = Math.ceil(500_000 / xml.length);
  process.on('message', async () => {
    graph = undefined;
    // As between the reloads of a service. V8 keeps what it knows of a class through two collections.
    for (let i = 0; i < 3; i++) globalThis.gc?.();
    const start = performance.now();
    for (let i = 0; i < repeats; i++) await load(xml, file);
    process.send((performance.now() - start) / repeats);
  });
}
