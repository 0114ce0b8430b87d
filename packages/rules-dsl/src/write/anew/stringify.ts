// Writes a value as a new document.
import { originOf } from '../../core.js';
import { printNew } from '../../document/document.js';
import { type NewElement, newElement } from '../../document/new-element.js';
import type { Options } from '../../load/options.js';
import type { Loader } from '../../load/rule-tree.js';
import type { Mapping } from '../../mapping/mapping.js';
import { optionsFor } from '../options.js';
import { Refusals } from '../refusals.js';
import type { Excuse } from '../values/compare.js';
import { memberOf } from '../values/members.js';
import { requireSame } from '../values/mismatch.js';
import type { ChildWay } from './property-places.js';
import { Texts } from './texts.js';
import { Writer } from './writer.js';

/** The elements that make a result, with the groups around them. */
function topsOf(
  children: ReadonlyMap<string, Mapping>,
  around: readonly string[] = [],
): (Pick<ChildWay, 'key' | 'child'> & { readonly around: readonly string[] })[] {
  return [...children].flatMap(([key, child]) => {
    if (key.includes('/') || child.makes === 'part') return [];
    return child.makes === 'nothing' ? topsOf(child.children, [...around, key]) : [{ key, child, around }];
  });
}

function documentOf({ tree, needs }: Loader, writer: Writer, value: unknown): NewElement | undefined {
  const at = { path: '', scope: { children: tree.tops, outer: undefined }, depth: 0 };
  if (needs.length > 0) {
    const [top] = tree.tops.values();
    const root = newElement('');
    // The root is to the top element what an object is to its children.
    const around = {
      ...(top as Mapping),
      makes: 'nothing',
      input: undefined,
      fields: [],
      calls: [],
      takesText: false,
      forObject: undefined,
      classAttributes: [],
      children: tree.tops,
    } as const;
    writer.fields(root, around as unknown as Mapping, Object(value), { ...at, scope: undefined });
    return (root.content[0] as NewElement | undefined) ?? newElement([...tree.tops.keys()][0] as string);
  }
  const tops = topsOf(tree.tops);
  const element = writer.item(tops, value, at) as NewElement | undefined;
  return (
    element &&
    writer
      .choose(tops, value)
      ?.way.around.reduceRight((inner, name) => ({ ...newElement(name), content: [inner] }), element)
  );
}

export function stringifyWith(loader: Loader, value: unknown, options: Options | undefined): string {
  const next = optionsFor(loader, options, value);
  const { run } = loader.start({ file: '<value>', ...next() }, undefined, false);
  const refusals = new Refusals(run);
  const texts = new Texts(refusals, (options?.variables ?? loader.defaults.variables) !== undefined, () => undefined);
  const writer = new Writer(refusals, texts);
  const top = texts.inPasses(false, () => documentOf(loader, writer, value));
  const text = printNew(top as NewElement, loader.tree.names.namespaces);
  const loaded = loader.parse(text, { file: '<value>', ...next() });
  // What the value leaves out may have a default.
  const excuse: Excuse = (expected, actual, key) =>
    memberOf(expected, key) === undefined && originOf(actual) !== undefined;
  requireSame(value, loaded, excuse, refusals);
  return text;
}
