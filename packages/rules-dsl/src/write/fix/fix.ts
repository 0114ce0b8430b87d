// Corrects the slips of a file that can mean only one thing.

import type { Diagnostic } from '../../core.js';
import { Document } from '../../document/document.js';
import type { Attribute, Element } from '../../document/element.js';
import { EncodedText } from '../../document/encoded-text.js';
import type { Load } from '../../load/load.js';
import type { Options } from '../../load/options.js';
import type { Loader } from '../../load/rule-tree.js';
import { nameIn } from '../../mapping/names/names.js';
import { offsetsIn } from '../diagnostic-offsets.js';
import { replaceFile } from '../file/replace-file.js';
import { watchFile } from '../file/revision.js';
import { Refusals } from '../refusals.js';

/** One correction. It quotes names only. */
export interface Fixed {
  readonly line: number;
  readonly column: number;
  readonly what: string;
}

/** What a diagnostic knows of its own correction. */
interface Fix {
  readonly meant: string;
  readonly mayRepeat?: boolean;
}

/** A diagnostic, with what it points at. */
interface Finding {
  readonly diagnostic: Diagnostic;
  readonly element: Element;
  readonly attribute: Attribute | undefined;
  /** The indexes that lead there, which no correction changes. */
  readonly place: string;
}

/** A correction that has been made, and what would show that it was none. */
interface Correction extends Fixed {
  readonly place: string;
  isDisprovedBy(finding: Finding): boolean;
}

/** A correction lets the rules see more, so they look again. */
const MOST_ROUNDS: number = 1000;
const URL_SO_FAR: RegExp = /\b[a-z][a-z\d+.:-]*:\/\/[^\s"'<>]*$/i;
/** No entity is followed by an equals sign. */
const BARE: RegExp = /&(?=[\w.~%[\]-]+(?:[=&]|$))/g;

function findingAt(top: Element, offset: number, diagnostic: Diagnostic): Finding {
  let [element, place] = [top, '/'];
  for (let child = top.childAt(offset); child; child = child.childAt(offset)) {
    place += `${element.parsedChildren.indexOf(child)}/`;
    element = child;
  }
  const index =
    element
      .open()
      ?.attributes.findIndex(({ head, value }) => head && value && head[0] < offset && offset <= value[1]) ?? -1;
  return { diagnostic, element, attribute: element.attributes[index], place: index < 0 ? place : `${place}@${index}` };
}

/** Renames what has one certain name that nothing beside it has, or is to have. */
function correctNames(document: Document, findings: readonly Finding[], disproved: ReadonlySet<string>): Correction[] {
  const slips = findings.flatMap((finding) => {
    const fix = Reflect.get(finding.diagnostic, 'fix') as Fix | undefined;
    const holder = finding.attribute ? finding.element : finding.element.parent;
    return fix && !disproved.has(finding.place) ? [{ ...finding, ...fix, holder }] : [];
  });
  const names = new Map<Element | undefined, string[]>();
  for (const { holder, meant } of slips) {
    const parts = holder && !names.has(holder) ? [...holder.attributes, ...holder.parsedChildren] : [];
    if (!names.get(holder)?.push(meant)) names.set(holder, [meant, ...parts.map(({ name }) => nameIn(name))]);
  }
  return slips.flatMap(
    ({ diagnostic: { line, column }, element, attribute, place, meant, mayRepeat, holder }): Correction[] => {
      const written = (attribute ?? element).name;
      const own = nameIn(written);
      const isCase = own.toLowerCase() === meant.toLowerCase();
      if (!(mayRepeat && isCase) && names.get(holder)?.filter((each) => each === meant).length !== 1) return [];
      const name = written.slice(0, -own.length) + meant;
      if (attribute) document.renameAttribute(element, written, name);
      else document.rename(element, name);
      // Another spelling of an element has to fit with all that it holds: <hosts> may be a wrapper, and no slip for <host>.
      const isDisprovedBy = (other: Finding): boolean =>
        attribute || isCase
          ? other.place === place && holder !== undefined && other.diagnostic.code !== 'missing-value'
          : other.place.startsWith(place);
      const what = attribute ? `"${own}" is now "${meant}"` : `<${own}> is now <${meant}>`;
      return [{ line, column, what, place, isDisprovedBy }];
    },
  );
}

/** The document with the bare ampersands of a URL escaped, if that is what makes it malformed at an offset. */
function withAmpersands(encoded: EncodedText, offset: number): Uint8Array | undefined {
  const text = encoded.normalised;
  const bare = [...(/^&[^\s"'<>]*/.exec(text.slice(offset, offset + 10_000))?.[0] ?? '').matchAll(BARE)];
  if (bare[0]?.index !== 0 || !URL_SO_FAR.test(text.slice(Math.max(0, offset - 2000), offset))) return undefined;
  const ends = [0, ...bare.map(({ index }) => offset + index + 1), text.length];
  return encoded.assemble(
    ends.slice(1).flatMap((end, i) => [i > 0 ? 'amp;' : '', [ends[i] as number, end] as const]),
  ) as Uint8Array;
}

/** Makes all corrections but those that are disproved, and gives what the rules then still find. */
async function correct(
  next: () => Load,
  file: string,
  before: Uint8Array,
  disproved: ReadonlySet<string>,
): Promise<{ content: Uint8Array; corrections: Correction[]; findings: Finding[] }> {
  const corrections: Correction[] = [];
  let content = before;
  for (let rounds = 0; ; rounds++) {
    const bytes = content;
    const { result } = await next().soon((digester) => digester.input.content(bytes));
    const diagnostics = result.diagnostics.filter((each) => each.file === file);
    if (rounds === MOST_ROUNDS || diagnostics.some(({ code }) => code === 'encoding' || code === 'unreadable'))
      return { content: before, corrections: [], findings: [] };
    const { digester, run } = next();
    const top = digester.input.layers().content(bytes);
    const encoded = new EncodedText(bytes, run.cursor.encoding);
    const offsetOf = offsetsIn(encoded.normalised);
    if (top) {
      const document = new Document(top, encoded);
      const findings = diagnostics.map((each) => findingAt(document.top, offsetOf(each), each));
      const made = correctNames(document, findings, disproved);
      if (made.length === 0) return { content, corrections, findings };
      corrections.push(...made);
      content = document.content as Uint8Array;
    } else {
      const fault = diagnostics.find(({ code }) => code === 'malformed-xml');
      const escaped = fault && withAmpersands(encoded, offsetOf(fault));
      if (!escaped) return { content, corrections, findings: [] };
      const { line, column } = fault;
      corrections.push({ line, column, what: '"&" in a URL is now "&amp;"', place: '', isDisprovedBy: () => false });
      content = escaped;
    }
  }
}

/** Applies the corrections that are certain, to the file itself and not to those that it includes. Gives what they were. */
export async function fixFile(
  loader: Loader,
  file: string,
  optionsOf: () => Options,
  inPlace?: boolean,
): Promise<Fixed[]> {
  const start = (): Load => loader.start({ ...optionsOf(), file, reader: undefined }, file, true);
  const first = start();
  const read = watchFile(first.run);
  first.digester.input.layers().file(file);
  const before = read()?.bytes;
  let { source } = first.run.cursor;
  while (source.includedAt) source = source.includedAt.source;
  const next = (): Load => {
    const load = start();
    Object.assign(load.run.cursor, { path: first.run.cursor.path, source });
    return load;
  };

  const disproved = new Set<string>();
  while (before) {
    const { content, corrections, findings } = await correct(next, file, before, disproved);
    const against = findings.filter(
      ({ diagnostic: { code } }) => code !== 'deprecated' && code !== 'unresolved-variable',
    );
    const wrong = corrections.filter((each) => against.some(each.isDisprovedBy));
    for (const { place } of wrong) disproved.add(place);
    if (wrong.length > 0) continue;
    if (content !== before) new Refusals(start().run).ofFile(await replaceFile(file, before, content, { inPlace }));
    return corrections.map(({ line, column, what }) => ({ line, column, what }));
  }
  return [];
}
