// Infers a description from sample documents, and tries it on them.
import { type Diagnostic, Digester } from '../../core.js';
import { Element, type Parsed } from '../../document/element.js';
import type { Description } from '../description.js';
import { type Inferred, nextStep, rulesOf } from '../module.js';
import { type Described, describe } from './describe.js';
import { Samples } from './sample.js';

/** The mistakes that a description's rules find in the samples. */
function tryOut(description: Description, files: readonly string[]): Diagnostic[] | undefined {
  try {
    const loader = rulesOf(description);
    return files.flatMap((file) => loader.start({}, file, false).fromFiles(file).result.diagnostics);
  } catch {
    // Rules that cannot be defined are as wrong as those that do not load.
    return undefined;
  }
}

function untyped(documents: readonly Element[]): Described {
  const names = [...new Set(documents.map(({ name }) => name))];
  return {
    description: { tops: new Map(names.map((name) => [name, { kind: 'anyElement' }])), namespaces: undefined },
    notes: names.map((name) => `<${name}> is left untyped, as anyElement(): no typed rules loaded the samples.`),
  };
}

/** A description whose rules have loaded the samples without a diagnostic, or else what is wrong with those. */
export function fromSamples(files: readonly string[], out: string): Inferred {
  const digester = new Digester();
  const { report, secrets } = digester.open();
  const layers = digester.input.layers();
  const parsed = files.map((file) => layers.file(file));
  if (report.errors > 0) return { diagnostics: report.list(), notes: [] };
  const documents = parsed.map((top) => new Element(top as Parsed));

  const typed = (resolves: boolean): Described => describe(new Samples(documents, resolves), secrets.isSecretName);
  let diagnostics: readonly Diagnostic[] | undefined;
  // Each takes less for granted than the one before it.
  for (const attempt of [() => typed(true), () => typed(false), () => untyped(documents)]) {
    const { description, notes } = attempt();
    diagnostics = tryOut(description, files);
    if (diagnostics?.length !== 0) continue;
    const limit = 'They know only what the samples show. More samples, or an XSD, give wider rules.';
    return { description, diagnostics, notes: [...notes, nextStep(files[0] ?? '', out), limit] };
  }
  if (!diagnostics) throw new Error('no rules can be made for these files');
  return { diagnostics, notes: [] };
}
