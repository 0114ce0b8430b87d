// Takes the features that few programs use out of what Node compiles at start-up.
//
// Each becomes a CommonJS file with one function, which is handed all that the feature imports. Requiring an ES module
// instead would fail while another import is under way, and under a loader hook could load the library a second time.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, transform } from 'esbuild';

/** By name, the file through which a feature is reached. It exports only functions and classes, and none that is public. */
const FEATURES = {
  dtd: 'packages/core/src/reading/dtd/doctype-parser.ts',
  includes: 'packages/core/src/includes/includer.ts',
  layerFiles: 'packages/core/src/digester/layers.ts',
  recording: 'packages/core/src/recording/recording.ts',
  layers: 'packages/rules-dsl/src/layers/layered-input.ts',
  references: 'packages/rules-dsl/src/bind/references/binder.ts',
  order: 'packages/rules-dsl/src/steps/validation/order.ts',
  unique: 'packages/rules-dsl/src/steps/validation/unique.ts',
  stream: 'packages/rules-dsl/src/load/stream.ts',
  watch: 'packages/rules-dsl/src/load/watch.ts',
};

/** What `#on-demand` is to CommonJS. */
export const REQUIRES = 'dist/chunks/on-demand.cjs';

const STAND_IN = `export const standIn = (get) =>
  new Proxy(function () {}, {
    apply: (_, self, args) => Reflect.apply(get(), self, args),
    construct: (_, args) => Reflect.construct(get(), args),
    get: (_, key) => get()[key],
  });`;

const IMPORT = /^import (?:\{([^}]*)\} from )?"[^"]+";$/gm;
const EXPORT = /^export \{([^}]*)\};\s*$/m;
const namesIn = (list = '') => list.match(/[\w$]+(?=\s*(?:,|$))/g) ?? [];

/** For each feature, the files that only it reaches. So no file is there twice. */
async function ownFiles(entryPoints) {
  const options = { bundle: true, packages: 'external', format: 'esm' };
  const { metafile } = await build({ ...options, entryPoints, outdir: 'dist', write: false, metafile: true });
  const doors = Object.values(FEATURES);
  const reach = (files) => {
    const reached = new Set(files);
    for (const file of reached)
      for (const { path, external } of metafile.inputs[file].imports)
        if (!external && !doors.includes(path)) reached.add(path);
    return reached;
  };
  const reaches = [reach(entryPoints), ...doors.map((door) => reach([door]))];
  const isOwn = (file) => reaches.filter((each) => each.has(file)).length === 1;
  return new Map(doors.map((door, i) => [door, [...reaches[i + 1]].filter(isOwn)]));
}

/** A feature as one piece of code, apart from its imports and exports. */
async function pieceOf(door, own) {
  const others = {
    name: 'others',
    setup({ onResolve }) {
      onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
        const file = resolve(resolveDir, path.replace(/js$/, 'ts'));
        return own.some((each) => resolve(each) === file) ? undefined : { path: file, external: true };
      });
    },
  };
  const options = { bundle: true, packages: 'external', format: 'esm', target: 'node20', write: false };
  const [{ text }] = (await build({ ...options, entryPoints: [door], plugins: [others] })).outputFiles;
  const imports = [...text.matchAll(IMPORT)].filter(([, list]) => list);
  if (/^export (?:const|let) /m.test(readFileSync(door, 'utf8')))
    throw new Error(`${door} is loaded on demand, so it can export only functions and classes`);
  return {
    imports: imports.map(([statement]) => statement).join('\n'),
    imported: imports.flatMap(([, list]) => namesIn(list)),
    exported: namesIn(EXPORT.exec(text)[1]),
    body: text.replace(IMPORT, '').replace(EXPORT, ''),
  };
}

/**
 * Writes what `#on-demand` in package.json stands for: by name, a function that gives each feature. Node scans a CommonJS
 * module that is imported, which takes a tenth of the time of a new process. So it gets an ES module that requires them,
 * and serves for `#sax` too. Bundlers do not follow that, and get one that holds them all.
 */
async function writeFeatures(features, minify) {
  const requires = [];
  mkdirSync('dist/chunks', { recursive: true });
  for (const [name, feature] of features) {
    const { code } = await transform(`'use strict'; module.exports = ${feature};`, minify);
    // A running program must not be given the code of a version that was installed since.
    const file = `${name}-${createHash('sha256').update(code).digest('hex').slice(0, 8)}.cjs`;
    writeFileSync(`dist/chunks/${file}`, code);
    requires.push(`${name} = () => require('./${file}');\n`);
  }
  writeFileSync(REQUIRES, requires.map((each) => `exports.${each}`).join(''));
  writeFileSync(
    'dist/chunks/on-demand.js',
    `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
export default require('sax');
${requires.map((each) => `export const ${each}`).join('')}`,
  );
  const all = [...features].map(([name, feature]) => `export const ${name} = () => ${feature};`).join('\n');
  writeFileSync('dist/chunks/on-demand-bundled.js', (await transform(all, minify)).code);
}

/** Writes the features, with esbuild's options `minify`. Gives the plugin that puts stand-ins in their places. */
export async function buildOnDemand(entryPoints, minify) {
  const owned = await ownFiles(entryPoints);
  const [standIns, features] = [new Map(), new Map()];
  for (const [name, door] of Object.entries(FEATURES)) {
    const { imports, imported, exported, body } = await pieceOf(door, owned.get(door));
    features.set(name, `({ ${imported} }) => { ${body}\nreturn { ${exported} }; }`);
    standIns.set(
      resolve(door),
      `${imports}
      import { ${name} as $require } from '#on-demand';
      import { standIn } from 'stand-in';
      let $loaded;
      const $load = () => ($loaded ??= $require()({ ${imported} }));
      ${exported.map((each) => `export const ${each} = /* @__PURE__ */ standIn(() => $load().${each});`).join('\n')}`,
    );
  }
  await writeFeatures(features, minify);
  return {
    name: 'on-demand',
    setup({ onLoad, onResolve }) {
      onResolve({ filter: /^stand-in$/ }, ({ path }) => ({ path, namespace: 'on-demand' }));
      onLoad({ filter: /./, namespace: 'on-demand' }, () => ({ contents: STAND_IN }));
      onLoad({ filter: /\.ts$/ }, ({ path }) => (standIns.has(path) ? { contents: standIns.get(path) } : undefined));
    },
  };
}
