import type { Class } from '../binding/classes.js';
import type { Digester } from '../digester/digester.js';
import type { Rule, Rules } from '../dispatch/rule.js';
import { RulesBase } from '../matchers/rules-base.js';
import { RulesDecorator } from '../matchers/rules-decorator.js';
import { pathOf } from '../reading/input/files.js';
import { defaultFinders } from './finders.js';
import { PluginManager, type RuleFinder } from './plugin-manager.js';

/** Makes the matcher for a plugin's own rules. */
export interface RulesFactory {
  newRules(digester: Digester, pluginClass: Class): Rules;
}

/** An attribute's name, and its namespace if it has one. */
export type AttributeName = readonly [name: string, namespace?: string | undefined];

/** What a digester's `PluginRules` shares with those within its plugins. */
export interface PluginSettings {
  classAttribute: AttributeName;
  idAttribute: AttributeName;
  factory?: RulesFactory | undefined;
  finders: RuleFinder[];
  folder?: string;
}

/** Under plugins a pattern may start with a slash, which means nothing. What is no string is left for the matcher to refuse. */
export const withoutLeadingSlash = (pattern: string): string => (pattern?.[0] === '/' ? pattern.slice(1) : pattern);

/** Wraps a digester's matcher, and holds the settings of its plugins. */
export class PluginRules extends RulesDecorator {
  /** @internal */
  settings: PluginSettings = {
    classAttribute: ['plugin-class'],
    idAttribute: ['plugin-id'],
    finders: defaultFinders(() => this.settings.folder),
  };
  readonly #manager: PluginManager = new PluginManager();
  readonly #decorated: Rules;

  constructor(decorated: Rules = new RulesBase()) {
    super(decorated);
    this.#decorated = decorated;
  }

  override add(pattern: string, rule: Rule, namespace?: string): void {
    super.add(withoutLeadingSlash(pattern), rule, namespace);
  }

  /** @internal */
  override check(pattern: string): void {
    super.check(withoutLeadingSlash(pattern));
  }

  /** Within a plugin's element, the matcher around that element. The digester's own has none. */
  getParent(): Rules | undefined {
    return undefined;
  }

  /** The matcher that this one wraps. */
  getDecoratedRules(): Rules {
    return this.#decorated;
  }

  /** Plugins declared here serve every document. Those that a document declares end with it. */
  getPluginManager(): PluginManager {
    return this.#manager;
  }

  /** Renames `plugin-class`. A namespace needs a namespace-aware digester. */
  setPluginClassAttribute(namespace: string | null | undefined, name: string): void {
    this.settings.classAttribute = [name, namespace ?? undefined];
  }

  /** Renames `plugin-id`. */
  setPluginIdAttribute(namespace: string | null | undefined, name: string): void {
    this.settings.idAttribute = [name, namespace ?? undefined];
  }

  getPluginClassAttr(): string {
    return this.settings.classAttribute[0];
  }

  getPluginClassAttrNs(): string | undefined {
    return this.settings.classAttribute[1];
  }

  getPluginIdAttr(): string {
    return this.settings.idAttribute[0];
  }

  getPluginIdAttrNs(): string | undefined {
    return this.settings.idAttribute[1];
  }

  /** Without a factory, each plugin's matcher is a `RulesBase`. */
  setRulesFactory(factory: RulesFactory | null | undefined): void {
    this.settings.factory = factory ?? undefined;
  }

  getRulesFactory(): RulesFactory | undefined {
    return this.settings.factory;
  }

  /** The finders, which are asked in order. The list may be changed in place. */
  getRuleFinders(): RuleFinder[] {
    return this.settings.finders;
  }

  setRuleFinders(finders: readonly RuleFinder[]): void {
    this.settings.finders = [...finders];
  }

  /** Lets declarations name rule files within a folder, as `file="widget-rules.xml"`. */
  setRuleFileFolder(folder: string | URL): void {
    this.settings.folder = pathOf(folder);
  }
}
