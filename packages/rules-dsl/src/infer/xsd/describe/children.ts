// The child elements that a complex type takes, with its substitution groups and wildcards spelt out.
import { mayBeEmpty, type Particle } from '../../../mapping/content-model.js';
import { admits } from '../../../mapping/names/wildcard.js';
import { ANY_TAG, type Wildcard } from '../../../schemas/meta.js';
import type { XsdNode } from '../read/node.js';
import type { SchemaSet } from '../read/schema-set.js';
import { type ComplexType, type Content, leavesOf } from '../types/model.js';
import type { Substitutes } from '../types/substitutes.js';
import { combined } from '../types/wildcards.js';
import { named, type Slot, simplified, slotsOf } from './layout.js';
import type { Prefixes } from './prefixes.js';

export interface Child {
  readonly declaration: XsdNode;
  /** Where the type refers to it, or else the declaration again. */
  readonly use: XsdNode;
}

export interface Children {
  /** By their names in the module. */
  readonly elements: ReadonlyMap<string, Child>;
  /** The namespaces of those that are taken whole, under the name `#any`. */
  readonly wildcard: Wildcard;
  readonly model: Particle;
  /** Set if they may come in any order. Each part of the model is then a field. */
  readonly isUnordered: boolean;
  readonly slots: readonly Slot[];
  /** The names of the substitution groups, by those of their members. */
  readonly heads: ReadonlyMap<string, string>;
}

export function childrenOf(
  { content, node }: ComplexType,
  set: SchemaSet,
  substitutes: Substitutes,
  prefixes: Prefixes,
): Children {
  const elements = new Map<string, Child>();
  const heads = new Map<string, string>();
  const nameOf = ({ name }: XsdNode): string => prefixes.element(name);
  const declared = new Set(
    leavesOf(content).flatMap((leaf) => (leaf.kind === 'element' ? membersOf(leaf).map(nameOf) : [])),
  );
  let wildcard: Wildcard | undefined;

  function membersOf({ declaration, use }: Child): XsdNode[] {
    return declaration === use ? [declaration] : substitutes.ofElement(declaration);
  }

  function namesFor(leaf: Extract<Content, { kind: 'element' | 'any' }>): string[] {
    const enter = (declaration: XsdNode, use: XsdNode = declaration): string => {
      if (!elements.has(nameOf(declaration))) elements.set(nameOf(declaration), { declaration, use });
      return nameOf(declaration);
    };
    if (leaf.kind === 'element') {
      const names = membersOf(leaf).map((each) => enter(each, each === leaf.declaration ? leaf.use : each));
      heads.set(names.join(), leaf.declaration.name.local);
      return names;
    }
    const { namespaces, process, node: any } = leaf.others;
    const known =
      process === 'skip'
        ? []
        : set.globals('element').filter((each) => admits(namespaces, each.name.uri) && !each.is('abstract'));
    const names = known.filter((each) => !declared.has(nameOf(each))).map((each) => enter(each));
    if (process === 'strict') return names;
    if (wildcard && JSON.stringify(wildcard) !== JSON.stringify(namespaces))
      any.warn('the rules take the namespaces of all wildcards of this type at the place of each');
    wildcard = combined(wildcard ?? namespaces, 'either', namespaces);
    return [...names, ANY_TAG];
  }

  function particleOf(part: Content): Particle {
    const { min, max } = part;
    if (!('parts' in part)) return simplified({ kind: 'choice', parts: namesFor(part).map(named), min, max });
    return simplified({
      kind: part.kind === 'choice' ? 'choice' : 'sequence',
      parts: part.parts.map(particleOf),
      min,
      max,
    });
  }

  const all = content && unordered(content);
  const model = content
    ? particleOf(all ? { ...all, min: 1 } : content)
    : simplified({ kind: 'sequence', parts: [], min: 1, max: 1 });
  let slots = slotsOf(model);
  if (slots.length === 0 && !mayBeEmpty(model))
    node?.warn(
      'it needs an element that no schema declares, and is taken to be empty',
      undefined,
      'give that schema with another --xsd',
    );
  if (all?.min === 0 && !mayBeEmpty(model)) {
    if (slots.length > 1) node?.warn('its elements must be all there or all missing, but each is taken to be optional');
    slots = slots.map((slot) => ({ ...slot, min: 0 }));
  }
  return { elements, wildcard: wildcard ?? true, model, isUnordered: all !== undefined, slots, heads };
}

/** The `all` that is the whole content. An extension that adds no elements may stand around it. */
function unordered(content: Content): Content | undefined {
  if (content.kind === 'all') return content;
  const [only, other] = content.kind === 'sequence' ? content.parts.filter((part) => leavesOf(part).length > 0) : [];
  return only && !other && content.max === 1 ? unordered(only) : undefined;
}
