// The `order` of a schema's metadata: the children come in the order of the fields, and as a content model says.
import type { Frame } from '../../bind/frame.js';
import { listOf, type OpenElement, RuleError, suggest, tagOf } from '../../core.js';
import { ModelState, namesIn, type Particle, parseModel } from '../../mapping/content-model.js';
import { longestRise } from '../../mapping/longest-increasing-run.js';
import { type Draft, fieldsAt, type Mapping } from '../../mapping/mapping.js';
import type { Actions, Step } from '../../nodes/node.js';
import { ANY_TAG } from '../../schemas/meta.js';

/** The child elements of one key. */
interface Slot {
  readonly key: string;
  readonly property: string;
  /** The place of its field among the others. */
  readonly rank: number;
  readonly isSingle: boolean;
  /** What a model may call it: by its field, or by its tag. */
  readonly names: readonly string[];
}

interface Child {
  readonly slot: Slot;
  readonly element: OpenElement;
}

/** What is kept of an element's children is bounded, for the sake of streams. */
const MOST_KEPT: number = 1000;

function slotsOf(mapping: Mapping): Map<Mapping, Slot> {
  const fields = mapping.input?.fields ?? new Map();
  const properties = [...fields.keys()];
  const values = new Map(fieldsAt(mapping, 'element', undefined).map(({ name, property }) => [name, property]));
  return new Map(
    [...mapping.children].flatMap(([key, child]) => {
      const property = child.wraps ?? child.links[0]?.member ?? values.get(key) ?? '';
      const field = fields.get(property);
      if (!field) return [];
      const isSingle = child.wraps !== undefined || !(field.isComposite && field.collection);
      const names = child.tag === undefined ? [property] : [property, key === '?' ? ANY_TAG : key];
      return [[child, { key, property, rank: properties.indexOf(property), isSingle, names }]];
    }),
  );
}

/** Throws unless a model speaks of all the children, and of nothing else. */
function checkModel(model: Particle, slots: readonly Slot[]): void {
  const [used, known] = [namesIn(model), slots.flatMap(({ names }) => names)];
  const strange = used.find((name) => !known.includes(name));
  if (strange !== undefined)
    throw new RuleError(`"${strange}" in an "order" is no field or tag of a child element; ${suggest(strange, known)}`);
  const left = slots.find(
    ({ names, isSingle }) => !names.some((name) => used.includes(name)) && !(isSingle && names.length === 1),
  );
  if (left) throw new RuleError(`an "order" leaves out "${left.names.at(-1)}", which could then stand nowhere`);
}

const shown = (slots: readonly Slot[]): string =>
  listOf(slots.map(({ key }) => key))
    .replace('"?"', 'another element')
    .replace(/"([^"]*)"/g, '<$1>');

export class Order implements Step {
  readonly comesLast: boolean = true;
  readonly #model: Particle | undefined;

  constructor(order: true | string) {
    this.#model = order === true ? undefined : parseModel(order);
  }

  join(): Step {
    return this;
  }

  compile(mapping: Draft): Actions {
    if (mapping.makes !== 'object') return {};
    const model = this.#model;
    const first = model && new ModelState([[model]]);
    let slots: ReadonlyMap<Mapping, Slot> | undefined;
    mapping.isOrdered = true;
    mapping.verify = model && (() => checkModel(model, [...slotsOf(mapping).values()]));
    return {
      begin(frame) {
        // A lazy node is not there when the rules are defined.
        if (!slots) mapping.verify?.();
        slots ??= slotsOf(mapping);
        const children = new Children(frame, slots, first);
        frame.onChild((child) => children.add(child));
        frame.atEnd(() => children.end());
      },
    };
  }
}

/** The children of one element, as they come. */
class Children {
  readonly #frame: Frame;
  readonly #slots: ReadonlyMap<Mapping, Slot>;
  /** The first of each run of children that are for one field. */
  readonly #runs: Child[] = [];
  /** They are reported only if all children are in order, since one that is not would seem to be missing. */
  readonly #faults: (() => void)[] = [];
  #state: ModelState | undefined;
  #last: OpenElement | undefined;

  constructor(frame: Frame, slots: ReadonlyMap<Mapping, Slot>, state: ModelState | undefined) {
    this.#frame = frame;
    this.#slots = slots;
    this.#state = state;
  }

  add({ matched, element, isLost }: Frame): void {
    const slot = this.#slots.get(matched.mapping);
    if (!slot || (isLost && slot.key === '?')) return;
    const runs = this.#runs;
    // A second one is reported as that.
    if (slot.isSingle && runs.some((each) => each.slot.property === slot.property)) return;
    if (runs.at(-1)?.slot.rank !== slot.rank && runs.length < MOST_KEPT) runs.push({ slot, element });
    if (this.#state) this.#state = this.#state.after(slot.names) ?? this.#mend(this.#state, { slot, element });
    this.#last = element;
  }

  end(): void {
    const runs = this.#runs;
    if (runs.some((each, i) => each.slot.rank < (runs[i - 1]?.slot.rank ?? 0))) {
      this.#reportMisplaced();
      return;
    }
    for (const report of this.#faults) report();
    const way = this.#state?.isComplete ? undefined : this.#state?.wayTo(this.#all, ({ isComplete }) => isComplete);
    for (const slots of way?.steps ?? []) this.#reportMissing(slots, undefined);
  }

  get #all(): Slot[] {
    return [...this.#slots.values()];
  }

  /** The state to go on from after a child that cannot come: as if what it lacks were there, or else as if it were not. */
  #mend(state: ModelState, child: Child): ModelState | undefined {
    if (this.#faults.length >= MOST_KEPT) return undefined;
    const { names } = child.slot;
    const [way, last] = [state.wayTo(this.#all, (each) => each.after(names) !== undefined), this.#last];
    for (const slots of way?.steps ?? []) this.#faults.push(() => this.#reportMissing(slots, child.element));
    if (!way) this.#faults.push(() => this.#reportSurplus(child, last, state));
    return way ? way.state.after(names) : state;
  }

  #reportMissing(slots: readonly Slot[], before: OpenElement | undefined): void {
    const { run, element, graph, value } = this.#frame;
    const isExplained = slots.some(({ property }) => graph.gaps.has(value, property)) && !this.#frame.kept(this);
    if (isExplained && run.report.errors > 0) return;
    this.#leaveGaps(slots);
    run.complain(before ?? element, {
      code: 'missing-value',
      message: `${tagOf(element.name)} needs ${shown(slots)}${before ? ` before ${tagOf(before.name)}` : ''}`,
      help: `add ${slots.length > 1 ? 'one of them' : 'it'}${!before && this.#last ? ` after ${tagOf(this.#last.name)}` : ''}`,
    });
  }

  #reportSurplus({ slot, element }: Child, last: OpenElement | undefined, state: ModelState): void {
    const possible = this.#all.filter(({ names }) => state.after(names));
    this.#leaveGaps([slot]);
    this.#frame.run.complain(element, {
      code: 'misplaced-element',
      message: `${tagOf(element.name)} cannot come ${last ? `after ${tagOf(last.name)}` : 'first'}`,
      help: possible.length > 0 ? `move or remove it: only ${shown(possible)} can come here` : 'move or remove it',
    });
  }

  /** So that the schema does not say the same again. */
  #leaveGaps(slots: readonly Slot[]): void {
    const { graph, value } = this.#frame;
    graph.gaps.add(value, ...slots.map(({ property }) => property));
    this.#frame.keep(this, true);
  }

  /** As many as possible stay where they are. */
  #reportMisplaced(): void {
    const runs = this.#runs;
    const staying = longestRise(runs.map(({ slot }, i) => slot.rank * runs.length + i)).map((i) => runs[i] as Child);
    for (const [i, child] of runs.entries()) {
      if (staying.includes(child)) continue;
      const { rank } = child.slot;
      const later = staying.find((each) => each.slot.rank > rank && runs.indexOf(each) < i);
      const other = (later ?? staying.findLast((each) => each.slot.rank < rank))?.element as OpenElement;
      const where = `${later ? 'before' : 'after'} ${tagOf(other.name)}`;
      this.#frame.run.complain(child.element, {
        code: 'misplaced-element',
        message: `${tagOf(child.element.name)} must come ${where}`,
        help: `move it ${later ? 'up' : 'down'}, to stand ${where}`,
        related: { element: other, message: `${tagOf(other.name)} is here` },
      });
    }
  }
}
