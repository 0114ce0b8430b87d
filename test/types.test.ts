import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript5';
import { expect, test } from 'vitest';
import { largeTree } from './large-tree.mjs';
import { COMPILERS, node, projectWith, tsconfig } from './support.js';

const FOLDER = join(import.meta.dirname, '../packages/rules-dsl/src/types');
const DIRECTIVE = /^\s*\/\/ @ts-expect-error (.*)/;
const read = (name) => [name, readFileSync(join(FOLDER, name), 'utf8').split('\n')];
const sources = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.test-d.ts'))
  .map(read);

test.each(Object.entries(COMPILERS))('%s refuses each wrong rule in words, and takes all that is right', (_, tsc) => {
  expectErrors(tsc, sources);
});

test.each(Object.entries(COMPILERS))('with Checks, %s refuses a forgotten link', (_, tsc) => {
  expectErrors(tsc, ['model.test-d.ts', 'checks/links.test-d.ts'].map(read));
});

/** Compiles some files as one project, which must have the errors that their directives give, and no others. */
function expectErrors(tsc, sources) {
  const files = Object.fromEntries(
    sources.map(([name, lines]) => [name, lines.map((line) => line.replace(DIRECTIVE, '')).join('\n')]),
  );
  const project = projectWith({ ...files, 'tsconfig.json': tsconfig({ noEmit: true, noErrorTruncation: true }) });
  const errors = node(project, [tsc, '--pretty', 'false'])
    .stdout.split(/\n(?=\S)/)
    .filter(Boolean);
  const claimed = new Set();
  for (const [name, lines] of sources) {
    for (const [i, line] of lines.entries()) {
      const words = DIRECTIVE.exec(line)?.[1];
      if (!words) continue;
      const own = errors.filter((error) => error.startsWith(`${name}(${i + 2},`));
      for (const error of own) claimed.add(error);
      expect.soft(own.join('\n'), `${name}:${i + 2}`).toContain(words);
    }
  }
  expect(errors.filter((error) => !claimed.has(error))).toEqual([]);
}

test.each(Object.entries(COMPILERS))(
  '%s writes declarations for exported trees, one of 200 nodes among them',
  (_, tsc) => {
    const project = projectWith({
      ...Object.fromEntries(sources.map(([name, lines]) => [name, lines.join('\n')])),
      'large.ts': largeTree(),
      'tsconfig.json': tsconfig({ declaration: true, emitDeclarationOnly: true, outDir: 'out', skipLibCheck: false }),
    });
    expect(node(project, [tsc, '--pretty', 'false']).stdout).toBe('');
    for (const name of ['tree.test-d.d.ts', 'large.d.ts'])
      expect(readFileSync(join(project, 'out', name), 'utf8')).toMatch(/rules: import\("ts-digester"\)\.RuleTree</);
  },
);

test.each([
  ["create(Host).props({}, { required: ['|'] })", 'name'],
  ["create(Host).setTop('|')", 'route'],
  ["create(Host).call('|')", 'route'],
  ['create(Host).props({ | })', 'name'],
])('the editor completes %s', (code, name) => {
  const text = `import { create } from 'ts-digester';\nimport { Host } from './model.js';\n${code}`;
  const project = projectWith({
    'a.ts': text.replace('|', ''),
    'model.ts': readFileSync(join(FOLDER, 'model.test-d.ts')),
  });
  const file = join(project, 'a.ts');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  expect(service.getCompletionsAtPosition(file, text.indexOf('|'), {})?.entries.map((entry) => entry.name)).toContain(
    name,
  );
});
