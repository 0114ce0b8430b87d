import type { Graph } from '../bind/graph.js';
import type { CompiledTree } from '../compile/compiled-tree.js';
import { type OpenElement, suggest } from '../core.js';
import { type Visit, visitsOf } from '../mapping/all-mappings.js';
import { knownCasesOf, type Mapping } from '../mapping/mapping.js';

/** A name that an element may have. Without a namespace it is in any. */
interface Name {
  /** There is none for any name. */
  readonly name: string | undefined;
  readonly namespace: string | undefined;
  /** The elements in which an alias holds. */
  readonly within?: ReadonlySet<Mapping>;
}

/** One name of a pattern, with its aliases. */
type Part = readonly Name[];

const lastOf = (key: string): string => key.slice(key.lastIndexOf('/') + 1);
/** What wrappers, groups and single values make, which are no items. */
const VALUELESS: readonly (Mapping['makes'] | undefined)[] = ['part', 'nothing'];
const hasValue = ({ makes }: Mapping): boolean => !VALUELESS.includes(makes);

/** The other keys of the fields that some keys give, each with the elements in which it is so. */
function aliasesOf(visits: readonly Visit[], isMeant: (key: string) => boolean): Map<string, Set<Mapping>> {
  const aliases = new Map<string, Set<Mapping>>();
  for (const { mapping } of visits) {
    if (mapping.wraps !== undefined) continue;
    const all = [...mapping.children].map(([key, child]) => {
      const { wraps, links } = knownCasesOf(child).find((each) => each.wraps ?? each.links[0]) ?? child;
      return { key, property: wraps ?? links[0]?.member };
    });
    const property = all.find(({ key }) => isMeant(key))?.property;
    if (property === undefined || !mapping.input?.field(property)?.meta.aliases) continue;
    for (const { key } of all.filter((each) => each.property === property && !isMeant(each.key)))
      aliases.set(key, (aliases.get(key) ?? new Set()).add(mapping));
  }
  return aliases;
}

function fits(part: Part, name: string, namespaceOf: () => string, parent: OpenElement, graph: Graph): boolean {
  for (const each of part) {
    if (each.name !== undefined && each.name !== name) continue;
    if (each.within && !each.within.has(graph.frameOf(parent)?.mapping as Mapping)) continue;
    if (each.namespace === undefined || each.namespace === namespaceOf()) return true;
  }
  return false;
}

/** The path, or the `*` and tail, of a stream's items. */
export class StreamPattern {
  /** From the item outwards. */
  readonly #parts: readonly Part[];
  readonly #isTail: boolean;
  /** Whether a tail of one name stands for the top element. Items do not nest, so it does only if no rule within has the name. */
  readonly #takesTop: boolean;
  /** The names of the rules for any depth. */
  readonly #tails: ReadonlySet<string>;
  /** For a last `?`: by the element around it and its name, whether a child makes a value. */
  readonly #valued: WeakMap<Mapping, Map<string, boolean>> = new WeakMap();

  /** Throws for a pattern that no element with a rule can have. */
  constructor(tree: CompiledTree, pattern: string) {
    const { names } = tree;
    const visits = visitsOf(tree.tops, true).filter(({ mapping }) => mapping.makes !== 'part');
    const isOpen = visits.some(
      ({ mapping }) => mapping.forObject || (mapping.makes === 'object' && mapping.anything.has('element')),
    );
    const keys = pattern.replace(/^\*\//, '').replace(/\/$/, '').split('/');
    this.#isTail = pattern.startsWith('*/');
    const namesakes = visits.filter(({ key }) => lastOf(names.patternOf(key)) === names.patternOf(keys[0] as string));
    const isTop = ({ key, parent }: Visit): boolean => parent === undefined && !key.includes('/');
    this.#takesTop = namesakes.some(isTop) && namesakes.every((each) => isTop(each) || !hasValue(each.mapping));
    this.#tails = new Set(visits.flatMap(({ key }) => (key.startsWith('*/') ? lastOf(names.patternOf(key)) : [])));
    /** The names that the part before has stood for. */
    let outer: readonly (string | undefined)[] = [undefined];
    const parts = keys.map((key, i): Part => {
      const name = names.patternOf(key);
      const isLast = i === keys.length - 1;
      const candidates = visits
        .filter(({ mapping }) => !isLast || hasValue(mapping))
        .filter(
          ({ key: own, parent }) =>
            (i === 0 && this.#isTail) ||
            own.startsWith('*/') ||
            parent === '?' ||
            outer.includes(parent && lastOf(names.patternOf(parent))),
        )
        .filter((each) => !this.#isTail || keys.length > 1 || this.#takesTop || !isTop(each));
      const known = [...new Set(candidates.map(({ key: own }) => lastOf(own)))];
      // A name without a prefix may stand for the keys that have one.
      const isAnywhere = name === '?' || (name === key && !known.includes(key));
      const namespace = isAnywhere ? undefined : names.namespaceOf(key);
      const isMeant = (each: string): boolean =>
        names.patternOf(each) === name && (isAnywhere || names.namespaceOf(each) === namespace);
      const isOther = candidates.some(
        ({ key: own, siblings }) => lastOf(own) === '?' && !(isLast && VALUELESS.includes(siblings.get(key)?.makes)),
      );
      if (!isOpen && !isOther && !(name === '?' ? known.length > 0 : known.some(isMeant))) {
        const named = known.filter((each) => each !== '?');
        throw new Error(
          `No rule makes a value at "${pattern}": for "${key}", ${suggest(key, named) ?? 'there is none'}`,
        );
      }
      outer = name === '?' ? known.map((each) => names.patternOf(each)) : [name];
      if (name === '?') return [{ name: undefined, namespace }];
      const aliases = [...aliasesOf(visits, isMeant)].map(
        ([alias, within]): Name => ({ name: names.patternOf(alias), namespace: names.namespaceOf(alias), within }),
      );
      return [{ name, namespace }, ...aliases];
    });
    this.#parts = parts.reverse();
  }

  /** Whether an element that is about to start in `parent` is an item. `graph` is that around the items. */
  matches(name: string, namespaceOf: () => string, parent: OpenElement, graph: Graph): boolean {
    const parts = this.#parts;
    const own = parts[0] as Part;
    if (!fits(own, name, namespaceOf, parent, graph)) return false;
    let at = parent;
    for (let i = 1; i < parts.length; i++) {
      const { name, namespace, parent } = at;
      if (!parent || !fits(parts[i] as Part, name, () => namespace, parent, graph)) return false;
      at = parent;
    }
    if (this.#isTail ? !parent.parent && !this.#takesTop : at.parent) return false;
    if (own[0]?.name !== undefined) return true;
    const around = graph.frameOf(parent)?.mapping;
    return !around || this.#makesValue(around, name);
  }

  #makesValue(around: Mapping, name: string): boolean {
    let valued = this.#valued.get(around);
    if (!valued) {
      valued = new Map();
      for (const [key, child] of around.children) {
        const own = around.names.patternOf(key);
        valued.set(own, valued.get(own) || hasValue(child));
      }
      this.#valued.set(around, valued);
    }
    return valued.get(name) ?? (this.#tails.has(name) || valued.get('?') !== false);
  }
}
