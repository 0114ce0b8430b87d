// How the command finds, runs and blames the modules of a user.
import { expect, test } from 'vitest';
import { commandOf, node, projectWith, tsconfig } from './support.js';

/** Rules whose result shows the `which` that `head` declares. */
const rulesWith = (head) => `import { fromSchema } from 'ts-digester'; import * as z from 'zod'; ${head}
  export default fromSchema('c', z.object({ which: z.string().default(which) }));`;
const from = (specifier) => rulesWith(`import { which } from '${specifier}';`);
const [RIGHT, STALE] = ["export const which = 'right';", "export const which = 'stale';"];
const TYPED = "export const which: string = 'right';";
const RAN = "console.log('ran');";
const MODULE = { 'package.json': '{ "type": "module", "imports": { "#a": "./a.js" } }' };
const REFERRING = { 'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }' };

function dump(files) {
  const rules = Object.keys(files).find((name) => name.startsWith('rules.'));
  const project = projectWith({ ...MODULE, 'c.xml': '<c/>', ...files });
  return node(project, [commandOf('digester'), 'dump', 'c.xml', '--rules', rules]);
}

test.each(
  Object.entries({
    'a source beside its build': { 'rules.ts': from('./a.js'), 'a.ts': TYPED, 'a.js': STALE },
    'the same without an extension': { 'rules.ts': from('./a'), 'a.tsx': TYPED, 'a.js': STALE },
    'the same as .mts': { 'rules.ts': from('./a.mjs'), 'a.mts': TYPED, 'a.mjs': STALE },
    'the same as an index': { 'rules.ts': from('./a'), 'a/index.ts': TYPED, 'a/index.js': STALE },
    'the same under #': { 'rules.ts': from('#a'), 'a.ts': TYPED, 'a.js': STALE },
    'the same by require': {
      'rules.cts': rulesWith("const { which } = require('./a.js');"),
      'a.ts': TYPED,
      'a.js': STALE,
    },
    'the same by import()': {
      'rules.ts': rulesWith("const { which } = await import('./a' + '.js');"),
      'a.ts': TYPED,
      'a.js': STALE,
    },
    'JavaScript that JavaScript names': { 'rules.js': from('./a.js'), 'a.ts': STALE, 'a.js': RIGHT },
    'a referred baseUrl': {
      ...REFERRING,
      'tsconfig.app.json': tsconfig({ baseUrl: 'src' }),
      'rules.ts': from('a'),
      'src/a.ts': TYPED,
    },
    'a second target, two references away': {
      ...REFERRING,
      'tsconfig.app.json': '{ "files": [], "references": [{ "path": "." }, { "path": "./tsconfig.lib.json" }] }',
      'tsconfig.lib.json': tsconfig({ paths: { '@/*': ['./none/*', './src/*'] } }),
      'rules.ts': from('@/a.js'),
      'src/a.ts': TYPED,
      'src/a.js': STALE,
    },
    "the paths of an imported file's own project": {
      'rules.ts': from('./lib/index.js'),
      'lib/tsconfig.json': tsconfig({ paths: { a: ['./b.ts'] } }),
      'lib/index.ts': "export * from 'a';",
      'lib/b.ts': TYPED,
    },
    'TypeScript from JavaScript': { 'rules.ts': from('./a.js'), 'a.js': "export * from './b.ts';", 'b.ts': TYPED },
    JSON: {
      'rules.ts': rulesWith("import all from './a.json'; const { which } = all;"),
      'a.json': '{ "which": "right" }',
    },
    'a circle': { 'rules.ts': from('./a.js'), 'a.ts': `import './b.js'; ${TYPED}`, 'b.ts': "import './a.js';" },
    'a __dirname of its own': { 'rules.ts': rulesWith("const __dirname = 'right'; const which = __dirname;") },
    'import in a CommonJS package': {
      'package.json': '{ "type": "commonjs" }',
      'rules.js': from('./a.js'),
      'a.js': RIGHT,
    },
  }),
)('it takes %s', (_, files) => {
  const { stdout, stderr } = dump(files);
  expect(stdout.replace(/\s/g, ''), stderr).toBe('{"which":"right"}');
});

test.each([
  ['rules.js:2:7: no', { 'rules.js': `${RAN}\nthrow new SyntaxError('no');` }],
  ['rules.cjs:2:6: ', { 'rules.cjs': `${RAN}\nJSON.parse('{');` }],
  ['a.js:2:7: no', { 'rules.ts': "import './a.js';", 'a.js': `${RAN}\nthrow new Error('no');` }],
  ['a.cjs:2:7: no', { 'rules.cts': "require('./a.cjs');", 'a.cjs': `${RAN}\nthrow new Error('no');` }],
  ['a.ts:2:7: no', { 'rules.cjs': `${RAN} require('./a.ts');`, 'a.ts': "type A = 1;\nthrow new Error('no');" }],
  [
    'src/a (1).ts:5:9: no',
    { 'rules.js': "import './src/a (1).ts';", 'src/a (1).ts': `interface A {\n}\n\n${RAN}\n  throw new Error('no');` },
  ],
  [
    'rules.ts:3:1: The option',
    {
      'rules.ts': `import { fromSchema } from 'ts-digester'; import * as z from 'zod';\n${RAN}\nfromSchema('c', z.object({}), { as: 1 });`,
    },
  ],
  [
    'a.ts:2:8: Expression expected.',
    { 'rules.ts': "import './b.js'; import './a.js';", 'b.js': RAN, 'a.ts': '\nlet a =;' },
  ],
  [
    'a.js:2:8: Unexpected token\n',
    { 'rules.ts': "import './b.js'; import './a.js';", 'b.js': RAN, 'a.js': '\nlet a =;' },
  ],
  [
    'rules.ts:3:1: cannot find the module "./none.js"',
    { 'rules.ts': "import './b.js';\n\nimport './none.js';", 'b.js': RAN },
  ],
])('a module that fails runs once, and says %s', (words, files) => {
  expect(dump(files)).toMatchObject({ status: 2, stdout: 'ran\n', stderr: expect.stringContaining(`: ${words}`) });
});

test('a createRoot that throws has its place too', () => {
  const source = `import { create, defineRules } from 'ts-digester'; export default defineRules({ c: create(class {}).into('all') });
export function createRoot(): object { throw new Error('no'); }`;
  expect(dump({ 'rules.ts': source }).stderr).toContain('rules.ts:2:46: no');
});
