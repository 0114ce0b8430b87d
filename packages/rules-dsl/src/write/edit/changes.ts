// Which objects and properties of a draft have to be written.
import { originOf } from '../../core.js';
import { mappingOf } from '../../mapping/names/spelling.js';
import type { Reference } from '../../schemas/built-in/ref.js';
import { isFieldWay, type Way } from '../anew/property-places.js';
import { nameOf } from '../anew/texts.js';
import { differenceOf } from '../values/compare.js';
import { hiddenStateOf, mayHideState } from '../values/hidden-state.js';
import { isLeaf, isList, keysOf, Literal, memberOf } from '../values/members.js';
import type { Change, Context } from './context.js';

const referenceOf = ([way]: readonly Way[]): Reference | undefined =>
  way && isFieldWay(way) ? way.field.conversion.reference : undefined;

/** Whether a value may differ from another, though all their members are equal. */
const holdsHidden = (value: unknown): boolean =>
  isList(value) ? [...value].some(mayHideState) : mayHideState(value) && keysOf(value as object).length === 0;

export class Changes {
  readonly #context: Context;
  /** The loaded objects that have changed, or have another key. A reference to one may have to follow. */
  readonly #changed: Set<object>;
  #holdingChanges: Set<object> | undefined;
  #isInCopy: boolean = false;

  constructor(context: Context) {
    const { draft, texts } = context;
    this.#context = context;
    this.#changed = new Set([
      ...draft.changed,
      ...[...texts.keys.keys()].flatMap((each) => draft.originalOf(each) ?? []),
    ]);
  }

  /** The objects of the graph whose own elements have to change. The only copy among them is that of the top object. */
  objects(): object[] {
    const { draft } = this.#context;
    const top = draft.top as object;
    const holders = new Set([...this.#changed].flatMap((object) => draft.holdersOf(object)));
    const all = new Set([...draft.changed, ...[...holders].filter((each) => this.#refersToRenamed(each))]);
    return [
      ...(draft.originalOf(top) === top ? [] : [top]),
      ...[...all].filter((each) => draft.successorOf(each) === each),
    ];
  }

  /** Does some work on the copy of an element. No object is at home there, so all that has changed within it counts. */
  inCopy(work: () => void): void {
    const was = this.#isInCopy;
    this.#isInCopy = true;
    try {
      work();
    } finally {
      this.#isInCopy = was;
    }
  }

  /** Whether a member is the one that was loaded, and needs nothing from the element around it. */
  isUnchanged(before: unknown, after: unknown): boolean {
    const { draft } = this.#context;
    if (!draft.holdsStill(before, after)) return false;
    if (isLeaf(after)) return true;
    if (!this.#isInCopy) return originOf(after) !== undefined || !draft.changed.has(after as object);
    this.#holdingChanges ??= draft.withHolders(this.#changed);
    return !this.#holdingChanges.has(after as object);
  }

  /** Whether the file already says what a property is now. */
  isSame({ ways, before, after }: Change): boolean {
    const { draft } = this.#context;
    if (after instanceof Literal || this.#isRenamed(ways, before, after)) return false;
    if (referenceOf(ways) && draft.originalOf(after)) return draft.beforeOf(after) === before;
    if (this.isUnchanged(before, after)) return true;
    const single = ways.find(isFieldWay);
    if (!single || originOf(draft.loadedAs(before))) return false;
    const hidden = mayHideState(after) ? hiddenStateOf(after, single.field.schema) : undefined;
    if (hidden !== undefined) return differenceOf(draft.hiddenIn(before), hidden) === undefined;
    return !holdsHidden(after) && differenceOf(before, after) === undefined;
  }

  #refersToRenamed(object: object): boolean {
    const { draft, writer } = this.#context;
    const origin = originOf(object);
    const mapping = origin && mappingOf(origin);
    if (!mapping) return false;
    const [ways, before] = [writer.waysOf(mapping, object, undefined), draft.beforeOf(object) as object];
    return keysOf(object).some((key) => this.#isRenamed(ways.of(key), memberOf(before, key), memberOf(object, key)));
  }

  #isRenamed(ways: readonly Way[], before: unknown, after: unknown): boolean {
    const reference = referenceOf(ways);
    if (!reference) return false;
    const name = nameOf(after, reference);
    return name !== nameOf(before, reference) || (name === undefined && this.#context.texts.keys.has(after));
  }
}
