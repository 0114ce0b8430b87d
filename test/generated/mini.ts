// Rewrites the code of a schema from zod's methods to the functions of zod/mini.
import ts from 'typescript5';

const wrapper = (name) => (schema, args) => `z.${name}(${[schema, ...args].join(', ')})`;
const check = (name) => (schema, args) => `${schema}.check(z.${name}(${args.join(', ')}))`;
const bound = (ofText, ofNumber) => (schema, args) =>
  check(schema.includes('z.string') ? ofText : ofNumber)(schema, args);

const METHODS = {
  ...Object.fromEntries(
    ['optional', 'nullable', 'prefault', 'catch', 'readonly', 'pipe', 'catchall'].map((name) => [name, wrapper(name)]),
  ),
  ...Object.fromEntries(['refine', 'meta', 'lt', 'positive', 'toUpperCase'].map((name) => [name, check(name)])),
  default: wrapper('_default'),
  transform: (schema, [make]) => `z.pipe(${schema}, z.transform(${make}))`,
  preprocess: (_z, [make, schema]) => `z.pipe(z.transform(${make}), ${schema})`,
  min: bound('minLength', 'gte'),
  max: bound('maxLength', 'lte'),
};

export function forMini(code) {
  const source = ts.createSourceFile('schema.js', code, ts.ScriptTarget.Latest, true);
  const print = (node) => {
    if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
      const { expression, name } = node.expression;
      // `v` is the value in a refinement or a transform.
      if (Object.hasOwn(METHODS, name.text) && expression.getText() !== 'v')
        return METHODS[name.text](print(expression), node.arguments.map(print));
    }
    let [text, at] = ['', node.getStart()];
    ts.forEachChild(node, (child) => {
      text += code.slice(at, child.getStart()) + print(child);
      at = child.end;
    });
    return text + code.slice(at, node.end);
  };
  return print(source);
}
