// Cuts a stream into its items, and says what is done within and around them.
import type { Frame } from '../bind/frame.js';
import { Graph, type GraphOptions } from '../bind/graph.js';
import { type Mode, WHOLE } from '../bind/program.js';
import type { ContentHandler, Diagnostic, OpenElement } from '../core.js';
import { nameIn } from '../mapping/names/names.js';
import { type LinkStep, PHASES, type Phase, type Step } from '../nodes/node.js';
import type { Load } from './load.js';
import type { StreamPattern } from './stream-pattern.js';

const KEEPING: readonly Phase[] = ['remember', 'call', ...PHASES.handOver];
const handsTo = (phase: Phase, step: Step): string | undefined =>
  phase === 'attach' ? (step as LinkStep).link.on : undefined;

/** A schema's field that is nil is no item, just as one that is left out. */
function isNilField({ value, mapping, owner }: Frame): boolean {
  const field = value === null && mapping.isNillable && owner?.input?.fields?.get(mapping.links[0]?.member ?? '');
  return field ? !field.collection : false;
}

/** Around the items, names and values are checked, but nothing is kept. */
const AROUND: Mode = { keeps: (phase) => !KEEPING.includes(phase) };
/** An item is completed by itself, and is given its parent but not to it. */
const ITEM: Mode = {
  keeps: (phase, step) => phase !== 'result' && phase !== 'parseEarly' && (handsTo(phase, step) ?? 'child') === 'child',
  last(frame) {
    const { graph, value, element } = frame;
    if (!isNilField(frame)) graph.results.push({ value, element });
  },
};
const WITHIN: Mode = {
  keeps: (phase, step, mapping) => WHOLE.keeps(phase, step, mapping) && handsTo(phase, step) !== 'root',
};

/** The graph of what is around the items. */
export const OUTSIDE: GraphOptions = { async: true, references: false, root: 'missing', modeOf: () => AROUND };

/** An element of the pattern. */
interface Item {
  readonly parent: OpenElement;
  readonly graph: Graph;
  readonly sites: { detach(): void };
  /** How many errors there had been at its start tag, and at its end tag. */
  readonly before: number;
  after: number;
  /** What had been reported by its end tag, if that is handed on as the stream goes. */
  diagnostics: readonly Diagnostic[];
}

/** Gives each element of a pattern a graph of its own. */
export class Splitter implements ContentHandler {
  /** The items that have ended. */
  readonly items: Item[] = [];
  readonly #load: Load;
  readonly #take: () => Diagnostic[];
  readonly #pattern: StreamPattern;
  readonly #localNames: boolean;
  #open: Item | undefined;

  constructor(load: Load, pattern: StreamPattern, take: () => Diagnostic[]) {
    this.#take = take;
    this.#load = load;
    this.#pattern = pattern;
    this.#localNames = load.digester.getNamespaceAware();
  }

  startElement(name: string, attributes: Parameters<ContentHandler['startElement']>[1]): void {
    const { run, digester, graph } = this.#load;
    const namespaceOf = (): string => digester.dispatcher.namespaceOf(name, attributes);
    if (!this.#open && this.#pattern.matches(this.#localNames ? nameIn(name) : name, namespaceOf, run.element, graph)) {
      const { errors } = run.report;
      const parent = run.element;
      this.#open = {
        parent,
        graph: this.#graphOfItem(parent),
        sites: run.sites.startItem(),
        before: errors,
        after: errors,
        diagnostics: [],
      };
    }
    digester.dispatcher.startElement(name, attributes);
  }

  get skipsSpace(): boolean {
    return this.#load.digester.dispatcher.skipsSpace;
  }

  characters(text: string): void {
    this.#load.digester.dispatcher.characters(text);
  }

  endElement(name: string): void {
    const { run, digester, graph } = this.#load;
    digester.dispatcher.endElement(name);
    if (this.#open?.parent !== run.element) return;
    this.#open.after = run.report.errors;
    this.#open.diagnostics = this.#take();
    this.items.push(this.#open);
    this.#open = undefined;
    run.sites.endItem();
    graph.resume();
  }

  #graphOfItem(parent: OpenElement): Graph {
    const { digester, settings, graph: outside } = this.#load;
    const modeOf = (element: OpenElement): Mode => (element.parent === parent ? ITEM : WITHIN);
    const graph = new Graph(digester, { ...settings, references: this.#load.tree.mayRefer, modeOf });
    graph.frame = outside.frame;
    return graph;
  }
}
