// Holds the sources to the folders and the direction of imports that docs/architecture.md gives.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript5';
import { expect, test } from 'vitest';

const CORE = 'packages/core/src';
const TREE = 'packages/rules-dsl/src';
const EXAMPLE = 'examples/server-xml/src';
/** The folders whose parts import values one way. */
const ROOTS = [CORE, TREE, EXAMPLE];

const REPOSITORY = join(import.meta.dirname, '..');

interface Import {
  /** The importing file, from the repository's root. */
  readonly file: string;
  /** A package's name as written or, for a relative import, the source file's path from the repository's root. */
  readonly target: string;
  readonly typeOnly: boolean;
}

/** What a node imports, if anything. `import { type A }` is not type-only, since `verbatimModuleSyntax` keeps it. */
function importAt(node: ts.Node): { specifier: ts.Node | undefined; typeOnly: boolean } | undefined {
  if (ts.isImportDeclaration(node)) {
    return { specifier: node.moduleSpecifier, typeOnly: node.importClause?.isTypeOnly ?? false };
  }
  if (ts.isExportDeclaration(node)) return { specifier: node.moduleSpecifier, typeOnly: node.isTypeOnly };
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
    return { specifier: node.arguments[0], typeOnly: false };
  }
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    return { specifier: node.argument.literal, typeOnly: true };
  }
  return undefined;
}

function importsIn(file: string, text: string): Import[] {
  const imports: Import[] = [];
  const visit = (node: ts.Node): void => {
    const found = importAt(node);
    if (found?.specifier && ts.isStringLiteralLike(found.specifier)) {
      const written = found.specifier.text;
      const target = written.startsWith('.') ? posix.join(file, '..', written).replace(/\.js$/, '.ts') : written;
      imports.push({ file, target, typeOnly: found.typeOnly });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return imports;
}

function importsUnder(root: string): Import[] {
  return readdirSync(join(REPOSITORY, root), { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test|\.test-d)\.ts$/.test(name))
    .map((name) => posix.join(root, ...name.split(sep)))
    .sort()
    .flatMap((file) => importsIn(file, readFileSync(join(REPOSITORY, file), 'utf8')));
}

/** Circles of value imports between the folders and files directly in `root`, each with the imports that make it. */
function circlesIn(root: string, imports: readonly Import[]): string[] {
  const within = (path: string): string => path.slice(root.length + 1);
  const partOf = (path: string): string => within(path).replace(/\/.*/, '');
  // For each part, the parts that it imports, with one such import.
  const graph = new Map<string, Map<string, string>>();
  for (const { file, target, typeOnly } of imports) {
    if (typeOnly || !target.startsWith(`${root}/`)) continue;
    const [from, to] = [partOf(file), partOf(target)];
    if (from === to) continue;
    graph.set(from, (graph.get(from) ?? new Map()).set(to, `${within(file)} imports ${within(target)}`));
  }

  const circles: string[] = [];
  const finished = new Set<string>();
  const visit = (part: string, trail: readonly string[], reasons: readonly string[]): void => {
    const start = trail.indexOf(part);
    if (start >= 0) {
      circles.push(`${[...trail.slice(start), part].join(' → ')}: ${reasons.slice(start).join(', ')}`);
    } else if (!finished.has(part)) {
      for (const [next, reason] of graph.get(part) ?? []) visit(next, [...trail, part], [...reasons, reason]);
      finished.add(part);
    }
  };
  for (const part of graph.keys()) visit(part, [], []);
  return circles;
}

function circlesAmong(files: Record<string, string>): string[] {
  const imports = Object.entries(files).flatMap(([name, text]) => importsIn(`src/${name}`, text));
  return circlesIn('src', imports);
}

test.each(ROOTS)('imports of values run one way between the folders of %s', (root) => {
  const imports = importsUnder(root);
  expect(imports).not.toEqual([]);
  expect(circlesIn(root, imports)).toEqual([]);
});

test.each(ROOTS)('the folders of %s are listed, each after those that it takes values from', (root) => {
  const page = readFileSync(join(REPOSITORY, 'docs/architecture.md'), 'utf8');
  const listed = page
    .split(`| \`${root}\` |`)[1]
    .split('\n\n')[0]
    .match(/(?<=^\| `)[\w-]+/gm);
  const folders = readdirSync(join(REPOSITORY, root)).filter((name) => !name.includes('.'));
  expect(listed.toSorted()).toEqual(folders.toSorted());
  const rank = (path: string): number => listed.indexOf(path.slice(root.length + 1).split('/')[0]);
  const upwards = importsUnder(root).filter(
    ({ file, target, typeOnly }) =>
      !typeOnly && target.startsWith(root) && rank(file) >= 0 && rank(target) > rank(file),
  );
  expect(upwards).toEqual([]);
});

test('the core imports neither zod nor the rule tree, not even their types', () => {
  const forbidden =
    /^(?:zod|packages\/rules-dsl|@ts-digester\/rules-dsl|ts-digester(?!\/(?:core|validation)$))(?:\/|$)/;
  expect(importsUnder(CORE).filter(({ target }) => forbidden.test(target))).toEqual([]);
});

test('the example imports nothing from packages/ by a relative path', () => {
  expect(importsUnder(EXAMPLE).filter(({ target }) => target.startsWith('packages/'))).toEqual([]);
});

test('a planted circle is named, though no file is in a circle', () => {
  const circles = circlesAmong({
    'index.ts': "export * from './a/one.js';",
    'a/one.ts': "import { b } from '../b/deep/one.js';",
    'b/deep/two.ts': "import { c } from '../../c.js';",
    'c.ts': "import { a } from './a/two.js';",
  });
  expect(circles).toEqual([
    'a → b → c.ts → a: a/one.ts imports b/deep/one.ts, b/deep/two.ts imports c.ts, c.ts imports a/two.ts',
  ]);
});

test.each([
  ["import { a } from '../a/x.js';", 1],
  ["import { type A } from '../a/x.js';", 1],
  ["import '../a/x.js';", 1],
  ["export { a } from '../a/x.js';", 1],
  ["export * from '../a/x.js';", 1],
  ["const load = () => import('../a/x.js');", 1],
  ["import type { A } from '../a/x.js';", 0],
  ["export type { A } from '../a/x.js';", 0],
  ["type A = typeof import('../a/x.js');", 0],
  ["// import { a } from '../a/x.js';", 0],
  ["import { b } from './y.js';", 0],
])('%s closes %i circles', (text, count) => {
  expect(circlesAmong({ 'a/x.ts': "import { b } from '../b/x.js';", 'b/x.ts': text })).toHaveLength(count);
});

test('the rule tree reaches the core through one file, whose contract has at most 35 names', () => {
  const ways = importsUnder(TREE).filter(({ target }) => target.startsWith(CORE));
  expect([...new Set(ways.map(({ file }) => file))]).toEqual([`${TREE}/core.ts`]);
  expect(ways.map(({ target }) => target.slice(CORE.length + 1))).toEqual([
    'contract.ts',
    'index.ts',
    'validation/index.ts',
  ]);
  const contract = readFileSync(join(REPOSITORY, CORE, 'contract.ts'), 'utf8');
  expect(contract).not.toContain('export *');
  const names = [...contract.matchAll(/\{([^}]*)\}/g)].flatMap(([, list]) => list.match(/\w+(?=\s*(?:,|$))/g));
  expect(names.length).toBeGreaterThan(0);
  expect(names.length).toBeLessThanOrEqual(35);
});

test('zod is read in one folder', () => {
  const users = importsUnder(TREE).filter(({ target, typeOnly }) => /^zod(?:\/|$)/.test(target) && !typeOnly);
  const readers = readdirSync(join(REPOSITORY, TREE), { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test|\.test-d)\.ts$/.test(name))
    .filter((name) => readFileSync(join(REPOSITORY, TREE, name), 'utf8').includes('._zod'));
  const folders = [...users.map(({ file }) => file.slice(TREE.length + 1)), ...readers].map(
    (name) => name.split(/[\\/]/)[0],
  );
  expect([...new Set(folders)]).toEqual(['schemas']);
});

const INTERNALS = `${TREE}/schemas/zod/internals.ts`;
/** What that file may read of `_zod`. Any other may read only `def`. */
const LISTED = ['run', 'optin', 'propValues', 'parent', 'innerType', 'bag'];

const isOfZod = (node: ts.Node): boolean => /^[^=]*\b(?:_zod\b|definitionOf\(|config\(\))/.test(node.getText());

/** What a node changes, if anything. */
function changedBy(node: ts.Node): ts.Node | undefined {
  if (ts.isDeleteExpression(node)) return node.expression;
  if (ts.isCallExpression(node) && /^(?:Object|Reflect)\.(?:assign|set|define|delete)/.test(node.expression.getText()))
    return node.arguments[0];
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment ? node.left : undefined;
}

/** Whether a node gives a schema type of our own its `parse`, which is how zod has one defined. */
function definesOwnType(node: ts.Node): boolean {
  const initializer = ts.findAncestor(node, ts.isArrowFunction);
  return (
    initializer?.parent.getText().startsWith('$constructor(') === true &&
    node.getText().startsWith(`${initializer.parameters[0].name.getText()}._zod.parse =`)
  );
}

/** The places that change something of zod's, or read what is not listed. */
function misusesOfZod(file: string, text: string): string[] {
  const allowed = file === INTERNALS ? ['def', ...LISTED] : ['def'];
  const found: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isTypeNode(node) || (file === INTERNALS && definesOwnType(node))) return;
    const changed = changedBy(node);
    if (changed && isOfZod(changed)) found.push(`${file} changes ${changed.getText()}`);
    else if ((ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && node.text === '_zod') {
      const { parent } = node;
      const member = ts.isPropertyAccessExpression(parent) && ts.isPropertyAccessExpression(parent.parent);
      if (!member || !allowed.includes(parent.parent.name.text)) found.push(`${file} reads ${parent.parent.getText()}`);
    } else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return found;
}

test("nothing of zod's is changed, and one file reads its listed internals", () => {
  const files = [...new Set(importsUnder(TREE).map(({ file }) => file))];
  expect(files).toContain(INTERNALS);
  expect(files.flatMap((file) => misusesOfZod(file, readFileSync(join(REPOSITORY, file), 'utf8')))).toEqual([]);
});

test.each([
  ['a.ts', 'zod._zod.optin'],
  ['a.ts', "zod['_zod'].run(payload)"],
  ['a.ts', 'const { _zod: internals } = zod'],
  ['a.ts', "Reflect.get(zod._zod, 'values')"],
  ['a.ts', 'zod._zod.def.checks ??= []'],
  ['a.ts', 'definitionOf(zod).checks = []'],
  ['a.ts', 'Object.assign(zod._zod.def, {})'],
  ['a.ts', 'delete config().localeError'],
  [INTERNALS, 'zod._zod.traits'],
  [INTERNALS, 'zod._zod.run = run'],
  [INTERNALS, "$constructor('A', (own) => { other._zod.parse = run; })"],
])('in %s, %s is a misuse of zod', (file, text) => {
  expect(misusesOfZod(file, text)).toHaveLength(1);
});

test('classic zod is imported only where the locale is kept, and for generated code', () => {
  const users = importsUnder(TREE).filter(({ target, typeOnly }) => /^zod(?!\/v4\/core$)/.test(target) && !typeOnly);
  expect(users.map(({ file }) => posix.basename(file))).toEqual(['classic.ts', 'whole-library.ts']);
});

// Making one goes through all of Unicode, which a program would pay for at each start.
test.each([CORE, TREE])('%s makes a regular expression with a Unicode property only where it is used', (root) => {
  const eager = readdirSync(join(REPOSITORY, root), { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test|\.test-d)\.ts$/.test(name) && !/^(?:command|infer|xsd|write|paths)\b/.test(name))
    .filter((name) =>
      /^(?:export )?const \w+: RegExp =\s*.*\\p\{/m.test(readFileSync(join(REPOSITORY, root, name), 'utf8')),
    );
  expect(eager).toEqual([]);
});
