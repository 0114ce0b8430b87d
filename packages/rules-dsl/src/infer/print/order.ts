// The order in which a module has its definitions, and which of them hold themselves.
import type { Definition, Type } from '../description.js';

function partsOf(type: Type): Type[] {
  if (type.kind === 'object') return [...type.fields.values(), ...(type.rest ? [type.rest] : [])];
  if (type.kind === 'enum') return type.through ? [type.through] : [];
  if ('options' in type) return [...type.options.values()];
  return 'item' in type ? [type.item] : [];
}

/** A type and all within it, as far as the names of definitions. */
export const typesIn = (type: Type): Type[] => [type, ...partsOf(type).flatMap(typesIn)];

const usedBy = (type: Type): Definition[] =>
  typesIn(type).flatMap((each) => (each.kind === 'named' ? [each.definition] : []));

export class DefinitionOrder {
  /** Each comes after those that it uses, unless they use it too. */
  readonly definitions: Definition[] = [];
  readonly #uses: Map<Definition, readonly Definition[]> = new Map();
  readonly #recursive: Map<Definition, boolean> = new Map();

  constructor(tops: readonly Type[]) {
    const add = (definition: Definition): void => {
      if (this.#uses.has(definition)) return;
      const uses = [...new Set(usedBy(definition.type))];
      this.#uses.set(definition, uses);
      for (const used of uses) add(used);
      this.definitions.push(definition);
    };
    for (const definition of tops.flatMap(usedBy)) add(definition);
  }

  isRecursive(definition: Definition): boolean {
    if (!this.#recursive.has(definition)) {
      const reached = new Set(this.#uses.get(definition));
      for (const each of reached) for (const used of this.#uses.get(each) ?? []) reached.add(used);
      this.#recursive.set(definition, reached.has(definition));
    }
    return this.#recursive.get(definition) as boolean;
  }
}
