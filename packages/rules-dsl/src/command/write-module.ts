import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { type Diagnostic, record } from '../core.js';
import type { Options } from '../load/options.js';
import { manifestAt } from './project.js';
import type { RulesModule } from './rules-module.js';
import { UsageError } from './usage-error.js';

const EXPORTS: readonly string[] = ['load', 'safeLoad', 'loadSync'];

/** A JavaScript literal in plain ASCII, which no tool on the way can take for anything else. */
function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^\x20-\x7e]|</g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function writeWhole(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.tmp`, text);
  renameSync(`${path}.tmp`, path);
}

/** Writes a module for a file, and its declarations, unless the file has errors. Gives the diagnostics. */
export async function writeModule(
  { loader, path, name, isDirect, root }: RulesModule,
  file: string,
  out: string,
  options: Options,
): Promise<Diagnostic[]> {
  if (!/\.[cm]?js$/.test(out)) throw new UsageError('--out must end in .js, .mjs or .cjs');
  // TypeScript is imported by the name of what it compiles to.
  const compiled = path.replace(/\.([cm]?)tsx?$/, '.$1js');
  if (compiled !== path && compiled === resolve(out))
    throw new UsageError('--out is what the rules compile to: give it another name');
  if ([path, resolve(file)].includes(resolve(out))) throw new UsageError('--out would overwrite an input');
  // The variables of the build are not those of the service. What depends on one is checked when the module loads.
  const result = await loader.safeLoad(file, { ...options, root: root(), variables: {}, unresolved: 'error' });
  const diagnostics = result.diagnostics.filter(({ code }) => code !== 'unresolved-variable');
  if (diagnostics.some(({ severity }) => severity === 'error')) return diagnostics;

  const urlOf = (target: string): string => {
    const url = relative(dirname(resolve(out)), resolve(target))
      .split(sep)
      .map((part) => part.replace(/[%#?\\\t\n]/g, encodeURIComponent))
      .join('/');
    return url.startsWith('../') ? url : `./${url}`;
  };
  const document = record(file, { ...loader.defaults, showSecrets: false }, urlOf);
  const isCommonJs =
    out.endsWith('.cjs') || (out.endsWith('.js') && manifestAt(dirname(out))?.content.type !== 'module');
  const from = literal(isCommonJs ? decodeURIComponent(urlOf(compiled)) : urlOf(compiled));
  const head = '// Written by "digester compile". Do not edit.';
  const key = literal(name);
  const find = `const rules = [exported[${key}], exported.default?.[${key}], exported].find((each) => each?.compiled);`;
  const direct = `import { ${/^[\w$]+$/.test(name) ? name : key} as rules } from ${from};`;
  const start = isCommonJs
    ? [`const exported = require(${from});`, find]
    : isDirect
      ? [direct]
      : [`import * as exported from ${from};`, find];
  const end = isCommonJs
    ? [
        "const loader = rules.compiled(document, require('node:url').pathToFileURL(__filename).href);",
        ...EXPORTS.map((each) => `exports.${each} = loader.${each};`),
      ]
    : [`export const { ${EXPORTS.join(', ')} } = rules.compiled(document, import.meta.url);`];
  const fields = Object.entries(document).map(([each, value]) => `  ${each}: ${literal(value)},`);
  writeWhole(out, [head, ...start, '', 'const document = {', ...fields, '};', '', ...end, ''].join('\n'));
  writeWhole(
    out.replace(/\.([cm]?)js$/, '.d.$1ts'),
    [
      head,
      `import type * as exported from ${from};`,
      '',
      `type Loader<Each> = Each extends { compiled(...args: never): infer Made } ? Made : Each extends { ${key}: infer Inner } ? Loader<Inner> : Each extends { default: infer Inner } ? Loader<Inner> : never;`,
      ...EXPORTS.map((each) => `export declare const ${each}: Loader<typeof exported>['${each}'];`),
      'export {};',
      '',
    ].join('\n'),
  );
  return diagnostics;
}
