// What a path fits in a document that has no rules, and what to say where that is nothing or too much.
import { nearest, suggest } from '../core.js';
import type { Element } from '../document/element.js';
import { offered, PathError, pathTo, pathWhere, quoted, type Step } from '../output/path.js';
import type { DocumentValues, Selected } from './document-values.js';

/** A name, with the steps after it that pick among what has that name. */
export interface Segment {
  readonly name: string;
  readonly isAttribute: boolean;
  /** Set if it is surely the name that was meant. */
  readonly isQuoted: boolean;
  readonly picks: Exclude<Step, { kind: 'name' }>[];
}

export function segmentsOf(steps: readonly Step[]): Segment[] {
  const segments: Segment[] = [];
  for (const step of steps) {
    if (step.kind === 'name') segments.push({ ...step, picks: [] });
    else if (!segments.at(-1)?.picks.push(step)) throw new PathError('a path starts with a name below the top element');
  }
  // The text of an element is that element, as a value.
  return segments.at(-1)?.name === '#text' ? segments.slice(0, -1) : segments;
}

/** A path with some more segments. */
export function pathWith(base: string, segments: readonly Segment[]): string {
  const withPick = (path: string, pick: Segment['picks'][number]): string =>
    pick.kind === 'where'
      ? pathWhere(path, pick.field, pick.value)
      : pick.kind === 'index'
        ? pathTo(path, pick.index)
        : `${path}[+]`;
  return segments.reduce((path, { name, picks }) => picks.reduce(withPick, pathTo(path, name)), base);
}

/** Whether a name is another but for its case, or the prefix that it lacks. */
export const isAlmost = (name: string, other: string): boolean =>
  name !== other && [other, other.replace(/^.*:/, '')].some((each) => each.toLowerCase() === name.toLowerCase());

/** The fields that tell items apart, as far as they do, before any other. */
const TELLING: RegExp = /(?:^|:)(?:name|id|key|artifactId|include)$/i;

export class Selector {
  readonly #values: DocumentValues;

  constructor(values: DocumentValues) {
    this.#values = values;
  }

  /** What a segment fits in one element. An index counts the elements alone. */
  in(element: Element, { name, isAttribute, picks }: Segment): Selected[] {
    const all = this.#values.named(element, name, isAttribute);
    return picks.reduce(
      (items: Selected[], pick) => {
        if (pick.kind === 'where')
          return items.filter((item) =>
            this.#fieldsOf(item, pick.field).some((each) => this.#values.textOf(each) === pick.value),
          );
        return pick.kind === 'index' ? [items.at(pick.index) ?? []].flat() : [];
      },
      picks.length > 0 ? all.filter(({ attribute }) => attribute === undefined) : all,
    );
  }

  /** Follows segments for as long as they fit anything. Gives what the last of those fits, and the others. */
  follow(segments: readonly Segment[]): [found: Selected[], left: Segment[]] {
    let found: Selected[] = [{ element: this.#values.document.top }];
    for (const [i, segment] of segments.entries()) {
      const next = found.flatMap(({ element, attribute }) =>
        attribute === undefined ? this.in(element, segment) : [],
      );
      if (next.length === 0) return [found, segments.slice(i)];
      found = next;
    }
    return [found, []];
  }

  /** The only one. `tail` is what the offered paths go on with. */
  only(found: readonly Selected[], tail: (path: string) => string = (path) => path): Selected {
    if (found.length === 1) return found[0] as Selected;
    const paths = offered(found, (each) => tail(this.pathOf(each)));
    throw new PathError(`the path fits ${found.length} places; say which:${paths}`);
  }

  /** The error for the segments that are left, the first of which fits nothing in what the path has led to. */
  nothing(found: readonly Selected[], left: readonly Segment[], canAdd: boolean = false): PathError {
    const values = this.#values;
    const { name, isAttribute, picks } = left[0] as Segment;
    const hintUnless = (near: string | undefined): string =>
      canAdd && near === undefined ? ' (--add would make it)' : '';
    const [first] = found as [Selected];
    if (first.attribute !== undefined)
      return new PathError(`${quoted(this.pathOf(first))} is an attribute, and has nothing within it`);
    const items = found.flatMap(({ element }) => values.named(element, name, isAttribute));
    if (items.length > 0) {
      const where = picks.find((pick) => pick.kind === 'where');
      const textOf = (item: Selected): string[] =>
        this.#fieldsOf(item, where?.field ?? '').map((each) => values.shownOf(each));
      const near = where && nearest(where.value, items.flatMap(textOf));
      const likely = near ? items.filter((item) => textOf(item).includes(near)) : items;
      return new PathError(
        `no <${name}> fits the path${hintUnless(near)}. These would:${offered(likely, (each) => this.pathOf(each))}`,
      );
    }
    const names = [...new Set(found.flatMap(({ element }) => values.namesIn(element)))];
    const dotted = left.map((each) => each.name).join('.');
    const near =
      names.find((each) => each === dotted) ??
      names.find((each) => each.startsWith(`${name}.`) || isAlmost(name, each) || each === name) ??
      nearest(name, names);
    const base = this.pathOf(first);
    const elsewhere = near === undefined ? this.#allNamed(name) : [];
    const isTop = base === '' && name === first.element.name && near !== name;
    const help = isTop
      ? 'a path starts below the top element'
      : near === undefined
        ? (suggest(name, names) ?? 'it has nothing within it')
        : `did you mean ${quoted(pathTo(base, near))}?`;
    const more = elsewhere.length > 0 ? `\nElsewhere there is:${offered(elsewhere, (each) => this.pathOf(each))}` : '';
    return new PathError(`there is no ${quoted(pathTo(base, name))}${isTop ? '' : hintUnless(near)}: ${help}${more}`);
  }

  /** A path that fits just this. It names an item by a field where that is plain, and shows no secret. */
  pathOf({ element, attribute }: Selected): string {
    const values = this.#values;
    if (attribute !== undefined) {
      const [base, own] = [this.pathOf({ element }), pathTo('', attribute)];
      return values.named(element, attribute, false).length > 1
        ? `${base}${base && '.'}@${own}`
        : pathTo(base, attribute);
    }
    const { parent, name } = element;
    if (!parent) return '';
    const path = pathTo(this.pathOf({ element: parent }), name);
    const all = values.named(parent, name, false);
    if (all.length === 1) return path;
    const items = all.filter((each) => each.attribute === undefined);
    const fields = values.namesIn(element).sort((a, b) => Number(TELLING.test(b)) - Number(TELLING.test(a)));
    for (const field of items.length > 1 ? [...fields.slice(0, 8), '.'] : []) {
      const [own, other] = this.#fieldsOf({ element }, field);
      const text = own && !other && values.isSingle(own) ? values.textOf(own) : '';
      const isPlain = /^[^\n]{1,80}$/.test(text) && values.shownOf(own as Selected) === text;
      const picks = [{ kind: 'where', field, value: text } as const];
      if (isPlain && this.in(parent, { name, isAttribute: false, isQuoted: true, picks }).length === 1)
        return pathWhere(path, field, text);
    }
    return pathTo(
      path,
      items.findIndex((each) => each.element === element),
    );
  }

  #fieldsOf(item: Selected, field: string): Selected[] {
    return field === '.' ? [item] : this.#values.named(item.element, field.replace(/^@/, ''), field.startsWith('@'));
  }

  #allNamed(name: string): Selected[] {
    const elements = [this.#values.document.top];
    for (const element of elements) for (const child of this.#values.childrenOf(element)) elements.push(child);
    return elements.flatMap((element) => this.#values.named(element, name, false));
  }
}
