// Builds the declarations of the entry points: one set of files, which serves `import` and `require` alike.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

/** Where tsconfig.json has tsc write a file for each source. */
const SINGLE = 'dist/types';

/** Takes the name and the source of each public entry point. */
export async function buildDeclarations(entryPoints) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: ['ignore', 2, 2] });
  const input = Object.fromEntries(
    entryPoints.map(([name, source]) => [name, resolve(SINGLE, source.replace(/ts$/, 'd.ts'))]),
  );
  const ownFiles = {
    name: 'own-files',
    resolveId(specifier, importer) {
      if (isAbsolute(specifier)) return specifier;
      if (specifier.startsWith('.')) return resolve(importer, '..', specifier.replace(/(?:\.js)?$/, '.d.ts'));
      const own = /^ts-digester(?:\/(.+))?$/.exec(specifier);
      return own ? input[own[1] ?? 'index'] : false;
    },
  };
  const bundle = await rollup({
    input,
    plugins: [ownFiles, dts()],
    onwarn({ code, message }) {
      // Types may refer to each other in a circle, and entry points may share types that none of them exports.
      if (code !== 'CIRCULAR_DEPENDENCY' && !message.includes('private shared type exports')) throw new Error(message);
    },
  });
  // They are CommonJS, by dist/cjs/package.json, because an ES module may import that but not the reverse.
  await bundle.write({
    dir: 'dist/cjs',
    entryFileNames: '[name].d.ts',
    chunkFileNames: 'chunks/types-[hash].d.ts',
    minifyInternalExports: false,
  });
  for (const name in input) writeFileSync(`dist/${name}.d.ts`, `export * from './cjs/${name}.js';\n`);
  rmSync(SINGLE, { recursive: true });
}
