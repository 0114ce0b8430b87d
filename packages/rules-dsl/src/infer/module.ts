// Infers a module of rules from sample documents: samples, their survey, a description of schemas, and its text.

import { type Diagnostic, Digester } from '../core.js';
import { Element, type Parsed } from '../document/element.js';
import { fromSchema } from '../from-schema/from-schema.js';
import { defineRules } from '../load/define-rules.js';
import type { Loader } from '../load/rule-tree.js';
import { anyElement } from '../schemas/any-element.js';
import { z } from '../schemas/zod.js';
import type { Description } from './description.js';
import { printModule } from './print/printer.js';
import { type Described, describe } from './samples/describe.js';
import { Samples } from './samples/sample.js';

/** The text of a module, and the lines to print once it is written. */
export interface Inferred {
  readonly text: string;
  readonly notes: readonly string[];
}

const IMPORTS = { anyElement, defineRules, fromSchema, z } as const;

/** The mistakes that a description's rules find in the samples. */
function tryOut(description: Description, files: readonly string[]): Diagnostic[] | undefined {
  const { statements, rules } = printModule(description, false);
  try {
    const loader: Loader = new Function(...Object.keys(IMPORTS), `${statements}return ${rules};`)(
      ...Object.values(IMPORTS),
    );
    return files.flatMap((file) => loader.start({}, file, false).fromFiles(file).result.diagnostics);
  } catch {
    // Rules that cannot be defined are as wrong as those that do not load.
    return undefined;
  }
}

function untyped(documents: readonly Element[]): Described {
  const names = [...new Set(documents.map(({ name }) => name))];
  return {
    description: { tops: new Map(names.map((name) => [name, { kind: 'anyElement' }])), namespaces: new Map() },
    notes: names.map((name) => `<${name}> is left untyped, as anyElement(): no typed rules loaded the samples.`),
  };
}

/** A path as one word of a command. One that would need quoting is left for the user to fill in. */
const wordFor = (path: string, placeholder: string): string =>
  /^[\p{L}\p{N}_./][\p{L}\p{N}_./@+-]*$/u.test(path) ? path : placeholder;

/** A module for the file `out` that has loaded the samples without a diagnostic, or else what is wrong with them. */
export function inferModule(
  files: readonly string[],
  out: string,
  hasTypes: boolean,
): Inferred | readonly Diagnostic[] {
  const digester = new Digester();
  const { report, secrets } = digester.open();
  const layers = digester.input.layers();
  const parsed = files.map((file) => layers.file(file));
  if (report.errors > 0) return report.list();
  const documents = parsed.map((top) => new Element(top as Parsed));

  const typed = (resolves: boolean): Described => describe(new Samples(documents, resolves), secrets.isSecretName);
  let mistakes: readonly Diagnostic[] | undefined;
  // Each takes less for granted than the one before it.
  for (const attempt of [() => typed(true), () => typed(false), () => untyped(documents)]) {
    const { description, notes } = attempt();
    mistakes = tryOut(description, files);
    if (mistakes?.length !== 0) continue;
    const { imports, statements, rules } = printModule(description, hasTypes);
    return {
      text: `${imports}\n${statements}export default ${rules};\n`,
      notes: [
        ...notes,
        `Next, see what the rules load: npx digester dump ${wordFor(files[0] ?? '', 'FILE')} --rules ${wordFor(out, 'MODULE')}`,
        'They know only what the samples show. More samples, or an XSD, give wider rules.',
      ],
    };
  }
  if (!mistakes) throw new Error('no rules can be made for these files');
  return mistakes;
}
