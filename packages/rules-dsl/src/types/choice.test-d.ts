import { choice, fromSchema } from 'ts-digester';
import { z } from 'zod';

const git = z.object({ url: z.string(), depth: z.int().default(1) });
const source = choice('kind', { git, folder: z.string().transform((path) => path.length) });
const rules = fromSchema('c', z.object({ sources: z.array(source) }));

for (const each of rules.parse('').sources) {
  if (each.kind === 'git') each.depth satisfies number;
  else each.value satisfies number;
  // @ts-expect-error Property 'url' does not exist
  each.url;
}

for await (const each of rules.stream('a.xml', 'c/git')) each.url satisfies string;
for await (const each of rules.stream('a.xml', 'c/folder')) each.value satisfies number;

({ kind: 'git', url: 'a' }) satisfies z.input<typeof source>;
({ kind: 'folder', value: 'a' }) satisfies z.input<typeof source>;
// @ts-expect-error 'depth' is missing
({ kind: 'git', url: 'a' }) satisfies z.output<typeof source>;
// @ts-expect-error 'kind' is missing
({ url: 'a' }) satisfies z.input<typeof source>;

const typed = choice('type', { Git: git, Other: z.object({ n: z.int() }) }, { by: 'xsi:type', default: 'Git' });
({ url: 'a' }) satisfies z.input<typeof typed>;
// @ts-expect-error 'type' is missing
({ n: 1 }) satisfies z.input<typeof typed>;
// @ts-expect-error No overload matches this call
choice('type', { Git: git }, { by: 'xsi:type', default: 'Got' });
