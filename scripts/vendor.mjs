// Puts into dist/ the parts that the command needs of two large packages, so that users install neither.
import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

/** For esbuild's `alias`: the packages that are bundled with the code that imports them. */
export const bundled = { diff: './node_modules/diff/libesm/index.js' };

/** What command/modules/tools.ts declares. */
const USED = [
  'convertCompilerOptionsFromJson',
  'createProgram',
  'createSourceFile',
  'flattenDiagnosticMessageText',
  'forEachChild',
  'getLineAndCharacterOfPosition',
  'isDecorator',
  'nodeCanBeDecorated',
];

/** TypeScript is one file that exports everything, which no bundler can shake. Its compiler comes first, and needs none of the rest. */
function compilerIn(text) {
  const [helpers, exported, start, end] = [
    'var __defProp',
    '// src/typescript/typescript.ts',
    '// src/compiler/',
    '// src/jsTyping/',
  ].map((mark) => {
    const at = text.indexOf(`\n${mark}`);
    if (at < 0) throw new Error(`typescript.js has no line that starts with "${mark}"`);
    return at;
  });
  return `${text.slice(helpers, exported)}${text.slice(start, end)}\nexport { ${USED} };`;
}

/** Writes dist/vendor: TypeScript's compiler, and the licences of all that is bundled. */
export async function buildVendor() {
  // TypeScript 7 is a native program. This package leads to the last version in JavaScript.
  const wrapper = createRequire(import.meta.url).resolve('@typescript/typescript6');
  const typescript = createRequire(wrapper).resolve('@typescript/old');
  await build({
    stdin: { contents: compilerIn(readFileSync(typescript, 'utf8')) },
    banner: {
      js: '/*! Part of TypeScript, minified. Copyright (c) Microsoft Corporation. See typescript.LICENSE.txt. */',
    },
    outfile: 'dist/vendor/typescript.cjs',
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    packages: 'external',
    logLevel: 'warning',
  });
  cpSync(join(dirname(typescript), '../LICENSE.txt'), 'dist/vendor/typescript.LICENSE.txt');
  cpSync(join(dirname(typescript), '../ThirdPartyNoticeText.txt'), 'dist/vendor/typescript.NOTICE.txt');
  cpSync('node_modules/diff/LICENSE', 'dist/vendor/diff.LICENSE.txt');
}
