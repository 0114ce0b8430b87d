// The pages of the manual, and their code blocks.
import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  'examples/service/README.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** `name` is the file that a block is saved as, and `written` the file of a command that it must equal. */
export const blocksOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w+)(?: title="(.*)"| written="(.*)")?\n([\s\S]*?)^```$/gm)].map(
    ([, language, title, written, text], i) => ({
      language,
      text,
      title,
      written,
      name: title === 'output' || written ? undefined : (title ?? (language === 'ts' ? `block${i}.ts` : undefined)),
    }),
  );
