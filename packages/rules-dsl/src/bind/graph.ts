import { type Digester, type OpenElement, Rule, type Run, type Severity } from '../core.js';
import { knownCasesOf, type Mapping, propertiesOf } from '../mapping/mapping.js';
import { Outputs } from '../schemas/running/parser.js';
import { Gaps } from '../validate/gaps.js';
import { Validations } from '../validate/validations.js';
import type { Frame } from './frame.js';
import { ForgottenLinks } from './mistakes/forgotten-links.js';
import { type Mode, WHOLE } from './program.js';
import { promisesOf, Queue, type Work } from './queue.js';
import { References } from './references/references.js';
import { RootTarget } from './values/root-target.js';
import { MissingTarget, Target } from './values/target.js';

/** How one graph differs from that of a hand-made digester. */
export interface GraphOptions {
  /** Whether it may wait for asynchronous schemas. */
  readonly async?: boolean;
  /** With `false`, its objects are not listed, and a reference is left unbound. */
  readonly references?: boolean;
  /** The caller's own object, or `'missing'` where the rules may want one and there is none. */
  readonly root?: object | 'missing' | undefined;
  readonly unknown?: Severity | 'ignore';
  readonly modeOf?: (element: OpenElement) => Mode;
}

/** Where a run has the graph that is being filled. In a WeakMap, every load would outlive the collector's quick rounds. */
const FILLED: unique symbol = Symbol('graph');
type Filling = Run & { [FILLED]?: Graph };

/** The objects that one load makes, or one item of a stream, with what is yet to be done for them. */
export class Graph {
  readonly digester: Digester;
  readonly run: Run;
  readonly async: boolean;
  readonly unknown: Severity | 'ignore';
  readonly modeOf: (element: OpenElement) => Mode;
  readonly root: RootTarget | undefined;
  readonly queue: Queue = new Queue();
  readonly gaps: Gaps = new Gaps();
  readonly outputs: Outputs = new Outputs();
  readonly references: References | undefined;
  readonly validations: Validations = new Validations(this);
  readonly forgottenLinks: ForgottenLinks = new ForgottenLinks();
  /** The finished values with no object around them. */
  readonly results: { readonly value: unknown; readonly element: OpenElement }[] = [];
  /** The places of the elements whose text was read without some markup within it. A stream keeps none. */
  readonly interruptedTexts: Pick<OpenElement, 'source' | 'offset'>[] = [];
  /** The outermost object, as far as it has been built. */
  partial: unknown = undefined;
  #frame: Frame | undefined;
  /** What is around an element when the stack is empty. */
  readonly #nothing: Target | undefined;
  /** The objects that other kinds of rule have put on the stack. */
  #foreign: WeakMap<object, Target> | undefined;

  /** A new graph becomes the one that the digester's rules fill. */
  constructor(digester: Digester, options: GraphOptions) {
    const { root } = options;
    this.digester = digester;
    this.run = digester.run;
    this.async = options.async ?? false;
    this.unknown = options.unknown ?? 'error';
    this.modeOf = options.modeOf ?? (() => WHOLE);
    this.root = typeof root === 'object' ? new RootTarget(this, root) : undefined;
    this.#nothing = root === 'missing' ? new MissingTarget(this, undefined) : undefined;
    this.references = options.references === false ? undefined : new References(this);
    this.resume();
  }

  /** The graph that a digester's rules are filling. A hand-made digester gets one at its first rule of a tree. */
  static of(digester: Digester): Graph {
    const graph = (digester.run as Filling)[FILLED];
    if (graph) return graph;
    digester.run.finishing.add(new Finish());
    return new Graph(digester, {});
  }

  /** Makes it the one that the rules fill, again. */
  resume(): void {
    (this.run as Filling)[FILLED] = this;
  }

  /** The innermost open frame. One whose element was given up on gets no end tag, and is dropped here. */
  get frame(): Frame | undefined {
    while (this.#frame?.element.skipped) this.#frame = this.#frame.outer;
    return this.#frame;
  }

  set frame(frame: Frame | undefined) {
    this.#frame = frame;
  }

  /** The innermost frame of an open element. */
  frameOf(element: OpenElement): Frame | undefined {
    let { frame } = this;
    while (frame && frame.element !== element) frame = frame.outer;
    return frame;
  }

  /** The object on top of the stack. */
  targetOnTop(): Target | undefined {
    const { objects } = this.digester;
    return this.targetOf(objects[objects.length - 1]);
  }

  /** The target for an object on the stack. */
  targetOf(value: unknown): Target | undefined {
    if (typeof value !== 'object' || value === null) return this.#nothing;
    for (let frame = this.#frame; frame; frame = frame.outer) if (frame.target?.value === value) return frame.target;
    if (value === this.root?.value) return this.root;
    this.#foreign ??= new WeakMap();
    const target = this.#foreign.get(value) ?? new Target(this, value);
    this.#foreign.set(value, target);
    return target;
  }

  /** Records that an object lacks what an element would have attached, so that this is not reported as well. */
  leaveGap(mapping: Mapping, owner: unknown): void {
    for (const link of knownCasesOf(mapping).flatMap(({ links }) => links)) {
      if (link.on === 'child') continue;
      const object = link.on === 'root' ? this.digester.getRoot() : owner;
      this.gaps.add(object, ...propertiesOf(link));
      if (link.kind === 'method') this.gaps.addChild(object);
    }
    if (mapping.wraps !== undefined) this.gaps.add(owner, mapping.wraps);
    else if (mapping.makes === 'nothing') this.gaps.addChild(owner);
  }

  /** Runs what has waited, binds the references, and validates. It yields the promises to wait for. */
  finish(): Generator<Promise<unknown>, void, unknown> {
    return promisesOf(this.#finish());
  }

  *#finish(): Work {
    const { queue } = this;
    // Each item of a stream comes here, and most have nothing that waits.
    if (queue.length > 0) yield* queue.drain();
    if (this.references) yield* this.references.finish();
    if (queue.length > 0) yield* queue.drain();
    this.forgottenLinks.report(this.references?.used ?? []);
    for (const { value } of this.results) this.run.parts.link(value);
    this.root?.beforeValidation();
    this.validations.start();
    if (queue.length > 0) yield* queue.drain();
    this.gaps.reportWithheld(this.run, 'all');
    this.root?.afterValidation();
    this.run.parts.link(this.root?.value);
  }
}

/** Finishes the graph of a hand-made digester. */
class Finish extends Rule {
  override finish(digester: Digester): void {
    Graph.of(digester).finish().next();
  }
}
