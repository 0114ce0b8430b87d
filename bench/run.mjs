// `npm run bench [-- SECTION...]`. Each contender runs in a process of its own, and they take turns.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { largeTree } from '../test/large-tree.mjs';
import { serverXml } from './input.mjs';
import { median, medianRatio, takeTurns } from './take-turns.mjs';

const NAMES = {
  classes: 'ts-digester, classes',
  schema: 'ts-digester, fromSchema',
  'classes-scanned': 'classes, with scanReader',
  'schema-scanned': 'fromSchema, with scanReader',
  compiled: 'compiled module, imported for each load',
  bundled: 'compiled module, already imported',
  'fast-xml-parser': 'fast-xml-parser + zod',
  txml: 'txml + zod',
  xml2js: 'xml2js + zod',
};
const OURS = ['classes', 'schema'];
const PEERS = ['fast-xml-parser', 'txml', 'xml2js'];
const SIZES = {
  '11MB': { hosts: 20_000, turns: 11, warmUps: 1, names: [...OURS, 'compiled', 'bundled', ...PEERS] },
  reloads: {
    hosts: 20_000,
    turns: 11,
    warmUps: 2,
    names: [...OURS, 'fast-xml-parser', 'txml'],
    flags: ['--expose-gc'],
  },
  '7kB': { hosts: 13, turns: 21, warmUps: 40, names: Object.keys(NAMES) },
};

// Within the project, so that the files made here can import it by its name.
const folder = join(import.meta.dirname, 'scratch');
const node = (...args) =>
  execFileSync(process.execPath, args, {
    cwd: import.meta.dirname,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));
const ratio = (value) => value.toFixed(2);

function timed(...args) {
  const start = performance.now();
  node(...args);
  return performance.now() - start;
}

function table(title, head, rows) {
  console.log(`\n### ${title}\n`);
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
}

function fileFor(size) {
  const file = join(folder, `${size}.xml`);
  for (const each of [file, `${file}.gone`]) writeFileSync(each, serverXml(SIZES[size].hosts));
  node('../dist/digester.js', 'compile', file, '--rules', 'contenders/classes.mjs', '--out', `${file}.mjs`);
  node(
    '../dist/digester.js',
    'compile',
    `${file}.gone`,
    '--rules',
    'contenders/classes.mjs',
    '--out',
    `${file}.alone.mjs`,
  );
  rmSync(`${file}.gone`);
  return file;
}

async function throughput(size) {
  const { turns, warmUps, names, flags } = SIZES[size];
  const file = fileFor(size);
  const results = await takeTurns(
    names.map((name) => [name, file]),
    turns,
    warmUps,
    flags,
  );
  const [peer, txml] = PEERS.map((name) => results[names.indexOf(name)]);
  const rows = results.map(({ times, memory, values }, i) => {
    assert.equal(values, peer.values, `${names[i]} gives other values`);
    const ratios = [peer, txml].map((base) => ratio(medianRatio(times, base.times)));
    return [NAMES[names[i]], figure(median(times)), ...ratios, memory.toFixed(0), ratio(memory / peer.memory)];
  });
  const head = ['', 'ms', '× fast-xml-parser', '× txml', 'peak MB', '× peak of fast-xml-parser'];
  table(`${statSync(file).size.toLocaleString('en')} bytes${flags ? ', after collections' : ''}`, head, rows);
}

function growth() {
  const kinds = [
    ['plain', 5000, 'hosts'],
    ['mistakes', 1000, 'hosts with two mistakes each'],
    ['missing', 1000, 'missing fields of one object'],
    ['unknown', 1000, 'unknown names in one object'],
    ['wrong', 1000, 'wrong values in one object'],
    ['layers', 5000, 'items, merged from two layers'],
    ['environment', 1000, 'keys, with a variable for every tenth'],
    ['references', 10_000, 'items that each refer to the next'],
  ];
  const rows = kinds.map(([kind, count, what]) => [
    `from ${count.toLocaleString('en')} ${what}`,
    ...OURS.map((name) => {
      const { small, large } = JSON.parse(node('growth.mjs', kind, count, name, folder));
      return medianRatio(large, small).toFixed(1);
    }),
  ]);
  table('Ten times the input', ['', 'classes', 'fromSchema'], rows);
}

function startUp() {
  const file = fileFor('7kB');
  const times = Object.fromEntries([...OURS, 'compiled', ...PEERS].map((name) => [name, []]));
  for (let turn = 0; turn < 61; turn++) for (const name in times) times[name].push(timed('measure.mjs', name, file));
  const rows = Object.entries(times).map(([name, each]) => [
    NAMES[name],
    figure(median(each)),
    ratio(medianRatio(each, times['fast-xml-parser'])),
  ]);
  table('A new process that loads 7 kB', ['', 'ms', '× fast-xml-parser'], rows);
}

function streaming() {
  const rows = [1e8, 1e9].map((bytes) => {
    const { memory, time } = JSON.parse(node('stream.mjs', bytes));
    return [`${bytes / 1e6} MB`, figure(time / 1000), memory.toFixed(0)];
  });
  table('Streaming', ['input', 's', 'peak MB'], rows);
}

function writing() {
  const file = join(folder, 'edited.xml');
  writeFileSync(file, serverXml(SIZES['11MB'].hosts));
  // The classes are given their children by methods, which cannot be read back, so only an edit can write them.
  const rows = [
    ['stringify', 'schema'],
    ['edit', 'schema'],
    ['edit', 'classes'],
  ].map(([action, name]) => {
    const { load, write } = JSON.parse(node('write.mjs', action, name, file));
    return [
      `${action}, ${name === 'schema' ? 'fromSchema' : name}`,
      figure(median(write)),
      ratio(medianRatio(write, load)),
    ];
  });
  table('Writing 11 MB', ['', 'ms', '× a load'], rows);
}

async function bundle() {
  const sources = {
    schema: `import { fromSchema } from 'ts-digester'; console.log(fromSchema('a', z.object({ n: z.int() })).parse('<a n="1"/>'));`,
    'fast-xml-parser': `import { XMLParser } from 'fast-xml-parser'; console.log(z.object({ a: z.int() }).parse(new XMLParser().parse('<a>1</a>')));`,
  };
  const rows = [];
  for (const name in sources) {
    const stdin = { contents: `import * as z from 'zod'; ${sources[name]}`, resolveDir: import.meta.dirname };
    const alias = { 'ts-digester': join(import.meta.dirname, '../dist/browser/index.js') };
    const options = { stdin, alias, bundle: true, minify: true, write: false, logLevel: 'error' };
    const [{ contents }] = (await build(options)).outputFiles;
    rows.push([NAMES[name], figure(contents.length / 1000), figure(gzipSync(contents).length / 1000)]);
  }
  table('A minified bundle for browsers', ['', 'kB', 'kB, gzipped'], rows);
}

function types() {
  const sources = { empty: "import 'ts-digester';\n", tree: largeTree() };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    target: 'es2022',
    skipLibCheck: true,
    types: ['node'],
    paths: { 'ts-digester': ['../../dist/index.d.ts'] },
  };
  for (const name in sources) {
    writeFileSync(join(folder, `${name}.ts`), sources[name]);
    writeFileSync(join(folder, `${name}.json`), JSON.stringify({ compilerOptions, files: [`${name}.ts`] }));
  }
  const compilers = {
    'TypeScript 7': '../node_modules/typescript/bin/tsc',
    'TypeScript 5.9': '../test/node_modules/typescript5/bin/tsc',
  };
  const rows = Object.entries(compilers).map(([label, tsc]) => {
    const turns = Array.from({ length: 3 }, () =>
      Object.keys(sources).map((name) => timed(tsc, '-p', join(folder, `${name}.json`))),
    );
    const [empty, tree] = [0, 1].map((i) => median(turns.map((turn) => turn[i])));
    return [label, figure(empty), figure(tree), figure(tree - empty)];
  });
  table('tsc on a tree of 200 nodes', ['', 'empty file, ms', 'tree, ms', 'more, ms'], rows);
}

const sections = {
  ...Object.fromEntries(Object.keys(SIZES).map((size) => [size, () => throughput(size)])),
  growth,
  'start-up': startUp,
  streaming,
  writing,
  bundle,
  types,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
for (const name of chosen)
  assert.ok(Object.hasOwn(sections, name), `The sections are ${Object.keys(sections).join(', ')}`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
mkdirSync(folder, { recursive: true });
try {
  for (const name of chosen) await sections[name]();
} finally {
  rmSync(folder, { recursive: true });
}
