// Which fields the children of an element go into, so that the fields in their order give the children back.
import { mayBeEmpty, namesIn, type Particle } from '../../../mapping/content-model.js';
import { groupBy } from '../../../mapping/group-by.js';

/** The elements of one field, and how many of them there can be in all. */
export interface Slot {
  readonly names: readonly string[];
  readonly min: number;
  readonly max: number;
}

type Group = Extract<Particle, { parts: unknown }>;

export const named = (name: string): Particle => ({ kind: 'name', name, min: 1, max: 1 });
const isOnce = ({ min, max }: Particle): boolean => min === 1 && max === 1;
const distinct = (particle: Particle): string[] => [...new Set(namesIn(particle))];
const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);

/** The names that satisfy a particle all by themselves. */
function enoughFor(particle: Particle): string[] {
  if (particle.min > 1 && !mayBeEmpty({ ...particle, min: 1 })) return [];
  if (particle.kind === 'name') return [particle.name];
  const needed = particle.kind === 'choice' ? [] : particle.parts.filter((part) => !mayBeEmpty(part));
  return needed.length > 1 ? [] : (needed.length === 1 ? needed : particle.parts).flatMap(enoughFor);
}

/** A group of simplified parts, in its simplest form. A sequence without parts is empty, and such a choice can never be met. */
export function simplified(given: Group): Particle {
  const isNever = (part: Particle): boolean => part.kind === 'choice' && part.parts.length === 0;
  const isEmpty = (part: Particle): boolean => part.kind === 'sequence' && part.parts.length === 0;
  const { kind, max } = given;
  const min = kind === 'choice' && given.parts.some(mayBeEmpty) ? 0 : given.min;
  const parts = given.parts
    .filter((part) => !isEmpty(part) && !isNever(part))
    .map((part) => (kind === 'choice' && part.min === 0 ? { ...part, min: 1 } : part))
    .flatMap((part) => (part.kind === kind && isOnce(part) ? part.parts : [part]));
  const fails = kind === 'sequence' ? given.parts.some(isNever) : parts.length === 0;
  if (fails || parts.length === 0) return { kind: fails && min > 0 ? 'choice' : 'sequence', parts: [], min: 1, max: 1 };
  const group = { kind, parts, min, max };
  const names = max === Infinity && min <= 1 ? distinct(group) : [];
  if (names.length > 0 && new Set(enoughFor(group)).size === names.length) {
    const any: Particle =
      names.length > 1 ? { kind: 'choice', parts: names.map(named), min, max } : named(names[0] as string);
    return { ...any, min: mayBeEmpty(group) ? 0 : 1, max };
  }
  const [only, other] = parts as [Particle, Particle?];
  return other || !(isOnce(group) || only.min <= 1)
    ? group
    : { ...only, min: times(min, only.min), max: times(max, only.max) };
}

function countOf(particle: Particle, names: ReadonlySet<string>): { min: number; max: number } {
  const counts = particle.kind === 'name' ? [] : particle.parts.map((part) => countOf(part, names));
  const total = (end: 'min' | 'max'): number => {
    if (particle.kind === 'name') return names.has(particle.name) ? 1 : 0;
    const each = counts.map((count) => count[end]);
    return particle.kind === 'choice' ? Math[end](...each) : each.reduce((sum, count) => sum + count, 0);
  };
  return { min: times(particle.min, total('min')), max: times(particle.max, total('max')) };
}

/** Names go into one field if they may come in either order, or if they are all the options of one choice. */
export function slotsOf(model: Particle): Slot[] {
  const uses = groupBy(namesIn(model), (name) => name);
  const fields = new Map([...uses.keys()].map((name) => [name, new Set([name])]));
  const join = (names: readonly string[]): void => {
    const all = new Set(
      [...new Set(names.map((name) => fields.get(name) as Set<string>))].flatMap((each) => [...each]),
    );
    for (const name of all) fields.set(name, all);
  };
  const sequences: Group[] = [];
  const visit = (particle: Particle): void => {
    if (particle.kind === 'name') return;
    const isPlainChoice =
      particle.kind === 'choice' && particle.parts.every((part) => part.kind === 'name' && part.max === 1);
    if (particle.max > 1 || (isPlainChoice && namesIn(particle).every((name) => uses.get(name)?.length === 1)))
      join(namesIn(particle));
    else {
      if (particle.kind === 'sequence') sequences.push(particle);
      particle.parts.forEach(visit);
    }
  };
  visit(model);

  /** For each field, those that may come before it. */
  const earlier = (): Map<Set<string>, Set<Set<string>>> => {
    const before = new Map([...fields.values()].map((field) => [field, new Set<Set<string>>()]));
    for (const { parts } of sequences) {
      const seen = new Set<Set<string>>();
      for (const own of parts.map((part) => new Set(namesIn(part).map((name) => fields.get(name) as Set<string>)))) {
        for (const field of own) for (const each of seen) before.get(field)?.add(each);
        for (const field of own) seen.add(field);
      }
    }
    return before;
  };
  const reached = earlier();
  if ([...uses.values()].some((each) => each.length > 1)) {
    for (const all of reached.values())
      for (const each of all) for (const more of reached.get(each) ?? []) all.add(more);
    for (const [field, all] of reached)
      join([field, ...[...all].filter((each) => reached.get(each)?.has(field))].flatMap((each) => [...each]));
  }

  const before = earlier();
  const ordered = new Set<Set<string>>();
  const add = (field: Set<string>): void => {
    for (const each of before.get(field) ?? []) if (each !== field && !ordered.has(each)) add(each);
    ordered.add(field);
  };
  for (const field of before.keys()) add(field);
  return [...ordered].map((field) => ({
    names: [...uses.keys()].filter((name) => field.has(name)),
    ...countOf(model, field),
  }));
}

/** The model in the words of an `order`: by its field wherever any element of that will do, and else by its tag. */
export function inFields(model: Particle, slots: ReadonlyMap<string, Slot>): Particle {
  const keys = new Map([...slots].flatMap(([key, { names }]) => names.map((name) => [name, key])));
  const rewritten = (particle: Particle): Particle => {
    const { min, max } = particle;
    const parts = particle.kind === 'choice' ? particle.parts : [{ ...particle, min: 1, max: 1 }];
    const key = keys.get(namesIn(particle)[0] ?? '') ?? '';
    const isOfField = parts.every((part) => part.kind === 'name' && isOnce(part) && keys.get(part.name) === key);
    if (isOfField && distinct(particle).length === slots.get(key)?.names.length) return { ...named(key), min, max };
    return particle.kind === 'name' ? particle : { ...particle, parts: particle.parts.map(rewritten) };
  };
  return rewritten(model);
}

/** Whether a model of fields says no more than their order, and how many each has. */
export function isPlainSequence(model: Particle, keys: readonly string[]): boolean {
  const parts = model.kind === 'sequence' && isOnce(model) ? model.parts : [model];
  return parts.length === keys.length && parts.every((part, i) => part.kind === 'name' && part.name === keys[i]);
}
