// One contender on one file, in a process of its own: `node measure.mjs CONTENDER FILE RUNS`.
// With no runs it loads the file once and does nothing else, for the start-up time and the peak memory.
import { readFileSync } from 'node:fs';

const [contender, file, runs] = process.argv.slice(2);
const { load } = await import(`./contenders/${contender}.mjs`);
const xml = readFileSync(file, 'utf8');
let graph = await load(xml, file);
const result = { memory: process.resourceUsage().maxRSS / 1024, times: [] };

if (runs > 0) {
  const { createHash } = await import('node:crypto');
  const sorted = (_key, value) => (value?.constructor === Array || typeof value !== 'object' ? value : Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))));
  result.values = graph && createHash('sha256').update(JSON.stringify(graph, sorted)).digest('hex');
  // A small file is loaded many times over for each sample, and for a warm-up.
  const repeats = Math.ceil(500_000 / xml.length);
  for (let run = repeats > 1 ? -5 : 0; run < runs; run++) {
    graph = undefined;
    const start = performance.now();
    for (let i = 0; i < repeats; i++) graph = await load(xml, file);
    if (run >= 0) result.times.push((performance.now() - start) / repeats);
  }
}
console.log(JSON.stringify(result));
