import { endsParse, Fatal, messageOf } from '../diagnostics/diagnostic.js';
import type { Digester } from '../digester/digester.js';
import { firstNamespaceIn } from '../matchers/rules-decorator.js';
import { AttributeList, type AttributesInit } from '../reading/attributes.js';
import { exceeded } from '../reading/limits.js';
import type { ContentHandler, Cursor } from '../reading/readers/xml-reader.js';
import { Namer } from '../secrets/pair-name.js';
import { Quotes } from '../secrets/quoted-secrets.js';
import { type Place, positionOf } from '../source/source.js';
import { trimSpace } from '../text/characters.js';
import { localNameOf } from '../text/names.js';
import { printable } from '../text/printable.js';
import { EventBuffer, type HeldElement, replay } from './event-buffer.js';
import { resolveNamespaces } from './namespaces.js';
import { OpenElement } from './open-element.js';
import { finishes, type Rule, readsBody } from './rule.js';
import type { Run } from './run.js';

/** Replaces text before rules see it. */
export interface Substitutor {
  /**
   * The final value of an attribute or, without `attribute`, of an element's text.
   * `undefined` withholds it, after `digester.report` has said why.
   */
  substitute(value: string, attribute: string | undefined, digester: Digester): string | undefined;
}

/** Takes one line for each callback that fires. The lines hold names and positions, never values. */
export type Logger = (line: string) => void;

/** What a digester is set to when a parse starts. */
export interface DispatchSettings {
  namespaceAware: boolean;
  substitutor: Substitutor | undefined;
  logger: Logger | undefined;
}

/** Turns the content of one document into calls of the rules. A rule that throws costs only its own element. */
export class Dispatcher implements ContentHandler {
  readonly #digester: Digester;
  readonly #run: Run;
  readonly #cursor: Cursor;
  readonly #settings: DispatchSettings;
  #depth: number = 0;
  /** Takes the events while an element is held. */
  #buffer: EventBuffer | undefined;
  /** What the reader's events go to, and so those that have waited. */
  #front: ContentHandler = this;
  /** In a replay, the element that is about to start. */
  #replayed: HeldElement | undefined;
  /** What a rule has just asked to have done once the content is known. */
  #resume: (() => void) | undefined;
  #hasWarnedOfNamespaces: boolean = false;

  constructor(digester: Digester, run: Run, settings: DispatchSettings) {
    this.#digester = digester;
    this.#run = run;
    this.#cursor = run.cursor;
    this.#settings = settings;
  }

  startElement(name: string, init: AttributesInit): void {
    if (this.#buffer) {
      this.#buffer.startElement(name, init);
      return;
    }
    const parent = this.#run.element;
    const written = AttributeList.from(init);
    const element = this.#open(parent, name, written);
    element.held = this.#replayed;
    const { traits } = element.node;
    if (parent.namer) element.namedBy = parent.namer.nameFor(traits);
    if (traits.namesSibling) parent.namer = new Namer(element.name);
    this.#run.element = element;
    if (!parent.parent) this.warnOfNamespacedRules();
    if (element.skipped) return;
    element.objects = this.#digester.objects.length;
    element.parameters = this.#digester.parameters.length;
    try {
      if (parent.handler) parent.handler.startElement(name, element.attributes);
      else this.#begin(element, name, written);
    } catch (cause) {
      this.#fail(element, cause);
    }
    if (element.variables && !this.#buffer) this.#warnOfVariables(element);
  }

  get skipsSpace(): boolean {
    const { element } = this.#run;
    return element.text === undefined && !element.handler && !this.#buffer;
  }

  characters(text: string): void {
    if (this.#buffer) {
      this.#buffer.characters(text);
      return;
    }
    const { element } = this.#run;
    if (element.node.traits.namesSibling) element.parent?.namer?.hear(text);
    if (element.skipped) element.watcher?.skippedText?.(text);
    else if (element.handler) {
      try {
        element.handler.characters(text);
      } catch (cause) {
        this.#fail(element, cause);
      }
    } else if (element.text !== undefined) element.text += text;
    else element.watcher?.text?.(element, text);
  }

  endElement(name: string): void {
    if (this.#buffer) {
      this.#buffer.endElement();
      return;
    }
    const { element } = this.#run;
    const { parent } = element;
    if (!parent) throw new Error('endElement was called with no element open');
    if (!element.skipped) {
      try {
        if (element.rules.length > 0) this.#end(element);
        else if (parent.handler) parent.handler.endElement(name);
        else element.watcher?.unmatchedEnd?.(element);
      } catch (cause) {
        this.#fail(element, cause);
      }
      if (element.variables) this.#warnOfVariables(element);
    }
    if (element.skipped && !parent.skipped) {
      const { objects, parameters } = this.#digester;
      objects.length = Math.min(objects.length, element.objects);
      parameters.length = Math.min(parameters.length, element.parameters);
    }
    this.#run.element = parent;
    this.#depth--;
  }

  endDocument(): void {
    const run = this.#run;
    const { element } = run;
    if (element.parent)
      throw new Fatal({ code: 'malformed-xml', message: `<${element.name}> is never closed`, at: element });
    for (const rule of new Set([...element.matcher.rules().filter(finishes), ...run.finishing])) {
      try {
        rule.finish(this.#digester);
      } catch (cause) {
        run.failed(element, cause);
      }
    }
  }

  /** The final value of the current element's text or attribute, or `undefined` if there is none. */
  substitute(value: string, attribute: string | undefined): string | undefined {
    const { substitutor } = this.#settings;
    return substitutor ? substitutor.substitute(value, attribute, this.#digester) : value;
  }

  /**
   * For a rule's `begin`: calls `resume` once the current element's `held` has all that is within it. Later rules begin
   * after that, and then the content comes to the rules as if it were read only now. Within a held element nothing waits.
   */
  hold(resume: () => void): void {
    if (this.#run.element.held) resume();
    else this.#resume = resume;
  }

  /**
   * A held element within `parent`, with its namespaces resolved and its variables replaced in attributes and `text`.
   * Nothing is reported or counts as read, since the element is yet to come. A value that would be withheld is `undefined`.
   */
  peek(held: HeldElement, parent: OpenElement): OpenElement {
    const element = this.#elementOf(parent, held.name, new AttributeList(held.pairs), held);
    const substitute = (value: string, attribute?: string): string | undefined =>
      this.#run.quietly(element, () => this.substitute(value, attribute));
    element.held = held;
    element.attributes.substitute = substitute;
    element.text = substitute(
      trimSpace(held.content.reduce((text, each) => ('text' in each ? text + each.text : text), '')),
    );
    return element;
  }

  /** Warns, once in a parse, if the current matcher has rules for a namespace that no element can be seen to have. */
  warnOfNamespacedRules(): void {
    if (this.#settings.namespaceAware || this.#hasWarnedOfNamespaces) return;
    const { element } = this.#run;
    const namespace = firstNamespaceIn(element.matcher);
    if (!namespace) return;
    this.#hasWarnedOfNamespaces = true;
    this.#run.complain(element, {
      code: 'invalid-rule',
      severity: 'warning',
      message: `the rules for the namespace "${namespace}" never fire, since the digester is not namespace aware`,
      help: 'call setNamespaceAware(true) before the parse, or add the rules without a namespace',
    });
  }

  /** The namespace of an element that is about to start. */
  namespaceOf(name: string, attributes: AttributesInit): string {
    return resolveNamespaces(name, AttributeList.from(attributes), this.#run.element.namespaces, this.#cursor)
      .namespace;
  }

  /** Puts a handler before the rules, and gives what the reader is to feed. The handler gets no event before they could. */
  behind(front: ContentHandler): ContentHandler {
    this.#front = front;
    const skipsSpace = (): boolean => !this.#buffer && front.skipsSpace === true;
    return {
      get skipsSpace(): boolean {
        return skipsSpace();
      },
      startElement: (name, attributes) => (this.#buffer ?? front).startElement(name, attributes),
      characters: (text) => (this.#buffer ?? front).characters(text),
      endElement: (name) => (this.#buffer ?? front).endElement(name),
    };
  }

  /** Turns what another reader throws into `malformed-xml`. */
  readerFault(thrown: unknown): unknown {
    if (endsParse(thrown)) return thrown;
    const { source, offset, secrets } = this.#cursor;
    const message = messageOf(thrown);
    return new Fatal({
      code: 'malformed-xml',
      message: secrets.withoutCredentials(message, new Quotes(secrets.textsIn(source)).find(message)),
      at: { source, offset },
      cause: thrown,
    });
  }

  readonly #substituteAttribute = (value: string, attribute: string): string | undefined =>
    this.substitute(value, attribute);

  #open(parent: OpenElement, name: string, attributes: AttributeList): OpenElement {
    const cursor = this.#cursor;
    const { limits } = cursor;
    if (++this.#depth > limits.depth) throw exceeded(limits, 'depth', { source: cursor.source, offset: cursor.offset });
    if (attributes.length > limits.attributes)
      throw exceeded(limits, 'attributes', { source: cursor.source, offset: cursor.offset });
    return this.#elementOf(parent, name, attributes, cursor);
  }

  #elementOf(parent: OpenElement, name: string, attributes: AttributeList, at: Place): OpenElement {
    let element: OpenElement;
    if (this.#settings.namespaceAware) {
      const resolved = resolveNamespaces(name, attributes, parent.namespaces, at);
      element = new OpenElement(parent, parent.matcher, parent.node.child(localNameOf(name)), at, resolved.attributes);
      element.namespace = resolved.namespace;
      element.namespaces = resolved.scope;
    } else element = new OpenElement(parent, parent.matcher, parent.node.child(name), at, attributes);
    element.inSecretGroup ||= this.#run.secrets.isSecretGroup(element.name, element.node.traits);
    if (this.#settings.substitutor) element.attributes.substitute = this.#substituteAttribute;
    return element;
  }

  #begin(element: OpenElement, name: string, written: AttributeList): void {
    const { node, namespace } = element;
    const { logger } = this.#settings;
    node.match(element.matcher, namespace);
    const { rules } = node;
    if (rules.length === 0) {
      if (logger) trace(logger, element, 'no rule');
      element.watcher?.unmatched(element);
      return;
    }
    element.rules = rules;
    if (rules.some(readsBody)) element.text = '';
    const next = this.#beginFrom(element, 0);
    if (this.#resume) this.#hold(element, name, written, next);
  }

  /** Stops after a rule that holds the element, and gives the index of the next. */
  #beginFrom(element: OpenElement, first: number): number {
    const { node, namespace, attributes, rules } = element;
    const { logger } = this.#settings;
    for (let i = first; i < rules.length && !element.skipped; i++) {
      const rule = rules[i] as Rule;
      if (logger) trace(logger, element, 'begin', rule);
      rule.begin(namespace, node.name, attributes, this.#digester);
      if (this.#resume) return i + 1;
    }
    if (!element.skipped) element.watcher?.begun(element);
    return rules.length;
  }

  #hold(element: OpenElement, name: string, { pairs }: AttributeList, nextRule: number): void {
    const [run, cursor, resume] = [this.#run, this.#cursor, this.#resume];
    const held: HeldElement = {
      name,
      pairs,
      content: [],
      source: element.source,
      offset: element.offset,
      end: undefined,
    };
    const release = (): void => {
      const { source, offset } = cursor;
      this.#buffer = run.release = undefined;
      element.held = held;
      cursor.source = held.source;
      cursor.offset = held.offset;
      try {
        if (!element.skipped) resume?.();
        this.#beginFrom(element, nextRule);
      } catch (cause) {
        this.#fail(element, cause);
      }
      if (element.variables) this.#warnOfVariables(element);
      replay(held, cursor, this.#front, (each) => {
        this.#replayed = each;
      });
      this.#replayed = undefined;
      cursor.source = source;
      cursor.offset = offset;
    };
    this.#resume = undefined;
    this.#buffer = new EventBuffer(held, cursor, this.#depth - 1, release);
    run.release = release;
  }

  #end(element: OpenElement): void {
    const { rules, namespace, name } = element;
    const { logger } = this.#settings;
    if (element.text !== undefined && rules.some(readsBody)) {
      const text = this.substitute(element.text, undefined);
      if (text === undefined) element.skipped = true;
      for (const rule of text === undefined ? [] : rules) {
        if (logger) trace(logger, element, 'body', rule);
        rule.body(namespace, name, text as string, this.#digester);
      }
    }
    for (let i = rules.length - 1; i >= 0 && !element.skipped; i--) {
      const rule = rules[i] as Rule;
      if (logger) trace(logger, element, 'end', rule);
      rule.end(namespace, name, this.#digester);
    }
  }

  #fail(element: OpenElement, cause: unknown): void {
    this.#resume = undefined;
    this.#run.failed(element, cause, undefined, this.#digester.objects.at(-1));
    element.skipped = true;
  }

  /** Not at once, because a value that then fails to convert makes its variable an error instead. */
  #warnOfVariables(element: OpenElement): void {
    for (const [attribute, use] of element.variables ?? []) {
      for (const name of use.unresolved.splice(0))
        this.#run.unresolved(element, attribute || undefined, name, 'warning');
    }
  }
}

function trace(logger: Logger, element: OpenElement, event: string, rule?: Rule): void {
  const { file, line, column } = positionOf(element);
  logger(
    printable(`${file}:${line}:${column} ${element.node.path}: ${event}${rule ? ` ${rule.constructor.name}` : ''}`),
  );
}
