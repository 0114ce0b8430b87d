// Which field or child of an element a part of a variable's name means.

import { nearest } from '../../core.js';
import { groupBy } from '../../mapping/group-by.js';
import { type Field, fieldsAt, type Link, type Mapping, otherField, type Place } from '../../mapping/mapping.js';
import { nameIn } from '../../mapping/names/names.js';
import { caseOf, either, type Peeked } from '../../mapping/peeked-element.js';
import { headOf, partFor, type Variable } from './variable.js';

/** A child by its key in the mapping, which is `?` if its name is open. */
export interface Child {
  readonly key: string;
  readonly child: Mapping;
}

/** `rivals` are the names that are all spelt so in the environment, if there are several. */
type Meaning = { readonly field: Field; readonly place: Place } | Child | { readonly rivals: readonly string[] };

/** What can be the name of an element or an attribute. */
export const NAME: RegExp = /^[\p{L}_][\p{L}\d_.:-]*$/u;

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
  /** By part, the names that the earlier layers use. */
  #written: Map<string, string[]> | undefined;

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
    this.#written ??= groupBy(new Set(this.#earlier.flatMap(namesIn)), partFor);
    const names = this.#written.get(part) ?? [part.toLowerCase()];
    const name = names[0] as string;
    if (!NAME.test(name) && !pairs) return undefined;
    const rivalry = names.length > 1 ? { rivals: names } : undefined;
    const child = children.get('?');
    if (child && settle(child).link?.member === '*') return rivalry ?? { key: name, child };
    for (const fields of object ? all : []) {
      const field = otherField(fields, object)?.property === undefined ? undefined : fields.find(name, object);
      if (field) return rivalry ?? { field, place: fields.place };
    }
    return undefined;
  }

  /** What a variable that fits nothing here may have been meant to be. */
  helpFor(variable: Variable): string | undefined {
    const { rest } = variable;
    const [head, tail, part = ''] = [headOf(variable), rest.join('__'), rest[0]];
    const options = [...this.#listed.keys()];
    const joined = options.find((each) => each === rest.join('_'));
    const parent = options.find((each) => part.startsWith(`${each}_`) && 'child' in (this.of(each) as Meaning));
    const near = nearest(part, options);
    const meant =
      joined ?? (near ? near + tail.slice(part.length) : parent && `${parent}_${tail.slice(parent.length)}`);
    if (meant) return `did you mean ${head}${meant}?`;
    return options.length > 0 ? `after ${head} can come ${options.slice(0, 12).join(', ')}` : undefined;
  }
}
