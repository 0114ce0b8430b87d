import type { CompiledNode } from '../compile/compiled-node.js';
import { type OpenElement, type Origin, originOf, RuleError, type Run, type Severity, trimSpace } from '../core.js';
import type { Field, Mapping } from '../mapping/mapping.js';
import type { Node } from '../nodes/node.js';
import type { Graph } from './graph.js';
import type { Condition, Program } from './program.js';
import type { Spot } from './values/set-value.js';
import { MissingTarget, Target } from './values/target.js';

/** What the steps of a node share for one element, from its start tag until its value is handed on. */
export class Frame {
  readonly graph: Graph;
  readonly element: OpenElement;
  /** The frame that was innermost when this one opened. */
  readonly outer: Frame | undefined;
  /** The node of the rule that matched. */
  readonly matched: CompiledNode;
  /** The node that the element has come to, and what it does. */
  node: CompiledNode;
  program: Program;
  /** The object around the element. */
  readonly owner: Target | undefined;
  /** The object that its properties and children go to: its own, or else that around it. */
  target: Target | undefined;
  /** The element's value so far. A schema replaces its input by its output. */
  value: unknown = undefined;
  /** The attribute that held a single value, if the text did not. */
  attribute: string | undefined = undefined;
  /** The frame whose element held a single value: this one, or a child's. */
  holder: Frame = this;
  /** Its key in a record, as the file gives it. */
  key: (Spot & { readonly text: string }) | undefined = undefined;
  /** What has to wait until all the element's children are known. */
  beforeEnd: (() => void)[] | undefined = undefined;
  /** What is told of each child element that a rule has begun. */
  childListeners: ((child: Frame) => void)[] | undefined = undefined;
  /** Set once a mistake has cost the element its value. No step runs after that. */
  isLost: boolean = false;
  /** Set, by its end tag at the latest, if the element holds enough for faster ways to pay. */
  isLarge: boolean = false;
  /** The length of the queue at the start tag. */
  readonly firstTask: number;
  /** The object that it has made and pushed. */
  #made: object | undefined = undefined;
  #origin: Origin | undefined = undefined;
  #kept: Map<unknown, unknown> | undefined;

  constructor(graph: Graph, node: CompiledNode, element: OpenElement) {
    this.graph = graph;
    this.element = element;
    this.outer = graph.frame;
    this.matched = node;
    this.node = node;
    this.owner = graph.targetOnTop();
    this.target = this.owner;
    this.firstTask = graph.queue.length;
    this.program = this.#program();
  }

  get run(): Run {
    return this.graph.run;
  }

  get mapping(): Mapping {
    return this.node.mapping;
  }

  /** Whether it has an origin. Unlike asking for that, this costs nothing. */
  get hasOrigin(): boolean {
    return this.#made !== undefined || this.#origin !== undefined;
  }

  /** Whether another element was given its object before. */
  get sharesObject(): boolean {
    return this.#origin?.sharesObject ?? false;
  }

  get origin(): Origin | undefined {
    this.#origin ??= originOf(this.#made);
    return this.#origin;
  }

  set origin(origin: Origin | undefined) {
    this.#origin = origin;
  }

  /** Records where a value of its object came from. */
  note(property: string | undefined, value: unknown, { element, attribute }: Spot, kind?: NoteKind): void {
    if (this.#origin) this.run.note(this.#origin, property, value, element, attribute, kind);
    else if (this.#made) this.run.noteIn(this.#made, property, value, element, attribute, kind);
  }

  /** The frame of the parent element. */
  get parent(): Frame | undefined {
    let frame = this.outer;
    while (frame?.element === this.element) frame = frame.outer;
    return frame;
  }

  /** The object to set properties of. Throws if there is none. */
  get filled(): Target {
    if (!this.target) throw new RuleError('there is no object around it to set properties of');
    return this.target;
  }

  /** What becomes of unknown names here. */
  get unknown(): Severity | 'ignore' {
    for (let at: Frame | undefined = this; at; at = at.outer) if (at.mapping.unknown) return at.mapping.unknown;
    return this.graph.unknown;
  }

  /** The element's own text, or `undefined` if a variable in it has been reported. It is trimmed, unless `field` or the file says otherwise. */
  text(field?: Field): string | undefined {
    const whole = this.element.text ?? '';
    const written = trimSpace(whole);
    const text = this.#kept?.has(TEXT)
      ? (this.#kept.get(TEXT) as string | undefined)
      : this.graph.digester.dispatcher.substitute(written, undefined);
    if (text !== written || this.element.variables) this.keep(TEXT, text);
    if (text === undefined || written.length === whole.length) return text;
    if (field?.schema?.meta.trim !== false && !this.element.preservesSpace) return text;
    const start = whole.indexOf(written);
    return whole.slice(0, start) + text + whole.slice(start + written.length);
  }

  onChild(listener: (child: Frame) => void): void {
    this.childListeners ??= [];
    this.childListeners.push(listener);
  }

  /** Has something done at the end tag, before all steps. */
  atEnd(action: () => void): void {
    this.beforeEnd ??= [];
    this.beforeEnd.push(action);
  }

  /** Remembers something from one phase to a later one. A step uses itself, or its own data, as the key. */
  keep(key: unknown, value: unknown): void {
    this.#kept = (this.#kept ?? new Map()).set(key, value);
  }

  kept(key: unknown): unknown {
    return this.#kept?.get(key);
  }

  /** Sets `isLarge` if that is so by now, and then for all the frames around it too. */
  hasGrownLarge(): boolean {
    if (!this.isLarge && this.graph.run.cursor.offset - this.element.offset > LARGE)
      for (let at: Frame | undefined = this; at; at = at.outer) at.isLarge = true;
    return this.isLarge;
  }

  /** Goes on as another node, with what was said of this one. */
  become(node: Node): void {
    this.node = this.node.as(node);
    this.program = this.#program();
  }

  /** Goes on as `null`. */
  becomeNil(): void {
    this.value = null;
    this.program = this.node.program(this.graph.modeOf(this.element), 'nil');
  }

  /** Gives the element an origin, before it has an object, so that arguments can be noted in it. */
  openOrigin(): Origin {
    this.#origin = this.origin ?? this.run.originOf(this.element, this.node.spelling);
    return this.#origin;
  }

  /** Puts the element's new object on the stack. */
  push(value: object): void {
    this.#origin = this.run.stamp(value, this.element, this.node.spelling, this.#origin);
    this.#made = value;
    this.adopt(this.graph.digester.pushMade(value));
    this.graph.partial ??= this.value;
  }

  /** Goes on without the object, which could not be made. What is within the element is still checked. */
  pushMissing(): void {
    // Without the object there is no telling which attributes it takes.
    this.element.attributes.acceptAll();
    this.leaveGap();
    this.push({});
    this.target = new MissingTarget(this.graph, this.value, this);
    this.program = this.#program();
  }

  /** Makes an object the element's own. */
  adopt(value: unknown): void {
    this.value = value;
    this.target = new Target(this.graph, value, this);
    if (this.owner?.isMissing) this.program = this.#program();
  }

  /** Fills the object of the parent element, whatever a rule has put on the stack since. */
  fillParent(): void {
    this.target = this.parent?.target;
    if (this.target !== this.owner) this.program = this.#program();
  }

  /** Takes what `push` put on the stack off it. */
  pop(): void {
    if (this.#made) this.graph.digester.pop();
  }

  /** Records that the object around the element lacks its value, because of a mistake that has been reported. */
  leaveGap(): void {
    this.graph.leaveGap(this.mapping, this.owner?.value);
    this.graph.gaps.addNames(this.element.attributes.pairs);
  }

  /** Gives up on the element's value. */
  lose(): void {
    this.isLost = true;
    this.leaveGap();
  }

  /** Gives up on the element's value, and on all that is within the element. */
  skip(): void {
    this.lose();
    this.element.skipped = true;
  }

  #program(): Program {
    const { target } = this;
    const condition: Condition = !target?.isMissing ? 'sound' : target.frame === this ? 'failed' : 'objectless';
    return this.node.program(this.graph.modeOf(this.element), condition);
  }
}

/** What a noted value is to its object. */
export type NoteKind = Parameters<Run['note']>[5];

/** The characters of a large element. */
const LARGE: number = 100_000;
const TEXT: unique symbol = Symbol('text');
