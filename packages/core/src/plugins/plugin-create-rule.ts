import { type AnyClass, type Class, chooseClass } from '../binding/classes.js';
import type { Digester } from '../digester/digester.js';
import { Rule } from '../dispatch/rule.js';
import { RulesBase } from '../matchers/rules-base.js';
import type { Attributes } from '../reading/attributes.js';
import { isBrokenDeclaration } from './plugin-declaration-rule.js';
import type { Declaration, RuleLoader } from './plugin-manager.js';
import type { AttributeName } from './plugin-rules.js';
import { findLoader, MountedRules, openScope, type PluginScope, scopeOf } from './scope.js';

const extendsClass = (type: Class, base: AnyClass): boolean => type === base || type.prototype instanceof base;

/** Makes an object of the class that `plugin-class` or `plugin-id` names. Within the element, that class's rules take over. */
export class PluginCreateRule extends Rule {
  readonly #base: AnyClass;
  readonly #fallback: Class | undefined;
  readonly #fallbackLoader: RuleLoader | undefined;
  #classAttribute: AttributeName | undefined;
  #idAttribute: AttributeName | undefined;

  /** Every plugin must extend `base`. `defaultPlugin` serves an element that names none, with the rules of `defaultLoader` if given. */
  constructor(base: AnyClass, defaultPlugin?: Class | null, defaultLoader?: RuleLoader) {
    super();
    if (typeof base !== 'function') throw new Error('PluginCreateRule needs a base class');
    if (defaultPlugin && !extendsClass(defaultPlugin, base))
      throw new Error(`The default plugin ${defaultPlugin.name} does not extend ${base.name}`);
    this.#base = base;
    this.#fallback = defaultPlugin ?? undefined;
    this.#fallbackLoader = defaultLoader;
  }

  /** Renames `plugin-class` for this rule. */
  setPluginClassAttribute(namespace: string | null | undefined, name: string): void {
    this.#classAttribute = [name, namespace ?? undefined];
  }

  /** Renames `plugin-id` for this rule. */
  setPluginIdAttribute(namespace: string | null | undefined, name: string): void {
    this.#idAttribute = [name, namespace ?? undefined];
  }

  override begin(namespace: string, name: string, attributes: Attributes, digester: Digester): void {
    const scope = scopeOf(digester);
    const declaration = this.#choose(digester, scope);
    if (!declaration) {
      digester.skipElement();
      return;
    }
    const { pluginClass } = declaration;
    const loader = declaration.loader ?? findLoader(digester, pluginClass, new Map());
    const path = digester.getMatch();
    const own = scope.settings.factory?.newRules(digester, pluginClass) ?? new RulesBase();
    const rules = new MountedRules(own, path, digester.getRules(), openScope(digester, scope));
    digester.setRules(rules);
    digester.addRuleSet({ getNamespaceURI: () => undefined, addRuleInstances: () => loader.addRules(digester, path) });
    digester.dispatcher.warnOfNamespacedRules();
    digester.push(new pluginClass());
    // The element was matched before the plugin's rules for it were known, so those are fired from here.
    digester.getElementData().set(this, rules.match(namespace, path));
    for (const rule of this.#own(digester)) rule.begin(namespace, name, attributes, digester);
  }

  override body(namespace: string, name: string, text: string, digester: Digester): void {
    for (const rule of this.#own(digester)) rule.body(namespace, name, text, digester);
  }

  override end(namespace: string, name: string, digester: Digester): void {
    for (const rule of this.#own(digester, true)) rule.end(namespace, name, digester);
    digester.pop();
  }

  *#own(digester: Digester, reversed: boolean = false): Generator<Rule> {
    const rules = digester.getElementData().get(this) as readonly Rule[];
    for (const rule of reversed ? rules.toReversed() : rules) if (!digester.run.element.skipped) yield rule;
  }

  #choose(digester: Digester, { settings, manager }: PluginScope): Declaration | undefined {
    const { run } = digester;
    const { element } = run;
    const { attributes } = element;
    const names = [this.#classAttribute ?? settings.classAttribute, this.#idAttribute ?? settings.idAttribute];
    const [byClass, byId] = names.map((name) => attributes.names()[attributes.indexOf(...name)]);
    let declaration: Declaration | undefined;
    if (byClass !== undefined) {
      const pluginClass = chooseClass<never>(digester, undefined, byClass);
      declaration = pluginClass && (manager.getDeclarationByClass(pluginClass) ?? { pluginClass });
    } else if (byId !== undefined) {
      const id = attributes.get(byId);
      declaration = id === undefined ? undefined : manager.getDeclarationById(id);
      if (id !== undefined && !declaration && !isBrokenDeclaration(digester, id)) {
        const message = `no plugin is declared with the id ${run.quote(element, byId, id)}`;
        run.complain(element, {
          code: 'unknown-class',
          attribute: byId,
          message,
          help: run.suggester.suggest(id, manager.ids()),
        });
      }
    } else if (this.#fallback) return { pluginClass: this.#fallback, loader: this.#fallbackLoader };
    else {
      const message = `<${element.name}> needs the attribute "${names[0]?.[0]}" or "${names[1]?.[0]}"`;
      run.complain(element, { code: 'missing-value', message });
    }
    if (!declaration || extendsClass(declaration.pluginClass, this.#base)) return declaration;
    const message = `${declaration.pluginClass.name} cannot be a plugin here, as it does not extend ${this.#base.name}`;
    run.complain(element, { code: 'unknown-class', attribute: byClass ?? byId, message });
    return undefined;
  }
}
