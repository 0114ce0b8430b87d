// Describes the fields for the child elements of a complex type.
import { type Particle, printModel } from '../../../mapping/content-model.js';
import { nameIn } from '../../../mapping/names/names.js';
import { ANY_TAG, TEXT_TAG, type Unique, type Wildcard } from '../../../schemas/meta.js';
import { type Check, freeKey, type Type, withXml } from '../../description.js';
import type { XsdNode } from '../read/node.js';
import type { ComplexType } from '../types/model.js';
import type { Child, Children } from './children.js';
import { type Definitions, namesFor } from './definitions.js';
import type { ElementTypes } from './element-types.js';
import { inFields, isPlainSequence, type Slot } from './layout.js';

/** Where an element stands: in a field or a list, or where it has to be an object that is never `null`. */
export type Place = 'field' | 'option';

/** What describes one child. */
interface Describer {
  element(child: Child, place: Place): Type;
  wildcard(wildcard: Wildcard): Type;
  keysOf(declaration: XsdNode): Unique[] | undefined;
}

/** Gives the first of some keys that the object does not have yet. */
type Claim = (...keys: string[]) => string;

function countChecks({ min, max }: Slot): Check[] {
  if (min === max) return [{ kind: 'length', value: min }];
  return [
    ...(min > 0 ? [{ kind: 'min', value: min } as const] : []),
    ...(max < Infinity ? [{ kind: 'max', value: max } as const] : []),
  ];
}

/** A field has the name of its element, or of its substitution group, unless that would be taken for another's. */
function keysFor({ slots, heads, elements }: Children, claim: Claim): Map<string, Slot> {
  const fields = new Map<string, Slot>();
  for (const slot of slots) {
    const [name = '', other] = slot.names;
    const isList = slot.max > 1;
    const own = other === undefined ? nameIn(name) : heads.get(slot.names.join());
    const isFree = own !== undefined && !fields.has(own) && (own === slot.names.join() || !elements.has(own));
    if (own === ANY_TAG) fields.set(claim(isList ? 'otherElements' : 'otherElement'), slot);
    else if (isFree) fields.set(own, slot);
    else if (other === undefined) fields.set(name, slot);
    else fields.set(isList ? claim('items', `${nameIn(name)}Items`) : claim('choice', `${nameIn(name)}Choice`), slot);
  }
  return fields;
}

/** Whether a field for one required element would load as an empty list without that element. */
const hidesAbsence = ({ kind, xml, isOptional, checks = [] }: Type): boolean =>
  kind === 'list' &&
  (xml?.item ?? xml?.separator) !== undefined &&
  !isOptional &&
  checks.every((check) => check.kind === 'max');

const isAnyNumber = ({ min, max }: Particle): boolean => min === 0 && max === Infinity;

export class ChildFields {
  readonly #elements: ElementTypes;
  readonly #definitions: Definitions;
  readonly #describer: Describer;

  constructor(elements: ElementTypes, definitions: Definitions, describer: Describer) {
    this.#elements = elements;
    this.#definitions = definitions;
    this.#describer = describer;
  }

  /** The fields, and the `order` that they need. */
  of(type: ComplexType, claim: Claim): { fields: Map<string, Type>; order: true | string | undefined } {
    const children = this.#elements.childrenOf(type);
    const { isUnordered } = children;
    const slots = type.isMixed
      ? new Map([
          [
            claim('content', 'children'),
            { names: children.slots.flatMap(({ names }) => names), min: 0, max: Infinity },
          ],
        ])
      : keysFor(children, claim);
    const model = inFields(children.model, slots);
    // The length of a list with texts does not count its elements.
    const isPlain = isUnordered || (isPlainSequence(model, [...slots.keys()]) && (!type.isMixed || isAnyNumber(model)));
    if (type.isMixed && isUnordered) type.node?.warn('with text between them, its elements are not counted');
    const fields = new Map([...slots].map(([key, slot]) => [key, this.#field(type, key, slot)]));
    if (isUnordered) return { fields, order: undefined };
    return {
      fields,
      order: isPlain && ![...fields.values()].some(hidesAbsence) ? slots.size > 1 || undefined : printModel(model),
    };
  }

  #field(owner: ComplexType, key: string, slot: Slot): Type {
    const { elements, isUnordered } = this.#elements.childrenOf(owner);
    const [name = '', other] = slot.names;
    const child = other === undefined && !owner.isMixed ? elements.get(name) : undefined;
    const xml = { name: child && key !== name ? name : undefined };
    if (slot.max > 1) {
      const { description, ...item } = this.#item(owner, slot);
      return { kind: 'list', item, checks: countChecks(slot), description, xml };
    }
    const isOptional = slot.min === 0;
    const wrapped = child && this.#wrapped(child, isOptional || !isUnordered);
    const type = withXml({ ...(wrapped ?? this.#item(owner, slot)), isOptional }, xml);
    return child && this.#elements.typesOf(child.declaration).simple ? withXml(type, { as: 'element' }) : type;
  }

  /** The type of one of a field's elements. */
  #item(owner: ComplexType, { names, max }: Slot): Type {
    const { elements, wildcard, heads } = this.#elements.childrenOf(owner);
    const one = (name: string, place: Place): Type => {
      const child = elements.get(name);
      return child ? this.#describer.element(child, place) : this.#describer.wildcard(wildcard);
    };
    if (names.length === 1 && !owner.isMixed) return one(names[0] as string, 'field');
    const declarations = names.map((name) => elements.get(name)?.declaration);
    const head = owner.isMixed ? undefined : heads.get(names.join());
    const suffix = owner.isMixed ? 'content' : max > 1 ? 'item' : 'choice';
    const own = namesFor(owner.node as XsdNode).map((name) => `${name} ${suffix}`);
    const called = head ? [`${head} element`, ...own] : [...own, `${own[0]} ${nameIn(names[0] as string)}`];
    const key = [owner.isMixed, ...declarations.map((each) => each ?? JSON.stringify(wildcard))];
    return this.#definitions.named(key, { names: called, isExported: true }, () => {
      const types = declarations
        .flatMap((each) => (each ? [this.#elements.typesOf(each)] : []))
        .flatMap(({ own: type, derived }) => (type ? [type, ...derived] : []));
      const options = names.map((name) => [name, one(name, 'option')] as const);
      return {
        kind: 'choice',
        tag: freeKey(this.#elements.namesIn(types), 'kind', 'tag', 'elementName'),
        options: new Map([...(owner.isMixed ? [[TEXT_TAG, { kind: 'string' }] as const] : []), ...options]),
      };
    });
  }

  /** The list for an element that only holds its items. */
  #wrapped({ declaration, use }: Child, mayBeEmpty: boolean): Type | undefined {
    const { own, derived } = this.#elements.typesOf(declaration);
    if (!own?.node || derived.length > 0 || own.isMixed || own.text || this.#elements.hasAttributes(own))
      return undefined;
    const { slots, model } = this.#elements.childrenOf(own);
    const [slot, other] = slots;
    if (!slot || other || slot.max <= 1 || (slot.min === 0 && !mayBeEmpty)) return undefined;
    if (!isPlainSequence(inFields(model, new Map([['', slot]])), [''])) return undefined;
    const [name = ''] = slot.names;
    return {
      kind: 'list',
      item: this.#item(own, slot),
      checks: countChecks(slot),
      isNullable: declaration.is('nillable'),
      description: use.documentation ?? declaration.documentation ?? own.node.documentation,
      xml: {
        item: slot.names.length > 1 || name === ANY_TAG ? '*' : name,
        unique: this.#describer.keysOf(declaration),
      },
    };
  }
}
