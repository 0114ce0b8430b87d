// The order in which a module has its definitions, and which of them hold themselves.
import type { Definition, Type } from '../description.js';

function partsOf(type: Type): Type[] {
  if (type.kind === 'object') return [...type.fields.values(), ...(type.rest ? [type.rest] : [])];
  if (type.kind === 'union') return [...type.options.values()];
  return 'item' in type ? [type.item] : [];
}

/** A type and all within it, as far as the names of definitions. */
export const typesIn = (type: Type): Type[] => [type, ...partsOf(type).flatMap(typesIn)];

const usedBy = (type: Type): Definition[] =>
  typesIn(type).flatMap((each) => (each.kind === 'named' ? [each.definition] : []));

export class Order {
  /** Each comes after those that it uses, unless they use it too. A union always comes after its options. */
  readonly definitions: Definition[] = [];
  readonly #reached: Map<Definition, Set<Definition>> = new Map();

  constructor(tops: readonly Type[]) {
    const met = new Set<Definition>();
    const waiting = tops.flatMap(usedBy);
    const add = (definition: Definition): void => {
      if (met.size === met.add(definition).size) return;
      for (const used of usedBy(definition.type)) {
        if (used.type.kind === 'union' && this.#reaches(used, definition)) waiting.push(used);
        else add(used);
      }
      this.definitions.push(definition);
    };
    for (const definition of waiting) add(definition);
  }

  isRecursive(definition: Definition): boolean {
    return this.#reaches(definition, definition);
  }

  #reaches(from: Definition, to: Definition): boolean {
    let reached = this.#reached.get(from);
    if (!reached) {
      reached = new Set(usedBy(from.type));
      for (const each of reached) for (const used of usedBy(each.type)) reached.add(used);
      this.#reached.set(from, reached);
    }
    return reached.has(to);
  }
}
