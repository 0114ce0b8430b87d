// A large document takes other ways through the engine: the scanner, and items that are finished early.
import { deepStrictEqual } from 'node:assert';
import { toPlain } from 'ts-digester';
import { test } from 'vitest';
import { explain } from '../packages/rules-dsl/src/output/explain.js';
import { forGeneratedCases } from './generated/case.js';
import { plantMistake } from './generated/mistake.js';

const MARKUP = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|(<[^!/](?:[^"'>]|"[^"]*"|'[^']*')*(?<!\/)>)/gs;
const LONG = `<!--${' '.repeat(110_000)}-->`;

/** The same document, on the same lines, with the top element and some others made large. */
function inflate(xml, random) {
  let count = 0;
  return xml.replace(MARKUP, (all, startTag) =>
    startTag && (count++ === 0 || random.below(6) === 0) ? all + LONG : all,
  );
}

function outcomeOf(rules, xml, variables) {
  const { success, data, partial, diagnostics } = rules.safeParse(xml, { variables });
  return {
    data,
    partial,
    diagnostics: diagnostics.map(({ code, line, message, help }) => ({ code, line, message, help })),
    plain: success && toPlain(data),
    origins: success && explain(data, false).map(({ path, value, line }) => ({ path, value, line })),
  };
}

test.each([
  ['a right file', () => {}],
  ['a file with a mistake', ({ random, document, schemas }) => plantMistake(random, document, schemas)],
])('size changes neither values, masks, origins nor diagnostics of %s', (_kind, change) =>
  forGeneratedCases((generated) => {
    change(generated);
    const { rules, random } = generated;
    const { xml, variables } = generated.write();
    deepStrictEqual(outcomeOf(rules, inflate(xml, random), variables), outcomeOf(rules, xml, variables));
  }),
);
