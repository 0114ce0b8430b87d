// Which field or child of an element a part of a variable's name means.

import { nearest } from '../../core.js';
import { type Field, fieldsAt, type Link, type Mapping, otherField, type Place } from '../../mapping/mapping.js';
import { nameIn } from '../../mapping/names/names.js';
import { caseOf, either, type Peeked } from '../../mapping/peeked-element.js';
import { cutsOf, finderOf, headOf, partFor, runTogether, type Variable, warnUnused } from './variable.js';

/** A child by its key in the mapping, which is `?` if its name is open. */
export interface Child {
  readonly key: string;
  readonly child: Mapping;
}

/** `rivals` are the names that are all spelt so in the environment, if there are several. */
type Meaning = { readonly field: Field; readonly place: Place } | Child | { readonly rivals: readonly string[] };

/** What can be the name of an element or an attribute. */
export const mayBeName = (name: string): boolean => /^[\p{L}_][\p{L}\d_.:-]*$/u.test(name);

/** The mapping that a child comes to where nothing picks a case, and how its value is handed on. */
export function settle(child: Mapping): { readonly own: Mapping; readonly link: Link | undefined } {
  const own = caseOf(child, []).mapping;
  return { own, link: own.links[0] ?? child.links[0] ?? own.choice?.cases()[0]?.links[0] };
}

export class Meanings {
  readonly #mapping: Mapping;
  readonly #object: object | undefined;
  readonly #earlier: readonly Peeked[];
  readonly #listed: Map<string, { meaning: Meaning; readonly isOwnName: boolean; readonly fields: Set<string> }> =
    new Map();
  /** Finds the names that the earlier layers use. */
  #findWritten: ((part: string) => string[] | undefined) | undefined;

  constructor(mapping: Mapping, object: object | undefined, earlier: readonly Peeked[]) {
    this.#mapping = mapping;
    this.#object = object;
    this.#earlier = earlier;
    for (const [key, child] of mapping.children) {
      if (child.makes === 'part' || key.includes('/')) continue;
      const { own, link } = settle(child);
      const property = own.wraps ?? (link?.kind === 'property' ? link.member : undefined);
      // A list with texts can only be replaced whole, which no variable can do.
      if (property !== undefined && property === mapping.textItems?.property) continue;
      // A list with a tag goes by its own name, and its items of one tag by theirs.
      const isOne = mapping.input?.field(property ?? '')?.discriminator !== undefined;
      if (own.tag !== undefined && !isOne) this.#add({ key: '?', child }, property);
      if (key !== '?') this.#add({ key, child }, own.tag === undefined ? property : undefined, key);
    }
    for (const place of ['attribute', 'element', 'pair', 'text'] as const) {
      const written = place === 'attribute' && !object ? earlier.flatMap((peeked) => peeked.attributeNames) : [];
      const found = written.flatMap((name) =>
        mapping.fields.flatMap((fields) => (fields.place === place ? (fields.find(name, undefined) ?? []) : [])),
      );
      for (const field of [...fieldsAt(mapping, place, object), ...found])
        if (field.property !== undefined || mapping.arguments.has(field.name))
          this.#add({ field, place }, field.property, field.name);
    }
  }

  /** A field's own name wins over another's name in the file, and over one that has lost its prefix. */
  #add(meaning: Meaning, ...given: (string | undefined)[]): void {
    const names = given.filter((name): name is string => !!name && name !== '*');
    const [field = ''] = names;
    // The name of a pair is any text, and has no prefix.
    const locals = 'place' in meaning && meaning.place === 'pair' ? [] : names.map(nameIn);
    for (const name of [...names, ...locals]) {
      const [part, isOwnName] = [partFor(name), name === field];
      const claim = this.#listed.get(part);
      if (!claim || (isOwnName && !claim.isOwnName))
        this.#listed.set(part, { meaning, isOwnName, fields: new Set([field]) });
      else if (claim.isOwnName === isOwnName && claim.fields.add(field).size > 1)
        claim.meaning = { rivals: [...claim.fields] };
    }
  }

  lists(part: string): boolean {
    return this.#listed.has(part);
  }

  of(part: string): Meaning | undefined {
    return this.#listed.get(part)?.meaning ?? this.#other(part);
  }

  /** What a catch-all makes of a part. */
  #other(part: string): Meaning | undefined {
    const [{ pairs, children, fields: all }, object] = [this.#mapping, this.#object];
    const namesIn = (peeked: Peeked): string[] => [
      ...peeked.attributeNames,
      ...peeked.children.map((child) => (pairs && child.says(either(pairs.name))) ?? child.name),
    ];
    this.#findWritten ??= finderOf([...new Set(this.#earlier.flatMap(namesIn))], String);
    const written = this.#findWritten(part);
    const names = written ?? [part.toLowerCase()];
    const name = names[0] as string;
    // A field's name with other breaks between its words is a slip, and no new key.
    const isWritten = written !== undefined && partFor(name) === part;
    if (!isWritten && [...this.#listed.keys()].some((each) => runTogether(each) === runTogether(part)))
      return undefined;
    if (!mayBeName(name) && !pairs) return undefined;
    const rivalry = names.length > 1 ? { rivals: names } : undefined;
    const child = children.get('?');
    if (child && settle(child).link?.member === '*') return rivalry ?? { key: name, child };
    for (const fields of object ? all : []) {
      const field = otherField(fields, object)?.property === undefined ? undefined : fields.find(name, object);
      if (field) return rivalry ?? { field, place: fields.place };
    }
    return undefined;
  }

  /** Warns of a variable that fits nothing here. */
  warnOf(variable: Variable): void {
    const [head, tail] = [headOf(variable), variable.rest.join('__')];
    const options = [...this.#listed.keys()];
    const guesses = (): string[] => {
      const cuts = [...cutsOf(tail), [tail, ''] as const];
      const namesBy = (pick: (start: string) => string | undefined): string[] =>
        cuts.flatMap(([left, right]) => {
          const option = pick(left.replace(/_+/g, '_'));
          return option === undefined ? [] : [`${head}${option}${right && `__${right}`}`];
        });
      const exact = namesBy((start) => (this.lists(start) ? start : undefined));
      // A number is an index, and no slip that can be dropped.
      const near = namesBy((start) => {
        const option = nearest(start, options);
        return /_\d+$/.test(start) && !/\d$/.test(option ?? '') ? undefined : option;
      });
      return [...exact.reverse(), ...near.reverse()];
    };
    const help = options.length > 0 ? `after ${head} can come ${options.slice(0, 12).join(', ')}` : undefined;
    const [part = ''] = variable.rest;
    const isField = this.lists(part) && 'field' in (this.of(part) as Meaning);
    warnUnused(variable, isField ? `${head}${part} is one value, and is set whole` : help, guesses);
  }
}
