// XInclude 1.0, between a reader and what takes its events.
import { Fatal, type Problem } from '../diagnostics/diagnostic.js';
import { replay } from '../dispatch/event-buffer.js';
import { findNamespace, type NamespaceScope, namespacesIn, resolveNamespaces } from '../dispatch/namespaces.js';
import type { Run } from '../dispatch/run.js';
import { XINCLUDE } from '../dispatch/unread-include.js';
import { AttributeList, type AttributesInit } from '../reading/attributes.js';
import { exceeded } from '../reading/limits.js';
import type { ContentHandler } from '../reading/readers/xml-reader.js';
import { siblingName } from '../secrets/pairs.js';
import type { Place } from '../source/source.js';
import { trimSpace } from '../text/characters.js';
import { localNameOf, tagOf } from '../text/names.js';
import { type Request, requestOf } from './request.js';
import { type Base, Resources, type Unavailable } from './resources.js';

/** A document, or an element that is open in one. Only `content` is handed on. */
interface Level extends Place {
  kind: 'document' | 'content' | 'include' | 'fallback' | 'ignored';
  readonly name: string;
  readonly parent: Level | undefined;
  /** The prefixes that its own document declares. */
  readonly scope: NamespaceScope | undefined;
  readonly base: Base;
  /** How many elements of its own document it is within, itself included. */
  readonly depth: number;
  /** Of an include: why its file cannot be had, and whether a fallback has come. */
  unavailable?: Unavailable;
  hasFallback?: boolean;
  /** Of a document: whether it has its top element, or a mistake in place of one. */
  hasTop?: boolean;
}

const documentAt = ({ source }: Place, parent?: Level): Level => ({
  kind: 'document',
  name: '',
  parent,
  scope: undefined,
  base: { file: parent && source.file, steps: [] },
  depth: 0,
  source,
  offset: 0,
});

/** The element or the document that the content of a level becomes part of. */
function hostOf(level: Level): Level {
  let host = level;
  while (host.kind !== 'content' && host.kind !== 'document') host = host.parent as Level;
  return host;
}

/** What an includer needs of a parse. */
type Parse = Pick<Run, 'cursor' | 'secrets'> & { readonly report: Pick<Run['report'], 'add' | 'excuse'> };

/** Past this growth, includes are measured before they are expanded any further. Few real documents come so far. */
const SUSPECT_GROWTH: number = 20_000;

const ignore = (): void => {};
const NOWHERE: ContentHandler = { startElement: ignore, characters: ignore, endElement: ignore };

/** Hands events on, with each include element replaced by what it stands for. `tokenize` reads the document that the cursor is at. */
export function including(run: Run, next: ContentHandler, tokenize: (handler: ContentHandler) => void): ContentHandler {
  return new Includer(run, next, new Resources(run.cursor, tokenize));
}

class Includer implements ContentHandler {
  readonly #run: Parse;
  readonly #next: ContentHandler;
  readonly #resources: Resources;
  /** The open elements that have been handed on. */
  readonly #handed: Level[] = [];
  #level: Level;
  /** The include of the outermost document that is being expanded, until it has been measured. */
  #unmeasured: readonly [level: Level, attributes: AttributeList] | undefined;
  #measuring: Resources | undefined;

  constructor(run: Parse, next: ContentHandler, resources: Resources) {
    this.#run = run;
    this.#next = next;
    this.#resources = resources;
    this.#level = documentAt(run.cursor);
  }

  startElement(name: string, init: AttributesInit): void {
    const attributes = AttributeList.from(init);
    const parent = this.#level;
    const level = this.#open(name, attributes);
    if (parent.kind === 'ignored') return;
    const prefix = name.slice(0, Math.max(0, name.indexOf(':')));
    const own = findNamespace(level.scope, prefix) === XINCLUDE ? localNameOf(name) : undefined;
    if (parent.kind === 'include') this.#withinInclude(level, parent, own);
    else if (own === 'include') {
      if (!this.#resources.isWithinInclude) this.#unmeasured = [level, attributes];
      else if (this.#resources.growth > SUSPECT_GROWTH) this.#measure();
      this.#include(level, attributes);
    } else if (own === 'fallback')
      this.#refuse(level, `${tagOf(name)} must stand directly within an include`, 'move it');
    else if (own !== undefined && parent.kind === 'fallback')
      this.#refuse(level, `${tagOf(name)} cannot stand within ${tagOf(parent.name)}`, 'did you mean "include"?');
    else if (this.#takesElement(level)) {
      const written = parent.kind === 'content' ? attributes : this.#withNamespaces(level, attributes);
      level.kind = 'content';
      this.#handed.push(level);
      this.#next.startElement(name, written);
    }
  }

  characters(text: string): void {
    const level = this.#level;
    if (level.kind === 'ignored') return;
    if (level.kind !== 'include' && hostOf(level).kind === 'content') this.#next.characters(text);
    else if (trimSpace(text) === '') return;
    else if (level.kind === 'include') this.#warnOfIgnored(level, 'unexpected-text', 'text', level);
    else this.#refuseAsTop(level, 'text');
  }

  endElement(name: string): void {
    const level = this.#level;
    if (level.kind === 'document') throw new Error('endElement was called with no element open');
    const parent = level.parent as Level;
    this.#level = parent;
    if (level.kind === 'content') {
      this.#handed.pop();
      this.#next.endElement(name);
    } else if (level.kind === 'include') {
      if (level.unavailable && !level.hasFallback) this.#fail(level.unavailable.problem, level);
      if (parent.kind === 'document' && !parent.hasTop) this.#refuseAsTop(level, 'nothing');
    }
  }

  #open(name: string, attributes: AttributeList): Level {
    const { source, offset, limits, namespaceAware } = this.#run.cursor;
    const parent = this.#level;
    if (parent.depth >= limits.depth) throw exceeded(limits, 'depth', { source, offset });
    if (attributes.length > limits.attributes) throw exceeded(limits, 'attributes', { source, offset });
    // The rules check what is handed on, but they never see an include or a fallback that is not used.
    if (namespaceAware) resolveNamespaces(name, attributes, parent.scope, { source, offset });
    // What an external entity holds goes by that file.
    let base = source.includedAt && source !== parent.source ? { file: source.file, steps: [] } : parent.base;
    let declared: Map<string, string> | undefined;
    for (let i = 0; i < attributes.pairs.length; i += 2) {
      const [attribute, value] = [attributes.pairs[i] as string, attributes.pairs[i + 1] as string];
      if (attribute === 'xml:base') base = { file: base.file, steps: [...base.steps, value] };
      else if (attribute === 'xmlns' || attribute.startsWith('xmlns:'))
        declared = (declared ?? new Map<string, string>()).set(attribute.slice('xmlns:'.length), value);
    }
    const scope = declared ? { declared, outer: parent.scope } : parent.scope;
    this.#level = { kind: 'ignored', name, parent, scope, base, depth: parent.depth + 1, source, offset };
    return this.#level;
  }

  #include(level: Level, attributes: AttributeList): void {
    const { cursor } = this.#run;
    level.kind = 'include';
    const request = requestOf(level.name, attributes, { source: level.source, offset: level.offset }, (problem) =>
      problem.severity === 'warning' ? this.#tell(problem) : this.#fail(problem, level),
    );
    if (!request) return;
    let isHandingOn = false;
    try {
      this.#resolve(level, request, () => {
        isHandingOn = true;
      });
    } catch (thrown) {
      if (isHandingOn || !(thrown instanceof Fatal) || thrown.problem.code === 'limit-exceeded') throw thrown;
      this.#fail(thrown.problem, level);
    }
    cursor.source = level.source;
    cursor.offset = level.offset;
  }

  /** Refuses a bomb by its size: expands the outermost include for nobody, in time that goes by the number of files. */
  #measure(): void {
    if (!this.#unmeasured) return;
    const [level, attributes] = this.#unmeasured;
    const { cursor, secrets } = this.#run;
    const { source, offset } = cursor;
    this.#unmeasured = undefined;
    this.#measuring ??= this.#resources.forMeasuring();
    this.#measuring.activate();
    const trial = new Includer({ cursor, secrets, report: { add: ignore, excuse: ignore } }, NOWHERE, this.#measuring);
    trial.#include({ ...level, parent: documentAt(level) }, attributes);
    this.#resources.activate();
    Object.assign(cursor, { source, offset });
  }

  /** `isRead` is called before anything is handed on, from when a fault is no longer this include's alone. */
  #resolve(level: Level, request: Request, isRead: () => void): void {
    const { cursor } = this.#run;
    const found = this.#resources.find(request, level.base);
    if ('problem' in found) level.unavailable = found;
    else if (request.isText && hostOf(level).kind === 'document') this.#refuseAsTop(level, 'text');
    else if (request.isText) {
      const { text, source, offset } = this.#resources.text(found, request, this.#holdsSecret(level));
      isRead();
      cursor.source = source;
      cursor.offset = offset;
      if (text !== '') this.#next.characters(text);
    } else if (this.#takesElement(level)) {
      this.#resources.document(found, request.at, this.#holdsSecret(level), (document) => {
        isRead();
        this.#level = documentAt(document, level);
        replay(document, cursor, this, () => {});
        this.#level = level;
      });
    }
  }

  #withinInclude(level: Level, include: Level, own: string | undefined): void {
    const [name, outer] = [tagOf(level.name), tagOf(include.name)];
    if (own === undefined) {
      // An element with a prefix of its own is meant for another tool.
      if (!level.name.includes(':')) this.#warnOfIgnored(include, 'unknown-element', name, level);
    } else if (own !== 'fallback') this.#refuse(level, `${name} cannot stand within ${outer}`, 'put it in a fallback');
    else if (include.hasFallback) this.#refuse(level, `${outer} has more than one ${name}`, 'remove one');
    else {
      include.hasFallback = true;
      if (!include.unavailable) return;
      level.kind = 'fallback';
      const { problem, isMissing } = include.unavailable;
      if (!isMissing)
        this.#tell({ ...problem, severity: 'warning', message: `${problem.message}; the fallback is used` });
    }
  }

  /** Whether there is room for an element: a document has only one. */
  #takesElement(level: Level): boolean {
    const host = hostOf(level);
    if (host.kind === 'content') return true;
    const isFirst = !host.hasTop;
    host.hasTop = true;
    if (!isFirst) this.#refuseAsTop(level, 'several');
    return isFirst;
  }

  /** Adds the declarations that keep an element in the namespaces of its own place, now that it has another parent. */
  #withNamespaces(level: Level, attributes: AttributeList): AttributeList {
    const outer = this.#handed.at(-1)?.scope;
    const added = [...new Map([['', ''], ...namespacesIn(level.scope)])].flatMap(([prefix, namespace]) => {
      const attribute = prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
      const isSaid = attributes.has(attribute) || namespace === (findNamespace(outer, prefix) ?? '');
      return isSaid || (prefix !== '' && namespace === XINCLUDE) ? [] : [attribute, namespace];
    });
    return added.length === 0 ? attributes : new AttributeList([...attributes.pairs, ...added]);
  }

  /** Whether what is included here is secret because of the elements around it. The rules may not have seen them yet. */
  #holdsSecret({ source, offset }: Place): boolean {
    const names = this.#handed.map(({ name }) => localNameOf(name));
    return this.#run.secrets.hidesContentOf(names, siblingName(source.text, offset, true));
  }

  #warnOfIgnored(include: Level, code: string, what: string, at: Place): void {
    const fallback = tagOf(include.name.replace(/include$/, 'fallback'));
    const message = `${what} within ${tagOf(include.name)} is ignored`;
    this.#tell({ code, severity: 'warning', message, at, help: `put it in ${fallback}, or remove it` });
  }

  #refuseAsTop(level: Level, what: string): void {
    const message = `an include at the top of a file must give one element, not ${what}`;
    this.#refuse(level, message, 'put an element around the include');
  }

  #refuse(level: Level, message: string, help: string): void {
    this.#fail({ code: 'include', message, help, at: level }, level);
  }

  /** Reports a mistake because of which something may be lacking where `level` stands. */
  #fail(problem: Problem, level: Level): void {
    const host = hostOf(level);
    if (host.kind === 'document') host.hasTop = true;
    this.#tell(problem);
    this.#run.report.excuse(this.#handed.at(-1) ?? host);
  }

  #tell(problem: Problem): void {
    this.#run.report.add({ ...problem, path: this.#handed.map(({ name }) => name).join('/') });
  }
}
