// A content model, as in `a, (b | c)*, d?`: its syntax, and which names may follow one another.

/** One part of a content model, with how often it may come. */
export type Particle = { readonly min: number; readonly max: number } & (
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Particle[] }
);

const TOKEN: RegExp = /\{\d+(?:,\d*)?\}|[(),|?*+]|[^\s(){},|?*+]+|\S/g;
const COUNTS: Readonly<Record<string, readonly [min: number, max: number]>> = {
  '?': [0, 1],
  '*': [0, Infinity],
  '+': [1, Infinity],
};

function countOf(token: string = ''): readonly [min: number, max: number] | undefined {
  const [, min, max = min] = /^\{(\d+)(?:,(\d*))?\}$/.exec(token) ?? [];
  if (min !== undefined) return [Number(min), max === '' ? Infinity : Number(max)];
  return Object.hasOwn(COUNTS, token) ? COUNTS[token] : undefined;
}

/** Throws a `SyntaxError` for a text that is no model. */
export function parseModel(text: string): Particle {
  const tokens = (text.match(TOKEN) ?? []).reverse();
  const fail = (wanted: string): never => {
    throw new SyntaxError(`it needs ${wanted} ${tokens.length > 0 ? `before "${tokens.at(-1)}"` : 'at its end'}`);
  };
  const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
  const group = (): Particle => {
    const parts = [counted()];
    const sign = tokens.at(-1) === '|' ? '|' : ',';
    while (take(sign)) parts.push(counted());
    if (/^[,|]$/.test(tokens.at(-1) ?? '')) fail('parentheses');
    return { kind: sign === '|' ? 'choice' : 'sequence', parts, min: 1, max: 1 };
  };
  const bare = (): Particle => {
    if (take('(')) {
      const inner = group();
      return take(')') ? inner : fail('")"');
    }
    if (!/^[^(){},|?*+]/.test(tokens.at(-1) ?? '')) fail('a name');
    return { kind: 'name', name: tokens.pop() as string, min: 1, max: 1 };
  };
  const counted = (): Particle => {
    const particle = bare();
    const [min, max] = countOf(tokens.at(-1)) ?? [];
    if (min === undefined || max === undefined) return particle;
    if (max < Math.max(min, 1)) fail('a count that can be met');
    tokens.pop();
    return { ...particle, min, max };
  };
  const model = group();
  return tokens.length > 0 ? fail('"," or "|"') : model;
}

export function printModel(particle: Particle, isOutermost: boolean = true): string {
  const { min, max } = particle;
  const sign = Object.keys(COUNTS).find((each) => String(COUNTS[each]) === String([min, max]));
  const count = sign ?? (max === 1 ? '' : `{${min}${min === max ? '' : `,${max === Infinity ? '' : max}`}}`);
  if (particle.kind === 'name') return particle.name + count;
  const inner = particle.parts.map((part) => printModel(part, false)).join(particle.kind === 'choice' ? ' | ' : ', ');
  return isOutermost && count === '' ? inner : `(${inner})${count}`;
}

export const namesIn = (particle: Particle): string[] =>
  particle.kind === 'name' ? [particle.name] : particle.parts.flatMap(namesIn);

export function mayBeEmpty(particle: Particle): boolean {
  if (particle.min === 0 || particle.kind === 'name') return particle.min === 0;
  return particle.kind === 'choice' ? particle.parts.some(mayBeEmpty) : particle.parts.every(mayBeEmpty);
}

/** What is still to come, in order. */
type Rest = readonly Particle[];

/** The ways in which a sequence goes on after an element that has one of some names. */
function restsAfter([first, ...others]: Rest, names: readonly string[]): Rest[] {
  if (!first) return [];
  const { min, max } = first;
  const later = max > 1 ? [{ ...first, min: Math.max(min - 1, 0), max: max - 1 }, ...others] : others;
  let within: Rest[];
  if (first.kind === 'name') within = names.includes(first.name) ? [[]] : [];
  else if (first.kind === 'sequence') within = restsAfter(first.parts, names);
  else within = first.parts.flatMap((part) => restsAfter([part], names));
  return [...within.map((rest) => [...rest, ...later]), ...(mayBeEmpty(first) ? restsAfter(others, names) : [])];
}

/** Whether a rest takes all that another does, since it is the same but for wider counts. */
function covers(wide: Rest, narrow: Rest): boolean {
  const bodyOf = (particle: Particle | undefined): unknown =>
    particle?.kind === 'name' ? particle.name : particle?.parts;
  return (
    wide.length === narrow.length &&
    narrow.every(
      (each, i) =>
        bodyOf(each) === bodyOf(wide[i]) &&
        (wide[i] as Particle).min <= each.min &&
        (wide[i] as Particle).max >= each.max,
    )
  );
}

/** Without this, counts within counts would have a rest for each way to share the elements out among them. */
function widest(rests: readonly Rest[]): Rest[] {
  return rests.reduce<Rest[]>(
    (kept, rest) =>
      kept.some((each) => covers(each, rest)) ? kept : [...kept.filter((each) => !covers(rest, each)), rest],
    [],
  );
}

/** A search for missing elements looks at no more states than this. */
const MOST_STATES: number = 500;

/** How far a model has been matched. Each state is worked out once, when a file first comes to it. */
export class ModelState {
  readonly isComplete: boolean;
  readonly #rests: readonly Rest[];
  readonly #all: Map<string, ModelState>;
  readonly #next: Map<string, ModelState | undefined> = new Map();

  constructor(rests: readonly Rest[], all: Map<string, ModelState> = new Map()) {
    this.#rests = rests;
    this.#all = all;
    this.isComplete = rests.some((rest) => rest.every(mayBeEmpty));
  }

  /** The state after an element that goes by some names, if it may come here. */
  after(names: readonly string[]): ModelState | undefined {
    const key = names.join(' ');
    if (!this.#next.has(key)) {
      const found = this.#rests.flatMap((rest) => restsAfter(rest, names));
      const rests = new Map(widest(found).map((rest) => [rest.map((each) => printModel(each, false)).join(), rest]));
      const mark = [...rests.keys()].sort().join(';');
      const state =
        found.length === 0 ? undefined : (this.#all.get(mark) ?? new ModelState([...rests.values()], this.#all));
      if (state) this.#all.set(mark, state);
      this.#next.set(key, state);
    }
    return this.#next.get(key);
  }

  /** The fewest of some elements that lead to a wanted state. Each step has all those that would do there. */
  wayTo<T extends { readonly names: readonly string[] }>(
    elements: readonly T[],
    isWanted: (state: ModelState) => boolean,
  ): { readonly steps: readonly (readonly T[])[]; readonly state: ModelState } | undefined {
    const ways = new Map<ModelState, readonly (readonly T[])[]>([[this, []]]);
    for (const [state, steps] of ways) {
      const last = elements.filter(({ names }) => [state.after(names)].some((next) => next && isWanted(next)));
      if (last[0]) return { steps: [...steps, last], state: state.after(last[0].names) as ModelState };
      for (const { names } of elements) {
        const next = state.after(names);
        if (next && !ways.has(next) && ways.size < MOST_STATES)
          ways.set(next, [...steps, elements.filter((each) => state.after(each.names) === next)]);
      }
    }
    return undefined;
  }
}
