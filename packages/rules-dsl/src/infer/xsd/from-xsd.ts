// Describes the rules for the files that an XML Schema allows.
import { listOf, suggest } from '../../core.js';
import { type Inferred, nextStep, rulesOf } from '../module.js';
import { describeSchema } from './describe/describer.js';
import { keyOf, type XsdNode } from './read/node.js';
import { SchemaSet } from './read/schema-set.js';

interface Options {
  /** The local names of the top elements, each of which may follow its namespace in braces. */
  readonly tops: readonly string[];
  readonly catalog: string | undefined;
}

const refsIn = (node: XsdNode): string[] => [
  ...(node.kind === 'element' ? node.names('ref').map(keyOf) : []),
  ...(node.kind === 'annotation' ? [] : node.peekAll().flatMap(refsIn)),
];

/** Reports it if there is none, or no telling which is meant. */
function topOf(set: SchemaSet, wanted: string | undefined): XsdNode | undefined {
  const schema = set.given[0] as XsdNode;
  const all = set.globals('element').filter((each) => !each.is('abstract'));
  const referred = new Set(wanted === undefined ? set.documents.flatMap(refsIn) : []);
  const isGiven = ({ file }: XsdNode): boolean => set.given.some((each) => each.file.target === file.target);
  const narrowed = (nodes: XsdNode[], test: (node: XsdNode) => boolean): XsdNode[] =>
    nodes.some(test) ? nodes.filter(test) : nodes;
  const named = all.filter(({ name }) => wanted === undefined || wanted === name.local || wanted === keyOf(name));
  const candidates = narrowed(
    narrowed(named, isGiven),
    (each) => wanted !== undefined || !(referred.has(keyOf(each.name)) || each.get('substitutionGroup')),
  );
  if (candidates.length === 1) return candidates[0];
  if (candidates.length === 0) {
    const help =
      suggest(
        wanted ?? '',
        all.map(({ name }) => name.local),
      ) ?? 'give the schema that uses this one';
    return schema.fail(`the schema has no global element${wanted === undefined ? '' : ` "${wanted}"`}`, help);
  }
  const names = candidates.map(({ name }) => (wanted === undefined ? name.local : keyOf(name)));
  return schema.fail('several elements could be the top one', `say which with --top: ${listOf(names)}`);
}

export function fromXsd(paths: readonly string[], { tops, catalog }: Options, out: string): Inferred {
  const set = new SchemaSet(paths, catalog);
  const nodes = set.hasErrors ? [] : (tops.length > 0 ? tops : [undefined]).flatMap((name) => topOf(set, name) ?? []);
  const description = set.hasErrors ? undefined : describeSchema(set, nodes);
  if (!description || set.hasErrors) return { diagnostics: set.diagnostics, notes: [] };
  // A module that would throw is not written.
  rulesOf(description);
  return { description, diagnostics: set.diagnostics, notes: [nextStep('', out)] };
}
