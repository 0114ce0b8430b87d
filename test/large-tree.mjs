/** The source of a module with a right rule tree of 200 nodes, 8 deep. Its branches use path keys and `.children()` in turn. */
export function largeTree() {
  const classes = [];
  const entries = [];
  const tops = [];
  for (let branch = 0, made = 1; made < 200; branch++) {
    const names = Array.from({ length: Math.min(7, 200 - made) }, (_, depth) => `N${branch}x${depth}`);
    made += names.length;
    tops.push(`add${names[0]}(_child: ${names[0]}): void {}`);
    const nodes = names.map((name, depth) => {
      const child = names[depth + 1];
      const members = child
        ? `items: ${child}[] = []; add${child}(child: ${child}): void { this.items.push(child); }`
        : '';
      classes.push(`export class ${name} { name = ''; port = 0; in${name} = false; ${members} }`);
      const node = `create(${name}).props(${depth % 3 === 0 ? '{ port: z.int() }' : ''})`;
      return depth % 2 === 0 ? `${node}.setNext('add${name}')` : `${node}.into('items')`;
    });
    if (branch % 2 === 0)
      entries.push(...nodes.map((node, depth) => `'Top/${names.slice(0, depth + 1).join('/')}': ${node}`));
    else
      entries.push(
        `'Top/${names[0]}': ${nodes.reduceRight((inner, node, depth) => `${node}.children({ ${names[depth + 1]}: ${inner} })`)}`,
      );
  }
  return `import { create, defineRules } from 'ts-digester';
import { z } from 'zod';
${classes.join('\n')}
export class Top { name = ''; ${tops.join(' ')} }
export const rules = defineRules({
  Top: create(Top).props(),
  ${entries.join(',\n  ')},
});
export const top: Top = rules.parse('<Top/>');
`;
}
