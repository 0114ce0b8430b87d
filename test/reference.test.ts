// The reference has an entry for every export, option, key, flag and code, and every export has a TSDoc.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript5';
import { beforeAll, expect, inject, test } from 'vitest';
import { commandOf, node } from './support.js';

const ENTRY_POINTS = ['index', 'write', 'decorators', 'validation', 'core', 'catalina'];

let checker: ts.TypeChecker;
let exported: Map<string, ts.Symbol>;
beforeAll(() => {
  const files = ENTRY_POINTS.map((name) => join(inject('user'), `node_modules/ts-digester/dist/${name}.d.ts`));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
  checker = program.getTypeChecker();
  const symbols = files.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  );
  exported = new Map(
    symbols.map((each) => [each.name, each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each]),
  );
});

/** The names that are in the first cell of no table of a page. */
function without(page, names) {
  expect(names).not.toEqual([]);
  const cells = readFileSync(`docs/reference/${page}.md`, 'utf8').match(/^\| .*?(?<!\\)\|/gm);
  const words = cells.flatMap((cell) => cell.match(/(?<=`(?:\w*\.)?)[\w-]+/g) ?? []);
  return names.filter((name) => !words.includes(name));
}

const typeOf = (name) => checker.getDeclaredTypeOfSymbol(exported.get(name));
const keysOf = (type) => type.getProperties().flatMap(({ name }) => (name.startsWith('~') ? [] : name));
const docOf = (name) => ts.displayPartsToString(exported.get(name).getDocumentationComment(checker));

test('every export has an entry', () => {
  expect(ENTRY_POINTS.length).toBe(Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports).length - 1);
  expect(without('exports', [...exported.keys()])).toEqual([]);
});

test('every export has a TSDoc', () => {
  expect([...exported.keys()].filter((name) => !docOf(name))).toEqual([]);
});

test.each([
  ['XmlMeta', 'metadata'],
  ['TreeOptions', 'loading'],
  ['WatchOptions', 'loading'],
  ['PropertySource', 'loading'],
  ['RuleTree', 'loading'],
  ['ObjectNode', 'rule-tree'],
  ['Diagnostic', 'diagnostics'],
  ['IssueParams', 'diagnostics'],
  ['FormatOptions', 'diagnostics'],
  ['Limits', 'xml'],
  ['StartOptions', 'server-xml'],
])('every key of %s has an entry in %s', (type, page) => {
  expect(without(page, keysOf(typeOf(type)))).toEqual([]);
});

test('every diagnostic code has an entry', () => {
  expect(
    without(
      'diagnostics',
      typeOf('DiagnosticCode').types.flatMap(({ value }) => value ?? []),
    ),
  ).toEqual([]);
});

const helpOf = (command, ...args) => node('.', [commandOf(command), ...args, '--help']).stdout;
const flagsIn = (help) => [...new Set(help.match(/(?<=\s)--?[a-zD][\w-]*/g))];

test('every command and flag of digester has an entry', () => {
  const commands = helpOf('digester').match(/(?<=^ {2})[a-z]+(?= )/gm);
  const flags = flagsIn([helpOf('digester'), ...commands.map((each) => helpOf('digester', each))].join(' '));
  expect(flags).toContain('--catalog');
  expect(without('command', [...commands, ...flags])).toEqual([]);
});

test('every flag of server-xml has an entry', () => {
  expect(without('server-xml', flagsIn(helpOf('server-xml')))).toEqual([]);
});
