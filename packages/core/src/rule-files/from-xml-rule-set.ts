import { endsParse, messageOf, type Problem } from '../diagnostics/diagnostic.js';
import { DigesterError } from '../diagnostics/digester-error.js';
import { Report } from '../diagnostics/report.js';
import { Digester } from '../digester/digester.js';
import type { Rule, RuleSet, Rules } from '../dispatch/rule.js';
import { checkPattern, RulesDecorator } from '../matchers/rules-decorator.js';
import { WithDefaultsRulesWrapper } from '../matchers/with-defaults-rules-wrapper.js';
import { pathOf } from '../reading/input/files.js';
import type { XmlContent } from '../reading/input/input.js';
import { fs, path } from '../reading/input/node-builtins.js';
import { limitsOf } from '../reading/limits.js';
import { NodeCreateRule, type XmlElement } from '../rules/node-create.js';
import { Secrets } from '../secrets/secrets.js';
import { RuleElement } from './rule-element.js';
import { RULE_MAKERS, registeredClass } from './rule-makers.js';

type Addition = readonly [pattern: string, rule: Rule, namespace?: string | undefined];

const CHILDREN: readonly string[] = ['pattern', 'include', ...Object.keys(RULE_MAKERS)];

const join = (prefix: string, pattern: string | undefined): string =>
  [prefix.replace(/\/$/, ''), pattern?.replace(/^\//, '')].filter(Boolean).join('/');

/** Takes the rules that an included class adds, under a prefix. */
class Collector extends RulesDecorator {
  readonly additions: Addition[] = [];
  readonly #prefix: string;

  constructor(outer: Rules, prefix: string) {
    super(outer);
    this.#prefix = prefix;
  }

  override add(pattern: string, rule: Rule, namespace?: string): void {
    this.check(join(this.#prefix, pattern));
    this.additions.push([join(this.#prefix, pattern), rule, namespace]);
  }
}

/** Reads a rule file and all that it includes. Nothing is added to the digester until all of it has proved right. */
class RuleFileReader {
  readonly additions: Addition[] = [];
  readonly report: Report = new Report(new Secrets(), limitsOf().diagnostics);
  readonly warnings: Problem[] = [];
  /** Whether a file has given its rules a namespace. */
  usesNamespaces: boolean = false;
  readonly #digester: Digester;
  readonly #root: string | undefined;
  /** The real paths of the files that are being read, outermost first. */
  readonly #reading: string[] = [];

  constructor(digester: Digester, root: string | undefined) {
    this.#digester = digester;
    this.#root = root;
  }

  read(file: string | undefined, content: XmlContent | undefined, prefix: string): void {
    const parser = new Digester();
    const anyElement = new WithDefaultsRulesWrapper(parser.getRules());
    anyElement.addDefault(new NodeCreateRule());
    parser.setRules(anyElement);
    const node = content === undefined ? parser.loadSync(file as string) : parser.parse(content, { file });
    const top = new RuleElement(node as XmlElement, (problem) => {
      this.report.add(problem);
      if (problem.severity === 'warning') this.warnings.push(problem);
    });
    if (top.name !== 'digester-rules') {
      top.complain('unknown-element', `a rule file starts with <digester-rules>, not <${top.name}>`);
      return;
    }
    this.#reading.push(content === undefined ? fs().realpathSync(file as string) : '');
    const namespace = this.#namespaceOf(top);
    this.#digester.addRuleSet({
      getNamespaceURI: () => namespace,
      addRuleInstances: () => this.#readChildren(top, prefix, file),
    });
    this.#reading.pop();
    top.finish();
  }

  /** A file's own namespace, else that of what includes it. */
  #namespaceOf(top: RuleElement): string | undefined {
    const digester = this.#digester;
    const own = top.optional('namespaceURI');
    if (own && digester.isParsing && !digester.getNamespaceAware())
      top.complain(
        'invalid-rule',
        "a plugin's namespaceURI needs setNamespaceAware(true) before the parse",
        'namespaceURI',
      );
    if (own) this.usesNamespaces = true;
    return own ?? digester.getRuleNamespaceURI();
  }

  #readChildren(parent: RuleElement, prefix: string, file: string | undefined): void {
    for (const element of parent.children(CHILDREN)) {
      try {
        if (element.name === 'pattern') this.#readChildren(element, join(prefix, element.required('value')), file);
        else if (element.name === 'include') this.#include(element, prefix, file);
        else {
          const pattern = join(prefix, element.optional('pattern'));
          const rule = RULE_MAKERS[element.name]?.(element, this.#digester) as Rule;
          if (!parent.failed) checkPattern(this.#digester.getRules(), pattern);
          this.additions.push([pattern, rule, this.#digester.getRuleNamespaceURI()]);
        }
      } catch (thrown) {
        if (thrown instanceof DigesterError || endsParse(thrown)) throw thrown;
        if (!element.failed) element.complain('invalid-rule', `<${element.name}> is not valid: ${messageOf(thrown)}`);
      }
      element.finish();
    }
  }

  #include(element: RuleElement, prefix: string, from: string | undefined): void {
    if (element.optional('class') !== undefined) {
      this.#includeClass(element, prefix);
      return;
    }
    const attribute = element.optional('url') === undefined ? 'path' : 'url';
    const named = element.required(attribute);
    if (element.failed) return;
    const places = this.#placesOf(named, from);
    const file = places.find((each) => fs().statSync(each, { throwIfNoEntry: false })?.isFile());
    if (file === undefined) {
      const help =
        this.#root === undefined ? "for a name on Java's class path, give FromXmlRuleSet a root folder" : undefined;
      element.complain('unreadable', `there is no rule file ${places.join(' or ')}`, attribute, help);
    } else if (this.#reading.includes(fs().realpathSync(file))) {
      const cycle = [...this.#reading.slice(this.#reading.indexOf(fs().realpathSync(file))), file];
      element.complain(
        'invalid-rule',
        `the includes form a cycle: ${cycle.map((each) => path().basename(each)).join(' → ')}`,
        attribute,
      );
    } else this.read(file, undefined, prefix);
  }

  /** Where an included file may be: beside the file that names it, or under the root. `classpath:` tries the root first. */
  #placesOf(named: string, from: string | undefined): string[] {
    const resource = /^classpath:\/*(.*)/s.exec(named)?.[1];
    const name = resource ?? pathOf(named);
    const beside = path().isAbsolute(name) ? name : path().join(path().dirname(from ?? '.'), name);
    if (this.#root === undefined) return [beside];
    const rooted = path().join(this.#root, name);
    return [...new Set(resource === undefined ? [beside, rooted] : [rooted, beside])];
  }

  #includeClass(element: RuleElement, prefix: string): void {
    const digester = this.#digester;
    const type = registeredClass(element, 'class', digester);
    if (!type) return;
    const source = new type() as Partial<RuleSet> & { getRules?(digester: Digester): void };
    const outer = digester.getRules();
    const collector = new Collector(outer, prefix);
    digester.setRules(collector);
    try {
      if (source.getRules) source.getRules(digester);
      else if (source.addRuleInstances) digester.addRuleSet(source as RuleSet);
      else throw new Error(`${type.name} has neither getRules(digester) nor addRuleInstances(digester)`);
    } finally {
      digester.setRules(outer);
    }
    this.additions.push(...collector.additions);
  }
}

/** The rules of a Commons Digester `<digester-rules>` file. Adding it throws a `DigesterError` with every mistake in it. */
export class FromXmlRuleSet implements RuleSet {
  readonly #file: string | undefined;
  readonly #content: XmlContent | undefined;
  readonly #root: string | undefined;

  /**
   * Takes a path, a `file:` URL, or the content with the file that its includes are relative to.
   * `root` is a folder that includes are also looked for from, as they are on Java's class path.
   */
  constructor(
    source: string | URL | { readonly content: XmlContent; readonly file?: string },
    { root }: { readonly root?: string | URL | undefined } = {},
  ) {
    this.#root = root === undefined ? undefined : pathOf(root);
    const isLocation = typeof source === 'string' || source instanceof URL;
    this.#file = isLocation ? pathOf(source) : source.file;
    this.#content = isLocation ? undefined : source.content;
  }

  /** Every pattern is put under `basePath`. */
  addRuleInstances(digester: Digester, basePath?: string | null): void {
    this.addRules(digester, basePath ?? '');
  }

  /** Adds the rules under a path, which makes a rule file a plugin's `RuleLoader`. */
  addRules(digester: Digester, path: string): void {
    const reader = new RuleFileReader(digester, this.#root);
    try {
      reader.read(this.#file, this.#content, path);
    } catch (thrown) {
      reader.report.end(thrown);
    }
    if (reader.report.errors > 0) throw reader.report.toError();
    for (const warning of reader.warnings) digester.warnOfRules(warning);
    if (reader.usesNamespaces) digester.setNamespaceAware(true);
    for (const addition of reader.additions) digester.getRules().add(...addition);
  }
}
