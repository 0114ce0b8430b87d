// ts-digester/write: values as documents, and changes to documents.
import type { XmlContent } from '../core.js';
import type { LoadOptions } from '../load/options.js';
import type { RuleTree } from '../types/rule-tree.js';
import { stringifyWith } from './anew/stringify.js';
import { editWith } from './edit/edit.js';
import { type Judge, revise } from './edit/edit-file.js';
import type { ReplaceOptions } from './file/replace-file.js';
import { type Fixed, fixFile as fixWith } from './fix/fix.js';
import { loaderOf, optionsFor } from './options.js';

/** The options of a load, for writing. What is written is loaded too, so give `root` as a function that makes a new root. */
export type WriteOptions<Root = never> = LoadOptions & { readonly root?: (() => Root) | Root };

type FileOptions<Root> = WriteOptions<Root> & Pick<ReplaceOptions, 'inPlace'>;

/** Inferring from all of a `RuleTree` is more than the compiler can do. */
type Rules<Data> = Pick<RuleTree<Data>, '~data' | 'addRuleInstances'>;

type Graph<Data, Root> = [Root] extends [never] ? Data : Root;

/**
 * Writes a value as a new document, with its real secrets. Throws a `DigesterError` for a value that is invalid or cannot be written.
 *
 * @example
 * stringify(rules, { port: 8080 }); // <config port="8080"/>
 */
export function stringify<Data, Root extends object = never>(
  rules: Rules<Data>,
  value: NoInfer<Graph<Data, Root>>,
  options?: WriteOptions<Root>,
): string {
  return stringifyWith(loaderOf(rules, 'stringify'), value, options);
}

/**
 * Loads a document, lets `change` change the loaded value in place, and gives the document with only those changes.
 * It gives a string for a string, and bytes for bytes.
 *
 * @example
 * const edited = edit(rules, '<config port="80"/>', (config) => { config.port = 81; });
 */
export function edit<Data, Content extends XmlContent, Root extends object = never>(
  rules: Rules<Data>,
  content: Content,
  change: (graph: NoInfer<Graph<Data, Root>>) => void,
  options?: WriteOptions<Root>,
): Content extends string ? string : Uint8Array {
  return editWith(loaderOf(rules, 'edit'), content, change as (graph: unknown) => void, options) as never;
}

/**
 * Loads a file, lets `change` change the loaded value in place, and writes only those changes. `change` may be asynchronous.
 * The file is replaced atomically. Nothing is written if the result is invalid, or if the file has changed meanwhile.
 *
 * @example
 * await editFile(rules, 'pom.xml', (project) => { project.version = '1.10'; });
 */
export async function editFile<Data, Root extends object = never>(
  rules: Rules<Data>,
  path: string | URL,
  change: (graph: NoInfer<Graph<Data, Root>>) => unknown,
  options?: FileOptions<Root> & {
    /** Gives the mistakes of a content by other rules. A change that brings in an error is refused, and those that were there are let be. */
    readonly judge?: Judge | undefined;
  },
): Promise<void> {
  const { inPlace, judge, ...rest } = options ?? {};
  const loader = loaderOf(rules, 'editFile');
  if (typeof change !== 'function') throw new Error('editFile takes a function that changes the graph in place');
  const revision = await revise(loader, path, (graph) => change(graph as never), rest, { judge });
  await revision.save({ inPlace, signal: options?.signal ?? loader.defaults.signal });
}

/** Corrects the mistakes of a file that can mean only one thing, as `digester check --fix` does, and gives what they were. */
export function fixFile<Data, Root extends object = never>(
  rules: Rules<Data>,
  path: string,
  options?: FileOptions<Root>,
): Promise<Fixed[]> {
  const { inPlace, ...rest } = options ?? {};
  const loader = loaderOf(rules, 'fixFile');
  return fixWith(loader, path, optionsFor(loader, rest), inPlace);
}
