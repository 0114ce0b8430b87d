// The layers of one load, from their files to the events of one document.
import type { Graph } from '../bind/graph.js';
import type { CompiledTree } from '../compile/compiled-tree.js';
import type { XmlLocation } from '../core.js';
import { Element, type Parsed } from '../document/element.js';
import { lookUp, type Scope } from '../mapping/lookup.js';
import { type Documents, Peeked, type Reading } from '../mapping/peeked-element.js';
import { DroppedCheck } from './check-dropped.js';
import { goneByName } from './dropped-targets.js';
import { EnvironmentDocument } from './environment/document.js';
import { isDescribed, type Layer } from './layer.js';
import { Merger } from './merger.js';

export class LayeredInput {
  readonly #graph: Graph;
  readonly #tree: CompiledTree;
  readonly #hasVariables: boolean;
  readonly #documents: Documents;
  readonly #scope: Scope;
  /** The top element of each layer. */
  readonly #tops: Peeked[] = [];

  constructor(graph: Graph, tree: CompiledTree, hasVariables: boolean) {
    this.#graph = graph;
    this.#tree = tree;
    this.#hasVariables = hasVariables;
    this.#documents = graph.digester.input.layers();
    this.#scope = { children: tree.tops, outer: undefined };
  }

  /** Reads each layer. What goes wrong is reported, and the next is still read. */
  readSync(layers: readonly Layer[]): this {
    for (const location of this.#locations(layers)) this.#add(this.#documents.file(location as string));
    return this;
  }

  async read(layers: readonly Layer[], signal: AbortSignal | undefined): Promise<this> {
    for (const location of this.#locations(layers)) this.#add(await this.#documents.fetch(location, signal));
    return this;
  }

  /** Has the rules read the merged document. Gives false, having checked only the names, if a layer could not be read. */
  merge(): boolean {
    const graph = this.#graph;
    const { run, digester } = graph;
    const dropped = new DroppedCheck(run);
    const around = {
      scope: this.#scope,
      unknown: graph.unknown,
      object: () => graph.root?.value as object | undefined,
    };
    const isWhole = run.report.errors === 0;
    // With no layer at all, the defaults may still make a configuration.
    if (isWhole && this.#tops.length === 0) this.#addEnvironment('', {}, run.cursor.source.file);
    if (isWhole)
      digester.input.events((handler) => new Merger(graph, this.#documents, handler, dropped).tops(this.#tops, around));
    for (const top of isWhole ? [] : this.#tops) {
      const mapping = lookUp(this.#scope, top.element, this.#tree.names)?.[1];
      if (mapping) dropped.element(top, mapping, around);
    }
    dropped.check();
    if (graph.references) graph.references.findGone = (reference) => goneByName(dropped.elements, reference);
    return isWhole;
  }

  /** The files, each asked for when the one before it has been read. */
  *#locations(layers: readonly Layer[]): Generator<XmlLocation> {
    for (const each of layers) {
      if (!isDescribed(each)) yield each;
      else if (each.layer === 'env') this.#addEnvironment(each.prefix, each.variables, `${each.prefix}*`);
      else if (each.layer === 'folder') yield* this.#documents.filesIn(each.path);
      else if (!this.#documents.lacks(each.path)) yield each.path;
    }
  }

  #addEnvironment(prefix: string, variables: Readonly<Record<string, unknown>>, name: string): void {
    const { run, root } = this.#graph;
    const environment = new EnvironmentDocument(run, this.#documents, this.#tree.names, this.#hasVariables);
    const around = { scope: this.#scope, object: root?.value as object | undefined };
    run.attempt(() => this.#add(environment.read(variables, prefix, name, this.#tops, around), environment.indexed));
  }

  #add(held: Parsed | undefined, indexed?: Reading['indexed']): void {
    const { digester, run } = this.#graph;
    const reading = { digester, names: this.#tree.names, isEnvironment: indexed !== undefined, indexed };
    if (held) run.attempt(() => this.#tops.push(new Peeked(new Element(held), run.element, reading)));
  }
}
