// Makes a document of the environment variables that start with a prefix, by the mapping.
import { listOf, nearest, type Run } from '../core.js';
import type { Parsed, Place } from '../document/element.js';
import { lookUp, type Scope } from '../mapping/lookup.js';
import { type Field, fieldsAt, type Mapping, otherField, type Place as Spot } from '../mapping/mapping.js';
import { type Names, nameIn } from '../mapping/names.js';
import { NAMINGS } from '../mapping/naming.js';
import { caseOf, type Documents, either, type Peeked } from '../mapping/peeked-element.js';

/** A variable on its way down. */
interface Variable {
  readonly name: string;
  /** The parts of its name that are left. */
  readonly rest: readonly string[];
  readonly text: string;
  place(): Place;
}

/** An element under way. */
interface Draft {
  readonly name: string;
  readonly at: Place;
  readonly attributes: Map<string, { readonly text: string; readonly at: Place }>;
  readonly content: Parsed['content'];
}

/** What an element's part of a name may mean. */
type Meaning = ({ readonly field: Field; readonly place: Spot } | { readonly key: string; readonly child: Mapping }) & {
  /** The fields that are all spelt so in the environment, if there are several. */
  readonly rivals?: readonly string[];
};

/** `poolSize`, `pool-size` and `pool.size` are all `POOL_SIZE`. */
const envName = (name: string): string =>
  NAMINGS.snake(nameIn(name))
    .replace(/[^\p{L}\d]+/gu, '_')
    .toUpperCase();
const below = (variable: Variable): Variable => ({ ...variable, rest: variable.rest.slice(1) });
const draftOf = (name: string, { place }: Pick<Variable, 'place'>): Draft => ({
  name,
  at: place(),
  attributes: new Map(),
  content: [],
});

function groupsOf(variables: readonly Variable[]): Map<string, Variable[]> {
  const groups = new Map<string, Variable[]>();
  for (const each of variables) if (!groups.get(each.rest[0] ?? '')?.push(each)) groups.set(each.rest[0] ?? '', [each]);
  return groups;
}

export class Environment {
  readonly #run: Run;
  readonly #documents: Documents;
  readonly #names: Names;

  constructor(run: Run, documents: Documents, names: Names) {
    this.#run = run;
    this.#documents = documents;
    this.#names = names;
  }

  /** The top element. `earlier` are those of the layers before it, which tell the cases, and how keys are spelt. */
  read(
    values: ReadonlyMap<string, string>,
    prefix: string,
    source: string,
    scope: Scope,
    earlier: readonly Peeked[],
    root: object | undefined,
  ): Parsed {
    const names = this.#names;
    const known = earlier.flatMap(({ element }) => lookUp(scope, element, names)?.[0] ?? []);
    const key = known[0] ?? ([...scope.children.keys()].find((each) => !each.includes('/')) as string);
    const top = draftOf(key, { place: this.#documents.placesIn(source) });
    for (const [name, uri] of Object.entries(names.namespaces ?? {}))
      top.attributes.set(name === '' ? 'xmlns' : `xmlns:${name}`, { text: uri, at: top.at });
    const variables = [...values].map(([name, text]) => ({
      name,
      text,
      rest: name.slice(prefix.length).toUpperCase().split('__'),
      place: this.#documents.placesIn(name),
    }));
    this.#fill(top, scope.children.get(key) as Mapping, variables, scope, earlier, root);
    return this.#close(top);
  }

  #close({ name, at, attributes, content }: Draft): Parsed {
    this.#documents.setAttributes(at, new Map([...attributes].map(([each, { at: place }]) => [each, place])));
    return { name, ...at, pairs: [...attributes].flatMap(([each, { text }]) => [each, text]), content, end: at };
  }

  #fill(
    draft: Draft,
    given: Mapping,
    variables: readonly Variable[],
    outer: Scope,
    earlier: readonly Peeked[],
    around: object | undefined,
  ): void {
    const groups = groupsOf(variables);
    let mapping = given;
    // A variable may pick the case, and what the earlier layers gave for another is then gone.
    for (let hops = 0; mapping.choice && hops < 100; hops++) {
      const { names, caseFor, cases } = mapping.choice;
      const [attribute] = names?.attributes ?? [];
      const selector = attribute ?? names?.elements[0];
      const picked =
        selector === undefined ? undefined : groups.get(envName(selector))?.find(({ rest }) => rest.length === 1);
      const said =
        picked?.text ?? (names && earlier.map((peeked) => peeked.says(names)).findLast((text) => text !== undefined));
      if (picked && selector !== undefined) {
        this.#set(draft, mapping, selector, attribute === undefined ? 'element' : 'attribute', picked);
        groups.delete(envName(selector));
      }
      const next = caseFor ? caseFor(said) : cases()[0];
      // The rules will say what is wrong with a case, but there must be something for them to see.
      if (!next && picked) return;
      if (!next) break;
      mapping = next;
    }
    let object: object | undefined = mapping.input ? {} : mapping.makes === 'nothing' ? around : undefined;
    let meanings = this.#meaningsOf(mapping, object, earlier);
    if (!object && [...groups.keys()].some((part) => !meanings.has(part))) {
      // Only an instance shows the properties that neither the rules nor the files name.
      object = mapping.sample(around);
      mapping = (object && mapping.forObject?.(object)) ?? mapping;
      meanings = this.#meaningsOf(mapping, object, earlier);
    }
    const scope = { children: mapping.children, outer };
    for (const [part, group] of groups) {
      const meaning = meanings.get(part) ?? this.#other(mapping, object, part, earlier);
      if (meaning?.rivals) {
        for (const variable of group) this.#refuse(variable, meaning.rivals);
        continue;
      }
      const isLeaf = meaning && 'field' in meaning;
      for (const variable of group.filter(({ rest }) => !meaning || (isLeaf && rest.length > 1)))
        this.#warn(variable, meanings);
      if (meaning && isLeaf)
        for (const variable of group.filter(({ rest }) => rest.length === 1))
          this.#set(draft, mapping, meaning.field.name, meaning.place, variable);
      else if (meaning && !isLeaf) this.#child(draft, mapping, meaning, group.map(below), scope, earlier, object);
    }
  }

  #meaningsOf(mapping: Mapping, object: object | undefined, earlier: readonly Peeked[]): Map<string, Meaning> {
    const meanings = new Map<string, Meaning>();
    const claims = new Map<string, { readonly isOwnName: boolean; readonly fields: Set<string> }>();
    // A field's own name wins over another's name in the file.
    const add = (meaning: Meaning, ...names: (string | undefined)[]): void => {
      const known = names.filter((name): name is string => !!name && name !== '*' && name !== '?');
      for (const name of known) {
        const [part, field, isOwnName] = [envName(name), known[0] as string, name === known[0]];
        const claim = claims.get(part);
        if (!claim || (isOwnName && !claim.isOwnName)) {
          claims.set(part, { isOwnName, fields: new Set([field]) });
          meanings.set(part, meaning);
        } else if (claim.isOwnName === isOwnName && claim.fields.add(field).size > 1)
          meanings.set(part, { ...meaning, rivals: [...claim.fields] });
      }
    };
    for (const [key, child] of mapping.children) {
      const [link] = child.links;
      if (child.makes === 'part' || key.includes('/') || key === '?') continue;
      add(
        { key, child },
        child.tag === undefined ? (child.wraps ?? (link?.kind === 'property' ? link.member : undefined)) : undefined,
        key,
      );
    }
    for (const place of ['attribute', 'element', 'pair', 'text'] as const) {
      const written = place === 'attribute' && !object ? earlier.flatMap((peeked) => peeked.attributeNames) : [];
      const found = written.flatMap((name) =>
        mapping.fields.flatMap((fields) => (fields.place === place ? (fields.find(name, undefined) ?? []) : [])),
      );
      for (const field of [...fieldsAt(mapping, place, object), ...found])
        if (field.property !== undefined || mapping.arguments.has(field.name))
          add({ field, place }, field.property, field.name);
    }
    return meanings;
  }

  /** What a catch-all makes of a name. */
  #other(mapping: Mapping, object: object | undefined, part: string, earlier: readonly Peeked[]): Meaning | undefined {
    const { pairs } = mapping;
    const known = earlier.flatMap((peeked) => [
      ...peeked.attributeNames,
      ...peeked.children.map((child) => (pairs && child.says(either(pairs.name))) ?? child.element.name),
    ]);
    const name = known.find((each) => envName(each) === part) ?? part.toLowerCase();
    if (!/^[\p{L}_][\p{L}\d_.:-]*$/u.test(name) && !pairs) return undefined;
    const child = mapping.children.get('?');
    if (child?.links[0]?.member === '*') return { key: name, child };
    for (const fields of object ? mapping.fields : []) {
      const field = otherField(fields, object)?.property === undefined ? undefined : fields.find(name, object);
      if (field) return { field, place: fields.place };
    }
    return undefined;
  }

  #child(
    parent: Draft,
    around: Mapping,
    { key, child }: { readonly key: string; readonly child: Mapping },
    variables: readonly Variable[],
    scope: Scope,
    parents: readonly Peeked[],
    object: object | undefined,
  ): void {
    const siblings = parents
      .flatMap(({ children }) => children)
      .filter(
        ({ element }) =>
          key === '?' ||
          element.name === nameIn(key) ||
          (child.links[0]?.member !== '*' && lookUp(scope, element, this.#names)?.[1] === child),
      );
    const [item, other] = [...child.children].filter(([, each]) => each.makes !== 'part');
    if (
      child.makes === 'nothing' &&
      item &&
      !other &&
      (child.wraps !== undefined || (item[0] === '?' && item[1].links[0]?.key === '*'))
    ) {
      // A wrapper and its items share one part of the name.
      const wrapper = draftOf(key, variables[0] as Variable);
      this.#child(
        wrapper,
        child,
        { key: item[0], child: item[1] },
        variables,
        { children: child.children, outer: scope },
        siblings,
        object,
      );
      if (wrapper.content.length > 0) parent.content.push(this.#close(wrapper));
      return;
    }
    const [link] = caseOf(child, siblings.slice(-1)).mapping.links.concat(child.links);
    const merge = child.merge ?? around.input?.field(link?.member ?? '')?.meta.merge;
    const by =
      typeof merge === 'object' ? (child.input?.field(merge.by)?.meta.name ?? this.#names.spell(merge.by)) : link?.key;
    const groups = by === undefined ? new Map([['', variables]]) : groupsOf(variables);
    for (const [part, group] of groups) {
      const keyOf = (peeked: Peeked): string | undefined =>
        by === '*' ? peeked.element.name : peeked.says(either(by ?? ''));
      const same = by === undefined ? siblings : siblings.filter((peeked) => envName(keyOf(peeked) ?? '') === part);
      const text = (same[0] && by !== undefined && keyOf(same[0])) || part.toLowerCase();
      const inner = by === undefined ? group : group.map(below);
      const isText = child.makes === 'text';
      const isNamed =
        by === undefined ? key !== '?' : part !== '' && (by !== '*' || /^[\p{L}_][\p{L}\d_.-]*$/u.test(text));
      const usable = inner.filter(({ rest }) => isNamed && child.makes !== 'content' && (rest.length === 0) === isText);
      for (const variable of inner) if (!usable.includes(variable)) this.#warn(variable, new Map());
      const [first] = usable;
      if (!first) continue;
      const draft = draftOf(by === '*' ? text : key, first);
      if (isText) draft.content.push({ text: first.text, ...first.place() });
      else this.#fill(draft, child, usable, scope, same, object);
      // With nothing but mistakes in it, it would only make an object that nobody asked for.
      if (draft.attributes.size + draft.content.length === 0) continue;
      if (by !== undefined && by !== '*') draft.attributes.set(by, { text, at: first.place() });
      parent.content.push(this.#close(draft));
    }
  }

  #set(draft: Draft, { pairs }: Mapping, name: string, place: Spot, variable: Variable): void {
    const { text } = variable;
    if (place === 'text') draft.content.push({ text, ...variable.place() });
    else if (place === 'attribute' && !draft.attributes.has(name))
      draft.attributes.set(name, { text, at: variable.place() });
    else {
      // A second variable for one attribute becomes an element, so that the rules report it.
      const child = draftOf(place === 'pair' && pairs ? pairs.element : name, variable);
      if (place === 'pair' && pairs)
        child.attributes
          .set(pairs.name, { text: name, at: variable.place() })
          .set(pairs.value, { text, at: variable.place() });
      else child.content.push({ text, ...variable.place() });
      draft.content.push(this.#close(child));
    }
  }

  #refuse({ name, place }: Variable, fields: readonly string[]): void {
    this.#run.report.add({
      code: 'duplicate-name',
      message: `the environment variable ${name} could mean ${listOf(fields)}`,
      help: 'set it in a file, or rename one of the fields',
      at: place(),
    });
  }

  #warn({ name, rest, place }: Variable, meanings: ReadonlyMap<string, Meaning>): void {
    const tail = rest.join('__');
    const [part = ''] = rest;
    const head = name.slice(0, name.length - tail.length);
    const options = [...meanings.keys()];
    const joined = options.find((each) => each === rest.join('_'));
    const parent = options.find((each) => part.startsWith(`${each}_`) && 'child' in (meanings.get(each) as Meaning));
    const near = nearest(
      part,
      options.filter((each) => each !== part),
    );
    const meant =
      joined ?? (near ? near + tail.slice(part.length) : parent && `${parent}_${tail.slice(parent.length)}`);
    const known =
      options.length > 0
        ? `after ${head} can come ${options.slice(0, 12).join(', ')}`
        : 'a name goes down to a single value, with "__" between its parts';
    this.#run.report.add({
      code: 'unknown-attribute',
      severity: 'warning',
      message: `the environment variable ${name} fits no field`,
      help: meant ? `did you mean ${head}${meant}?` : known,
      at: place(),
    });
  }
}
