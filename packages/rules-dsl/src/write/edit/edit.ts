// Loads a document, has a callback change the graph, and gives the document with those changes.
import { type Diagnostic, DigesterError, locate, originOf, type XmlContent } from '../../core.js';
import { Document } from '../../document/document.js';
import { Element, isInFile, type Parsed } from '../../document/element.js';
import { EncodedText } from '../../document/encoded-text.js';
import type { Load } from '../../load/load.js';
import type { Options } from '../../load/options.js';
import type { Loader } from '../../load/rule-tree.js';
import { lookUp } from '../../mapping/lookup.js';
import type { Mapping } from '../../mapping/mapping.js';
import { type Documents, Peeked } from '../../mapping/peeked-element.js';
import { isOfLack } from '../../validate/issues.js';
import { Texts } from '../anew/texts.js';
import { Writer } from '../anew/writer.js';
import { optionsFor } from '../options.js';
import { Refusals } from '../refusals.js';
import type { Excuse } from '../values/compare.js';
import { isList, memberOf } from '../values/members.js';
import { requireSame } from '../values/mismatch.js';
import { checkUnread } from './check-unread.js';
import { Draft } from './draft.js';
import { Editor } from './editor.js';
import { MovedValues } from './lists/moved-values.js';
import { Mapped } from './mapped-element.js';
import { Placement } from './placement.js';
import { refuseNewErrors } from './refuse-new-errors.js';
import { Variables } from './variables.js';

/** A load that keeps the tree of its document. */
export class TreeLoad {
  readonly load: Load;
  readonly hasVariables: boolean;
  parsed: Parsed | undefined;
  #isRead: boolean = false;

  /** Only our own tokenizers say where an element ends, so `options` has no other reader. */
  constructor(loader: Loader, options: Options, location: string | URL | undefined, async: boolean) {
    this.load = loader.start({ ...options, reader: undefined }, location, async);
    this.hasVariables = (options.variables ?? loader.defaults.variables) !== undefined;
  }

  /** What the load is to run. `parse` gives the document's top element. */
  reading(parse: (documents: Documents) => Parsed | undefined): () => void {
    const { input } = this.load.digester;
    return () => {
      const documents = input.layers();
      const top = parse(documents);
      this.parsed = top;
      if (!top) return;
      input.events((handler) => {
        documents.start(handler, top, top.name, top.pairs);
        documents.rest(handler, top);
      });
      this.#isRead = true;
    };
  }

  /** The document's text, as a reader sees it. */
  get text(): string {
    return this.parsed?.source.text ?? '';
  }

  /** The graph. With `isTolerant` it may have mistakes, if the rules have come to its end. Throws if there is none. */
  graph(isTolerant: boolean): unknown {
    const { load } = this;
    const result = isTolerant && this.#isRead ? load.result : undefined;
    const partial = result?.success === false ? (load.graph.root ? undefined : result.partial) : undefined;
    return originOf(partial) ? partial : load.data;
  }

  /** The top element, with its rules. */
  mapped(top: Element = new Element(this.parsed as Parsed)): Mapped {
    const { digester, run, tree } = this.load;
    const peeked = new Peeked(top, run.element, { digester, names: tree.names, isEnvironment: false });
    const scope = { children: tree.tops, outer: undefined };
    return new Mapped(peeked, lookUp(scope, peeked.element, tree.names)?.[1] as Mapping, scope);
  }
}

/** One edit of a loaded document, in the steps that a synchronous and an asynchronous one share. */
export class Edit {
  readonly refusals: Refusals;
  readonly draft: Draft;
  readonly #first: TreeLoad;
  /** Set if the document does not load. */
  readonly #mistakes: readonly Diagnostic[] | undefined;

  /** Throws if the document has a mistake, unless it `isTolerant`. */
  constructor(first: TreeLoad, isTolerant: boolean = false) {
    this.#first = first;
    this.draft = new Draft(first.graph(isTolerant));
    this.#mistakes = first.load.run.report.errors > 0 ? first.load.run.report.list() : undefined;
    // Of two elements for one value, there is no telling which is meant.
    const twice = this.#mistakes?.filter(({ code, severity }) => severity === 'error' && code.startsWith('duplicate-'));
    if (twice?.length) throw new DigesterError(twice);
    this.refusals = new Refusals(first.load.run);
  }

  /** Given what the callback has returned: the document with the changes, if there are any. Throws if one cannot be written. */
  write(content: XmlContent, returned: unknown): XmlContent | undefined {
    const { draft, refusals } = this;
    const { load, hasVariables, parsed } = this.#first;
    const { tree, run, graph } = load;
    const given = draft.top;
    draft.close(returned);
    if (draft.changed.size === 0 && draft.top === given) return undefined;
    const encoded = new EncodedText(content, run.cursor.encoding);
    const texts = new Texts(refusals, hasVariables, (object) => draft.keyOf(object));
    const interruptedTexts = new Set(graph.interruptedTexts.filter(isInFile).map(({ offset }) => offset));
    const edited = texts.inPasses(tree.mayRefer, () => {
      const document = new Document(parsed as Parsed, encoded, tree.names.namespaces);
      const top = this.#first.mapped(document.top);
      const variables = hasVariables ? new Variables(top, draft, run.secrets.isSecretName) : undefined;
      const movedValues = new MovedValues();
      const placement = new Placement(document.top, tree.tops);
      const writer = new Writer(refusals, texts, {
        textOf: (value, slot) => variables?.textOf(value, slot),
        elementFor: (value, wanted, at) => editor.elementFor(value, wanted, at),
        formOf: (...args) => placement.formOf(...args),
        formOfHalf: (...args) => placement.formOfHalf(...args),
      });
      const editor: Editor = new Editor({
        document,
        top,
        draft,
        refusals,
        texts,
        writer,
        movedValues,
        interruptedTexts,
      });
      editor.run();
      movedValues.refuseTo(refusals);
      return document;
    });
    return edited.top.isChanged ? edited.content : content;
  }

  /** Throws unless the result is valid, has loaded as the changed graph, and has all unread content in its place. */
  check(second: TreeLoad): void {
    const { draft, refusals } = this;
    const mistakes = this.#mistakes;
    const data = second.graph(mistakes !== undefined);
    refusals.at = undefined;
    if (mistakes) {
      // A file that lacks values is a layer, or is under way, and may go on lacking them.
      const isIncomplete = mistakes.some(isOfLack);
      const diagnostics = second.load.run.report.list().filter((each) => !isIncomplete || !isOfLack(each));
      refuseNewErrors({ text: this.#first.text, diagnostics: mistakes }, { text: second.text, diagnostics });
      const [was = 0, is = 0] = [this.#first, second].map(({ load }) => load.graph.references?.unchecked);
      if (is > was)
        refusals.add(
          '',
          'a reference would name nothing that can be read here',
          'set the variables, or correct the mistakes first',
        );
    } else this.#requireSame(data);
    checkUnread(draft, this.#first.mapped(), second.mapped(), data, refusals);
  }

  #requireSame(data: unknown): void {
    const { draft, refusals } = this;
    const isUnwritten = (object: object, key: string): boolean => {
      const origin = originOf(object);
      return origin !== undefined && locate(object, origin, [key]).kind === 'property';
    };
    // What was taken out may have a default, and what neither document gives may be worked out anew.
    const excuse: Excuse = (expected, actual, key) => {
      const [original, value, loaded] = [draft.originalOf(expected), memberOf(expected, key), memberOf(actual, key)];
      if (value === undefined) return isUnwritten(actual, key) || (isList(loaded) && [...loaded].length === 0);
      return (
        original !== undefined &&
        draft.holdsStill(Reflect.get(draft.beforeOf(original) as object, key), value) &&
        isUnwritten(original, key) &&
        isUnwritten(actual, key)
      );
    };
    requireSame(draft.top, data, excuse, refusals);
  }
}

export function editWith(
  loader: Loader,
  content: XmlContent,
  change: (graph: unknown) => unknown,
  options: Options | undefined,
): XmlContent {
  if (typeof change !== 'function') throw new Error('edit takes a function that changes the graph in place');
  const next = optionsFor(loader, options);
  const loaded = (text: XmlContent): TreeLoad => {
    const each = new TreeLoad(loader, next(), undefined, false);
    each.load.now(each.reading((documents) => documents.content(text)));
    return each;
  };
  const edit = new Edit(loaded(content));
  const returned = change(edit.draft.top);
  if (returned instanceof Promise) throw new Error('edit cannot wait for an asynchronous function, but editFile can');
  const result = edit.write(content, returned);
  if (result !== undefined) edit.check(loaded(result));
  return result ?? content;
}
