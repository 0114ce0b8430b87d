// Makes a document of the environment variables that start with a prefix, by the mapping.
import type { Run } from '../../core.js';
import type { Parsed } from '../../document/element.js';
import { XSI } from '../../document/namespaces.js';
import type { Within } from '../../mapping/content-entries.js';
import { lookUp } from '../../mapping/lookup.js';
import type { Mapping } from '../../mapping/mapping.js';
import { type Names, nameIn } from '../../mapping/names/names.js';
import { caseOf, type Documents, type Peeked } from '../../mapping/peeked-element.js';
import { once } from '../merger.js';
import { addChildren, type Context, type Outer, parentOf } from './child-elements.js';
import { DraftElement } from './draft.js';
import { Meanings } from './name-meanings.js';
import { helpFor } from './suggest-name.js';
import { below, byNextPart, type Complaint, partFor, partsOf, refuseRivals, type Variable } from './variable.js';

/** Each try of a name goes over the earlier layers again, so only so many variables get a suggestion. */
const MOST_HELPED: number = 50;

export class EnvironmentDocument implements Context {
  readonly indexed: Context['indexed'] = new Map();
  readonly #run: Run;
  readonly documents: Documents;
  readonly #names: Names;
  readonly #hasVariables: boolean;

  constructor(run: Run, documents: Documents, names: Names, hasVariables: boolean) {
    this.#run = run;
    this.documents = documents;
    this.#names = names;
    this.#hasVariables = hasVariables;
  }

  literal(text: string): string {
    return this.#hasVariables ? text.replaceAll('${', () => '$${') : text;
  }

  /** The top element. `earlier` are those of the layers before it, which tell the cases, the keys and the indexes. */
  read(
    values: Readonly<Record<string, unknown>>,
    prefix: string,
    source: string,
    earlier: readonly Peeked[],
    { scope, object }: Pick<Within, 'scope' | 'object'>,
  ): Parsed {
    const known = earlier.flatMap(({ element }) => lookUp(scope, element, this.#names)?.[0] ?? []);
    const key = known[0] ?? ([...scope.children.keys()].find((each) => !each.includes('/')) as string);
    const { namespaces } = this.#names;
    const top = new DraftElement(key, this.documents.placesIn(source)(), this.documents);
    for (const [name, uri] of Object.entries(namespaces ? { xsi: XSI, ...namespaces } : {}))
      top.setAttribute(name === '' ? 'xmlns' : `xmlns:${name}`, uri, top.parsed);
    const mapping = scope.children.get(key) as Mapping;
    const outer = { scope, object, sample: () => object };
    const complaints: [Variable, Complaint][] = [];
    const variables = Object.keys(values)
      .filter((name) => name.startsWith(prefix) && values[name] !== undefined)
      .sort()
      .map((name) => {
        const variable: Variable = {
          name,
          text: this.literal(String(values[name])),
          rest: partsOf(name, prefix),
          isTrial: false,
          place: this.documents.placesIn(name),
          complain: (complaint) => void complaints.push([variable, complaint]),
        };
        return variable;
      });
    this.fill(top, mapping, variables, earlier, outer);

    /** Reads a variable under another name into a document that is dropped. Those beside it may pick its case or add items. */
    const attempt = (variable: Variable, name: string): Complaint | undefined => {
      const [rest, found]: [string[], Complaint[]] = [partsOf(name, prefix), []];
      const beside = variables
        .filter(
          (each) => each !== variable && each.name !== name && (each.rest[0] === rest[0] || each.rest.length === 1),
        )
        .map((each) => ({ ...each, complain: () => undefined }));
      const tried = { ...variable, name, rest, isTrial: true, complain: (each: Complaint) => void found.push(each) };
      const trial = new EnvironmentDocument(this.#run, this.documents, this.#names, this.#hasVariables);
      trial.fill(new DraftElement(key, variable.place(), this.documents), mapping, [...beside, tried], earlier, outer);
      return found[0];
    };
    for (const [i, [variable, { severity, why, help, guesses }]] of complaints.entries())
      this.#run.report.add({
        code: severity === 'error' ? 'duplicate-name' : 'unknown-attribute',
        severity,
        message: `the environment variable ${variable.name} ${why}`,
        help:
          (guesses && i < MOST_HELPED ? helpFor(variable.name, (name) => attempt(variable, name)) : undefined) ?? help,
        at: variable.place(),
      });
    return top.parsed;
  }

  fill(
    draft: DraftElement,
    given: Mapping,
    variables: readonly Variable[],
    all: readonly Peeked[],
    outer: Outer,
  ): void {
    const groups = byNextPart(variables);
    const settled = this.#pickCase(draft, given, groups, all);
    if (!settled) return;
    let { mapping, earlier } = settled;
    let object = mapping.input ? {} : mapping.makes === 'nothing' ? outer.object : undefined;
    const sample = once(() => object ?? mapping.sample(mapping.makes === 'nothing' ? outer.sample() : outer.object));
    let meanings = new Meanings(mapping, object, earlier);
    if (!object && [...groups.keys()].some((part) => !meanings.lists(part))) {
      // Only an instance shows the properties that neither the rules nor the files name.
      object = sample();
      mapping = (object && mapping.forObject?.(object)) ?? mapping;
      meanings = new Meanings(mapping, object, earlier);
    }
    const parent = parentOf(draft, mapping, earlier, { scope: outer.scope, object, sample });
    for (const [part, group] of groups) {
      const meaning = meanings.of(part);
      if (meaning && 'rivals' in meaning) refuseRivals(group, meaning.rivals);
      else if (meaning && 'child' in meaning) addChildren(this, parent, meaning, group.map(below));
      else
        for (const variable of group) {
          if (meaning && variable.rest.length === 1) draft.set(mapping, meaning.field.name, meaning.place, variable);
          else if (!variable.isImplied) meanings.warnOf(variable);
        }
    }
  }

  /** Takes the variables that pick a case out of `groups`. Gives that case, with the earlier versions that are of it. */
  #pickCase(
    draft: DraftElement,
    given: Mapping,
    groups: Map<string, Variable[]>,
    all: readonly Peeked[],
  ): { readonly mapping: Mapping; readonly earlier: readonly Peeked[] } | undefined {
    let [mapping, earlier] = [given, all.slice(caseOf(given, all).from).filter(({ isNil }) => !isNil)];
    for (const seen = new Set<Mapping>(); mapping.choice && seen.size < seen.add(mapping).size; ) {
      const { names, caseFor, cases } = mapping.choice;
      const [attribute] = names?.attributes ?? [];
      const selector = attribute ?? names?.elements[0] ?? '';
      const parts = selector === '' ? [] : [selector, nameIn(selector)].map(partFor);
      const picked = parts.flatMap((part) => groups.get(part) ?? []).find(({ rest }) => rest.length === 1);
      const said = names && earlier.map((peeked) => peeked.says(names)).findLast((text) => text !== undefined);
      const next = caseFor ? caseFor(picked?.text ?? said) : cases()[0];
      if (picked) {
        draft.set(mapping, selector, attribute === undefined ? 'element' : 'attribute', picked);
        groups.delete(picked.rest[0] as string);
        // The rules will say what is wrong with a case, but there must be something for them to see.
        draft.isWanted ||= !next;
        if (!next) return undefined;
        if ((caseFor?.(said) ?? next) !== next) earlier = [];
      }
      if (!next) break;
      mapping = next;
    }
    return { mapping, earlier };
  }
}
