// What TypeScript's own syntax means in a rule module.
import { expect, test } from 'vitest';
import { commandOf, node, projectWith, tsconfig } from './support.js';

const RULES = `
import { fromSchema } from 'ts-digester'; import * as z from 'zod';
export default fromSchema('c', z.object({ result: z.string().default(JSON.stringify(result)) }));`;

/** Runs some code that declares `result`. Without options there is no tsconfig.json. */
function run(code, options, files = {}) {
  const config = options ? { 'tsconfig.json': tsconfig(options) } : {};
  const project = projectWith({ 'c.xml': '<c/>', 'rules.ts': code + RULES, ...config, ...files });
  return node(project, [commandOf('digester'), 'dump', 'c.xml', '--rules', 'rules.ts']);
}

const FIELDS = `class A { set a(_: number) { seen.push('set'); } } const seen: string[] = [];
  class B extends A { a = 1; b?: number; declare c: number; }
  const result = [Object.keys(new B()), seen];`;
const [DEFINED, ASSIGNED] = [
  [['a', 'b'], []],
  [[], ['set']],
];
const LEGACY = `const result: string[] = [];
  const d = (name: string) => (target: any, key?: string, more?: unknown): any => {
    result.push([name, typeof target, key, typeof more].join(' '));
  };
  @d('outer') @d('inner') class A {
    @d('static') static s = 1;
    constructor(@d('argument') readonly x: number) {}
    @d('field') f!: number;
    @d('declared') declare g: number;
    @d('getter') get v() { return 1; }
    @d('method') m(@d('first') a: number, @d('second') b: number) {}
  }`;
const LEGACY_CALLS = [
  'field object f undefined',
  'declared object g undefined',
  'getter object v object',
  'second object m number',
  'first object m number',
  'method object m object',
  'static function s undefined',
  'argument function  number',
  'inner function  undefined',
  'outer function  undefined',
];
const LOUD = { 'a.ts': 'export interface T {} (globalThis as any).ran = true;' };
const TYPE_ONLY = "import { type T } from './a.js'; const result = 'ran' in globalThis;";
const JSX = {
  'a.tsx': 'const React = { createElement: (tag: string) => tag }, h = () => "h"; export const result = <b />;',
};

test.each([
  [
    'enums',
    "enum A { x, y = x + 2 } enum A { z = 5 } const enum B { s = 's' } const result = [A.y, A[5], B.s];",
    {},
    [2, 'z', 's'],
  ],
  [
    'a const enum of another file',
    "import { E } from './a.js'; const result = E.b;",
    {},
    1,
    { 'a.ts': 'export const enum E { a, b }' },
  ],
  [
    'namespaces',
    'namespace A.B { export let n = 1; n++; } namespace A { export const m = B.n; } import m = A.m; const result = m;',
    {},
    2,
  ],
  [
    'parameter properties',
    'class A { constructor(public a: number, private b = 2) {} } const result = new A(1);',
    {},
    { a: 1, b: 2 },
  ],
  ['satisfies, and wrong types', "const result: number = <any>('a' satisfies string)! as string;", {}, 'a'],
  ['imports of types', "import { T } from './none.js'; import type U from 'none'; const result: T | U = 1;", {}, 1],
  ['an import of only types', TYPE_ONLY, {}, false, LOUD],
  ['the same with verbatimModuleSyntax', TYPE_ONLY, { verbatimModuleSyntax: true }, true, LOUD],
  [
    'import = and export =',
    "import result = require('./a.cjs');",
    {},
    [1],
    { 'a.cts': "import type { T } from 'none'; export = [1];" },
  ],
  [
    'module.exports beside a type',
    "const result = require('./a.cjs');",
    {},
    { a: 1 },
    { 'a.cts': 'export type T = 1; exports.a = 1;' },
  ],
  [
    'await and import.meta',
    "const result = await Promise.resolve(import.meta.url.split('/').at(-1));",
    { module: 'commonjs' },
    'rules.ts',
  ],
  [
    'using',
    'const result: number[] = []; { using a = { [Symbol.dispose]: () => result.push(2) }; result.push(1); }',
    {},
    [1, 2],
  ],
  ['defined fields', FIELDS, { target: 'es2020', useDefineForClassFields: true }, DEFINED],
  ['assigned fields', FIELDS, { useDefineForClassFields: false }, ASSIGNED],
  ['fields for an old target', FIELDS, { target: 'ES2020' }, ASSIGNED],
  ['fields without a target', FIELDS, { target: undefined, module: undefined }, DEFINED],
  ['legacy decorators', LEGACY, { experimentalDecorators: true }, LEGACY_CALLS],
  ['the same without a tsconfig.json', LEGACY, undefined, LEGACY_CALLS],
  [
    'a class that its decorator replaces, with no helpers to import and no types emitted',
    `(Reflect as any).metadata = () => { throw new Error('emitted'); };
    @((Old: any): any => class extends Old { n = 2; }) class A { constructor(public n: number) {} static make() { return new A(1); } }
    const result = A.make().n;`,
    { experimentalDecorators: true, emitDecoratorMetadata: true, importHelpers: true, noEmit: true },
    2,
  ],
  [
    'standard decorators',
    `const kinds: string[] = [];
    const d = (_: unknown, { kind, metadata }: any): any => {
      kinds.push(kind);
      metadata.count = kinds.length;
      if (kind === 'field') return (n: number) => n * 2;
    };
    @d class A { @d a = 2; @d accessor b = 3; @d m() {} }
    const result = [kinds, new A().a, new A().b, (A as any)[Symbol.for('Symbol.metadata')].count];`,
    {},
    [['accessor', 'method', 'field', 'class'], 4, 3, 4],
  ],
  ['JSX that the project preserves', "import { result } from './a.js';", { jsx: 'preserve' }, 'b', JSX],
  ['a jsxFactory', "import { result } from './a.js';", { jsx: 'react', jsxFactory: 'h' }, 'h', JSX],
])('it runs %s', (_, code, options, expected, files) => {
  const { stdout, stderr } = run(code, options, files);
  expect(stderr).toBe('');
  expect(JSON.parse(JSON.parse(stdout).result)).toEqual(expected);
});

test.each([
  ['a fault of syntax', 'enum A { x }\nconst a: = 1;', '2:10'],
  ['a name declared twice', 'enum A { x }\ninterface I {}\nlet a: I = 1; let a = 2;', '3:19'],
  ['a throw after decorators', `${LEGACY}\n  throw new Error('no');`, '13:9'],
  [
    'a throw in an initializer',
    'class A {\n  constructor(public a = 1) {}\n  b: number = JSON.parse("{");\n}\nnew A();',
    '3:20',
  ],
  ['a decorator that would be dropped', 'const d = () => {};\nclass A { m( @d a: number) {} }', '2:14', {}],
  ['a call with type arguments', "import { join } from 'node:path';\n  join<string>(1);", '2:3'],
])('it gives the place of %s', (_, code, place, options) => {
  expect(run(code, options)).toMatchObject({ status: 2, stderr: expect.stringContaining(`: rules.ts:${place}: `) });
});
