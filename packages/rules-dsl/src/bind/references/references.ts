import type { OpenElement } from '../../core.js';
import type { Field } from '../../mapping/mapping.js';
import type { Reference } from '../../schemas/built-in/ref.js';
import type { Schema } from '../../schemas/schema.js';
import type { Frame } from '../frame.js';
import type { Graph } from '../graph.js';
import type { Work } from '../queue.js';
import type { Spot } from '../values/set-value.js';
import type { Target } from '../values/target.js';
import type { Binder } from './binder.js';
import type { Candidate } from './target-names.js';

/** A value that names another element. */
export interface Use {
  readonly frame: Frame;
  readonly target: Target;
  readonly field: Field;
  readonly spot: Spot;
  readonly name: string;
}

/** What has become of an element that is not in the merged document: a later layer's element has done away with it. */
export interface Gone {
  readonly how: 'removed' | 'replaced';
  readonly by: OpenElement;
}

/** The references of one graph, and the objects that they may mean. The first reference brings what binds them. */
export class References {
  /** All objects that were made. */
  readonly candidates: Candidate[] = [];
  /** How many name nothing, but are not reported, since a mistake may have kept their target out. */
  unchecked: number = 0;
  /** Set by a layered load: by name, the elements that a reference could have meant, and that are gone. */
  findGone: ((reference: Reference) => ReadonlyMap<unknown, Gone>) | undefined;
  readonly #graph: Graph;
  #binder: Binder | undefined;

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  /** Takes note of the object of an element that has ended. */
  offer(frame: Frame): void {
    const { origin, target, mapping } = frame;
    if (!origin || target?.frame !== frame) return;
    this.candidates.push({
      origin,
      object: frame.value as object,
      key: frame.key?.text,
      keys: frame.key && keysOf(frame),
      isKeySecret: frame.key !== undefined && frame.run.isSecret(frame.key.element, frame.key.attribute),
      frame: mapping.input && frame,
      lastTask: this.#graph.queue.length,
    });
  }

  use(use: Use): void {
    this.#binder ??= new (use.field.conversion.reference as Reference).Binder(this.#graph, this);
    this.#binder.use(use);
  }

  /** The references that have been looked up. */
  get used(): Reference[] {
    return this.#binder?.used ?? [];
  }

  /** Binds what is left, once every schema has run. */
  *finish(): Work {
    this.#binder?.bindRest();
    this.#graph.gaps.reportWithheld(this.#graph.run, 'but references');
    this.#binder?.reportBroken();
    yield* this.#graph.queue.drain();
  }
}

/** The schema of the keys of the record that an element goes into. */
function keysOf({ mapping, owner }: Frame): Schema | undefined {
  const link = mapping.links.find(({ key }) => key !== undefined);
  return link && owner?.input?.field(link.member)?.collection?.key;
}
