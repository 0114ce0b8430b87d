// What may stand in for an element, by a substitution group, and for a type, by `xsi:type`.
import { groupBy } from '../../../mapping/group-by.js';
import { keyOf, type XsdNode } from '../read/node.js';
import type { SchemaSet } from '../read/schema-set.js';
import type { ComplexType, XsdType } from './model.js';
import type { Types } from './types.js';

const blocks = (node: XsdNode | undefined, what: string): boolean =>
  (node?.get('block') ?? node?.schema.get('blockDefault') ?? '')
    .split(/\s+/)
    .some((each) => each === what || each === '#all');

/** The ways in which a type is derived from another, if it is. */
function stepsTo(base: XsdType, type: XsdType | undefined): string[] | undefined {
  if (type === base) return [];
  const steps = type?.kind === 'complex' ? stepsTo(base, type.base) : undefined;
  return steps && [...steps, (type as ComplexType).derivation];
}

export class Substitutes {
  readonly #types: Types;
  readonly #members: ReadonlyMap<string, readonly (readonly [string, XsdNode])[]>;
  readonly #byBase: ReadonlyMap<string, readonly XsdNode[]>;

  constructor(set: SchemaSet, types: Types) {
    this.#types = types;
    const pairs = set
      .globals('element')
      .flatMap((node) => node.names('substitutionGroup').map((head) => [keyOf(head), node] as const));
    this.#members = groupBy(pairs, ([head]) => head);
    this.#byBase = groupBy(set.globals('type'), baseKeyOf);
  }

  /** The elements that may stand where one is referred to: itself, unless it is abstract, and the members of its group. */
  ofElement(head: XsdNode): XsdNode[] {
    const all = new Set([head]);
    for (const each of blocks(head, 'substitution') ? [] : all)
      for (const [, member] of this.#members.get(keyOf(each.name)) ?? []) all.add(member);
    return [...all].filter(
      (each) => !each.is('abstract') && (each === head || this.#isAllowed(head, this.#types.ofDeclaration(each))),
    );
  }

  /** The types that an element may say it has. There are none if no type is derived from its own. */
  ofType(element: XsdNode, type: ComplexType): ComplexType[] {
    const nodes = new Set(type.node?.get('name') ? [type.node] : []);
    for (const each of nodes) for (const derived of this.#byBase.get(keyOf(each.name)) ?? []) nodes.add(derived);
    const all = [...nodes].map((node) => this.#types.of(node) as ComplexType);
    const usable = all.filter((each) => !each.node?.is('abstract') && this.#isAllowed(element, each));
    return all.length > 1 ? usable : [];
  }

  #isAllowed(element: XsdNode, type: XsdType): boolean {
    const own = this.#types.ofDeclaration(element);
    return !stepsTo(own, type)?.some((how) => blocks(element, how) || blocks(own.node, how));
  }
}

/** Only its markup is looked at, so that nothing is reported of a type that no file can have. */
function baseKeyOf(type: XsdNode): string {
  const [base] =
    type.peekAll('complexContent', 'simpleContent')[0]?.peekAll('extension', 'restriction')[0]?.names('base') ?? [];
  return base ? keyOf(base) : '';
}
