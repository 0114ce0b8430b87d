// The layers of one load, from their files to the events of one document.
import type { Graph } from '../bind/graph.js';
import type { CompiledTree } from '../compile/compiled-tree.js';
import type { XmlLocation } from '../core.js';
import { Element, type Parsed } from '../document/element.js';
import { lookUp, type Scope } from '../mapping/lookup.js';
import { type Documents, Peeked } from '../mapping/peeked-element.js';
import { Environment } from './environment.js';
import { isDescribed, type Layer } from './layer.js';
import { LeftOut } from './left-out.js';
import { Merger } from './merger.js';

export class Stack {
  readonly #graph: Graph;
  readonly #tree: CompiledTree;
  readonly #hasVariables: boolean;
  readonly #documents: Documents;
  readonly #scope: Scope;
  readonly #versions: Peeked[] = [];

  constructor(graph: Graph, tree: CompiledTree, hasVariables: boolean) {
    this.#graph = graph;
    this.#tree = tree;
    this.#hasVariables = hasVariables;
    this.#documents = graph.digester.input.layers();
    this.#scope = { children: tree.tops, outer: undefined };
  }

  /** Reads each layer. What goes wrong is reported, and the next is still read. */
  readSync(layers: readonly Layer[]): this {
    for (const location of this.#locations(layers)) this.#add(this.#documents.file(location as string), false);
    return this;
  }

  async read(layers: readonly Layer[], signal: AbortSignal | undefined): Promise<this> {
    for (const location of this.#locations(layers)) this.#add(await this.#documents.fetch(location, signal), false);
    return this;
  }

  /** Has the rules read the merged document. Gives false, having checked only the names, if a layer could not be read. */
  merge(): boolean {
    const graph = this.#graph;
    const { run, digester } = graph;
    const leftOut = new LeftOut(run);
    const around = {
      scope: this.#scope,
      unknown: graph.unknown,
      object: () => graph.root?.value as object | undefined,
    };
    const isWhole = run.report.errors === 0;
    // With no layer at all, the defaults may still make a configuration.
    if (isWhole && this.#versions.length === 0) this.#addEnvironment('', {}, run.cursor.source.file);
    if (isWhole)
      digester.input.events((handler) =>
        new Merger(graph, this.#documents, handler, leftOut).tops(this.#versions, around),
      );
    for (const peeked of isWhole ? [] : this.#versions) {
      const mapping = lookUp(this.#scope, peeked.element, this.#tree.names)?.[1];
      if (mapping) leftOut.element(peeked, mapping, around);
    }
    leftOut.check();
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
    const values = Object.keys(variables)
      .filter((each) => each.startsWith(prefix) && variables[each] !== undefined)
      .sort()
      .map((each) => [each, String(variables[each])] as const)
      // A value is text, and is not expanded.
      .map(([each, text]) => [each, this.#hasVariables ? text.replaceAll('${', () => '$${') : text] as const);
    const environment = new Environment(run, this.#documents, this.#tree.names);
    run.attempt(() =>
      this.#add(
        environment.read(new Map(values), prefix, name, this.#scope, this.#versions, root?.value as object | undefined),
        true,
      ),
    );
  }

  #add(held: Parsed | undefined, isEnvironment: boolean): void {
    const { digester, run } = this.#graph;
    if (held)
      run.attempt(() =>
        this.#versions.push(
          new Peeked(new Element(held), run.element, { digester, names: this.#tree.names, isEnvironment }),
        ),
      );
  }
}
