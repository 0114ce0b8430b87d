import type { Class, Classes } from '../binding/classes.js';
import type { Diagnostic, Problem } from '../diagnostics/diagnostic.js';
import { type ErrorHandler, Report } from '../diagnostics/report.js';
import { Dispatcher, type DispatchSettings, type Logger, type Substitutor } from '../dispatch/dispatcher.js';
import { findNamespace, namespacesIn } from '../dispatch/namespaces.js';
import { OpenElement } from '../dispatch/open-element.js';
import { PathNode } from '../dispatch/path-node.js';
import type { Rule, RuleSet, Rules } from '../dispatch/rule.js';
import { type Complaint, Run } from '../dispatch/run.js';
import { RulesBase } from '../matchers/rules-base.js';
import { stampOf } from '../origins/stamp.js';
import { AttributeList, type Attributes, type AttributesInit } from '../reading/attributes.js';
import { nameOf, type XmlContent, type XmlLocation } from '../reading/input/input.js';
import { type Limits, limitsOf } from '../reading/limits.js';
import {
  type ContentHandler,
  Cursor,
  type EntityResolver,
  type ReadOptions,
  type XmlReader,
} from '../reading/readers/xml-reader.js';
import type { SecretMarks } from '../secrets/judge.js';
import { Secrets } from '../secrets/secrets.js';
import { fixedPlace, type Position, positionOf } from '../source/source.js';
import { TextSource } from '../source/text-source.js';
import { checkValidator, type Validator } from '../validation/validator.js';
import type { Variables } from '../variables/sources.js';
import { VariableSubstitutor } from '../variables/variable-substitutor.js';
import { Input } from './input.js';
import { RuleMethods } from './rule-methods.js';
import { type FakeAttributes, RulesValidation } from './rules-validation.js';

/** The options of `new Digester()`. */
export interface DigesterOptions extends ReadOptions {
  /** The classes that rules and documents may name. A document can name no other. */
  readonly classes?: Classes | undefined;
  /** More names of attributes, elements and variables whose values must never show. */
  readonly secrets?: SecretMarks | undefined;
  /** Lets secrets show in diagnostics. */
  readonly showSecrets?: boolean | undefined;
  /** `scanReader` or `saxReader` from `ts-digester/core` for a document of any size, or a reader of your own. */
  readonly reader?: XmlReader | undefined;
}

/**
 * Runs rules over a document, as Apache Commons Digester and Tomcat do. It parses one document at a time, any number in turn.
 *
 * @example
 * const digester = new Digester();
 * digester.addObjectCreate('Engine', Engine);
 * digester.addSetProperties('Engine');
 * const engine = digester.loadSync('engine.xml');
 */
export class Digester extends RuleMethods implements ContentHandler {
  #options: DigesterOptions;
  readonly #limits: Limits;
  readonly #settings: DispatchSettings = { namespaceAware: false, substitutor: undefined, logger: undefined };
  readonly #registered: Map<string, string | URL> = new Map();
  #rules: Rules = new RulesBase();
  #ruleNamespace: string | undefined;
  #rulesValidation: boolean | 'error' = false;
  #fakeAttributes: FakeAttributes = new Map();
  #errorHandler: ErrorHandler | undefined;
  #customHandler: ContentHandler<Attributes> | undefined;
  #dtd: Validator | undefined;
  #schema: Validator | undefined;
  readonly #validators: Validator[] = [];
  #locator: Position | undefined;
  #configured: boolean = false;
  #report: Report | undefined;
  #ruleWarnings: Report | undefined;
  #parse: { readonly run: Run; readonly dispatcher: Dispatcher } | undefined;

  constructor(options: DigesterOptions = {}) {
    super();
    this.#options = options;
    this.#limits = limitsOf(options.limits);
  }

  /** Called once, before the first parse. A subclass adds its rules here. */
  protected configure(): void {
    this.initialize();
  }

  /** What `configure` does unless it is overridden. A subclass may add its rules in either. */
  protected initialize(): void {}

  /** Parses a document and gives the root. Throws a `DigesterError` with every mistake. */
  parse(content: XmlContent, options: { readonly file?: string } = {}): unknown {
    return this.#close(this.open(options.file), () => this.input.content(content));
  }

  /** Like `parse`, for a file. */
  loadSync(path: string | URL): unknown {
    return this.#close(this.open(undefined, path), () => this.input.file(path));
  }

  /** Like `parse`, for a file or a stream. */
  async load(input: XmlLocation): Promise<unknown> {
    const run = this.open(undefined, input);
    return this.#close(run, await this.input.fetch(input));
  }

  /** The errors and warnings of the last parse, in document order, after the warnings of its rule files. */
  getDiagnostics(): readonly Diagnostic[] {
    return [...(this.#ruleWarnings?.list() ?? []), ...(this.#report?.list() ?? [])];
  }

  /** Empties the stacks, and gives up a document that another reader left unfinished. */
  override clear(): void {
    super.clear();
    this.#parse = undefined;
  }

  /** Clears, and also forgets the root and the error handler. */
  reset(): void {
    this.clear();
    this.resetRoot();
    this.#errorHandler = undefined;
  }

  // Rules

  addRule(pattern: string, rule: Rule): void {
    if (typeof rule?.begin !== 'function') throw new Error(`What is added for "${pattern}" is not a Rule`);
    this.getRules().add(pattern, rule, this.#ruleNamespace);
  }

  addRuleSet(ruleSet: RuleSet): void {
    const outer = this.#ruleNamespace;
    if (ruleSet.getNamespaceURI) this.setRuleNamespaceURI(ruleSet.getNamespaceURI());
    try {
      ruleSet.addRuleInstances(this);
    } finally {
      this.#ruleNamespace = outer;
    }
  }

  getRules(): Rules {
    return this.#parse?.run.element.matcher ?? this.#rules;
  }

  /** Sets the matcher. Called by a rule, it holds for what is within the current element, until its end tag. */
  setRules(rules: Rules): void {
    if (this.#parse) this.#parse.run.element.matcher = rules;
    else this.#rules = rules;
  }

  /** Rules added from now on match only elements of this namespace, or again any. */
  setRuleNamespaceURI(namespace: string | null | undefined): void {
    this.#ruleNamespace = namespace ?? undefined;
  }

  getRuleNamespaceURI(): string | undefined {
    return this.#ruleNamespace;
  }

  // Settings

  /** When on, patterns match local names, and rules are told each element's namespace. */
  setNamespaceAware(aware: boolean): void {
    this.#settings.namespaceAware = aware;
  }

  getNamespaceAware(): boolean {
    return this.#settings.namespaceAware;
  }

  /** Reports elements and attributes that no rule has a use for: `true` as warnings, `'error'` as errors. */
  setRulesValidation(validation: boolean | 'error'): void {
    this.#rulesValidation = validation;
  }

  /** Attributes that `setRulesValidation` lets pass. */
  setFakeAttributes(attributes: FakeAttributes): void {
    this.#fakeAttributes = attributes;
  }

  setSubstitutor(substitutor: Substitutor | null | undefined): void {
    this.#settings.substitutor = substitutor ?? undefined;
  }

  /** Replaces variables as Tomcat does: one that is not set is left as written, with a warning. It takes the substitutor's place. */
  setPropertySource(sources: Variables): void {
    this.setSubstitutor(new VariableSubstitutor(sources, { unresolved: 'warn' }));
  }

  setErrorHandler(handler: ErrorHandler | null | undefined): void {
    this.#errorHandler = handler ?? undefined;
  }

  setLogger(logger: Logger | null | undefined): void {
    this.#settings.logger = logger ?? undefined;
  }

  /** Reads the DTD or entity with this public identifier from a local file. */
  register(publicId: string, file: string | URL): void {
    this.#registered.set(publicId, file);
  }

  setEntityResolver(entityResolver: EntityResolver | null | undefined): void {
    this.#options = { ...this.#options, entityResolver: entityResolver ?? undefined };
  }

  /** Turns XInclude on, for the files in a folder. `true` is the folder of each document, unless one has been given. */
  setXIncludeAware(folder: string | URL | boolean): void {
    this.#options = { ...this.#options, includes: folder === true ? this.#options.includes || true : folder };
  }

  getXIncludeAware(): boolean {
    return Boolean(this.#options.includes);
  }

  /** Checks each document against its DTD, given `await loadDtdValidator()` from `ts-digester/validation`. */
  setValidating(validator: Validator | false): void {
    this.#dtd = validator ? checkValidator(validator, 'loadDtdValidator()') : undefined;
  }

  /** Checks each document against an XML Schema, given `await loadSchema(path)` from `ts-digester/validation`. */
  setSchema(schema: Validator | null | undefined): void {
    this.#schema = schema ? checkValidator(schema, 'loadSchema(path)') : undefined;
  }

  /** Sends content to a handler instead of the rules. Called by a rule, it holds until the current element's end tag. */
  setCustomContentHandler(handler: ContentHandler<Attributes> | null | undefined): void {
    if (this.#parse) this.#parse.run.element.handler = handler ?? undefined;
    else this.#customHandler = handler ?? undefined;
  }

  // For rules

  /** The path of the current element, as in `a/b/c`. */
  getMatch(): string {
    return this.#parse?.run.element.node.path ?? '';
  }

  getCurrentElementName(): string {
    return this.#parse?.run.element.name ?? '';
  }

  /** Where the current element starts. */
  getDocumentLocator(): Position | undefined {
    return this.#parse && positionOf(this.#parse.run.element);
  }

  /** The namespace that a prefix has at the current element. The default namespace has the prefix `''`. */
  findNamespaceURI(prefix: string): string | undefined {
    return findNamespace(this.#parse?.run.element.namespaces, prefix);
  }

  /** A snapshot of the prefixes that are declared at the current element. */
  getCurrentNamespaces(): Map<string, string> {
    return namespacesIn(this.#parse?.run.element.namespaces);
  }

  /** The registered class of a name. */
  getClass(name: string): Class | undefined {
    const { classes } = this.#options;
    return classes && Object.hasOwn(classes, name) ? classes[name] : undefined;
  }

  /** The names of the registered classes. */
  getClassNames(): string[] {
    return Object.keys(this.#options.classes ?? {});
  }

  /** Room for what a rule must remember until the current element ends. Use the rule as the key. */
  getElementData(): Map<unknown, unknown> {
    const { element } = this.run;
    element.data ??= new Map();
    return element.data;
  }

  /** Reports a mistake at the current element, and goes on. Secrets in the texts are masked. */
  report({ message, help, ...rest }: Complaint): void {
    const { run } = this;
    const redact = run.secrecy.maskerAt(run.element);
    run.complain(run.element, { ...rest, message: redact(message), help: help && redact(help) });
  }

  /** Gives up on the current element, after a `report`: no rule fires any more for it or within it. */
  skipElement(): void {
    this.run.element.skipped = true;
  }

  // As the handler of another reader

  /** An object whose position is read at each event that is fed. */
  setDocumentLocator(locator: Position | null | undefined): void {
    this.#locator = locator ?? undefined;
  }

  startDocument(): void {
    this.open(this.#locator?.file);
  }

  startElement(name: string, attributes: AttributesInit = []): void {
    this.#feed((dispatcher) => dispatcher.startElement(name, attributes));
  }

  characters(text: string): void {
    this.#feed((dispatcher) => dispatcher.characters(text));
  }

  endElement(name: string): void {
    this.#feed((dispatcher) => dispatcher.endElement(name));
  }

  /** Ends a fed document and gives the root, or throws as `parse` does. */
  endDocument(): unknown {
    const { run, dispatcher } = this;
    return this.#close(run, () => dispatcher.endDocument());
  }

  /** @internal */
  get isParsing(): boolean {
    return this.#parse !== undefined;
  }

  /** @internal Takes a warning about rules that are being added. It lasts as long as they do. */
  warnOfRules(problem: Problem): void {
    if (this.#parse) {
      this.#parse.run.report.add(problem);
      return;
    }
    this.#ruleWarnings ??= new Report(new Secrets(), Number.POSITIVE_INFINITY, {
      warning: (diagnostic) => this.#errorHandler?.warning?.(diagnostic),
    });
    try {
      this.#ruleWarnings.add(problem);
    } catch (thrown) {
      this.#ruleWarnings.end(thrown);
    }
  }

  /** @internal */
  get run(): Run {
    return (this.#parse ?? notParsing()).run;
  }

  /** @internal */
  get dispatcher(): Dispatcher {
    return (this.#parse ?? notParsing()).dispatcher;
  }

  /** @internal */
  get input(): Input {
    return new Input(this.run, this.dispatcher, this.#options.reader, [this.#dtd, this.#schema, ...this.#validators]);
  }

  /** @internal Adds to the validators, where `setValidating` and `setSchema` replace one. */
  addValidator(validator: Validator): void {
    this.#validators.push(checkValidator(validator, 'loadSchema(path) or loadDtdValidator()'));
  }

  /** @internal Starts a parse. Diagnostics call the document `name`, or go by its location. */
  open(name?: string, location?: XmlLocation): Run {
    const file = name ?? (location === undefined ? undefined : nameOf(location)) ?? '<input>';
    if (this.#parse)
      throw new Error('This Digester is in the middle of a document: make one for each parse that runs at once');
    if (!this.#configured) {
      this.#configured = true;
      this.configure();
    }
    if (this.getCount() === 0) this.resetRoot();
    const secrets = new Secrets(this.#options.secrets, this.#options.showSecrets);
    const cursor = new Cursor(new TextSource(file, ''), this.#options, this.#limits, secrets, this.#registered);
    cursor.namespaceAware = this.#settings.namespaceAware;
    const document = new OpenElement(undefined, this.#rules, PathNode.top(this.#rules), cursor, new AttributeList([]));
    document.handler = this.#customHandler;
    if (this.#rulesValidation) {
      document.watcher = new RulesValidation(
        this,
        this.#rulesValidation === 'error' ? 'error' : 'warning',
        this.#fakeAttributes,
      );
    }
    this.#report = new Report(secrets, this.#limits.diagnostics, this.#errorHandler);
    const run = new Run(cursor, this.#report, document, this.objects);
    this.#parse = { run, dispatcher: new Dispatcher(this, run, this.#settings) };
    return run;
  }

  /** @internal Gives an object that is new to this parse the current element as its origin. */
  pushed(value: unknown): void {
    const run = this.#parse?.run;
    if (!run?.element.parent || typeof value !== 'object' || value === null) return;
    if (stampOf(value)?.secrets !== run.secrets) run.stamp(value, run.element);
  }

  #close(run: Run, lastStep: () => void): unknown {
    try {
      run.attempt(lastStep);
    } finally {
      this.clear();
    }
    if (run.report.errors > 0) throw run.report.toError();
    run.parts.link(this.getRoot());
    return this.getRoot();
  }

  #feed(event: (dispatcher: Dispatcher) => void): void {
    const { run, dispatcher } = this;
    if (this.#locator) run.cursor.source = fixedPlace(this.#locator).source;
    try {
      event(dispatcher);
    } catch (thrown) {
      this.#close(run, () => {
        throw thrown;
      });
    }
  }
}

function notParsing(): never {
  throw new Error('No document is being parsed: this is for rules, or for after startDocument()');
}
