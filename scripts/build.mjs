// Builds dist/ unless it is up to date. It needs no pnpm links, because npm runs it to prepare a git install.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import { buildDeclarations } from './declarations.mjs';
import { buildOnDemand, REQUIRES } from './on-demand.mjs';
import { buildVendor, bundled } from './vendor.mjs';

const entryPoints = {
  index: 'packages/rules-dsl/src/index.ts',
  core: 'packages/core/src/index.ts',
  decorators: 'packages/rules-dsl/src/decorators/index.ts',
  write: 'packages/rules-dsl/src/write/index.ts',
  validation: 'packages/core/src/validation/index.ts',
  catalina: 'examples/server-xml/src/index.ts',
  digester: 'packages/rules-dsl/src/command/main.ts',
  'server-xml': 'examples/server-xml/src/command/main.ts',
};

/** Imports are hoisted above all code of a file. As an entry point, this gets a chunk that runs before zod is imported. */
const beforeZod = { 'chunks/earlier-locale': 'packages/rules-dsl/src/schemas/zod/earlier-locale.ts' };

// esbuild makes a chunk for each set of entry points that reach some code, and Node takes its time over every file.
// So whatever uses a part of the core or of the rule tree imports all of it, which leaves one chunk for each.
const wholes = [
  [/core.src.(?:validation.)?index\.ts$/, 'packages/rules-dsl/src/core.ts'],
  [
    /(?:server-xml.src|rules-dsl.src.(?:command|decorators|write|paths|xsd|infer|output.explain)).*\.ts$/,
    entryPoints.index,
  ],
];
const fewChunks = {
  name: 'few-chunks',
  setup({ onLoad }) {
    for (const [filter, whole] of wholes) {
      onLoad({ filter }, ({ path }) => ({
        contents: `${readFileSync(path, 'utf8')}\nimport ${JSON.stringify(resolve(whole))};`,
        loader: 'ts',
      }));
    }
  },
};

/** What only `ts-digester/core` offers, such as rule files and sax's reader, stays out of the chunks that the rule tree reads. */
const BARRELS = [entryPoints.core, 'packages/rules-dsl/src/core.ts'].map((file) => resolve(file));
const throughBarrels = {
  name: 'through-barrels',
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /(?:core|index)\.[jt]s$/ }, ({ path, resolveDir, kind }) => {
      const file = resolve(resolveDir, path.replace(/js$/, 'ts'));
      if (!BARRELS.includes(file)) return undefined;
      // An entry point counts as using all that it exports, also for those who import it.
      return kind === 'entry-point' ? { path: file, namespace: 'entry' } : { path: file, sideEffects: false };
    });
    onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
      contents: `export * from ${JSON.stringify(path)};`,
      resolveDir: '.',
    }));
  },
};

/** A file `x.browser.ts` stands in for `x.ts`. */
const forBrowsers = {
  name: 'for-browsers',
  setup({ onResolve }) {
    onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const other = resolve(resolveDir, path.replace(/js$/, 'browser.ts'));
      return existsSync(other) ? { path: other } : undefined;
    });
  },
};

/** For tools that cannot require an ES module, such as Jest. Each chunk stays a file, so the entry points share one copy. */
async function commonJs({ outputs }) {
  const reached = new Set(
    Object.keys(outputs).filter((file) => /^dist\/(?!digester|server-xml)[\w-]+\.js$/.test(file)),
  );
  for (const file of reached) for (const { path } of outputs[file].imports) if (path in outputs) reached.add(path);
  const files = [...reached].filter((file) => file.endsWith('.js')).map((file) => file.slice('dist/'.length));
  await build({
    entryPoints: files.map((file) => join('dist', file)),
    outdir: 'dist/cjs',
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    minifyWhitespace: true,
    lineLimit: 200,
    logLevel: 'warning',
  });
  // Jest has no import() without a flag. libxml2-wasm can be loaded in no other way, but our own chunks can.
  for (const file of files.map((each) => join('dist/cjs', each)))
    writeFileSync(
      file,
      readFileSync(file, 'utf8')
        .replaceAll('"#sax"', '"sax"')
        .replaceAll('"#on-demand"', JSON.stringify(posix.relative(posix.dirname(file.replaceAll(sep, '/')), REQUIRES)))
        .replace(/\bimport\(("\.[^"]*")\)/g, 'Promise.resolve().then(() => require($1))'),
    );
  for (const file of readdirSync('dist').filter((each) => each.endsWith('.cjs')))
    cpSync(join('dist', file), join('dist/cjs', file));
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
}

/** esbuild breaks long lines within strings too. Rollup's CommonJS plugin indents each line, and would change those. */
function joinStrings() {
  for (const file of readdirSync('dist', { recursive: true }).filter((each) => /\.c?js$/.test(each))) {
    const path = join('dist', file);
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(/\\[\s\S]/g, (escaped) => (escaped === '\\\n' ? '' : escaped)),
    );
  }
}

const sources = ['packages/core/src', 'packages/rules-dsl/src', 'examples/server-xml/src']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => /(?<!\.test|\.test-d)\.(?:ts|cjs)$/.test(file));
const hash = createHash('sha256');
const scripts = readdirSync('scripts').map((file) => join('scripts', file));
for (const file of [...sources.sort(), 'tsconfig.json', 'pnpm-lock.yaml', ...scripts]) {
  hash.update(file).update(readFileSync(file));
}
const state = hash.digest('hex');
const stamp = 'node_modules/.built';

if (!existsSync('dist') || !existsSync(stamp) || readFileSync(stamp, 'utf8') !== state) {
  rmSync(stamp, { force: true });
  rmSync('dist', { recursive: true, force: true });
  await buildDeclarations(Object.entries(entryPoints).filter(([, source]) => !source.includes('/command/')));
  await buildVendor();
  // Bundled, because Node takes longer to load a hundred small modules than to read a config file.
  const options = {
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'node20',
    packages: 'external',
    // The user's bundler has to see its calls of `require` as they are.
    loader: { '.cjs': 'copy' },
    logLevel: 'warning',
  };
  const minify = {
    // Names stay, for the sake of stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    // V8 checks each regular expression when it compiles a file, and for one with \p{…} goes through all of Unicode.
    supported: { 'regexp-sticky-and-unicode-flags': false },
  };
  const onDemand = await buildOnDemand(Object.values(entryPoints), minify);
  const { metafile } = await build({
    ...minify,
    ...options,
    metafile: true,
    entryPoints: { ...entryPoints, ...beforeZod },
    outdir: 'dist',
    platform: 'node',
    plugins: [onDemand, fewChunks],
    alias: { ...bundled, sax: '#sax' },
    external: ['#sax', '#on-demand'],
  });
  await commonJs(metafile);
  joinStrings();
  const { index, core, decorators, write } = entryPoints;
  await build({
    ...options,
    entryPoints: { index, core, decorators, write, ...beforeZod },
    outdir: 'dist/browser',
    platform: 'neutral',
    plugins: [throughBarrels, forBrowsers],
  });
  writeFileSync(stamp, state);
}
