// Makes the child elements that variables ask for: a wrapper, an object, or the items of a list or a record.

import type { Parsed } from '../../document/element.js';
import { type ChildEntry, childEntry, type Within } from '../../mapping/content-entries.js';
import { groupBy } from '../../mapping/group-by.js';
import { lookUp } from '../../mapping/lookup.js';
import type { Link, Mapping } from '../../mapping/mapping.js';
import { nameIn } from '../../mapping/names/names.js';
import { occurrenceOf } from '../../mapping/occurrence.js';
import type { Documents, Peeked } from '../../mapping/peeked-element.js';
import { itemsOf } from '../../schemas/collections.js';
import { type Merged, MergedEntries } from '../merge-entries.js';
import { fieldFilled, isComposed, modeFor } from '../merge-mode.js';
import { once } from '../merger.js';
import { DraftElement } from './draft.js';
import { askForIndex, hasIndex, type Item, itemsByIndex, itemsByKey } from './items.js';
import { type Child, mayBeName, settle } from './name-meanings.js';
import { cutsOf, partFor, refuse, type Variable, warnUnused } from './variable.js';

/** The document that is being made. */
export interface Context {
  readonly documents: Documents;
  /** Becomes `indexed` of its `Reading`. */
  readonly indexed: Map<Parsed, Peeked | undefined>;
  /** A text in which nothing is taken for a `${…}`. */
  literal(text: string): string;
  /** Gives an element its fields and children. `earlier` are its versions in the layers before. */
  fill(
    draft: DraftElement,
    mapping: Mapping,
    variables: readonly Variable[],
    earlier: readonly Peeked[],
    outer: Outer,
  ): void;
}

/** What is around an element. `sample` makes an instance if there is no `object` yet. */
export interface Outer extends Pick<Within, 'scope' | 'object'> {
  sample(): object | undefined;
}

/** An element whose children are being made, with those of the earlier layers by what they fill. */
interface Parent extends Within, Outer {
  readonly draft: DraftElement;
  earlier(): ReadonlyMap<unknown, ChildEntry[]>;
}

/** What is the same for the children that fill one property, or go to one method. */
const filledBy = (child: Mapping | undefined, link: Link | undefined, name: string): unknown =>
  link?.member === '*' ? `<${nameIn(name)}>` : (link?.member ?? child?.wraps ?? child);

const versionsOf = (item: Merged | undefined): Peeked[] =>
  ((item?.entries ?? []) as ChildEntry[]).map(({ peeked }) => peeked);

export function parentOf(draft: DraftElement, mapping: Mapping, versions: readonly Peeked[], outer: Outer): Parent {
  const within = { mapping, object: outer.object, scope: { children: mapping.children, outer: outer.scope } };
  const entries = (): ChildEntry[] =>
    versions.flatMap((owner) => owner.children.map((each) => childEntry(within, owner, each)));
  const earlier = once(() => groupBy(entries(), ({ own, link, peeked }) => filledBy(own, link, peeked.name)));
  return { ...within, draft, sample: outer.sample, earlier };
}

export function addChildren(context: Context, parent: Parent, meant: Child, variables: readonly Variable[]): void {
  const [{ mapping, sample }, { key, child }] = [parent, meant];
  const { own, link } = settle(child);
  // The aliases of a field have mappings of their own.
  const isAny = key === '?' || own.wraps !== undefined || (link?.kind === 'property' && own.tag === undefined);
  const { kept } = new MergedEntries(parent, parent.earlier().get(filledBy(own, link, key)) ?? [], sample);
  const earlier = [...kept].filter(({ entries }) => isAny || (entries[0] as ChildEntry).mapping === child);
  if (addWrapper(context, parent, { key, child: own }, variables, versionsOf(earlier[0]))) return;
  const mode = modeFor(mapping, own, link, () =>
    variables.some((each) => each.isTrial || hasIndex(each)) ? sample() : undefined,
  );
  const by = typeof mode === 'object' && mode.by !== own.tag ? mode.by : undefined;
  if (by !== undefined || link?.key !== undefined) {
    const { key: keys, kind } = fieldFilled(mapping, own, link)?.collection ?? {};
    for (const item of itemsByKey(variables, earlier, by === undefined ? keys : own.input?.field(by), kind)) {
      if (link?.key === '*') addElement(context, parent, { key: item.key, child }, item);
      else
        addElement(context, parent, meant, item, { name: by ?? (link?.key as string), text: item.key, isField: !!by });
    }
    return;
  }
  const isList =
    mode !== 'combine' && occurrenceOf(mapping, { wraps: undefined, links: link ? [link] : [] }, undefined).isRepeated;
  const byForm = groupBy(variables, (each) => isList && hasIndex(each));
  const [plain = [], indexed = []] = [byForm.get(false), byForm.get(true)];
  // Without an index, a name works at best while the list is empty, so none is suggested.
  if (isList && isComposed(own)) for (const each of plain) if (each.isTrial) askForIndex(each, earlier.length);
  const whole = addElement(context, parent, meant, { variables: plain, earlier: earlier[0] });
  if (whole && own.makes === 'text') {
    refuse(indexed, `gives an item of the list that ${whole.source.file} gives`, 'set only one of them');
    return;
  }
  const field = fieldFilled(mapping, own, link);
  const usual =
    indexed.length > 0 && earlier.length === 0 && field?.hasDefault ? field.parser.outputFor(undefined) : [];
  if (itemsOf(Object(usual)).length > 0) {
    refuse(indexed, 'names an item of a list that only its default gives', 'give the list in a file');
    return;
  }
  let count = earlier.length;
  for (const item of itemsByIndex(indexed, earlier, () => count)) {
    const made = addElement(context, parent, meant, item);
    if (made) context.indexed.set(made, versionsOf(item.earlier)[0]);
    if (made && !item.earlier) count++;
  }
}

/** A wrapper and its items share one part of the name. Gives false if the child is no wrapper. */
function addWrapper(
  context: Context,
  parent: Parent,
  { key, child }: Child,
  variables: readonly Variable[],
  earlier: readonly Peeked[],
): boolean {
  const [item, other] = [...child.children].filter(([, each]) => each.makes !== 'part');
  const isWrapper = child.wraps !== undefined || (!other && item?.[0] === '?' && item[1].links[0]?.key === '*');
  if (child.makes !== 'nothing' || !item || !isWrapper) return false;
  const draft = new DraftElement(key, (variables[0] as Variable).place(), context.documents);
  // Where the items have several names, one of those comes next, unless an index does.
  const byForm = groupBy(variables, (each) => !other || hasIndex(each));
  const [direct, named] = [byForm.get(true), byForm.get(false)];
  if (direct)
    addChildren(
      context,
      parentOf(draft, child, earlier, parent),
      { key: other ? '?' : item[0], child: item[1] },
      direct,
    );
  if (named) context.fill(draft, child, named, earlier, parent);
  parent.draft.add(draft);
  return true;
}

/** A name that ends too soon with one more level, and one that goes on too long with one less. */
function withOtherLevels({ name, rest }: Variable): string[] {
  if (rest.length > 0) return [name.replace(/(.*)__/, '$1_')];
  const start = name.lastIndexOf('__') + 2;
  return cutsOf(name.slice(start)).map(([left, right]) => `${name.slice(0, start)}${left}__${right}`);
}

/** Makes one element, if any variable fits it. `key` is what it has to say to be known as its item. */
function addElement(
  context: Context,
  parent: Parent,
  meant: Child,
  item: Item,
  key?: { readonly name: string; readonly text: string; readonly isField: boolean },
): Parsed | undefined {
  const earlier = versionsOf(item.earlier);
  // Where the name is open, only an earlier layer can tell it.
  const known = meant.key === '?' ? earlier[0] : undefined;
  const child = (known && lookUp(parent.scope, known.element, parent.mapping.names)?.[1]) ?? meant.child;
  const name = known?.name ?? meant.key;
  const isText = settle(child).own.makes === 'text';
  const fits = ({ rest }: Variable): boolean =>
    mayBeName(name) && child.makes !== 'content' && (rest.length === 0) === isText;
  for (const variable of item.variables)
    if (!fits(variable)) warnUnused(variable, undefined, () => withOtherLevels(variable));
  const variables = item.variables.filter(fits);
  const [first, ...more] = variables;
  if (!first) return undefined;
  const draft = new DraftElement(name, first.place(), context.documents);
  if (key) {
    const [text, part] = [context.literal(key.text), partFor(key.name)];
    const own = variables.filter(({ rest }) => rest.length === 1 && rest[0] === part);
    if (item.earlier && own.some((each) => each.text !== text))
      refuse(own, 'would change the key of its item', 'rename the item in a file');
    else if (own.length === 0 && key.isField) variables.push({ ...first, rest: [part], text, isImplied: true });
    else if (own.length === 0) draft.setAttribute(key.name, text, first.place());
  }
  if (isText) {
    draft.set(child, '', 'text', first);
    refuse(more, `means the same as ${first.name}`, 'set only one of them');
  } else context.fill(draft, child, variables, earlier, parent);
  parent.draft.add(draft);
  return draft.isWanted ? draft.parsed : undefined;
}
