// Each page is a project, and its blocks are followed in order. A block with a title is saved as that file. A TypeScript
// block is compiled, and must print the "output" block after it. Each command of a console block must print what follows it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf, PAGES } from './doc-pages.js';
import { COMPILERS, commandOf, node, projectWith, tsconfig, writeFiles } from './support.js';

/** Runs a line as a reader's shell would, where `npx` finds the commands that are installed. */
const shell = (cwd, line) =>
  spawnSync('/bin/sh', ['-c', `npx() { "$@"; }; tsc() { node "$TSC"; }; ${line}`], {
    cwd,
    encoding: 'utf8',
    env: {
      PATH: [dirname(commandOf('digester')), dirname(process.execPath), process.env.PATH].join(delimiter),
      TSC: COMPILERS['TypeScript 7'],
    },
  });

/** The blocks from one on that can be compiled together: up to a command, which may write a module, or a new version of a file. */
function batchFrom(blocks) {
  const end = blocks.findIndex(
    ({ language, name }, i) =>
      language === 'console' || (language === 'ts' && name && blocks.slice(0, i).some((each) => each.name === name)),
  );
  return blocks.slice(0, end < 0 ? undefined : end).filter(({ language, name }) => language === 'ts' && name);
}

test.each(PAGES)('the code of %s does what it says', (page) => {
  const blocks = blocksOf(page);
  const project = projectWith({ 'tsconfig.json': tsconfig({ experimentalDecorators: true }) });
  const compiled = new Set();
  for (const [i, block] of blocks.entries()) {
    const { language, name, title, written, text } = block;
    if (written) expect.soft(readFileSync(join(project, written), 'utf8')).toBe(text);
    else if (language === 'console') {
      for (const [, line, stdout] of text.matchAll(/^\$ (.*)\n((?:[^$\n].*\n|\n)*)/gm))
        expect.soft(shell(project, line), line).toMatchObject({ stdout, stderr: '' });
    } else if (language === 'ts') {
      if (!compiled.has(block)) {
        for (const each of batchFrom(blocks.slice(i))) {
          writeFiles(project, { [each.name]: each.text });
          compiled.add(each);
        }
        expect(node(project, [COMPILERS['TypeScript 7'], '--pretty', 'false']).stdout).toBe('');
      }
      const stdout = blocks[i + 1]?.title === 'output' ? blocks[i + 1].text : '';
      // A module with a name and no output is run by a later block.
      if (stdout || !title)
        expect.soft(node(project, [name.replace(/ts$/, 'js')]), text).toMatchObject({ status: 0, stderr: '', stdout });
    } else if (name) writeFiles(project, { [name]: text });
  }
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)];
  const dead = links.filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});
