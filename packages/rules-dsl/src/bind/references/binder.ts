// Binds each `ref()` to the final value of the element that it names.
import { originOf, subjectOf } from '../../core.js';
import { labelOf, type Reference } from '../../schemas/built-in/ref.js';
import { NO_NAME } from '../../schemas/conversion/conversion.js';
import type { Frame } from '../frame.js';
import type { Graph } from '../graph.js';
import type { Work } from '../queue.js';
import { checkAndSet } from '../values/set-value.js';
import { Finals } from './final-values.js';
import type { Gone, References, Use } from './references.js';
import { type Candidate, NameIndex } from './target-names.js';

type Members = Record<string, unknown>;

/**
 * It serves one graph. A reference in the input of a schema is bound before that schema runs, and for that the element
 * that it names is completed ahead of its turn. One on an instance is bound last.
 */
export class Binder {
  readonly #gone: Map<Reference, ReadonlyMap<unknown, Gone> | undefined> = new Map();
  readonly #graph: Graph;
  readonly #references: References;
  readonly #indexes: Map<Reference, NameIndex> = new Map();
  readonly #finals: Finals = new Finals();
  readonly #onInstances: Use[] = [];
  readonly #bound: { readonly use: Use; readonly candidate: Candidate; readonly given: unknown }[] = [];
  /** The uses whose targets have proved wrong. */
  readonly #broken: Use[] = [];
  /** By frame, how many references within its element are being bound. Such an element cannot be completed yet. */
  readonly #busy: Map<Frame, number> = new Map();
  /** What the schemas that ran ahead gave. `undefined` stands for a failure. */
  readonly #ahead: Map<Candidate, { readonly value: unknown } | undefined> = new Map();

  constructor(graph: Graph, references: References) {
    this.#graph = graph;
    this.#references = references;
  }

  use(use: Use): void {
    if (use.name === NO_NAME) setNothing(use);
    else if (use.target.input) this.#graph.queue.add(() => this.#bindInput(use));
    else this.#onInstances.push(use);
  }

  /** The references that have been looked up. */
  get used(): Reference[] {
    return [...this.#indexes.keys()];
  }

  /** Binds what is left, once every schema has run. */
  bindRest(): void {
    for (const { use, candidate, given } of this.#bound) relink(use, given, this.#finals.of(candidate, use.name));
    const named = new Set(this.#bound.map(({ candidate }) => candidate.origin));
    for (const use of this.#onInstances) {
      const candidate = this.#find(use) ?? this.#findByOutput(use);
      if (!candidate) continue;
      named.add(candidate.origin);
      checkAndSet(use.target, use.field, use.spot, this.#finals.of(candidate, use.name), use.name);
    }
    const referred = [...named];
    for (const { origin } of this.#references.candidates) origin.referred = referred;
  }

  /** Reports the uses of wrong targets, where a `catch` has swallowed the target's own mistake. */
  reportBroken(): void {
    for (const use of this.#graph.run.report.errors === 0 ? this.#broken : []) this.#report(use, 'which is not valid');
  }

  *#bindInput(use: Use): Work {
    const { gaps, outputs } = this.#graph;
    const { target, field, spot, name } = use;
    this.#mark(use.frame, 1);
    let candidate = this.#find(use);
    if (!candidate) {
      // The name may be one that only a transform gives.
      for (const each of this.#indexOf(use).unfinished()) if (!this.#isBusy(each)) yield this.#complete(each);
      candidate = this.#findByOutput(use);
    }
    const isCycle = candidate !== undefined && this.#isBusy(candidate);
    if (candidate && !isCycle) yield this.#complete(candidate);
    this.#mark(use.frame, -1);
    if (!candidate) return;

    // In a cycle one of the schemas must run first. It is given the other's input, which later becomes the output.
    if (isCycle) outputs.keepIdentity(candidate.object, candidate.origin);
    const output = isCycle ? { value: candidate.object } : this.#outputOf(candidate);
    if (!output) {
      gaps.addReference(target.value as object, field);
      this.#broken.push(use);
      return;
    }
    outputs.labels.add(labelOf(field.conversion.reference as Reference, output.value));
    target.set(field, output.value, spot.element);
    target.note(field.property, name, spot, 'reference');
    this.#bound.push({ use, candidate, given: output.value });
  }

  /** Runs what is waiting within an element, and then its schema. */
  *#complete(candidate: Candidate): Work {
    const { frame, object, origin, lastTask } = candidate;
    const { queue, async, outputs } = this.#graph;
    const isDone = this.#ahead.has(candidate) || origin.value !== object || outputs.hasBecome(object);
    if (!frame || frame.isLost || isDone) return;
    yield* queue.run(frame.firstTask, lastTask);
    const output = frame.mapping.schema?.parser.parseAhead(object, { async, outputs });
    if (output instanceof Promise) yield output.then((done) => this.#ahead.set(candidate, done));
    else this.#ahead.set(candidate, output);
  }

  #outputOf(candidate: Candidate): { readonly value: unknown } | undefined {
    if (this.#ahead.has(candidate)) return this.#ahead.get(candidate);
    return candidate.frame?.isLost ? undefined : candidate.origin;
  }

  #mark(innermost: Frame, change: number): void {
    for (let frame: Frame | undefined = innermost; frame; frame = frame.outer) {
      const count = (this.#busy.get(frame) ?? 0) + change;
      if (count > 0) this.#busy.set(frame, count);
      else this.#busy.delete(frame);
    }
  }

  #isBusy({ frame }: Candidate): boolean {
    return frame !== undefined && this.#busy.has(frame);
  }

  #indexOf({ field }: Use): NameIndex {
    const reference = field.conversion.reference as Reference;
    const index = this.#indexes.get(reference) ?? new NameIndex(this.#graph, reference, this.#references.candidates);
    this.#indexes.set(reference, index);
    return index;
  }

  #find(use: Use): Candidate | undefined {
    return this.#indexOf(use).find(use.name);
  }

  /** Looks among the names that schemas have given, and reports the use if none fits and no `catch` takes it. */
  #findByOutput(use: Use): Candidate | undefined {
    const { gaps } = this.#graph;
    const index = this.#indexOf(use);
    index.addOutputs((candidate) => (this.#isBusy(candidate) ? 'busy' : this.#outputOf(candidate)));
    const candidate = index.find(use.name);
    if (candidate) return candidate;
    if (use.field.conversion.refused) {
      setNothing(use);
      return undefined;
    }
    gaps.addField(use.target.value, use.field);
    if (index.isPartial || gaps.hasName(use.name)) {
      this.#references.unchecked++;
      return undefined;
    }
    const reference = use.field.conversion.reference as Reference;
    if (!this.#gone.has(reference)) this.#gone.set(reference, this.#references.findGone?.(reference));
    const gone = this.#gone.get(reference)?.get(use.name);
    if (gone) this.#report(use, `which ${gone.by.source.file} has ${gone.how}`, 'keep it, or refer to another', gone);
    else this.#report(use, 'but nothing has that name', index.help(use.name));
    return undefined;
  }

  #report({ spot: { element, attribute }, name }: Use, why: string, help?: string, gone?: Gone): void {
    const { run } = this.#graph;
    const subject = subjectOf(element.name, attribute, element.variables?.get(attribute ?? '')?.names);
    run.complain(element, {
      code: 'unknown-reference',
      attribute,
      message: `${subject} refers to ${run.quote(element, attribute, name)}, ${why}`,
      help: run.isSecret(element, attribute) ? undefined : help,
      related: gone && { element: gone.by, message: `it is ${gone.how} here` },
    });
  }
}

/** Leaves it to the field's schema what a reference without a target gives. */
function setNothing({ target, field, spot }: Use): void {
  if (field.parser) checkAndSet(target, field, spot, undefined);
}

/** A later schema may have copied the target, or made an instance of the input that a cycle was given. */
function relink({ target, field }: Use, given: unknown, final: unknown): void {
  const holder = Object(target.origin?.value) as Members;
  const [keyed, property] = [
    field.within === undefined ? holder : Object(holder[field.within]),
    field.property as string,
  ];
  const held: unknown = keyed instanceof Map ? keyed.get(property) : keyed[property];
  if (held === final) return;
  const isOurs = held === given || (originOf(held) !== undefined && originOf(held) === originOf(given));
  if (isOurs && (keyed instanceof Map ? keyed.set(property, final) : Reflect.set(keyed, property, final))) return;
  // Where a transform has moved the reference or frozen its holder, what was given stays, and is made equal instead.
  if (given !== final && Object.isExtensible(given)) Object.assign(given as object, final);
}
